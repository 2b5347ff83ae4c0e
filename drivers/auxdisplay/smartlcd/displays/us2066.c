// SPDX-License-Identifier: GPL-2.0
/* Character OLEDs with a US2066 or an SSD1311, whose brightness serves as the backlight */

#include <linux/export.h>
#include <linux/property.h>

#include "../model/native.h"
#include "i2c-models.h"

/* There are three sets of instructions. The OLED set is entered from the extended one. */
#define US_BASIC_SET		0x28
#define US_EXTENDED_SET		0x2a
#define US_ENTER_OLED_SET	0x79
#define US_LEAVE_OLED_SET	0x78

/* In the extended set. The parameters of the first two go as data. */
#define US_REGULATOR		0x71
#define US_REGULATOR_ON		0x5c	/* at 3.3 V a pin overrules this */
#define US_ROM			0x72
#define US_ROM_C		0x08
#define US_UPRIGHT		0x06
#define US_FOUR_LINES		0x09

/* In the OLED set, each with a parameter */
#define US_FADE			0x23
#define US_BRIGHTNESS		0x81
#define US_CLOCK		0xd5
#define US_PHASES		0xd9
#define US_SEGMENTS		0xda
#define US_ALTERNATE		0x10	/* for US_SEGMENTS */
#define US_COMMON_LEVEL		0xdb
#define US_REFERENCE		0xdc

/* Modules of two rows run in four-line mode too */
#define US_ROW_STRIDE		0x20

/**
 * struct us_state - one display
 * @segments: how its segments are wired
 * @mode: the SMARTLCD_MODE_* that the user wants
 * @lit: its brightness is above 0. Even at 0 it glows, so it is switched off then.
 */
struct us_state {
	u8 segments;
	u8 mode;
	bool lit;
};

#define US_CMD(...)	SMARTLCD_CMD(0, HD44780_INSTRUCTION, __VA_ARGS__)

static int us_resync(struct smartlcd_display *display, int code)
{
	struct us_state *state = display->state;
	const struct smartlcd_cmd cmds[] = {
		US_CMD(US_EXTENDED_SET, US_FOUR_LINES, US_UPRIGHT, US_REGULATOR),
		SMARTLCD_CMD(0, HD44780_DATA, US_REGULATOR_ON),
		US_CMD(US_ROM),
		SMARTLCD_CMD(0, HD44780_DATA, US_ROM_C),
		US_CMD(US_ENTER_OLED_SET, US_CLOCK, 0x70, US_SEGMENTS, state->segments,
		       US_REFERENCE, 0x00, US_PHASES, 0xf1, US_COMMON_LEVEL, 0x40, US_FADE, 0x00,
		       US_LEAVE_OLED_SET),
	};
	int ret;

	/* The first may be taken for a parameter. In the other sets, both do no harm. */
	ret = smartlcd_native_wake(display, US_LEAVE_OLED_SET);
	if (ret)
		return ret;

	ret = smartlcd_hd44780_instruct(display, US_LEAVE_OLED_SET);
	if (ret)
		return ret;

	ret = smartlcd_send_all(display, cmds, ARRAY_SIZE(cmds));
	if (ret)
		return ret;

	return smartlcd_hd44780_straighten(display, US_BASIC_SET);
}

static void us_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	*cmd = US_CMD(HD44780_DDRAM | (move->y * US_ROW_STRIDE + move->x));
}

static int us_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	struct us_state *state = display->state;

	state->mode = mode;
	if (!state->lit)
		mode &= ~SMARTLCD_MODE_DISPLAY;

	return smartlcd_hd44780_instruct(display, HD44780_MODE | mode);
}

static int us_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	struct us_state *state = display->state;
	int ret;

	state->lit = light.level;
	ret = smartlcd_send(display, &US_CMD(US_EXTENDED_SET, US_ENTER_OLED_SET, US_BRIGHTNESS,
					     light.level, US_LEAVE_OLED_SET, US_BASIC_SET));
	if (ret)
		return ret;

	return us_set_mode(display, state->mode, 0);
}

static int us_probe(struct smartlcd_display *display)
{
	struct us_state *state = display->state;

	if (!device_property_read_bool(display->dev, "wisechip,sequential-segments"))
		state->segments = US_ALTERNATE;

	return smartlcd_native_probe(display, US_LEAVE_OLED_SET);
}

const struct smartlcd_model smartlcd_us2066 = {
	.name = "us2066",
	.state_size = sizeof(struct us_state),
	.link.power_up_ms = HD44780_POWER_UP_MS,
	.link.probe = us_probe,
	.link.send = smartlcd_native_send,
	.link.resync = us_resync,
	.layout.sizes = (const struct smartlcd_size[]){ { 16, 2 }, { 20, 2 }, { 20, 4 }, { } },
	.paint.printable = smartlcd_hd44780_codes,
	/* Its ROM C has the same characters at the codes that are known */
	.paint.rom = SMARTLCD_ROM_ST7032,
	.paint.cost = smartlcd_native_cost,
	.paint.text = smartlcd_hd44780_text,
	.paint.move = us_move,
	.paint.clear = smartlcd_hd44780_clear,
	.paint.set_mode = us_set_mode,
	.glyphs.set = smartlcd_hd44780_set_glyph,
	.light.set = us_set_backlight,
	.light.max = 255,
};
EXPORT_SYMBOL_GPL(smartlcd_us2066);
