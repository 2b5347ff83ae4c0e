/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From bytes to characters. The bytes are UTF-8, with lines in cp1252 among them, or
 * UTF-16 with a byte-order mark. Escape sequences never come out.
 */

#ifndef SMARTLCD_INPUT_H
#define SMARTLCD_INPUT_H

#include <stdbool.h>
#include <sys/types.h>
#include <wchar.h>

/* ESC[K, ESC[1K and ESC[2K come out as these, which lie beyond Unicode and the shapes */
enum { ERASE_TO_END = 0x120000, ERASE_TO_START, ERASE_LINE };

struct input {
	/* Gets each character. A tab comes as a blank, and Unicode's own line ends as LF. */
	void (*take)(void *context, wchar_t c);
	void *context;
	/* If not 0, lines may be skipped as long as so many whole ones follow */
	int lines_wanted;

	enum { UNDECIDED, BYTES, UTF16_LITTLE, UTF16_BIG } encoding;
	bool in_cp1252_line;
	enum { PLAIN, AFTER_ESC, IN_ESCAPE, IN_CONTROL, IN_STRING } escape;
	int parameter;
	/* The start of a character whose end is yet to come */
	unsigned char held[4];
	size_t held_len;
};

/* Passes on what one read() gives, and returns what that returned */
ssize_t input_read(struct input *input, int fd);
/* A whole input at once */
void input_bytes(struct input *input, const unsigned char *bytes, size_t len);
void input_string(struct input *input, const char *string);

#endif
