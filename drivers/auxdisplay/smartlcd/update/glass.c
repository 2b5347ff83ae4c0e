// SPDX-License-Identifier: GPL-2.0
/* Brings the display from what it is known to hold to what is wanted */

#include "../core.h"

/* Trusts nothing that the display could have lost; what it stores stays trusted */
void smartlcd_glass_doubt(struct smartlcd *lcd)
{
	struct smartlcd_glass *glass = &lcd->glass;

	glass->in_step = false;
	glass->known = false;
	glass->mode = -1;
	glass->glyphs.valid = 0;
	if (!(lcd->protocol->flags & SMARTLCD_STORES_BACKLIGHT))
		glass->backlight = -1;
}

/* For a display that nothing has reached yet */
void smartlcd_glass_reset(struct smartlcd *lcd)
{
	lcd->glass = (struct smartlcd_glass){ .cursor = -1, .backlight = -1, .foreign = true };
	memset(lcd->glass.codes, ' ', sizeof(lcd->glass.codes));
	smartlcd_glass_doubt(lcd);
}

/* Gets the display ready for any command */
int smartlcd_glass_prepare(struct smartlcd *lcd)
{
	const struct smartlcd_protocol *protocol = lcd->protocol;
	struct smartlcd_glass *glass = &lcd->glass;
	int ret = 0;

	if (!glass->in_step) {
		int code = glass->cursor < 0 ? -1 : glass->codes[glass->cursor];

		glass->cursor = -1;
		if (protocol->resync)
			ret = smartlcd_io(lcd, protocol->resync(lcd, code));
		glass->in_step = !ret;
	}

	if (!ret && !glass->configured && protocol->configure) {
		ret = smartlcd_io(lcd, protocol->configure(lcd));
		glass->configured = !ret;
	}

	return ret;
}

int smartlcd_glass_light(struct smartlcd *lcd)
{
	int level = READ_ONCE(lcd->screen.backlight);
	int ret;

	if (!lcd->protocol->set_backlight || level == lcd->glass.backlight)
		return 0;

	ret = smartlcd_io(lcd, lcd->protocol->set_backlight(lcd, level));
	lcd->glass.backlight = ret ? -1 : level;
	return ret;
}

static int smartlcd_glass_mode(struct smartlcd *lcd, u8 mode)
{
	u8 changed = lcd->glass.mode < 0 ? SMARTLCD_MODE_ALL : lcd->glass.mode ^ mode;

	if (!changed || !lcd->protocol->set_mode)
		return 0;

	lcd->glass.mode = mode;
	return smartlcd_io(lcd, lcd->protocol->set_mode(lcd, mode, changed));
}

static int smartlcd_glass_glyphs(struct smartlcd *lcd, const struct smartlcd_glyphs *wanted)
{
	struct smartlcd_glyphs *held = &lcd->glass.glyphs;
	int slot, ret = 0;

	for (slot = 0; slot < SMARTLCD_SLOTS && !ret; slot++) {
		if (!(wanted->valid & BIT(slot)))
			continue;
		if ((held->valid & BIT(slot)) &&
		    !memcmp(held->rows[slot], wanted->rows[slot], SMARTLCD_GLYPH_ROWS))
			continue;

		memcpy(held->rows[slot], wanted->rows[slot], SMARTLCD_GLYPH_ROWS);
		held->valid |= BIT(slot);
		lcd->glass.cursor = -1;
		ret = smartlcd_io(lcd, lcd->protocol->set_glyph(lcd, slot, held->rows[slot]));
	}

	return ret;
}

/* A splash or a version goes at one stroke: none of it is worth keeping steady */
static int smartlcd_glass_take_over(struct smartlcd *lcd)
{
	struct smartlcd_glass *glass = &lcd->glass;
	struct smartlcd_cmd cmd = { };
	int ret;

	if (!glass->foreign)
		return 0;

	lcd->protocol->clear(&cmd);
	ret = smartlcd_io(lcd, smartlcd_send(lcd, &cmd));
	if (ret)
		return ret;

	memset(glass->codes, ' ', sizeof(glass->codes));
	glass->known = true;
	glass->cursor = 0;
	glass->foreign = false;
	return 0;
}

/* After an error, the caller must doubt the glass */
int smartlcd_glass_show(struct smartlcd *lcd, const struct smartlcd_view *view)
{
	struct smartlcd_frame frame;
	int ret;

	ret = smartlcd_glass_take_over(lcd);

	/* What is switched off goes off before the text changes, the rest on after it */
	if (!ret && !(view->mode & ~lcd->glass.mode))
		ret = smartlcd_glass_mode(lcd, view->mode);

	for (frame.interim = true; frame.interim && !ret;) {
		smartlcd_render(lcd, view, &frame);
		ret = smartlcd_glass_glyphs(lcd, &frame.glyphs) ?:
		      smartlcd_paint_cells(lcd, &frame);
	}

	return ret ?: smartlcd_glass_mode(lcd, view->mode);
}
