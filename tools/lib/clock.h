/* SPDX-License-Identifier: GPL-2.0 */
/* The time since the boot, which nobody can set */

#ifndef LIB_CLOCK_H
#define LIB_CLOCK_H

#include <time.h>

static inline long long monotonic_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static inline long long monotonic_ms(void)
{
	return monotonic_us() / 1000;
}

#endif
