// SPDX-License-Identifier: GPL-2.0
/* SparkFun SerLCD v2.5: text, with one prefix for the HD44780 and one for the EEPROM */

#include <linux/export.h>

#include "../core.h"

#define SERLCD_HD44780		0xfe
#define SERLCD_SETTING		0x7c
#define SERLCD_RESET_BAUD	0x12

/* After SERLCD_SETTING */
#define SERLCD_20_COLUMNS	0x03
#define SERLCD_16_COLUMNS	0x04
#define SERLCD_4_ROWS		0x05
#define SERLCD_2_ROWS		0x06
#define SERLCD_TOGGLE_SPLASH	0x09
#define SERLCD_SAVE_SPLASH	0x0a
#define SERLCD_BAUD		0x0b
#define SERLCD_BACKLIGHT	0x80

/* The display is deaf while it writes its EEPROM */
#define SERLCD_EEPROM_US	12000
#define SERLCD_SPLASH_US	320000

static const unsigned int serlcd_bauds[] = { 2400, 4800, 9600, 14400, 19200, 38400, 0 };

static int serlcd_store(struct smartlcd *lcd, u8 setting)
{
	return smartlcd_send_bytes(lcd, SERLCD_EEPROM_US, SERLCD_SETTING, setting);
}

static int serlcd_configure(struct smartlcd *lcd)
{
	return serlcd_store(lcd, lcd->screen.columns == 20 ? SERLCD_20_COLUMNS :
							     SERLCD_16_COLUMNS) ?:
	       serlcd_store(lcd, lcd->screen.rows == 4 ? SERLCD_4_ROWS : SERLCD_2_ROWS);
}

/*
 * The first byte ends a half-sent command, and is printed if there is none.
 * Only NUL and ASCII are harmless after SERLCD_SETTING; the character under the
 * cursor is also invisible. Whatever it does to the HD44780 is undone next.
 */
static int serlcd_resync(struct smartlcd *lcd, int code)
{
	return smartlcd_send_bytes(lcd, HD44780_CLEAR_US,
				   code >= ' ' && code < 0x80 ? code : 0,
				   SERLCD_HD44780, HD44780_4BIT_2LINES,
				   SERLCD_HD44780, HD44780_LEFT_TO_RIGHT,
				   SERLCD_HD44780, HD44780_HOME);
}

/* Always absolute: a relative move puts the display's own wrapping out of step */
static void serlcd_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	u8 address = move->y % 2 * 0x40 + move->y / 2 * move->columns + move->x;

	*cmd = SMARTLCD_CMD(0, SERLCD_HD44780, HD44780_DDRAM | address);
}

static void serlcd_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, SERLCD_HD44780, HD44780_CLEAR);
}

static int serlcd_set_mode(struct smartlcd *lcd, u8 mode, u8 changed)
{
	return smartlcd_send_bytes(lcd, 0, SERLCD_HD44780, HD44780_MODE | mode);
}

/*
 * The rows pass for text. Starting from the first cell keeps them clear of the
 * line wrap, and an unused bit keeps a row of 8 from being a backspace.
 */
static int serlcd_set_glyph(struct smartlcd *lcd, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(0, SERLCD_HD44780, HD44780_DDRAM, SERLCD_HD44780,
					       HD44780_CGRAM + slot * SMARTLCD_GLYPH_ROWS);
	int i;

	for (i = 0; i < SMARTLCD_GLYPH_ROWS; i++)
		cmd.data[cmd.len++] = rows[i] | 0x20;

	return smartlcd_send(lcd, &cmd);
}

static int serlcd_set_backlight(struct smartlcd *lcd, unsigned int level)
{
	return serlcd_store(lcd, SERLCD_BACKLIGHT + level);
}

static int serlcd_set_baud(struct smartlcd *lcd, unsigned int index)
{
	return serlcd_store(lcd, SERLCD_BAUD + index) ?: smartlcd_bus_finish(lcd->bus) ?:
	       smartlcd_bus_set_baud(lcd->bus, serlcd_bauds[index]);
}

static int serlcd_reset_baud(struct smartlcd *lcd)
{
	return smartlcd_send_bytes(lcd, 0, SERLCD_RESET_BAUD);
}

static int serlcd_splash(struct smartlcd *lcd, unsigned int save)
{
	if (!save)
		return serlcd_store(lcd, SERLCD_TOGGLE_SPLASH);

	return smartlcd_send_bytes(lcd, SERLCD_SPLASH_US, SERLCD_SETTING, SERLCD_SAVE_SPLASH);
}

const struct smartlcd_protocol smartlcd_serlcd = {
	.model = "serlcd",
	.flags = SMARTLCD_WRAPS_ROWS | SMARTLCD_WRAPS_SCREEN | SMARTLCD_STORES_BACKLIGHT,
	.sizes = (const struct smartlcd_size[]){ { 16, 2 }, { 20, 2 }, { 16, 4 }, { 20, 4 }, { } },
	/* Neither prefix has an escape, and SERLCD_RESET_BAUD lies below 0x20 */
	.printable = (const struct smartlcd_range[]){
		{ 0x20, 0x7b }, { 0x7d, 0xfd }, { 0xff, 0xff }, { }
	},
	.bauds = serlcd_bauds,
	.max_backlight = 29,
	.power_up_ms = 1200,
	.text = smartlcd_plain_text,
	.move = serlcd_move,
	.clear = serlcd_clear,
	.configure = serlcd_configure,
	.resync = serlcd_resync,
	.set_mode = serlcd_set_mode,
	.set_glyph = serlcd_set_glyph,
	.set_backlight = serlcd_set_backlight,
	.set_baud = serlcd_set_baud,
	.reset_baud = serlcd_reset_baud,
	.splash = serlcd_splash,
};
EXPORT_SYMBOL_GPL(smartlcd_serlcd);
