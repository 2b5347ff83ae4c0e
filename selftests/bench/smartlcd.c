// SPDX-License-Identifier: GPL-2.0
/* The workloads through this driver */

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"
#include "race.h"

static struct play play_way(enum way way, struct config config, const struct workload *w)
{
	struct rig *r = rig_up(config);
	int fd = hold(way == MESSAGE ? attribute(r, "message") : "/dev/lcd", O_WRONLY);
	struct play result = play(way, r, w, fd, way == MESSAGE ? as_it_is : after_form_feed);

	let_go(fd);
	rig_down(r);
	return result;
}

void measure_frames(const struct model *model)
{
	for (const struct workload *w = all_workloads(); w->count; w++) {
		struct config config = { model, w->columns, w->rows };

		if (!has_size(model, (struct size){ w->columns, w->rows }))
			continue;

		ADD_RESULT(plays, play_way(DEV_LCD, config, w));
		ADD_RESULT(plays, play_way(MESSAGE, config, w));
	}
}

static void heat(struct config config, const struct workload *w)
{
	ADD_RESULT(races, play_way(DEV_LCD, config, w));
	ADD_RESULT(races, play_way(MESSAGE, config, w));
}

void race_smartlcd(void)
{
	race(heat);
}

void race_smartlcd_on_gpios(void)
{
	race_on_gpios(heat);
}
