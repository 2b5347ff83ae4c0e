/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reads what may be slow, or hang: a sensor, or anything on a network's disk. Each path gets
 * a thread, since no signal gets a program out of a mount that hangs.
 */

#ifndef SMARTLCD_READER_H
#define SMARTLCD_READER_H

#include "wide-text.h"

struct reading {
	unsigned char bytes[4 * TEXT_MAX];
	size_t len;
};

/* Runs in that thread. Returns NULL, or why there is no reading. */
typedef const char *(*fetch_t)(const char *path, struct reading *reading);

/* Adds a reading that is some seconds old at most. If there is none, it logs why. */
bool read_slowly(struct text *text, fetch_t fetch, const char *path);
/* The start of a file */
const char *fetch_file(const char *path, struct reading *reading);
/* Logs why a path gives no value, unless it has said that before */
void complain_once(const char *path, const char *why);

#endif
