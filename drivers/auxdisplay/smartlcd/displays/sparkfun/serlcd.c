// SPDX-License-Identifier: GPL-2.0
/* SparkFun SerLCD v2.5: text, with one prefix for the HD44780 and one for the EEPROM */

#include <linux/export.h>

#include "../../model/hd44780.h"
#include "../serial-models.h"
#include "sparkfun.h"

#define SERLCD_HD44780		0xfe
#define SERLCD_SETTING		0x7c

/* After SERLCD_SETTING */
#define SERLCD_20_COLUMNS	0x03
#define SERLCD_16_COLUMNS	0x04
#define SERLCD_4_ROWS		0x05
#define SERLCD_2_ROWS		0x06
#define SERLCD_TOGGLE_SPLASH	0x09
#define SERLCD_SAVE_SPLASH	0x0a
#define SERLCD_BAUD		0x0b
#define SERLCD_NOTHING		0x78	/* no flipped bit makes it a size or a rate */
#define SERLCD_BACKLIGHT	0x80

/* The display is deaf while it writes its EEPROM */
#define SERLCD_EEPROM_US	12000
#define SERLCD_SPLASH_US	320000

static const unsigned int serlcd_bauds[] = { 2400, 4800, 9600, 14400, 19200, 38400, 0 };

static int serlcd_store(struct smartlcd_display *display, u8 setting)
{
	unsigned int busy_us = setting == SERLCD_SAVE_SPLASH ? SERLCD_SPLASH_US : SERLCD_EEPROM_US;

	return smartlcd_send(display, &SMARTLCD_ONCE(busy_us, SERLCD_SETTING, setting));
}

static int serlcd_configure(struct smartlcd_display *display)
{
	struct smartlcd_size size = display->size;
	int ret;

	ret = serlcd_store(display, size.columns == 20 ? SERLCD_20_COLUMNS : SERLCD_16_COLUMNS);
	if (ret)
		return ret;

	return serlcd_store(display, size.rows == 4 ? SERLCD_4_ROWS : SERLCD_2_ROWS);
}

/*
 * The first bytes must end a half-sent command without storing anything, and must
 * not show if there was none. An ASCII character that is under the cursor already
 * does both. A setting that the firmware ignores does too, but it is the second
 * choice, because noise could turn it into one that is stored.
 */
static int serlcd_resync(struct smartlcd_display *display, int code)
{
	static const u8 instructions[] = {
		SERLCD_HD44780, HD44780_FUNCTION | HD44780_2_LINES,
		SERLCD_HD44780, HD44780_LEFT_TO_RIGHT,
		SERLCD_HD44780, HD44780_HOME,
	};
	struct smartlcd_cmd cmd;

	if (code >= ' ' && code < SERLCD_BACKLIGHT)
		cmd = SMARTLCD_CMD(HD44780_CLEAR_US, code);
	else
		cmd = SMARTLCD_CMD(HD44780_CLEAR_US, SERLCD_SETTING, SERLCD_NOTHING);

	smartlcd_cmd_add(&cmd, instructions, sizeof(instructions));
	return smartlcd_send(display, &cmd);
}

/* A relative move would put the display's own wrapping out of step */
static void serlcd_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	u8 address = hd44780_address(move->x, move->y, move->columns);

	*cmd = SMARTLCD_CMD(0, SERLCD_HD44780, HD44780_DDRAM | address);
}

static void serlcd_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, SERLCD_HD44780, HD44780_CLEAR);
}

static int serlcd_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	return smartlcd_send(display, &SMARTLCD_CMD(0, SERLCD_HD44780, HD44780_MODE | mode));
}

/*
 * The firmware takes the rows for text. Starting from the first cell keeps them
 * clear of its line wrap, and an unused bit keeps a row of 8 from being a backspace.
 */
static int serlcd_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(0, SERLCD_HD44780, HD44780_DDRAM, SERLCD_HD44780,
					       HD44780_CGRAM + slot * SMARTLCD_GLYPH_ROWS);
	int i;

	for (i = 0; i < SMARTLCD_GLYPH_ROWS; i++)
		cmd.data[cmd.len++] = rows[i] | 0x20;

	return smartlcd_send(display, &cmd);
}

static int serlcd_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	return serlcd_store(display, SERLCD_BACKLIGHT + light.level);
}

static int serlcd_set_baud(struct smartlcd_display *display, unsigned int index)
{
	int ret;

	ret = serlcd_store(display, SERLCD_BAUD + index);
	if (ret)
		return ret;

	return smartlcd_bus_set_baud(display->bus, serlcd_bauds[index]);
}

static int serlcd_set_splash(struct smartlcd_display *display, int action, const u8 *codes)
{
	int ret;

	if (action != SMARTLCD_SAVE_SPLASH)
		return serlcd_store(display, SERLCD_TOGGLE_SPLASH);

	/* The firmware saves its own copy of the rows, which only printed characters change */
	ret = smartlcd_send(display, &SMARTLCD_CMD(0, SERLCD_HD44780, HD44780_DDRAM));
	if (ret)
		return ret;

	ret = smartlcd_sparkfun_print(display, codes);
	if (ret)
		return ret;

	return serlcd_store(display, SERLCD_SAVE_SPLASH);
}

const struct smartlcd_model smartlcd_serlcd = {
	.name = "serlcd",
	.link.power_up_ms = 1200,
	.link.configure = serlcd_configure,
	.link.resync = serlcd_resync,
	.layout.sizes = (const struct smartlcd_size[]){
		{ 16, 2 }, { 20, 2 }, { 16, 4 }, { 20, 4 }, { }
	},
	.layout.wrap = SMARTLCD_WRAPS_SCREEN,
	/* Neither prefix has an escape, and the byte that resets the rate lies below 0x20 */
	.paint.printable = (const struct smartlcd_range[]){
		{ 0x20, 0x7b }, { 0x7d, 0xfd }, { 0xff, 0xff }, { }
	},
	.paint.text = smartlcd_plain_text,
	.paint.move = serlcd_move,
	.paint.clear = serlcd_clear,
	.paint.set_mode = serlcd_set_mode,
	.glyphs.set = serlcd_set_glyph,
	.light.set = serlcd_set_backlight,
	.light.max = 29,
	.light.stored = true,
	.settings.bauds = serlcd_bauds,
	.settings.set_baud = serlcd_set_baud,
	.settings.reset_baud = smartlcd_sparkfun_reset_baud,
	.settings.splash_words = (const char *const []){ "save", "toggle", NULL },
	.settings.set_splash = serlcd_set_splash,
};
EXPORT_SYMBOL_GPL(smartlcd_serlcd);
