#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Shows the load as a figure, and below it as a graph of the last readings."""

import os
import time

from smartlcd import CharLCD

BARS = "▁▂▃▄▅▆▇█"

lcd = CharLCD(cols=16, rows=2)
graph = " " * 16
while True:
    load = os.getloadavg()[0]
    share = min(load / (os.cpu_count() or 1), 1)
    graph = graph[1:] + BARS[round(share * (len(BARS) - 1))]
    lcd.clear()
    lcd.write_string(f"Load {load:.2f}\r\n{graph}")
    time.sleep(5)
