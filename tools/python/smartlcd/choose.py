# SPDX-License-Identifier: GPL-2.0
"""Takes the arguments of RPLCD's two constructors, and finds the display that they mean."""

from __future__ import annotations

import errno
import glob
import os
from typing import Callable, Mapping, NamedTuple, Sequence

from .display import CLASS, read

# The two ways of numbering pins, as RPi.GPIO has them
BOARD = 10
BCM = 11
# Where each GPIO is on a Raspberry Pi's header
HEADER_PINS = (27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
               8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13)


class Options(NamedTuple):
    """What counts of those arguments. The driver knows the rest of the wiring already."""

    name: str
    cols: int
    rows: int
    dotsize: int
    charmap: str | None
    auto_linebreaks: bool
    backlight_enabled: bool


def first_display(*tests: Callable[[str], bool]) -> str:
    """Returns the first that passes a test, else that of $LCD, else the primary."""
    folders = sorted(glob.glob(f"{CLASS}/smartlcd*"), key=lambda path: (len(path), path))
    for test in tests:
        for folder in filter(test, folders):
            return os.path.basename(folder)

    name = os.environ.get("LCD")
    if name:
        name = f"smartlcd{name}" if name.isdigit() else name
        if f"{CLASS}/{name}" not in folders:
            raise OSError(errno.ENODEV, f"LCD={name}, but there is no such display")
        return name
    if not folders:
        raise OSError(errno.ENODEV, "no display is set up; run: sudo smartlcd-setup")
    return os.path.basename(max(folders, key=lambda folder: read(f"{folder}/primary") == "1"))


def enable_line(folder: str) -> int | None:
    """Returns the GPIO of a display's E, which no other display can share."""
    device = os.path.realpath(f"{folder}/device")
    for pin in read(f"/sys/kernel/config/smartlcd/{os.path.basename(device)}/pins").split(","):
        if pin.startswith("e="):
            return int(pin[2:])
    try:
        with open(f"{device}/of_node/enable-gpios", "rb") as cells:
            return int.from_bytes(cells.read()[4:8], "big")
    except OSError:
        return None


def on_i2c(i2c_expander: str = "PCF8574", address: int | None = None,
           expander_params: Mapping[str, str] | None = None, port: int = 1, cols: int = 20,
           rows: int = 4, dotsize: int = 8, charmap: str = "A02", auto_linebreaks: bool = True,
           backlight_enabled: bool = True) -> Options:
    def has_address(folder: str) -> bool:
        return address is not None and read(f"{folder}/address") == f"{address:#04x}"

    def has_address_and_bus(folder: str) -> bool:
        bus = os.path.realpath(f"{folder}/device/..")
        return has_address(folder) and os.path.basename(bus) == f"i2c-{port}"

    if i2c_expander not in ("PCF8574", "MCP23008", "MCP23017"):
        raise ValueError(f"i2c_expander is PCF8574, MCP23008 or MCP23017, not {i2c_expander!r}")
    name = first_display(has_address_and_bus, has_address)
    return Options(name, cols, rows, dotsize, charmap, auto_linebreaks, backlight_enabled)


def on_gpios(numbering_mode: int | None = BOARD, pin_rs: int | None = 15, pin_rw: int | None = 18,
             pin_e: int | None = 16, pins_data: Sequence[int] | None = None,
             pin_backlight: int | None = None, backlight_mode: str = "active_low",
             backlight_enabled: bool = True, cols: int = 20, rows: int = 4, dotsize: int = 8,
             charmap: str = "A02", auto_linebreaks: bool = True,
             compat_mode: bool = False) -> Options:
    if numbering_mode not in (None, BOARD, BCM):
        raise ValueError(f"numbering_mode is GPIO.BOARD or GPIO.BCM, not {numbering_mode!r}")
    line = pin_e
    if numbering_mode != BCM:
        line = HEADER_PINS.index(pin_e) if pin_e in HEADER_PINS else None

    name = first_display(lambda folder: line is not None and enable_line(folder) == line)
    # As in RPLCD, this argument counts only together with the pin
    lit = backlight_enabled or pin_backlight is None
    return Options(name, cols, rows, dotsize, charmap, auto_linebreaks, lit)


def anywhere(cols: int | None = None, rows: int | None = None, dotsize: int = 8,
             charmap: str | None = None, auto_linebreaks: bool = True,
             backlight_enabled: bool = True) -> Options:
    """For a program that names no wiring, and so gets the display's own size."""
    name = first_display()
    return Options(name, int(read(f"{CLASS}/{name}/columns")) if cols is None else cols,
                   int(read(f"{CLASS}/{name}/rows")) if rows is None else rows,
                   dotsize, charmap, auto_linebreaks, backlight_enabled)


def constructor_for(args: Sequence[object], names: Sequence[str]) -> Callable[..., Options]:
    if (args and isinstance(args[0], str)) or {"i2c_expander", "address", "port"} & set(names):
        return on_i2c
    if args or any(name == "numbering_mode" or name.startswith("pin") for name in names):
        return on_gpios
    return anywhere
