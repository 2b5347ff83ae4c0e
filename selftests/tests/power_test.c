// SPDX-License-Identifier: GPL-2.0
/* A display that has no power at the probe, or stumbles in the middle of it */

#include <poll.h>

#include "../harness/harness.h"

/* Swaps the test's display for a new one, which is not connected yet */
static struct rig *afresh(struct rig *r, struct config config)
{
	rig_down(r);
	forget_log();
	return rig_new(config);
}

static struct rig *without_power(struct config config)
{
	struct rig *r = rig_new(config);

	display_power(&r->d, false);
	CHECK(!rig_connect(r));
	/* A search that begins during power-up leaves half a command */
	r->faulted = is_at(config.model);

	return r;
}

static void check_it_works(struct rig *r)
{
	put("\fhello\n");
	GLASS(r, "hello");
	CHECK(r->d.hd.on);
	EQUAL(r->d.backlight, r->d.model->max_backlight);
}

static void check_it_appears(struct rig *r)
{
	WAIT_FOR(now_ns() > r->d.booted_at);
	BETWEEN(WAIT_FOR(rig_find(r) && !set(r, "sync", "1")), 0, 5000);
	check_it_works(r);
}

TEST(it_appears_when_it_gets_power, EVERY_BOARD, answers)
{
	struct config config = r->config;
	unsigned int before;

	rig_down(r);
	forget_log();
	r = without_power(config);
	before = r->d.bytes_in;
	STAYS(!find_path("/sys/class/smartlcd/*"), 10000 + pick(1000));
	BETWEEN(r->d.bytes_in - before, 1, 100);
	EQUAL(logged("nothing answers"), 1);
	EQUAL(logged("smartlcd"), 1);

	display_power(&r->d, true);
	check_it_appears(r);
}

TEST(on_a_tty_it_is_waited_for_only_if_asked, BARE)
{
	r = without_power((struct config){ &smartlcd_at_model, .tty = true });
	CHECK(!r->device[0]);
	rig_down(r);

	r = without_power((struct config){ &smartlcd_at_model, .tty = true, .waits = true });
	display_power(&r->d, true);
	check_it_appears(r);
}

TEST(it_is_found_at_another_rate_too, BARE)
{
	r = without_power((struct config){ &smartlcd_at_model, .baud = 57600, .speed = 9600 });
	display_power(&r->d, true);
	WAIT_FOR(rig_find(r));
	check_it_works(r);
	EQUAL(r->d.eeprom_writes, 0);
}

TEST(any_one_message_of_the_probe_may_be_lost, EVERY_MODEL, answers)
{
	struct config config = r->config;

	if (has_attribute(config.model, "contrast"))
		config.property = (struct simbus_property){ "default-contrast", 1, { 100 } };

	for (int n = 0; ; n++) {
		r = afresh(r, config);
		WAIT_FOR(now_ns() > r->d.booted_at);
		r->faulted = true;
		r->d.faults.cut_after = on_i2c(config.model);
		r->d.faults.cut_skips = n;
		r->d.faults.lose_byte = on_uart(config.model) ? n + 1 : 0;
		rig_connect(r);
		if (r->d.faults.cut_after || r->d.faults.lose_byte)
			break;

		check_it_appears(r);
		if (config.property.name[0])
			SAME(get(r, "contrast"), "100");
		if (is_at(config.model))
			SAME(get(r, "firmware_version"), "V1.4");
	}
	r->d.faults = (struct faults){ };
}

TEST(a_chip_that_answers_wrongly_is_left_alone, BARE)
{
	static const struct config strangers[] = {
		{ &pcf8574_model, .address = 0x20, .bind_as = "adafruit-backpack" },
		{ &adafruit_backpack_model, .bind_as = "pcf8574-lcd" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(strangers); i++) {
		unsigned int before;

		forget_log();
		r = without_power(strangers[i]);
		r->faulted = true;
		display_power(&r->d, true);
		WAIT_FOR(!exists(format("%s/driver", r->device)));
		EQUAL(logged("the chip at 0x20 is no"), 3);
		before = traffic(r);
		STAYS(traffic(r) == before && !rig_find(r), 10000);
		rig_down(r);
	}
}

TEST(one_wrong_answer_does_not_end_the_wait, BARE)
{
	r = without_power((struct config){ &smartlcd_i2c_model });
	r->faulted = true;
	r->d.faults.busy_stuck = true;
	display_power(&r->d, true);
	WAIT_FOR(logged("not a working SmartLCD"));
	r->d.faults.busy_stuck = false;
	check_it_appears(r);
}

TEST(check_finds_that_an_idle_display_has_gone, EVERY_MODEL, answers)
{
	put("hello");
	SET(r, "check", "1");
	CHECK(shows(r, "hello"));

	display_power(&r->d, false);
	SAME(get(r, "state"), "online");
	EQUAL(set(r, "check", "1"), -EIO);
	SAME(get(r, "state"), "offline");
}

TEST(a_serial_device_that_answers_wrongly_is_left_alone, BARE)
{
	struct pollfd port = { };
	unsigned int before;

	r = without_power((struct config){ &smartlcd_at_model, .tty = true, .waits = true });
	port.fd = r->tty_fd;
	r->d.faults.drop_in = 1000;
	display_power(&r->d, true);
	WAIT_FOR((display_send(&r->d, "$GPTXT,01,01,02\r\n", now_ns()), poll(&port, 1, 0)));
	EQUAL(port.revents, POLLERR);
	CHECK(logged("no SmartLCD"));
	WAIT_FOR(has_replied(r));
	before = r->d.bytes_in;
	STAYS(r->d.bytes_in == before, 10000);
}

TEST(it_can_be_unbound_while_it_is_waited_for, EVERY_MODEL, has_keypad)
{
	display_power(&r->d, false);
	for (int round = 0; round < rounds(6); round++) {
		unsigned int before;

		rig_unbind(r);
		sim_sleep(50 * MS);
		before = r->d.bytes_in;
		STAYS(r->d.bytes_in == before, 2000);

		display_power(&r->d, false);
		EQUAL(rig_bind(r), 0);
		/* In every other round it is just about to appear */
		r->faulted = true;
		display_power(&r->d, round % 2);
		sim_sleep((950 + pick(200)) * MS);
	}
}

TEST(an_address_without_its_0x_is_pointed_out, BARE)
{
	r = rig_new((struct config){ &pcf8574_model, .address = 27 });
	r->d.address = 0x27;
	CHECK(!rig_connect(r));
	EQUAL(logged("nothing answers at 0x1b"), 1);
	EQUAL(logged("for 0x27, write the 0x too"), 1);
}
