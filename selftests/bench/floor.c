// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "../harness/harness.h"
#include "floor.h"

struct timeline {
	const struct rig *r;
	const struct pace *pace;
	s64 wire_free, display_free;
};

struct way_there {
	int bytes;
	s64 time;
};

s64 wire_time(const struct rig *r, unsigned int bytes)
{
	/* A change of a pin takes half of the datasheet's cycle of E */
	if (on_gpios(r->d.model))
		return bytes * US / 2;

	return bytes * (r->config.address ? 9 : 10) * SECOND / r->d.port->rate;
}

static void add_command(struct timeline *t, int bytes, int work_us)
{
	const struct pace *pace = t->pace;
	/* On I2C the address is not for the firmware, and a status read sends it early */
	int address = !!t->r->config.address;
	s64 arrival = t->wire_free + wire_time(t->r, bytes - pace->reply);

	if (!pace->buffers)
		arrival = MAX(arrival, t->display_free + wire_time(t->r, pace->late_bytes));

	work_us += pace->byte * (pace->whole_runs ? bytes - address : 1);
	t->display_free = MAX(t->display_free, arrival) + work_us * US;
	t->wire_free = arrival;
	if (pace->reply)
		t->wire_free = MAX(arrival + wire_time(t->r, address), t->display_free) +
			       wire_time(t->r, pace->awaited);
}

static void add_step(struct timeline *t, const struct step *step)
{
	const struct costs *costs = &t->r->d.model->costs;
	const struct pace *pace = t->pace;

	if (step->kind == STEP_MOVE) {
		add_command(t, step->bytes, pace->move);
	} else if (step->kind == STEP_CLEAR) {
		add_command(t, step->bytes, pace->clear);
	} else if (step->kind == STEP_ERASE_ROW) {
		add_command(t, step->bytes, 2 * pace->move + t->r->d.hd.columns * pace->character);
	} else if (pace->whole_runs) {
		add_command(t, step->bytes, step->characters * pace->character);
	} else {
		for (int i = 0; i < step->characters; i++)
			add_command(t, costs->character + (i ? 0 : costs->run), pace->character);
	}
}

static struct way_there time_steps(const struct rig *r, const char rows[GLASS_ROWS][GLASS_COLUMNS],
				   bool clear)
{
	const struct costs *costs = &r->d.model->costs;
	struct timeline t = { r, &r->d.model->pace };
	struct step steps[MAX_STEPS];
	int count = least_steps(&r->d, rows, clear, steps), bytes = 0;

	if (count < 0)
		return (struct way_there){ IMPOSSIBLE };

	for (int i = 0; i < count; i++)
		bytes += steps[i].bytes;
	if (bytes && costs->begin)
		t.wire_free = wire_time(r, costs->begin(&r->d));
	if (bytes && costs->begin && costs->message_len)
		t.wire_free += wire_time(r, costs->message_head *
					    howmany(bytes, costs->message_len));
	/* Such a firmware starts when its first message has ended, and is slower than the rest */
	if (bytes && costs->message_len && t.pace->buffers)
		t.display_free = wire_time(r, 1 + MIN(bytes, costs->message_len));

	for (int i = 0; i < count; i++)
		add_step(&t, &steps[i]);

	return (struct way_there){ bytes, t.display_free };
}

/* The way of the fewest bytes counts, and of two equal ways the faster */
s64 floor_time(const struct rig *r, const char rows[GLASS_ROWS][GLASS_COLUMNS])
{
	struct way_there kept = time_steps(r, rows, false), cleared = time_steps(r, rows, true);

	if (kept.bytes == cleared.bytes)
		return MIN(kept.time, cleared.time);

	return kept.bytes < cleared.bytes ? kept.time : cleared.time;
}
