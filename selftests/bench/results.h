/* SPDX-License-Identifier: GPL-2.0 */
/* What the measurements fill in and the report prints. Times are in nanoseconds. */

#ifndef BENCH_RESULTS_H
#define BENCH_RESULTS_H

#include "../harness/check.h"
#include "slab.h"
#include "workloads.h"

#define MAX_RESULTS	512
#define IDLE_TIME	(100 * SECOND)
#define STATUS_TIME	(100 * SECOND)
/* Each display on the shared bus is written this often */
#define CROWD_PERIOD	(100 * MS)

/* Appends to one of the arrays of results */
#define ADD_RESULT(array, ...) ({			\
	__auto_type all_ = results.array;		\
	typeof(*all_) result_ = __VA_ARGS__;		\
	int *count_ = &results.array##_count;		\
							\
	CHECK(*count_ + 1 < MAX_RESULTS);		\
	all_[(*count_)++] = result_;			\
})

/* A driver, and how it is set up or written to. The peers come after ours. */
enum way {
	DEV_LCD, MESSAGE, MAINLINE_CLEAR, MAINLINE_HOME, LCDPROC_DEFAULT, LCDPROC_TUNED,
	/* LCDproc's server with our driver for it, which is no peer */
	LCDPROC_OURS, WAYS
};

/* A workload on a display: the means over all frames but the first */
struct play {
	const struct model *model;
	enum way way;
	const struct workload *workload;
	int rate;		/* of the wire */
	double bytes, least;
	double glass, floor;	/* from the call of write() to the last change of the glass */
	double blocked, cpu;
	int late;		/* how many single frames missed the target for the time */
};

/* The target for the bytes is so many percent over the least */
#define BYTES_ALLOWANCE	5
double percent_over(const struct play *p);

/* The target for the time is 10% more than the floor, and then so many milliseconds */
#define DEV_LCD_ALLOWANCE	1.5
#define MESSAGE_ALLOWANCE	0.3
double beyond_floor(double time, double floor);
bool is_late(enum way how, double time, double floor);

/* A notice and the screen's return, as a popup and through message */
struct popup {
	const struct model *model;
	struct change {
		double bytes, least, glass;
	} appears, returns, message_appears, message_returns;
	unsigned int below;	/* the bytes that writes below the popup sent */
};

/* Eight displays on one bus */
struct crowd {
	const struct model *model;
	bool staggered;
	s64 worst, worst_in_flood;	/* time to the glass */
	s64 flood_frame;		/* the wire time of one frame of the flood */
	s64 delay;			/* the most that the flood added */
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
	unsigned int bytes;
};

struct read_back {
	const struct model *model;
	double bytes, wire;
};

struct memory {
	const struct model *model;
	struct size size;
	struct usage idle, full;
};

/* The smartlcd command */
struct command {
	const struct model *model;
	struct piped {
		s64 time;
		long kib;	/* the most memory that the reader had */
	} bare, small_log, large_log;
	struct running {
		s64 cpu;
		int processes;	/* that it started */
	} script, status;
};

/* Each array ends with an entry that has no model */
extern struct results {
	struct play plays[MAX_RESULTS], races[MAX_RESULTS];
	struct popup popups[MAX_RESULTS];
	struct crowd crowds[MAX_RESULTS];
	struct flood floods[MAX_RESULTS];
	struct idle idles[MAX_RESULTS];
	struct read_back read_backs[MAX_RESULTS];
	struct memory memories[MAX_RESULTS];
	struct command command;
	struct play python;
	int plays_count, races_count, crowds_count, floods_count, idles_count, read_backs_count;
	int memories_count, popups_count;
} results;

#endif
