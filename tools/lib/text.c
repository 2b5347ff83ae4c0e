// SPDX-License-Identifier: GPL-2.0
/* Makes, compares and takes apart strings */

#include <ctype.h>
#include <err.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"

void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

char *format(const char *pattern, ...)
{
	va_list args;
	char *text;

	va_start(args, pattern);
	if (vasprintf(&text, pattern, args) < 0)
		errx(EXIT_FAILURE, "out of memory");
	va_end(args);

	return text;
}

bool same(const char *a, const char *b)
{
	return a && b && !strcmp(a, b);
}

bool same_word(const char *a, const char *b)
{
	return a && b && !strcasecmp(a, b);
}

bool matches(const char *text, const char *pattern)
{
	return text && !fnmatch(pattern, text, 0);
}

char *lower_case(const char *text)
{
	char *lower = format("%s", text);

	for (char *c = lower; *c; c++)
		*c = tolower((unsigned char)*c);

	return lower;
}

bool has_word(const char *list, const char *word)
{
	for (char **each = words(list); *each; each++)
		if (same_word(*each, word))
			return true;

	return false;
}

char **words(const char *list)
{
	char **found = allocate((strlen(list) + 1) * sizeof(*found)), **next = found;

	for (char *word = strtok(format("%s", list), " "); word; word = strtok(NULL, " "))
		*next++ = word;

	return found;
}

char *trim(char *text)
{
	size_t len = strlen(text);

	while (len && isspace((unsigned char)text[len - 1]))
		text[--len] = '\0';
	while (isspace((unsigned char)*text))
		text++;

	return text;
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

char *folder_of(const char *path)
{
	const char *slash = strrchr(path, '/');

	return format("%.*s", slash ? (int)(slash - path) : 0, path);
}

int decimal(const char *text)
{
	size_t len = strspn(text, "0123456789");

	return len && len < 9 && !text[len] ? atoi(text) : -1;
}
