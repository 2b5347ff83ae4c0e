// SPDX-License-Identifier: GPL-2.0
/* What a display stores: baud rate, address, contrast, splash */

#include <signal.h>

#include "../harness/harness.h"

static bool changes_baud(const struct model *m)
{
	return is_at(m) || is_serlcd(m);
}

static bool lists_bauds(const struct model *m)
{
	return has_attribute(m, "host_baud") && m != &qnap_a125_model;
}

static bool is_ht_uart(const struct model *m)
{
	return m == &hobbytronics_uart_model;
}

static bool shows_version(const struct model *m)
{
	return has_attribute(m, "show_version");
}

/* Clears, glyphs and full rows, as fast as they come */
static void exercise(struct rig *r)
{
	for (int i = 0; i < 20; i++) {
		put_text(format(i % 2 ? "\f%d" : "\f%020d\né|%020d\n\n3", i, -i));
		sim_sleep(pick(8) * MS);
	}
	put("\fstill\nworks");
	GLASS(r, "still\nworks");
	BETWEEN(r->d.port->backlog, 0, 8);
}

/* The rates that the display lists, one for each call, and then 0 */
static int nth_baud(struct rig *r, int n)
{
	char *next = (char *)get(r, "available_bauds");
	int baud;

	do {
		baud = strtol(next, &next, 10);
	} while (n--);

	return baud;
}

TEST(values_as_people_type_them, ONCE)
{
	static const char *const good[] = { "10\n", "0xa", "0XA\n", "010", " 10 \r\n", "+10" };
	static const char *const bad[] = {
		"\n", "-1", "256", "1.5", "1 2", "ten", "0x", "4294967306", "10x", "1e1",
		"000000000000000000000000000000000000000001x",
	};

	for (size_t i = 0; i < ARRAY_SIZE(good); i++) {
		SET(r, "contrast", "0");
		SET(r, "contrast", good[i]);
		EQUAL(r->d.stored.contrast, 245);
	}
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EQUAL(set(r, "contrast", bad[i]), -EINVAL);
	EQUAL(write_file(attribute(r, "contrast"), "1\0002", 3), -EINVAL);
	SAME(get(r, "contrast"), "10");
	EQUAL(r->d.stored.contrast, 245);
}

TEST(contrast_is_left_alone_until_it_is_set, EVERY_MODEL, has_keypad)
{
	SAME(get(r, "contrast"), "ENODATA");
	EQUAL(r->d.eeprom_writes, 0);
	SET(r, "contrast", "255");
	SET(r, "contrast", "255");
	EQUAL(r->d.stored.contrast, 0);
	EQUAL(r->d.eeprom_writes, 1);

	display_power(&r->d, false);
	EQUAL(set(r, "contrast", "1"), on_i2c(r->d.model) ? -EIO : -ETIMEDOUT);
	SAME(get(r, "contrast"), "ENODATA");
}

TEST(every_rate_that_is_listed_works, EVERY_SIZE, changes_baud)
{
	int baud;

	SAME(get(r, "available_bauds"), is_at(r->d.model) ?
	     "1200 2400 4800 9600 19200 38400 57600 115200" : "2400 4800 9600 14400 19200 38400");
	for (int i = 0; (baud = nth_baud(r, i)); i++) {
		unsigned int writes = r->d.eeprom_writes;

		r->d.quirks.ok_at_new_rate = i % 2;
		SET(r, "baud", format("%d\n", baud));
		SET(r, "baud", format("%d\n", baud));
		EQUAL(r->d.eeprom_writes - writes, 1);
		EQUAL(r->d.stored.baud, baud);
		EQUAL(atoi(get(r, "baud")), baud);
		EQUAL(atoi(get(r, "host_baud")), baud);
		EQUAL(logged(format("next boot needs baud=%d", baud)), 1);
		exercise(r);
	}
}

TEST(hobbytronics_switches_at_its_next_power_up, EVERY_SIZE, is_ht_uart)
{
	int baud, count = 0;

	for (; (baud = nth_baud(r, count)); count++) {
		int old = r->d.baud;

		SET(r, "baud", format("%d", baud));
		EQUAL(r->d.stored.baud, baud);
		EQUAL(atoi(get(r, "host_baud")), old);
		CHECK(logged(format("%d baud at its next power-up, and the port stays at %d", baud,
				    old)));
		exercise(r);

		display_power(&r->d, true);
		WAIT_FOR(now_ns() > r->d.booted_at);
		SET(r, "host_baud", format("%d", baud));
		exercise(r);
	}
	EQUAL(count, 8);
	EQUAL(r->d.garbled, 0);
}

TEST(a_rate_that_cannot_work_is_refused_unsent, BARE)
{
	struct rig *rigs[] = {
		rig_up((struct config){ &serlcd_model, .property = { "max-speed", 1, { 19200 } } }),
		rig_up((struct config){ &smartlcd_at_model, .tty = true, .max_baud = 19200 }),
	};

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		unsigned int before = rigs[i]->d.bytes_in;

		r = rigs[i];
		EQUAL(set(r, "baud", "38400"), -EINVAL);
		EQUAL(set(r, "host_baud", "38400"), -EINVAL);
		EQUAL(set(r, "baud", "300"), -EINVAL);
		EQUAL(set(r, "host_baud", "0"), -EINVAL);
		EQUAL(r->d.bytes_in, before);
		SET(r, "message", "same rate");
		GLASS(r, "same rate");
	}
	EQUAL(logged("the port cannot do 38400 baud"), 4);
}

TEST(the_ports_nearest_rate_is_not_near_enough, BARE)
{
	r = rig_up((struct config){ &serlcd_model, .tty = true, .baud = 14400, .max_baud = 14400 });
	EQUAL(set(r, "baud", "19200"), -EINVAL);
	EQUAL(r->d.stored.baud, 14400);
}

TEST(host_baud_finds_a_display_at_another_rate, EVERY_MODEL, lists_bauds)
{
	int other = r->d.baud == 9600 ? 19200 : 9600;

	r->d.stored.baud = other;
	r->d.baud = other;
	put("hello");
	set(r, "sync", "1");
	CHECK(r->d.garbled && !shows(r, "hello"));

	r->faulted = true;
	SET(r, "host_baud", format("%d", other));
	WAIT_FOR(shows(r, "hello"));
	EQUAL(r->d.stored.baud, other);
}

TEST(a_display_that_keeps_its_rate_is_not_lost, ONCE, is_at)
{
	r->d.faults.keeps_baud = true;
	r->faulted = true;
	EQUAL(set(r, "baud", "38400"), -ETIMEDOUT);
	SAME(get(r, "baud"), "9600");
	put("hello");
	GLASS(r, "hello");
}

static void reset_baud(struct rig *r, int round)
{
	_exit(set(r, "reset_baud", "1"));
}

TEST(reset_baud_does_not_hold_up_an_unbind, ONCE, is_serlcd)
{
	s64 start = now_ns();

	EQUAL(set(r, "reset_baud", "0"), -EINVAL);
	background(reset_baud, r);
	WAIT_FOR(logged("power it up"));
	rig_unbind(r);
	BETWEEN((now_ns() - start) / MS, 0, 1500);
}

TEST(splash, ONCE, is_serlcd)
{
	put("my own\nsplash");
	EQUAL(set(r, "splash", "on"), -EINVAL);
	SET(r, "splash", "save\n");
	SAME(r->d.stored.splash[0], "my own          ");
	SAME(r->d.stored.splash[1], "splash          ");
	CHECK(r->d.stored.splash_on);
	SET(r, "splash", "toggle");
	CHECK(!r->d.stored.splash_on);
	exercise(r);
}

TEST(the_version_shows_until_the_next_write, EVERY_MODEL, shows_version)
{
	put("mine");
	SET(r, "show_version", "1");
	SET(r, "refresh_ms", "100");
	SET(r, "backlight", "0");
	STAYS(hd_cell(&r->d.hd, 0, 0) == 'F' && !r->d.backlight, 500);
	put("!");
	WAIT_FOR(shows(r, "mine!"));
}

TEST(firmware_version_and_command_timeout, ONCE, is_at)
{
	SAME(get(r, "firmware_version"), "V1.4");
	SAME(get(r, "command_timeout_ms"), "ENODATA");
	EQUAL(set(r, "command_timeout_ms", "0"), -EINVAL);
	EQUAL(set(r, "command_timeout_ms", "6501"), -EINVAL);
	SET(r, "command_timeout_ms", "6500");
	SET(r, "command_timeout_ms", "6500");
	EQUAL(r->d.stored.timeout_ms, 6500);
	EQUAL(r->d.eeprom_writes, 1);
	SAME(get(r, "command_timeout_ms"), "6500");
}

static bool reserved(struct rig *r, int address)
{
	return exists(format("%s/%d-%04x", r->d.port->path, r->d.port->number, address));
}

TEST(everything_carries_on_at_a_new_address, ONCE)
{
	int pad = open_keypad(r);

	SET(r, "address", "0x30\n");
	SET(r, "address", "49");
	SET(r, "address", "49");
	EQUAL(r->d.stored.address, 0x31);
	EQUAL(r->d.eeprom_writes, 2);
	SAME(get(r, "address"), "0x31");
	EQUAL(logged("the next boot needs addr=0x31"), 1);
	CHECK(reserved(r, 0x31) && !reserved(r, 0x30));

	put("moved");
	GLASS(r, "moved");
	display_press(&r->d, 5);
	WAIT_FOR(*keys(pad));
	r->d.adc = 77;
	SAME(get_adc(r, "in_voltage0_raw"), "77");

	SET(r, "address", "0x27");
	CHECK(!reserved(r, 0x31));
	SET(r, "address", "0x08");
	rig_unbind(r);
	CHECK(!reserved(r, 0x08));
	EQUAL(r->d.port->strays, 0);
}

TEST(a_bad_address_is_refused_unsent, ONCE)
{
	struct rig *silent = rig_up((struct config){
		&smartlcd_i2c_model, .address = 0x28, .port = r->d.port
	});
	struct rig *unclaimed = rig_new((struct config){
		&pcf8574_model, .address = 0x29, .port = r->d.port
	});
	unsigned int commands = r->d.commands;

	display_power(&silent->d, false);
	EQUAL(set(r, "address", "0x07"), -EINVAL);
	EQUAL(set(r, "address", "0x78"), -EINVAL);
	EQUAL(set(r, "address", "0x130"), -EINVAL);
	EQUAL(set(r, "address", "0x28"), -EBUSY);
	EQUAL(set(r, "address", "0x29"), -EBUSY);
	EQUAL(r->d.commands, commands);
	EQUAL(unclaimed->d.commands, 0);
	CHECK(!reserved(r, 0x29));
}

TEST(a_display_that_does_not_arrive_is_looked_for, ONCE)
{
	r->d.faults.lands_at = 0x27;
	EQUAL(set(r, "address", "0x30"), -EIO);
	EQUAL(logged("it is still at 0x27"), 1);
	SAME(get(r, "address"), "0x27");
	CHECK(!reserved(r, 0x30));
	put("here");
	GLASS(r, "here");

	r->d.faults.lands_at = 0x34;
	EQUAL(set(r, "address", "0x30"), -EIO);
	EQUAL(logged("addresses that answer: 0x34"), 1);
}

TEST(hobbytronics_takes_its_address_over_the_uart, ONCE, is_ht_uart)
{
	SAME(get(r, "address"), "ENODATA");
	EQUAL(set(r, "address", "0x78"), -EINVAL);
	SET(r, "address", "0x3b");
	SET(r, "address", "0x3b");
	EQUAL(r->d.stored.address, 0x3b);
	EQUAL(r->d.eeprom_writes, 1);
	SAME(get(r, "address"), "0x3b");
	exercise(r);
}

static void check_wear(struct rig *r, const char *name, const char *value)
{
	const char *listed_as = format(" %.*s ", (int)strcspn(name, "1"), name);
	bool listed = strstr(format(" %s ", get(r, "stored")), listed_as);
	unsigned int writes = r->d.eeprom_writes;

	if (!exists(attribute(r, name)) || set(r, name, value) == -EACCES) {
		CHECK(!listed);
		return;
	}

	SYNC(r);
	writes = r->d.eeprom_writes - writes;
	if (listed != !!writes)
		FAIL("%s is%s in stored", name, listed ? "" : " not");
}

TEST(stored_names_just_what_wears_the_eeprom, EVERY_BOARD)
{
	static const char *const writes[][2] = {
		{ "message", "\1 text é" }, { "glyph1", "0e1b1111111f1f1f" }, { "rom", "a02" },
		{ "check", "1" }, { "backlight_color", "1 2 3" }, { "backlight", "0" },
		{ "contrast", "77" }, { "command_timeout_ms", "999" }, { "splash", "save" },
		{ "show_version", "1" }, { "address", "0x55" },
	};
	const struct model *m = r->d.model;

	for (size_t i = 0; i < ARRAY_SIZE(writes); i++)
		check_wear(r, writes[i][0], writes[i][1]);
	check_wear(r, "baud", m->baud == 19200 ? "9600" : "19200");

	/* The glass stays as it is, so the simulator may object to what follows */
	r->faulted = true;
	check_wear(r, "size", m == &st7032_model ? "8x2" : m->bare ? "20x2" : "20x4");

	/* An OpenLCD is sent its settings again too, but sees that they are the same */
	if (m->answers || is_openlcd(m) || !has_attribute(m, "baud"))
		return;

	/* As when the display has been set to this rate elsewhere */
	r->d.baud = factory_baud(m);
	if (atoi(get(r, "host_baud")) != r->d.baud)
		check_wear(r, "host_baud", format("%d", r->d.baud));
}
