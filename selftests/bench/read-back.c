// SPDX-License-Identifier: GPL-2.0
/* What it adds to a frame that some boards are read back a second after each change */

#include "../harness/harness.h"
#include "floor.h"
#include "measure.h"
#include "play.h"

#define FRAMES	10
/* The read-back has time for its turn, and all frames are over before the first repaint */
#define PERIOD	(2 * SECOND)

static unsigned int bytes_with(const struct model *model, const char *refresh_ms, s64 *byte_time)
{
	const struct workload *w = find_workload("status");
	struct rig *r = rig_up((struct config){ model });
	unsigned int bytes = 0;

	SET(r, "refresh_ms", refresh_ms);
	for (int i = 0; i <= FRAMES; i++) {
		unsigned int before = traffic(r);

		SET(r, "message", w->frames[i]);
		sim_sleep(PERIOD);
		CHECK(shows(r, w->frames[i]));
		bytes += i ? traffic(r) - before : 0;
	}
	*byte_time = wire_time(r, 1);
	rig_down(r);

	return bytes;
}

void measure_read_back(const struct model *model)
{
	s64 byte_time;
	int extra = bytes_with(model, "30000", &byte_time);

	extra -= bytes_with(model, "0", &byte_time);
	if (extra)
		ADD_RESULT(read_backs, {
			model, (double)extra / FRAMES, (double)extra * byte_time / FRAMES
		});
}
