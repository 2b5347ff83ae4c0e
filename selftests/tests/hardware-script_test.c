// SPDX-License-Identifier: GPL-2.0
/* hardware_test.sh, on simulated displays that are sound and that are not */

#include "commands.h"

#define SCRIPT	"hardware_test.sh"
#define GLYPH	"0e1b1111111f1f1f"

static bool said(const char *words)
{
	return strstr(read_text(OUTPUT), words);
}

static void check_said(int line, const char *words)
{
	if (said(words))
		return;

	run("grep -av 'SKIP nobody' " OUTPUT " | tail -n 14 >/tmp/end");
	fail_at(__FILE__, line, "no \"%s\" in:\n%s", words, read_text("/tmp/end"));
}

#define SAID(words)	check_said(__LINE__, words)

TEST(it_skips_with_no_display, BARE)
{
	EQUAL(status_of(SCRIPT), 4);
	SAID("1..0 # SKIP there is no display");
}

TEST(a_sound_backpack_passes_and_is_put_back, ONCE, is_pcf8574)
{
	s64 started = now_ns();

	DO("hostname kitchen");
	SET(r, "glyph1", GLYPH);
	SET(r, "backlight", "0");
	SET(r, "message", "old\nA row that is too long for the glass\n");
	SET(r, "row0", "\001 Köln");

	DO(SCRIPT);
	BETWEEN(now_ns() - started, 0, 60 * SECOND);
	SAID("KTAP version 1\n1..20\n");
	SAID("ok 20 smartlcd0: power_cycle # SKIP nobody");
	SAID("smartlcd0: pcf8574-lcd 16x2 on i2c");
	SAID(" ms for a frame that changes every cell, over 300 frames");
	SAID("passed: sync glyphs frames check readback repairs kernel_log\n");
	CHECK(said("Board: ") && said(", Linux ") && !said("kitchen") && !said("another program"));

	SAME(get(r, "glyph1"), GLYPH);
	SAME(get(r, "refresh_ms"), "0");
	EQUAL(r->d.backlight, 0);
	SOON(r, SLOT " Köln\nng for the glass");
}

TEST(what_cannot_be_known_is_skipped_and_nothing_is_stored, ONCE, is_openlcd_uart)
{
	unsigned int writes = r->d.eeprom_writes;

	put("\fthrough\n/dev/lcd ä");
	DO(SCRIPT);
	SAID("passed: kernel_log\n");
	SAID("sync # SKIP it was sent, but this display never answers");
	EQUAL(r->d.eeprom_writes, writes);
	GLASS(r, "through\n/dev/lcd ä");
}

TEST(a_slow_line_gets_fewer_frames, ONCE, is_qnap)
{
	s64 started = now_ns();

	SET(r, "charset", "iso8859-1");
	put("\fK\xf6ln");
	DO(SCRIPT);
	BETWEEN(now_ns() - started, 0, 60 * SECOND);
	SAID("passed: sync frames check repairs kernel_log\n");
	CHECK(!said("over 300 frames"));
	GLASS(r, "Köln");
	SAME(get(r, "charset"), "iso8859-1");
}

TEST(a_dead_display_fails, ONCE, is_pcf8574)
{
	r->faulted = true;
	display_power(&r->d, false);
	EQUAL(status_of(SCRIPT), 1);
	SAID("not ok 1 smartlcd0: sync");
	SAID("not ok 7 smartlcd0: kernel_log");
}

TEST(a_bad_joint_fails, BARE)
{
	r = rig_new((struct config){ &pcf8574_model, .board.d7_open = true });
	r->faulted = true;
	CHECK(rig_connect(r));
	EQUAL(status_of(SCRIPT), 1);
	SAID("FAILED readback: the LCD gives back other bytes");
}

TEST(noise_fails, ONCE, is_pcf8574)
{
	r->faulted = true;
	r->d.faults.corrupt_in = 2;
	EQUAL(status_of(SCRIPT), 1);
	SAID("FAILED repairs: the driver met");
}

TEST(other_programs_are_noticed, ONCE, is_qnap)
{
	int pid;

	start(r, "sh -c 'while sleep 2; do echo mine >/sys/class/smartlcd/smartlcd0/row1; done'");
	pid = start(r, SCRIPT);
	WAIT_FOR(said("another program is writing to it;"));
	kill(pid, SIGTERM);
	EQUAL(exit_status(pid), 1);
	stop_background();

	start(r, "smartlcd status");
	WAIT_FOR(glass_has(r, 1, ":"));
	pid = start(r, SCRIPT);
	WAIT_FOR(said("another program is writing to it (smartlcd);"));
}

/* The person at the terminal */
static int keyboard, talk;

static void sit_down(struct rig *r)
{
	keyboard = open_feed();
	/* Few frames will do here */
	DO("rm -rf /tmp/copy; mkdir /tmp/copy; cp -r /tests/hardware /tests/" SCRIPT " /tmp/copy;"
	   "sed -i /^MOST_FRAMES/s/300/3/ /tmp/copy/hardware/checks.sh");
	talk = start(r, "on-pty /tmp/copy/" SCRIPT " <" FEED);
}

static bool is_asking(const char *words)
{
	char text[200] = "";
	int fd = open(OUTPUT, O_RDONLY);

	lseek(fd, -(off_t)sizeof(text) + 1, SEEK_END);
	CHECK(read(fd, text, sizeof(text) - 1) >= 0);
	close(fd);

	/* The line of a request has ended, and that of a question has not */
	if (strstr(words, "Press"))
		return strstr(text, words);
	return strrchr(text, '\n') && strstr(strrchr(text, '\n'), words);
}

#define ASKED(words)	WAIT_FOR(is_asking(words))

static void answer(const char *line)
{
	struct stat before, now;

	stat(OUTPUT, &before);
	feed(keyboard, line);
	WAIT_FOR(!stat(OUTPUT, &now) && now.st_size > before.st_size);
}

static void sees(struct rig *r, const char *rows)
{
	ASKED("exactly that?");
	GLASS(r, rows);
	answer("y\n");
}

TEST(a_person_is_asked_what_the_display_does, BARE)
{
	static const char *const names[] = { "", "Back", "Select", "Right", "Down", "Up", "Left" };
	static const int order[] = { UP, DOWN, LEFT, RIGHT, SELECT, BACK };
	int column, row;

	r = with_keys(&smartlcd_i2c_model);
	SET(r, "backlight", "7");
	SET(r, "message", "before");
	sit_down(r);

	/* Enter alone is no answer */
	ASKED("exactly that?");
	answer("\n");
	sees(r, "A              B\nC              D");
	sees(r, "0123456789012345\n123456789012345#");
	sees(r, "11..............\n2222............");
	sees(r, "AT+, a!");
	sees(r, "°äµ→ñ|" SLOT SLOT);

	ASKED("five bars");
	EQUAL(r->d.hd.cgram[hd_cell(&r->d.hd, 2, 0)][0], 0x1c);
	answer("n\n");
	ASKED("instead?");
	answer("only six\n");
	ASKED("show Repaint");
	answer("skip\n");

	ASKED("underlined?");
	WAIT_FOR(r->d.hd.underline && hd_cursor(&r->d.hd, &column, &row) && column == 2 && !row);
	answer("y\n");
	ASKED("now blink");
	WAIT_FOR(r->d.hd.blink && !r->d.hd.underline);
	answer("y\n");

	ASKED("light off?");
	EQUAL(r->d.backlight, 0);
	answer("y\n");
	ASKED("dim?");
	EQUAL(r->d.backlight, 3);
	answer("y\n");
	ASKED("fully on?");
	EQUAL(r->d.backlight, 10);
	answer("y\n");

	ASKED("have keys");
	answer("y\n");
	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		ASKED(format("Press %s", names[order[i]]));
		tap(r, order[i] == LEFT ? RIGHT : order[i]);
	}

	ASKED("three notes");
	CHECK(r->d.note_count >= 3 && r->d.notes[0].note == 0);
	EQUAL(r->d.notes[r->d.note_count - 1].note, 7);
	answer("y\n");

	ASKED("Is it back?");
	r->faulted = true;
	display_power(&r->d, false);
	display_power(&r->d, true);
	answer("y\n");
	ASKED("Restart again");
	CHECK(shows(r, "Restart"));
	answer("y\n");

	EQUAL(exit_status(talk), 1);
	SAID("and three lines? No: only six");
	SAID("FAILED keys: Left gave 106");
	SAID("characters cursor light beeper power_cycle");
	SAID("skipped: readback repaint colors");
	CHECK(shows(r, "before") && !r->d.hd.blink && r->d.backlight == 7);
}

TEST(it_asks_before_it_stores_and_ctrl_c_puts_all_back, ONCE, is_openlcd_uart)
{
	unsigned int writes;

	SET(r, "backlight", "100");
	SET(r, "message", "before");
	SYNC(r);
	writes = r->d.eeprom_writes;
	sit_down(r);
	for (int i = 0; i < 5; i++) {
		ASKED("exactly that?");
		answer("y\n");
	}
	ASKED("stores each change of glyph");
	answer("n\n");
	ASKED("show Repaint");
	answer("y\n");
	ASKED("underlined?");
	answer("s\n");
	ASKED("stores each change of backlight");
	EQUAL(r->d.eeprom_writes, writes);
	answer("y\n");
	ASKED("light off?");
	EQUAL(r->d.backlight, 0);

	answer("\003");
	EQUAL(exit_status(talk), 1);
	SAID("Bail out!");
	CHECK(shows(r, "before") && !r->d.hd.underline);
	SAME(get(r, "backlight"), "100");
}
