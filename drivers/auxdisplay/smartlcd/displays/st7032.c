// SPDX-License-Identifier: GPL-2.0
/* ST7032 modules, which make their own contrast voltage and stay blank until told how */

#include <linux/export.h>
#include <linux/property.h>

#include "../model/native.h"
#include "i2c-models.h"

#define ST_FUNCTION		(HD44780_FUNCTION | HD44780_8_BITS | HD44780_2_LINES)
#define ST_EXTENDED		BIT(0)	/* with ST_FUNCTION */

/* The extended instructions, which take the place of those for glyphs */
#define ST_BIAS			0x14
#define ST_POWER		0x50	/* with the contrast's high two bits */
#define ST_BOOSTER		BIT(2)	/* with ST_POWER */
#define ST_FOLLOWER		0x6c
#define ST_CONTRAST		0x70	/* with the contrast's low four bits */

#define ST_SETTLE_US		200000
/* The chip has 64 steps of contrast where sysfs has 256 */
#define ST_CONTRAST_STEP	4
#define ST_CONTRAST_AT_3V3	140
#define ST_CONTRAST_AT_5V	76

struct st_state {
	unsigned int contrast;
	bool at_5v;
};

/* Sets up the voltages, and then gives them @settle_us */
static int st_send_voltages(struct smartlcd_display *display, unsigned int settle_us)
{
	struct st_state *state = display->state;
	u8 step = state->contrast / ST_CONTRAST_STEP;
	const u8 instructions[] = {
		ST_FUNCTION | ST_EXTENDED,
		ST_BIAS,
		ST_CONTRAST | (step & 0x0f),
		ST_POWER | (state->at_5v ? 0 : ST_BOOSTER) | step >> 4,
		ST_FOLLOWER,
	};
	int i, ret = 0;

	for (i = 0; i < ARRAY_SIZE(instructions) && !ret; i++)
		ret = smartlcd_hd44780_instruct(display, instructions[i]);
	if (!ret)
		ret = smartlcd_flush(display, settle_us);
	if (ret)
		return ret;

	return smartlcd_hd44780_instruct(display, ST_FUNCTION);
}

/* A repaint cannot tell that the power was off, and must not hold up the text for nothing */
static int st_resync(struct smartlcd_display *display, int code)
{
	int ret;

	ret = smartlcd_native_wake(display, ST_FUNCTION);
	if (!ret)
		ret = st_send_voltages(display, display->absent ? ST_SETTLE_US : 0);
	if (ret)
		return ret;

	return smartlcd_hd44780_straighten(display, ST_FUNCTION);
}

static int st_set_contrast(struct smartlcd_display *display, unsigned int contrast)
{
	struct st_state *state = display->state;

	state->contrast = contrast;
	return st_send_voltages(display, 0);
}

static int st_probe(struct smartlcd_display *display)
{
	struct st_state *state = display->state;

	state->at_5v = device_property_read_bool(display->dev, "sitronix,5v-supply");
	state->contrast = state->at_5v ? ST_CONTRAST_AT_5V : ST_CONTRAST_AT_3V3;
	display->first_contrast = state->contrast;

	return smartlcd_native_probe(display, ST_FUNCTION);
}

const struct smartlcd_model smartlcd_st7032 = {
	NATIVE_OPS,
	.name = "st7032",
	.state_size = sizeof(struct st_state),
	.link.probe = st_probe,
	.link.resync = st_resync,
	.layout.sizes = (const struct smartlcd_size[]){ { 8, 2 }, { 16, 2 }, { } },
	.paint.rom = SMARTLCD_ROM_ST7032,
	/* Some modules have only six slots */
	.glyphs.unlent_slots = BIT(6) | BIT(7),
	.settings.set_contrast = st_set_contrast,
	.settings.contrast_is_lost = true,
};
EXPORT_SYMBOL_GPL(smartlcd_st7032);
