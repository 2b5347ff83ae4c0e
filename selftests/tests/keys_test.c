// SPDX-License-Identifier: GPL-2.0
/* The verbs that read keys: menu, key, light --idle, and the pages of status */

#include <sys/ioctl.h>

#include "commands.h"

TEST(the_menu_prints_the_choice, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	pid = start(r, "smartlcd menu Network '100% $HOME' 'Restart this machine'");
	SOON(r, "> Network\n  100% $HOME");
	tap(r, UP);
	SOON(r, "  100% $HOME\n> Restart this m");
	tap(r, UP);
	SOON(r, "> 100% $HOME\n  Restart this m");
	STAYS(glass_has(r, 1, "  Restart"), 3000);
	tap(r, LEFT);
	tap(r, SELECT);
	EQUAL(exit_status(pid), 0);
	SAME(read_text(OUTPUT), "100% $HOME");

	pid = start(r, "smartlcd menu Tea");
	SOON(r, "> Tea");
	tap(r, BACK);
	EQUAL(exit_status(pid), 1);
	SAME(read_text(OUTPUT), "");

	pid = start(r, "smartlcd menu Coffee");
	SOON(r, "> Coffee");
	rig_unbind(r);
	EQUAL(exit_status(pid), 2);
	SAME(read_text(ERRORS), "smartlcd: smartlcd0 has gone");
}

static bool has_keys(const struct model *model)
{
	return has_attribute(model, "keypad");
}

/* An A125 has only these two */
TEST(down_and_select_reach_every_item, EVERY_BOARD, has_keys)
{
	const struct model *model = r->d.model;
	int pid;

	rig_down(r);
	r = with_keys(model);
	pid = start(r, "smartlcd menu Tea Coffee");
	SOON(r, "> Tea\n  Coffee");
	tap(r, DOWN);
	SOON(r, "  Tea\n> Coffee");
	tap(r, DOWN);
	SOON(r, "> Tea\n  Coffee");
	tap(r, SELECT);
	EQUAL(exit_status(pid), 0);
	SAME(read_text(OUTPUT), "Tea");
}

TEST(left_leaves_the_menu_where_there_is_no_back, BARE)
{
	int pid;

	r = with_keys(&adafruit_plate_model);
	pid = start(r, "smartlcd menu Tea Coffee");
	SOON(r, "> Tea\n  Coffee");
	tap(r, LEFT);
	EQUAL(exit_status(pid), 1);
}

TEST(key_prints_the_name, BARE)
{
	static const char *const names[] = { "", "back", "select", "right", "down", "up", "left" };

	r = with_keys(&smartlcd_i2c_model);
	for (int key = BACK; key <= LEFT; key++) {
		int pid = start(r, "smartlcd key --timeout 20");

		WAIT_FOR(reads_keys(pid));
		tap(r, key);
		EQUAL(exit_status(pid), 0);
		SAME(read_text(OUTPUT), names[key]);
	}
	EQUAL(status_of("smartlcd key --timeout 0.5"), 1);

	SET(r, "keypad", "0");
	refused(r, "smartlcd key", "keys of smartlcd0 are switched off");
}

/* Scripts for version 0.4.0 know such a key by its code */
TEST(a_media_key_of_the_displays_own_keeps_its_code, BARE)
{
	int pad, pid;

	r = with_keys(&smartlcd_i2c_model);
	pad = open_keypad(r);
	EQUAL(ioctl(pad, EVIOCSKEYCODE, (unsigned int[]){ 0, KEY_NEXT }), 0);
	let_go(pad);
	pid = start(r, "smartlcd key --timeout 20");
	WAIT_FOR(reads_keys(pid));
	tap(r, BACK);
	EQUAL(exit_status(pid), 0);
	SAME(read_text(OUTPUT), "407");
}

TEST(light_goes_off_when_idle, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	SET(r, "backlight", "7");
	pid = start(r, "smartlcd light --idle 2");
	WAIT_FOR(r->d.backlight == 0);
	for (int i = 0; i < 3; i++) {
		tap(r, DOWN);
		STAYS(r->d.backlight == 7, 1000);
	}

	replug(r, 100);
	WAIT_FOR(reads_keys(pid) && r->d.backlight == 0);
	tap(r, DOWN);
	CHECK(r->d.backlight);
	WAIT_FOR(r->d.backlight == 0);
	kill(pid, SIGTERM);
	EQUAL(exit_status(pid), 0);
	CHECK(r->d.backlight);
}

TEST(a_title_stays, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	pid = start(r, "smartlcd menu --title Reboot? No Yes");
	SOON(r, "Reboot?\n> No");
	tap(r, DOWN);
	SOON(r, "Reboot?\n> Yes");
	tap(r, SELECT);
	EQUAL(exit_status(pid), 0);
	SAME(read_text(OUTPUT), "Yes");

	rig_down(r);
	r = rig_up((struct config){ &pcf8574_model, 16, 1 });
	plug_in(r, "button", "key:353");
	start(r, "smartlcd menu --title Reboot? No Yes");
	SOON(r, "Reboot? > No");
}

TEST(a_long_select_leaves_the_menu_where_there_are_two_keys, BARE)
{
	int pid;

	r = with_keys(find_model("qnap-a125"));
	pid = start(r, "smartlcd menu Tea Coffee");
	SOON(r, "> Tea\n  Coffee");
	hold_down(r, SELECT);
	EQUAL(exit_status(pid), 1);
	SAME(read_text(OUTPUT), "");
}

#define PRINTED(lines)	WAIT_FOR(!strcmp(read_text(OUTPUT), lines))

TEST(key_follows_each_press_and_hold, BARE)
{
	int pid;

	r = rig_up((struct config){
		&smartlcd_i2c_model, .keypad = true, .property = { "autorepeat" }
	});
	pid = start(r, "smartlcd key --follow");
	WAIT_FOR(reads_keys(pid));
	for (int i = 0; i < 4; i++)
		tap(r, i % 2 ? UP : DOWN);
	hold_down(r, SELECT);
	PRINTED("down\nup\ndown\nup\nselect\nselect held");

	replug(r, 100);
	WAIT_FOR(reads_keys(pid));
	tap(r, BACK);
	PRINTED("down\nup\ndown\nup\nselect\nselect held\nback");
	EQUAL(status_of("smartlcd key --follow --timeout 0.5"), 1);
}

TEST(keys_come_from_each_device_in_their_order, ANY_MODEL)
{
	int up = plug_in(r, "up", "key:402"), down = plug_in(r, "down", "key:403");
	int remote = plug_in(r, "remote", "key:352 key:174 key:164 rel:0 rel:1");
	int pid = start(r, "smartlcd key --follow");

	/* They all wait while the program is held up. A pointer's moves are no keys. */
	WAIT_FOR(reads_keys(pid) == 3);
	kill(pid, SIGSTOP);
	for (int i = 0; i < 4; i++) {
		click(i % 2 ? down : up, i % 2 ? KEY_CHANNELDOWN : KEY_CHANNELUP);
		sim_sleep(50 * MS);
	}
	feed(remote, "rel 0 5\n");
	click(remote, KEY_OK);
	click(remote, KEY_EXIT);
	click(remote, KEY_PLAYPAUSE);
	sim_sleep(2 * SECOND);
	kill(pid, SIGCONT);
	PRINTED("up\ndown\nup\ndown\nselect\nback\n164");

	unlink(KEYS_FOLDER "/remote");
	WAIT_FOR(reads_keys(pid) == 2);
}

TEST(a_knobs_steps_are_up_and_down, ANY_MODEL)
{
	int relative = plug_in(r, "relative", "rel:0");
	int absolute = plug_in(r, "absolute", "abs:0:24");
	int pid = start(r, "smartlcd key --follow");

	WAIT_FOR(reads_keys(pid) == 2);
	feed(relative, "rel 0 2\nrel 0 -1\n");
	PRINTED("down\ndown\nup");

	/* The kernel's rotary encoder with 24 steps rolls over between 23 and 0 */
	feed(absolute, "abs 0 23\nabs 0 22\nabs 0 23\nabs 0 0\nabs 0 2\n");
	PRINTED("down\ndown\nup\nup\nup\ndown\ndown\ndown\ndown");
	STAYS(!strstr(read_text(OUTPUT), "held"), 2000);
}

TEST(a_menu_waits_for_buttons_that_are_unplugged, ANY_MODEL)
{
	int buttons = plug_in(r, "buttons", "key:403 key:353");
	int pid = start(r, "smartlcd menu Tea Coffee");

	SOON(r, "> Tea\n  Coffee");
	let_go(buttons);
	WAIT_FOR(!reads_keys(pid));
	buttons = plug_in(r, "buttons", "key:403 key:353");
	WAIT_FOR(reads_keys(pid));
	click(buttons, KEY_CHANNELDOWN);
	SOON(r, "  Tea\n> Coffee");
	click(buttons, KEY_SELECT);
	EQUAL(exit_status(pid), 0);

	add_users();
	refused(r, "su nobody -c '/tests/smartlcd key'", "join the group");
}

TEST(the_key_that_wakes_can_be_kept_from_others, ANY_MODEL)
{
	int button = plug_in(r, "button", "key:353");
	int pid = start(r, "smartlcd key --follow");

	WAIT_FOR(reads_keys(pid));
	start(r, "smartlcd light --idle 3 --wake-only >/dev/null");
	WAIT_FOR(!r->d.backlight);
	feed(button, "key 353 1\n");
	WAIT_FOR(r->d.backlight);
	feed(button, "key 353 2\nkey 353 0\n");
	STAYS(!*read_text(OUTPUT), 1500);
	click(button, KEY_SELECT);
	PRINTED("select");
}

TEST(idle_darkens_what_others_light_even_with_no_keys, ANY_MODEL)
{
	start(r, "smartlcd light --idle 2");
	for (int i = 0; i < 2; i++) {
		WAIT_FOR(!r->d.backlight);
		SET(r, "backlight", "1");
		STAYS(r->d.backlight, 1800);
	}
	WAIT_FOR(!r->d.backlight);
}

TEST(up_and_down_turn_the_pages_of_status, BARE)
{
	static const struct { int key; const char *page; } turns[] = {
		{ DOWN, "3\n4" }, { DOWN, "5" }, { DOWN, "1\n2" }, { UP, "5" }, { LEFT, "5" },
		{ UP, "3\n4" },
	};
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	pid = start(r, "smartlcd status one page");
	SOON(r, "one\npage");
	STAYS(!reads_keys(pid), 6000);
	stop_background();

	start(r, "smartlcd status 1 2 3 4 5");
	SOON(r, "1\n2");
	for (size_t i = 0; i < ARRAY_SIZE(turns); i++) {
		tap(r, turns[i].key);
		GLASS(r, turns[i].page);
	}
	STAYS(shows(r, "3\n4"), 4000);
	SOON(r, "5");
}

TEST(a_knob_turns_the_pages_too, ANY_MODEL)
{
	int knob = plug_in(r, "knob", "rel:0"), pid = start(r, "smartlcd status 1 2 3 4 5");

	WAIT_FOR(reads_keys(pid) && shows(r, "1\n2"));
	feed(knob, "rel 0 -1\n");
	WAIT_FOR(!glass_has(r, 0, "1"));
	GLASS(r, "5");
}
