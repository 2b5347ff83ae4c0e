// SPDX-License-Identifier: GPL-2.0
/* SparkFun's OpenLCD, which stores nearly all that it is told */

#include "../harness/harness.h"

#define BOX	ESC "[LG21f11111111111f00;"
#define BAR	ESC "[LG20404040404040400;"

static bool is_openlcd_i2c(const struct model *m)
{
	return m == &openlcd_i2c_model;
}

/* Whole frames, faster than the firmware can take them */
static void flood(struct rig *r)
{
	char frame[100];

	for (int i = 0; i < 12; i++) {
		memset(frame, i % 3 == 2 ? '|' : 'a' + i, 83);
		frame[83] = '\0';
		for (int row = 1; row < 4; row++)
			frame[21 * row - 1] = '\n';
		SET(r, "message", frame);
		sim_sleep(pick(20) * MS);
	}
	SET(r, "message", "still\nworks");
	GLASS(r, "still\nworks");
}

TEST(a_second_probe_stores_nothing, EVERY_MODEL, is_openlcd)
{
	unsigned int writes = r->d.eeprom_writes;

	CHECK(r->d.stored.columns == 16 && r->d.stored.rows == 2);
	CHECK(r->d.stored.contrast == 5 && r->d.stored.splash_on);
	rig_unbind(r);
	EQUAL(rig_bind(r), 0);
	put("again");
	GLASS(r, "again");
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(other_characters_show_as_ascii, EVERY_MODEL, is_openlcd)
{
	put("é€\\~ a|b 21°C ü█\n\xfe");
	GLASS(r, "eE/- a|b 21°C ü█");
	EQUAL(r->d.glyphs_defined, 0);
}

TEST(a_glyph_is_sent_only_when_it_changes, EVERY_MODEL, is_openlcd)
{
	unsigned int bytes;

	/* A definition clears the screen and hides the cursor */
	put("kept\n" ESC "[LC");
	SYNC(r);
	put(BOX "\2");
	GLASS(r, "kept\n❷");
	CHECK(r->d.hd.underline && r->d.hd.cgram[2][1] == 0x11);
	EQUAL(r->d.glyphs_defined, 1);

	put(BOX "\f");
	SYNC(r);
	put(BOX "\2");
	GLASS(r, "❷");

	/* Neither a repaint nor a return from a power cut sends it again */
	r->faulted = on_uart(r->d.model);
	display_power(&r->d, true);
	bytes = r->d.bytes_in;
	SET(r, "refresh_ms", "300");
	WAIT_FOR(shows(r, "❷") && r->d.bytes_in > bytes + 400);
	EQUAL(r->d.glyphs_defined, 1);

	put(BAR);
	GLASS(r, "❷");
	EQUAL(r->d.hd.cgram[2][1], 0x04);
	EQUAL(r->d.glyphs_defined, 2);
}

TEST(the_cursor_survives_the_lower_rows, BARE)
{
	int column, row;

	r = rig_up((struct config){ &openlcd_i2c_model, 20, 4 });
	put(ESC "[LC");
	for (int i = 0; i < 16; i++) {
		/* In the last column, the firmware moves on to the next row by itself */
		put_text(format(ESC "[Lx19y%d;%c" ESC "[Lx5y%d;", i % 4, 'a' + i, i / 4));
		SYNC(r);
		CHECK(r->d.hd.underline && hd_cursor(&r->d.hd, &column, &row));
		CHECK(column == 5 && row == i / 4);
	}
}

TEST(a_cursor_in_column_0_after_a_full_row, EVERY_SIZE, is_openlcd)
{
	int column, row;

	/* The cursor is on while the row fills, or comes on afterwards */
	for (int i = 0; i < 2 * r->d.hd.rows; i++) {
		int next = (i / 2 + 1) % r->d.hd.rows;

		put_text(format(ESC "[L%c" ESC "[Lx0y%d;%.*s" ESC "[Lx0y%d;", i % 2 ? 'c' : 'C',
				i / 2, r->d.hd.columns, "abcdefghijklmnopqrstuvwxyz0123" + i,
				next));
		SYNC(r);
		put(ESC "[LC");
		SYNC(r);
		CHECK(r->d.hd.underline && hd_cursor(&r->d.hd, &column, &row));
		CHECK(column == 0 && row == next);
	}
}

TEST(sync_waits_for_clears_and_characters, BARE)
{
	r = rig_up((struct config){ &openlcd_uart_model, 20, 4, .baud = 115200 });
	for (int i = 0; i < 6; i++) {
		SET(r, "message", i % 2 ? "x" : format("%020d\n%020d\n%020d\n%020d", i, i, i, i));
		SYNC(r);
		/* The driver's own margin of 2 ms must still be there */
		CHECK(r->d.busy_until + MS < now_ns());
	}
}

TEST(a_fast_bus_does_not_outrun_it, BARE)
{
	flood(rig_up((struct config){ &openlcd_i2c_model, 20, 4, .hz = 400000 }));
	flood(rig_up((struct config){
		&openlcd_i2c_model, 20, 4, .adapter = SIMBUS_SMBUS_WITH_BLOCKS
	}));
	flood(rig_up((struct config){ &openlcd_uart_model, 20, 4, .baud = 115200 }));
	flood(rig_up((struct config){ &openlcd_uart_model, 20, 4, .baud = 57600, .tty = true }));
}

TEST(contrast_and_colour_are_stored_without_a_notice, EVERY_MODEL, is_openlcd)
{
	unsigned int notices = r->d.notices;

	SAME(get(r, "contrast"), "ENODATA");
	SET(r, "message", "kept");
	/* Both prefixes, as values */
	SET(r, "contrast", "131");
	EQUAL(r->d.stored.contrast, 124);
	SAME(get(r, "contrast"), "131");
	SET(r, "backlight_color", "254 124 0");
	CHECK(!memcmp(r->d.stored.colour, "\xfe\x7c", 3));
	GLASS(r, "kept");
	EQUAL(r->d.notices, notices);
}

TEST(contrast_0_outlasts_a_power_cycle, ONCE, is_openlcd_i2c)
{
	SET(r, "contrast", "0");
	display_power(&r->d, true);
	EQUAL(r->d.stored.contrast, 254);
	SAME(get(r, "contrast"), "0");
}

TEST(a_whole_splash_outlasts_the_watchdog, BARE)
{
	static const char *const rows[] = {
		"01234567890123456789", "abcdefghijklmnopqrst", "ABCDEFGHIJKLMNOPQRST",
		"|#|#|#|#|#|#|#|#|#|#",
	};

	for (int i = 0; i < 2; i++) {
		r = rig_up((struct config){ i ? &openlcd_uart_model : &openlcd_i2c_model, 20, 4 });
		for (int row = 3; row >= 0; row--) {
			SET(r, format("row%d", row), rows[row]);
			SYNC(r);
		}
		SET(r, "splash", "save");
		for (int row = 0; row < 4; row++)
			SAME(r->d.stored.splash[row], rows[row]);
		GLASS(r, format("%s\n%s\n%s\n%s", rows[0], rows[1], rows[2], rows[3]));
		SAME(get(r, "repairs"), "0");
	}
}

TEST(splash, EVERY_MODEL, is_openlcd)
{
	put("my own\nsplash");
	SET(r, "splash", "save\n");
	SAME(r->d.stored.splash[0], "my own          ");
	SAME(r->d.stored.splash[1], "splash          ");
	SET(r, "splash", "off");
	CHECK(!r->d.stored.splash_on);
	SET(r, "splash", "on");
	CHECK(r->d.stored.splash_on);
	EQUAL(set(r, "splash", "toggle"), -EINVAL);
	GLASS(r, "my own\nsplash");
}

TEST(every_rate_that_is_listed_works, BARE)
{
	static const int bauds[] = {
		1200, 2400, 4800, 9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800
	};
	const char *list = "";

	r = rig_up((struct config){ &openlcd_uart_model, .max_baud = 1000000 });
	for (size_t i = 0; i < ARRAY_SIZE(bauds); i++)
		list = format("%s %d", list, bauds[i]);
	SAME(get(r, "available_bauds"), list + 1);
	EQUAL(set(r, "baud", "921600"), -EINVAL);
	EQUAL(set(r, "baud", "1000000"), -EINVAL);

	for (size_t i = 0; i < ARRAY_SIZE(bauds); i++) {
		SET(r, "baud", format("%d", bauds[i]));
		EQUAL(r->d.stored.baud, bauds[i]);
		EQUAL(atoi(get(r, "host_baud")), bauds[i]);
		flood(r);
	}
	EQUAL(r->d.garbled, 0);
}

static void reset_baud(struct rig *r, int round)
{
	_exit(set(r, "reset_baud", "1"));
}

TEST(reset_baud_during_the_splash, ONCE, is_openlcd_uart)
{
	SET(r, "message", "found");
	SYNC(r);
	r->d.stored.baud = 921600;
	display_power(&r->d, false);
	background(reset_baud, r);
	WAIT_FOR(logged("power it up"));
	display_power(&r->d, true);
	WAIT_FOR(r->d.stored.baud == 9600 && shows(r, "found"));
}

TEST(a_new_address, ONCE, is_openlcd_i2c)
{
	SAME(get(r, "address"), "0x72");
	EQUAL(set(r, "address", "0x78"), -EINVAL);
	SET(r, "address", "0x50");
	EQUAL(r->d.stored.address, 0x50);
	SAME(get(r, "address"), "0x50");
	EQUAL(logged("the next boot needs addr=0x50"), 1);
	flood(r);
	EQUAL(r->d.port->strays, 0);
}

static void save_splash(struct rig *r, int round)
{
	set(r, "splash", "save");
}

/* A save on a 20x4 is two commands, and the second waits until the first is over */
TEST(a_killed_writer_does_not_cut_a_pause_short, BARE)
{
	unsigned int writes;

	r = rig_up((struct config){ &openlcd_i2c_model, 20, 4 });
	SET(r, "message", "Welcome");
	GLASS(r, "Welcome");
	writes = r->d.eeprom_writes;
	background(save_splash, r);
	WAIT_FOR(r->d.eeprom_writes > writes);
	sim_sleep(20 * MS);
	stop_background();
	GLASS(r, "Welcome");
	EQUAL(get(r, "repairs")[0], '0');
}
