# SPDX-License-Identifier: GPL-2.0
"""As programs for RPLCD do it: clears, and writes each row whole. A line of input is a frame."""

import sys

from smartlcd import CharLCD

lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
for frame in sys.stdin:
    lcd.clear()
    for number, row in enumerate(frame.rstrip("\n").split("\t")):
        lcd.cursor_pos = (number, 0)
        lcd.write_string(row.ljust(16))
