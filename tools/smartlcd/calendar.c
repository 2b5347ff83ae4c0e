// SPDX-License-Identifier: GPL-2.0
/* The time and the date, in the language of the locale if the display can draw that */

#include <locale.h>
#include <time.h>

#include "fields.h"

#define TIME_LEN	256

/* Loading a locale takes milliseconds, and only a pattern of the user's can need it */
static void follow_locale(void)
{
	static bool follows;

	if (!follows)
		setlocale(LC_TIME, "");
	follows = true;
}

static void format_time(wchar_t result[TIME_LEN], const wchar_t *pattern, time_t time)
{
	if (!wcsftime(result, TIME_LEN, pattern, localtime(&time)))
		*result = '\0';
}

static const wchar_t *as_wide(const char *pattern)
{
	static struct text wide;

	text_clear(&wide);
	text_add_string(&wide, pattern);
	return wide.characters;
}

/* What the pattern itself holds would be there in any language */
static bool can_draw(const struct lcd *lcd, const wchar_t *text, const wchar_t *pattern)
{
	for (; *text; text++)
		if (!lcd_can_draw(lcd, *text) && !wcschr(pattern, *text))
			return false;

	return true;
}

static bool say_time(struct text *value, const struct query *query, const char *usual)
{
	const wchar_t *pattern = as_wide(query->detail ?: usual);
	wchar_t result[TIME_LEN];
	struct timespec now;

	/* time() can lag by a tick of the kernel, and so show the second before */
	clock_gettime(CLOCK_REALTIME, &now);
	if (query->detail)
		follow_locale();
	format_time(result, pattern, now.tv_sec);
	if (!can_draw(query->lcd, result, pattern)) {
		setlocale(LC_TIME, "C");
		format_time(result, pattern, now.tv_sec);
		setlocale(LC_TIME, "");
	}

	text_add_wide(value, result);
	return true;
}

bool read_time(struct text *value, const struct query *query)
{
	return say_time(value, query, "%H:%M");
}

bool read_date(struct text *value, const struct query *query)
{
	return say_time(value, query, "%Y-%m-%d");
}

bool shows_seconds(const char *pattern)
{
	wchar_t first[TIME_LEN], second[TIME_LEN];

	follow_locale();
	format_time(first, as_wide(pattern), 0);
	format_time(second, as_wide(pattern), 1);
	return wcscmp(first, second);
}
