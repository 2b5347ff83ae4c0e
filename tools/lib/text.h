/* SPDX-License-Identifier: GPL-2.0 */
/* Strings and lists, for programs or start-ups that are short-lived: nothing is ever freed */

#ifndef LIB_TEXT_H
#define LIB_TEXT_H

#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* Zeroed memory. Running out of it is the one error for which lib/ ends the program. */
void *allocate(size_t size);
[[gnu::format(printf, 1, 2)]] char *format(const char *pattern, ...);
/* Both are there, and they are equal */
bool same(const char *a, const char *b);
/* Both are there, and they differ at most in their capitals */
bool same_word(const char *a, const char *b);
/* As the shell's patterns do. NULL matches nothing. */
bool matches(const char *text, const char *pattern);
char *lower_case(const char *text);
/* Whether @word is in a list such as "16x2 20x4", whatever its capitals */
bool has_word(const char *list, const char *word);
/* The words of such a list, and then NULL */
char **words(const char *list);
/* Cuts the blanks off both ends, in place */
char *trim(char *text);
/* What follows the last slash */
const char *last_part(const char *path);
/* What comes before it */
char *folder_of(const char *path);
/* A number of decimal digits alone, or -1 */
int decimal(const char *text);

#endif
