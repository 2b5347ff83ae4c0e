// SPDX-License-Identifier: GPL-2.0
/* Keypad, beeper and ADC */

#include <linux/input.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>

#include "../harness/harness.h"

/* Codes 158, 353, 106, 108, 103 and 105 */
enum { NONE, BACK, SELECT, RIGHT, DOWN, UP, LEFT };

static void polls_pass(struct rig *r)
{
	unsigned int polls = r->d.polls;

	WAIT_FOR(r->d.polls > polls + 6);
}

static void tap(struct rig *r, int key)
{
	display_press(&r->d, key);
	display_press(&r->d, NONE);
	WAIT_FOR(!r->d.fw.latch);
}

TEST(each_key_is_pressed_and_released_once, EVERY_MODEL, has_keypad)
{
	int pad = open_keypad(r);

	for (int key = BACK; key <= LEFT; key++) {
		r->d.quirks.clears_held_key = key % 2;
		display_press(&r->d, key);
		polls_pass(r);
		CHECK(strrchr(keys(pad), '+') > strrchr(keys(pad), '-'));
		display_press(&r->d, NONE);
		polls_pass(r);
	}
	SAME(keys(pad), "+158 -158 +353 -353 +106 -106 +108 -108 +103 -103 +105 -105");
}

TEST(taps_between_polls, EVERY_MODEL, has_keypad)
{
	int pad = open_keypad(r);

	tap(r, UP);
	tap(r, UP);
	display_press(&r->d, DOWN);
	polls_pass(r);
	display_press(&r->d, LEFT);
	polls_pass(r);
	/* Not between the two questions of a poll in AT mode, where a tap is lost */
	WAIT_FOR(now_ns() - r->d.now > 10 * MS);
	tap(r, RIGHT);
	polls_pass(r);
	SAME(keys(pad), "+103 -103 +103 -103 +108 -108 +105 -105 +106 -106");
}

TEST(keys_have_scan_codes_and_can_be_remapped, BARE)
{
	unsigned int remap[] = { 1, KEY_ENTER };
	struct input_event event;
	int pad;

	r = rig_up((struct config){
		&smartlcd_i2c_model, .keypad = true,
		.property = { "linux,keycodes", 6, { 2, 3, 4, 5, 6, 7 } }
	});
	SAME(get(r, "keypad"), "1");
	pad = open_keypad(r);
	tap(r, LEFT);
	WAIT_FOR(read(pad, &event, sizeof(event)) > 0);
	CHECK(event.type == EV_MSC && event.code == MSC_SCAN && event.value == 5);

	/* A key that is remapped while held must not stay down under its old code */
	display_press(&r->d, SELECT);
	WAIT_FOR(strstr(keys(pad), "+3"));
	EQUAL(ioctl(pad, EVIOCSKEYCODE, remap), 0);
	tap(r, SELECT);
	tap(r, SELECT);
	polls_pass(r);
	SAME(keys(pad), "+7 -7 +3 -3 +28 -28");
}

/* Returns the errno that a user other than root gets for giving the first key @code */
static int remap_as_user(int pad, unsigned int code)
{
	int error;

	CHECK(!syscall(SYS_setresuid, -1, 1000, -1));
	error = ioctl(pad, EVIOCSKEYCODE, (unsigned int[]){ 0, code }) ? errno : 0;
	CHECK(!syscall(SYS_setresuid, -1, 0, -1));
	return error;
}

TEST(only_root_may_give_a_key_a_code_that_types, ONCE)
{
	static const int typing[] = {
		KEY_A, KEY_ENTER, KEY_ESC, KEY_F1, KEY_KP5, KEY_LEFTCTRL, KEY_SYSRQ, KEY_BRL_DOT1,
		KEY_KPLEFTPAREN, KEY_POWER, KEY_SLEEP,
	};
	int pad = open_keypad(r);

	for (size_t i = 0; i < ARRAY_SIZE(typing); i++)
		EQUAL(remap_as_user(pad, typing[i]), EPERM);
	tap(r, BACK);
	polls_pass(r);
	EQUAL(remap_as_user(pad, KEY_VOLUMEUP), 0);
	EQUAL(remap_as_user(pad, KEY_PLAYPAUSE), 0);
	tap(r, BACK);
	polls_pass(r);
	SAME(keys(pad), "+158 -158 +164 -164");
}

TEST(autorepeat, BARE)
{
	int pad;

	r = rig_up((struct config){ &smartlcd_i2c_model, .property = { "autorepeat" } });
	pad = open_keypad(r);
	display_press(&r->d, DOWN);
	WAIT_FOR(!strncmp(keys(pad), "+108 *108 *108", 14));
}

TEST(polling_is_frequent_but_leaves_the_line_free, BARE)
{
	static const int bauds[] = { 1200, 9600, 115200 };
	unsigned int before;

	r = rig_up((struct config){ &smartlcd_i2c_model });
	open_keypad(r);
	before = r->d.polls;
	BETWEEN(WAIT_FOR(r->d.polls >= before + 50), 50 * 19, 50 * 30);

	for (size_t i = 0; i < 2 * ARRAY_SIZE(bauds); i++) {
		s64 ms;

		r = rig_up((struct config){ &smartlcd_at_model, .baud = bauds[i / 2] });
		open_keypad(r);
		display_press(&r->d, i % 2 ? UP : NONE);
		polls_pass(r);
		before = traffic(r);
		ms = WAIT_FOR(traffic(r) > before + 600);
		/* In percent, with both directions counted against one */
		BETWEEN(100 * (traffic(r) - before) * 10000LL / bauds[i / 2] / ms, 1, 33);
		rig_down(r);
	}
}

static void flood(struct rig *r, int round)
{
	set(r, "message",
	    round % 2 ? "aaaaaaaaaaaaaaaaaaaa\naaaaaaaaaaaaaaaaaaaa\naaaaaaaaaaaaaaaaaaaa" :
			format("%020d\n%020d\n%020d\n%020d", round, round, round, round));
	usleep(3000);
}

TEST(keys_and_a_flooded_screen_share_the_wire, EVERY_SIZE, has_keypad)
{
	int pad = open_keypad(r), limit = is_at(r->d.model) ? 250 : 50;

	background(flood, r);
	for (int i = 0; i < 10; i++) {
		unsigned int changes = r->d.hd.changes[0];
		size_t len = strlen(keys(pad));

		display_press(&r->d, i % 2 ? NONE : UP);
		BETWEEN(WAIT_FOR(strlen(keys(pad)) > len), 0, limit);
		WAIT_FOR(r->d.hd.changes[0] > changes);
	}
}

TEST(no_key_sticks_when_the_display_goes, EVERY_MODEL, has_keypad)
{
	int pad = open_keypad(r);

	display_press(&r->d, UP);
	WAIT_FOR(*keys(pad));
	display_power(&r->d, false);
	BETWEEN(WAIT_FOR(!strcmp(keys(pad), "+103 -103")), 0, 1700);
}

TEST(keypad_0_ends_all_polling, EVERY_MODEL, has_keypad)
{
	unsigned int before;
	int pad;

	SAME(get(r, "keypad"), "0");
	CHECK(!input_node(r, "keypad"));
	pad = open_keypad(r);
	display_press(&r->d, UP);
	WAIT_FOR(*keys(pad));

	EQUAL(set(r, "keypad", "2"), -EINVAL);
	SET(r, "keypad", "0");
	SAME(keys(pad), "+103 -103");
	display_press(&r->d, NONE);
	before = r->d.bytes_in;
	STAYS(r->d.bytes_in == before, 2000);

	SET(r, "keypad", "1");
	display_press(&r->d, DOWN);
	BETWEEN(WAIT_FOR(strstr(keys(pad), "+108")), 0, 100);
	tap(r, DOWN);
	polls_pass(r);
	SAME(keys(pad), "+103 -103 +108 -108");
}

/* Of all tasks, in ten seconds. The simulator causes some, so only a difference tells. */
static long context_switches(void)
{
	long before = atol(strstr(read_text("/proc/stat"), "ctxt") + 4);

	sim_sleep(10 * SECOND);
	return atol(strstr(read_text("/proc/stat"), "ctxt") + 4) - before;
}

TEST(an_open_keypad_at_0_wakes_nobody, ONCE)
{
	long without = context_switches();

	open_keypad(r);
	polls_pass(r);
	SET(r, "keypad", "0");
	BETWEEN(context_switches(), 0, without + 100);
}

TEST(the_poll_attribute_sets_the_interval, ONCE)
{
	unsigned int before;
	char input[200];

	open_keypad(r);
	snprintf(input, sizeof(input), "/sys/class/input%s/device",
		 strrchr(input_node(r, "keypad"), '/'));
	SAME(read_text(format("%s/min", input)), "0");
	SAME(read_text(format("%s/max", input)), "10000");
	EQUAL(write_text(format("%s/poll", input), "10001"), -EINVAL);
	SAME(read_text(format("%s/poll", input)), "20");

	EQUAL(write_text(format("%s/poll", input), "0\n"), 0);
	SYNC(r);
	before = r->d.polls;
	STAYS(r->d.polls <= before + 1, 1000);

	EQUAL(write_text(format("%s/poll", input), "200\n"), 0);
	polls_pass(r);
	SET(r, "keypad", "0");
	SET(r, "keypad", "1");
	SAME(read_text(format("%s/poll", input)), "200");
	polls_pass(r);
	before = r->d.polls;
	BETWEEN(WAIT_FOR(r->d.polls >= before + 10), 1900, 2300);
}

TEST(keys_from_before_an_open_are_not_reported, BARE)
{
	int pad;

	/* Buttons rather than keys, or the console would keep the keypad open */
	r = rig_up((struct config){
		&smartlcd_i2c_model, .keypad = true,
		.property = { "linux,keycodes", 6, { BTN_0, BTN_1, BTN_2, BTN_3, BTN_4, BTN_5 } }
	});
	display_press(&r->d, DOWN);
	display_press(&r->d, NONE);
	STAYS(r->d.fw.latch, 200);

	pad = open_keypad(r);
	polls_pass(r);
	tap(r, BACK);
	polls_pass(r);
	SAME(keys(pad), "+256 -256");
}

TEST(adc, EVERY_MODEL, has_keypad)
{
	for (r->d.adc = 0; r->d.adc <= 255; r->d.adc += 85)
		EQUAL(atoi(get_adc(r, "in_voltage0_raw")), r->d.adc);
	SAME(get_adc(r, "in_voltage_scale"), "19.607843137");
	display_power(&r->d, false);
	SAME(get_adc(r, "in_voltage0_raw"), is_at(r->d.model) ? "ETIMEDOUT" : "EIO");
}

static const struct note *last_note(struct rig *r)
{
	CHECK(r->d.note_count);
	return &r->d.notes[(r->d.note_count - 1) % MAX_NOTES];
}

/* When the buzzer fell silent for good */
static s64 silence(struct rig *r)
{
	WAIT_FOR(r->d.note_count && now_ns() > last_note(r)->end + 300 * MS);
	return last_note(r)->end;
}

TEST(a_tone_lasts_as_long_as_it_is_on, EVERY_MODEL, has_keypad)
{
	int beeper = hold(input_node(r, "beeper"), O_WRONLY);
	s64 off, sounded = 0;

	sound_event(beeper, SND_TONE, 440);
	sim_sleep(300 * MS);
	off = now_ns();
	sound_event(beeper, SND_TONE, 0);
	BETWEEN((silence(r) - off) / MS, -10, 100);

	for (int i = 0; i < r->d.note_count; i++) {
		EQUAL(r->d.notes[i].note, 9);
		sounded += r->d.notes[i].end - r->d.notes[i].start;
	}
	BETWEEN(sounded / MS, 270, 350);
}

TEST(a_tone_stops_in_time_on_a_busy_wire, EVERY_MODEL, has_keypad)
{
	int beeper = hold(input_node(r, "beeper"), O_WRONLY);

	open_keypad(r);
	background(flood, r);
	for (int i = 0; i < 10; i++) {
		s64 off;

		sound_event(beeper, SND_TONE, 440);
		sim_sleep((200 + pick(50)) * MS);
		off = now_ns();
		sound_event(beeper, SND_TONE, 0);
		BETWEEN((silence(r) - off) / MS, -100, 100);
	}
}

static void play_for_ever(struct rig *r, int round)
{
	sound_event(hold(input_node(r, "beeper"), O_WRONLY), SND_TONE, 440);
	pause();
}

TEST(a_tone_stops_when_its_program_is_killed, EVERY_MODEL, has_keypad)
{
	int player = background(play_for_ever, r);
	s64 killed;

	hold(input_node(r, "beeper"), O_RDONLY);
	WAIT_FOR(r->d.note_count > 3);
	/* A reader that comes and goes is not the player */
	let_go(hold(input_node(r, "beeper"), O_RDONLY));
	WAIT_FOR(r->d.note_count > 9);
	killed = now_ns();
	kill(player, SIGKILL);
	BETWEEN((silence(r) - killed) / MS, -10, 100);
}

TEST(a_fast_melody_keeps_its_order_in_any_octave, EVERY_MODEL, has_keypad)
{
	static const int hz[] = {
		262, 139, 587, 78, 1319, 349, 2960, 49, 415, 28160, 466, 1000, 510
	};
	int beeper = hold(input_node(r, "beeper"), O_WRONLY), next = 0;

	for (size_t i = 0; i < ARRAY_SIZE(hz); i++) {
		sound_event(beeper, SND_TONE, hz[i]);
		sim_sleep(pick(3) * 10 * MS);
	}
	sound_event(beeper, SND_TONE, -5);
	silence(r);

	for (int i = 0; i < r->d.note_count; i++)
		if (!i || r->d.notes[i].note != r->d.notes[i - 1].note)
			EQUAL(r->d.notes[i].note, next++ % 12);
	EQUAL(next, 13);
}

TEST(a_frequency_beyond_hearing_is_silence, ONCE)
{
	int beeper = hold(input_node(r, "beeper"), O_WRONLY);

	sound_event(beeper, SND_TONE, 20);
	STAYS(!r->d.note_count, 200);
	sound_event(beeper, SND_TONE, 32767);
	STAYS(!r->d.note_count, 200);
	sound_event(beeper, SND_TONE, 32766);
	WAIT_FOR(r->d.note_count);
}

static bool has_buzzer(const struct model *m)
{
	return m->keypad || is_passive(m);
}

TEST(the_bell, EVERY_MODEL, has_buzzer)
{
	int beeper = hold(input_node(r, "beeper"), O_WRONLY);
	unsigned long sounds = 0;

	CHECK(ioctl(beeper, EVIOCGBIT(EV_SND, sizeof(sounds)), &sounds) > 0);
	EQUAL(sounds, 1 << SND_BELL | !is_passive(r->d.model) << SND_TONE);

	sound_event(beeper, SND_BELL, 1);
	sim_sleep(200 * MS);
	sound_event(beeper, SND_BELL, 0);
	silence(r);
	EQUAL(last_note(r)->note, is_passive(r->d.model) ? BELL : 11);
	EQUAL(r->d.note_count == 1, is_passive(r->d.model));
}
