// SPDX-License-Identifier: GPL-2.0
/* A screen that heals itself */

#include <poll.h>

#include "../harness/harness.h"

#define ROWS	"Glyphs \1€\nand text\nthird\nfourth"

static bool is_smartlcd_i2c(const struct model *m)
{
	return m == &smartlcd_i2c_model;
}

/* The driver packs many commands into a message, and so cannot repeat one that is refused */
static bool takes_streams(const struct model *m)
{
	return (m->bare && on_i2c(m)) || m == &openlcd_i2c_model;
}

static bool takes_single_commands(const struct model *m)
{
	return on_i2c(m) && !takes_streams(m);
}

static void dress(struct rig *r)
{
	put("\f" ESC "[LG10102030405060708;");
	put_text(r->d.hd.rows > 2 ? ROWS : "Glyphs \1€\nand text");
	put(ESC "[Lx3y1;" ESC "[LC");
	if (r->d.model->max_backlight)
		SET(r, "backlight", "1");
	SYNC(r);
}

static bool dressed(const struct rig *r)
{
	const struct hd44780 *hd = &r->d.hd;
	int column, row;

	if (!has_glyphs(r->d.model))
		return shows(r, "Glyphs ?E\nand text\nthird\nfourth");

	return shows(r, format("Glyphs ❶%s\nand text\nthird\nfourth",
			       lends_slots(r->d.model) ? SLOT : "E")) &&
	       !memcmp(hd->cgram[1], "\1\2\3\4\5\6\7\10", 8) && hd->on && hd->underline &&
	       !hd->blink && hd_cursor(hd, &column, &row) && column == 3 && row == 1 &&
	       r->d.backlight == has_light(r->d.model);
}

static bool in_state(struct rig *r, const char *state)
{
	return !strcmp(get(r, "state"), state);
}

TEST(unplugged_and_plugged_in_again, EVERY_SIZE, answers)
{
	struct pollfd state = { hold(attribute(r, "state"), O_RDONLY), POLLPRI };
	unsigned int before, writes;
	s64 start;
	char text[16];

	CHECK(read(state.fd, text, sizeof(text)) == 7 && !poll(&state, 1, 0));
	r->d.faults.nack_errno = r->d.hd.rows > 2 ? EREMOTEIO : ENXIO;
	r->faulted = is_at(r->d.model);
	dress(r);
	writes = r->d.eeprom_writes;
	display_power(&r->d, false);

	start = now_ns();
	put(ESC "[Lx0y1;AND");
	BETWEEN((now_ns() - start) / MS, 0, 20);
	EQUAL(UNLOCKED(poll(&state, 1, 5000)), 1);
	CHECK(in_state(r, "offline"));
	EQUAL(set(r, "sync", "1"), -EIO);
	put("\rand");

	/* Retries have backed off, and writes do not hurry them */
	STAYS(in_state(r, "offline"), 3000);
	before = r->d.bytes_in;
	for (int i = 0; i < 100; i++, sim_sleep(30 * MS))
		put("\rand");
	BETWEEN(r->d.bytes_in - before, 1, 40);
	EQUAL(logged("offline"), 1);

	sim_sleep(pick(1000) * MS);
	display_power(&r->d, true);
	BETWEEN(WAIT_FOR(dressed(r)), 0, 2000);
	WAIT_FOR(in_state(r, "online"));
	EQUAL(logged("online again"), 1);
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(all_eight_glyphs_return_after_a_power_cycle, BARE)
{
	r = rig_up((struct config){ &smartlcd_i2c_model });
	for (int slot = 0; slot < 8; slot++)
		put_text(format(ESC "[LG%d%02x;", slot, slot + 1));
	EQUAL(run("printf '\\0\\1\\2\\3\\4\\5\\6\\7' >/dev/lcd"), 0);
	SYNC(r);
	display_power(&r->d, true);
	SET(r, "refresh_ms", "3000");
	for (int slot = 0; slot < 8; slot++)
		WAIT_FOR(r->d.hd.cgram[slot][0] == slot + 1);
}

TEST(polling_notices_a_power_cycle, EVERY_MODEL, has_keypad)
{
	open_keypad(r);
	dress(r);
	r->faulted = is_at(r->d.model);
	for (int i = 0; i < 5; i++) {
		sim_sleep(pick(50) * MS);
		display_power(&r->d, true);
		BETWEEN(WAIT_FOR(dressed(r)), 0, 2000);
	}
}

/* The time for one period and one repaint */
static void heals_in_one_period(struct rig *r)
{
	SET(r, "refresh_ms", "3000");
	BETWEEN(WAIT_FOR(dressed(r)), 0, 4500);
	SET(r, "refresh_ms", "0");
	SYNC(r);
}

TEST(a_power_cycle_that_nobody_noticed, EVERY_SIZE)
{
	unsigned int writes;

	dress(r);
	writes = r->d.eeprom_writes;
	display_power(&r->d, true);
	heals_in_one_period(r);
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(a_repaint_cannot_be_seen, EVERY_SIZE, not_passive)
{
	struct hd44780 before;
	unsigned int bytes, writes, light_changes;

	dress(r);
	before = r->d.hd;
	writes = r->d.eeprom_writes;
	light_changes = r->d.light_changes;
	bytes = r->d.bytes_in;
	SET(r, "refresh_ms", "100");
	WAIT_FOR(r->d.bytes_in > bytes + 2000);
	CHECK(!memcmp(before.changes, r->d.hd.changes, sizeof(before.changes)));
	CHECK(r->d.hd.clears == before.clears && r->d.hd.morphs == before.morphs);
	EQUAL(r->d.light_changes, light_changes);
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(an_idle_display_is_repainted_every_30_s, BARE)
{
	r = rig_new((struct config){ &robokits_model });
	CHECK(rig_connect(r));
	SAME(get(r, "refresh_ms"), "30000");
	put("hello");
	GLASS(r, "hello");
	for (int i = 0; i < 2; i++) {
		display_power(&r->d, true);
		STAYS(!r->d.backlight, 29000);
		BETWEEN(WAIT_FOR(shows(r, "hello") && r->d.backlight), 0, 4000);
	}
}

/* Whether @byte would make the display store something, which is beyond a repaint */
static bool would_store(const struct display *d, u8 byte)
{
	/* After its prefix, OpenLCD takes an address in CGRAM for the start of a glyph */
	if (is_openlcd(d->model) && d->fw.len && byte >> 6 == 1)
		return true;

	return byte == '|' || byte == ' ' || byte == '!';
}

TEST(noise_that_stops_in_the_middle_of_a_command, EVERY_MODEL, on_uart)
{
	static const u8 prefixes[] = { 0xfe, 0xfe, 0xfe, 0xf9, 0x06, 0x40, 0x54, 0x58, 0xff, 'A' };

	dress(r);
	r->faulted = true;
	for (int round = 0; round < rounds(25); round++) {
		struct stored stored;

		for (int n = 1 + pick(6); n--; sim_sleep(15 * MS)) {
			u8 byte = pick(2) ? PICK(prefixes) : pick(256);

			if (!would_store(&r->d, byte))
				display_uart_byte(&r->d, byte, r->d.baud, now_ns());
		}
		if ((is_serlcd(r->d.model) || is_openlcd(r->d.model)) &&
		    display_in_step(&r->d) && pick(2))
			display_uart_byte(&r->d, '|', r->d.baud, now_ns());

		stored = r->d.stored;
		r->d.hd.ddram[0] = '#';
		heals_in_one_period(r);
		CHECK(!memcmp(&stored, &r->d.stored, sizeof(stored)) && display_in_step(&r->d));
	}
}

TEST(nacks_at_random, EVERY_MODEL, takes_single_commands)
{
	r->d.faults.nack = 100;
	for (int round = 0; round < rounds(30); round++) {
		put_text(format("\f%d\n%16d", round, pick(1000000)));
		dress(r);
		CHECK(dressed(r));
	}
	EQUAL(logged("offline"), 0);
}

TEST(streams_that_are_refused_at_random, EVERY_MODEL, takes_streams)
{
	dress(r);
	r->d.faults.nack = 50;
	/* It goes on until some message has been refused */
	for (int round = 0; round < rounds(60) || !(r->d.upset || r->d.restarts > 1); round++) {
		char frame[40];

		CHECK(round < rounds(60) + 1000);
		snprintf(frame, sizeof(frame), "%d\n%16d", round, pick(1000000));
		SET(r, "message", frame);
		WAIT_FOR(shows(r, frame) && r->d.hd.on && display_in_step(&r->d));
	}
}

TEST(repairs_counts_faults_and_nothing_else, EVERY_MODEL, answers)
{
	unsigned int bytes = r->d.bytes_in;

	dress(r);
	SET(r, "refresh_ms", "300");
	WAIT_FOR(r->d.bytes_in > bytes + 1500);
	SET(r, "refresh_ms", "0");
	SYNC(r);
	SAME(get(r, "repairs"), "0");

	/* One exchange fails, and the next try puts it right */
	r->faulted = true;
	r->d.faults.cut_after = on_i2c(r->d.model);
	r->d.faults.lose_byte = on_uart(r->d.model);
	SET(r, "message", "once");
	GLASS(r, "once");
	/* On a backpack, a read-back then finds the LCD between two nibbles */
	SAME(get(r, "repairs"), is_pcf8574(r->d.model) ? "2" : "1");
}

TEST(busy_may_stay_set_after_the_light, BARE)
{
	int pad;

	r = rig_new((struct config){ &smartlcd_i2c_model });
	r->d.quirks.light_leaves_busy = true;
	CHECK(rig_connect(r));
	pad = open_keypad(r);
	SET(r, "backlight", "3");
	EQUAL(r->d.backlight, 3);
	display_press(&r->d, 4);
	WAIT_FOR(!strcmp(keys(pad), "+108"));
	SET(r, "message", "still here");
	SET(r, "check", "1");
	GLASS(r, "still here");
	SAME(get(r, "repairs"), "0");

	/* As when noise makes that command of another, or the next one is lost */
	r->d.fw.left_busy = true;
	SET(r, "message", "and again");
	WAIT_FOR(shows(r, "and again") && !strcmp(get(r, "state"), "online"));

	rig_unbind(r);
	r->d.fw.left_busy = true;
	EQUAL(rig_bind(r), 0);
	GLASS(r, "");
}

TEST(busy_is_waited_for_but_not_for_ever, ONCE, is_smartlcd_i2c)
{
	s64 start = now_ns();

	open_keypad(r);
	dress(r);
	r->d.faults.busy_stuck = true;
	WAIT_FOR(in_state(r, "offline"));
	put("\rand");
	EQUAL(set(r, "sync", "1"), -EIO);
	EQUAL(set(r, "contrast", "1"), -EIO);
	BETWEEN((now_ns() - start) / MS, 0, 2000);

	r->d.hd.ddram[0] = '#';
	r->d.faults.busy_stuck = false;
	BETWEEN(WAIT_FOR(dressed(r)), 0, 2000);
}

TEST(the_error_bit_is_cleared_and_the_glass_repainted, ONCE, is_smartlcd_i2c)
{
	dress(r);
	r->d.fw.error = true;
	r->d.hd.ddram[0] = '#';
	put("x\rand " ESC "[Lx3;" ESC "[LB");
	put(ESC "[Lb" ESC "[Lr");
	SYNC(r);
	put(ESC "[Ll");
	SYNC(r);
	CHECK(dressed(r) && !r->d.fw.error);
	EQUAL(logged("offline"), 0);
}

TEST(bytes_dropped_and_corrupted_either_way, EVERY_MODEL)
{
	struct faults *faults = &r->d.faults;
	int *kinds[] = { &faults->drop_in, &faults->corrupt_in, &faults->drop_out,
			 &faults->corrupt_out };
	struct stored stored;

	if (r->d.model->keypad)
		open_keypad(r);
	dress(r);
	stored = r->d.stored;
	r->faulted = true;
	for (int round = 0; round < rounds(8); round++) {
		*kinds[round % 4] = 40;
		for (int i = 0; i < 10; i++) {
			SET(r, "message",
			    format("%d é %d\n%d", pick(100000), pick(100), pick(100000)));
			set(r, "sync", "1");
		}
		*kinds[round % 4] = 0;

		/* What noise stores in a display is beyond a repaint */
		r->d.stored = stored;
		r->d.baud = stored.baud;
		r->d.address = stored.address;
		if (is_serlcd(r->d.model))
			r->d.backlight = stored.backlight;
		if (is_openlcd(r->d.model)) {
			set_light(&r->d, stored.colour[0], stored.colour[1], stored.colour[2]);
			memcpy(r->d.hd.cgram, stored.glyphs, sizeof(stored.glyphs));
		}
		WAIT_FOR(!set(r, "sync", "1"));
		dress(r);
		heals_in_one_period(r);
	}
}

TEST(a_uart_that_stops_draining, EVERY_MODEL, on_uart)
{
	s64 start;

	dress(r);
	r->faulted = true;
	port_ioctl(r->d.port, SIMBUS_STALL, (void *)1);
	put(ESC "[Lx0y1;AND");
	WAIT_FOR(in_state(r, "offline"));
	EQUAL(set(r, "sync", "1"), -EIO);
	start = now_ns();
	put("\rand");
	BETWEEN((now_ns() - start) / MS, 0, 20);

	sim_sleep(pick(3000) * MS);
	r->d.hd.ddram[0] = '#';
	port_ioctl(r->d.port, SIMBUS_STALL, NULL);
	BETWEEN(WAIT_FOR(dressed(r)), 0, 2000);
	WAIT_FOR(in_state(r, "online"));
	EQUAL(logged("offline"), 1);

	port_ioctl(r->d.port, SIMBUS_STALL, (void *)1);
	put("stuck");
	STAYS(dressed(r), 100);
	start = now_ns();
	rig_down(r);
	BETWEEN((now_ns() - start) / MS, 0, 2000);
}

TEST(resume_restores_the_screen, EVERY_MODEL)
{
	dress(r);
	EQUAL(write_text("/sys/module/suspend/parameters/pm_test_delay", "0"), 0);
	EQUAL(write_text("/sys/power/pm_test", "devices"), 0);
	display_power(&r->d, true);
	r->faulted = is_at(r->d.model);
	EQUAL(write_text("/sys/power/state", "freeze"), 0);
	BETWEEN(WAIT_FOR(dressed(r)), 0, 2000);
}
