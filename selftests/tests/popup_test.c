// SPDX-License-Identifier: GPL-2.0
/* /dev/smartlcdN-popup */

#include <signal.h>

#include "../harness/harness.h"

static const char *node(const struct rig *r)
{
	return format("/dev/%s-popup", r->name);
}

static int try_bytes(int fd, const void *bytes, size_t len)
{
	return UNLOCKED(write(fd, bytes, len)) == (ssize_t)len ? 0 : -errno;
}

static void say(int fd, const char *text)
{
	EQUAL(try_bytes(fd, text, strlen(text)), 0);
}

static int pop_up(struct rig *r, const char *text)
{
	int fd = hold(node(r), O_WRONLY);

	say(fd, text);
	return fd;
}

TEST(a_popup_covers_the_screen_from_its_first_write_to_its_close, EVERY_MODEL)
{
	int fd;

	SET(r, "message", "Load 0.42\n12:00");
	fd = hold(node(r), O_WRONLY);
	GLASS(r, "Load 0.42\n12:00");

	say(fd, "Backup failed\n");
	WAIT_FOR(shows(r, "Backup failed"));
	SAME(get(r, "screen"), format("%-16s\n%-16s", "Backup failed", ""));
	SAME(get(r, "message"), "Load 0.42\n12:00");
	let_go(fd);
	WAIT_FOR(shows(r, "Load 0.42\n12:00"));
}

TEST(the_one_that_appeared_last_is_on_top, ANY_MODEL)
{
	int late = hold(node(r), O_WRONLY);
	int first = pop_up(r, "first"), second = pop_up(r, "second");

	say(first, " too");
	GLASS(r, "second");
	say(late, "late");
	GLASS(r, "late");
	let_go(second);
	GLASS(r, "late");
	let_go(late);
	GLASS(r, "first too");
	let_go(first);
	GLASS(r, "");
}

TEST(writes_add_up_however_slowly_until_a_form_feed, ANY_MODEL)
{
	int fd = pop_up(r, "21\xc2");

	sim_sleep(5 * SECOND);
	say(fd, "\260C\r");
	sim_sleep(5 * SECOND);
	say(fd, "\n" ESC "[1mwind\tN\nno room");
	GLASS(r, "21°C\nwind N");
	EQUAL(logged("not UTF-8"), 0);

	say(fd, "\fone\ftwo");
	GLASS(r, "two");
	say(fd, "\f");
	GLASS(r, "");
	say(fd, "K\xf6ln");
	EQUAL(logged("0xf6 is not UTF-8"), 1);
}

TEST(a_refused_write_changes_nothing, ANY_MODEL)
{
	static char many[3 * 4096];
	int fd = hold(node(r), O_WRONLY);

	memset(many, ' ', sizeof(many));
	SET(r, "message", "below");
	EQUAL(try_bytes(fd, many, 4096), -EINVAL);
	EQUAL(try_bytes(fd, "h\0i\0", 4), -EINVAL);
	EQUAL(logged("popup refused: longer than 4095") + logged("popup refused: UTF-16"), 2);
	GLASS(r, "below");

	say(fd, "kept");
	EQUAL(try_bytes(fd, many, 4091), 0);
	EQUAL(try_bytes(fd, "x", 1), -EINVAL);
	GLASS(r, "kept");

	/* The limit is on what follows the last form feed */
	memcpy(many + sizeof(many) - 4096, "\fnew", 4);
	EQUAL(try_bytes(fd, many, sizeof(many)), 0);
	GLASS(r, "new");
}

TEST(writes_below_send_nothing_and_show_afterwards, EVERY_MODEL)
{
	int fd = pop_up(r, "Notice");
	unsigned int before;

	/* The popup's own read-back has to pass first */
	SET(r, "refresh_ms", "3600000");
	GLASS(r, "Notice");
	sim_sleep(2 * SECOND);
	before = traffic(r);

	put("\fone" ESC "[LC" ESC "[L+" ESC "[LG11f;");
	SET(r, "message", "two");
	SET(r, "row1", "a row that is too long, and so scrolls");
	STAYS(traffic(r) == before, 3000);
	SET(r, "row1", "three");
	CHECK(shows(r, "Notice") && !r->d.hd.underline);

	let_go(fd);
	WAIT_FOR(shows(r, "two\nthree"));
}

TEST(a_popup_has_no_cursor_and_leaves_the_light_alone, ANY_MODEL)
{
	int fd;

	put("ab" ESC "[LC" ESC "[LB" ESC "[Ld");
	SET(r, "backlight", "0");
	fd = pop_up(r, "Notice");
	GLASS(r, "Notice");
	CHECK(r->d.hd.on && !r->d.hd.underline && !r->d.hd.blink && !r->d.backlight);

	SET(r, "backlight", "1");
	let_go(fd);
	put(ESC "[LDc");
	GLASS(r, "abc");
	CHECK(r->d.hd.underline && r->d.hd.blink && r->d.backlight);
}

TEST(the_glyphs_below_come_back, ANY_MODEL, lends_slots)
{
	int fd;

	SET(r, "glyph1", "0e1b1111111f1f1f");
	SET(r, "row0", "\1 40%");
	fd = pop_up(r, "▁▂▃▄▅▆▇€");
	GLASS(r, SLOT SLOT SLOT SLOT SLOT SLOT SLOT SLOT);
	let_go(fd);
	GLASS(r, "❶ 40%");
	CHECK(!memcmp(r->d.hd.cgram[1], "\x0e\x1b\x11\x11\x11\x1f\x1f\x1f", 8));
	EQUAL(r->d.hd.morphs, 0);
}

TEST(a_long_row_scrolls_and_keeps_its_place, ANY_MODEL)
{
	int fd = pop_up(r, "Bohemian Rhapsody - Queen (1975)\n0:00"), seconds = 0;

	SET(r, "scroll_step_ms", "100");
	while (!strstr(get(r, "screen"), "(1975)")) {
		CHECK(seconds++ < 20);
		say(fd, "\fBohemian Rhapsody");
		say(fd, format(" - Queen (1975)\n0:%02d", seconds));
		sim_sleep(300 * MS);
	}

	SET(r, "scroll_step_ms", "0");
	CHECK(!strncmp(get(r, "screen"), "Bohemian Rhapsod\n", 17));
}

TEST(a_popup_follows_the_size_and_the_charset, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 20, 4 });
	SET(r, "scroll_step_ms", "0");
	SET(r, "size", "16x2");
	pop_up(r, "0123456789abcdefghij\nK\xf6ln\nthree\nfour");
	SET(r, "charset", "iso8859-1");
	SAME(get(r, "screen"), "0123456789abcdef\nKöln            ");
	SET(r, "size", "20x4");
	GLASS(r, "0123456789abcdefghij\nKöln\nthree\nfour");
}

TEST(each_display_has_eight, BARE)
{
	struct rig *other = rig_up((struct config){ &pcf8574_model });
	int fd = -1;

	r = rig_up((struct config){ &lcdrs2_model });
	for (int i = 1; i <= 8; i++)
		fd = pop_up(r, format("number %d", i));
	EQUAL(write_text(node(r), "nine"), -EBUSY);
	pop_up(other, "its own");
	GLASS(other, "its own");
	GLASS(r, "number 8");

	let_go(fd);
	pop_up(r, "nine");
	GLASS(r, "nine");
}

static void pop_up_for_ever(struct rig *r, int round)
{
	dprintf(open(node(r), O_WRONLY), "until I am killed, I scroll");
	pause();
}

TEST(a_killed_writer_takes_its_popup_along, ANY_MODEL)
{
	int pid;

	SET(r, "message", "below");
	pid = background(pop_up_for_ever, r);
	WAIT_FOR(shows(r, "until I am kille"));
	kill(pid, SIGKILL);
	WAIT_FOR(shows(r, "below"));
}

TEST(a_display_that_is_offline_shows_the_popup_when_it_is_back, ANY_MODEL, answers)
{
	int fd;

	r->faulted = true;
	display_power(&r->d, false);
	EQUAL(set(r, "check", "1"), -EIO);
	let_go(pop_up(r, "missed"));
	fd = pop_up(r, "still there");
	display_power(&r->d, true);
	WAIT_FOR(shows(r, "still there"));
	let_go(fd);
	GLASS(r, "");
}

TEST(a_popup_outlives_its_display, ANY_MODEL)
{
	int fd = pop_up(r, "a row that is too long, and so scrolls");
	const char *path = strdupa(node(r));

	SET(r, "scroll_step_ms", "5");
	rig_unbind(r);
	CHECK(!exists(path));
	EQUAL(try_bytes(fd, "x", 1), -ENODEV);

	EQUAL(rig_bind(r), 0);
	EQUAL(try_bytes(fd, "x", 1), -ENODEV);
	pop_up(r, "new");
	let_go(fd);
	GLASS(r, "new");
}

TEST(the_firmware_neither_hides_nor_stores_a_popup, BARE)
{
	r = rig_up((struct config){ &smartlcd_i2c_model });
	SET(r, "show_version", "1");
	pop_up(r, "Notice");
	WAIT_FOR(shows(r, "Notice"));
	EQUAL(set(r, "show_version", "1"), -EBUSY);

	r = rig_up((struct config){ &serlcd_model });
	SET(r, "message", "My NAS");
	pop_up(r, "Notice");
	SET(r, "splash", "save");
	CHECK(!strncmp(r->d.stored.splash[0], "My NAS ", 7));
	GLASS(r, "Notice");
}

static void come_and_go(struct rig *r, int round)
{
	int fd = open("/dev/smartlcd0-popup", O_WRONLY);

	for (int i = 0; i < round % 5; i++, usleep(pick(9000)))
		dprintf(fd, "\fround %d, which is too long for its row\né\n3\n4", round);
	close(fd);
	usleep(1000 + pick(9000));
}

static void change_what_popups_follow(struct rig *r, int round)
{
	static const char *const settings[][2] = {
		{ "size", "20x4" }, { "size", "16x2" }, { "scroll_step_ms", "3" },
		{ "charset", "raw" }, { "message", "below" }, { "sync", "1" },
	};
	const char *const *setting = PICK(settings);

	write_text(format("/sys/class/smartlcd/smartlcd0/%s", setting[0]), setting[1]);
	usleep(pick(20000));
}

TEST(popups_come_and_go_while_the_display_does, ANY_MODEL)
{
	r->faulted = true;
	for (int round = 0; round < rounds(30); round++) {
		background(come_and_go, r);
		background(come_and_go, r);
		background(change_what_popups_follow, r);
		sim_sleep(pick(60) * MS);
		rig_unbind(r);
		EQUAL(rig_bind(r), 0);
		sim_sleep(pick(60) * MS);
		/* This kills them wherever they are */
		stop_background();
	}

	set(r, "size", "16x2");
	SET(r, "message", "survived");
	GLASS(r, "survived");
}
