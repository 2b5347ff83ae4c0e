// SPDX-License-Identifier: GPL-2.0

#include <stdbool.h>
#include <string.h>

#include "shapes.h"

const struct shape *shape_of(wchar_t shape)
{
	static const struct shape shapes[] = {
		{ 0x2588, "1f1f1f1f1f1f1f1f", '#' },
		{ 0x258f, "1010101010101010", ':' },
		{ 0x258d, "1818181818181818", '-' },
		{ 0x258c, "1c1c1c1c1c1c1c1c", '=' },
		{ 0x258a, "1e1e1e1e1e1e1e1e", '#' },
		{ 0x2594, "1f1f000000000000", '^' },
		{ 0x2582, "0000000000001f1f", '_' },
		{ 0x268c, "1f1f000000001f1f", '=' },
		{ 0x00b7, NULL, '.' },
	};

	return &shapes[shape - FIRST_SHAPE];
}

wchar_t bar_cell(int pixels, int x)
{
	int lit = pixels - x * CELL_WIDTH;

	if (lit <= 0)
		return ' ';

	return lit >= CELL_WIDTH ? FULL_BLOCK : ONE_COLUMN + lit - 1;
}

int big_width(wchar_t c)
{
	if (c >= '0' && c <= '9')
		return DIGIT_WIDTH;
	if (c == '-')
		return 2;

	return c == ':' || c == '.' || c == ' ';
}

/*
 * The segments have their usual names: a is the top, b to f follow clockwise,
 * and g is the middle.
 */
static bool has_segment(wchar_t c, char segment)
{
	static const char *const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg"
	};

	return strchr(c == '-' ? "g" : digits[c - '0'], segment);
}

wchar_t big_cell(wchar_t c, int x, int y, int rows)
{
	/* The middle stroke lies at the bottom of this row */
	int middle = (rows - 1) / 2;
	bool upper = y <= middle, top, bottom;

	if (c == ':')
		return y == middle || y == middle + 1 ? MIDDLE_DOT : ' ';
	if (c == '.' || c == ' ')
		return y == rows - 1 ? c : ' ';

	if ((x == 0 && has_segment(c, upper ? 'f' : 'e')) ||
	    (x == DIGIT_WIDTH - 1 && has_segment(c, upper ? 'b' : 'c')))
		return FULL_BLOCK;

	top = y == 0 && has_segment(c, 'a');
	bottom = (y == middle && has_segment(c, 'g')) || (y == rows - 1 && has_segment(c, 'd'));
	if (top)
		return bottom ? BOTH_STROKES : TOP_STROKE;

	return bottom ? BOTTOM_STROKE : ' ';
}

/* As in a display of seven segments, the upright strokes lie beside the others */
wchar_t slim_cell(wchar_t c, int x, int y, int rows, bool has_font)
{
	wchar_t cell = big_cell(c, x, y, rows);

	if (big_width(c) != DIGIT_WIDTH)
		return cell;
	/* At the right, a one would seem to belong to the next digit */
	if (c == '1')
		return x == 1 ? THREE_COLUMNS : ' ';
	if (x == 1)
		return cell;
	if (cell != FULL_BLOCK)
		return ' ';
	if (x)
		return THREE_COLUMNS;

	/* The glyph slots are all taken, so only the driver's font has a right half */
	return has_font ? L'▐' : FULL_BLOCK;
}
