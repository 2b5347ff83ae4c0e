// SPDX-License-Identifier: GPL-2.0
/* What the user wants to see */

#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

/* The length of an HD44780 line, which a display shift rotates */
#define RING		40
#define GLYPH_PIXELS	GENMASK(4, 0)

static void smartlcd_page_blank(struct smartlcd_page *page)
{
	unsigned int y;

	for (y = 0; y < SMARTLCD_MAX_ROWS; y++)
		memset16(page->cells[y], ' ', SMARTLCD_MAX_COLUMNS);
	page->shift = 0;
}

void smartlcd_screen_init(struct smartlcd_screen *screen)
{
	mutex_init(&screen->lock);
	smartlcd_page_blank(&screen->page);
	screen->mode = SMARTLCD_MODE_DISPLAY;
}

static void smartlcd_screen_reached(struct smartlcd_screen *screen, unsigned int y)
{
	screen->untouched = false;
	if (y + 1 >= screen->awaited_rows)
		screen->awaited_rows = 0;
}

/* Writes a cell at the cursor and moves on. Returns what the cell held. */
static u16 smartlcd_screen_print(struct smartlcd_screen *screen, u16 cell)
{
	struct smartlcd_page *page = &screen->page;

	smartlcd_screen_reached(screen, page->y);
	if (page->x == screen->columns)
		return cell;

	if (page->y < screen->rows)
		swap(page->cells[page->y][page->x], cell);
	page->x++;

	return cell;
}

/*
 * No byte can wait for the next, since nothing tells that a write has ended.
 * So each one shows at once as a ROM code, and is taken back if it turns out to
 * be part of a UTF-8 character.
 */
void smartlcd_screen_put(struct smartlcd_screen *screen, u8 byte)
{
	struct smartlcd_sequence *seq = &screen->sequence;
	unsigned int i;
	int cell;

	if (screen->raw || !seq->len || seq->len == SMARTLCD_UTF8_MAX ||
	    !smartlcd_utf8_continues(byte)) {
		seq->len = 0;
		seq->x = screen->page.x;
	}

	seq->bytes[seq->len] = byte;
	seq->covered[seq->len++] = smartlcd_screen_print(screen,
							 smartlcd_byte_cell(byte, screen->raw));
	if (seq->len == 1 || smartlcd_decode(seq->bytes, seq->len, false, &cell) != seq->len)
		return;

	screen->page.x = seq->x;
	for (i = 0; i < seq->len; i++)
		smartlcd_screen_print(screen, seq->covered[i]);

	screen->page.x = seq->x;
	if (cell != SMARTLCD_NO_CELL)
		smartlcd_screen_print(screen, cell);
	seq->len = 0;
}

void smartlcd_screen_set_row(struct smartlcd_screen *screen, unsigned int y, const u16 *cells)
{
	memcpy(screen->page.cells[y], cells, screen->columns * sizeof(*cells));
	smartlcd_screen_reached(screen, y);
}

void smartlcd_screen_goto(struct smartlcd_screen *screen, unsigned long x, unsigned long y)
{
	screen->page.x = min_t(unsigned long, x, screen->columns);
	screen->page.y = min_t(unsigned long, y, screen->rows);
}

/*
 * Blanks the text and leaves the cursor. Programs start each frame this way, so
 * what was there is a whole frame, and the next will likely fill as many rows.
 */
void smartlcd_screen_erase(struct smartlcd_screen *screen)
{
	unsigned int x, y;

	if (!screen->untouched) {
		screen->untouched = true;
		screen->finished = screen->page;
		screen->hold_until = ktime_add_ms(ktime_get(), SMARTLCD_HOLD_MS);
		screen->awaited_rows = 0;
		for (y = 0; y < screen->rows; y++)
			for (x = 0; x < screen->columns; x++)
				if (screen->page.cells[y][x] != ' ')
					screen->awaited_rows = y + 1;
	}

	smartlcd_page_blank(&screen->page);
}

void smartlcd_screen_shift(struct smartlcd_screen *screen, bool left)
{
	screen->page.shift = (screen->page.shift + (left ? 1 : RING - 1)) % RING;
}

/* @text is a slot digit and two hex digits a row. Rows that are left out stay as they are. */
void smartlcd_screen_define(struct smartlcd_screen *screen, const char *text)
{
	unsigned int slot = *text++ - '0';
	unsigned int row;
	u8 pixels;

	if (slot >= SMARTLCD_SLOTS)
		return;

	for (row = 0; row < SMARTLCD_GLYPH_ROWS && !hex2bin(&pixels, text + 2 * row, 1); row++) {
		screen->glyphs.rows[slot][row] = pixels & GLYPH_PIXELS;
		screen->glyphs.valid |= BIT(slot);
	}
}

void smartlcd_screen_light(struct smartlcd_screen *screen, u8 level)
{
	screen->backlight = level;
	if (level)
		screen->lit_backlight = level;
}

/* Counts a change */
void smartlcd_screen_touch(struct smartlcd_screen *screen)
{
	WRITE_ONCE(screen->changes, screen->changes + 1);
	screen->changed_at = ktime_get();
}

/* Whether a write may be in progress */
bool smartlcd_screen_changing(const struct smartlcd_screen *screen)
{
	return ktime_us_delta(ktime_get(), screen->changed_at) < SMARTLCD_SETTLE_US;
}

/* Whether the frame that the last clear began is still half written */
bool smartlcd_screen_unfinished(const struct smartlcd_screen *screen)
{
	return (screen->awaited_rows || smartlcd_screen_changing(screen)) &&
	       ktime_before(ktime_get(), screen->hold_until);
}

void smartlcd_screen_view(const struct smartlcd_screen *screen, const struct smartlcd_page *page,
			  struct smartlcd_view *view)
{
	unsigned int columns = screen->columns;
	unsigned int x, y;

	for (x = 0; x < columns; x++) {
		unsigned int ring = (x + page->shift) % RING;

		for (y = 0; y < screen->rows; y++)
			view->cells[y * columns + x] = ring < columns ? page->cells[y][ring] : ' ';
	}

	view->glyphs = screen->glyphs;
	view->mode = screen->mode;
	view->cursor = -1;

	/* After a full row the cursor rests on its last cell */
	x = (min_t(unsigned int, page->x, columns - 1) + RING - page->shift) % RING;
	if (x >= columns || page->y == screen->rows)
		view->mode &= ~SMARTLCD_MODE_MARKS;
	else if (view->mode & SMARTLCD_MODE_MARKS)
		view->cursor = page->y * columns + x;
}
