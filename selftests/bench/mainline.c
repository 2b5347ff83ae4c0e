// SPDX-License-Identifier: GPL-2.0
/* The workloads through mainline's hd44780 */

#include "../harness/harness.h"
#include "../sim/gpio.h"
#include "measure.h"
#include "play.h"
#include "race.h"

/* This spares the driver its clear, but the last row must be filled up with blanks */
static const char *after_home(const struct workload *w, const char *frame)
{
	const char *last_row = strrchr(frame, '\n') + 1;

	return format(ESC "[H%s%*s", frame, w->columns - (int)strlen(last_row), "");
}

static void heat(struct config config, const struct workload *w)
{
	struct rig *r;
	int fd;

	config.bind_as = "pcf8574";
	r = rig_new(config);
	/* This driver is measured, not tested */
	r->faulted = true;
	if (on_gpios(config.model))
		EQUAL(port_add_gpio(r->d.port, &(struct simbus_setup){ }), 0);
	else
		rig_connect(r);
	sleep_until(r->d.busy_until);
	EQUAL(run(format("modprobe mainline-pins backpack=%d columns=%d rows=%d",
			 on_i2c(config.model), w->columns, w->rows)), 0);
	/* Keep the light on, so that the end of charlcd's first flash adds no bytes */
	put(ESC "[L+");

	fd = hold("/dev/lcd", O_WRONLY);
	ADD_RESULT(races, play(MAINLINE_CLEAR, r, w, fd, after_form_feed));
	ADD_RESULT(races, play(MAINLINE_HOME, r, w, fd, after_home));
	let_go(fd);
	EQUAL(run("rmmod mainline-pins"), 0);
	rig_down(r);
}

void race_mainline(void)
{
	EQUAL(run("modprobe -a gpio-pcf857x hd44780"), 0);
	race(heat);
	EQUAL(run("rmmod hd44780 gpio-pcf857x"), 0);
}

void race_mainline_on_gpios(void)
{
	EQUAL(run("modprobe hd44780"), 0);
	race_on_gpios(heat);
	EQUAL(run("rmmod hd44780"), 0);
}
