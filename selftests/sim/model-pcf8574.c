// SPDX-License-Identifier: GPL-2.0
/* The common PCF8574 backpack: RS, RW, E and the light on P0 to P3, data on P4 to P7 */

#include "display.h"

#define RS	0x01
#define RW	0x02
#define E	0x04
#define LIGHT	0x08

/* fw.command[0] is the port, fw.command[1] a high nibble, fw.columns the bus width */
static void power_on(struct display *d)
{
	d->fw.command[0] = 0xff;
	d->fw.columns = 8;
}

static void strobe(struct display *d, u8 pins)
{
	u8 byte = pins & 0xf0;

	if (d->fw.columns == 4) {
		d->fw.len = !d->fw.len;
		if (d->fw.len) {
			d->fw.command[1] = byte;
			return;
		}
		byte = d->fw.command[1] | byte >> 4;
	}

	if (pins & RS) {
		hd_data(&d->hd, byte);
		return;
	}

	hd_instruction(&d->hd, byte);
	if (byte >> 5 == 1)
		d->fw.columns = byte & 0x10 ? 8 : 4;
}

static void i2c_write(struct display *d, const u8 *bytes, int len)
{
	for (int i = 0; i < len; i++) {
		if ((d->fw.command[0] & E) && !(bytes[i] & (E | RW)))
			strobe(d, bytes[i]);
		d->fw.command[0] = bytes[i];
		d->backlight = !!(bytes[i] & LIGHT);
	}
}

/* The light's transistor holds its pin low */
static void i2c_read(struct display *d, u8 *bytes, int len)
{
	for (int i = 0; i < len; i++)
		bytes[i] = d->fw.command[0] & ~LIGHT;
}

const struct model pcf8574_model = {
	.name = "pcf8574",
	.i2c_id = "pcf8574",
	.address = 0x27,
	.max_backlight = 1,
	.power_on = power_on,
	.i2c_write = i2c_write,
	.i2c_read = i2c_read,
};
