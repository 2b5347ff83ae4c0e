/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An HD44780 or a WS0010 at its pins, with only D4 to D7 wired, as behind an expander.
 *
 * An expander changes all its pins at once, so a set-up or hold time is kept only
 * if the pin and E change in different bytes. A host that cannot know the
 * controller's state cannot keep the rules either. So a breach is no violation
 * from power-up, a probe or a fault until the host has started the controller
 * again. It has its effect all the same.
 */

#ifndef SIM_PINS_H
#define SIM_PINS_H

#include "display.h"

/*
 * A message has 60 bytes after its address, and its head is that and any register.
 * An instruction has a byte for RS on either side, and a clear ends its message.
 */
#define PINS_COSTS	.character = 4, .move = 4 + 2, .begin = pins_begin_cost

/* The controller's times grow as its oscillator slows */
#define NOMINAL_KHZ	270
#define SLOWEST_KHZ	190
#define SLOWEST(us)	((us) * NOMINAL_KHZ / SLOWEST_KHZ)
#define PINS_PACE \
	SLOWEST(RAM_ACCESS_US), SLOWEST(INSTRUCTION_US), SLOWEST(HOME_US), .late_bytes = 3

/* Call this when the controller has been reset, with the levels that it finds */
void pins_power_on(struct display *d, struct pin_levels levels);
/* @probing: these levels are one of those by which a host tells boards apart */
void pins_set(struct display *d, struct pin_levels levels, bool probing);
/* What the controller puts on D4 to D7; all ones if it leaves them alone */
u8 pins_output(const struct display *d);
/* Noise on E, which the controller takes for one more nibble */
void pins_glitch(struct display *d);
/* The byte that raises RS before the first character, if it is low */
int pins_begin_cost(const struct display *d);

#endif
