/* SPDX-License-Identifier: GPL-2.0 */
/* What the user wants to see. Nothing here does I/O or knows a display. */

#ifndef _SMARTLCD_SCREEN_H
#define _SMARTLCD_SCREEN_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "../compat.h"
#include "../font/rom.h"
#include "decode.h"

/* Nothing marks the end of a write to /dev/lcd but a pause as long as this */
#define SMARTLCD_SETTLE_US	1000
/* How long a cleared screen is held back for the text that is likely to follow */
#define SMARTLCD_HOLD_MS	50

/**
 * struct smartlcd_screen_text - text and cursor
 * @cells: the text; each row is the start of a ring of 40 whose rest is blank
 * @x: the cursor's column, or the width if it is beyond the last
 * @y: the cursor's row, or the height if it is beyond the last
 * @shift: the ring position that shows in the first column
 */
struct smartlcd_screen_text {
	u16 cells[SMARTLCD_MAX_ROWS][SMARTLCD_MAX_COLUMNS];
	u8 x;
	u8 y;
	u8 shift;
};

/**
 * struct smartlcd_glyphs - the contents of the custom slots
 * @rows: five pixels a row, from the top
 * @valid: a bit for each slot whose @rows mean something
 */
struct smartlcd_glyphs {
	u8 rows[SMARTLCD_SLOTS][SMARTLCD_GLYPH_ROWS];
	u8 valid;
};

/**
 * struct smartlcd_sequence - bytes that may yet turn out to be one UTF-8 character
 * @bytes: those seen so far, which show as ROM codes meanwhile
 * @covered: the cells that they replaced
 * @len: their number
 * @x: the column of the first
 * @follows_letter: the character before it is in the cell to its left
 * @on_screen: the same, for the character after it
 */
struct smartlcd_sequence {
	u8 bytes[SMARTLCD_UTF8_MAX];
	u16 covered[SMARTLCD_UTF8_MAX];
	u8 len;
	u8 x;
	bool follows_letter;
	bool on_screen;
};

/**
 * struct smartlcd_screen - the wanted state of a display
 * @lock: guards all the rest; never held across I/O
 * @columns: the width
 * @rows: the height
 * @text: the text
 * @cover: a text that shows in its place, or NULL. Its owner changes it under @lock too.
 * @finished: @text as it was before the last clear
 * @hold_until: until then @finished stands in for a @text that is half written
 * @awaited_rows: @text counts as half written until text reaches this many rows
 * @untouched: nothing was printed since the last clear
 * @sequence: the UTF-8 sequence in progress
 * @glyphs: the glyphs that the user has defined
 * @devlcd_slots: a bit for each of them that was last defined through /dev/lcd
 * @mode: SMARTLCD_MODE_*
 * @backlight: the level
 * @lit_backlight: the last level above 0
 * @color: the light's red, green and blue at the highest level
 * @rom: the display's character ROM
 * @charset: how bytes become characters
 * @stray: the first byte that was taken as a ROM code for not being UTF-8, or 0
 * @message_rows: a bit for each row that holds text from sysfs, and may be scrolled
 * @handed_over: the glass is left to the firmware until the next write
 * @changes: counts every change; wraps
 * @changed_at: the time of the last
 * @may_go_on: the last change may be only a part of a write
 *
 * The layers above may read the fields, but change them only through the functions below.
 */
struct smartlcd_screen {
	struct mutex lock; /* see above */
	u8 columns;
	u8 rows;
	struct smartlcd_screen_text text;
	const struct smartlcd_screen_text *cover;
	struct smartlcd_screen_text finished;
	ktime_t hold_until;
	u8 awaited_rows;
	bool untouched;
	struct smartlcd_sequence sequence;
	struct smartlcd_glyphs glyphs;
	u8 devlcd_slots;
	u8 mode;
	u8 backlight;
	u8 lit_backlight;
	u8 color[3];
	enum smartlcd_rom rom;
	struct smartlcd_charset charset;
	u8 stray;
	u8 message_rows;
	bool handed_over;
	unsigned int changes;
	ktime_t changed_at;
	bool may_go_on;
};

/**
 * struct smartlcd_screen_copy - a copy of the visible part of a screen
 * @cells: row after row, with no gaps
 * @cursor: an index into @cells, or -1 if no cursor shows
 * @mode: SMARTLCD_MODE_*
 * @rom: the display's character ROM
 * @glyphs: the glyphs that the user has defined
 */
struct smartlcd_screen_copy {
	u16 cells[SMARTLCD_MAX_CELLS];
	int cursor;
	u8 mode;
	enum smartlcd_rom rom;
	struct smartlcd_glyphs glyphs;
};

void smartlcd_screen_init(struct smartlcd_screen *screen);

/* All the others need the screen's lock. These change the text and the cursor. */
void smartlcd_screen_resize(struct smartlcd_screen *screen, u8 columns, u8 rows);
void smartlcd_screen_put(struct smartlcd_screen *screen, u8 byte);
void smartlcd_screen_break(struct smartlcd_screen *screen);
void smartlcd_screen_note_stray(struct smartlcd_screen *screen, u8 byte);
void smartlcd_screen_set_row(struct smartlcd_screen *screen, unsigned int y, const u16 *cells);
void smartlcd_screen_set_message_row(struct smartlcd_screen *screen, unsigned int y,
				     const u16 *cells);
void smartlcd_screen_goto(struct smartlcd_screen *screen, unsigned long x, unsigned long y);
void smartlcd_screen_erase(struct smartlcd_screen *screen);
void smartlcd_screen_keep_only_message(struct smartlcd_screen *screen);
void smartlcd_screen_await_no_more(struct smartlcd_screen *screen);
void smartlcd_screen_shift(struct smartlcd_screen *screen, bool left);

/* These change how it is shown */
void smartlcd_screen_define(struct smartlcd_screen *screen, unsigned int slot, const u8 *rows,
			    bool by_devlcd);
void smartlcd_screen_forget_glyphs(struct smartlcd_screen *screen);
void smartlcd_screen_set_mode(struct smartlcd_screen *screen, u8 mode);
void smartlcd_screen_set_rom(struct smartlcd_screen *screen, enum smartlcd_rom rom);
void smartlcd_screen_set_charset(struct smartlcd_screen *screen,
				 const struct smartlcd_charset *charset);
void smartlcd_screen_set_color(struct smartlcd_screen *screen, const u8 *color);
void smartlcd_screen_light(struct smartlcd_screen *screen, u8 level);
void smartlcd_screen_cover(struct smartlcd_screen *screen, const struct smartlcd_screen_text *text);
bool smartlcd_screen_hand_over(struct smartlcd_screen *screen);

/* Each byte for /dev/lcd does both of these */
static inline void smartlcd_screen_end_message(struct smartlcd_screen *screen)
{
	screen->message_rows = 0;
}

static inline void smartlcd_screen_take_back(struct smartlcd_screen *screen)
{
	screen->handed_over = false;
}

/* These tell what there is to show, and when */
void smartlcd_screen_touch(struct smartlcd_screen *screen, bool whole);
unsigned int smartlcd_screen_used_rows(const struct smartlcd_screen *screen);
bool smartlcd_screen_changing(const struct smartlcd_screen *screen);
bool smartlcd_screen_unfinished(const struct smartlcd_screen *screen);
void smartlcd_copy_screen(const struct smartlcd_screen *screen, struct smartlcd_screen_copy *copy);
void smartlcd_copy_uncovered(const struct smartlcd_screen *screen,
			     struct smartlcd_screen_copy *copy);
bool smartlcd_screen_next(struct smartlcd_screen *screen, bool may_hold,
			  struct smartlcd_screen_copy *copy);

#endif
