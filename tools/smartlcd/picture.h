/* SPDX-License-Identifier: GPL-2.0 */
/* What a verb draws, and the ways to show it */

#ifndef SMARTLCD_PICTURE_H
#define SMARTLCD_PICTURE_H

#include "command.h"

struct picture {
	/* Lays it out for the display, and writes it. Returns 0, or -1 with errno. */
	int (*draw)(struct lcd *lcd, void *context);
	/* For a picture that follows the input. Returns false if the line changes nothing. */
	bool (*take_line)(void *context, const wchar_t *line);
	void *context;
};

/* Both return the exit status. With --for, they show the picture as a notice. */
int show_once(struct lcd *lcd, const struct request *request, const struct picture *picture);
/* It reads on while the display is away, so that the program that writes is not held up */
int show_each_line(struct lcd *lcd, const struct request *request, const struct picture *picture);

#endif
