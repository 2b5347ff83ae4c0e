/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark: measurements fill in the results, and the report prints them. Times are ns. */

#ifndef BENCH_H
#define BENCH_H

#include "../harness/harness.h"

#define MAX_WORKLOADS	8
#define MAX_FRAMES	64
#define MAX_RESULTS	128
/* For the rows of a frame, with a \n or \0 after each */
#define FRAME_LEN	(GLASS_ROWS * (GLASS_COLUMNS + 1))
#define MB		1000000
#define IDLE_TIME	(100 * SECOND)

/* The bar tells the report's lines from the rest of the console */
#define report(text, ...)	printf("|" text "\n", ##__VA_ARGS__)

/* Appends to one of the arrays of results */
#define NEW_RESULT(array)					\
	(CHECK(results.array##_count + 1 < MAX_RESULTS),	\
	 &results.array[results.array##_count++])

struct workload {
	char name[16];
	int columns, rows, count;
	char frames[MAX_FRAMES][FRAME_LEN];
};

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

/* Bytes that the driver's code allocated; and those with all that the kernel did for it */
struct usage {
	long own, all;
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

/* workloads.c; the list ends with one that has no frames */
const struct workload *all_workloads(void);

/* play.c */
s64 wire_time(const struct rig *r, unsigned int bytes);
void await_quiet(struct rig *r);
void await_frame(struct rig *r, const char *frame);
/* As programs write to /dev/lcd */
void write_frame(int fd, const char *frame);
void play(enum driver driver, struct rig *r, const struct workload *workload, int fd,
	  void (*send)(int fd, const char *frame));

/* trace.c */
void trace_set(const char *file, const char *value);
/* @events ends with NULL */
void trace_start(const char *const *events);
/* The next line, or NULL if there is none yet */
const char *trace_line(void);
void trace_stop(void);

/* slab.c */
void slab_start(void);
/* What was allocated since slab_start() and is still there */
struct usage slab_in_use(void);
/* The most that .all of that has been */
long slab_peak(void);
void slab_stop(void);

/* One file each */
void measure_smartlcd(void);
void measure_lcdproc(void);
void measure_mainline(void);
void measure_floods(void);
void measure_idle(void);
void measure_memory(void);

/* tables.c, targets.c */
void report_tables(void);
void report_targets(void);

#endif
