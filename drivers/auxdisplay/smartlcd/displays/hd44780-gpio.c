// SPDX-License-Identifier: GPL-2.0
/* An HD44780 wired straight to GPIOs. It is never read, since it may run on 5 V. */

#include <linux/export.h>
#include <linux/gpio/consumer.h>

#include "../model/expander.h"
#include "../model/probe.h"
#include "hd44780-gpio.h"

static const struct smartlcd_pins wired_pins = {
	.rs = BIT(WIRED_RS), .enable = BIT(WIRED_ENABLE), .light = BIT(WIRED_LIGHT),
	.data = { BIT(WIRED_D4), BIT(WIRED_D5), BIT(WIRED_D6), BIT(WIRED_D7) },
};

static int wired_probe(struct smartlcd_display *display)
{
	struct smartlcd_expander *expander = display->state;
	int ret;

	ret = devm_smartlcd_expander_init(display, &wired_pins, EXPANDER_SLOW_CLEAR_US);
	if (ret)
		return ret;

	/* The driver sleeps while the controller works, rather than keep the pins busy */
	display->stream->gap_us = HD44780_WRITE_US;
	display->has_light = expander->ws0010 || gpiod_count(display->dev, "backlight") > 0;
	return 0;
}

static int wired_resync(struct smartlcd_display *display, int code)
{
	smartlcd_await_power_up(display);
	return smartlcd_expander_restart(display);
}

static int wired_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	return smartlcd_expander_light(display, light.level, light.level);
}

const struct smartlcd_model smartlcd_hd44780_gpio = {
	EXPANDER_OPS,
	.name = "hd44780-gpio",
	.state_size = sizeof(struct smartlcd_expander),
	.link.probe = wired_probe,
	.link.resync = wired_resync,
	.layout.sizes = smartlcd_hd44780_sizes,
	.light.set = wired_set_backlight,
	.light.max = 1,
};
EXPORT_SYMBOL_GPL(smartlcd_hd44780_gpio);
