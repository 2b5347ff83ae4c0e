// SPDX-License-Identifier: GPL-2.0
/* The workloads through mainline's hd44780, on a PCF8574 backpack */

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"

void measure_mainline(void)
{
	EQUAL(run("rmmod smartlcd_i2c smartlcd_serdev smartlcd"), 0);
	EQUAL(run("modprobe -a gpio-pcf857x hd44780"), 0);

	for (const struct workload *w = all_workloads(); w->count; w++) {
		struct rig *r = rig_new((struct config){
			&pcf8574_model, w->columns, w->rows, .bind_as = "pcf8574",
			.board.oscillator_khz = 270
		});
		int fd;

		/* This driver is measured, not tested */
		r->faulted = true;
		rig_connect(r);
		EQUAL(run(format("modprobe backpack columns=%d rows=%d", w->columns, w->rows)), 0);
		/* Keep the light on, so that the end of charlcd's first flash adds no bytes */
		put(ESC "[L+");

		fd = hold("/dev/lcd", O_WRONLY);
		play(MAINLINE, r, w, fd, write_frame);
		let_go(fd);
		EQUAL(run("rmmod backpack"), 0);
		rig_down(r);
	}
}
