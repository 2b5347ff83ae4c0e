// SPDX-License-Identifier: GPL-2.0
/* What the user wants to see */

#include <linux/kernel.h>
#include <linux/string.h>

#include "../font/spelling.h"
#include "screen.h"

/* The length of an HD44780 line, which a display shift rotates */
#define RING		40
#define GLYPH_PIXELS	GENMASK(4, 0)

static void smartlcd_blank_text(struct smartlcd_screen_text *text)
{
	unsigned int y;

	for (y = 0; y < SMARTLCD_MAX_ROWS; y++)
		memset16(text->cells[y], ' ', SMARTLCD_MAX_COLUMNS);
	text->shift = 0;
}

void smartlcd_screen_init(struct smartlcd_screen *screen)
{
	mutex_init(&screen->lock);
	smartlcd_blank_text(&screen->text);
	screen->mode = SMARTLCD_MODE_DISPLAY;
	memset(screen->color, U8_MAX, sizeof(screen->color));
	smartlcd_load_charset(&screen->charset, "auto");
}

/* Keeps the first @byte that was taken as a ROM code for not being UTF-8; 0 stands for none */
void smartlcd_screen_note_stray(struct smartlcd_screen *screen, u8 byte)
{
	if (!screen->stray)
		screen->stray = byte;
}

/* Ends the sequence in progress, whose bytes stay on the screen as ROM codes */
static void smartlcd_end_sequence(struct smartlcd_screen *screen)
{
	struct smartlcd_sequence *seq = &screen->sequence;
	unsigned int i;

	for (i = 0; i < seq->len; i++)
		if (seq->bytes[i] >= 0x80)
			smartlcd_screen_note_stray(screen, seq->bytes[i]);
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
	smartlcd_blank_text(&screen->text);
	smartlcd_screen_goto(screen, 0, 0);
	smartlcd_screen_break(screen);
	screen->finished = screen->text;
	screen->awaited_rows = 0;
	screen->message_rows = 0;
	screen->handed_over = false;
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
	struct smartlcd_screen_text *text = &screen->text;

	smartlcd_screen_reached(screen, text->y);
	if (text->x == screen->columns)
		return cell;

	if (text->y < screen->rows)
		swap(text->cells[text->y][text->x], cell);
	text->x++;

	return cell;
}

/* Prints a whole character in no, one or two cells, or adds an accent to the last one */
static void smartlcd_screen_spell(struct smartlcd_screen *screen, int character)
{
	struct smartlcd_sequence *seq = &screen->sequence;
	struct smartlcd_screen_text *text = &screen->text;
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
		last = &text->cells[text->y][text->x - 1];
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
	struct smartlcd_screen_text *text = &screen->text;
	unsigned int i;
	int cell;

	if (!seq->len || seq->len == SMARTLCD_UTF8_MAX || !smartlcd_utf8_continues(byte)) {
		smartlcd_end_sequence(screen);
		seq->x = text->x;
		seq->follows_letter = seq->on_screen;
		seq->on_screen = text->x < screen->columns && text->y < screen->rows;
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

	text->x = seq->x;
	for (i = 0; i < seq->len; i++)
		smartlcd_screen_print(screen, seq->covered[i]);

	text->x = seq->x;
	seq->len = 0;
	smartlcd_screen_spell(screen, cell);
}

/* The cell that shows in column @x */
static u16 smartlcd_shown_cell(const struct smartlcd_screen *screen,
			       const struct smartlcd_screen_text *text, unsigned int x,
			       unsigned int y)
{
	unsigned int ring = (x + text->shift) % RING;

	return ring < screen->columns ? text->cells[y][ring] : ' ';
}

/* Ends a display shift, and leaves each row looking as it did */
static void smartlcd_screen_unshift(struct smartlcd_screen *screen)
{
	struct smartlcd_screen_text *text = &screen->text;
	u16 cells[SMARTLCD_MAX_COLUMNS];
	unsigned int x, y;

	for (y = 0; y < screen->rows; y++) {
		for (x = 0; x < screen->columns; x++)
			cells[x] = smartlcd_shown_cell(screen, text, x, y);
		memcpy(text->cells[y], cells, screen->columns * sizeof(*cells));
	}
	text->shift = 0;
}

void smartlcd_screen_set_row(struct smartlcd_screen *screen, unsigned int y, const u16 *cells)
{
	if (screen->text.shift)
		smartlcd_screen_unshift(screen);

	memcpy(screen->text.cells[y], cells, screen->columns * sizeof(*cells));
	smartlcd_screen_reached(screen, y);
}

/* The same for text from sysfs, which goes on scrolling until smartlcd_screen_end_message() */
void smartlcd_screen_set_message_row(struct smartlcd_screen *screen, unsigned int y,
				     const u16 *cells)
{
	screen->message_rows |= BIT(y);
	smartlcd_screen_set_row(screen, y, cells);
}

void smartlcd_screen_goto(struct smartlcd_screen *screen, unsigned long x, unsigned long y)
{
	screen->text.x = min_t(unsigned long, x, screen->columns);
	screen->text.y = min_t(unsigned long, y, screen->rows);
}

/* The number of rows down to the last one that is not blank */
unsigned int smartlcd_screen_used_rows(const struct smartlcd_screen *screen)
{
	unsigned int x, y, used = 0;

	for (y = 0; y < screen->rows; y++)
		for (x = 0; x < screen->columns; x++)
			if (screen->text.cells[y][x] != ' ')
				used = y + 1;

	return used;
}

/*
 * Blanks the text and leaves the cursor. Programs start each screen this way, so
 * what was there is a whole screen, and the next will likely fill as many rows.
 */
void smartlcd_screen_erase(struct smartlcd_screen *screen)
{
	if (!screen->untouched) {
		screen->untouched = true;
		screen->finished = screen->text;
		screen->hold_until = ktime_add_ms(ktime_get(), SMARTLCD_HOLD_MS);
		screen->awaited_rows = smartlcd_screen_used_rows(screen);
	}

	smartlcd_blank_text(&screen->text);
}

/* Blanks the rows that hold no text from sysfs, and puts the cursor at the top left */
void smartlcd_screen_keep_only_message(struct smartlcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->rows; y++)
		if (!(screen->message_rows & BIT(y)))
			memset16(screen->text.cells[y], ' ', screen->columns);
	smartlcd_screen_goto(screen, 0, 0);
}

/* The screen that the last clear began is whole, although it may have fewer rows than before */
void smartlcd_screen_await_no_more(struct smartlcd_screen *screen)
{
	screen->awaited_rows = 0;
}

void smartlcd_screen_shift(struct smartlcd_screen *screen, bool left)
{
	screen->text.shift = (screen->text.shift + (left ? 1 : RING - 1)) % RING;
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

void smartlcd_screen_forget_glyphs(struct smartlcd_screen *screen)
{
	screen->glyphs = (struct smartlcd_glyphs){ };
	screen->devlcd_slots = 0;
}

void smartlcd_screen_set_mode(struct smartlcd_screen *screen, u8 mode)
{
	screen->mode = mode;
}

void smartlcd_screen_set_rom(struct smartlcd_screen *screen, enum smartlcd_rom rom)
{
	screen->rom = rom;
}

void smartlcd_screen_set_charset(struct smartlcd_screen *screen,
				 const struct smartlcd_charset *charset)
{
	smartlcd_screen_break(screen);
	screen->charset = *charset;
}

void smartlcd_screen_set_color(struct smartlcd_screen *screen, const u8 *color)
{
	memcpy(screen->color, color, sizeof(screen->color));
}

void smartlcd_screen_light(struct smartlcd_screen *screen, u8 level)
{
	screen->backlight = level;
	if (level)
		screen->lit_backlight = level;
}

/* Shows @text in place of the screen's own, which can still be changed. NULL ends that. */
void smartlcd_screen_cover(struct smartlcd_screen *screen, const struct smartlcd_screen_text *text)
{
	WRITE_ONCE(screen->cover, text);
	screen->handed_over = false;
}

/* Leaves the glass to the firmware until smartlcd_screen_take_back(), but not over a cover */
bool smartlcd_screen_hand_over(struct smartlcd_screen *screen)
{
	screen->handed_over = !screen->cover;
	return screen->handed_over;
}

/* Counts a change. Unless it is known to be @whole, it may be only a part of a write. */
void smartlcd_screen_touch(struct smartlcd_screen *screen, bool whole)
{
	WRITE_ONCE(screen->changes, screen->changes + 1);
	screen->changed_at = ktime_get();
	WRITE_ONCE(screen->may_go_on, !whole);
}

/* Whether a write may be in progress */
bool smartlcd_screen_changing(const struct smartlcd_screen *screen)
{
	return screen->may_go_on &&
	       ktime_us_delta(ktime_get(), screen->changed_at) < SMARTLCD_SETTLE_US;
}

/* Whether the screen that the last clear began is still half written */
bool smartlcd_screen_unfinished(const struct smartlcd_screen *screen)
{
	return !screen->cover && (screen->awaited_rows || smartlcd_screen_changing(screen)) &&
	       ktime_before(ktime_get(), screen->hold_until);
}

static void smartlcd_copy_text(const struct smartlcd_screen *screen,
			       const struct smartlcd_screen_text *text,
			       struct smartlcd_screen_copy *copy)
{
	unsigned int columns = screen->columns;
	unsigned int x, y;

	for (y = 0; y < screen->rows; y++)
		for (x = 0; x < columns; x++)
			copy->cells[y * columns + x] = smartlcd_shown_cell(screen, text, x, y);

	copy->rom = screen->rom;
	copy->glyphs = screen->glyphs;
	copy->mode = screen->mode;
	copy->cursor = -1;

	/* After a full row the cursor rests on its last cell */
	x = (min_t(unsigned int, text->x, columns - 1) + RING - text->shift) % RING;
	if (x >= columns || text->y == screen->rows)
		copy->mode &= ~SMARTLCD_MODE_MARKS;
	else if (copy->mode & SMARTLCD_MODE_MARKS)
		copy->cursor = text->y * columns + x;
}

void smartlcd_copy_uncovered(const struct smartlcd_screen *screen,
			     struct smartlcd_screen_copy *copy)
{
	smartlcd_copy_text(screen, &screen->text, copy);
}

/* A cover has no cursor, and shows even if the text below it is switched off */
void smartlcd_copy_screen(const struct smartlcd_screen *screen, struct smartlcd_screen_copy *copy)
{
	if (!screen->cover) {
		smartlcd_copy_uncovered(screen, copy);
		return;
	}

	smartlcd_copy_text(screen, screen->cover, copy);
	copy->mode = SMARTLCD_MODE_DISPLAY;
	copy->cursor = -1;
}

/*
 * Copies what the glass is to show next. With @may_hold, a screen that is half written is
 * held back, and the one before it is copied instead. Returns whether that was so.
 */
bool smartlcd_screen_next(struct smartlcd_screen *screen, bool may_hold,
			  struct smartlcd_screen_copy *copy)
{
	if (may_hold && smartlcd_screen_unfinished(screen)) {
		smartlcd_copy_text(screen, &screen->finished, copy);
		return true;
	}

	if (!screen->cover)
		screen->hold_until = 0;
	smartlcd_copy_screen(screen, copy);
	return false;
}
