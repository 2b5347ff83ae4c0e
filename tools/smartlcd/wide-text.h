/* SPDX-License-Identifier: GPL-2.0 */
/* A whole text in wide characters, from arguments or a file */

#ifndef SMARTLCD_WIDE_TEXT_H
#define SMARTLCD_WIDE_TEXT_H

#include <stdbool.h>
#include <wchar.h>

#include "../client/compiler.h"

#define TEXT_MAX	4096

/* Printable characters, the glyphs 1 to 7, and LF for every kind of line end */
struct text {
	wchar_t characters[TEXT_MAX + 1];
	size_t len;
	bool is_cut;
	/* The last character, if it was CR or LF and could be the first half of a line end */
	wchar_t half_end;
};

void text_clear(struct text *text);
/* Serves as the take() of an input */
void text_take(void *text, wchar_t c);
void text_add_string(struct text *text, const char *string);
void text_add_wide(struct text *text, const wchar_t *characters);
/* Adds up to 255 bytes, and returns true */
bool say(struct text *text, const char *pattern, ...) __printf(2, 3);
/* All the bytes of a file */
void text_add_bytes(struct text *text, const unsigned char *bytes, size_t len);
/* With blanks between them */
void text_add_arguments(struct text *text, char *const *arguments, int count);
/* Reads to the end, or until the text is full. Returns 0, or -1 with errno. */
int text_add_file(struct text *text, int fd);
/* Turns its line ends into blanks, and returns its characters */
wchar_t *text_as_row(struct text *text);

#endif
