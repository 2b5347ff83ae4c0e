// SPDX-License-Identifier: GPL-2.0
/* The common backpack: an HD44780 on a PCF8574, whose pins can also be read */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/property.h>

#include "../../model/probe.h"
#include "../echo.h"
#include "../i2c-models.h"
#include "pcf8574.h"

/*
 * Its nibbles differ, so a controller in 8-bit mode or out of step cannot give it
 * back. On most sizes it lies off the glass.
 */
#define PCF_TEST_ADDRESS	0x25
/* This takes each data pin both high and low */
#define PCF_TEST_CODE		0x5a
#define PCF_BUSY		BIT(7)
/* What a status reads as where R/W is grounded */
#define PCF_NO_STATUS		0xff
#define PCF_START_TRIES		3
/* With so many misreads among the last sixteen read-backs, reading is given up */
#define PCF_MISREADS		5

/* Returns 1 if the controller gives back the address that it is given, and 0 if not */
static int pcf_in_step(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	int ret;

	ret = smartlcd_hd44780_instruct(display, HD44780_DDRAM | PCF_TEST_ADDRESS);
	if (!ret)
		ret = smartlcd_expander_read(display, false);
	if (ret < 0)
		return ret;

	state->status = ret;
	return ret == PCF_TEST_ADDRESS;
}

/* Returns 1 if the controller holds @code at @address, and 0 if not */
static int pcf_holds(struct smartlcd_display *display, u8 address, u8 code)
{
	int ret;

	ret = smartlcd_hd44780_instruct(display, HD44780_DDRAM | address);
	if (!ret)
		ret = smartlcd_expander_read(display, true);

	return ret < 0 ? ret : ret == code;
}

/* Starts the controller. Returns 1 if it then reads back right, and 0 if not. */
static int pcf_start_once(struct smartlcd_display *display)
{
	int ret;

	smartlcd_bus_hold_off(display->bus, HD44780_POWER_UP_MS * USEC_PER_MSEC);
	ret = smartlcd_expander_restart(display);
	if (!ret)
		ret = pcf_in_step(display);
	if (ret <= 0)
		return ret;

	ret = smartlcd_send(display, &SMARTLCD_CMD(0, HD44780_DATA, PCF_TEST_CODE));
	if (ret)
		return ret;

	return pcf_holds(display, PCF_TEST_ADDRESS, PCF_TEST_CODE);
}

/* Starts the controller until it reads back right. Returns how often it did not. */
static int pcf_start(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	int wrong, ret = 0;

	for (wrong = 0; wrong < PCF_START_TRIES; wrong++) {
		ret = pcf_start_once(display);
		if (ret)
			break;
	}
	if (ret >= 0)
		ret = smartlcd_flush(display, 0);
	if (ret)
		return ret;

	state->function = smartlcd_hd44780_function(display);
	return wrong;
}

/* The end of a line in the log about an LCD that reads back wrong */
static const char *pcf_advice(const struct pcf_state *state)
{
	if (state->status != PCF_NO_STATUS && (state->status & PCF_BUSY))
		return "; its busy flag is stuck, which is usually a bad solder joint";

	return "; if the text is wrong too, check the wiring and pin_map";
}

/* A message may have been cut anywhere, so this pin may clock in the end of a clear */
static int pcf_lower_enable(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	int ret;

	state->expander.port &= ~state->pins.enable;
	ret = smartlcd_stream_add(display, &state->expander.port, 1);
	if (ret)
		return ret;

	return smartlcd_flush(display, EXPANDER_SLOW_CLEAR_US);
}

/* The transistor of a light that is on when high pulls that pin down. The pin must be high. */
static void pcf_find_polarity(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	u8 levels;

	/* Unread, it is taken to be as on most boards, where only pin 7 lights when low */
	if (state->reads == PCF_READS_NOTHING || smartlcd_bus_read(display->bus, &levels, 1))
		levels = BIT(7);

	state->lit_when_high = !(levels & state->pins.light);
}

/* Starts the LCD on a new wiring, and finds out whether it can be read there */
static int pcf_try_wiring(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	const char *advice = "";
	int ret;

	if (state->write_only)
		state->reads = PCF_READS_NOTHING;
	else if (state->pins.rw && !state->expander.ws0010)
		state->reads = PCF_READS_LCD;
	else
		state->reads = PCF_READS_EXPANDER;
	state->misreads = 0;
	state->expander.clear_us = EXPANDER_SLOW_CLEAR_US;
	state->expander.port = state->pins.light;

	ret = pcf_lower_enable(display);
	if (ret)
		return ret;
	if (!state->polarity_given)
		pcf_find_polarity(display);

	ret = state->reads == PCF_READS_LCD ? pcf_start(display) : 0;
	if (ret < 0)
		return ret;

	if (ret == PCF_START_TRIES && state->status == PCF_NO_STATUS) {
		state->reads = PCF_READS_EXPANDER;
	} else if (ret == PCF_START_TRIES) {
		state->reads = PCF_READS_NOTHING;
		advice = pcf_advice(state);
	} else if (state->reads == PCF_READS_LCD) {
		state->expander.clear_us = HD44780_CLEAR_US;
	}

	state->wiring_tried = true;
	dev_info(display->dev, "PCF8574 with pin map %s%s, light on when %s%s\n",
		 state->pin_map, state->reads == PCF_READS_LCD ? "" : ", write-only",
		 smartlcd_polarities[state->lit_when_high], advice);
	return 0;
}

/* The map stays empty if no property gives it */
static int pcf_read_wiring(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	const char *map = "no word";
	int polarity = -1, ret;

	ret = smartlcd_read_choice(display->dev, "backlight-polarity", smartlcd_polarities,
				   ARRAY_SIZE(smartlcd_polarities), &polarity);
	if (ret)
		return ret;

	state->write_only = device_property_read_bool(display->dev, "write-only");
	state->polarity_given = polarity >= 0;
	state->lit_when_high = polarity > 0;
	if (!device_property_present(display->dev, "pin-map"))
		return 0;

	device_property_read_string(display->dev, "pin-map", &map);
	if (smartlcd_parse_pin_map(map, &state->pins))
		return dev_err_probe(display->dev, -EINVAL,
				     "pin-map is %s, but it takes " PCF_MAP_CHOICES "\n", map);

	strscpy(state->pin_map, map, sizeof(state->pin_map));
	return 0;
}

static int pcf_probe(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	char *map = state->pin_map;
	int ret;

	ret = devm_smartlcd_expander_init(display, &state->pins, EXPANDER_SLOW_CLEAR_US);
	if (!ret)
		ret = pcf_read_wiring(display);
	if (ret)
		return ret;

	smartlcd_await_power_up(display);
	if (!*map) {
		ret = state->write_only ? 'a' : smartlcd_find_pin_map(display);
		if (ret < 0)
			return smartlcd_nothing_there(display, ret);

		*map = ret;
		smartlcd_parse_pin_map(map, &state->pins);
	}

	ret = pcf_try_wiring(display);
	if (ret)
		return smartlcd_nothing_there(display, ret);

	/* Unless it has been read back, the LCD may still be powering up */
	display->absent = state->reads == PCF_READS_NOTHING;
	return 0;
}

/* One cause of a wrong answer is an LCD that needs longer for a clear */
static void pcf_went_wrong(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;

	atomic_inc(&display->bus->faults);
	state->function = 0;
	state->expander.clear_us = EXPANDER_SLOW_CLEAR_US;
}

static int pcf_resync_by_reading(struct smartlcd_display *display)
{
	struct pcf_state *state = display->state;
	int ret;

	/* A restart can flicker, so a controller that is in step is spared it */
	if (state->function == smartlcd_hd44780_function(display)) {
		ret = pcf_in_step(display);
		if (ret < 0)
			return ret;
		if (ret)
			return smartlcd_hd44780_straighten(display, state->function);

		pcf_went_wrong(display);
	}

	ret = pcf_start(display);
	if (ret < 0)
		return ret;

	state->misreads = (state->misreads << 1) + !!ret;
	if (hweight16(state->misreads) >= PCF_MISREADS) {
		state->reads = PCF_READS_NOTHING;
		dev_warn(display->dev, "the LCD keeps reading back wrong, and is now write-only%s\n",
			 pcf_advice(state));
	}

	return 0;
}

static int pcf_resync(struct smartlcd_display *display, int code)
{
	struct pcf_state *state = display->state;
	int ret;

	/* What answers after a pause may be another display, which takes our bytes as commands */
	if (display->absent && state->reads != PCF_READS_NOTHING) {
		ret = smartlcd_is_pcf8574(display);
		if (ret <= 0)
			return ret ? ret : -ENODEV;

		state->function = 0;
	}

	ret = state->wiring_tried ? pcf_lower_enable(display) : pcf_try_wiring(display);
	if (ret)
		return ret;
	if (state->reads == PCF_READS_LCD)
		return pcf_resync_by_reading(display);

	smartlcd_await_power_up(display);
	return smartlcd_expander_restart(display);
}

static int pcf_read_back(struct smartlcd_display *display, unsigned int x, unsigned int y, u8 code)
{
	struct pcf_state *state = display->state;
	int ret;

	if (state->reads != PCF_READS_LCD)
		return 1;

	/* After a power dip, the nibbles of an update can restore 4-bit mode by chance */
	ret = pcf_in_step(display);
	if (ret > 0) {
		ret = smartlcd_hd44780_instruct(display, state->function);
		if (!ret)
			ret = pcf_holds(display, hd44780_address(x, y, 0), code);
	}

	if (ret > 0)
		state->misreads <<= 1;
	else if (!ret)
		pcf_went_wrong(display);

	return ret;
}

static int pcf_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	struct pcf_state *state = display->state;

	return smartlcd_expander_light(display, light.level, !!light.level == state->lit_when_high);
}

const struct smartlcd_model smartlcd_pcf8574 = {
	EXPANDER_OPS,
	.name = "pcf8574-lcd",
	.state_size = sizeof(struct pcf_state),
	.link.probe = pcf_probe,
	.link.resync = pcf_resync,
	.link.read_back = pcf_read_back,
	.layout.sizes = smartlcd_hd44780_sizes,
	.light.set = pcf_set_backlight,
	.light.max = 1,
	.attributes = smartlcd_pcf8574_attributes,
};
EXPORT_SYMBOL_GPL(smartlcd_pcf8574);
