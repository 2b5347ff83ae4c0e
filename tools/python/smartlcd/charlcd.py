# SPDX-License-Identifier: GPL-2.0
"""The class that RPLCD's manual describes. It keeps the text as an HD44780's memory would."""

from __future__ import annotations

import contextlib
import errno
import os
from typing import Any, ContextManager, Sequence

from .cells import spell
from .choose import constructor_for
from .display import display_named

# The memory is two lines of this length. The rows 2 and 3 of a glass continue the rows 0 and 1.
LINE = 40
CURSOR_ESCAPES = {
    "hide": "\033[Lc\033[Lb", "line": "\033[Lb\033[LC", "blink": "\033[Lc\033[LB",
    "both": "\033[LC\033[LB",
}


def one_of(what: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise ValueError(f"{what} is {' or '.join(map(repr, choices))}, not {value!r}")
    return value


class CharLCD:
    """Takes the arguments of RPLCD's CharLCD for I2C or for GPIOs, or none at all."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        options = constructor_for(args, list(kwargs))(*args, **kwargs)
        if not (1 <= options.rows <= 4 and 1 <= options.cols <= LINE):
            raise ValueError(f"no display has {options.cols} cols and {options.rows} rows")
        if options.dotsize not in (8, 10):
            raise ValueError(f"dotsize is 8 or 10, not {options.dotsize!r}")
        if options.dotsize == 10 and options.rows == 1:
            raise NotImplementedError("the driver has no font of 10 dots; give dotsize=8")
        if options.charmap is not None:
            one_of("charmap", options.charmap, "A00", "A02", "ST0B")

        self._display = display_named(options.name)
        if not os.access(f"{self._display.folder}/message", os.W_OK):
            raise OSError(errno.EACCES, f"{options.name} is for root and the group smartlcd")

        self.auto_linebreaks = options.auto_linebreaks
        self._cols, self._rows = options.cols, options.rows
        self._mixes_roms = options.charmap == "A02" and self._display.get("rom") == "a00"
        self._align = "left"
        self._shift_mode = "cursor"
        self._cursor_mode = "hide"
        self._enabled = True
        self._has_wrapped = False
        self._level = self._display.get("max_backlight")
        self._lit = True
        if self._display.has("backlight"):
            self.backlight_enabled = options.backlight_enabled
        self.clear()
        # An earlier program may have left a cursor
        with contextlib.suppress(OSError, NotImplementedError):
            self._display.send_escapes("\033[LD" + CURSOR_ESCAPES["hide"])

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._display.flush()

    def clear(self) -> None:
        """Blanks the display, and goes to its first cell."""
        self._display.hold()
        self._memory: list[str | int] = [" "] * (2 * LINE)
        self.home()

    def home(self) -> None:
        """Goes to the first cell, and undoes any shift."""
        self._row = self._col = self._shift = 0
        self._draw()

    def write_string(self, value: str) -> None:
        """Writes at the cursor. LF goes down a row, CR to its start, and 0 to 7 are glyphs."""
        if not isinstance(value, str):
            raise TypeError(f"write_string takes a str, not {type(value).__name__}")

        text = spell(value)
        at = 0
        while at < len(text):
            char = text[at]
            if self._has_wrapped and text[at:at + 2] in ("\r\n", "\n\r"):
                at += 1
            elif char == "\n":
                self._row = self._next_row()
            elif char == "\r":
                self._col = 0 if self._align == "left" else self._cols - 1
            else:
                self._put(ord(char) if self._is_code(char) else char)
            at += 1
        self._draw()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def write(self, value: int) -> None:
        """Writes the character that the display has at this code."""
        if not 0 <= value <= 0xFF:
            raise ValueError(f"write takes a byte, not {value!r}")
        self._put(value)
        self._draw()

    def shift_display(self, amount: int) -> None:
        """Moves all the text so many cells to the right, or to the left if it is negative."""
        self._shift -= amount
        self._draw()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Defines one of the glyphs 0 to 7, as eight rows of five bits."""
        if not 0 <= location <= 7 or len(bitmap) != 8:
            raise AssertionError("create_char takes a location from 0 to 7, and eight rows")
        if not self._display.has("glyph0"):
            raise NotImplementedError(f"the display {self._display.name} has no glyphs")
        self._display.set(f"glyph{location}", bytes(row & 0x1F for row in bitmap).hex())

    def command(self, value: int) -> None:
        """Does what an HD44780 does at this instruction."""
        if value == 0x01:
            self.clear()
        elif 0x02 <= value <= 0x03:
            self.home()
        elif 0x04 <= value <= 0x07:
            self._align = "left" if value & 2 else "right"
            self._shift_mode = "display" if value & 1 else "cursor"
        elif 0x08 <= value <= 0x0F:
            self._set_cursor_mode(("hide", "blink", "line", "both")[value & 3])
            self.display_enabled = bool(value & 4)
        elif 0x10 <= value <= 0x17:
            self._col += 1 if value & 4 else -1
        elif 0x18 <= value <= 0x1F:
            self._shift -= 1 if value & 4 else -1
        elif 0x80 <= value <= 0xFF:
            self._row, self._col = value >> 6 & 1, value & 0x3F
            if self._rows > 2 and self._col >= self._cols:
                self._row, self._col = self._row + 2, self._col - self._cols
        else:
            raise NotImplementedError(f"the driver keeps the command {value:#04x} to itself; "
                                      "create_char defines glyphs")
        self._draw()

    def popup(self, text: str) -> ContextManager[None]:
        """Shows the text over whatever any program writes, for the time of a with block."""
        return self._display.popup([[ord(char) if char < "\x08" else char for char in row]
                                    for row in spell(text).splitlines()])

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column of the next character."""
        return (self._row, self._col)

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not isinstance(value, Sequence) or len(value) != 2:
            raise ValueError(f"cursor_pos is (row, col), not {value!r}")
        row, col = value
        is_on_a_row = 0 <= row < self._rows and 0 <= col < self._cols
        if not (is_on_a_row if self.auto_linebreaks else 0 <= row < 4):
            raise ValueError(f"{value!r} is not on a display of {self._cols}x{self._rows}")
        self._row, self._col = row, col
        if self._cursor_mode != "hide":
            self._draw()

    @property
    def cursor_mode(self) -> str:
        """hide, line or blink."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._set_cursor_mode(one_of("cursor_mode", value, "hide", "line", "blink"))
        self._draw()

    @property
    def text_align_mode(self) -> str:
        """left, or right for text that runs from right to left."""
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._align = one_of("text_align_mode", value, "left", "right")

    @property
    def write_shift_mode(self) -> str:
        """What moves at each character: cursor, or display."""
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._shift_mode = one_of("write_shift_mode", value, "cursor", "display")

    @property
    def display_enabled(self) -> bool:
        """While it is False the glass is blank, and the text is kept."""
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._enabled = bool(value)
        self._draw()

    @property
    def backlight_enabled(self) -> bool:
        return self._lit

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        if self._display.has("backlight"):
            # A light that was dimmed comes back as it was
            level = self._display.get("backlight")
            if level not in ("", "0"):
                self._level = level
            self._display.set("backlight", self._level if value else "0")
        elif not value:
            raise NotImplementedError(f"the light of {self._display.name} cannot be switched")
        self._lit = bool(value)

    def _set_cursor_mode(self, mode: str) -> None:
        if mode != self._cursor_mode:
            self._display.send_escapes(CURSOR_ESCAPES[mode])
            self._cursor_mode = mode

    def _is_code(self, char: str) -> bool:
        """With RPLCD's usual charmap on the usual ROM, chr(223) is ° and chr(255) a block."""
        before = self._memory[self._address() - 1]
        in_a_word = isinstance(before, str) and before.isalpha()
        return char < "\x08" or (self._mixes_roms and char in "ßÿ" and not in_a_word)

    def _next_row(self) -> int:
        return self._row + 1 if self._row + 1 < self._rows else 0

    def _address(self) -> int:
        return (self._row % 2 * LINE + self._row // 2 * self._cols + self._col) % (2 * LINE)

    def _put(self, cell: str | int) -> None:
        step, first, last = 1, 0, self._cols - 1
        if self._align == "right":
            step, first, last = -1, last, first

        self._memory[self._address()] = cell
        if self._shift_mode == "display":
            self._shift += step
        self._has_wrapped = self.auto_linebreaks and (self._col - last) * step >= 0
        if self._has_wrapped:
            self._row, self._col = self._next_row(), first
        else:
            self._col += step

    def _addresses_on_the_glass(self) -> list[list[int]]:
        columns, rows = self._display.size
        # To RPLCD, most displays of 16x1 are two rows of eight
        if self._display.is_split and self._rows > 1:
            return [[x // 8 * LINE + (x % 8 + self._shift) % LINE for x in range(columns)]]

        ring = LINE if self._rows > 1 else 2 * LINE
        return [[y % 2 * LINE + (y // 2 * columns + x + self._shift) % ring
                 for x in range(columns)] for y in range(rows if self._rows > 1 else 1)]

    def _draw(self) -> None:
        glass = self._addresses_on_the_glass()
        escapes = ""
        if self._cursor_mode != "hide":
            # The driver hides a cursor that is below the last row
            x, y = 0, self._display.size[1]
            for number, row in enumerate(glass):
                if self._enabled and self._address() in row:
                    x, y = row.index(self._address()), number
            escapes = f"\033[Lx{x}y{y};{CURSOR_ESCAPES[self._cursor_mode]}"

        self._display.show([[self._memory[address] if self._enabled else " " for address in row]
                            for row in glass], escapes)
