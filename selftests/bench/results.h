/* SPDX-License-Identifier: GPL-2.0 */
/* What the measurements fill in and the report prints. Times are in nanoseconds. */

#ifndef BENCH_RESULTS_H
#define BENCH_RESULTS_H

#include "../harness/check.h"
#include "slab.h"
#include "workloads.h"

#define MAX_RESULTS	128
#define IDLE_TIME	(100 * SECOND)

/* Appends to one of the arrays of results */
#define NEW_RESULT(array)					\
	(CHECK(results.array##_count + 1 < MAX_RESULTS),	\
	 &results.array[results.array##_count++])

enum driver { SMARTLCD, LCDPROC, MAINLINE };

/* A workload on a display: means over all frames but the first, and the median delay */
struct play {
	enum driver driver;
	const struct model *model;
	const struct workload *workload;
	double bytes, least, wire, delay;
};

struct flood {
	const struct model *model;
	s64 frame_time;
	struct flood_run {
		s64 time;
		s64 lag;	/* from the end of the write to the right glass */
		long memory;
	} small, large, worst;
};

enum keypad_use { KEYPAD_NONE, KEYPAD_ON, KEYPAD_SWITCHED_OFF };

struct idle {
	const struct model *model;
	enum keypad_use keypad;
	int refresh_ms;
	int polls, repaints, others;
};

struct memory {
	const struct model *model;
	struct usage idle, message;
};

/* Each array ends with an entry that has no model */
extern struct results {
	struct play plays[MAX_RESULTS];
	struct flood floods[MAX_RESULTS];
	struct idle idles[MAX_RESULTS];
	struct memory memories[MAX_RESULTS];
	int plays_count, floods_count, idles_count, memories_count;
} results;

#endif
