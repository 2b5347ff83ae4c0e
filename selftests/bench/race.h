/* SPDX-License-Identifier: GPL-2.0 */
/* What every driver in the race has in common */

#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "../harness/rig.h"
#include "workloads.h"

/* Calls @heat for each workload at each speed of the bus, with the display to use */
void race(void (*heat)(struct config config, const struct workload *workload));
/* The same for a display on GPIOs, whose rate is 0 */
void race_on_gpios(void (*heat)(struct config config, const struct workload *workload));

#endif
