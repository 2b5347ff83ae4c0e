/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What LCDproc's server and a driver of its interface 0.5 agree on. No distribution ships
 * a header for it. The server's struct for a driver differs between its versions, so this
 * driver never looks into it.
 */

#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

#include "../client/compiler.h"

/* The server finds these by their names */
#define EXPORTED	__attribute__((visibility("default")))

enum { REPORT_ERROR = 1, REPORT_WARNING };

enum { CURSOR_OFF, CURSOR_DEFAULT, CURSOR_BLOCK = 4, CURSOR_UNDERLINE };

enum {
	ICON_BLOCK = 0x100,
	ICON_HEART_OPEN = 0x108, ICON_HEART_FILLED,
	ICON_UP = 0x110, ICON_DOWN, ICON_LEFT, ICON_RIGHT,
	ICON_BOX_OFF = 0x120, ICON_BOX_ON, ICON_BOX_GRAY,
	ICON_SELECTOR_AT_LEFT = 0x128, ICON_SELECTOR_AT_RIGHT,
	ICON_ELLIPSIS = 0x130,
	/* These are two cells wide */
	ICON_STOP = 0x200, ICON_PAUSE, ICON_PLAY, ICON_PLAY_BACK, ICON_FORWARD, ICON_REWIND,
	ICON_NEXT, ICON_PREVIOUS, ICON_RECORD,
};

/* In place of a big digit */
#define BIG_COLON	10

void report(int level, const char *text, ...) __printf(2, 3);
const char *config_get_string(const char *section, const char *key, int skip, const char *absent);

#endif
