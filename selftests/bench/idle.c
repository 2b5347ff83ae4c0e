// SPDX-License-Identifier: GPL-2.0
/* Counts the work items and timers that run for a display to which nobody writes */

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"
#include "trace.h"

/* Timers in the kernel proper are not the driver's, and are many */
#define IN_A_MODULE	"function >= 0xffffffffa0000000"

static void watch(void)
{
	static const char *const events[] = {
		"workqueue/workqueue_execute_start", "timer/timer_expire_entry",
		"timer/hrtimer_expire_entry", NULL
	};

	trace_set("events/timer/timer_expire_entry/filter", IN_A_MODULE);
	trace_set("events/timer/hrtimer_expire_entry/filter", IN_A_MODULE);
	trace_start(events);
}

static void count(struct rig *r, enum keypad_use keypad, const char *refresh_ms)
{
	struct idle idle = { r->d.model, keypad, atoi(refresh_ms) };
	bool repaint_due = false;
	const char *line;

	SET(r, "refresh_ms", format("%d", idle.refresh_ms));
	GLASS(r, "Idle");
	if (keypad != KEYPAD_ON)
		await_quiet(r);
	watch();
	idle.bytes = traffic(r);
	sim_sleep(IDLE_TIME);
	idle.bytes = traffic(r) - idle.bytes;
	trace_set("events/enable", "0");

	while ((line = trace_line())) {
		if (strstr(line, "input_dev_poller_work") || strstr(line, "smartlcd_keypad")) {
			idle.polls++;
		} else if (strstr(line, "smartlcd_repaint")) {
			idle.repaints++;
			repaint_due = true;
		} else if (strstr(line, "smartlcd_refresh") && repaint_due) {
			repaint_due = false;
		} else {
			idle.others += strstr(line, " [smartlcd") || strstr(line, " [charlcd]");
		}
	}
	trace_stop();

	/* If this fails, the trace has missed the driver */
	CHECK(idle.polls || keypad != KEYPAD_ON);
	CHECK(idle.repaints || !idle.refresh_ms);
	ADD_RESULT(idles, idle);
}

void measure_idle(const struct model *model)
{
	struct rig *r = rig_new((struct config){ model });
	char default_ms[16];

	CHECK(rig_connect(r));
	put("\fIdle");
	snprintf(default_ms, sizeof(default_ms), "%s", get(r, "refresh_ms"));

	count(r, KEYPAD_NONE, "0");
	count(r, KEYPAD_NONE, default_ms);
	if (has_attribute(model, "keypad")) {
		int fd = open_keypad(r);

		count(r, KEYPAD_ON, "0");
		SET(r, "keypad", "0");
		count(r, KEYPAD_SWITCHED_OFF, "0");
		let_go(fd);
	}
	rig_down(r);
}
