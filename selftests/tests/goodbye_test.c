// SPDX-License-Identifier: GPL-2.0
/* The user's own last words. The machine stays half stopped afterwards. */

#include <sys/reboot.h>

#include "../harness/harness.h"

static void power_off(struct rig *r, int round)
{
	reboot(RB_POWER_OFF);
}

TEST(goodbye_takes_the_place_of_charlcds_words_and_of_a_popup, ONCE, is_pcf8574)
{
	int popup = hold("/dev/smartlcd0-popup", O_WRONLY);
	unsigned int changes;

	put("Safe to" ESC "[LC" ESC "[LB");
	GLASS(r, "Safe to");
	SET(r, "goodbye", "Safe to\nunplug ✓\n");
	CHECK(UNLOCKED(dprintf(popup, "Stop")) > 0);
	GLASS(r, "Stop");
	changes = r->d.hd.changes[0];

	EQUAL(port_ioctl(r->d.port, SIMBUS_HOLD_SHUTDOWN, NULL), 0);
	background(power_off, r);
	WAIT_FOR(machine_is_stopping());
	CHECK(shows(r, "Safe to\nunplug " SLOT));
	CHECK(r->d.backlight && !r->d.hd.underline && !r->d.hd.blink);
	/* "Power off." was never there */
	EQUAL(r->d.hd.changes[0], changes);
}
