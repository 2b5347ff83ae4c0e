// SPDX-License-Identifier: GPL-2.0

#include <stdarg.h>
#include <stdio.h>

#include "input.h"
#include "wide-text.h"

/* A file such as /dev/zero has no end, and would never fill a text */
#define MAX_FILE_BYTES	(32 * TEXT_MAX)

void text_clear(struct text *text)
{
	text->characters[0] = '\0';
	text->len = 0;
	text->is_cut = false;
	text->half_end = 0;
}

void text_take(void *context, wchar_t c)
{
	struct text *text = context;
	bool ends_line = c == '\n' || c == '\r';
	bool is_second_half = ends_line && text->half_end && c != text->half_end;

	text->half_end = ends_line && !is_second_half ? c : 0;
	if (is_second_half || c >= ERASE_TO_END || (c >= '\b' && c < ' ' && !ends_line))
		return;

	if (text->len == TEXT_MAX) {
		text->is_cut = true;
		return;
	}
	text->characters[text->len++] = ends_line ? '\n' : c;
	text->characters[text->len] = '\0';
}

void text_add_string(struct text *text, const char *string)
{
	struct input input = { .take = text_take, .context = text };

	input_string(&input, string);
}

void text_add_wide(struct text *text, const wchar_t *characters)
{
	while (*characters)
		text_take(text, *characters++);
}

bool say(struct text *text, const char *pattern, ...)
{
	char string[256];
	va_list values;

	va_start(values, pattern);
	vsnprintf(string, sizeof(string), pattern, values);
	va_end(values);
	text_add_string(text, string);

	return true;
}

void text_add_bytes(struct text *text, const unsigned char *bytes, size_t len)
{
	struct input input = { .take = text_take, .context = text };

	input_bytes(&input, bytes, len);
}

void text_add_arguments(struct text *text, char *const *arguments, int count)
{
	for (int i = 0; i < count; i++) {
		if (i)
			text_take(text, ' ');
		text_add_string(text, arguments[i]);
	}
}

int text_add_file(struct text *text, int fd)
{
	struct input input = { .take = text_take, .context = text };
	ssize_t len, total = 0;

	do {
		len = input_read(&input, fd);
		total += len;
	} while (len > 0 && !text->is_cut && total < MAX_FILE_BYTES);

	return len < 0 ? -1 : 0;
}

wchar_t *text_as_row(struct text *text)
{
	for (wchar_t *p = text->characters; (p = wcschr(p, '\n'));)
		*p = ' ';

	return text->characters;
}
