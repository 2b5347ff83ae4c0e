// SPDX-License-Identifier: GPL-2.0
/* Adafruit's boards, the controllers with their own I2C, and RGB lights */

#include <linux/input.h>
#include <sys/ioctl.h>

#include "../harness/harness.h"
#include "../sim/mcp230xx.h"
#include "../sim/mcp230xx.h"

/* Codes 353, 106, 108, 103 and 105 */
enum { SELECT = 2, RIGHT, DOWN, UP, LEFT };

static bool is_adafruit(const struct model *m)
{
	return m == &adafruit_backpack_model || m == &adafruit_plate_model;
}

static bool is_plate(const struct model *m)
{
	return m == &adafruit_plate_model;
}

static bool is_st7032(const struct model *m)
{
	return m == &st7032_model;
}

static bool is_bare(const struct model *m)
{
	return m->bare;
}

static bool has_rgb(const struct model *m)
{
	return m->rgb;
}

static bool has_dimmable_rgb(const struct model *m)
{
	return m->rgb && m->max_backlight > 1;
}

static bool has_light_chip(const struct model *m)
{
	return m->light_address;
}

static const char *colour(const struct rig *r)
{
	return format("%d %d %d", r->d.colour[0], r->d.colour[1], r->d.colour[2]);
}

/* These values are among the 192 steps of the Grove V5 too */
TEST(the_backlight_scales_the_colour, EVERY_BOARD, has_dimmable_rgb)
{
	SAME(get(r, "backlight_color"), "255 255 255");
	SAME(colour(r), "255 255 255");
	SET(r, "backlight_color", "255 65 0\n");
	SAME(colour(r), "255 65 0");
	SET(r, "backlight", "51");
	SAME(colour(r), "51 13 0");
	SAME(get(r, "backlight_color"), "255 65 0");

	SET(r, "backlight", "0");
	SET(r, "backlight_color", "10 21 30");
	SAME(colour(r), "0 0 0");
	SET(r, "backlight", "255");
	SAME(colour(r), "10 21 30");
	/* Sensors and DACs live at the other chips' addresses */
	EQUAL(r->d.port->strays, 0);
}

TEST(an_on_off_light_takes_128_as_on, ONCE, is_plate)
{
	SAME(colour(r), "1 1 1");
	for (int bits = 0; bits < 8; bits++) {
		int red = bits & 1, green = bits >> 1 & 1, blue = bits >> 2;

		SET(r, "backlight_color", format("%d %d %d", 127 + red, 127 + green, 127 + blue));
		SAME(colour(r), format("%d %d %d", red, green, blue));
		/* Blue shares its port with the LCD */
		SET(r, "message", format("colour %d", bits));
		GLASS(r, format("colour %d", bits));
		SAME(colour(r), format("%d %d %d", red, green, blue));
	}
}

TEST(the_light_of_a_clone_follows_the_backlight, ONCE, is_plate)
{
	CHECK(r->d.clone_lit);
	SET(r, "backlight", "0");
	CHECK(!r->d.clone_lit);

	/* On a clone the colour is that of an LED beside the glass */
	SET(r, "backlight_color", "0 0 0");
	SET(r, "backlight", "1");
	CHECK(r->d.clone_lit);

	display_power(&r->d, true);
	SET(r, "refresh_ms", "1000");
	WAIT_FOR(r->d.clone_lit);
}

TEST(a_wrong_colour_is_refused_with_the_range, ONCE, has_dimmable_rgb)
{
	static const char *const bad[] = {
		"\n", "red", "1", "1 2", "1 2 3 4", "1 -2 3", "1 2 3x", "1 2 4294967299", "1.5 2 3",
	};

	SET(r, "backlight_color", "9 8 7");
	EQUAL(set(r, "backlight_color", "1 2 256"), -EINVAL);
	EQUAL(logged("0 to 255"), 1);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		if (set(r, "backlight_color", bad[i]) != -EINVAL)
			FAIL("\"%s\" was not refused", bad[i]);
	SAME(get(r, "backlight_color"), "9 8 7");
	SAME(colour(r), "9 8 7");
}

TEST(the_colour_returns_after_a_power_dip_and_never_flickers, EVERY_BOARD, has_rgb)
{
	const char *want = is_plate(r->d.model) ? "1 0 1" : "255 0 200";
	unsigned int changes, bytes;

	SET(r, "backlight_color", "255 0 200");
	SET(r, "message", "purple");
	SYNC(r);
	display_power(&r->d, true);
	SET(r, "refresh_ms", "2000");
	WAIT_FOR(shows(r, "purple") && !strcmp(colour(r), want));

	changes = r->d.light_changes;
	bytes = r->d.bytes_in;
	SET(r, "refresh_ms", "100");
	WAIT_FOR(r->d.bytes_in > bytes + 1000);
	EQUAL(r->d.light_changes, changes);
}

TEST(a_missing_light_chip_costs_one_line, EVERY_BOARD, has_light_chip)
{
	unsigned int bytes;

	forget_log();
	r = rig_up((struct config){ r->d.model, .board.no_light_chip = true });
	CHECK(!exists(attribute(r, "backlight")) && !exists(attribute(r, "backlight_color")));
	CHECK(!exists(format("/sys/class/backlight/%s", r->name)));

	SET(r, "message", "no light\nbut text");
	bytes = r->d.bytes_in;
	SET(r, "refresh_ms", "100");
	WAIT_FOR(r->d.bytes_in > bytes + 300);
	GLASS(r, "no light\nbut text");
	EQUAL(logged(format("%#x", r->d.model->light_address)), 1);
	EQUAL(logged("offline") + r->d.port->strays, 0);
}

TEST(fast_and_limited_adapters, EVERY_BOARD, is_bare)
{
	static const struct config adapters[] = {
		{ .hz = 400000 },
		{ .hz = 1000000 },
		{ .hz = 400000, .max_write_len = 7 },
		{ .max_write_len = 2 },
		{ .hz = 400000, .adapter = SIMBUS_SMBUS_WITH_BLOCKS },
		{ .adapter = SIMBUS_SMBUS },
	};
	const struct model *model = r->d.model;

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct config config = adapters[i];

		config.model = model;
		r = rig_up(config);
		SET(r, "message", "0123456789abcdef\nA glyph: € and ▃");
		GLASS(r, "0123456789abcdef\nA glyph: " SLOT " and " SLOT);
		SET(r, "message", "x");
		GLASS(r, "x");
		EQUAL(r->d.backlight, model->max_backlight);
		rig_down(r);
	}
}

/* The stream then meets a pointer that moves, and lands in all the other registers */
TEST(a_power_dip_in_the_middle_of_updates, EVERY_BOARD, is_adafruit)
{
	u8 registers[2][16];

	SET(r, "refresh_ms", "2000");
	memcpy(registers, r->d.fw.registers, sizeof(registers));
	for (int round = 0; round < rounds(10); round++) {
		char frame[40];

		display_power(&r->d, true);
		for (int n = 1 + pick(3); n; n--) {
			snprintf(frame, sizeof(frame), "%d\n%16d", pick(1000000), pick(1000000));
			SET(r, "message", frame);
			sim_sleep(pick(100) * MS);
		}
		BETWEEN(WAIT_FOR(shows(r, frame) && r->d.hd.on && r->d.backlight), 0, 2500);
		SYNC(r);
		for (int port = 0; port < 1 + is_plate(r->d.model); port++)
			EQUAL(r->d.fw.registers[port][IODIR], registers[port][IODIR]);
	}
}

TEST(a_pcf8574_and_an_mcp23008_are_not_taken_for_each_other, BARE)
{
	rig_refused((struct config){
		&pcf8574_model, .address = 0x20, .bind_as = "adafruit-backpack"
	}, "try pcf8574-lcd");
	rig_refused((struct config){ &adafruit_backpack_model, .bind_as = "pcf8574-lcd" },
		    "adafruit-backpack");
}

static void check_no_pin_is_driven(struct rig *r)
{
	EQUAL(r->d.fw.registers[0][IODIR], 0xff);
	EQUAL(r->d.fw.registers[1][IODIR], 0xff);
}

TEST(an_mcp23008_at_0x27_is_not_taken_for_a_smartlcd, BARE)
{
	r = rig_refused((struct config){
		&adafruit_backpack_model, .address = 0x27, .bind_as = "pcf8574-lcd"
	}, "try adafruit-backpack");
	check_no_pin_is_driven(r);
}

TEST(the_two_mcps_are_told_apart_before_a_pin_is_driven, BARE)
{
	r = rig_refused((struct config){ &adafruit_plate_model, .bind_as = "adafruit-backpack" },
			"try adafruit-plate");
	check_no_pin_is_driven(r);
	r = rig_refused((struct config){ &adafruit_backpack_model, .bind_as = "adafruit-plate" },
			"try adafruit-backpack");
	check_no_pin_is_driven(r);
}

static void polls_pass(struct rig *r)
{
	unsigned int polls = r->d.polls;

	WAIT_FOR(r->d.polls > polls + 6);
}

static void hold_keys(struct rig *r, unsigned int mask)
{
	r->d.held_keys = mask;
	polls_pass(r);
}

TEST(the_plate_has_five_keys, ONCE, is_plate)
{
	int pad = open_keypad(r);

	for (int key = SELECT; key <= LEFT; key++) {
		hold_keys(r, 1 << key);
		hold_keys(r, 0);
	}
	SAME(keys(pad), "+353 -353 +106 -106 +108 -108 +103 -103 +105 -105");
	CHECK(!input_node(r, "beeper") && !find_path(format("%s/iio:device*", r->device)));
}

TEST(several_keys_can_be_down_at_once, ONCE, is_plate)
{
	int pad = open_keypad(r);

	hold_keys(r, 1 << UP);
	hold_keys(r, 1 << UP | 1 << LEFT);
	SET(r, "message", "text between");
	GLASS(r, "text between");
	hold_keys(r, 1 << UP | 1 << LEFT | 1 << SELECT);
	hold_keys(r, 1 << LEFT | 1 << SELECT);
	SAME(keys(pad), "+103 +105 +353 -103");

	display_power(&r->d, false);
	BETWEEN(WAIT_FOR(strstr(keys(pad), "-105") && strstr(keys(pad), "-353")), 0, 2000);
}

TEST(the_keys_of_the_plate_can_be_remapped, BARE)
{
	unsigned int remap[] = { 0, KEY_ENTER };
	int pad;

	rig_refused((struct config){
		&adafruit_plate_model, .property = { "linux,keycodes", 6, { 2, 3, 4, 5, 6, 7 } }
	}, "must be 5 codes");
	r = rig_up((struct config){
		&adafruit_plate_model, .property = { "linux,keycodes", 5, { 2, 3, 4, 5, 6 } }
	});
	pad = open_keypad(r);
	EQUAL(ioctl(pad, EVIOCSKEYCODE, remap), 0);
	hold_keys(r, 1 << LEFT);
	hold_keys(r, 1 << SELECT | 1 << LEFT);
	SAME(keys(pad), "+6 +28");
}

/* After a reset, the register that held the keys reads as if all were down */
TEST(a_power_dip_presses_no_key, ONCE, is_plate)
{
	int pad = open_keypad(r);

	SET(r, "refresh_ms", "1000");
	for (int round = 0; round < rounds(20); round++) {
		char frame[40];

		snprintf(frame, sizeof(frame), "%d\n%16d", pick(1000000), pick(1000000));
		sim_sleep(pick(50) * MS);
		display_power(&r->d, true);
		SET(r, "message", frame);
		BETWEEN(WAIT_FOR(shows(r, frame) && r->d.hd.on), 0, 2000);
		polls_pass(r);
		SAME(keys(pad), "");
	}

	hold_keys(r, 1 << DOWN);
	SAME(keys(pad), "+108");
}

TEST(the_plate_is_left_in_bank_0, ONCE, is_plate)
{
	SET(r, "message", "for others");
	rig_unbind(r);
	EQUAL(r->d.fw.registers[0][IOCON], 0);
	CHECK(shows(r, "for others"));
}

TEST(st7032_contrast, ONCE, is_st7032)
{
	/* Near the published 35, or the glass would be blank or black */
	BETWEEN(r->d.contrast, 28, 42);
	EQUAL(atoi(get(r, "contrast")) / 4, r->d.contrast);
	for (int value = 0; value <= 255; value += 51) {
		SET(r, "contrast", format("%d", value));
		EQUAL(r->d.contrast, value / 4);
		EQUAL(atoi(get(r, "contrast")), value);
	}
	EQUAL(set(r, "contrast", "256"), -EINVAL);

	/* A glyph needs the normal instruction set back */
	SET(r, "message", "€");
	GLASS(r, SLOT);

	/* It stores nothing, so the driver must remember */
	display_power(&r->d, true);
	SET(r, "refresh_ms", "1000");
	WAIT_FOR(shows(r, SLOT) && r->d.hd.on);
	EQUAL(r->d.contrast, 63);
}

TEST(st7032_at_5_v_has_its_booster_off, BARE)
{
	r = rig_up((struct config){
		&st7032_model, .board.supply_5v = true, .property = { "sitronix,5v-supply" }
	});
	SET(r, "message", "five volts");
	GLASS(r, "five volts");
	/* The published value is 19 */
	BETWEEN(r->d.contrast, 12, 26);
	SET(r, "contrast", "200");
	CHECK(!r->d.fw.booster);

	r = rig_up((struct config){
		&st7032_model, .property = { "default-contrast", 1, { 100 } }
	});
	CHECK(r->d.fw.booster);
	EQUAL(r->d.contrast, 25);
}

TEST(st7032_has_its_own_rom, ONCE, is_st7032)
{
	SET(r, "message", "ÇéäöüñÑ¿áúÃø°ｱ→\nµΩ█");
	GLASS(r, "ÇéäöüñÑ¿áúÃø°ｱ→\n" SLOT SLOT SLOT);
}

/* Some modules have no more than these */
TEST(st7032_lends_only_six_slots, ONCE, is_st7032)
{
	SET(r, "message", "▁▂▃▄▅▆▇€");
	SYNC(r);
	for (int column = 0; column < 8; column++)
		CHECK(hd_cell(&r->d.hd, column, 0) < 6 || hd_cell(&r->d.hd, column, 0) > ' ');
}
