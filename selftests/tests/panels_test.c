// SPDX-License-Identifier: GPL-2.0
/* What is special to the US2066, Matrix Orbital, Adafruit's USB backpack and QNAP's panel */

#include <linux/input.h>

#include "../harness/harness.h"

static bool is_us2066(const struct model *m)
{
	return m == &us2066_model;
}

static bool is_matrix_orbital(const struct model *m)
{
	return m == &matrix_orbital_model;
}

static bool has_its_commands(const struct model *m)
{
	return is_matrix_orbital(m) || m == &adafruit_usb_model;
}

TEST(an_oled_is_dark_at_level_0_and_keeps_its_text, ONCE, is_us2066)
{
	put("Grüße");
	SET(r, "backlight", "0");
	SET(r, "check", "1");
	CHECK(!r->d.hd.on);
	SET(r, "backlight", "40");
	GLASS(r, "Grü" SLOT "e");
	CHECK(r->d.hd.on && r->d.backlight == 40);
}

TEST(an_oled_with_other_segments_on_5_v, BARE)
{
	r = rig_up((struct config){
		&us2066_model, .board = { .sequential_segments = true, .supply_5v = true },
		.property = { "wisechip,sequential-segments" }
	});
	put("a\nb");
	GLASS(r, "a\nb");
}

TEST(an_oled_is_put_right_wherever_its_light_was_cut, ONCE, is_us2066)
{
	r->faulted = true;
	put("text");
	for (int cut = 1; cut < 14; cut++) {
		SYNC(r);
		r->d.faults.cut_after = cut;
		set(r, "backlight", format("%d", cut));
		WAIT_FOR(r->d.backlight == cut && r->d.hd.on && display_in_step(&r->d));
		GLASS(r, "text");
	}
}

TEST(ordinary_use_writes_no_eeprom, EVERY_BOARD, has_its_commands)
{
	unsigned int writes = r->d.eeprom_writes;

	SET(r, "refresh_ms", "100");
	for (int round = 0; round < 6; round++) {
		SET(r, "message", format("Grüße € %d\n0123456789abcdef", round));
		SET(r, "backlight", format("%d", 51 * round % (r->d.model->max_backlight + 1)));
		sim_sleep(150 * MS);
	}
	GLASS(r, "Grü" SLOT "e " SLOT " 5\n0123456789abcdef");
	EQUAL(r->d.eeprom_writes, writes);

	/* The backpack is told once at each probe not to scroll, and always stores that */
	rig_unbind(r);
	EQUAL(rig_bind(r), 0);
	SYNC(r);
	EQUAL(r->d.eeprom_writes, writes + !is_matrix_orbital(r->d.model));
}

TEST(the_contrast_and_the_rate_are_stored, EVERY_BOARD, has_its_commands)
{
	EQUAL(atoi(get(r, "baud")), is_matrix_orbital(r->d.model) ? 19200 : 9600);
	SET(r, "contrast", "200");
	EQUAL(r->d.stored.contrast, 200);
	EQUAL(set(r, "baud", "4800"), -EINVAL);

	for (char *rest = strdupa(get(r, "available_bauds")), *baud; (baud = strsep(&rest, " "));) {
		SET(r, "baud", baud);
		EQUAL(r->d.stored.baud, atoi(baud));
		SET(r, "message", baud);
		GLASS(r, baud);
	}
	EQUAL(r->d.garbled, 0);
}

TEST(the_backpack_is_not_overrun_at_a_high_rate, BARE)
{
	r = rig_up((struct config){ &adafruit_usb_model, 20, 4, .baud = 115200 });
	SET(r, "message", "1 àèìòù €23456789abc\n2\n3\n4");
	SET(r, "check", "1");
	SET(r, "message", "0123456789abcdefghij\nklmnopqrstuvwxyzABCD\nEFGH\nIJKL");
	SET(r, "check", "1");
	GLASS(r, "0123456789abcdefghij\nklmnopqrstuvwxyzABCD\nEFGH\nIJKL");
}

TEST(the_backpack_takes_a_new_size_at_its_next_power_up, BARE)
{
	r = rig_new((struct config){ &adafruit_usb_model, 20, 4 });
	r->d.stored.columns = 16;
	r->d.stored.rows = 2;
	display_power(&r->d, true);
	CHECK(rig_connect(r));
	SET(r, "message", "1\n2\n3\n4");
	SYNC(r);
	CHECK(!shows(r, "1\n2\n3\n4"));
	EQUAL(logged("if 20x4 is new to the backpack, cut its power once"), 1);

	display_power(&r->d, true);
	WAIT_FOR(now_ns() > r->d.booted_at);
	SET(r, "check", "1");
	GLASS(r, "1\n2\n3\n4");
	EQUAL(logged("cut its power once"), 1);
}

TEST(a_check_switches_the_backpacks_scrolling_off, BARE)
{
	unsigned int writes;

	r = rig_up((struct config){ &adafruit_usb_model });
	writes = r->d.eeprom_writes;
	r->d.fw.scrolls = true;
	r->d.stored.scrolls = true;
	SET(r, "check", "1");
	CHECK(!r->d.fw.scrolls && !r->d.stored.scrolls);
	EQUAL(r->d.eeprom_writes, writes + 1);
}

TEST(a_tty_gets_the_rate_of_its_model, BARE)
{
	r = rig_up((struct config){ &matrix_orbital_model, .tty = true });
	SAME(get(r, "host_baud"), "19200");
}

TEST(each_of_25_letters_is_a_key, ONCE, is_matrix_orbital)
{
	const char *expected = "+105 -105 +106 -106 +103 -103 +108 -108 +353 -353 +158 -158";
	int pad;

	/* What was pressed while nobody listened is dropped */
	display_send(&r->d, "ABC", now_ns());
	WAIT_FOR(has_replied(r));
	sim_sleep(20 * MS);
	pad = open_keypad(r);
	for (int key = 6; key < 25; key++)
		expected = strdupa(format("%1$s +%2$d -%2$d", expected, KEY_MACRO1 + key));

	/* Faster than the polls, with one key twice, and with bytes that are no key */
	display_send(&r->d, "ABCDEFZGHIJKLMaNOPQRSTUVWXYAA", now_ns());
	expected = strdupa(format("%s +105 -105 +105 -105", expected));
	WAIT_FOR(!strcmp(keys(pad), expected));
}

TEST(the_panel_has_two_keys, ONCE, is_qnap)
{
	int pad = open_keypad(r);

	display_press(&r->d, 2);
	WAIT_FOR(!strcmp(keys(pad), "+353"));
	display_press(&r->d, 4);
	WAIT_FOR(!strcmp(keys(pad), "+353 -353 +108"));
	display_press(&r->d, 0);

	/* A tap in the middle of a repaint, whose question gets its reply after the tap's */
	SET(r, "refresh_ms", "100");
	WAIT_FOR(!display_in_step(&r->d));
	display_press(&r->d, 2);
	display_press(&r->d, 0);
	WAIT_FOR(!strcmp(keys(pad), "+353 -353 +108 -108 +353 -353"));
	SAME(get(r, "repairs"), "0");
}

static bool reports_each_press(const struct model *m)
{
	return m->key_changed;
}

static void keep_writing(struct rig *r, int round)
{
	write_text(attribute(r, "message"), format("row %d\nand %d", round, round));
	usleep(50000);
}

TEST(every_tap_arrives_in_order_while_rows_are_sent, EVERY_BOARD, reports_each_press)
{
	const char *expected = "";
	int pad = open_keypad(r);

	SET(r, "refresh_ms", "700");
	background(keep_writing, r);
	for (int tap = 0; tap < 40; tap++) {
		int code = tap < 7 || pick(2) ? KEY_DOWN : KEY_SELECT;

		display_press(&r->d, code == KEY_DOWN ? 4 : 2);
		sim_sleep((40 + pick(70)) * MS);
		display_press(&r->d, 0);
		sim_sleep((40 + pick(70)) * MS);
		expected = strdupa(format("%1$s +%2$d -%2$d", expected, code));
	}

	/* Nothing was read meanwhile, as by a program that waits for its rows */
	BETWEEN(WAIT_FOR(!strcmp(keys(pad), expected + 1)), 0, 1000);
}

TEST(the_panel_may_answer_in_other_ways, BARE)
{
	for (int way = 1; way < 4; way++) {
		int pad;

		r = rig_new((struct config){ &qnap_a125_model });
		r->d.quirks.says_done = way & 1;
		r->d.quirks.only_tells_keys = way & 2;
		display_power(&r->d, true);
		CHECK(rig_connect(r));
		pad = open_keypad(r);

		SET(r, "message", "NAS\nready");
		SET(r, "backlight", "0");
		display_press(&r->d, 4);
		display_press(&r->d, 0);
		SET(r, "check", "1");
		GLASS(r, "NAS\nready");
		WAIT_FOR(!strcmp(keys(pad), "+108 -108"));
		SAME(get(r, "repairs"), "0");
		let_go(pad);
		rig_down(r);
	}
}

TEST(the_panel_is_waited_for_and_missed, BARE)
{
	r = rig_new((struct config){ &qnap_a125_model });
	display_power(&r->d, false);
	CHECK(!rig_connect(r));
	EQUAL(logged("nothing answers as QNAP's A125 panel"), 1);
	display_power(&r->d, true);
	WAIT_FOR(rig_find(r) && !set(r, "message", "NAS"));
	GLASS(r, "NAS");

	display_power(&r->d, false);
	EQUAL(set(r, "check", "1"), -EIO);
	SAME(get(r, "state"), "offline");
	display_power(&r->d, true);
	WAIT_FOR(shows(r, "NAS"));
}
