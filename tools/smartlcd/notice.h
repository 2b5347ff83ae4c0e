/* SPDX-License-Identifier: GPL-2.0 */
/* A picture that covers the screen for some time, as a popup */

#ifndef SMARTLCD_NOTICE_H
#define SMARTLCD_NOTICE_H

#include "picture.h"

#define NOTICE_LOOK_MS	50

struct notice {
	const struct picture *picture;
	int ms;
	long long started_us, ends_ms, next_drawing_ms;
	/* Why nobody has seen it yet, or 0 */
	int error;
};

/* Ends the program if the display gives us no popups. From then on, signals are caught. */
void notice_init(struct lcd *lcd, struct notice *notice, const struct picture *picture, int ms);
/* Starts its time, or starts it anew */
void notice_start(struct lcd *lcd, struct notice *notice);
/* Call this every NOTICE_LOOK_MS, until it returns false since the time is over */
bool notice_update(struct lcd *lcd, struct notice *notice);
/* Does that, and waits until the glass shows the screen below. Returns the exit status. */
int notice_finish(struct lcd *lcd, struct notice *notice);

#endif
