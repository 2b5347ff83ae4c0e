/* SPDX-License-Identifier: GPL-2.0 */
/* One line of text in one row, where it scrolls if it is too long */

#ifndef _SMARTLCD_ROW_H
#define _SMARTLCD_ROW_H

#include "screen.h"

/**
 * struct smartlcd_outline - enough of a line to tell whether another is nearly the same
 * @width: its cells, without the blanks at its end
 * @start: the low byte of each of its first cells
 */
struct smartlcd_outline {
	u16 width;
	u8 start[62];
};

/**
 * struct smartlcd_row - the line that one row shows
 * @line: it lies in a text of the row's owner; NULL if there is none
 * @len: its length
 * @outline: tells whether the next line is nearly the same, and so keeps its place
 * @steps: how far it has come in one round of scrolling
 * @old_outline: that of the line before the first piece of the latest text
 * @old_steps: the place of that line, in case the pieces add up to it again
 */
struct smartlcd_row {
	const u8 *line;
	unsigned int len;
	struct smartlcd_outline outline;
	unsigned int steps;
	struct smartlcd_outline old_outline;
	unsigned int old_steps;
};

/* These need the screen's lock. The two that return a byte give the first that is not UTF-8. */
void smartlcd_row_begin_text(struct smartlcd_row *row);
u8 smartlcd_row_set(struct smartlcd_row *row, const struct smartlcd_screen *screen,
		    const u8 **text, const u8 *end);
u8 smartlcd_row_step(struct smartlcd_row *row, const struct smartlcd_screen *screen,
		     unsigned int steps);
bool smartlcd_row_draw(struct smartlcd_row *row, const struct smartlcd_screen *screen,
		       bool may_scroll, u16 cells[SMARTLCD_MAX_COLUMNS]);

#endif
