// SPDX-License-Identifier: GPL-2.0
/* What the SerLCD's firmware does beyond its manual */

#include "../harness/harness.h"

TEST(the_splash_is_what_the_screen_shows, EVERY_SIZE, is_serlcd)
{
	int saved = r->d.hd.rows == 4 ? r->d.hd.columns : 16;

	SET(r, "message", "TOP SECRET TEXT!1234\nAND MORE OF IT..5678");
	SYNC(r);
	SET(r, "message", "Hi");
	SET(r, "splash", "save");
	SAME(format("%.*s", saved, r->d.stored.splash[0]), format("%-*s", saved, "Hi"));
	SAME(format("%.*s", saved, r->d.stored.splash[1]), format("%-*s", saved, ""));
}

TEST(the_splash_holds_no_glyphs, ONCE, is_serlcd)
{
	put("kept as it is\ncafé|" ESC "[LG01f1f;\0");
	SYNC(r);
	put(ESC "[LG00e0e;");
	SET(r, "splash", "save");
	SAME(r->d.stored.splash[0], "kept as it is   ");
	SAME(r->d.stored.splash[1], "cafe!?          ");
	WAIT_FOR(shows(r, "kept as it is\ncaf" SLOT SLOT "⓿"));
}

static void repaints_cannot_be_seen(struct rig *r)
{
	struct hd44780 before;
	unsigned int bytes, writes = r->d.eeprom_writes;

	SYNC(r);
	before = r->d.hd;
	bytes = r->d.bytes_in;
	SET(r, "refresh_ms", "100");
	WAIT_FOR(r->d.bytes_in > bytes + 200);
	SET(r, "refresh_ms", "0");
	SYNC(r);
	CHECK(!memcmp(before.changes, r->d.hd.changes, sizeof(before.changes)));
	EQUAL(r->d.hd.morphs, before.morphs);
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(a_repaint_cannot_be_seen_wherever_the_cursor_is, ONCE, is_serlcd)
{
	put("████ 40%\nall of this row.");
	repaints_cannot_be_seen(r);
	put(ESC "[H" ESC "[LC");
	repaints_cannot_be_seen(r);

	put(ESC "[Lc" ESC "[LG11f1f1f1f1f1f1f1f;" ESC "[LG21f1f1f1f1f1f1f1f;\1\2");
	SYNC(r);
	put(ESC "[LG10e;");
	repaints_cannot_be_seen(r);
}

static void reset_baud(struct rig *r, int round)
{
	_exit(set(r, "reset_baud", "1"));
}

TEST(reset_baud_works_whenever_the_power_comes, BARE)
{
	/* Early, at several points between two reset bytes, and at the last moment */
	static const int delays_ms[] = { 0, 1005, 2010, 3015, 4060, 5130, 9500 };

	for (size_t i = 0; i < ARRAY_SIZE(delays_ms); i++) {
		r = rig_up((struct config){ &serlcd_model, 20, 4, .baud = 38400 });
		SET(r, "backlight", "7");
		SET(r, "message", "1\n2\n3\n4");
		SYNC(r);
		display_power(&r->d, false);
		r->d.stored.columns = 16;
		r->d.stored.backlight = 0;

		forget_log();
		background(reset_baud, r);
		WAIT_FOR(logged("power it up within 10 s"));
		sim_sleep(delays_ms[i] * MS);
		display_power(&r->d, true);
		WAIT_FOR(shows(r, "1\n2\n3\n4") && r->d.backlight == 7);
		EQUAL(r->d.stored.baud, 9600);
		SAME(get(r, "baud"), "9600");
		EQUAL(r->d.stored.columns, 20);
		rig_down(r);
	}
}
