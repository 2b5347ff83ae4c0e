// SPDX-License-Identifier: GPL-2.0
/* The verbs with --for, and menus among other programs. A member runs them, not root. */

#include "commands.h"

#define POPUP	"/dev/smartlcd0-popup"
#define MENU	"> Tea\n  Coffee"

static int launch(struct rig *r, const char *arguments)
{
	share_with_group(r);
	return start(r, format("su member -c 'exec /tests/smartlcd %s'", arguments));
}

static int pop_up(const char *text)
{
	int fd = hold(POPUP, O_WRONLY);

	feed(fd, text);
	return fd;
}

static void go_dark(struct rig *r)
{
	SET(r, "message", "below");
	SET(r, "backlight", "0");
	SYNC(r);
}

static bool has_its_own_way_with_shapes(const struct model *model)
{
	return model == &pcf8574_model || model == &openlcd_i2c_model || !has_glyphs(model);
}

TEST(a_notice_leaves_text_glyphs_and_light_as_they_were, EVERY_MODEL, has_its_own_way_with_shapes)
{
	static const char *const verbs[] = { "show Backup failed", "bar 42 Volume", "big 23" };
	bool has_slots = exists(attribute(r, "glyph0"));

	SET(r, "message", "below");
	if (has_light(r->d.model))
		SET(r, "backlight", "0");
	for (int slot = 0; has_slots && slot < 8; slot++)
		SET(r, format("glyph%d", slot), "0e1b1111111f1f1f");
	SYNC(r);

	for (size_t i = 0; i < ARRAY_SIZE(verbs); i++) {
		int pid = start(r, format("smartlcd %s --for 2", verbs[i]));

		WAIT_FOR(!glass_has(r, 0, "below") && (r->d.backlight || !has_light(r->d.model)));
		EQUAL(exit_status(pid), 0);
		CHECK(shows(r, "below") && (!r->d.backlight || !has_light(r->d.model)));
	}
	for (int slot = 0; has_slots && slot < 8; slot++)
		SAME(get(r, format("glyph%d", slot)), "0e1b1111111f1f1f");
}

TEST(a_notice_lasts_its_time_whatever_others_write, ANY_MODEL)
{
	int pid = launch(r, "show --for 3 Backup failed");

	SOON(r, "Backup failed");
	SET(r, "message", "newer");
	BETWEEN(WAIT_FOR(!shows(r, "Backup failed")), 2500, 3200);
	EQUAL(exit_status(pid), 0);
	GLASS(r, "newer");
	EQUAL(r->d.backlight, 1);

	launch(r, "show --for 60 A text that is much too long for two rows, and so scrolls");
	WAIT_FOR(glass_has(r, 1, "so scrolls"));
	launch(r, "bar --for 50 41");
	WAIT_FOR(bar_length(r, 1, 0) == 33);
	DO("date -s 20:47:55");
	launch(r, "big --for 40");
	WAIT_FOR(!strcmp(strokes(r, 0), "==# #^#.#_# ^^# "));
	WAIT_FOR(!strcmp(strokes(r, 0), "==# #^#.#_# #=# "));
	replug(r, 100);
	share_with_group(r);
	WAIT_FOR(!shows(r, ""));
}

TEST(a_signal_ends_it_as_its_time_would, ANY_MODEL)
{
	static const char *const verbs[] = { "show hello", "show --follow <" FEED, "menu Tea" };
	int input = open_feed();

	plug_in(r, "button", "key:353");
	feed(input, "hello\n");
	go_dark(r);
	for (size_t i = 0; i < ARRAY_SIZE(verbs); i++) {
		int pid = launch(r, format("%s --for 100", verbs[i]));

		WAIT_FOR(r->d.backlight);
		kill(pid, SIGTERM);
		EQUAL(exit_status(pid), -1);
		GLASS(r, "below");
		EQUAL(r->d.backlight, 0);
	}
}

TEST(the_last_of_two_darkens_the_display, ANY_MODEL)
{
	static const char *const lengths[][2] = { { "2", "4" }, { "5", "1" }, { "3", "3" } };

	go_dark(r);
	for (size_t i = 0; i < ARRAY_SIZE(lengths); i++) {
		unsigned int changes = r->d.light_changes;
		int first = launch(r, format("show --for %s first", lengths[i][0])), second;
		bool second_is_shorter = *lengths[i][1] < *lengths[i][0];

		WAIT_FOR(shows(r, "first") && r->d.backlight);
		STAYS(r->d.backlight, 1000);
		second = launch(r, format("show --for %s second", lengths[i][1]));
		SOON(r, "second");
		EQUAL(exit_status(second_is_shorter ? second : first), 0);
		GLASS(r, second_is_shorter ? "first" : "second");
		EQUAL(r->d.backlight, 1);
		EQUAL(exit_status(second_is_shorter ? first : second), 0);
		GLASS(r, "below");
		EQUAL(r->d.backlight, 0);
		EQUAL(r->d.light_changes - changes, 2);
	}
}

TEST(a_level_that_is_chosen_meanwhile_stays, ONCE)
{
	int pid;

	go_dark(r);
	pid = launch(r, "show --for 2 hello");
	WAIT_FOR(r->d.backlight == 10);
	SET(r, "backlight", "3");
	EQUAL(exit_status(pid), 0);
	EQUAL(r->d.backlight, 3);
}

/* First 20 steps at a hand's pace, and then 20 at once */
TEST(a_volume_knob_does_not_flicker, ANY_MODEL)
{
	const char *turn = "for n in $(seq 11 50); do /tests/smartlcd bar --for 3 $n Volume &\n"
			   "case $n in [12]?|30|49) sleep 0.05; esac; done; wait\n";
	unsigned int changes, label_changes;
	int pid;

	go_dark(r);
	share_with_group(r);
	save("/tmp/turn", turn);
	changes = r->d.light_changes;
	pid = start(r, "su member -c 'sh /tmp/turn'");
	WAIT_FOR(glass_has(r, 0, "Volume"));
	label_changes = r->d.hd.changes[0];

	WAIT_FOR(glass_has(r, 0, "50%"));
	STAYS(glass_has(r, 0, "Volume       50%"), 2000);
	EQUAL(r->d.hd.changes[0], label_changes);
	EQUAL(exit_status(pid), 0);
	SAME(read_text(ERRORS), "");
	GLASS(r, "below");
	EQUAL(r->d.light_changes - changes, 2);
}

TEST(each_line_of_input_can_be_a_notice, ANY_MODEL)
{
	int input = open_feed(), pid;

	go_dark(r);
	pid = launch(r, "bar --for 2 - Volume <" FEED);
	STAYS(shows(r, "below") && !r->d.backlight, 1000);
	for (int percent = 10; percent < 40; percent += 10) {
		feed(input, format("%d\n", percent));
		WAIT_FOR(glass_has(r, 0, format("%d%%", percent)) && r->d.backlight);
		STAYS(glass_has(r, 0, "Volume"), 1500);
	}
	WAIT_FOR(shows(r, "below") && !r->d.backlight);

	feed(input, "40\n");
	let_go(input);
	WAIT_FOR(glass_has(r, 0, "40%"));
	STAYS(glass_has(r, 0, "40%"), 1500);
	EQUAL(exit_status(pid), 0);
	GLASS(r, "below");
}

TEST(a_notice_waits_for_one_of_eight_popups_to_go, ANY_MODEL)
{
	int last = -1;

	for (int i = 0; i < 8; i++)
		last = pop_up("other");
	EQUAL(exit_status(launch(r, "show --for 1 hello")), 2);
	CHECK(strstr(read_text(ERRORS), "too many popups"));

	launch(r, "show --for 20 hello");
	STAYS(shows(r, "other"), 1000);
	let_go(last);
	SOON(r, "hello");
}

TEST(idle_lights_a_notice_at_its_own_level, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	SET(r, "backlight", "7");
	launch(r, "light --idle 2");
	WAIT_FOR(!r->d.backlight);
	pid = launch(r, "show --for 5 hello");
	WAIT_FOR(r->d.backlight);
	STAYS(r->d.backlight == 7, 4000);
	EQUAL(exit_status(pid), 0);
	BETWEEN(WAIT_FOR(!r->d.backlight), 0, 1000);

	/* A key keeps the light on beyond the notice */
	pid = launch(r, "show --for 1 hello");
	WAIT_FOR(r->d.backlight);
	tap(r, DOWN);
	EQUAL(exit_status(pid), 0);
	STAYS(r->d.backlight == 7, 500);

	/* A menu that may stay for ever does not */
	launch(r, "menu Tea Coffee");
	WAIT_FOR(shows(r, MENU) && !r->d.backlight);
}

TEST(a_menu_with_for_ends_when_no_key_comes, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	go_dark(r);
	pid = launch(r, "menu --for 2 Tea Coffee");
	WAIT_FOR(shows(r, MENU) && r->d.backlight);
	for (int i = 0; i < 3; i++) {
		STAYS(glass_has(r, 0, "Tea"), 1000);
		tap(r, DOWN);
	}
	EQUAL(exit_status(pid), 1);
	GLASS(r, "below");
	EQUAL(r->d.backlight, 0);

	pid = launch(r, "menu --for 20 Tea Coffee");
	SOON(r, MENU);
	tap(r, SELECT);
	EQUAL(exit_status(pid), 0);
	SAME(read_text(OUTPUT), "Tea");
	GLASS(r, "below");
}

TEST(a_menu_stays_visible_and_leaves_its_last_picture, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	pid = launch(r, "menu Tea Coffee");
	SOON(r, MENU);
	tap(r, DOWN);
	SET(r, "message", "other");
	put("\fanother");
	GLASS(r, "  Tea\n> Coffee");
	tap(r, SELECT);
	EQUAL(exit_status(pid), 0);
	GLASS(r, "  Tea\n> Coffee");
}

TEST(a_menus_keys_turn_no_pages, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	launch(r, "status 1 2 3 4 5");
	SOON(r, "1\n2");
	SOON(r, "3\n4");
	pid = launch(r, "menu --for 20 Tea Coffee");
	SOON(r, MENU);
	tap(r, DOWN);
	tap(r, BACK);
	EQUAL(exit_status(pid), 1);
	GLASS(r, "3\n4");
	tap(r, UP);
	GLASS(r, "1\n2");
}

/* Both rows scroll, and in the second round the display has no popup to spare */
TEST(select_only_uncovers_a_covered_menu, BARE)
{
	r = with_keys(&smartlcd_i2c_model);
	for (int others = 1; others <= 7; others += 6) {
		int pid = launch(r, "menu --title \"Restart this machine?\" \"Yes, this moment\"");

		WAIT_FOR(glass_has(r, 1, "> Yes"));
		for (int i = 0; i < others; i++)
			pop_up("Backup failed");
		SOON(r, "Backup failed");
		tap(r, SELECT);
		WAIT_FOR(glass_has(r, 1, "this moment"));
		EQUAL(waitpid(pid, NULL, WNOHANG), 0);
		tap(r, SELECT);
		EQUAL(exit_status(pid), 0);
		GLASS(r, "Backup failed");
		let_go_of_all();
	}
}

TEST(a_menu_needs_no_popup, BARE)
{
	static const char *const hindrances[] = { "chmod 600 " POPUP, "rm " POPUP };

	r = with_keys(&smartlcd_i2c_model);
	share_with_group(r);
	for (size_t i = 0; i < ARRAY_SIZE(hindrances); i++) {
		int pid;

		DO(hindrances[i]);
		SET(r, "message", "before");
		SYNC(r);
		pid = start(r, "su member -c '/tests/smartlcd menu \"Thé \"'");
		WAIT_FOR(glass_has(r, 0, "> Th"));
		SET(r, "message", "other");
		tap(r, SELECT);
		WAIT_FOR(glass_has(r, 0, "> Th"));
		EQUAL(waitpid(pid, NULL, WNOHANG), 0);
		tap(r, SELECT);
		EQUAL(exit_status(pid), 0);
	}
	refused(r, "smartlcd show --for 1 hello", "--for needs " POPUP);
}
