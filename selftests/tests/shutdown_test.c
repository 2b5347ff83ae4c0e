// SPDX-License-Identifier: GPL-2.0
/* Powering off. The machine stays half stopped afterwards, so this runs last. */

#include <sys/reboot.h>

#include "../harness/harness.h"

static struct rig *others[5];

static void power_off(struct rig *r, int round)
{
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		set(others[i], "message", "Goodbye");
	reboot(RB_POWER_OFF);
}

TEST(goodbye_takes_text_as_message_does, ONCE)
{
	int fd = hold(attribute(r, "goodbye"), O_WRONLY);

	SAME(get(r, "goodbye"), "");
	EQUAL(write(fd, "Safe to\n", 8) + write(fd, "unplug\n", 7), 15);
	SAME(get(r, "goodbye"), "Safe to\nunplug");
	EQUAL(write_file(attribute(r, "goodbye"), "h\0i\0", 4), -EINVAL);
	SAME(get(r, "goodbye"), "Safe to\nunplug");
	GLASS(r, "");

	EQUAL(write_file(attribute(r, "goodbye"), "", 1), 0);
	SAME(get(r, "goodbye"), "");
}

TEST(the_last_words_reach_the_glass, BARE)
{
	const struct model *live[] = { &smartlcd_i2c_model, &serlcd_model,
				       &smartlcd_passive_model };
	unsigned int stored;
	struct rig *dark;
	s64 start;

	r = rig_up((struct config){ &smartlcd_at_model, 20, 4, .baud = 2400 });
	SET(r, "backlight", "0");
	stored = r->d.eeprom_writes;
	put("busy\nwith\nother\nthings");
	for (size_t i = 0; i < ARRAY_SIZE(live); i++)
		others[i] = rig_up((struct config){ live[i] });

	dark = rig_up((struct config){ &pcf8574_model });
	SET(dark, "message", "busy");
	SET(dark, "goodbye", "\n ");

	/* Two that have died without the driver knowing yet */
	others[3] = rig_up((struct config){ &lcdrs2_model });
	port_ioctl(others[3]->d.port, SIMBUS_STALL, (void *)1);
	others[4] = rig_up((struct config){ &smartlcd_at_model });
	display_power(&others[4]->d, false);

	EQUAL(port_ioctl(r->d.port, SIMBUS_HOLD_SHUTDOWN, NULL), 0);
	start = now_ns();
	background(power_off, r);
	WAIT_FOR(machine_is_stopping());

	CHECK(shows(r, "Power off.") && r->d.now <= machine_is_stopping());
	EQUAL(r->d.backlight, 0);
	EQUAL(r->d.eeprom_writes, stored);
	for (size_t i = 0; i < ARRAY_SIZE(live); i++)
		CHECK(shows(others[i], "Goodbye") && others[i]->d.now <= machine_is_stopping());
	CHECK(shows(dark, "") && !dark->d.backlight);
	BETWEEN((machine_is_stopping() - start) / MS, 0, 1000);
}
