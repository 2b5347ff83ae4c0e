// SPDX-License-Identifier: GPL-2.0
/* LCDRS2 RS-232 module: text, with one prefix for commands */

#include <linux/export.h>

#include "../core.h"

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

/* The longest command, a glyph, lacks ten bytes after its prefix */
#define LCDRS2_RESYNC_HOMES	5
#define LCDRS2_VERSION_US	10000

static int lcdrs2_instruct(struct smartlcd *lcd, unsigned int busy_us, u8 instruction)
{
	return smartlcd_send_bytes(lcd, busy_us, LCDRS2_COMMAND, LCDRS2_HD44780, instruction);
}

static int lcdrs2_resync(struct smartlcd *lcd, int code)
{
	int i, ret = 0;

	for (i = 0; i < LCDRS2_RESYNC_HOMES && !ret; i++)
		ret = smartlcd_send_bytes(lcd, HD44780_CLEAR_US, LCDRS2_COMMAND, LCDRS2_HOME);

	return ret ?: lcdrs2_instruct(lcd, 0, HD44780_4BIT_2LINES) ?:
	       lcdrs2_instruct(lcd, 0, HD44780_LEFT_TO_RIGHT) ?:
	       lcdrs2_instruct(lcd, HD44780_CLEAR_US, HD44780_HOME);
}

static void lcdrs2_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	if (move->y == move->from_y && move->x == move->from_x - 1)
		*cmd = SMARTLCD_CMD(0, LCDRS2_COMMAND, LCDRS2_LEFT);
	else if (!move->x && !move->y)
		*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, LCDRS2_COMMAND, LCDRS2_HOME);
	else
		*cmd = SMARTLCD_CMD(0, LCDRS2_COMMAND, LCDRS2_MOVE, move->x + 1, move->y + 1);
}

static void lcdrs2_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, LCDRS2_COMMAND, LCDRS2_CLEAR);
}

/* The display's own commands cannot end blinking */
static int lcdrs2_set_mode(struct smartlcd *lcd, u8 mode, u8 changed)
{
	return lcdrs2_instruct(lcd, 0, HD44780_MODE | mode);
}

static int lcdrs2_set_glyph(struct smartlcd *lcd, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(0, LCDRS2_COMMAND, LCDRS2_DEFINE_GLYPH, slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(lcd, &cmd);
}

static int lcdrs2_set_backlight(struct smartlcd *lcd, unsigned int level)
{
	return smartlcd_send_bytes(lcd, 0, LCDRS2_COMMAND,
				   level ? LCDRS2_LIGHT_ON : LCDRS2_LIGHT_OFF);
}

static int lcdrs2_show_version(struct smartlcd *lcd, unsigned int unused)
{
	return smartlcd_send_bytes(lcd, LCDRS2_VERSION_US, LCDRS2_COMMAND, LCDRS2_SHOW_VERSION);
}

const struct smartlcd_protocol smartlcd_lcdrs2 = {
	.model = "lcdrs2",
	.sizes = (const struct smartlcd_size[]){ { 16, 2 }, { } },
	.printable = (const struct smartlcd_range[]){ { 0x20, 0x7f }, { 0xa0, 0xfd }, { } },
	.max_backlight = 1,
	.power_up_ms = 500,	/* not documented */
	.text = smartlcd_plain_text,
	.move = lcdrs2_move,
	.clear = lcdrs2_clear,
	.resync = lcdrs2_resync,
	.set_mode = lcdrs2_set_mode,
	.set_glyph = lcdrs2_set_glyph,
	.set_backlight = lcdrs2_set_backlight,
	.show_version = lcdrs2_show_version,
};
EXPORT_SYMBOL_GPL(smartlcd_lcdrs2);
