// SPDX-License-Identifier: GPL-2.0
/* The time before this driver has made /dev/lcd. That ends once a boot, so the order matters. */

#include <sys/utsname.h>

#include "../harness/harness.h"
#include "../sim/gpio.h"

TEST(every_module_unloads_before_the_first_display, BARE)
{
	r = rig_new((struct config){ &smartlcd_i2c_model });
	display_power(&r->d, false);
	CHECK(!rig_connect(r));
	CHECK(!exists("/dev/lcd"));
	rig_down(r);

	EQUAL(run(UNLOAD " smartlcd-devlcd charlcd"), 0);
	EQUAL(run(LOAD), 0);
}

/* That driver has met real displays, so this checks the simulator. It allows for no slow one. */
TEST(mainlines_hd44780_drives_the_simulated_gpios, BARE)
{
	r = rig_new((struct config){ &hd44780_gpio_model, 20, 4, .board.oscillator_khz = 270 });
	EQUAL(port_add_gpio(r->d.port, &(struct simbus_setup){ }), 0);
	WAIT_FOR(now_ns() > r->d.busy_until);
	EQUAL(run("modprobe hd44780 && modprobe mainline-pins columns=20 rows=4"), 0);

	put("\fMainline's driver\non the same pins\n  third\nand the last row too");
	WAIT_FOR(shows(r, "Mainline's driver\non the same pins\n  third\nand the last row too"));
	EQUAL(run("rmmod mainline-pins hd44780 hd44780_common"), 0);
}

TEST(another_driver_has_dev_lcd, BARE)
{
	char misc_devices[1024];

	EQUAL(run("modprobe rival"), 0);
	snprintf(misc_devices, sizeof(misc_devices), "%s", read_text("/proc/misc"));

	r = rig_up((struct config){ &smartlcd_i2c_model });
	SAME(get(r, "primary"), "0");
	EQUAL(set(r, "primary", "1"), -EBUSY);
	EQUAL(logged("another driver has /dev/lcd"), 1);
	SET(r, "message", "beside it");
	GLASS(r, "beside it");
	rig_down(r);
	SAME(read_text("/proc/misc"), misc_devices);

	EQUAL(run("rmmod rival"), 0);
	CHECK(!exists("/dev/lcd"));
}

TEST(the_first_display_shows_the_greeting_and_stays_lit, BARE)
{
	struct utsname system;

	uname(&system);
	r = rig_new((struct config){ &smartlcd_i2c_model });
	CHECK(rig_connect(r));
	WAIT_FOR(shows(r, format("Linux-%s", system.release)));
	STAYS(r->d.backlight == r->d.model->max_backlight, 5000);

	/* The first open takes the greeting away, and leaves what a boot script has written */
	SET(r, "row1", "early");
	put("hi");
	GLASS(r, "hi\nearly");
}
