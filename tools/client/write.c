// SPDX-License-Identifier: GPL-2.0
/* From characters and shapes to the bytes that a display's charset wants */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cells.h"
#include "lcd.h"
#include "shapes.h"

/* The bytes 0 and 8 both show glyph 0, and only one of them fits in a string */
#define GLYPH_BYTE(slot)	((slot) ?: 8)
#define ZERO_WIDTH_SPACE	0x200b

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

/* The driver takes a byte for a code of the ROM unless it is UTF-8 together with the next */
static char *put_rom_code(const struct lcd *lcd, char *out, int code)
{
	*out++ = lcd->utf8 || !strcmp(lcd->charset, "raw") ? code : '?';

	return lcd->utf8 ? put_utf8(out, ZERO_WIDTH_SPACE) : out;
}

/* @defined has a bit for each slot that is known to be right */
static char *put_shape(struct lcd *lcd, char *out, wchar_t c, unsigned int *defined)
{
	const struct shape *shape = shape_of(c);
	int slot = c - FIRST_SHAPE;
	char attribute[20];

	/* The driver's own glyphs leave those of the user alone */
	if (lcd->has_font)
		return put_utf8(out, shape->character);

	snprintf(attribute, sizeof(attribute), "glyph%d", slot);
	if (shape->pixels && !(*defined >> slot & 1) &&
	    (lcd_is(lcd, attribute, shape->pixels) || !lcd_set(lcd, attribute, shape->pixels)))
		*defined |= 1 << slot;

	*out = *defined >> slot & 1 ? GLYPH_BYTE(slot) : shape->ascii;
	return out + 1;
}

/* The glyph slots belong to the screen below a popup. Without them, the ROM may have the shape. */
static char *put_shape_in_popup(const struct lcd *lcd, char *out, wchar_t c)
{
	return put_utf8(out, lcd->utf8 ? shape_of(c)->character : shape_of(c)->ascii);
}

/* Takes ROW_BYTES at most, and a terminating zero */
static void put_row(struct lcd *lcd, char *out, const wchar_t *text)
{
	const char *last = out + ROW_BYTES - UTF8_MAX - strlen("...\n");
	unsigned int defined = 0;

	for (; *text && out <= last; text++) {
		if (*text >= FIRST_ROM_CODE)
			out = put_rom_code(lcd, out, *text - FIRST_ROM_CODE);
		else if (*text >= FIRST_SHAPE && lcd->popup >= 0)
			out = put_shape_in_popup(lcd, out, *text);
		else if (*text >= FIRST_SHAPE)
			out = put_shape(lcd, out, *text, &defined);
		else
			out = put_character(lcd, out, *text);
	}

	lcd->was_cut |= *text;
	stpcpy(out, *text ? "...\n" : "\n");
}

static const char *row_attribute(int row)
{
	static const char *const names[MAX_ROWS] = { "row0", "row1", "row2", "row3" };

	return names[row];
}

int lcd_write_row(struct lcd *lcd, int row, const wchar_t *text)
{
	put_row(lcd, lcd->written[row], text);
	return lcd_set(lcd, row_attribute(row), lcd->written[row]);
}

static void put_rows(struct lcd *lcd, char *out, const wchar_t *const *rows)
{
	for (int y = 0; y < lcd->rows; y++) {
		put_row(lcd, lcd->written[y], rows[y]);
		out = stpcpy(out, lcd->written[y]);
	}
}

int lcd_write_message(struct lcd *lcd, const wchar_t *const *rows)
{
	char bytes[MAX_ROWS * ROW_BYTES + 1] = "";

	put_rows(lcd, bytes, rows);
	return lcd_set(lcd, "message", bytes);
}

int lcd_write_screen(struct lcd *lcd, const wchar_t *const *rows)
{
	char bytes[1 + MAX_ROWS * ROW_BYTES + 1] = "\f";

	if (lcd->popup < 0)
		return lcd_write_message(lcd, rows);

	put_rows(lcd, bytes + 1, rows);
	return write(lcd->popup, bytes, strlen(bytes)) < 0 ? -1 : 0;
}

static bool is_own_row(const struct lcd *lcd, int row)
{
	char now[ROW_BYTES + 1];

	return lcd_read(lcd, row_attribute(row), now, sizeof(now)) > 0 &&
	       !strcmp(now, lcd->written[row]);
}

bool lcd_has_own_rows(const struct lcd *lcd)
{
	for (int y = 0; y < lcd->rows; y++)
		if (!is_own_row(lcd, y))
			return false;

	return true;
}

void lcd_erase_own_rows(struct lcd *lcd)
{
	for (int y = 0; y < lcd->rows; y++)
		if (is_own_row(lcd, y))
			lcd_write_row(lcd, y, L"");
}

bool lcd_can_draw(const struct lcd *lcd, wchar_t c)
{
	if (c < 0x80)
		return true;
	if (!lcd->utf8)
		return wmemchr(lcd->table, c, 128);

	switch (c) {
	case 0x00a0 ... 0x021b:		/* Latin letters, which at worst lose their accents */
	case 0x1ea0 ... 0x1ef9:
	case 0x2000 ... 0x202f:		/* blanks, dashes and quotes */
		return true;
	case 0x0386 ... 0x03ce:		/* Greek */
		return lcd->has_font;
	case 0x0400 ... 0x045f:		/* Cyrillic */
	case 0x0490 ... 0x0491:
		return lcd->has_font || lcd_is(lcd, "rom", "cyrillic");
	default:
		return false;
	}
}
