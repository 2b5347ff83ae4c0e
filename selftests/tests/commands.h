/* SPDX-License-Identifier: GPL-2.0 */
/* For the tests of programs that draw: runs shell commands, and reads pixels and keys */

#ifndef TESTS_COMMANDS_H
#define TESTS_COMMANDS_H

#include <linux/input.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "../harness/harness.h"

#define OUTPUT	"/tmp/output"
#define ERRORS	"/tmp/errors"
#define FEED	"/tmp/feed"

NEEDS("smartlcd")

enum { NONE, BACK, SELECT, RIGHT, DOWN, UP, LEFT };

static char next_command[1000];

/* Returns the exit status. What it printed is then in OUTPUT and ERRORS. */
static inline int status_of(const char *command)
{
	int status = run(format("{ %s\n} >" OUTPUT " 2>" ERRORS, command));

	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

#define DO(command) do {						\
	if (status_of(command))						\
		FAIL("this failed: %s", read_text(ERRORS));		\
} while (0)

/* As must every error, this gives one line with @words, and leaves the screen alone */
static inline void refused(struct rig *r, const char *command, const char *words)
{
	const char *said;

	SET(r, "message", "before");
	EQUAL(status_of(command), 2);
	said = read_text(ERRORS);
	if (!strstr(said, words) || strchr(said, '\n'))
		FAIL("%s said: %s", command, said);
	GLASS(r, "before");
}

static inline void become_command(struct rig *r, int round)
{
	execl("/bin/sh", "sh", "-c", next_command, NULL);
	_exit(127);
}

/* A program that runs until the case ends. Returns its process id. */
static inline int start(struct rig *r, const char *command)
{
	snprintf(next_command, sizeof(next_command), "exec >" OUTPUT " 2>>" ERRORS " %s", command);
	unlink(ERRORS);
	return background(become_command, r);
}

/* Returns a descriptor whose bytes come out of FEED */
static inline int open_feed(void)
{
	unlink(FEED);
	EQUAL(mkfifo(FEED, 0666), 0);
	return hold(FEED, O_RDWR);
}

static inline void feed(int fd, const char *text)
{
	EQUAL(UNLOCKED(write(fd, text, strlen(text))), strlen(text));
}

static inline int exit_status(int pid)
{
	int status;

	WAIT_FOR(waitpid(pid, &status, WNOHANG) == pid);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static inline void save(const char *path, const char *text)
{
	FILE *file = fopen(path, "we");

	CHECK(file && fputs(text, file) >= 0 && !fclose(file));
}

static inline void await_glass(const char *file, int line, struct rig *r, const char *rows)
{
	s64 deadline = now_ns() + PATIENCE;

	/* It may have come from format() */
	rows = strdupa(rows);
	while (!shows(r, rows)) {
		if (now_ns() > deadline)
			fail_at(file, line, "%s\n%s", glass_mismatch(&r->d, rows),
				read_text(ERRORS));
		sim_sleep(20 * MS);
	}
}

/* As GLASS(), for a program that keeps running */
#define SOON(r, rows)	await_glass(__FILE__, __LINE__, r, rows)

static inline bool glass_has(struct rig *r, int row, const char *words)
{
	char text[ROW_TEXT_LEN];

	hd_row_text(&r->d.hd, row, text);
	return strstr(text, words);
}

/* The driver's own account of a row, without the blanks at its end. It names each glyph. */
static inline const char *wanted_row(struct rig *r, int row)
{
	const char *text = get(r, "screen");
	int len;

	while (row--)
		text = strchrnul(text, '\n') + 1;
	for (len = strcspn(text, "\n"); len && text[len - 1] == ' ';)
		len--;

	return format("%.*s", len, text);
}

/* How many pixel columns of a row are lit from top to bottom, in one run from cell @first */
static inline int bar_length(struct rig *r, int row, int first)
{
	int length = 0, seen = 0;

	for (int column = first; column < r->d.hd.columns; column++) {
		u8 pixels[8];

		hd_pixels(&r->d.hd, column, row, pixels);
		for (int x = 0; x < 5; x++, seen++) {
			int lit = 0;

			for (int y = 0; y < 8; y++)
				lit += pixels[y] >> (4 - x) & 1;
			if (lit && (lit < 8 || length < seen))
				return -1;
			length += !!lit;
		}
	}

	return length;
}

/* The glass by its pixels: # is a block, ^ _ and = are strokes, and a dot is any other */
static inline const char *strokes(struct rig *r, int row)
{
	static const u8 known[][8] = {
		{ }, { [0 ... 7] = 0x1f }, { 0x1f, 0x1f }, { [6] = 0x1f, 0x1f },
		{ 0x1f, 0x1f, [6] = 0x1f, 0x1f }
	};
	char text[GLASS_COLUMNS + 1] = "";

	for (int column = 0; column < r->d.hd.columns; column++) {
		size_t i = 0;
		u8 pixels[8];

		hd_pixels(&r->d.hd, column, row, pixels);
		while (i < ARRAY_SIZE(known) && memcmp(known[i], pixels, sizeof(pixels)))
			i++;
		text[column] = " #^_=."[i];
	}

	return format("%s", text);
}

static inline struct rig *with_keys(const struct model *model)
{
	return rig_up((struct config){ model, 16, 2, .keypad = true });
}

static inline void tap(struct rig *r, int key)
{
	/* The plate has no latch, so a key must stay down for some polls */
	display_press(&r->d, key);
	sim_sleep(100 * MS);
	display_press(&r->d, NONE);
	sim_sleep(100 * MS);
}

static inline void hold_down(struct rig *r, int key)
{
	display_press(&r->d, key);
	sim_sleep(1500 * MS);
	display_press(&r->d, NONE);
	sim_sleep(100 * MS);
}

/* Returns from how many devices */
static inline int reads_keys(int pid)
{
	int count = 0;

	for (int fd = 3; fd < 30; fd++) {
		char target[100] = "";

		if (readlink(format("/proc/%d/fd/%d", pid, fd), target, sizeof(target) - 1) > 0 &&
		    strstr(target, "/dev/input/") && !strstr(target, "deleted"))
			count++;
	}

	return count;
}

#define KEYS_FOLDER	"/run/smartlcd/keys/smartlcd0"

/*
 * Plugs in an input device with the abilities of fake-input, and gives it to the display as
 * smartlcd-setup does. Returns a descriptor for its events, whose closing unplugs it.
 */
static inline int plug_in(struct rig *r, const char *name, const char *abilities)
{
	char *fifo = strdupa(format("/tmp/%s.fifo", name));
	char *node = strdupa(format("/tmp/%s.node", name));
	int events;

	DO(format("modprobe uinput && mkdir -p " KEYS_FOLDER " && rm -f %s %s && mkfifo %s", fifo,
		  node, fifo));
	events = hold(fifo, O_RDWR);
	start(r, format("fake-input %s %s <%s >%s", name, abilities, fifo, node));
	WAIT_FOR(*read_text(node) == '/');
	unlink(format(KEYS_FOLDER "/%s", name));
	EQUAL(symlink(read_text(node), format(KEYS_FOLDER "/%s", name)), 0);

	return events;
}

static inline void click(int events, int code)
{
	feed(events, format("key %d 1\nkey %d 0\n", code, code));
}

/* The display goes for so long, and returns with nothing on it */
static inline void replug(struct rig *r, int ms)
{
	rig_unbind(r);
	memset(r->d.hd.ddram, ' ', sizeof(r->d.hd.ddram));
	sim_sleep(ms * MS);
	EQUAL(rig_bind(r), 0);
	CHECK(rig_find(r));
}

/* The users root, member and nobody. Only member is in the group smartlcd. */
static inline void add_users(void)
{
	save("/etc/passwd",
	     "root:x:0:0::/tmp:/bin/sh\nnobody:x:65534:65534::/:\nmember:x:1000:900::/:\n");
	save("/etc/group", "root:x:0:\nsmartlcd:x:900:\nnogroup:x:65534:\n");
}

/* As the udev rules do */
static inline void share_with_group(struct rig *r)
{
	const char *files = "message row? sync backlight glyph? /dev/lcd /dev/*-popup $keys";

	add_users();
	DO(format("keys=$(find /dev -name 'event*'); cd /sys/class/smartlcd/%s &&\n"
		  "chgrp smartlcd %s && chmod g=u %s", r->name, files, files));
}

#endif
