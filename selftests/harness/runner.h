/* SPDX-License-Identifier: GPL-2.0 */
/* How a program declares its tests */

#ifndef HARNESS_RUNNER_H
#define HARNESS_RUNNER_H

#include "rig.h"

/*
 * The cases that a test has with SMARTLCD_MATRIX=full. Without that, a model has
 * only its .usual_sizes, and one that has none is left out of all but EVERY_BOARD.
 * With SMARTLCD_MATRIX=small, the first three have only the PCF8574 and the model of ONCE.
 */
enum scope {
	EVERY_LAYOUT,	/* every model in every size, and one on a tty */
	EVERY_SIZE,	/* the same, but only from 16x2 up */
	EVERY_MODEL,	/* every model as 16x2 */
	EVERY_BOARD,	/* the same, for what differs between models that are otherwise alike */
	ANY_SIZE,	/* as EVERY_SIZE, but usually only the PCF8574: no model should matter */
	ANY_MODEL,	/* as EVERY_MODEL, but usually only the PCF8574 */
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
