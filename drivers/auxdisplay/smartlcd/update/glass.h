/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The steps from the screen to the glass: render it, plan the commands, send them.
 * They all run under smartlcd_lock().
 */

#ifndef _SMARTLCD_GLASS_H
#define _SMARTLCD_GLASS_H

#include "../model/display.h"
#include "../screen/screen.h"

/**
 * struct smartlcd_screen_codes - the screen, in the codes of one display
 * @codes: a printable ROM code or a slot number for each cell
 * @cursor: where the cursor must end up, or -1 for anywhere
 * @glyphs: what the slots must hold
 * @incomplete: some cells wait for a slot that these codes take off the glass, so
 *	the screen must be rendered again once they have been painted
 */
struct smartlcd_screen_codes {
	u8 codes[SMARTLCD_MAX_CELLS];
	int cursor;
	struct smartlcd_glyphs glyphs;
	bool incomplete;
};

/**
 * struct smartlcd_glass - what the display is known to hold
 * @display: the display
 * @codes: what was last sent to each cell, line after line
 * @known: @codes can be trusted
 * @cursor: the cell that the next code goes to, or -1 if that is unknown
 * @mode: SMARTLCD_MODE_*, or -1 if that is unknown
 * @light: what the backlight was last set to
 * @light_known: @light can be trusted
 * @glyphs: what the slots hold
 * @owners: the cell that each slot stands for, or 0
 * @at_last_read: @codes as they were at the last read-back
 * @read_cell: the cell that it read back
 * @in_step: the display waits for the start of a command
 * @configured: the model's configure op has run
 * @needs_clear: the glass shows a text of the firmware's, and none of the user's text
 */
struct smartlcd_glass {
	struct smartlcd_display *display;
	u8 codes[SMARTLCD_MAX_CELLS];
	bool known;
	int cursor;
	int mode;
	struct smartlcd_light light;
	bool light_known;
	struct smartlcd_glyphs glyphs;
	u16 owners[SMARTLCD_SLOTS];
	u8 at_last_read[SMARTLCD_MAX_CELLS];
	unsigned int read_cell;
	bool in_step;
	bool configured;
	bool needs_clear;
};

static inline unsigned int smartlcd_cells(const struct smartlcd_glass *glass)
{
	return glass->display->size.columns * glass->display->size.rows;
}

/* render.c */
void smartlcd_arrange(const struct smartlcd_display *display, struct smartlcd_screen_copy *copy);
void smartlcd_render(struct smartlcd_glass *glass, const struct smartlcd_screen_copy *copy,
		     bool use_slots, struct smartlcd_screen_codes *wanted);

/* plan.c. This returns 1 if it sent something, 0 if not, or an error. */
int smartlcd_paint_cells(struct smartlcd_glass *glass, const struct smartlcd_screen_codes *wanted);

/* glass.c. After any error from these, the caller must make the glass forget. */
void smartlcd_glass_forget(struct smartlcd_glass *glass);
void smartlcd_glass_reset(struct smartlcd_glass *glass, struct smartlcd_display *display);
int smartlcd_glass_prepare(struct smartlcd_glass *glass);
int smartlcd_glass_read_back(struct smartlcd_glass *glass);
int smartlcd_glass_light(struct smartlcd_glass *glass, struct smartlcd_light light);
int smartlcd_glass_show(struct smartlcd_glass *glass, const struct smartlcd_screen_copy *copy);
int smartlcd_glass_drain(struct smartlcd_glass *glass);
int smartlcd_glass_finish(struct smartlcd_glass *glass);

#endif
