// SPDX-License-Identifier: GPL-2.0
/* What the user wants to see */

#include <linux/kernel.h>
#include <linux/string.h>

#include "../font/spelling.h"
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
	memset(screen->color, U8_MAX, sizeof(screen->color));
	smartlcd_load_charset(&screen->charset, "auto");
}

/* Ends the sequence in progress, whose bytes stay on the screen as ROM codes */
static void smartlcd_end_sequence(struct smartlcd_screen *screen)
{
	struct smartlcd_sequence *seq = &screen->sequence;
	unsigned int i;

	for (i = 0; i < seq->len && !screen->stray; i++)
		if (seq->bytes[i] >= 0x80)
			screen->stray = seq->bytes[i];
	seq->len = 0;
}

/* The next byte starts a character of its own, and is no accent of the last one */
void smartlcd_screen_break(struct smartlcd_screen *screen)
{
	smartlcd_end_sequence(screen);
	screen->sequence.on_screen = false;
}

/* Sets the size, blanks the text and puts the cursor at the top left */
void smartlcd_screen_resize(struct smartlcd_screen *screen, u8 columns, u8 rows)
{
	WRITE_ONCE(screen->columns, columns);
	WRITE_ONCE(screen->rows, rows);
	smartlcd_page_blank(&screen->page);
	smartlcd_screen_goto(screen, 0, 0);
	smartlcd_screen_break(screen);
	screen->finished = screen->page;
	screen->awaited_rows = 0;
	screen->message_rows = 0;
	screen->shows_version = false;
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

/* Prints a whole character in no, one or two cells, or adds an accent to the last one */
static void smartlcd_screen_spell(struct smartlcd_screen *screen, int character)
{
	struct smartlcd_sequence *seq = &screen->sequence;
	struct smartlcd_page *page = &screen->page;
	unsigned int i, count;
	u16 cells[2], *last;

	if (character != SMARTLCD_NO_CELL && !smartlcd_is_accent(character)) {
		count = smartlcd_spell(character, cells);
		for (i = 0; i < count; i++)
			smartlcd_screen_print(screen, cells[i]);
		return;
	}

	seq->on_screen = seq->follows_letter;
	if (character != SMARTLCD_NO_CELL && seq->follows_letter) {
		last = &page->cells[page->y][page->x - 1];
		*last = smartlcd_combine(*last, character) ?: *last;
	}
}

/*
 * No byte can wait for the next, since nothing tells that a write has ended.
 * So each one shows at once as a ROM code, and is taken back if it turns out to
 * be part of a UTF-8 character.
 */
void smartlcd_screen_put(struct smartlcd_screen *screen, u8 byte)
{
	const struct smartlcd_charset *charset = &screen->charset;
	struct smartlcd_sequence *seq = &screen->sequence;
	struct smartlcd_page *page = &screen->page;
	unsigned int i;
	int cell;

	if (!seq->len || seq->len == SMARTLCD_UTF8_MAX || !smartlcd_utf8_continues(byte)) {
		smartlcd_end_sequence(screen);
		seq->x = page->x;
		seq->follows_letter = seq->on_screen;
		seq->on_screen = page->x < screen->columns && page->y < screen->rows;
	}

	if (charset->kind != SMARTLCD_AUTO) {
		smartlcd_decode(charset, &byte, 1, &cell);
		smartlcd_screen_spell(screen, cell);
		return;
	}

	seq->bytes[seq->len] = byte;
	seq->covered[seq->len++] = smartlcd_screen_print(screen, smartlcd_byte_cell(charset, byte));
	if (seq->len == 1 || smartlcd_decode(charset, seq->bytes, seq->len, &cell) != seq->len)
		return;

	page->x = seq->x;
	for (i = 0; i < seq->len; i++)
		smartlcd_screen_print(screen, seq->covered[i]);

	page->x = seq->x;
	seq->len = 0;
	smartlcd_screen_spell(screen, cell);
}

/* The cell that shows in column @x */
static u16 smartlcd_page_cell(const struct smartlcd_screen *screen,
			      const struct smartlcd_page *page, unsigned int x, unsigned int y)
{
	unsigned int ring = (x + page->shift) % RING;

	return ring < screen->columns ? page->cells[y][ring] : ' ';
}

/* Ends a display shift, and leaves each row looking as it did */
static void smartlcd_screen_unshift(struct smartlcd_screen *screen)
{
	struct smartlcd_page *page = &screen->page;
	u16 cells[SMARTLCD_MAX_COLUMNS];
	unsigned int x, y;

	for (y = 0; y < screen->rows; y++) {
		for (x = 0; x < screen->columns; x++)
			cells[x] = smartlcd_page_cell(screen, page, x, y);
		memcpy(page->cells[y], cells, screen->columns * sizeof(*cells));
	}
	page->shift = 0;
}

void smartlcd_screen_set_row(struct smartlcd_screen *screen, unsigned int y, const u16 *cells)
{
	if (screen->page.shift)
		smartlcd_screen_unshift(screen);

	memcpy(screen->page.cells[y], cells, screen->columns * sizeof(*cells));
	smartlcd_screen_reached(screen, y);
}

void smartlcd_screen_goto(struct smartlcd_screen *screen, unsigned long x, unsigned long y)
{
	screen->page.x = min_t(unsigned long, x, screen->columns);
	screen->page.y = min_t(unsigned long, y, screen->rows);
}

/* The number of rows down to the last one that is not blank */
unsigned int smartlcd_screen_used_rows(const struct smartlcd_screen *screen)
{
	unsigned int x, y, used = 0;

	for (y = 0; y < screen->rows; y++)
		for (x = 0; x < screen->columns; x++)
			if (screen->page.cells[y][x] != ' ')
				used = y + 1;

	return used;
}

/*
 * Blanks the text and leaves the cursor. Programs start each frame this way, so
 * what was there is a whole frame, and the next will likely fill as many rows.
 */
void smartlcd_screen_erase(struct smartlcd_screen *screen)
{
	if (!screen->untouched) {
		screen->untouched = true;
		screen->finished = screen->page;
		screen->hold_until = ktime_add_ms(ktime_get(), SMARTLCD_HOLD_MS);
		screen->awaited_rows = smartlcd_screen_used_rows(screen);
	}

	smartlcd_page_blank(&screen->page);
}

void smartlcd_screen_shift(struct smartlcd_screen *screen, bool left)
{
	screen->page.shift = (screen->page.shift + (left ? 1 : RING - 1)) % RING;
}

void smartlcd_screen_define(struct smartlcd_screen *screen, unsigned int slot, const u8 *rows,
			    bool by_devlcd)
{
	unsigned int row;

	for (row = 0; row < SMARTLCD_GLYPH_ROWS; row++)
		screen->glyphs.rows[slot][row] = rows[row] & GLYPH_PIXELS;

	screen->glyphs.valid |= BIT(slot);
	screen->devlcd_slots = (screen->devlcd_slots & ~BIT(slot)) | by_devlcd << slot;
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
	WRITE_ONCE(screen->may_go_on, true);
}

/* Whether a write may be in progress */
bool smartlcd_screen_changing(const struct smartlcd_screen *screen)
{
	return screen->may_go_on &&
	       ktime_us_delta(ktime_get(), screen->changed_at) < SMARTLCD_SETTLE_US;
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

	for (y = 0; y < screen->rows; y++)
		for (x = 0; x < columns; x++)
			view->cells[y * columns + x] = smartlcd_page_cell(screen, page, x, y);

	view->rom = screen->rom;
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
