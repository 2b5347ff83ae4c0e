/* SPDX-License-Identifier: GPL-2.0 */
/* What all character LCDs have in common: a grid of cells, custom glyphs and a cursor */

#ifndef _SMARTLCD_CELLS_H
#define _SMARTLCD_CELLS_H

#include <linux/bits.h>
#include <linux/types.h>

#define SMARTLCD_MAX_COLUMNS	40
#define SMARTLCD_MAX_ROWS	4
#define SMARTLCD_MAX_CELLS	80

/* The codes below SMARTLCD_SLOTS show the custom glyphs */
#define SMARTLCD_SLOTS		8
#define SMARTLCD_ALL_SLOTS	GENMASK(SMARTLCD_SLOTS - 1, 0)
#define SMARTLCD_GLYPH_ROWS	8

/* As in the HD44780's display control instruction */
#define SMARTLCD_MODE_BLINK	BIT(0)
#define SMARTLCD_MODE_CURSOR	BIT(1)
#define SMARTLCD_MODE_DISPLAY	BIT(2)
#define SMARTLCD_MODE_MARKS	(SMARTLCD_MODE_BLINK | SMARTLCD_MODE_CURSOR)
#define SMARTLCD_MODE_ALL	(SMARTLCD_MODE_MARKS | SMARTLCD_MODE_DISPLAY)

#endif
