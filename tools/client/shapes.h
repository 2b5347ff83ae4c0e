/* SPDX-License-Identifier: GPL-2.0 */
/* Bars and big digits, and the pieces that they are made of */

#ifndef CLIENT_SHAPES_H
#define CLIENT_SHAPES_H

#include <stdbool.h>
#include <wchar.h>

#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define DIGIT_WIDTH	3

/* Each takes one cell. They lie beyond Unicode, so that no text can hold one. */
enum {
	FIRST_SHAPE = 0x110000,
	FULL_BLOCK = FIRST_SHAPE,
	ONE_COLUMN, TWO_COLUMNS, THREE_COLUMNS, FOUR_COLUMNS,
	TOP_STROKE, BOTTOM_STROKE, BOTH_STROKES,
	/* Those above have a glyph slot each, in this order */
	MIDDLE_DOT,
	/* This and the 255 after it are the codes of the display's ROM */
	FIRST_ROM_CODE = 0x110100,
};

/* The ways to show a shape, best first */
struct shape {
	wchar_t character;	/* from the driver's font */
	const char *pixels;	/* for its glyph slot, or NULL */
	char ascii;
};

const struct shape *shape_of(wchar_t shape);
/* Cell @x of a bar that is so many pixels long */
wchar_t bar_cell(int pixels, int x);
/* How many cells wide a big character is; 0 if it has no big form */
int big_width(wchar_t c);
/* A cell of a big character, on a display with two rows or more */
wchar_t big_cell(wchar_t c, int x, int y, int rows);
/* The same for digits that must stay apart with no blank cell between them */
wchar_t slim_cell(wchar_t c, int x, int y, int rows, bool has_font);

#endif
