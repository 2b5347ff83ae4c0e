/* SPDX-License-Identifier: GPL-2.0 */
/* The conversation with a SmartLCD in AT mode: one line out, one line back */

#ifndef _SMARTLCD_HC_AT_LINK_H
#define _SMARTLCD_HC_AT_LINK_H

#include "../../model/display.h"

#define AT_LINE_LEN	16

/**
 * struct at_link - the state of a display in AT mode
 * @in_step: no half command is in the display, and no late reply is on its way
 * @bare_replies: nothing ends a reply. The manual leaves that open.
 * @silent_clear: AT+CLR has no reply. The manual leaves that open too.
 * @heard: how many printable characters have come so far
 * @line: the last line that was read
 */
struct at_link {
	bool in_step;
	bool bare_replies;
	bool silent_clear;
	unsigned int heard;
	char line[AT_LINE_LEN];
};

/* Returns the value that a line stands for, or a negative number if it is not the reply */
typedef int at_parse_t(const char *line);

int smartlcd_at_parse_ok(const char *line);
int smartlcd_at_ping(struct smartlcd_display *display);
int smartlcd_at_tell(struct smartlcd_display *display, const struct smartlcd_cmd *cmd);
int smartlcd_at_await(struct smartlcd_display *display, at_parse_t *parse);

#endif
