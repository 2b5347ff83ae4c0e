// SPDX-License-Identifier: GPL-2.0
/* LCDRS2 RS-232 module: text, with one prefix for commands */

#include <linux/export.h>

#include "../model/hd44780.h"
#include "serial-models.h"

#define LCDRS2_COMMAND		0xfe

#define LCDRS2_MOVE		0x45
#define LCDRS2_HOME		0x46
#define LCDRS2_LEFT		0x49
#define LCDRS2_CLEAR		0x51
#define LCDRS2_LIGHT_ON		0x52
#define LCDRS2_LIGHT_OFF	0x53
#define LCDRS2_DEFINE_GLYPH	0x54
#define LCDRS2_SHOW_VERSION	0x57
#define LCDRS2_HD44780		0x58

#define LCDRS2_VERSION_US	10000

#define LCDRS2_CMD(busy, ...)	SMARTLCD_CMD(busy, LCDRS2_COMMAND, __VA_ARGS__)

static int lcdrs2_resync(struct smartlcd_display *display, int code)
{
	const struct smartlcd_cmd home = LCDRS2_CMD(HD44780_CLEAR_US, LCDRS2_HOME);
	const struct smartlcd_cmd cmds[] = {
		/* These ten bytes are enough to complete the longest command, a glyph */
		home, home, home, home, home,
		LCDRS2_CMD(0, LCDRS2_HD44780, HD44780_FUNCTION | HD44780_2_LINES),
		LCDRS2_CMD(0, LCDRS2_HD44780, HD44780_LEFT_TO_RIGHT),
		LCDRS2_CMD(HD44780_CLEAR_US, LCDRS2_HD44780, HD44780_HOME),
	};

	return smartlcd_send_all(display, cmds, ARRAY_SIZE(cmds));
}

static void lcdrs2_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	if (move->y == move->from_y && move->x == move->from_x - 1)
		*cmd = LCDRS2_CMD(0, LCDRS2_LEFT);
	else if (!move->x && !move->y)
		*cmd = LCDRS2_CMD(HD44780_CLEAR_US, LCDRS2_HOME);
	else
		*cmd = LCDRS2_CMD(0, LCDRS2_MOVE, move->x + 1, move->y + 1);
}

static void lcdrs2_clear(struct smartlcd_cmd *cmd)
{
	*cmd = LCDRS2_CMD(HD44780_CLEAR_US, LCDRS2_CLEAR);
}

/* The display's own commands cannot end blinking */
static int lcdrs2_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	return smartlcd_send(display, &LCDRS2_CMD(0, LCDRS2_HD44780, HD44780_MODE | mode));
}

static int lcdrs2_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = LCDRS2_CMD(0, LCDRS2_DEFINE_GLYPH, slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(display, &cmd);
}

static int lcdrs2_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	u8 command = light.level ? LCDRS2_LIGHT_ON : LCDRS2_LIGHT_OFF;

	return smartlcd_send(display, &LCDRS2_CMD(0, command));
}

const struct smartlcd_model smartlcd_lcdrs2 = {
	.name = "lcdrs2",
	.link.power_up_ms = 500,	/* not documented */
	.link.resync = lcdrs2_resync,
	.layout.sizes = smartlcd_only_16x2,
	.paint.printable = (const struct smartlcd_range[]){ { 0x20, 0x7f }, { 0xa0, 0xfd }, { } },
	.paint.text = smartlcd_plain_text,
	.paint.move = lcdrs2_move,
	.paint.clear = lcdrs2_clear,
	.paint.set_mode = lcdrs2_set_mode,
	.glyphs.set = lcdrs2_set_glyph,
	.light.set = lcdrs2_set_backlight,
	.light.max = 1,
	.settings.show_version = &LCDRS2_CMD(LCDRS2_VERSION_US, LCDRS2_SHOW_VERSION),
};
EXPORT_SYMBOL_GPL(smartlcd_lcdrs2);
