// SPDX-License-Identifier: GPL-2.0
/* A SmartLCD and a PCF8574 backpack are both at 0x27, so owners mistake one for the other */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "../model/probe.h"
#include "echo.h"
#include "hobbycomponents/hc.h"
#include "i2c-models.h"
#include "identify.h"

#define POLL_US		10000

/* Either model is NULL in a kernel that leaves it out */
#define PCF8574		PTR_IF(IS_ENABLED(CONFIG_SMARTLCD_PCF8574), &smartlcd_pcf8574)
#define SMARTLCD	PTR_IF(IS_ENABLED(CONFIG_SMARTLCD_HOBBYCOMPONENTS), &smartlcd_hc_i2c)

/*
 * A SmartLCD is silent while it starts, and must not be sent anything while it is
 * busy. A pin of a PCF8574 can look like the busy bit for ever, so that wait is short.
 */
static int smartlcd_await_answer(struct smartlcd_bus *bus, unsigned int silent_ms)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), silent_ms);
	bool answered = false;
	u8 status;
	int ret;

	for (;;) {
		bool late = !ktime_before(ktime_get(), deadline);

		ret = smartlcd_bus_read(bus, &status, 1);
		if (ret ? ret != -ENXIO : !(status & HC_STATUS_BUSY))
			return ret;

		if (!ret && !answered) {
			deadline = ktime_add_ms(ktime_get(), HC_BUSY_MS);
			answered = true;
		} else if (late) {
			return ret;
		}
		smartlcd_bus_hold_off(bus, POLL_US);
	}
}

/* Sends a command of one byte, and gives -ENODEV unless the status is then @expected */
static int smartlcd_expect(struct smartlcd_display *display, u8 byte, u8 expected)
{
	u8 status;
	int ret;

	ret = smartlcd_bus_write(display->bus, &SMARTLCD_CMD(POLL_US, byte));
	if (!ret)
		ret = smartlcd_bus_read(display->bus, &status, 1);
	if (ret)
		return ret;

	return (status & (HC_STATUS_BUSY | HC_STATUS_ERROR)) == expected ? 0 : -ENODEV;
}

/*
 * A SmartLCD sets its error bit for a byte that is no command, and clears it on request.
 * To a chip with registers, either byte only points at one that it does not have.
 */
static int smartlcd_expect_smartlcd(struct smartlcd_display *display)
{
	int ret;

	ret = smartlcd_expect(display, HC_NO_COMMAND, HC_STATUS_ERROR);
	if (ret)
		return ret;

	return smartlcd_expect(display, HC_CLEAR_ERROR, 0);
}

/**
 * smartlcd_identify() - find out which of the two a display is, and set its model to that
 * @display: a display on I2C; one that is named as any other model is left alone
 *
 * Return: 0, or a negative errno whose cause has been logged.
 */
int smartlcd_identify(struct smartlcd_display *display)
{
	bool named_pcf8574 = display->model == PCF8574;
	const char *found = named_pcf8574 ? "SmartLCD" : "PCF8574 backpack";
	const struct smartlcd_model *other = named_pcf8574 ? SMARTLCD : PCF8574;
	bool is_smartlcd;
	int ret;

	if (!named_pcf8574 && display->model != SMARTLCD)
		return 0;

	/* The user has said both what it is, and that it cannot be asked */
	if (named_pcf8574 && device_property_read_bool(display->dev, "write-only"))
		return 0;

	ret = smartlcd_await_answer(display->bus, display->failed_probes ? 0 : HC_POWER_UP_MS);
	if (!ret)
		ret = smartlcd_is_pcf8574(display);
	if (ret < 0)
		return smartlcd_nothing_there(display, ret);
	if (ret == named_pcf8574)
		return 0;

	is_smartlcd = named_pcf8574 && !SMARTLCD_ASK_TWICE(smartlcd_expect_smartlcd(display));
	if (named_pcf8574 && (!is_smartlcd || display->bus->address != SMARTLCD_USUAL_ADDRESS))
		return dev_err_probe(display->dev, -ENODEV,
				     "the chip at 0x%02x is no PCF8574: try %s\n",
				     display->bus->address,
				     is_smartlcd ? "smartlcd" : "adafruit-backpack");

	if (!other)
		return dev_err_probe(display->dev, -ENODEV,
				     "this is a %s, which this kernel has no support for\n", found);

	display->model = other;
	dev_info(display->dev, "this is a %s, and is driven as %s\n", found, other->name);
	return 0;
}
EXPORT_SYMBOL_GPL(smartlcd_identify);
