// SPDX-License-Identifier: GPL-2.0
/* Moves a display to another I2C address while it is in use */

#include "../core.h"

#define ARRIVAL_TRIES	10
#define ARRIVAL_US	20000

static bool smartlcd_answers(struct smartlcd_bus *bus, u8 address)
{
	u8 byte;

	return !bus->i2c->transfer(bus, address, true, &byte, 1);
}

static bool smartlcd_arrives(struct smartlcd_bus *bus, u8 address)
{
	int tries;

	for (tries = 0; tries < ARRIVAL_TRIES; tries++)
		if (!smartlcd_bus_sleep_us(bus, ARRIVAL_US) && smartlcd_answers(bus, address))
			return true;

	return false;
}

/*
 * Noise may have changed the address on its way. Reading cannot tell the display
 * from another chip and writing could harm one, so the user gets the last word.
 */
static void smartlcd_search(struct smartlcd *lcd, u8 wanted)
{
	struct smartlcd_bus *bus = lcd->bus;
	char found[64] = " none";
	int address, len = 0;

	if (smartlcd_arrives(bus, bus->address)) {
		dev_err(lcd->dev, "%s did not move to 0x%02x: it is still at 0x%02x\n", lcd->name,
			wanted, bus->address);
		return;
	}

	for (address = SMARTLCD_FIRST_ADDRESS; address <= SMARTLCD_LAST_ADDRESS; address++)
		if (!bus->i2c->taken(bus, address) && smartlcd_answers(bus, address))
			len += scnprintf(found + len, sizeof(found) - len, " 0x%02x", address);

	dev_err(lcd->dev,
		"%s is neither at 0x%02x nor at 0x%02x; bind it where it is. Unclaimed addresses that answer:%s\n",
		lcd->name, wanted, bus->address, found);
}

static int smartlcd_move(struct smartlcd *lcd, u8 address)
{
	struct smartlcd_bus *bus = lcd->bus;
	int ret;

	if (smartlcd_answers(bus, address)) {
		dev_err(lcd->dev, "another chip answers at 0x%02x\n", address);
		return -EBUSY;
	}

	/* Even a write that failed may have arrived */
	ret = lcd->protocol->set_address(lcd, address);
	if (!smartlcd_arrives(bus, address)) {
		if (!ret)
			smartlcd_search(lcd, address);
		return smartlcd_refresh_check(lcd, ret ?: -EIO);
	}

	bus->address = address;
	return 0;
}

/* Needs the glass_lock */
int smartlcd_move_address(struct smartlcd *lcd, u8 address)
{
	struct smartlcd_bus *bus = lcd->bus;
	u8 old = bus->address;
	int ret;

	ret = bus->i2c->reserve(bus, address);
	if (ret == -EBUSY)
		dev_err(lcd->dev, "another device holds 0x%02x\n", address);
	if (ret)
		return ret;

	ret = smartlcd_io(lcd, smartlcd_move(lcd, address));
	bus->i2c->release(bus, ret ? address : old);

	return ret;
}
