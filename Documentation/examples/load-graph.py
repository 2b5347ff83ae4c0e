#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Shows the load as a figure, and below it as a graph of the last readings."""

import os
import time

LCD: str = "/sys/class/smartlcd/" + os.environ.get("LCD", "smartlcd0")
BARS: str = "▁▂▃▄▅▆▇█"


def show(rows: list[str]) -> None:
    """Replaces the screen. The driver sends only what has changed."""
    with open(f"{LCD}/message", "w", encoding="utf-8") as message:
        message.write("\n".join(rows) + "\n")


def main() -> None:
    with open(f"{LCD}/columns", encoding="ascii") as file:
        columns = int(file.read())

    graph = " " * columns
    while True:
        load = os.getloadavg()[0]
        share = min(load / (os.cpu_count() or 1), 1)
        graph = graph[1:] + BARS[round(share * (len(BARS) - 1))]
        try:
            show([f"Load {load:.2f}", graph])
        except OSError as error:
            # The display may be unplugged for now
            print(error)
        time.sleep(5)


main()
