/* SPDX-License-Identifier: GPL-2.0 */
/* What a verb draws */

#ifndef SMARTLCD_PICTURE_H
#define SMARTLCD_PICTURE_H

#include "../client/lcd.h"

struct picture {
	/* Lays it out for the display, and writes it. Returns 0, or -1 with errno. */
	int (*draw)(struct lcd *lcd, void *context);
	/* For a picture that follows the input. Returns false if the line changes nothing. */
	bool (*take_line)(void *context, const wchar_t *line);
	void *context;
};

#endif
