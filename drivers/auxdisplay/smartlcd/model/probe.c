// SPDX-License-Identifier: GPL-2.0
/* Help for finding out what is on the wire, and how it is described */

#include <linux/bcd.h>
#include <linux/property.h>

#include "probe.h"

/* For the probe of an I2C display, when a message has failed with @err. It logs only once. */
int smartlcd_nothing_there(struct smartlcd_display *display, int err)
{
	u8 address = display->bus->address;
	char hint[48] = "";

	if (display->failed_probes)
		return -ENXIO;

	/* Displays are at 0x20 to 0x27 and at 0x72, and an overlay takes addr=27 as decimal */
	if ((address >= 20 && address <= 27) || address == 72)
		snprintf(hint, sizeof(hint), "; for 0x%x, write the 0x too", bin2bcd(address));
	if (address == SMARTLCD_USUAL_ADDRESS)
		strscpy(hint, "; many backpacks are at 0x3f", sizeof(hint));

	return dev_err_probe(display->dev, -ENXIO,
			     "nothing answers at 0x%02x (%pe): check the wiring, the power and the address%s\n",
			     address, ERR_PTR(err), hint);
}

/* For the probe of a display whose messages an SMBus adapter cannot carry */
int smartlcd_no_plain_i2c(struct smartlcd_display *display)
{
	return dev_err_probe(display->dev, -EOPNOTSUPP, "the adapter does only SMBus, not I2C\n");
}

/* Reads a property that is one of @words. @choice gets its index, or stays if it is absent. */
int smartlcd_read_choice(struct device *dev, const char *name, const char *const *words,
			 size_t count, int *choice)
{
	const char *word = "no word";
	char allowed[64];
	int i, len = 0;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &word);
	*choice = match_string(words, count, word);
	if (*choice >= 0)
		return 0;

	for (i = 0; i < count; i++)
		len += scnprintf(allowed + len, sizeof(allowed) - len, " %s", words[i]);

	return dev_err_probe(dev, -EINVAL, "%s is %s, but it takes%s\n", name, word, allowed);
}

/* For a resync that has had its first answer: a display may acknowledge before it listens */
void smartlcd_await_power_up(struct smartlcd_display *display)
{
	if (display->absent)
		smartlcd_bus_hold_off(display->bus, display->power_up_ms * USEC_PER_MSEC);
}
