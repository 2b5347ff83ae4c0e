// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 backpack: finding its wiring, streaming to it, and healing it */

#include "../harness/harness.h"
#include "../sim/pins.h"

#define WRITE_ONLY	{ MAP_A, .rw_grounded = true }

static const struct board readable[] = {
	{ MAP_A },
	{ MAP_A, .light_on_when_low = true },
	{ MAP_B, .light_on_when_low = true },
	{ MAP_C, .light_on_when_low = true },
	{ MAP_D },
};

static struct rig *backpack(struct board board)
{
	forget_log();
	return rig_up((struct config){ &pcf8574_model, .board = board });
}

static void check_map_logged(struct rig *r)
{
	EQUAL(logged(format("pin map %c", 'a' + r->d.board.pin_map)), 1);
	EQUAL(logged("write-only"), r->d.board.rw_grounded);
	SAME(get(r, "pin_map"), format("%c", 'a' + r->d.board.pin_map));
	SAME(get(r, "backlight_polarity"), r->d.board.light_on_when_low ? "low" : "high");
}

static void check_text_and_light(struct rig *r)
{
	bool always_lit = r->d.board.pin_map == MAP_D;

	SET(r, "message", "Hello €\nworld");
	GLASS(r, "Hello " SLOT "\nworld");
	EQUAL(r->d.backlight, 1);
	SET(r, "backlight", "0");
	EQUAL(r->d.backlight, always_lit);
	SET(r, "message", "in the dark");
	GLASS(r, "in the dark");
	EQUAL(r->d.backlight, always_lit);
}

TEST(the_probe_finds_the_wiring, BARE)
{
	for (size_t i = 0; i <= ARRAY_SIZE(readable); i++) {
		r = backpack(i < ARRAY_SIZE(readable) ? readable[i] : (struct board)WRITE_ONLY);
		check_map_logged(r);
		check_text_and_light(r);
		EQUAL(r->d.clashes, 0);
		BETWEEN(r->d.longest_clash / MS, 0, 30);
		rig_down(r);
	}
}

/* A probe that read the character under the cursor would take maps B and C for A on p to z */
TEST(the_probe_finds_it_whatever_the_last_user_left, BARE)
{
	static const u8 codes[] = { 0x00, 'A', 'p', 'w', 'z', 0xf7, 0xff };

	for (size_t i = 0; i <= ARRAY_SIZE(readable); i++) {
		r = backpack(i < ARRAY_SIZE(readable) ? readable[i] : (struct board)WRITE_ONLY);
		for (size_t n = 0; n < 2 * ARRAY_SIZE(codes); n++) {
			rig_unbind(r);
			memset(r->d.hd.ddram, codes[n / 2], sizeof(r->d.hd.ddram));
			if (n % 2)
				pins_glitch(&r->d);

			forget_log();
			EQUAL(rig_bind(r), 0);
			check_map_logged(r);
			SET(r, "message", "found\nagain");
			GLASS(r, "found\nagain");
			EQUAL(r->d.backlight, 1);
		}
		BETWEEN(r->d.longest_clash / MS, 0, 30);
		rig_down(r);
	}
}

TEST(properties_settle_what_the_probe_cannot_see, BARE)
{
	static const struct config configs[] = {
		{ &pcf8574_model, .board = { MAP_A, .light_pin_reads_high = true },
		  .property = { "backlight-polarity", .text = "high" } },
		{ &pcf8574_model,
		  .board = { MAP_B, .light_on_when_low = true, .rw_grounded = true },
		  .property = { "pin-map", .text = "b" } },
		{ &pcf8574_model,
		  .board = { MAP_C, .light_pin_reads_high = true, .rw_grounded = true },
		  .property = { "pin-map", .text = "c" },
		  .second_property = { "backlight-polarity", .text = "high" } },
		{ &pcf8574_model, .board = { MAP_A, .light_on_when_low = true },
		  .property = { "pin-map", .text = "a" },
		  .second_property = { "backlight-polarity", .text = "low" } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(configs); i++) {
		forget_log();
		r = rig_up(configs[i]);
		check_map_logged(r);
		check_text_and_light(r);
		rig_down(r);
	}
}

TEST(a_wrong_map_or_polarity_is_named, BARE)
{
	rig_refused((struct config){ &pcf8574_model, .property = { "pin-map", .text = "e" } },
		    "a b c d");
	EQUAL(logged("pin-map"), 1);
	rig_refused((struct config){
		&pcf8574_model, .property = { "backlight-polarity", .text = "on" }
	}, "low high");
	EQUAL(logged("backlight-polarity"), 1);
}

/* Nothing can be read back on a wrong map, and the log is how the user finds that out */
TEST(a_map_that_the_board_does_not_have_looks_write_only, BARE)
{
	for (int map = MAP_A; map <= MAP_C; map++) {
		for (int other = 1; other <= 2; other++) {
			struct config config = { &pcf8574_model, .property = { "pin-map" } };

			config.board = readable[1 + map];
			config.property.text[0] = 'a' + (map + other) % 3;
			r = rig_new(config);
			forget_log();
			CHECK(rig_connect(r));
			EQUAL(logged(format("pin map %s, write-only", config.property.text)), 1);
			rig_down(r);
		}
	}
}

TEST(any_wiring_can_be_given_as_a_property, BARE)
{
	r = rig_up((struct config){
		&pcf8574_model, .board = { MAP_HOME_MADE, .light_on_when_low = true },
		.property = { "pin-map", .text = "76543210" }
	});
	EQUAL(logged("pin map 76543210, light on when low"), 1);
	check_text_and_light(r);

	r = rig_up((struct config){
		&pcf8574_model, .board.pin_map = MAP_BACKWARDS,
		.property = { "pin-map", .text = "21045673" }
	});
	check_text_and_light(r);

	r = rig_up((struct config){
		&pcf8574_model, .property = { "pin-map", .text = "0-245673" }
	});
	check_text_and_light(r);
	EQUAL(r->d.reads, 0);
}

TEST(any_wiring_can_be_set_through_sysfs, BARE)
{
	unsigned int restarts;

	r = rig_new((struct config){
		&pcf8574_model, .board = { MAP_HOME_MADE, .light_pin_reads_high = true }
	});
	CHECK(rig_connect(r));
	SET(r, "message", "kept €");
	SYNC(r);
	CHECK(!shows(r, "kept " SLOT));

	SET(r, "pin_map", "76543210\n");
	CHECK(shows(r, "kept " SLOT) && r->d.hd.on && !r->d.backlight);
	SAME(get(r, "pin_map"), "76543210");
	SAME(get(r, "backlight_polarity"), "low");
	SET(r, "backlight_polarity", "high\n");
	CHECK(shows(r, "kept " SLOT) && r->d.backlight);

	/* What went before was on the wrong pins */
	r->d.violations = 0;
	restarts = r->d.restarts;
	SET(r, "pin_map", "76543210");
	SET(r, "backlight_polarity", "high");
	EQUAL(r->d.restarts, restarts);
	SET(r, "pin_map", "7-543210");
	CHECK(r->d.restarts > restarts);
	SAME(get(r, "backlight_polarity"), "high");
	check_text_and_light(r);
}

TEST(a_bad_wiring_is_refused_and_changes_nothing, ONCE, is_pcf8574)
{
	static const char *const bad[] = {
		"\n", "e", "ab", "0124567", "012456733", "01245678", "01245670", "00245673",
		"-1245673", "01-45673", "012456-3", "0124 673", "01245673012456730124567301245673",
	};
	unsigned int before = traffic(r);

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		if (set(r, "pin_map", bad[i]) != -EINVAL)
			FAIL("\"%s\" was not refused", bad[i]);
	EQUAL(set(r, "backlight_polarity", "1"), -EINVAL);
	EQUAL(traffic(r), before);
	SAME(get(r, "pin_map"), "a");
	check_text_and_light(r);
}

TEST(a_smartlcd_device_that_is_a_backpack, BARE)
{
	for (size_t i = 0; i < ARRAY_SIZE(readable); i++) {
		forget_log();
		r = rig_up((struct config){
			&pcf8574_model, 20, 4, .board = readable[i], .bind_as = "smartlcd",
			.keypad = true
		});
		SAME(get(r, "model"), "pcf8574-lcd");
		EQUAL(logged("this is a PCF8574"), 1);
		check_map_logged(r);
		check_text_and_light(r);
		CHECK(!input_node(r, "keypad") && !exists(attribute(r, "contrast")));
		BETWEEN(r->d.longest_clash / MS, 0, 30);
		rig_down(r);
	}
}

/* The simulator objects to any message that is not one of the SmartLCD's commands */
TEST(no_backpack_traffic_reaches_a_smartlcd, BARE)
{
	enum { IDLE, OLD_ERROR, BUSY, ALL_BITS, MAP_GIVEN, KEY_HELD, STATES };

	for (int state = IDLE; state < STATES; state++) {
		struct config config = { &smartlcd_i2c_model, .bind_as = "pcf8574-lcd" };

		if (state == MAP_GIVEN)
			config.property = (struct simbus_property){ "pin-map", .text = "a" };
		r = rig_new(config);
		if (state != IDLE)
			WAIT_FOR(now_ns() > r->d.booted_at);
		r->d.fw.error = state == OLD_ERROR || state == ALL_BITS;
		display_press(&r->d, state == ALL_BITS || state == KEY_HELD ? 3 : 0);
		if (state == BUSY || state == ALL_BITS)
			r->d.busy_until = now_ns() + 50 * MS;
		/* The byte that asks which chip it is may then come too early */
		r->faulted = r->d.busy_until;

		forget_log();
		CHECK(rig_connect(r));
		SAME(get(r, "model"), "smartlcd");
		EQUAL(logged("this is a SmartLCD"), 1);
		SET(r, "message", "\r\t\r\t");
		SET(r, "message", "itself");
		GLASS(r, "itself");
		CHECK(r->d.violations <= 1 && !r->d.eeprom_writes && r->d.address == 0x27);
		rig_down(r);
	}
}

TEST(a_smartlcd_that_takes_the_place_of_a_backpack_is_spared, ONCE, is_pcf8574)
{
	struct rig *smartlcd;

	display_power(&r->d, false);
	SET(r, "message", "\xb0\xd0\x90");
	WAIT_FOR(!strcmp(get(r, "state"), "offline"));

	r->d.address = 0;
	smartlcd = rig_new((struct config){ &smartlcd_i2c_model, .port = r->d.port });
	WAIT_FOR(smartlcd->d.commands > 5);
	SAME(get(r, "state"), "offline");
	EQUAL(smartlcd->d.violations + smartlcd->d.eeprom_writes, 0);
}

TEST(nothing_at_0x27_points_to_0x3f, BARE)
{
	for (int i = 0; i < 2; i++) {
		r = rig_new((struct config){ &pcf8574_model, .bind_as = i ? "smartlcd" : NULL });
		r->d.address = 0x3f;
		forget_log();
		CHECK(!rig_connect(r));
		EQUAL(logged("0x3f"), 1);
		/* Something else may live there */
		EQUAL(r->d.bytes_in, 0);
		rig_down(r);
	}

	check_text_and_light(rig_up((struct config){ &pcf8574_model, .address = 0x3f }));
}

/* Changes all 80 cells, and returns the messages and the bytes that it took */
static void send_frame(struct rig *r, int *messages, int *bytes)
{
	static const char frame[] = "abcdefghijklmnopqrst\nABCDEFGHIJKLMNOPQRST\n"
				    "01234567890123456789\n+-*/+-*/+-*/+-*/+-*/";

	*messages = -r->d.commands;
	*bytes = -traffic(r);
	SET(r, "message", frame);
	GLASS(r, frame);
	*messages += r->d.commands;
	*bytes += traffic(r);
}

TEST(a_frame_is_padded_for_the_clock, BARE)
{
	static const struct { int hz, bytes; } clocks[] = {
		{ 50000, 4 }, { 100000, 4 }, { 200000, 5 }, { 400000, 6 }, { 1000000, 10 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(clocks); i++) {
		int messages, bytes, each = clocks[i].bytes;

		r = rig_up((struct config){ &pcf8574_model, 20, 4, .hz = clocks[i].hz });
		send_frame(r, &messages, &bytes);
		/* The address, the text, and for each row a move between two changes of RS */
		BETWEEN(bytes, 79 * each, messages + 80 * each + 4 * (each + 2));
		EQUAL(messages, (bytes - messages + 59) / 60);
		rig_down(r);
	}
}

TEST(a_frame_is_as_few_messages_as_the_adapter_allows, BARE)
{
	static const struct { int adapter, limit, longest; } adapters[] = {
		{ SIMBUS_PLAIN_I2C, 2, 2 }, { SIMBUS_PLAIN_I2C, 7, 7 },
		{ SIMBUS_PLAIN_I2C, 99, 60 }, { SIMBUS_SMBUS_WITH_BLOCKS, 0, 33 },
		{ SIMBUS_SMBUS, 0, 3 },
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(adapters); i++) {
		int messages, bytes, longest = adapters[i / 2].longest;

		r = rig_up((struct config){
			&pcf8574_model, 20, 4, .hz = i % 2 ? 400000 : 100000,
			.adapter = adapters[i / 2].adapter, .max_write_len = adapters[i / 2].limit
		});
		send_frame(r, &messages, &bytes);
		EQUAL(messages, (bytes - messages + longest - 1) / longest);
		rig_down(r);
	}
}

enum mishap { LOST_NIBBLE, POWER_DIP, LCD_RESET, MISHAPS };

static void suffer(struct rig *r, enum mishap mishap)
{
	struct pin_levels levels = r->d.pins.levels;
	u8 port = r->d.fw.registers[0][0];

	if (mishap == LOST_NIBBLE) {
		pins_glitch(&r->d);
		return;
	}

	display_power(&r->d, true);
	/* The expander works on at a voltage that resets the LCD */
	if (mishap == LCD_RESET) {
		r->d.fw.registers[0][0] = port;
		pins_power_on(&r->d, levels);
	}
}

/* Writes the next frame of a counter, and returns whether all of it is right soon after */
static bool tick(struct rig *r, int ms)
{
	static int count;

	SET(r, "message", format("Count %d\n€ stays", ++count));
	sim_sleep(ms * MS);
	/* A read-back may be between its two nibbles */
	for (int i = 0; i < 10 && !display_in_step(&r->d); i++)
		sim_sleep(500 * US);

	return shows(r, format("Count %d\n" SLOT " stays", count)) && r->d.hd.on &&
	       !r->d.hd.underline && !r->d.hd.blink && r->d.backlight &&
	       display_in_step(&r->d);
}

TEST(a_screen_that_is_being_updated_heals_within_2_s, BARE)
{
	for (size_t i = 0; i < ARRAY_SIZE(readable); i++) {
		r = backpack(readable[i]);
		SET(r, "refresh_ms", "30000");
		for (int round = 0; round < rounds(3 * MISHAPS); round++) {
			for (int n = 1 + pick(8); n; n--)
				CHECK(tick(r, 150));
			suffer(r, round % MISHAPS);
			BETWEEN(WAIT_FOR(tick(r, 150)), 0, 2000);
		}
		rig_down(r);
	}
}

TEST(the_last_update_is_checked_too, ONCE, is_pcf8574)
{
	SET(r, "refresh_ms", "30000");
	CHECK(tick(r, 100));
	/* This one comes too soon after the first to be read back at once */
	pins_glitch(&r->d);
	SET(r, "message", "the last\nwords");
	BETWEEN(WAIT_FOR(shows(r, "the last\nwords")), 0, 2000);
}

TEST(an_idle_screen_heals_at_the_next_repaint, BARE)
{
	for (int round = 0; round < 2 * MISHAPS; round++) {
		r = backpack(round % 2 ? (struct board)WRITE_ONLY : readable[0]);
		SET(r, "refresh_ms", "3000");
		SET(r, "message", "Idle €\nscreen");
		sim_sleep(1500 * MS);
		suffer(r, round / 2);
		memset(r->d.hd.cgram, 0, sizeof(r->d.hd.cgram));
		BETWEEN(WAIT_FOR(shows(r, "Idle " SLOT "\nscreen") && display_in_step(&r->d)), 0,
			3000);
		CHECK(r->d.hd.on && r->d.backlight);
		rig_down(r);
	}
}

TEST(it_is_read_back_at_most_once_a_second, ONCE, is_pcf8574)
{
	unsigned int reads = r->d.reads, before;
	s64 start = now_ns(), last = 0;
	int checks = 0;

	SET(r, "refresh_ms", "60000");
	while (now_ns() - start < 6 * SECOND) {
		tick(r, 20);
		if (r->d.reads == reads)
			continue;

		/* One check may span two looks */
		checks += now_ns() - last > 100 * MS;
		last = now_ns();
		reads = r->d.reads;
	}
	BETWEEN(checks, 4, 7);

	/* With no update, there is nothing to check */
	sim_sleep(1500 * MS);
	before = traffic(r);
	STAYS(traffic(r) == before, 10000);
}

TEST(a_healthy_display_is_never_restarted, EVERY_LAYOUT, is_pcf8574)
{
	static const char *const pieces[] = {
		"\f", "\n", "text", "0123456789012345678901234567890123456789", "€", "▃",
		"\xff", "\1", ESC "[LG11f001f;", ESC "[LG1001f00;", ESC "[LC", ESC "[Lc",
		ESC "[LL", ESC "[Ld", ESC "[LD", ESC "[L+", ESC "[L-", ESC "[H", ESC "[Lx7;",
	};
	unsigned int restarts = r->d.restarts, reads = r->d.reads;

	for (int round = 0; round < rounds(60); round++) {
		if (round % 20 == 0)
			SET(r, "refresh_ms", round % 40 ? "30000" : "400");
		for (int n = 1 + pick(3); n; n--)
			put_text(PICK(pieces));
		sim_sleep(pick(700) * MS);
	}
	put(ESC "[LD" ESC "[L+");
	CHECK(r->d.reads > reads);
	EQUAL(r->d.restarts, restarts);
}

TEST(a_write_only_board_is_restarted_with_no_clear, BARE)
{
	unsigned int restarts;
	struct hd44780 before;

	r = backpack((struct board)WRITE_ONLY);
	CHECK(tick(r, 100));
	before = r->d.hd;
	restarts = r->d.restarts;
	SET(r, "refresh_ms", "1000");
	BETWEEN(WAIT_FOR(r->d.restarts == restarts + 3), 2000, 4000);
	SYNC(r);
	CHECK(!memcmp(before.changes, r->d.hd.changes, sizeof(before.changes)));
	EQUAL(r->d.hd.clears, before.clears);
}

TEST(write_only_reads_nothing, BARE)
{
	r = rig_new((struct config){ &pcf8574_model, .property = { "write-only" } });
	r->d.faults.refuses_reads = true;
	CHECK(rig_connect(r));
	SET(r, "refresh_ms", "500");
	for (int i = 0; i < 10; i++)
		WAIT_FOR(tick(r, 250));
	SAME(get(r, "repairs"), "0");
	EQUAL(logged("pin map a, write-only, light on when high"), 1);
}

TEST(read_backs_that_keep_failing_are_given_up, BARE)
{
	static const struct faults kinds[] = {
		{ .drop_out = 1000 }, { .corrupt_out = 1000 }, { .corrupt_out = 500 },
		{ .refuses_reads = true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		unsigned int restarts;

		r = backpack(readable[0]);
		SET(r, "refresh_ms", "600000");
		r->d.faults = kinds[i];
		WAIT_FOR(tick(r, 100) && logged("write-only"));
		SYNC(r);

		restarts = r->d.restarts;
		for (int n = 0; n < 20; n++)
			CHECK(tick(r, 200));
		EQUAL(r->d.restarts, restarts);
		EQUAL(logged("smartlcd-i2c"), 2);
		CHECK(atoi(get(r, "repairs")) >= 5);
		rig_down(r);
	}
}

TEST(real_faults_never_end_the_read_backs, ONCE, is_pcf8574)
{
	SET(r, "refresh_ms", "600000");
	for (int round = 1; round <= 12; round++) {
		CHECK(tick(r, 100));
		pins_glitch(&r->d);
		WAIT_FOR(tick(r, 300) && atoi(get(r, "repairs")) >= round);
	}
	SAME(get(r, "repairs"), "12");
	EQUAL(logged("write-only"), 0);
}

TEST(a_stuck_busy_flag_is_named, BARE)
{
	r = rig_new((struct config){ &pcf8574_model, .board.d7_open = true });
	r->faulted = true;
	CHECK(rig_connect(r));
	EQUAL(logged("busy flag is stuck, which is usually a bad solder joint"), 1);
	SAME(get(r, "readback"), "wrong");
	SAME(get(backpack((struct board)WRITE_ONLY), "readback"), "none");

	r = backpack(readable[0]);
	SAME(get(r, "readback"), "right");
	r->faulted = true;
	r->d.board.d7_open = true;
	SET(r, "refresh_ms", "600000");
	SET(r, "message", "once");
	WAIT_FOR(logged("bad solder joint"));
}

TEST(each_wiring_returns_after_being_unplugged, BARE)
{
	for (size_t i = 0; i <= ARRAY_SIZE(readable); i++) {
		r = backpack(i < ARRAY_SIZE(readable) ? readable[i] : (struct board)WRITE_ONLY);
		display_power(&r->d, false);
		SET(r, "message", "Back €\nagain");
		WAIT_FOR(!strcmp(get(r, "state"), "offline"));
		sim_sleep(pick(2000) * MS);
		display_power(&r->d, true);
		BETWEEN(WAIT_FOR(shows(r, "Back " SLOT "\nagain") && r->d.hd.on), 0, 2000);
		EQUAL(r->d.backlight, 1);
		EQUAL(r->d.clashes, 0);
		BETWEEN(r->d.longest_clash / MS, 0, 30);
		rig_down(r);
	}
}

TEST(refresh_ms_0_turns_the_checks_off, ONCE, is_pcf8574)
{
	unsigned int restarts = r->d.restarts, polls = r->d.polls;

	pins_glitch(&r->d);
	for (int i = 0; i < 15; i++)
		CHECK(!tick(r, 200));
	EQUAL(r->d.polls, polls);
	EQUAL(r->d.restarts, restarts);

	SET(r, "refresh_ms", "30000");
	BETWEEN(WAIT_FOR(tick(r, 150)), 0, 2000);
}

TEST(a_stream_that_is_cut_anywhere_heals_at_once, ONCE, is_pcf8574)
{
	CHECK(tick(r, 100));
	for (int cut = 1; cut <= 20; cut++) {
		const char *frame = cut % 2 ? "abcdefgh\n€" : "12345678\n€";

		r->d.faults.cut_after = cut;
		SET(r, "message", frame);
		BETWEEN(WAIT_FOR(!r->d.faults.cut_after && shows(r, format("%.8s\n" SLOT, frame))),
			0, 500);
		GLASS(r, format("%.8s\n" SLOT, frame));
	}
}
