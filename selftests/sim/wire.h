/* SPDX-License-Identifier: GPL-2.0 */
/* One direction of a serial line: a queue of the bytes that are on their way */

#ifndef SIM_WIRE_H
#define SIM_WIRE_H

#include "clock.h"

#define WIRE_LEN	8192
#define NEVER_DUE	INT64_MAX

struct wire_byte {
	s64 at;		/* when its stop bit ends */
	int baud;
	u8 byte;
};

struct wire {
	struct wire_byte bytes[WIRE_LEN];
	unsigned int head, tail;
	s64 idle_at;
};

/* The byte starts at @start, or as soon after it as the line is free */
void wire_put(struct wire *wire, u8 byte, int baud, s64 start);
/* When the next byte arrives, or NEVER_DUE */
s64 wire_due(const struct wire *wire);
struct wire_byte wire_take(struct wire *wire);

#endif
