/* SPDX-License-Identifier: GPL-2.0 */
/* Small files, such as those of sysfs. As with text.h, nothing is ever freed. */

#ifndef LIB_FILES_H
#define LIB_FILES_H

#include <stdbool.h>
#include <stddef.h>

/* The whole file and a NUL, or NULL with errno set */
char *read_file(const char *path, size_t *len);
/* Readers find the old contents or the new, even after a power cut. False sets errno. */
bool replace_file(const char *path, const char *text);

/* The contents without the blanks around them, or NULL */
char *get(const char *folder, const char *name);
/* Returns false with errno set */
bool put(const char *folder, const char *name, const char *value);
bool exists(const char *folder, const char *name);
/* The path with its links followed, or NULL if it leads nowhere */
char *resolve(const char *folder, const char *name);
/* The paths that match, with i2c-2 before i2c-10, and then NULL */
char **find(const char *pattern);

#endif
