/* SPDX-License-Identifier: GPL-2.0 */
/* The yardstick for the bytes that an update takes */

#ifndef HARNESS_LEAST_H
#define HARNESS_LEAST_H

#include "../sim/display.h"

/* The fewest bytes that turn the glass into @rows, in screen order */
int least_cost(const struct display *d, const char rows[GLASS_ROWS][GLASS_COLUMNS], bool may_erase);

#endif
