/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How the commands that run on one display know of each other. A mark is a lock on a byte of
 * the attribute sync. So all who may draw can set one, and it goes when its program dies. It
 * also goes when lcd_follow() opens the display anew.
 */

#ifndef SMARTLCD_MARKS_H
#define SMARTLCD_MARKS_H

#include "../client/lcd.h"

enum {
	HAS_TURN,	/* see take_turn() */
	SHOWS_MENU,	/* the keys are meant for that */
	KEEPS_LIGHT,	/* it is light --idle, and switches the light for all */
	WANTS_LIGHT,	/* it shows something with --for */
	OWES_DARK,	/* the same, and the display was dark before */
	SHOWS_NOTICE,	/* this and all kinds after it; see notice.c */
	MARK_KINDS = 9000,
};

void mark(struct lcd *lcd, int kind);
void unmark(struct lcd *lcd, int kind);
/* Whether another program has that mark */
bool is_marked(struct lcd *lcd, int kind);
/* For marks that have a time of monotonic_us() */
void mark_at(struct lcd *lcd, int kind, long long us);
bool is_marked_after(struct lcd *lcd, int kind, long long us);

/* One program at a time is between these two */
void take_turn(struct lcd *lcd);
void end_turn(struct lcd *lcd);

#endif
