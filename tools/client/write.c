// SPDX-License-Identifier: GPL-2.0
/* From characters and shapes to the bytes that a display's charset wants */

#include <stdio.h>
#include <string.h>

#include "cells.h"
#include "lcd.h"
#include "shapes.h"

/* The bytes 0 and 8 both show glyph 0, and only one of them fits in a string */
#define GLYPH_BYTE(slot)	((slot) ?: 8)

static char *put_character(const struct lcd *lcd, char *out, wchar_t c)
{
	const wchar_t *found;

	if (lcd->utf8 || c < 0x80)
		return put_utf8(out, c);

	found = wmemchr(lcd->table, c, 128);
	if (!found)
		return mempcpy(out, "??", character_cells(c));

	*out = 0x80 + (found - lcd->table);
	return out + 1;
}

/* @defined has a bit for each slot that is known to be right */
static char *put_shape(struct lcd *lcd, char *out, wchar_t c, unsigned int *defined)
{
	const struct shape *shape = shape_of(c);
	int slot = c - FIRST_SHAPE;
	char attribute[20];

	/* The driver's own glyphs leave those of the user alone */
	if (shape->character && lcd->has_font)
		return put_utf8(out, shape->character);

	snprintf(attribute, sizeof(attribute), "glyph%d", slot);
	if (shape->pixels && !(*defined >> slot & 1) &&
	    (lcd_is(lcd, attribute, shape->pixels) || !lcd_set(lcd, attribute, shape->pixels)))
		*defined |= 1 << slot;

	*out = *defined >> slot & 1 ? GLYPH_BYTE(slot) : shape->ascii;
	return out + 1;
}

/* Takes ROW_BYTES at most, and a terminating zero, which it returns */
static char *put_row(struct lcd *lcd, char *out, const wchar_t *text)
{
	const char *last = out + ROW_BYTES - UTF8_MAX - strlen("...\n");
	unsigned int defined = 0;

	for (; *text && out <= last; text++)
		out = *text >= FIRST_SHAPE ? put_shape(lcd, out, *text, &defined) :
					     put_character(lcd, out, *text);

	lcd->was_cut |= *text;
	return stpcpy(out, *text ? "...\n" : "\n");
}

int lcd_write_row(struct lcd *lcd, int row, const wchar_t *text)
{
	char attribute[16], bytes[ROW_BYTES + 1];

	snprintf(attribute, sizeof(attribute), "row%d", row);
	put_row(lcd, bytes, text);
	return lcd_set(lcd, attribute, bytes);
}

int lcd_write_screen(struct lcd *lcd, const wchar_t *const *rows)
{
	char bytes[MAX_ROWS * ROW_BYTES + 1] = "", *end = bytes;

	for (int y = 0; y < lcd->rows; y++)
		end = put_row(lcd, end, rows[y]);

	return lcd_set(lcd, "message", bytes);
}
