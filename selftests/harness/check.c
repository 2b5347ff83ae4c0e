// SPDX-License-Identifier: GPL-2.0

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

static jmp_buf escape;
static unsigned int seed;

bool attempt(void (*body)(const void *argument), const void *argument)
{
	if (setjmp(escape))
		return false;

	body(argument);
	return true;
}

void fail_at(const char *file, int line, const char *format, ...)
{
	char text[1024];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	printf("# %s:%d:\n", file, line);
	for (char *part = strtok(text, "\n"); part; part = strtok(NULL, "\n"))
		printf("#   %s\n", part);
	longjmp(escape, 1);
}

void check_equal(const char *file, int line, const char *what, long long got, long long want)
{
	if (got != want)
		fail_at(file, line, "%s is %lld, not %lld", what, got, want);
}

void check_range(const char *file, int line, const char *what, long long got, long long min,
		 long long max)
{
	if (got < min || got > max)
		fail_at(file, line, "%s is %lld, not %lld to %lld", what, got, min, max);
}

void check_string(const char *file, int line, const char *what, const char *got, const char *want)
{
	if (!got || strcmp(got, want))
		fail_at(file, line, "%s is \"%s\", not \"%s\"", what, got ?: "(null)", want);
}

static int number_from(const char *variable)
{
	return getenv(variable) ? atoi(getenv(variable)) : 1;
}

void seed_from(const char *name)
{
	for (seed = number_from("SMARTLCD_SEED"); *name; name++)
		seed = 31 * seed + *name;
}

int pick(int limit)
{
	return rand_r(&seed) % limit;
}

int rounds(int quick)
{
	int share = number_from("SMARTLCD_SHARE");

	return (quick * number_from("SMARTLCD_EFFORT") + share - 1) / share;
}
