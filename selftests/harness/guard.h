/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the tests from running where they would do harm, or could not work */

#ifndef HARNESS_GUARD_H
#define HARNESS_GUARD_H

void skip_unless_installed(const char *program);

#define JOIN(a, b)	a##b
#define NUMBERED(name, number)	JOIN(name, number)

/* Skips the whole test on a machine that lacks this program */
#define NEEDS(program)									\
	static void __attribute__((constructor)) NUMBERED(needs_, __COUNTER__)(void)	\
	{										\
		skip_unless_installed(program);						\
	}

#endif
