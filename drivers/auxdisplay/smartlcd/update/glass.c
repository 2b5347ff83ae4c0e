// SPDX-License-Identifier: GPL-2.0
/* Brings the display from what it is known to hold to what is wanted */

#include "../model/stream.h"
#include "glass.h"

/* Forgets all that the display could have lost. What it stores is still known. */
void smartlcd_glass_forget(struct smartlcd_glass *glass)
{
	glass->in_step = false;
	glass->known = false;
	glass->mode = -1;
	if (!glass->display->model->glyphs.stored)
		glass->glyphs.valid = 0;
	if (!glass->display->model->light.stored)
		glass->light_known = false;
}

/* For a display that nothing has reached yet */
void smartlcd_glass_reset(struct smartlcd_glass *glass, struct smartlcd_display *display)
{
	*glass = (struct smartlcd_glass){
		.display = display,
		.cursor = -1,
		.mode = -1,
		.needs_clear = true,
	};
	memset(glass->codes, ' ', sizeof(glass->codes));
}

/* Notes that the display has cleared itself */
static void smartlcd_glass_blanked(struct smartlcd_glass *glass)
{
	memset(glass->codes, ' ', sizeof(glass->codes));
	glass->known = true;
}

/* Gets the display ready for any command */
int smartlcd_glass_prepare(struct smartlcd_glass *glass)
{
	struct smartlcd_display *display = glass->display;
	const struct smartlcd_model *model = display->model;
	int code = glass->cursor < 0 ? -1 : glass->codes[glass->cursor];
	int ret = 0;

	if (glass->in_step && glass->configured)
		return 0;

	glass->cursor = -1;
	if (!glass->in_step && model->link.resync) {
		smartlcd_stream_drop(display);
		ret = model->link.resync(display, code);
		display->absent = ret;
	}
	if (!ret && !glass->configured && model->link.configure)
		ret = model->link.configure(display);
	if (!ret)
		ret = smartlcd_flush(display, 0);
	if (ret)
		return ret;

	glass->in_step = true;
	glass->configured = true;
	return 0;
}

/*
 * A power dip blanks every cell, so the one to read back should not be blank, and
 * should not have been written again since. Each such cell gets its turn.
 */
static unsigned int smartlcd_cell_to_read(const struct smartlcd_glass *glass)
{
	unsigned int i, cell, second_best = 0, cells = smartlcd_cells(glass);

	for (i = 1; i <= cells; i++) {
		cell = (glass->read_cell + i) % cells;
		if (glass->codes[cell] == ' ')
			continue;
		if (glass->codes[cell] == glass->at_last_read[cell])
			return cell;
		second_best = cell;
	}

	return second_best;
}

/* Reads the display back, and if it is wrong has the next steps send everything again */
int smartlcd_glass_read_back(struct smartlcd_glass *glass)
{
	struct smartlcd_display *display = glass->display;
	unsigned int line = smartlcd_line_length(display);
	unsigned int cell = smartlcd_cell_to_read(glass);
	int ret;

	if (!glass->known)
		return 0;

	ret = display->model->link.read_back(display, cell % line, cell / line, glass->codes[cell]);

	memcpy(glass->at_last_read, glass->codes, sizeof(glass->at_last_read));
	glass->read_cell = cell;
	glass->cursor = -1;
	/* The mode cannot be read back, so it is sent again */
	glass->mode = -1;
	if (!ret)
		smartlcd_glass_forget(glass);

	return min(ret, 0);
}

int smartlcd_glass_light(struct smartlcd_glass *glass, struct smartlcd_light light)
{
	struct smartlcd_display *display = glass->display;
	int ret;

	if (!display->has_light ||
	    (glass->light_known && !memcmp(&light, &glass->light, sizeof(light))))
		return 0;

	ret = display->model->light.set(display, light);
	glass->light = light;
	glass->light_known = !ret;
	return ret;
}

static int smartlcd_glass_mode(struct smartlcd_glass *glass, u8 mode)
{
	u8 changed = glass->mode < 0 ? SMARTLCD_MODE_ALL : glass->mode ^ mode;
	struct smartlcd_display *display = glass->display;

	if (!changed || !display->model->paint.set_mode)
		return 0;

	glass->mode = mode;
	return display->model->paint.set_mode(display, mode, changed);
}

static int smartlcd_glass_glyph(struct smartlcd_glass *glass, int slot, const u8 *rows)
{
	struct smartlcd_display *display = glass->display;
	struct smartlcd_glyphs *held = &glass->glyphs;
	int ret;

	if ((held->valid & BIT(slot)) && !memcmp(held->rows[slot], rows, SMARTLCD_GLYPH_ROWS))
		return 0;

	held->valid &= ~BIT(slot);
	glass->cursor = -1;
	smartlcd_bus_give_way(display->bus);
	ret = display->model->glyphs.set(display, slot, rows);
	if (ret)
		return ret;

	memcpy(held->rows[slot], rows, SMARTLCD_GLYPH_ROWS);
	held->valid |= BIT(slot);
	if (display->model->glyphs.stored) {
		smartlcd_glass_blanked(glass);
		glass->mode = -1;
	}

	return 0;
}

static int smartlcd_glass_clear(struct smartlcd_glass *glass)
{
	struct smartlcd_display *display = glass->display;
	struct smartlcd_cmd cmd = { };
	int ret;

	display->model->paint.clear(&cmd);
	ret = smartlcd_send(display, &cmd);
	if (ret)
		return ret;

	smartlcd_glass_blanked(glass);
	glass->cursor = 0;
	glass->needs_clear = false;
	return 0;
}

/* Returns 1 if it sent some text, 0 if not, or an error */
static int smartlcd_glass_paint(struct smartlcd_glass *glass,
				const struct smartlcd_screen_codes *wanted)
{
	unsigned long slots = wanted->glyphs.valid;
	int slot, ret;

	for_each_set_bit(slot, &slots, SMARTLCD_SLOTS) {
		ret = smartlcd_glass_glyph(glass, slot, wanted->glyphs.rows[slot]);
		if (ret)
			return ret;
	}

	return smartlcd_paint_cells(glass, wanted);
}

int smartlcd_glass_show(struct smartlcd_glass *glass, const struct smartlcd_screen_copy *copy)
{
	struct smartlcd_display *display = glass->display;
	unsigned int columns = display->size.columns;
	bool changed = copy->mode != glass->mode;
	struct smartlcd_screen_codes wanted;
	int ret;

	if (glass->needs_clear) {
		ret = smartlcd_glass_clear(glass);
		if (ret)
			return ret;
	}

	/* What is switched off goes off before the text changes. The rest goes on after it. */
	if (!(copy->mode & ~glass->mode)) {
		ret = smartlcd_glass_mode(glass, copy->mode);
		if (ret)
			return ret;
	}

	do {
		smartlcd_render(glass, copy, display->model->glyphs.set, &wanted);
		ret = smartlcd_glass_paint(glass, &wanted);
		if (ret < 0)
			return ret;
		changed |= ret || glass->mode < 0;
	} while (wanted.incomplete);

	if (changed && wanted.cursor >= 0 && display->model->paint.mend_cursor) {
		ret = display->model->paint.mend_cursor(display, wanted.cursor % columns,
							wanted.cursor / columns, copy->mode);
		if (ret)
			return ret;
	}

	return smartlcd_glass_mode(glass, copy->mode);
}

/* Waits until all that was sent has left the host */
int smartlcd_glass_drain(struct smartlcd_glass *glass)
{
	int ret;

	ret = smartlcd_flush(glass->display, 0);
	if (ret)
		return ret;

	return smartlcd_bus_drain(glass->display->bus);
}

/* Waits until the display has acted on all that was sent */
int smartlcd_glass_finish(struct smartlcd_glass *glass)
{
	int ret;

	ret = smartlcd_flush(glass->display, 0);
	if (ret)
		return ret;

	return smartlcd_bus_finish(glass->display->bus);
}
