/* SPDX-License-Identifier: GPL-2.0 */
/* Follows the slab allocations that are made by the driver's code, or below it on the stack */

#ifndef BENCH_SLAB_H
#define BENCH_SLAB_H

struct usage {
	long own;	/* bytes that the driver's code allocated */
	long all;	/* those, and what the kernel allocated on its behalf */
};

void slab_start(void);
/* What was allocated since slab_start() and is still there */
struct usage slab_in_use(void);
/* The most that .all of that has been */
long slab_peak(void);
void slab_stop(void);

#endif
