// SPDX-License-Identifier: GPL-2.0
/* What a display takes from its probe on, with the keypad where it has one */

#include "../harness/harness.h"
#include "measure.h"
#include "results.h"

#define LONGEST_MESSAGE	4095
#define LONGEST_ROW	1023

static void fill(struct rig *r, const char *name, int longest)
{
	char text[LONGEST_MESSAGE + 1];

	memset(text, 'm', sizeof(text));
	EQUAL(write_file(attribute(r, name), text, longest + 1), -EINVAL);
	EQUAL(write_file(attribute(r, name), text, longest), 0);
}

void measure_memory(const struct model *model)
{
	struct size large = { 20, 4 };
	struct size size = has_size(model, large) ? large : (struct size){ 16, 2 };
	struct rig *r = rig_up((struct config){
		model, size.columns, size.rows, .keypad = has_attribute(model, "keypad")
	});
	struct memory m = { model, size };

	rig_unbind(r);
	slab_start();
	EQUAL(rig_bind(r), 0);
	put("\fIdle");
	GLASS(r, "Idle");
	m.idle = slab_in_use();

	/* The rows come last, because a message frees them */
	fill(r, "message", LONGEST_MESSAGE);
	for (int row = 0; row < size.rows; row++)
		fill(r, format("row%d", row), LONGEST_ROW);
	SYNC(r);
	m.full = slab_in_use();
	slab_stop();

	/* If this fails, the trace has missed the driver */
	CHECK(m.idle.own > 0);
	CHECK(m.full.own >= m.idle.own + LONGEST_MESSAGE + size.rows * LONGEST_ROW);
	ADD_RESULT(memories, m);
	rig_down(r);
}
