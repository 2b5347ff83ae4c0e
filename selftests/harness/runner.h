/* SPDX-License-Identifier: GPL-2.0 */
/* How a program declares its tests */

#ifndef HARNESS_RUNNER_H
#define HARNESS_RUNNER_H

#include "rig.h"

enum scope {
	EVERY_SIZE,	/* every model in every size, and one on a tty */
	EVERY_MODEL,	/* every model as 16x2 */
	ONCE,		/* the SmartLCD on I2C, or else the first model that it applies to */
	BARE,		/* the test sets up its own displays */
};

struct test {
	const char *name;
	void (*run)(struct rig *r);
	enum scope scope;
	bool (*applies)(const struct model *model);
	struct test *next;
};

void add_test(struct test *test);

#define TEST(name, ...)								\
	static void test_##name(struct rig *r);					\
	static void __attribute__((constructor)) add_##name(void)		\
	{									\
		static struct test test = { #name, test_##name, __VA_ARGS__ };	\
										\
		add_test(&test);						\
	}									\
	static void test_##name(struct rig *r)

#endif
