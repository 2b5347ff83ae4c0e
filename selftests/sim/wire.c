// SPDX-License-Identifier: GPL-2.0

#include <err.h>

#include "wire.h"

void wire_put(struct wire *wire, u8 byte, int baud, s64 start)
{
	if (wire->head - wire->tail == WIRE_LEN)
		errx(1, "more than %d bytes on a wire", WIRE_LEN);

	wire->idle_at = (start > wire->idle_at ? start : wire->idle_at) + 10 * SECOND / baud;
	wire->bytes[wire->head++ % WIRE_LEN] = (struct wire_byte){ wire->idle_at, baud, byte };
}

s64 wire_due(const struct wire *wire)
{
	return wire->head == wire->tail ? NEVER_DUE : wire->bytes[wire->tail % WIRE_LEN].at;
}

struct wire_byte wire_take(struct wire *wire)
{
	return wire->bytes[wire->tail++ % WIRE_LEN];
}
