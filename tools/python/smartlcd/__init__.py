# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the smartlcd driver, for programs that were written for RPLCD."""

from .charlcd import CharLCD

__all__ = ["CharLCD"]
