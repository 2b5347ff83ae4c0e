/* SPDX-License-Identifier: GPL-2.0 */
/* Characters, and the cells that they take. cells_test holds this to what the driver does. */

#ifndef CLIENT_CELLS_H
#define CLIENT_CELLS_H

#include <stdbool.h>
#include <wchar.h>

#define UTF8_MAX	4

/* 0, 1 or 2 */
int character_cells(wchar_t c);
int text_cells(const wchar_t *text);
/* How many characters from the start of @text fit in so many cells */
size_t characters_within(const wchar_t *text, int cells);
/* cp1252 is Latin-1 with more characters in place of the upper control codes */
wchar_t from_cp1252(unsigned char byte);
/*
 * Gives the characters of the bytes from 0x80 on, and 0 for those that have none. Returns false
 * if none has, as in "raw", in UTF-8, or under a name that the C library does not know.
 */
bool load_charset(wchar_t table[128], const char *name);
/* Returns the end of what it wrote */
char *put_utf8(char *out, wchar_t c);

#endif
