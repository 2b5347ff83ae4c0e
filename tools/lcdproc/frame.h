/* SPDX-License-Identifier: GPL-2.0 */
/* The screen that the server draws, eight times a second, and the display that it is for */

#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include "../client/lcd.h"

struct cursor {
	int x, y, type;
};

struct frame {
	/* The size that the server was told */
	int columns, rows;
	/* Every character and shape in here takes one cell */
	wchar_t cells[MAX_ROWS][MAX_COLUMNS + 1];
	struct cursor cursor;
};

/* One server drives one display */
extern struct lcd lcd;
extern struct frame frame;

/* Positions count from 1, and those outside the screen are ignored */
void put_cell(int x, int y, wchar_t c);

#endif
