/* SPDX-License-Identifier: GPL-2.0 */
/* The yardstick for the time that a frame takes. It knows nothing of the driver. */

#ifndef BENCH_FLOOR_H
#define BENCH_FLOOR_H

#include "../harness/rig.h"

s64 wire_time(const struct rig *r, unsigned int bytes);
/* From the first bit of the fewest bytes until the glass shows @rows */
s64 floor_time(const struct rig *r, const char rows[GLASS_ROWS][GLASS_COLUMNS]);

#endif
