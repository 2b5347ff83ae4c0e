// SPDX-License-Identifier: GPL-2.0
/* The workloads through this driver, on every model */

#include "bench.h"

static bool only_16x2(const struct model *model)
{
	return model == &robokits_model || model == &lcdrs2_model;
}

void measure_smartlcd(void)
{
	for (const struct model *const *model = models; *model; model++) {
		for (const struct workload *w = all_workloads(); w->count; w++) {
			struct rig *r;
			int fd;

			if (only_16x2(*model) && (w->columns != 16 || w->rows != 2))
				continue;

			r = rig_up((struct config){ *model, w->columns, w->rows });
			fd = hold("/dev/lcd", O_WRONLY);
			play(SMARTLCD, r, w, fd, write_frame);
			let_go(fd);
			rig_down(r);
		}
	}
}
