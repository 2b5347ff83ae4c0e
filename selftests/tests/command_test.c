// SPDX-License-Identifier: GPL-2.0
/* The smartlcd command, but for log, status, and the verbs that read keys */

#include "commands.h"

static struct rig *sized(int columns, int rows)
{
	return rig_up((struct config){ &pcf8574_model, columns, rows });
}

TEST(show_breaks_between_words, BARE)
{
	r = sized(20, 4);
	DO("smartlcd show The quick brown fox jumps over the lazy dog");
	GLASS(r, "The quick brown fox\njumps over the lazy\ndog");
	DO("smartlcd show '-n * %s $(x)' -5 '--- a ---' -- --row");
	GLASS(r, "-n * %s $(x) -5 ---\na --- --row");
	DO("printf 'one\\r\\n\\r\\n  two  2\\rthree\\n' | smartlcd show");
	GLASS(r, "one\n\n  two  2\nthree");
	DO("smartlcd show -h");
	GLASS(r, "-h");
	DO("smartlcd show ''");
	GLASS(r, "");
}

TEST(show_scrolls_what_is_left, ANY_MODEL)
{
	DO("printf 'Incomprehensibilities are hard\\nto fit on two rows\\n' | smartlcd show");
	SAME(get(r, "row0"), "Incomprehensibilities");
	SAME(get(r, "row1"), "are hard to fit on two rows");
	SOON(r, "ensibilities   I\nto fit on two ro");

	DO("yes | smartlcd show");
	CHECK(strstr(read_text(ERRORS), "end of the text is left out"));
	GLASS(r, "y\ny y y y y y y y");
}

TEST(show_measures_in_cells, ANY_MODEL)
{
	/* Each first row is full to its last cell, and the second would be one too long */
	DO("smartlcd show 'Cafe\u0301 " ESC "[1;31mist" ESC "[m 21℃ in Köln'");
	GLASS(r, "Caf" SLOT " ist 21°C in\nKöln");
	DO("smartlcd show 'Cafe\u0301 ist 21℃ ins Haus'");
	GLASS(r, "Caf" SLOT " ist 21°C\nins Haus");

	DO("smartlcd show --center '" ESC "]0;title\a" ESC "[32m21℃" ESC "(B\n  e\u0301\u200b!'");
	GLASS(r, "      21°C\n       " SLOT "!");
}

TEST(show_takes_each_encoding, ANY_MODEL)
{
	static const char *const inputs[] = {
		"K\\303\\266ln\\n5 \\342\\202\\254\\n",
		"\\357\\273\\277K\\303\\266ln\\r5 \\342\\202\\254",
		"K\\366ln\\r\\n5 \\342\\202\\254\\r\\n",
		"K\\303\\266ln\\n\\r5 \\200",
		"\\377\\376K\\0\\366\\0l\\0n\\0\\r\\0\\n\\0005\\0 \\0\\254 ",
		"\\376\\377\\0K\\0\\366\\0l\\0n \\050\\0005\\0  \\254",
	};

	for (size_t i = 0; i < ARRAY_SIZE(inputs); i++) {
		SET(r, "message", "\n");
		DO(format("printf '%s' | smartlcd show", inputs[i]));
		SAME(get(r, "message"), "Köln\n5 €");
	}

	/* Two characters of cp1252 that look like one of UTF-8, and UTF-8 that was cut short */
	DO("printf '\\204Gru\\337\\223\\nK\\303\\266ln \\303' | smartlcd show");
	SAME(get(r, "message"), "„Gruß“\nKöln Ã");
}

TEST(a_row_leaves_the_others_alone, ANY_MODEL)
{
	SET(r, "glyph1", "0e1b1111111f1f1f");
	SET(r, "message", "\001 first\nsecond\n");
	DO("smartlcd show --row 1 --center new");
	GLASS(r, SLOT " first\n      new");
	DO("smartlcd bar --row=1 33 CPU");
	CHECK(glass_has(r, 0, " first") && glass_has(r, 1, "CPU "));
	EQUAL(bar_length(r, 1, 4), 20);
	SAME(get(r, "glyph1"), "0e1b1111111f1f1f");
}

static bool shows_a_big_seven(struct rig *r)
{
	int margin = (r->d.hd.columns - 3) / 2, last = r->d.hd.rows - 1;
	const char *top = format("%*s^^#", margin, ""), *stem = format("%*s  #", margin, "");

	if (!last)
		return shows(r, format("%*s7", (r->d.hd.columns - 1) / 2, ""));
	if (!has_glyphs(r->d.model))
		return glass_has(r, 0, top) && glass_has(r, last, stem);

	return strstr(strokes(r, 0), top) && strstr(strokes(r, last), stem);
}

TEST(every_model_and_size_can_show_each_verb, EVERY_LAYOUT)
{
	int last = r->d.hd.rows - 1, pixels = (r->d.hd.columns * 5 * 41 + 50) / 100;

	DO("smartlcd big 7");
	CHECK(shows_a_big_seven(r));
	DO("hostname kitchen && smartlcd status --once");
	CHECK(glass_has(r, 0, last > 1 || r->d.hd.columns == 40 ? "kitchen" : "offline"));
	DO("echo Hello | smartlcd log");
	GLASS(r, "Hello");
	DO("smartlcd show Again");
	GLASS(r, "Again");
	EQUAL(status_of("smartlcd light off"), has_light(r->d.model) ? 0 : 2);
	CHECK(!has_light(r->d.model) || !r->d.backlight);

	DO(format("smartlcd bar --row %d 41", last));
	if (!exists(attribute(r, "glyph0")))
		CHECK(glass_has(r, last, "######"));
	else
		EQUAL(bar_length(r, last, 0), pixels);
}

TEST(a_bar_is_exact_to_the_pixel, ANY_MODEL)
{
	int input = open_feed(), pid = start(r, "smartlcd bar - Copying <" FEED);

	for (int pixels = 0; pixels <= 80; pixels += pixels < 11 ? 1 : 23) {
		feed(input, format("%.2f\n", pixels * 1.25));
		WAIT_FOR(glass_has(r, 0, format(" %d%%", pixels * 5 / 4)) &&
			 bar_length(r, 1, 0) == pixels);
	}
	CHECK(glass_has(r, 0, "Copying     100%"));

	/* A bad line is named and changes nothing, and the program goes on */
	feed(input, "\r\nmuch\r\n");
	WAIT_FOR(strstr(read_text(ERRORS), "line 17: \"much\" is no percentage"));
	EQUAL(bar_length(r, 1, 0), 80);
	feed(input, " 12,5 % A label that is too long\r");
	WAIT_FOR(glass_has(r, 0, "A label tha  12%") && bar_length(r, 1, 0) == 10);

	replug(r, 100);
	WAIT_FOR(bar_length(r, 1, 0) == 10 && glass_has(r, 0, "12%"));
	feed(input, "50");
	let_go(input);
	EQUAL(exit_status(pid), 2);
	EQUAL(bar_length(r, 1, 0), 40);
}

TEST(an_openlcd_stores_each_shape_once, ONCE, is_openlcd)
{
	unsigned int writes;

	DO("smartlcd bar 41 && smartlcd big 20:47");
	writes = r->d.eeprom_writes;
	DO("smartlcd bar 41 && smartlcd big 20:47");
	SAME(strokes(r, 0), "==# #^#.#_# ^^# ");
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(big_digits_are_as_high_as_the_display, BARE)
{
	r = sized(40, 2);
	DO("smartlcd big 0123456789");
	SAME(strokes(r, 0), "#^#   # ==# ==# #_# #== #== ^^# #=# #=# ");
	SAME(strokes(r, 1), "#_#   # #__ __#   # __# #_#   # #_# __# ");

	rig_down(r);
	r = sized(20, 4);
	DO("smartlcd big -2.5");
	SAME(strokes(r, 0), "        ^^# #^^     ");
	SAME(strokes(r, 1), "     __ __# #__     ");
	SAME(strokes(r, 2), "        #     #     ");
	SAME(strokes(r, 3), "        #__.__#     ");
	DO("smartlcd big 12:34:56");
	GLASS(r, "\n      12:34:56");
}

TEST(big_is_a_clock, ANY_MODEL)
{
	DO("date -s 20:47:50");
	start(r, "smartlcd big");
	WAIT_FOR(!strcmp(strokes(r, 0), "==# #^#.#_# ^^# "));
	WAIT_FOR(!strcmp(strokes(r, 0), "==# #^#.#_# #=# "));
	replug(r, 100);
	WAIT_FOR(!strcmp(strokes(r, 1), "#__ #_#.  # #_# "));
}

TEST(light_sets_a_level, ONCE)
{
	static const struct { const char *word; int level; } cases[] = {
		{ "3", 3 }, { "on", 3 }, { "off", 0 }, { "on", 10 }, { "50%", 5 }, { "1%", 1 },
		{ "0%", 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		DO(format("smartlcd light %s", cases[i].word));
		EQUAL(r->d.backlight, cases[i].level);
	}
	refused(r, "smartlcd light 11", "\"11\" is no level; smartlcd0 takes 0 to 10");
}

TEST(show_follows_its_input, ANY_MODEL)
{
	int input = open_feed(), pid = start(r, "smartlcd show --follow <" FEED);

	feed(input, "A title that takes two rows\n");
	SOON(r, "A title that\ntakes two rows");
	feed(input, "Next\r\n");
	SOON(r, "Next");
	replug(r, 100);
	SOON(r, "Next");
	feed(input, "\n");
	SOON(r, "");
	feed(input, "The last");
	let_go(input);
	EQUAL(exit_status(pid), 0);
	GLASS(r, "The last");

	DO("printf 'one\\ntwo\\n' | smartlcd show --follow --row 1 --center");
	GLASS(r, "The last\n      two");
}

TEST(a_running_verb_survives_a_size_that_comes_back, BARE)
{
	int input = open_feed();

	r = sized(20, 4);
	start(r, "smartlcd show --follow --row 3 <" FEED);
	feed(input, "one\n");
	SOON(r, "\n\n\none");
	SET(r, "size", "16x2");
	SET(r, "size", "20x4");
	SYNC(r);
	SOON(r, "\n\n\none");
	feed(input, "two\n");
	SOON(r, "\n\n\ntwo");
}

TEST(a_running_verb_follows_the_charset, ANY_MODEL)
{
	int input = open_feed();

	start(r, "smartlcd show --follow <" FEED);
	feed(input, "Köln\n");
	SOON(r, "Köln");
	SET(r, "charset", "raw");
	SOON(r, "K?ln");
	SET(r, "charset", "auto");
	SOON(r, "Köln");
}

TEST(screen_prints_what_is_shown, ANY_MODEL)
{
	const char *first = "It is 21°C today\nin Köln and Bonn";

	add_users();
	SET(r, "message", first);
	DO("su nobody -c '/tests/smartlcd screen'");
	SAME(read_text(OUTPUT), first);

	start(r, "smartlcd screen --follow");
	STAYS(strlen(read_text(OUTPUT)) <= strlen(first), 1000);
	SET(r, "row0", "It is 22°C today");
	WAIT_FOR(!strcmp(read_text(OUTPUT),
			 format("%s\n\nIt is 22°C today\nin Köln and Bonn", first)));
	replug(r, 500);
	SET(r, "message", "back");
	WAIT_FOR(strstr(read_text(OUTPUT), "back"));
}

TEST(beep_plays_a_tone_or_the_bell, BARE)
{
	const struct note *last;

	r = with_keys(&smartlcd_i2c_model);
	DO("smartlcd beep 440 500");
	last = &r->d.notes[r->d.note_count - 1];
	CHECK(r->d.note_count && r->d.notes[0].note == 9 && last->note == 9);
	BETWEEN((last->end - r->d.notes[0].start) / MS, 450, 650);
	DO("smartlcd beep");
	EQUAL(r->d.notes[r->d.note_count - 1].note, 11);

	rig_down(r);
	r = rig_up((struct config){ &smartlcd_passive_model });
	DO("smartlcd beep 440");
	CHECK(r->d.note_count == 1 && r->d.notes[0].note == BELL);
}

TEST(each_error_is_one_line, BARE)
{
	static const char *const cases[][2] = {
		{ "smartlcd key", "smartlcd0 has no keys" },
		{ "smartlcd menu Tea", "smartlcd0 has no keys" },
		{ "smartlcd light on", "smartlcd0 has no light" },
		{ "smartlcd beep", "smartlcd0 has no beeper" },
		{ "smartlcd beep 440 long", "1 to 60000 ms, not \"long\"" },
		{ "smartlcd show --follow x", "either --follow or a text" },
		{ "smartlcd light on --wake-only", "--wake-only needs --idle" },
		{ "smartlcd show --for 0 x", "--for takes more than 0 seconds" },
		{ "smartlcd bar --for 1 --row 1 5", "cannot have --row" },
		{ "su nobody -c '/tests/smartlcd big --for 1'", "join the group smartlcd" },
		{ "smartlcd bar 101", "\"101\" is no percentage" },
		{ "smartlcd bar -1", "\"-1\"" },
		{ "smartlcd bar '4\n2'", "\"4?2\"" },
		{ "echo nan | smartlcd bar", "\"nan\"" },
		{ "smartlcd big 12a", "\"12a\"" },
		{ "smartlcd show --row 2 x", "has no row 2" },
		{ "smartlcd show --row one x", "\"one\"" },
		{ "smartlcd show x --row", "--row needs a value" },
		{ "smartlcd log --center", "log has no option --center" },
		{ "smartlcd --row 1 show x", "--row cannot come before a verb" },
		{ "smartlcd log file", "\"file\"" },
		{ "smartlcd key --timeout soon", "\"soon\"" },
		{ "smartlcd wrap", "no verb \"wrap\"" },
		{ "smartlcd --display 7 show x", "no display smartlcd7" },
		{ "LCD=../x smartlcd show x", "\"../x\" is no display" },
		{ "su nobody -c '/tests/smartlcd show x'", "join the group smartlcd" },
	};

	add_users();
	r = rig_up((struct config){ &st7032_model, 16, 2 });
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		refused(r, cases[i][0], cases[i][1]);

	r->faulted = true;
	display_power(&r->d, false);
	EQUAL(status_of("smartlcd show x"), 2);
	CHECK(strstr(read_text(ERRORS), "smartlcd0 does not answer"));
	rig_unbind(r);
	EQUAL(status_of("smartlcd show x"), 2);
	CHECK(strstr(read_text(ERRORS), "there is no display;"));
}

TEST(the_display_is_the_named_one_or_the_primary, ANY_MODEL)
{
	struct rig *other = sized(16, 2);

	DO("smartlcd show first && LCD=smartlcd1 smartlcd show second");
	GLASS(r, "first");
	GLASS(other, "second");
	SET(other, "primary", "1");
	DO("smartlcd show primary && LCD=smartlcd1 smartlcd --display 0 show named");
	GLASS(r, "named");
	GLASS(other, "primary");
}

TEST(help_version_and_completion_need_no_display, BARE)
{
	DO("smartlcd --help | grep 'light --idle S'");
	DO("smartlcd -h | grep ^Usage && smartlcd key -h | grep ^Usage");
	DO("smartlcd --version | grep '^smartlcd [0-9]'");

	save("/tmp/complete",
	     "ln -sfn /proc/self/fd /dev/fd; . /tests/smartlcd-completion\n"
	     "complete -p smartlcd >/dev/null || exit\n"
	     "try() { COMP_WORDS=(x \"$@\") COMP_CWORD=$#; _smartlcd; echo ${COMPREPLY[*]}; }\n"
	     "try s; try --display 1 status --o; try light o; try big --f\n");
	DO("bash /tmp/complete");
	SAME(read_text(OUTPUT), "show status screen\n--once\non off\n--for");
}

TEST(the_demo_suggests_what_the_display_has, BARE)
{
	r = with_keys(&smartlcd_i2c_model);
	DO("echo exit | demo-shell.sh | grep 'smartlcd bar .*; beep; smartlcd menu Tea Coffee'");
	GLASS(r, "hello");

	rig_down(r);
	r = sized(16, 2);
	DO("echo exit | demo-shell.sh | grep 'show --for .*; smartlcd status; smartlcd --help'");
}
