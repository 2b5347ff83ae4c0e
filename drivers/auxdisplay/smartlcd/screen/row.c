// SPDX-License-Identifier: GPL-2.0
/* One line of text in one row, where it scrolls if it is too long */

#include <linux/minmax.h>
#include <linux/string.h>

#include "row.h"

/* Blanks between the end of a scrolling row and its start */
#define SCROLL_GAP	3
/* A long row stays at its start for so many steps */
#define SCROLL_REST	3

static struct smartlcd_reader smartlcd_row_reader(const struct smartlcd_row *row,
						  const struct smartlcd_screen *screen)
{
	return (struct smartlcd_reader){ &screen->charset, row->line, row->line + row->len };
}

/* Sets the row's outline. Returns the first byte that is not UTF-8, or 0. */
static u8 smartlcd_row_measure(struct smartlcd_row *row, const struct smartlcd_screen *screen)
{
	struct smartlcd_reader reader = smartlcd_row_reader(row, screen);
	unsigned int i;
	int cell;

	row->outline = (struct smartlcd_outline){ };
	for (i = 0; (cell = smartlcd_read_cell(&reader)) != SMARTLCD_NO_CELL; i++) {
		if (i < sizeof(row->outline.start))
			row->outline.start[i] = cell;
		if (cell != ' ')
			row->outline.width = i + 1;
	}

	return reader.stray;
}

/* Two lines are alike if they are as long, and at most a third differs, such as a clock */
static bool smartlcd_alike(const struct smartlcd_outline *a, const struct smartlcd_outline *b)
{
	unsigned int i, changed = 0, count = min_t(unsigned int, a->width, sizeof(a->start));

	for (i = 0; i < count; i++)
		changed += a->start[i] != b->start[i];

	return a->width == b->width && 3 * changed <= count;
}

/* The lines that follow are pieces of a new text, which may add up to the present line again */
void smartlcd_row_begin_text(struct smartlcd_row *row)
{
	row->old_outline = row->outline;
}

/* Gives the row the first line of @text, and moves @text on to the next */
u8 smartlcd_row_set(struct smartlcd_row *row, const struct smartlcd_screen *screen,
		    const u8 **text, const u8 *end)
{
	struct smartlcd_outline before = row->outline;
	u8 stray;

	row->line = *text;
	row->len = smartlcd_take_line(text, end);
	stray = smartlcd_row_measure(row, screen);

	if (smartlcd_alike(&before, &row->old_outline))
		row->old_steps = row->steps;
	if (!smartlcd_alike(&row->outline, &before))
		row->steps = smartlcd_alike(&row->outline, &row->old_outline) ? row->old_steps : 0;

	return stray;
}

/* Scrolls on by @steps, and reads the line afresh, since the charset may have changed */
u8 smartlcd_row_step(struct smartlcd_row *row, const struct smartlcd_screen *screen,
		     unsigned int steps)
{
	row->steps += steps;
	return smartlcd_row_measure(row, screen);
}

/* Fills @cells with the row as far as it has scrolled. Returns whether it needs more steps. */
bool smartlcd_row_draw(struct smartlcd_row *row, const struct smartlcd_screen *screen,
		       bool may_scroll, u16 cells[SMARTLCD_MAX_COLUMNS])
{
	struct smartlcd_reader reader = smartlcd_row_reader(row, screen);
	unsigned int width = row->outline.width, period = width + SCROLL_GAP;
	bool scrolls = width > screen->columns && may_scroll;
	unsigned int i, first;

	row->steps = scrolls ? row->steps % (SCROLL_REST + period) : 0;
	first = row->steps > SCROLL_REST ? row->steps - SCROLL_REST : 0;

	memset16(cells, ' ', SMARTLCD_MAX_COLUMNS);
	for (i = 0; i < width; i++) {
		unsigned int x = (i + period - first) % period;
		int cell = smartlcd_read_cell(&reader);

		if (x < screen->columns)
			cells[x] = cell;
	}

	return scrolls;
}
