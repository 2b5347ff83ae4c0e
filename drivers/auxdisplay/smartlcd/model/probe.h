/* SPDX-License-Identifier: GPL-2.0 */
/* Help for finding out what is on the wire, and how it is described */

#ifndef _SMARTLCD_PROBE_H
#define _SMARTLCD_PROBE_H

#include "display.h"

/* One wrong answer may be noise, so a @question that gives an error is asked once more */
#define SMARTLCD_ASK_TWICE(question) ({		\
	int ret_, asked_ = 0;			\
						\
	do {					\
		ret_ = (question);		\
	} while (ret_ < 0 && ++asked_ < 2);	\
	ret_;					\
})

int smartlcd_nothing_there(struct smartlcd_display *display, int err);
int smartlcd_no_plain_i2c(struct smartlcd_display *display);
int smartlcd_read_choice(struct device *dev, const char *name, const char *const *words,
			 size_t count, int *choice);
void smartlcd_await_power_up(struct smartlcd_display *display);

#endif
