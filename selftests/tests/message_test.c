// SPDX-License-Identifier: GPL-2.0
/* The message attribute, and several displays at once */

#include <linux/input.h>

#include "../harness/harness.h"

#define LONG_ROW	"0123456789abcdefghijklmnopqrstuvwxyz+-*/KLM"

#define message(r, literal) write_file(attribute(r, "message"), literal, sizeof(literal) - 1)

TEST(a_message_replaces_the_screen, EVERY_LAYOUT)
{
	hold("/dev/lcd", O_WRONLY);
	SET(r, "message", "one\ntwo\nthree\nfour\nfive\n");
	WAIT_FOR(shows(r, "one\ntwo\nthree\nfour"));
	SAME(get(r, "message"), "one\ntwo\nthree\nfour\nfive");
	SET(r, "message", "\nlow");
	GLASS(r, "\nlow");
	SET(r, "message", "\n");
	GLASS(r, "");
}

TEST(text_as_other_programs_save_it, ANY_MODEL)
{
	static const char *const forms[] = {
		"a b\nνc\n",	 "a b\nνc",
		"a b\r\nνc\r\n", "a b\r\nνc\r",
		"a b\rνc",	 "\ufeffa b\nνc\n",
		"a\tb\nνc\t\n",	 "a b                        \t\nνc\n\n\n",
	};

	for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
		SET(r, "message", "x");
		SET(r, "message", forms[i]);
		GLASS(r, "a b\nvc");
	}
	SET(r, "scroll_step_ms", "10");
	STAYS(shows(r, "a b\nvc"), 100);
}

TEST(escapes_are_not_obeyed, ONCE)
{
	SET(r, "message", ESC "[Ld" ESC "[L-\b\f");
	GLASS(r, "d-");
	CHECK(r->d.hd.on && r->d.backlight);
}

TEST(a_bad_message_leaves_the_screen, ONCE)
{
	static char big[3 * 4096];

	memset(big, 'x', sizeof(big));
	SET(r, "message", "kept");
	EQUAL(write_file(attribute(r, "message"), big, sizeof(big)), -EINVAL);
	EQUAL(logged("longer than 4095 bytes"), 1);
	EQUAL(message(r, "\xff\xfeh\0i\0"), -EINVAL);
	EQUAL(message(r, "\xfe\xff\0h\0i"), -EINVAL);
	EQUAL(message(r, "h\0i\0\n\0"), -EINVAL);
	EQUAL(message(r, "\0\0\xfe\xff\0\0\0h"), -EINVAL);
	EQUAL(logged("UTF-16"), 4);
	EQUAL(logged("charset=raw"), 4);
	GLASS(r, "kept");

	EQUAL(write_file(attribute(r, "message"), big, 4095), 0);
	GLASS(r, "xxxxxxxxxxxxxxxx");
}

TEST(a_message_shows_custom_glyphs, ONCE)
{
	put(ESC "[LG01f;");
	EQUAL(message(r, "a\0\0\0\0b\xff\xff"), 0);
	GLASS(r, "a⓿⓿⓿⓿b██");
}

TEST(codes_8_to_15_show_the_glyphs_again, ANY_MODEL, has_glyphs)
{
	SET(r, "glyph6", "0102030405060708");
	SET(r, "message", "a\16\17b");
	GLASS(r, "a❻ b");
	CHECK(!memcmp(r->d.hd.cgram[6], "\1\2\3\4\5\6\7\10", 8));
}

TEST(lines_in_a_hurry_are_one_message, ONCE)
{
	int fd = hold(attribute(r, "message"), O_WRONLY);

	CHECK(UNLOCKED(write(fd, "one\n", 4) + write(fd, "two\n", 4) + write(fd, "3\n", 2)) == 10);
	WAIT_FOR(shows(r, "one\ntwo"));
	STAYS(shows(r, "one\ntwo"), 100);
	CHECK(UNLOCKED(write(fd, "later\n", 6)) == 6);
	GLASS(r, "later");
	CHECK(UNLOCKED(write(fd, "a\nb\n", 4) + write(fd, "c\n", 2)) == 6);
	CHECK(UNLOCKED(pwrite(fd, "d\n", 2, 0)) == 2);
	GLASS(r, "d");
}

TEST(long_rows_scroll, ANY_SIZE)
{
	SAME(get(r, "scroll_step_ms"), "500");
	SET(r, "message", LONG_ROW "\nstill");
	GLASS(r, LONG_ROW "\nstill");
	/* It rests for three steps, and moves at the fourth */
	BETWEEN(WAIT_FOR(shows(r, &(LONG_ROW "\nstill")[1])), 1600, 2200);
	BETWEEN(WAIT_FOR(shows(r, &(LONG_ROW "\nstill")[2])), 450, 550);

	SET(r, "scroll_step_ms", "150");
	WAIT_FOR(shows(r, "KLM   " LONG_ROW "\nstill"));
	SET(r, "scroll_step_ms", "0");
	GLASS(r, LONG_ROW "\nstill");
	STAYS(shows(r, LONG_ROW "\nstill"), 600);
}

TEST(a_write_to_dev_lcd_ends_scrolling, ONCE)
{
	SET(r, "scroll_step_ms", "100");
	SET(r, "message", LONG_ROW);
	WAIT_FOR(shows(r, &LONG_ROW[2]));
	put("\nx");
	SET(r, "scroll_step_ms", "20");
	GLASS(r, "\nx");
	STAYS(shows(r, "\nx"), 300);
}

TEST(ten_displays_side_by_side, BARE)
{
	struct rig *all[10];
	int pads[8], beeper;

	for (int i = 0; i < 8; i++)
		all[i] = rig_up((struct config){
			i == 7 ? &hobbytronics_i2c_model : &smartlcd_i2c_model, i % 2 ? 20 : 16,
			i % 2 ? 4 : 2, .address = 0x20 + i, .port = i ? all[0]->d.port : NULL
		});
	all[8] = rig_up((struct config){ &smartlcd_at_model, .baud = 1200 });
	all[9] = rig_up((struct config){ &serlcd_model, 20, 2 });
	for (int i = 0; i < 7; i++)
		pads[i] = open_keypad(all[i]);

	for (int i = 0; i < 10; i++)
		SET(all[i], "message", format("display %d", i));
	for (int i = 0; i < 10; i++) {
		WAIT_FOR(shows(all[i], format("display %d", i)));
		SAME(get(all[i], "primary"), i ? "0" : "1");
	}

	display_press(&all[3]->d, 4);
	WAIT_FOR(*keys(pads[3]));
	beeper = hold(input_node(all[5], "beeper"), O_WRONLY);
	sound_event(beeper, SND_TONE, 440);
	WAIT_FOR(all[5]->d.note_count);
	let_go(beeper);
	for (int i = 0; i < 7; i++)
		CHECK(!*keys(pads[i]) == (i != 3) && !all[i]->d.note_count == (i != 5));

	for (int i = 0; i < 7; i++)
		SET(all[i], "keypad", "0");

	/* One is gone, one is stuck, one is slow, and the port of one has stalled */
	display_power(&all[1]->d, false);
	all[2]->d.faults.busy_stuck = true;
	all[2]->faulted = true;
	port_ioctl(all[9]->d.port, SIMBUS_STALL, (void *)1);
	for (int round = 0; round < 10; round++) {
		static const int order[] = { 9, 8, 2, 1, 0 };

		for (size_t i = 0; i < ARRAY_SIZE(order); i++)
			SET(all[order[i]], "message", format("round %d", round));
		BETWEEN(WAIT_FOR(shows(all[0], format("round %d", round))), 0, 100);
	}
}

TEST(primary_moves_while_dev_lcd_is_open, BARE)
{
	struct rig *small = rig_up((struct config){ &smartlcd_i2c_model });
	struct rig *large = rig_up((struct config){ &serlcd_model, 20, 4 });
	struct rig *last = rig_up((struct config){ &robokits_model });
	int fd = hold("/dev/lcd", O_WRONLY);

	CHECK(UNLOCKED(dprintf(fd, ESC "[LC" ESC "[LG11f;small")) > 0);
	EQUAL(set(small, "primary", "0"), -EINVAL);
	SET(large, "primary", "1\n");
	SAME(get(small, "primary"), "0");
	CHECK(UNLOCKED(dprintf(fd, LONG_ROW "\n\1\n\n" LONG_ROW)) > 0);
	GLASS(large, LONG_ROW "\n❶\n\n" LONG_ROW);
	CHECK(large->d.hd.underline);

	SET(small, "primary", "1");
	CHECK(UNLOCKED(dprintf(fd, "er\n" LONG_ROW)) > 0);
	GLASS(small, "smaller\n" LONG_ROW);

	rig_down(small);
	SAME(get(large, "primary"), "1");
	rig_down(large);
	CHECK(UNLOCKED(dprintf(fd, "last")) > 0);
	GLASS(last, "last");
}
