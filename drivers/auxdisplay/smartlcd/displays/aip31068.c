// SPDX-License-Identifier: GPL-2.0
/* AiP31068 modules, and the Grove and Waveshare ones that add a chip for an RGB light */

#include <linux/export.h>

#include "../model/native.h"
#include "i2c-models.h"

#define AIP_START_TIMES		3
#define AIP_START_US		5000
#define LIGHT_RESET_US		200

/* The registers of the PCA9633, and their values */
#define PCA_MODE1		0
#define PCA_AWAKE		0x00
#define PCA_MODE2		1
#define PCA_GROUP_BLINKS	0x20
#define PCA_RED			4	/* green and blue come before it */
#define PCA_OUTPUTS		8
#define PCA_ALL_DIMMED		0xff

/* Those of the SGM31323, which are the KTD2026's */
#define SGM_RESET		0x07	/* in the first register */
#define SGM_OUTPUTS		4
#define SGM_ON(color)		BIT(2 * (color))
#define SGM_RED			6	/* green and blue follow */
#define SGM_STEPS		192

/**
 * struct aip_light - the chip that drives a board's light
 * @address: where it is. Sensors live there too, so it is never guessed.
 * @reset: what the probe writes to its first register
 */
struct aip_light {
	u8 address;
	u8 reset;
};

struct aip_state {
	struct aip_light light;
	bool light_is_set_up;
};

static int aip_resync(struct smartlcd_display *display, int code)
{
	u8 function = smartlcd_hd44780_function(display);
	struct aip_state *state = display->state;
	int i, ret;

	state->light_is_set_up = false;
	ret = smartlcd_native_wake(display, function);

	/* The makers' libraries start the controller like this */
	for (i = 0; i < AIP_START_TIMES && !ret && display->absent; i++)
		ret = smartlcd_send(display,
				    &SMARTLCD_CMD(AIP_START_US, HD44780_INSTRUCTION, function));
	if (ret)
		return ret;

	return smartlcd_hd44780_straighten(display, function);
}

static int aip_write_light(struct smartlcd_display *display, u8 reg, u8 value)
{
	struct aip_state *state = display->state;
	struct smartlcd_cmd cmd = { .address = state->light.address, SMARTLCD_BYTES(reg, value) };
	int ret;

	/* The text must not wait for the light, or be lost with it */
	ret = smartlcd_flush(display, 0);
	if (ret)
		return ret;

	return smartlcd_bus_write(display->bus, &cmd);
}

static int pca_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	static const u8 set_up[][2] = {
		{ PCA_MODE1, PCA_AWAKE }, { PCA_OUTPUTS, PCA_ALL_DIMMED },
		{ PCA_MODE2, PCA_GROUP_BLINKS },
	};
	struct aip_state *state = display->state;
	int i, ret = 0;

	for (i = 0; i < ARRAY_SIZE(set_up) && !ret && !state->light_is_set_up; i++)
		ret = aip_write_light(display, set_up[i][0], set_up[i][1]);
	for (i = 0; i < ARRAY_SIZE(light.color) && !ret; i++)
		ret = aip_write_light(display, PCA_RED - i, light.color[i]);

	state->light_is_set_up = !ret;
	return ret;
}

/* A current of 0 is the lowest step, so only its output's switch makes a colour dark */
static int sgm_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	u8 outputs = 0;
	int i, ret;

	for (i = 0; i < ARRAY_SIZE(light.color); i++) {
		unsigned int steps = DIV_ROUND_UP(light.color[i] * SGM_STEPS, U8_MAX);

		if (!steps)
			continue;

		outputs |= SGM_ON(i);
		ret = aip_write_light(display, SGM_RED + i, steps - 1);
		if (ret)
			return ret;
	}

	return aip_write_light(display, SGM_OUTPUTS, outputs);
}

static void aip_release_light(void *data)
{
	struct smartlcd_display *display = data;
	struct aip_state *state = display->state;

	display->bus->ops->release(display->bus, state->light.address);
}

static int aip_probe_lcd(struct smartlcd_display *display)
{
	return smartlcd_native_probe(display, smartlcd_hd44780_function(display) | HD44780_8_BITS);
}

static int aip_probe(struct smartlcd_display *display, struct aip_light light)
{
	struct aip_state *state = display->state;
	struct smartlcd_bus *bus = display->bus;
	int ret;

	state->light = light;
	ret = aip_probe_lcd(display);
	if (ret)
		return ret;

	ret = bus->ops->reserve(bus, light.address);
	if (!ret) {
		ret = aip_write_light(display, 0, light.reset);
		if (ret)
			aip_release_light(display);
	}
	if (ret == -ENOMEM)
		return ret;
	if (ret) {
		dev_warn(display->dev, "no light chip at 0x%02x (%pe): only the text will work\n",
			 light.address, ERR_PTR(ret));
		display->has_light = false;
		return 0;
	}

	smartlcd_bus_hold_off(bus, LIGHT_RESET_US);
	return devm_add_action_or_reset(display->dev, aip_release_light, display);
}

static int grove_probe(struct smartlcd_display *display)
{
	return aip_probe(display, (struct aip_light){ 0x62, PCA_AWAKE });
}

static int grove_v5_probe(struct smartlcd_display *display)
{
	return aip_probe(display, (struct aip_light){ 0x30, SGM_RESET });
}

static int waveshare_probe(struct smartlcd_display *display)
{
	return aip_probe(display, (struct aip_light){ 0x60, PCA_AWAKE });
}

const struct smartlcd_model smartlcd_aip31068 = {
	NATIVE_OPS,
	.name = "aip31068",
	.state_size = sizeof(struct aip_state),
	.link.probe = aip_probe_lcd,
	.link.resync = aip_resync,
	.layout.sizes = smartlcd_hd44780_sizes,
};
EXPORT_SYMBOL_GPL(smartlcd_aip31068);

#define AIP_WITH_LIGHT				\
	NATIVE_OPS,				\
	.state_size = sizeof(struct aip_state),	\
	.link.resync = aip_resync,		\
	.layout.sizes = smartlcd_only_16x2,	\
	.light.max = 255,			\
	.light.has_color = true

const struct smartlcd_model smartlcd_grove_rgb = {
	AIP_WITH_LIGHT,
	.name = "grove-rgb",
	.link.probe = grove_probe,
	.light.set = pca_set_backlight,
};
EXPORT_SYMBOL_GPL(smartlcd_grove_rgb);

const struct smartlcd_model smartlcd_grove_rgb_v5 = {
	AIP_WITH_LIGHT,
	.name = "grove-rgb-v5",
	.link.probe = grove_v5_probe,
	.light.set = sgm_set_backlight,
};
EXPORT_SYMBOL_GPL(smartlcd_grove_rgb_v5);

const struct smartlcd_model smartlcd_waveshare_rgb = {
	AIP_WITH_LIGHT,
	.name = "waveshare-rgb",
	.link.probe = waveshare_probe,
	.light.set = pca_set_backlight,
};
EXPORT_SYMBOL_GPL(smartlcd_waveshare_rgb);
