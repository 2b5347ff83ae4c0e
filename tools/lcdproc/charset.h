/* SPDX-License-Identifier: GPL-2.0 */
/* What the bytes that clients send stand for */

#ifndef LCDPROC_CHARSET_H
#define LCDPROC_CHARSET_H

#include <stdbool.h>
#include <wchar.h>

/* @name is "raw", one that iconv knows, or NULL for cp1252. Returns false if it is none. */
bool choose_charset(const char *name);
/* The server counts a cell for each byte, so the result takes just one */
wchar_t character_of(unsigned char byte);

#endif
