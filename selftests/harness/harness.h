/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Test cases in C. Each gets a fresh simulated display with the driver bound,
 * and fails on a kernel warning or on anything that the simulator objects to.
 */

#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <unistd.h>

#include "../sim/port.h"
#include "kselftest.h"

#define ESC		"\033"
#define LOAD		"modprobe -a smartlcd-i2c smartlcd-serdev smartlcd-tty"
#define UNLOAD		"rmmod smartlcd-i2c smartlcd-serdev smartlcd-tty smartlcd"
#define PATIENCE	(30 * SECOND)
/* In an expected row: a custom slot that holds some glyph */
#define SLOT		"¤"

struct config {
	const struct model *model;
	int columns, rows;
	int baud;		/* that the display has stored; 0 for 9600 */
	int speed;		/* that the driver is told; 0 for the same */
	int max_baud;		/* of the port */
	int address;		/* 0 for the factory's */
	bool tty;		/* through the line discipline, not serdev */
	bool firmware;		/* an I2C display from ACPI or the device tree */
	bool keypad;		/* else hobbycomponents,no-keypad is set */
	struct port *port;	/* an I2C bus to share */
	struct simbus_property property;
};

struct rig {
	struct display d;
	struct config config;
	char name[20];		/* smartlcdN, or empty if the driver is not bound */
	char device[200];	/* the device on the bus, in sysfs */
	int tty_fd;
	bool faulted;		/* violations are expected */
};

enum scope {
	EVERY_SIZE,	/* every model in every size, and one on a tty */
	EVERY_MODEL,	/* every model as 16x2 */
	ONCE,		/* the first model that it applies to */
	BARE,		/* the test sets up its own displays */
};

struct test {
	const char *name;
	void (*run)(struct rig *r);
	enum scope scope;
	bool (*applies)(const struct model *model);
	struct test *next;
};

void add_test(struct test *test);

#define TEST(name, ...)								\
	static void test_##name(struct rig *r);					\
	static void __attribute__((constructor)) add_##name(void)		\
	{									\
		static struct test test = { #name, test_##name, __VA_ARGS__ };	\
										\
		add_test(&test);						\
	}									\
	static void test_##name(struct rig *r)

/* Filters for TEST() */
bool is_passive(const struct model *m);
bool not_passive(const struct model *m);
bool is_at(const struct model *m);
bool is_serlcd(const struct model *m);
bool has_keypad(const struct model *m);
bool on_uart(const struct model *m);
bool on_i2c(const struct model *m);

/* runner.c */
__printf(3, 4) noreturn void fail_at(const char *file, int line, const char *format, ...);
void check_equal(const char *file, int line, const char *what, long long got, long long want);
void check_range(const char *file, int line, const char *what, long long got, long long min,
		 long long max);
void check_string(const char *file, int line, const char *what, const char *got, const char *want);
/* A seeded number below @limit */
int pick(int limit);
/* @quick rounds, times $SMARTLCD_EFFORT */
int rounds(int quick);

#define FAIL(...)		fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition)	((condition) ? (void)0 : FAIL("not true: %s", #condition))
#define EQUAL(got, want)	check_equal(__FILE__, __LINE__, #got, got, want)
#define BETWEEN(got, min, max)	check_range(__FILE__, __LINE__, #got, got, min, max)
#define SAME(got, want)		check_string(__FILE__, __LINE__, #got, got, want)
#define PICK(array)                              \
	(*({                                     \
		typeof(array) *all_ = &(array);  \
		*all_ + pick(ARRAY_SIZE(*all_)); \
	}))

/* Evaluates to the milliseconds that it took, or a little more */
#define WAIT_FOR(condition) ({						\
	s64 start_ = now_ns();					\
									\
	while (!(condition)) {						\
		if (now_ns() - start_ > PATIENCE)			\
			FAIL("never came true: %s", #condition);	\
		sim_sleep(2 * MS + (now_ns() - start_) / 64);		\
	}								\
	(now_ns() - start_) / MS;					\
})

/* For what must not happen: watches a condition for some of the guest's time */
#define STAYS(condition, ms) do {					\
	s64 span_ = (ms) * MS, end_ = now_ns() + span_;			\
									\
	for (; now_ns() < end_; sim_sleep(span_ / 64))			\
		CHECK(condition);					\
} while (0)

/* system.c: the kernel as a user sees it. Errors are negative errnos. */
__printf(1, 2) const char *format(const char *format, ...);
int write_file(const char *path, const void *bytes, size_t len);
int write_text(const char *path, const char *text);
/* Without its last newline; an error comes back as its name, such as "ENODATA" */
const char *read_text(const char *path);
bool exists(const char *path);
/* The first match, or NULL */
const char *find_path(const char *pattern);
int run(const char *command);
void forget_log(void);
/* How many lines of the kernel's log hold @text, since the test began or forget_log() */
int logged(const char *text);
const char *kernel_complaint(void);
/* A child that calls @work(@r, round) until the test ends */
int background(void (*work)(struct rig *r, int round), struct rig *r);
void stop_background(void);
/* An fd that is closed when the test ends */
int hold(const char *path, int flags);
void let_go(int fd);
void let_go_of_all(void);
/* Whether a glyph or a flash of the light may have gone to /dev/lcd since the last call */
bool may_have_left_traces(void);

/* rig.c */
struct rig *rig_new(struct config config);
/* Adds the port and the device; returns whether the driver bound */
bool rig_connect(struct rig *r);
/* Both of those, and then a blank screen that is never repainted unasked */
struct rig *rig_up(struct config config);
bool rig_find(struct rig *r);
const char *driver_file(const struct rig *r, const char *name);
void rig_unbind(struct rig *r);
int rig_bind(struct rig *r);
void rig_down(struct rig *r);
const char *rigs_down(void);
const char *attribute(const struct rig *r, const char *name);
int set(struct rig *r, const char *name, const char *value);
const char *get(struct rig *r, const char *name);
/* An attribute of its IIO device */
const char *get_adc(struct rig *r, const char *name);
unsigned int traffic(const struct rig *r);
/* Whether the last byte of the last reply has reached the host */
bool has_replied(const struct rig *r);
/* Makes /dev/lcd take the bytes in one write */
void put_bytes(const void *bytes, size_t len);
bool holds_glyph(const struct hd44780 *hd, int column, int row);
const char *glass_mismatch(const struct rig *r, const char *rows);
void check_glass(const char *file, int line, struct rig *r, const char *rows);

#define put(literal)		put_bytes(literal, sizeof(literal) - 1)
#define put_text(text)		({ const char *text_ = (text); put_bytes(text_, strlen(text_)); })
#define SET(r, name, value)	EQUAL(set(r, name, value), 0)
#define SYNC(r)			SET(r, "sync", "1")
/* Syncs, and compares the glass with rows that end in \n and are padded with blanks */
#define GLASS(r, rows)		check_glass(__FILE__, __LINE__, r, rows)
/* For WAIT_FOR(), to see what the driver does unasked */
#define shows(r, rows)		(!glass_mismatch(r, rows))

/* reset.c: makes /dev/lcd forget what a test has done to it; call it when no display is left */
bool reset_dev_lcd(void);

/* input.c */
const char *input_node(struct rig *r, const char *name);
int open_keypad(struct rig *r);
/* The key events so far, such as "+158 -158" */
const char *keys(int fd);
void sound_event(int fd, int code, int value);

/* least.c: the fewest bytes that turn the glass into @rows, in screen order */
int least_cost(const struct display *d, const char rows[GLASS_ROWS][GLASS_COLUMNS], bool may_erase);

#endif
