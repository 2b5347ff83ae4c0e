# SPDX-License-Identifier: GPL-2.0
"""Packs the module for pip. With this, an install needs no download and leaves no files here."""

from __future__ import annotations

import base64
import hashlib
import zipfile
from pathlib import Path

WHEEL = "Wheel-Version: 1.0\nGenerator: smartlcd\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def record_line(path: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
    return f"{path},sha256={digest},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    """pip calls this in the folder of this file."""
    version = Path("../../debian/changelog").read_text(encoding="utf-8").split()[1].strip("()")
    about = f"smartlcd-{version}.dist-info"
    name = f"smartlcd-{version}-py3-none-any.whl"

    files = {str(path): path.read_bytes() for path in Path("smartlcd").iterdir() if path.is_file()}
    files[f"{about}/WHEEL"] = WHEEL.encode()
    files[f"{about}/METADATA"] = (f"Metadata-Version: 2.1\nName: smartlcd\nVersion: {version}\n"
                                  "License: GPL-2.0\nRequires-Python: >=3.8\n").encode()
    record = "".join(record_line(path, data) for path, data in files.items())
    files[f"{about}/RECORD"] = f"{record}{about}/RECORD,,\n".encode()

    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, data in files.items():
            wheel.writestr(path, data)
    return name
