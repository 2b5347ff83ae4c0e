// SPDX-License-Identifier: GPL-2.0
/* Rows that keep their place, rows that programs share, and what programs print into them */

#include "../harness/harness.h"

#define TITLE		"Bohemian Rhapsody - Queen (1975)"
/* The title as it goes round */
#define ROUND		TITLE "   " TITLE
#define PERIOD		((int)strlen(TITLE) + 3)
#define STEP_MS		200
#define REST_STEPS	3

static const char *const text_files[] = { "message", "row0" };

static const char *title_part(struct rig *r, int row)
{
	char text[ROW_TEXT_LEN];

	hd_row_text(&r->d.hd, row, text);
	return strstr(ROUND, text);
}

/* How many cells the title in @row has moved to the left. A step may be on its way. */
static int title_place(struct rig *r, int row)
{
	SYNC(r);
	WAIT_FOR(title_part(r, row));
	return title_part(r, row) - ROUND;
}

/* As bash's printf does it: one open file, and a write for each line */
static void write_line_by_line(struct rig *r, const char *text)
{
	int fd = hold(attribute(r, "message"), O_WRONLY);

	for (int len; *text; text += len) {
		len = strchr(text, '\n') + 1 - text;
		EQUAL(UNLOCKED(write(fd, text, len)), len);
	}
	let_go(fd);
}

static void write_at_once(struct rig *r, const char *text)
{
	SET(r, "message", text);
}

/* Rewrites the title and a time until the title has gone round once, never backwards */
static void play(struct rig *r, void (*send)(struct rig *r, const char *text), int title_row,
		 int every_ms)
{
	s64 start = now_ns();
	int place = 0, moved = 0;

	SET(r, "scroll_step_ms", format("%d", STEP_MS));
	SET(r, "message", "\n");
	for (int tick = 0; moved < PERIOD; tick++) {
		int last = place;

		send(r, format(title_row ? "%d s\n" TITLE "\n" : TITLE "\n%d s\n", tick));
		place = title_place(r, title_row);
		CHECK(shows(r, format(title_row ? "%1$d s\n%2$s" : "%2$s\n%1$d s", tick,
				      ROUND + place)));

		BETWEEN((place - last + PERIOD) % PERIOD, 0, every_ms / STEP_MS + 2);
		moved += (place - last + PERIOD) % PERIOD;
		CHECK(now_ns() - start < PATIENCE);
		sim_sleep(every_ms * MS);
	}
}

TEST(a_player_shows_the_end_of_its_title, ONCE)
{
	play(r, write_at_once, 0, 1000);
	play(r, write_at_once, 1, 1000);
}

TEST(a_player_may_write_line_by_line, ONCE)
{
	play(r, write_line_by_line, 0, 1000);
	play(r, write_line_by_line, 1, 1000);
}

TEST(a_player_may_write_faster_than_the_steps, ONCE)
{
	play(r, write_at_once, 0, STEP_MS / 3);
	play(r, write_line_by_line, 1, STEP_MS / 3);
}

TEST(a_long_row_rests_at_its_start_in_each_round, ONCE)
{
	SET(r, "scroll_step_ms", format("%d", STEP_MS));
	SET(r, "row1", TITLE);
	for (int round = 0; round < 2; round++) {
		WAIT_FOR(shows(r, "\n" TITLE));
		/* The step that ends the rest is the fourth */
		EQUAL((WAIT_FOR(shows(r, format("\n%s", &TITLE[1]))) + STEP_MS / 2) / STEP_MS,
		      REST_STEPS + 1);
		WAIT_FOR(shows(r, "\n(1975)   " TITLE));
	}
}

TEST(only_a_changed_row_starts_again, ONCE)
{
	SET(r, "scroll_step_ms", format("%d", STEP_MS));
	SET(r, "message", TITLE "\n" TITLE);
	WAIT_FOR(title_place(r, 1) == 5);
	SET(r, "message", TITLE "!\n" TITLE);
	EQUAL(title_place(r, 0), 0);
	BETWEEN(title_place(r, 1), 5, 6);

	/* It makes no difference which attribute brings the same text */
	SET(r, "row1", TITLE "\n");
	BETWEEN(title_place(r, 1), 5, 7);

	/* A title that was away is new when it returns */
	SET(r, "message", "Paused");
	SET(r, "message", "Playing\n" TITLE);
	EQUAL(title_place(r, 1), 0);
}

TEST(a_row_with_a_clock_in_it_keeps_its_place, ONCE)
{
	int second = 57;

	SET(r, "scroll_step_ms", "100");
	do {
		CHECK(second < 80);
		SET(r, "row0", format("%02d:%02d:%02d and some text at the END\n", 12 + second / 60,
				      second < 60 ? 59 : 0, second % 60));
		second++;
		sim_sleep(250 * MS);
	} while (!strstr(get(r, "screen"), "END"));

	/* Another text of the same length starts again */
	SET(r, "row0", "Quite another line, but as long..\n");
	CHECK(!strncmp(get(r, "screen"), "Quite another li", 16));
}

TEST(each_row_is_replaced_alone, EVERY_LAYOUT)
{
	hold("/dev/lcd", O_WRONLY);
	SET(r, "message", "zero\none\ntwo\nthree");
	for (int row = 0; row < 4; row++) {
		static const char *const after[] = {
			"#0\none\ntwo\nthree", "#0\n#1\ntwo\nthree", "#0\n#1\n#2\nthree",
			"#0\n#1\n#2\n#3",
		};
		const char *name = format("row%d", row);

		EQUAL(exists(attribute(r, name)), row < r->d.hd.rows);
		if (row >= r->d.hd.rows)
			continue;

		SET(r, name, format("#%d\nnot shown\n", row));
		SAME(get(r, name), format("#%d", row));
		GLASS(r, after[row]);
	}
	SET(r, "row0", "\n");
	GLASS(r, "\n#1\n#2\n#3");
}

static void tell_the_time(struct rig *r, int round)
{
	set(r, "row0", round < 50 ? format("12:%02d\n", round) : "13:00\n");
	usleep(30000);
}

static void tell_the_temperature(struct rig *r, int round)
{
	set(r, "row1", round < 20 ? format("%d°C and rising\n", round) : "21°C\n");
	usleep(70000);
}

TEST(a_clock_and_a_sensor_share_the_screen, ONCE)
{
	background(tell_the_time, r);
	background(tell_the_temperature, r);
	WAIT_FOR(shows(r, "13:00\n21°C"));
	STAYS(shows(r, "13:00\n21°C"), 500);
}

TEST(a_row_scrolls_while_another_is_written, ONCE)
{
	SET(r, "scroll_step_ms", "100");
	SET(r, "row1", TITLE);
	background(tell_the_time, r);
	WAIT_FOR(shows(r, "13:00\n(1975)   " TITLE));
}

TEST(a_row_leaves_the_text_of_dev_lcd, ONCE)
{
	put("one\ntwo");
	SET(r, "row0", "1");
	GLASS(r, "1\ntwo");
	put("!" ESC "[LR");
	SET(r, "row0", "first");
	GLASS(r, "first\n two!");
	SET(r, "message", "all");
	GLASS(r, "all");
}

TEST(rows_come_and_go_with_the_size, ONCE, is_pcf8574)
{
	int fd;

	CHECK(!exists(attribute(r, "row2")));
	r->d.hd.columns = 20;
	r->d.hd.rows = 4;
	SET(r, "size", "20x4");
	SET(r, "scroll_step_ms", "50");
	SET(r, "row1", TITLE);
	SET(r, "row2", "two");
	SET(r, "row3", TITLE);
	WAIT_FOR(shows(r, format("\n%s\ntwo\n%s", &TITLE[4], &TITLE[4])) ||
		 shows(r, format("\n%s\ntwo\n%s", &TITLE[4], &TITLE[3])));

	fd = hold(attribute(r, "row3"), O_WRONLY);
	r->d.hd.columns = 16;
	r->d.hd.rows = 2;
	SET(r, "size", "16x2");
	CHECK(!exists(attribute(r, "row2")) && !exists(attribute(r, "row3")));
	EQUAL(UNLOCKED(write(fd, "late", 4) < 0 ? errno : 0), ENODEV);
	GLASS(r, "");
	STAYS(shows(r, ""), 400);
	SET(r, "row1", "one");
	GLASS(r, "\none");
}

TEST(a_bad_row_leaves_the_screen, ONCE)
{
	static char big[1024];

	memset(big, 'x', sizeof(big));
	SET(r, "message", "kept\ntoo");
	EQUAL(write_file(attribute(r, "row0"), big, 1024), -EINVAL);
	EQUAL(logged("row refused: longer than 1023 bytes"), 1);
	EQUAL(write_file(attribute(r, "row0"), "\xff\xfeh\0i\0", 6), -EINVAL);
	EQUAL(logged("row refused: UTF-16"), 1);
	GLASS(r, "kept\ntoo");

	EQUAL(write_file(attribute(r, "row0"), big, 1023), 0);
	GLASS(r, "xxxxxxxxxxxxxxxx\ntoo");
}

/* Each of @forms shows as @rows, written to the message or to the first row */
static void all_show_as(struct rig *r, const char *const *forms, const char *rows)
{
	SET(r, "scroll_step_ms", "10");
	for (; *forms; forms++) {
		for (size_t i = 0; i < ARRAY_SIZE(text_files); i++) {
			SET(r, "message", "x");
			SET(r, text_files[i], *forms);
			GLASS(r, rows);
		}
		/* What takes no cell does not make a row long */
		STAYS(shows(r, rows), 80);
	}
}

TEST(terminal_escapes_are_dropped_whole, ONCE)
{
	static const char *const forms[] = {
		ESC "[31mFAIL" ESC "[0m disk",
		/* tput bold, setaf and sgr0, for xterm and for the Linux console */
		ESC "[1m" ESC "[38;5;196mFAIL" ESC "(B" ESC "[m disk\n",
		ESC "[31mFAIL" ESC "[m\017 disk\n",
		/* tput civis, sc, cup, el, rc, smcup and reset */
		ESC "[?25l" ESC "7" ESC "[1;1HFAIL disk" ESC "[K" ESC "8",
		ESC "[?1049h" ESC "[22;0;0tFAIL disk",
		ESC "c" ESC "]104\a" ESC "[!p" ESC "[?3;4l" ESC "[4l" ESC ">FAIL disk",
		/* clear */
		ESC "[H" ESC "[2J" ESC "[3JFAIL disk\n",
		/* ls --color, and with --hyperlink */
		ESC "[0m" ESC "[01;34mFAIL" ESC "[0m disk\n",
		ESC "]8;;file://pi/tmp/FAIL\aFAIL" ESC "]8;;\a disk\n",
		/* systemctl, with a colour and a link */
		ESC "[0;1;38:5:185mFAIL" ESC "[0m " ESC "]8;;man:disk(8)" ESC "\\disk"
		ESC "]8;;" ESC "\\\n",
		/* A window title, and sequences that are cut short */
		ESC "]0;Grüße\aFAIL disk",
		"FAIL disk" ESC "[3",
		"FAIL disk" ESC "]8;;http",
		"FAIL disk" ESC,
		"\fFAIL disk",
		NULL
	};

	all_show_as(r, forms, "FAIL disk");
	EQUAL(logged("not UTF-8"), 0);

	SET(r, "message", ESC "[0;1;32m●" ESC "[0m ssh\nbad" ESC "[\nnot shown");
	GLASS(r, SLOT " ssh\nbad");
}

TEST(lf_cr_ends_one_row, ONCE)
{
	SET(r, "message", "one\n\rtwo");
	GLASS(r, "one\ntwo");
	SET(r, "message", "\n\rlow\n\r");
	GLASS(r, "\nlow");
	SET(r, "message", "\fhi");
	GLASS(r, "hi");
}

TEST(a_line_as_editors_save_it, ONCE)
{
	static const char *const forms[] = {
		"Köln 21°C",		"Köln 21°C\n",
		"Köln 21°C\r\n",	"Köln 21°C\r",
		"\ufeffKöln 21°C\n",	"Köln 21°C\n\n\n",
		"Köln 21°C\n  \x20\n",	"Köln 21°C               \x20\n",
		"Köln\u00a021°C\n",	"Ko\u0308ln\t21℃\n",
		NULL
	};

	all_show_as(r, forms, "Köln 21°C");
	EQUAL(logged("not UTF-8"), 0);
}

#define BATTERY		"0e1b1111111f1f1f"

TEST(a_row_brings_its_own_glyphs, ANY_MODEL, has_glyphs)
{
	static const char *const bad[] = {
		"\n", "0e1b", BATTERY "00", "0e1b1111111f1f1", "0e1b1111111f1f1g",
		"0x1b1111111f1f1f", "0e 1b 11 11 11 1f 1f 1f",
	};

	hold("/dev/lcd", O_WRONLY);
	SAME(get(r, "glyph7"), "0000000000000000");
	EQUAL(write_file(attribute(r, "row1"), "\0\1\2\3\4\5\6\7", 8), 0);
	for (int slot = 0; slot < 8; slot++)
		SET(r, format("glyph%d", slot), format("0E1B1111111fff0%d\n", slot));
	WAIT_FOR(shows(r, "\n⓿❶❷❸❹❺❻❼"));
	SYNC(r);
	for (int slot = 0; slot < 8; slot++) {
		CHECK(!memcmp(r->d.hd.cgram[slot], "\x0e\x1b\x11\x11\x11\x1f\x1f", 7));
		EQUAL(r->d.hd.cgram[slot][7], slot);
	}

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EQUAL(set(r, "glyph3", bad[i]), -EINVAL);
	SAME(get(r, "glyph3"), "0e1b1111111f1f03");
}

TEST(defining_a_glyph_leaves_a_row_scrolling, ONCE)
{
	SET(r, "scroll_step_ms", format("%d", STEP_MS));
	SET(r, "row1", TITLE);
	WAIT_FOR(title_place(r, 1) == 2);
	SET(r, "glyph1", BATTERY);
	BETWEEN(title_place(r, 1), 2, 3);
	WAIT_FOR(title_place(r, 1) == 5);
	put(ESC "[LG11f;");
	BETWEEN(title_place(r, 1), 5, 6);
	WAIT_FOR(title_place(r, 1) == 8);
	SAME(get(r, "glyph1"), "1f1b1111111f1f1f");
}

TEST(only_the_glyphs_of_dev_lcd_move_with_it, ONCE)
{
	struct rig *other = rig_up((struct config){ &pcf8574_model });

	put(ESC "[LG001;" ESC "[LG102;");
	SET(r, "glyph1", "0303030303030303");
	SET(other, "glyph1", BATTERY);
	SET(other, "primary", "1");
	SAME(get(other, "glyph0"), "0100000000000000");
	SAME(get(other, "glyph1"), BATTERY);
	SET(r, "primary", "1");
	SAME(get(r, "glyph1"), "0303030303030303");
}
