# SPDX-License-Identifier: GPL-2.0
"""From text to cells, and from those to the bytes that the driver takes.

A cell is a character, or a number for one of the display's own codes.
"""

from __future__ import annotations

import unicodedata

# The driver spells these with two cells
LIGATURES = "Ĳĳ℃℉№ﬀﬁﬂ"
VOICING_MARKS = {"\u3099": "ﾞ", "\u309a": "ﾟ"}
# It takes no cell, and keeps two codes of the ROM from looking like one character of UTF-8
JOINER = "\u200d".encode()
# The commonest ROM has these in place of ASCII
A00_CODES = {0x5C: "¥", 0x7E: "→", 0x7F: "←"}


def spell(text: str) -> str:
    """Returns the text with one character for each cell."""
    spelt = ""
    for char in unicodedata.normalize("NFC", text):
        parts = unicodedata.normalize("NFD", char)
        if char in LIGATURES:
            spelt += unicodedata.normalize("NFKC", char)
        elif parts[-1] in VOICING_MARKS:
            spelt += parts[:-1] + VOICING_MARKS[parts[-1]]
        elif unicodedata.category(char) not in ("Mn", "Me", "Cf"):
            spelt += char if char <= "\uffff" else "?"
    return spelt


def encode_character(char: str, charset: str) -> bytes:
    if unicodedata.category(char) in ("Cc", "Zl", "Zp"):
        return b" "
    try:
        return char.encode("utf-8" if charset == "auto" else charset, "replace")
    except LookupError:
        return char.encode("ascii", "replace")


def encode(cell: str | int, charset: str, rom: str) -> bytes:
    """Returns what shows this cell on a display with that charset and that ROM."""
    if isinstance(cell, str):
        return encode_character(cell, charset)
    # The codes 8 to 15 show the glyphs too. A NUL could make the text look like UTF-16.
    if cell < 16:
        return bytes([cell % 8 or 8])
    if cell < 0x80:
        is_a00 = rom == "a00" and charset == "auto"
        return encode_character(A00_CODES.get(cell, chr(cell)) if is_a00 else chr(cell), charset)
    return bytes([cell]) + (JOINER if charset == "auto" else b"")
