// SPDX-License-Identifier: GPL-2.0
/* Moves a display to another address while it is in use */

#include <linux/delay.h>

#include "update.h"

#define ARRIVAL_TRIES	10
#define ARRIVAL_MS	20

static bool smartlcd_answers(struct smartlcd_bus *bus, u8 address)
{
	u8 byte;

	return !bus->ops->read(bus, address, &byte, 1);
}

/* This is not killable, because the driver must follow a display that has moved */
static bool smartlcd_arrives(struct smartlcd_bus *bus, u8 address)
{
	int tries;

	for (tries = 0; tries < ARRIVAL_TRIES; tries++) {
		msleep(ARRIVAL_MS);
		if (smartlcd_answers(bus, address))
			return true;
	}

	return false;
}

/*
 * Noise may have changed the address on its way. Reading cannot tell the display
 * from another chip and writing could harm one, so the user gets the last word.
 */
static void smartlcd_search(struct smartlcd_update *update, u8 wanted)
{
	struct smartlcd_bus *bus = update->display->bus;
	struct device *dev = update->display->dev;
	char found[64] = " none";
	int address, len = 0;

	if (smartlcd_arrives(bus, bus->address)) {
		dev_err(dev, "%s did not move to 0x%02x: it is still at 0x%02x\n",
			update->name, wanted, bus->address);
		return;
	}

	for (address = SMARTLCD_FIRST_ADDRESS; address <= SMARTLCD_LAST_ADDRESS; address++)
		if (!bus->ops->taken(bus, address) && smartlcd_answers(bus, address))
			len += scnprintf(found + len, sizeof(found) - len, " 0x%02x", address);

	dev_err(dev,
		"%s is neither at 0x%02x nor at 0x%02x; bind it where it is. Unclaimed addresses that answer:%s\n",
		update->name, wanted, bus->address, found);
}

static int smartlcd_send_to(struct smartlcd_update *update, u8 address)
{
	struct smartlcd_bus *bus = update->display->bus;
	struct device *dev = update->display->dev;
	int ret;

	if (smartlcd_answers(bus, address)) {
		dev_err(dev, "another chip answers at 0x%02x\n", address);
		return -EBUSY;
	}

	/* Even a write that failed may have arrived */
	ret = update->display->model->settings.set_address(update->display, address);
	if (smartlcd_arrives(bus, address)) {
		bus->address = address;
		return 0;
	}
	if (ret)
		return smartlcd_note_result(update, ret);

	smartlcd_search(update, address);
	return smartlcd_note_result(update, -EIO);
}

/* Needs smartlcd_lock() */
int smartlcd_move_address(struct smartlcd_update *update, u8 address)
{
	struct smartlcd_bus *bus = update->display->bus;
	struct device *dev = update->display->dev;
	u8 old = bus->address;
	int ret;

	ret = bus->ops->reserve(bus, address);
	if (ret == -EBUSY)
		dev_err(dev, "another device holds 0x%02x\n", address);
	if (ret)
		return ret;

	ret = smartlcd_send_to(update, address);
	bus->ops->release(bus, ret ? address : old);

	return ret;
}
