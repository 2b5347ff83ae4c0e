/* SPDX-License-Identifier: GPL-2.0 */
/* Gathers many commands into few messages, for the displays that allow it */

#ifndef _SMARTLCD_STREAM_H
#define _SMARTLCD_STREAM_H

#include "display.h"

/**
 * struct smartlcd_stream - the message that is being gathered; the bus's lock guards it
 * @longest: the most bytes that a message may have
 * @gap_us: the least time between two messages
 * @target: if not 0, the number of the register that each message starts with
 * @message: the message. Nobody knows how much of a refused one was obeyed, so it is
 *	never repeated.
 */
struct smartlcd_stream {
	unsigned int longest;
	unsigned int gap_us;
	u8 target;
	struct smartlcd_cmd message;
};

int devm_smartlcd_stream_init(struct smartlcd_display *display, unsigned int longest);
int smartlcd_stream_add(struct smartlcd_display *display, const u8 *bytes, unsigned int len);
void smartlcd_stream_drop(struct smartlcd_display *display);
int smartlcd_flush(struct smartlcd_display *display, unsigned int busy_us);

#endif
