// SPDX-License-Identifier: GPL-2.0
/* The workloads through this driver, on every model */

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"

void measure_smartlcd(void)
{
	for (const struct model *const *model = models; *model; model++) {
		for (const struct workload *w = all_workloads(); w->count; w++) {
			struct rig *r;
			int fd;

			if (!has_size(*model, (struct size){ w->columns, w->rows }))
				continue;

			r = rig_up((struct config){ *model, w->columns, w->rows });
			fd = hold("/dev/lcd", O_WRONLY);
			play(SMARTLCD, r, w, fd, write_frame);
			let_go(fd);
			rig_down(r);
		}
	}
}
