// SPDX-License-Identifier: GPL-2.0
/* Allocation failures and leaks. It needs fault injection and kmemleak, so it runs on the Pi. */

#include "harness/harness.h"

#define FAIL_NTH	"/proc/thread-self/fail-nth"

/* Lets the @nth allocation of one write fail. Returns whether there were that many. */
static bool write_failing(const char *path, const char *text, int nth, int *result)
{
	int fd = hold(path, O_WRONLY), control = hold(FAIL_NTH, O_RDWR);
	char left[16] = "";

	sim_unlock();
	dprintf(control, "%d", nth);
	*result = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	if (pread(control, left, sizeof(left) - 1, 0) > 0)
		*result |= pwrite(control, "0", 1, 0) != 1;
	sim_lock();
	let_go_of_all();

	return !strcmp(left, "0\n");
}

static void fail_each_step(struct rig *r, const char *driver)
{
	int nth = 0, failures = 0, result;
	bool failed;

	EQUAL(write_text("/sys/kernel/debug/failslab/ignore-gfp-wait", "0"), 0);
	EQUAL(write_text("/sys/kernel/debug/failslab/verbose", "0"), 0);
	r->faulted = true;
	do {
		if (r->name[0])
			rig_unbind(r);
		failed = write_failing(format("/sys/bus/%s/bind", driver),
				       strrchr(r->device, '/') + 1, ++nth, &result);
		failures += !!result;
		EQUAL(rig_find(r), !result);
		if (result)
			CHECK(!exists("/dev/lcd") &&
			      !find_path(format("%s/input/input*", r->device)) &&
			      !find_path("/sys/class/backlight/*") &&
			      !find_path("/sys/bus/iio/devices/*"));
	} while (failed);

	BETWEEN(failures, 20, nth);
	put("whole");
	GLASS(r, "whole");
}

TEST(each_allocation_of_an_i2c_probe_may_fail, BARE)
{
	fail_each_step(rig_up((struct config){ &smartlcd_i2c_model, .keypad = true }),
		       "i2c/drivers/smartlcd-i2c");
}

TEST(each_allocation_of_a_serdev_probe_may_fail, BARE)
{
	fail_each_step(rig_up((struct config){ &robokits_model }),
		       "serial/drivers/smartlcd-serdev");
}

TEST(a_message_without_memory_leaves_the_screen, ONCE)
{
	int nth = 0, result;

	SET(r, "message", "old");
	while (write_failing(attribute(r, "message"), "new", ++nth, &result)) {
		EQUAL(result, -ENOMEM);
		GLASS(r, "old");
	}
	BETWEEN(nth, 3, 10);
	GLASS(r, "new");
}

/* Covers all that ran in this boot. An object counts from its second scan, 5 s old. */
TEST(nothing_has_leaked, BARE)
{
	EQUAL(run("rmmod smartlcd-i2c smartlcd-serdev smartlcd-tty smartlcd"), 0);
	for (int scan = 0; scan < 2; scan++) {
		sim_sleep(6 * SECOND);
		EQUAL(write_text("/sys/kernel/debug/kmemleak", "scan"), 0);
	}
	SAME(read_text("/sys/kernel/debug/kmemleak"), "");
	EQUAL(run("modprobe -a smartlcd-i2c smartlcd-serdev smartlcd-tty"), 0);
}
