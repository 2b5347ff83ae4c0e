// SPDX-License-Identifier: GPL-2.0
/* What a display takes from its probe on, with the keypad where it has one */

#include "../harness/harness.h"
#include "measure.h"
#include "results.h"

#define LONGEST_MESSAGE	4095

void measure_memory(void)
{
	char message[LONGEST_MESSAGE + 1];

	memset(message, 'm', sizeof(message));
	for (const struct model *const *model = models; *model; model++) {
		struct rig *r = rig_up((struct config){ *model, .keypad = (*model)->keypad });
		struct memory m = { *model };

		rig_unbind(r);
		slab_start();
		EQUAL(rig_bind(r), 0);
		put("\fIdle");
		GLASS(r, "Idle");
		m.idle = slab_in_use();

		EQUAL(write_file(attribute(r, "message"), message, LONGEST_MESSAGE + 1), -EINVAL);
		EQUAL(write_file(attribute(r, "message"), message, LONGEST_MESSAGE), 0);
		GLASS(r, format("%.*s", r->config.columns, message));
		m.message = slab_in_use();
		slab_stop();

		/* If this fails, the trace has missed the driver */
		CHECK(m.idle.own > 0 && m.message.own >= m.idle.own + LONGEST_MESSAGE);
		*NEW_RESULT(memories) = m;
		rig_down(r);
	}
}
