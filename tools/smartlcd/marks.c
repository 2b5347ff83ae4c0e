// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <poll.h>

#include "../lib/clock.h"
#include "marks.h"

/* Each kind has a range of its own, with a byte for each microsecond of 30 years */
#define RANGE		1000000000000000LL
/* A program that has been stopped during its turn holds up the others only for so long */
#define LONGEST_TURN_MS	2000
#define TURN_RETRY_MS	5

static struct flock bytes_of(int kind, long long first, long long count)
{
	return (struct flock){
		.l_type = F_WRLCK, .l_start = kind * RANGE + first, .l_len = count,
	};
}

static int set_lock(struct lcd *lcd, struct flock lock)
{
	return fcntl(lcd_hold(lcd, "sync"), F_OFD_SETLK, &lock);
}

void mark_at(struct lcd *lcd, int kind, long long us)
{
	set_lock(lcd, bytes_of(kind, us, 1));
}

/* Any byte will do, if no other program has it */
void mark(struct lcd *lcd, int kind)
{
	static long long own_byte;

	if (!own_byte)
		own_byte = monotonic_us();
	mark_at(lcd, kind, own_byte);
}

void unmark(struct lcd *lcd, int kind)
{
	struct flock lock = bytes_of(kind, 0, RANGE);

	lock.l_type = F_UNLCK;
	set_lock(lcd, lock);
}

bool is_marked_after(struct lcd *lcd, int kind, long long us)
{
	struct flock lock = bytes_of(kind, us + 1, RANGE - us - 1);

	return !fcntl(lcd_hold(lcd, "sync"), F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

bool is_marked(struct lcd *lcd, int kind)
{
	return is_marked_after(lcd, kind, 0);
}

void take_turn(struct lcd *lcd)
{
	long long deadline = monotonic_ms() + LONGEST_TURN_MS;

	while (set_lock(lcd, bytes_of(HAS_TURN, 0, 1)) && errno == EAGAIN &&
	       monotonic_ms() < deadline)
		poll(NULL, 0, TURN_RETRY_MS);
}

void end_turn(struct lcd *lcd)
{
	unmark(lcd, HAS_TURN);
}
