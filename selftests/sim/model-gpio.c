// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 wired to a GPIO chip, as gpio.h says. A line that is an input floats as on a
 * Raspberry Pi, where that of E is pulled up, or as the controller pulls it.
 */

#include "pins.h"

enum { LIGHT = 4, RW = 5, RS = 7, E = 8, D4 = 25, D5 = 24, D6 = 23, D7 = 18 };

#define LINE(lines, n)	((lines) >> (n) & 1)

/* The least times at 3.3 V, in nanoseconds */
#define E_HIGH		450
#define E_CYCLE		1000
#define SET_UP_RS	60
#define SET_UP_DATA	195

static struct pin_levels levels_on(const struct display *d)
{
	unsigned int lines = d->lines.levels | ~d->lines.outputs;

	return (struct pin_levels){
		.rs = LINE(lines, RS), .rw = d->board.rw_wired && LINE(lines, RW),
		.e = LINE(lines, E),
		.data = LINE(lines, D4) | LINE(lines, D5) << 1 | LINE(lines, D6) << 2 |
			LINE(lines, D7) << 3,
		.data_driven = LINE(d->lines.outputs, D4),
	};
}

static void show_light(struct display *d)
{
	bool lit = LINE(d->lines.levels, LIGHT);

	set_light(d, lit, lit, lit);
}

static void power_on(struct display *d)
{
	show_light(d);
	pins_power_on(d, levels_on(d));
}

static void check_edge(struct display *d, bool rises)
{
	const struct lines *lines = &d->lines;

	if (d->board.rw_wired && !LINE(lines->outputs, RW))
		violate(d, "E moved while R/W was left open");
	if (rises && (d->now - lines->rose_at < E_CYCLE || d->now - lines->rs_at < SET_UP_RS))
		violate(d, "E rose too soon");
	if (!rises && (d->now - lines->rose_at < (d->board.least_pulse ?: E_HIGH) ||
		       d->now - lines->data_at < SET_UP_DATA))
		violate(d, "E fell too soon");
}

static void gpio_lines(struct display *d)
{
	struct pin_levels old = d->pins.levels, new = levels_on(d);
	bool has_e = LINE(d->lines.outputs, E);

	/* What the pins do once they are let go, the next host has to put right */
	d->upset |= !has_e || !LINE(d->lines.outputs, RS) || !LINE(d->lines.outputs, D7);
	if (old.e != new.e && has_e)
		check_edge(d, new.e);

	if (!old.e && new.e)
		d->lines.rose_at = d->now;
	if (old.rs != new.rs)
		d->lines.rs_at = d->now;
	if (old.data != new.data)
		d->lines.data_at = d->now;

	d->bytes_in += (old.e != new.e) + (old.rs != new.rs);
	show_light(d);
	pins_set(d, new, false);
}

/* What the other models count as a byte is here a change of E or of RS */
const struct model hd44780_gpio_model = {
	.name = "hd44780-gpio",
	.compatible = "hit,hd44780-gpio",
	.sizes = BARE_SIZES,
	.usual_sizes = "20x4",
	.attributes = "",
	.costs = { PINS_COSTS, .clear = 4 + 2 },
	.pace = { PINS_PACE },
	.max_backlight = 1,
	.bare = true,
	.power_on = power_on,
	.gpio_lines = gpio_lines,
};

ADD_MODEL(hd44780_gpio_model)
