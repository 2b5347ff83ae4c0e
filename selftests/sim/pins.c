// SPDX-License-Identifier: GPL-2.0

#include "pins.h"

#define POWER_UP	(40 * MS)
#define WS0010_POWER_UP	(500 * MS)
#define WS0010_CLEAR	(6200 * US)
#define WS0010_SUPPLY	(10 * MS)
#define FIRST_WAIT	(4100 * US)
#define LATER_WAIT	(100 * US)

/* D0 to D3 are not wired, and the controller pulls them up */
#define UNWIRED		0x0f
#define BUSY_FLAG	0x80

static bool host_knows_state(const struct display *d)
{
	return !d->pins.unstarted && !d->upset;
}

static void breach(struct display *d, const char *rule, bool probing)
{
	if (probing)
		d->pins.unstarted = true;
	if (host_knows_state(d))
		violate(d, "%s", rule);
}

static void keep_busy(struct display *d, int nominal_us)
{
	d->busy_until = d->now + nominal_us * US * NOMINAL_KHZ /
				 (d->board.oscillator_khz ?: SLOWEST_KHZ);
}

void pins_power_on(struct display *d, struct pin_levels levels)
{
	d->pins = (struct pins){ .levels = levels, .unstarted = true };
	d->busy_until = d->powered_at + POWER_UP;
	d->hd.undriven = d->board.ws0010;
}

static void started(struct display *d)
{
	d->restarts++;
	d->pins.unstarted = false;
	d->upset = false;
}

/* The controller has gone from 8 bits to 4. Nibbles 3, 3, 3 and 2 do that from any state. */
static void note_start(struct display *d)
{
	const s64 *at = d->pins.strobed_at;

	/* The first may have come during power-up */
	if ((d->pins.history & 0xfff) != 0x332)
		return;

	if (((d->pins.history & 0xffff) == 0x3332 && at[2] - at[3] < FIRST_WAIT) ||
	    at[1] - at[2] < LATER_WAIT || at[0] - at[1] < LATER_WAIT)
		violate(d, "too short a wait between the nibbles that start the controller");

	started(d);
}

/* Once it is in 4-bit mode, nothing but five zeros takes a WS0010 out of that */
static void ws0010_execute(struct display *d, bool rs, u8 byte)
{
	struct pins *p = &d->pins;
	bool may_set_function = p->may_set_function, was_undriven = d->hd.undriven;

	/* The datasheet gives both lengths of a line, and this one loses text that runs on */
	d->hd.long_lines = true;
	p->may_set_function = false;
	if (rs) {
		hd_data(&d->hd, byte);
	} else if (!p->four_bit) {
		p->four_bit = byte >> 4 == 2;
		p->may_set_function = p->four_bit;
		if (p->four_bit && (p->history & 0xffffff) == 2)
			started(d);
	} else if ((byte & 0xf3) == 0x13) {
		d->hd.undriven = byte != 0x17;
		if (was_undriven)
			d->busy_until = d->now + WS0010_SUPPLY;
	} else {
		if (byte >> 5 == 1 && ((d->hd.on && !may_set_function) || byte & 1))
			breach(d, "a function while the display was on, or a bad ROM", false);
		hd_instruction(&d->hd, byte);
		if (byte == 1)
			d->busy_until = d->now + WS0010_CLEAR;
	}
}

static void execute(struct display *d, bool rs, u8 byte)
{
	bool was_four_bit = d->pins.four_bit;

	if (d->board.ws0010) {
		ws0010_execute(d, rs, byte);
		return;
	}

	if (rs) {
		hd_data(&d->hd, byte);
		keep_busy(d, RAM_ACCESS_US);
		return;
	}

	hd_instruction(&d->hd, byte);
	keep_busy(d, byte && byte < 0x04 ? HOME_US : INSTRUCTION_US);
	if (byte >> 5 == 1)
		d->pins.four_bit = !(byte & 0x10);
	if (d->pins.four_bit && !was_four_bit)
		note_start(d);
}

static void remember(struct display *d, bool instruction, u8 nibble)
{
	struct pins *p = &d->pins;

	p->history = instruction ? p->history << 4 | nibble : 0;
	for (int i = ARRAY_SIZE(p->strobed_at) - 1; i; i--)
		p->strobed_at[i] = p->strobed_at[i - 1];
	p->strobed_at[0] = d->now;
}

/* E falls. Reads and writes share the count of nibbles, and the second decides what happens. */
static void strobe(struct display *d, struct pin_levels levels)
{
	struct pins *p = &d->pins;
	u8 nibble = levels.data & pins_output(d);

	remember(d, !levels.rs && !levels.rw, nibble);
	d->reads += levels.rw;
	p->zeros = d->board.ws0010 && !levels.rs && !levels.rw && !nibble ? p->zeros + 1 : 0;
	if (p->zeros >= 5) {
		p->four_bit = false;
		p->second = false;
	}

	if (p->four_bit) {
		p->second = !p->second;
		if (p->second) {
			p->first = nibble;
			return;
		}
	}

	if (!levels.rw) {
		execute(d, levels.rs, p->four_bit ? p->first << 4 | nibble : nibble << 4 | UNWIRED);
	} else if (levels.rs) {
		hd_advance(&d->hd);
		keep_busy(d, RAM_ACCESS_US);
	}
}

static void check_timing(struct display *d, struct pin_levels old, struct pin_levels new,
			 bool probing)
{
	if ((old.e || new.e) && (old.rs != new.rs || old.rw != new.rw))
		breach(d, "RS or R/W changed while E was high, or together with it", probing);
	if (old.e && !new.e && !old.rw && old.data != new.data)
		breach(d, "the data changed as E fell", probing);

	if (!old.e && new.e) {
		/* Only the busy flag can be read at any time */
		d->pins.ignoring = d->now < d->busy_until && (new.rs || !new.rw);
		if (d->pins.ignoring)
			breach(d, "E rose while the controller was busy", probing);
	}
}

static void check_clash(struct display *d, struct pin_levels new, bool probing)
{
	struct pins *p = &d->pins;

	if (p->clash_since && d->now - p->clash_since > d->longest_clash)
		d->longest_clash = d->now - p->clash_since;

	if (!new.e || !new.rw || !new.data_driven) {
		p->clash_since = 0;
		return;
	}

	p->clash_since = p->clash_since ?: d->now;
	d->clashes += !probing;
	breach(d, "the expander and the controller both drove a data pin", probing);
}

void pins_set(struct display *d, struct pin_levels levels, bool probing)
{
	s64 awake_at = d->powered_at + (d->board.ws0010 ? WS0010_POWER_UP : POWER_UP);
	struct pin_levels old = d->pins.levels;

	/* A test sets up the board only after the first power-up */
	old.rw &= !d->board.rw_grounded;
	levels.rw &= !d->board.rw_grounded;

	check_timing(d, old, levels, probing);
	check_clash(d, levels, probing);
	if (old.e && !levels.e && !d->pins.ignoring && d->now >= awake_at)
		strobe(d, old);
	d->pins.levels = levels;
}

u8 pins_output(const struct display *d)
{
	const struct pins *p = &d->pins;
	u8 byte = d->hd.address | (d->now < d->busy_until ? BUSY_FLAG : 0);

	if (!p->levels.e || !p->levels.rw || d->board.rw_grounded)
		return 0x0f;
	if (p->levels.rs)
		byte = hd_peek(&d->hd);

	return p->second ? byte & 0x0f : byte >> 4;
}

void pins_glitch(struct display *d)
{
	d->upset = true;
	strobe(d, d->pins.levels);
}

int pins_begin_cost(const struct display *d)
{
	return !d->pins.levels.rs;
}
