/* SPDX-License-Identifier: GPL-2.0 */
/* One input device that gives keys: a keypad, a button, a knob or a remote control */

#ifndef CLIENT_KEY_SOURCE_H
#define CLIENT_KEY_SOURCE_H

#include <linux/input.h>
#include <stdbool.h>
#include <sys/types.h>

/* The values of an EV_KEY event */
enum { WENT_UP, WENT_DOWN, STAYS_DOWN };

struct key_change {
	int code, value;
	long long at_us;
};

struct key_source {
	int fd;
	dev_t device;
	bool is_given;		/* by smartlcd-setup, and not the display's own keypad */
	bool is_pointer;
	/* Of a knob that reports where it stands. @axis is -1 for any other device. */
	int axis;
	struct input_absinfo position;
	/* What has been read but not yet taken: @next, and so many changes in all */
	struct key_change next;
	int pending;
};

/* Returns 0, or -1 with errno */
int source_open(struct key_source *source, const char *path, bool is_given);
bool source_has(const struct key_source *source, int code);
/* Returns 1 if @next is a change, 0 if there is none yet, and -1 if the device has gone */
int source_peek(struct key_source *source);
struct key_change source_take(struct key_source *source);

#endif
