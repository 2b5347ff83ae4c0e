/* SPDX-License-Identifier: GPL-2.0 */
/* The yardstick for the bytes that an update takes */

#ifndef HARNESS_LEAST_H
#define HARNESS_LEAST_H

#include "../sim/display.h"

#define MAX_STEPS	(2 * GLASS_CELLS)

struct step {
	enum { STEP_TEXT, STEP_MOVE, STEP_CLEAR, STEP_ERASE_ROW } kind;
	int bytes, characters;
};

/* The fewest bytes that turn the glass into @rows, in screen order */
int least_cost(const struct display *d, const char rows[GLASS_ROWS][GLASS_COLUMNS], bool may_erase);
/* The cheapest commands that start with a clear, or that have none. Returns how many, or -1. */
int least_steps(const struct display *d, const char rows[GLASS_ROWS][GLASS_COLUMNS], bool clear,
		struct step steps[MAX_STEPS]);

#endif
