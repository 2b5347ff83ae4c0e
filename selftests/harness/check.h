/* SPDX-License-Identifier: GPL-2.0 */
/* Checks that end a test case when they fail, waits, and seeded random numbers */

#ifndef HARNESS_CHECK_H
#define HARNESS_CHECK_H

#include <stdnoreturn.h>

#include "../sim/port.h"
#include "kselftest.h"

#define PATIENCE	(30 * SECOND)

/* Runs @body(@argument), and returns false if a check in it failed */
bool attempt(void (*body)(const void *argument), const void *argument);
/* Starts the random numbers afresh, from $SMARTLCD_SEED and @name */
void seed_from(const char *name);

noreturn void fail_at(const char *file, int line, const char *format, ...)
	__printf(3, 4);
void check_equal(const char *file, int line, const char *what, long long got, long long want);
void check_range(const char *file, int line, const char *what, long long got, long long min,
		 long long max);
void check_string(const char *file, int line, const char *what, const char *got, const char *want);
/* A seeded number below @limit */
int pick(int limit);
/* @quick rounds, times $SMARTLCD_EFFORT, divided by $SMARTLCD_SHARE */
int rounds(int quick);

#define FAIL(...)		fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition)	((condition) ? (void)0 : FAIL("not true: %s", #condition))
#define EQUAL(got, want)	check_equal(__FILE__, __LINE__, #got, got, want)
#define BETWEEN(got, min, max)	check_range(__FILE__, __LINE__, #got, got, min, max)
#define SAME(got, want)		check_string(__FILE__, __LINE__, #got, got, want)
#define PICK(array)                              \
	(*({                                     \
		typeof(array) *all_ = &(array);  \
		*all_ + pick(ARRAY_SIZE(*all_)); \
	}))

/* Evaluates to the milliseconds that it took, or a little more */
#define WAIT_FOR(condition) ({						\
	s64 start_ = now_ns();						\
									\
	while (!(condition)) {						\
		if (now_ns() - start_ > PATIENCE)			\
			FAIL("never came true: %s", #condition);	\
		sim_sleep(2 * MS + (now_ns() - start_) / 64);		\
	}								\
	(now_ns() - start_) / MS;					\
})

/* For what must not happen: watches a condition for some of the guest's time */
#define STAYS(condition, ms) do {					\
	s64 span_ = (ms) * MS, end_ = now_ns() + span_;			\
									\
	for (; now_ns() < end_; sim_sleep(span_ / 64))			\
		CHECK(condition);					\
} while (0)

#endif
