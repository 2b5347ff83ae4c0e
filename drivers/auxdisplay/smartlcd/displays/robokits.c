// SPDX-License-Identifier: GPL-2.0
/* Robokits serial LCD: every byte that is not ASCII is a command */

#include <linux/export.h>

#include "serial-models.h"

#define ROBOKITS_CLEAR		12
#define ROBOKITS_LIGHT_ON	17
#define ROBOKITS_LIGHT_OFF	18
#define ROBOKITS_DISPLAY_OFF	21
#define ROBOKITS_DISPLAY_ON	22	/* plus 1 for blink, plus 2 for the cursor */
#define ROBOKITS_MOVE		128
#define ROBOKITS_ROW_STRIDE	20
#define ROBOKITS_DEFINE_GLYPH	248

#define ROBOKITS_CLEAR_US	6000

/* These moves are harmless, and enough to complete a glyph that was half sent */
static int robokits_resync(struct smartlcd_display *display, int code)
{
	struct smartlcd_cmd cmd = { .len = SMARTLCD_GLYPH_ROWS };

	memset(cmd.data, ROBOKITS_MOVE, cmd.len);
	return smartlcd_send(display, &cmd);
}

static void robokits_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	*cmd = SMARTLCD_CMD(0, ROBOKITS_MOVE + move->y * ROBOKITS_ROW_STRIDE + move->x);
}

static void robokits_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(ROBOKITS_CLEAR_US, ROBOKITS_CLEAR);
}

static int robokits_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	u8 command = ROBOKITS_DISPLAY_OFF;

	if (mode & SMARTLCD_MODE_DISPLAY)
		command = ROBOKITS_DISPLAY_ON + (mode & SMARTLCD_MODE_MARKS);

	return smartlcd_send(display, &SMARTLCD_CMD(0, command));
}

static int robokits_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(0, ROBOKITS_DEFINE_GLYPH + slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(display, &cmd);
}

static int robokits_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	u8 command = light.level ? ROBOKITS_LIGHT_ON : ROBOKITS_LIGHT_OFF;

	return smartlcd_send(display, &SMARTLCD_CMD(0, command));
}

const struct smartlcd_model smartlcd_robokits = {
	.name = "robokits",
	.link.power_up_ms = 30,
	.link.resync = robokits_resync,
	.layout.sizes = smartlcd_only_16x2,
	.paint.printable = (const struct smartlcd_range[]){ { 0x20, 0x7f }, { } },
	.paint.text = smartlcd_plain_text,
	.paint.move = robokits_move,
	.paint.clear = robokits_clear,
	.paint.set_mode = robokits_set_mode,
	.glyphs.set = robokits_set_glyph,
	.light.set = robokits_set_backlight,
	.light.max = 1,
};
EXPORT_SYMBOL_GPL(smartlcd_robokits);
