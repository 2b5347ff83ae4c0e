// SPDX-License-Identifier: GPL-2.0

#include "control.h"

#define ONE_BYTE_FOLLOWS	0x80
#define RS			0x40

enum payload control_byte(struct display *d, u8 byte, int index)
{
	if (!index || d->fw.control_next) {
		if (byte & ~(ONE_BYTE_FOLLOWS | RS))
			violate(d, "0x%02x is no control byte", byte);
		d->fw.control = byte;
		d->fw.control_next = false;
		return NO_PAYLOAD;
	}

	d->fw.control_next = d->fw.control & ONE_BYTE_FOLLOWS;
	if (d->now < d->busy_until) {
		violate(d, "0x%02x came %lld us before the controller was idle", byte,
			(d->busy_until - d->now) / US);
		return NO_PAYLOAD;
	}

	return d->fw.control & RS ? DATA : INSTRUCTION;
}

void control_read(struct display *d, u8 *bytes, int len)
{
	violate(d, "a read, which can lock the bus until power-off");
}
