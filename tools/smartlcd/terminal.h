/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A small terminal. It keeps its last lines whole and wraps them only to show them, so
 * CR returns to the start of a line that takes several rows.
 */

#ifndef SMARTLCD_TERMINAL_H
#define SMARTLCD_TERMINAL_H

#include "../client/lcd.h"

/* A longer line goes on as a new one. Every usual width divides this, so that leaves no gap. */
#define LINE_LEN	960
/* A character, and the accents on it */
#define LETTER_LEN	3
#define TERMINAL_ROW_LEN	(MAX_COLUMNS * LETTER_LEN + 1)

struct line {
	wchar_t letters[LINE_LEN][LETTER_LEN];
	int len;
	/* It was written after a CR, as programs do to show their progress */
	bool is_progress;
};

/* It starts as all zeros */
struct terminal {
	struct line lines[MAX_ROWS + 1];	/* a ring */
	int current, ended;			/* the line of the cursor; how many are above it */
	int cursor;
	bool after_cr;
};

/* Serves as the take() of an input */
void terminal_take(void *terminal, wchar_t c);
void terminal_draw(const struct terminal *terminal, wchar_t screen[][TERMINAL_ROW_LEN],
		   int columns, int rows);

#endif
