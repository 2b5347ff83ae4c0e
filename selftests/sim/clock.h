/* SPDX-License-Identifier: GPL-2.0 */
/* All times in the simulator are CLOCK_MONOTONIC in nanoseconds */

#ifndef SIM_CLOCK_H
#define SIM_CLOCK_H

#include <time.h>

#include "types.h"

#define US	1000LL
#define MS	(1000 * US)
#define SECOND	(1000 * MS)

static inline s64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SECOND + now.tv_nsec;
}

#endif
