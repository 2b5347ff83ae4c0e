/* SPDX-License-Identifier: GPL-2.0 */
/* The frames that every driver is asked to show */

#ifndef BENCH_WORKLOADS_H
#define BENCH_WORKLOADS_H

#include "../sim/hd44780.h"

#define MAX_FRAMES	64
/* For the rows of a frame, with a \n or \0 after each */
#define FRAME_LEN	(GLASS_ROWS * (GLASS_COLUMNS + 1))

struct workload {
	char name[16];
	int columns, rows, count;
	bool random;
	char frames[MAX_FRAMES][FRAME_LEN];
};

/* The list ends with one that has no frames */
const struct workload *all_workloads(void);
const struct workload *find_workload(const char *name);
/* Its name and its size */
const char *workload_label(const struct workload *w);

#endif
