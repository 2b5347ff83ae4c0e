/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's keys, as the codes of <linux/input.h>. They come from its own keypad, and from
 * the input devices that smartlcd-setup has given it. Codes that mean the same come as one
 * of KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_SELECT and KEY_BACK, and so do a knob's steps.
 */

#ifndef CLIENT_KEYPAD_H
#define CLIENT_KEYPAD_H

#include "key-source.h"
#include "lcd.h"

#define MAX_SOURCES	32
#define MAX_KEYS_DOWN	8
#define HOLD_MS		1000

/* Each press is followed by either a tap or a hold */
enum key_action {
	NO_KEY,
	PRESSED,
	REPEATED,	/* by the kernel, while it is down */
	TAPPED,		/* it is up again in less than HOLD_MS */
	HELD,		/* it has been down for that long */
};

struct key {
	enum key_action action;
	int code;
};

/* Whether it counts for what is done once for each press, and again while the key repeats */
static inline bool is_stroke(struct key key)
{
	return key.action == PRESSED || key.action == REPEATED;
}

/* All zeros is a keypad with no keys */
struct keypad {
	struct key_source sources[MAX_SOURCES];
	int source_count;
	struct key_down {
		dev_t device;
		int code;
		long long since_ms;
		bool is_held;
	} down[MAX_KEYS_DOWN];
	int down_count;
	bool is_grabbed;
};

/*
 * Opens the devices that the display has now, and closes those that it has no longer. So call
 * it again every second or so. Returns 0 if some device is open, or may be plugged in later.
 * Else it returns -1, and errno is ENXIO if the display has no keys.
 */
int keypad_follow(struct keypad *keypad, const struct lcd *lcd);
void keypad_close(struct keypad *keypad);
bool keypad_has(const struct keypad *keypad, int code);
/* With neither Back nor Left, as on a panel with two keys, a long Select has to serve as Back */
bool keypad_lacks_way_back(const struct keypad *keypad);
/* While it is grabbed, its keys reach no other program */
void keypad_grab(struct keypad *keypad, bool grab);
/* The next thing that a key does within that time. A signal ends the wait too. */
struct key keypad_read(struct keypad *keypad, int ms);

/* As "select", or NULL for a code that is none of the six */
const char *key_name(int code);

#endif
