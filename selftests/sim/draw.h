/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated display, as text for a terminal */

#ifndef SIM_DRAW_H
#define SIM_DRAW_H

#include <stdio.h>

#include "display.h"

struct style {
	bool colour;
	/* Braille dots, three characters by two a cell; else half blocks, six by five */
	bool small;
};

int draw_height(const struct display *d, struct style look);
int draw_width(const struct display *d, struct style look);
void draw_display(FILE *out, const struct display *d, struct style look, s64 now);

#endif
