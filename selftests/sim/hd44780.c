// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "font.h"
#include "hd44780.h"

#define LINE_LEN	40
#define LINE_2		0x40

void hd_power_on(struct hd44780 *hd)
{
	*hd = (struct hd44780){
		hd->columns, hd->rows, hd->split, hd->rom, .on = true, .edits = hd->edits + 1
	};
	memset(hd->ddram, ' ', sizeof(hd->ddram));
	/* CGRAM comes up with junk in it */
	memset(hd->cgram, 0x15, sizeof(hd->cgram));
}

static void step(struct hd44780 *hd, bool back)
{
	int at;

	if (hd->in_cgram) {
		hd->address = (hd->address + (back ? 63 : 1)) % 64;
		return;
	}

	if (hd->row_stride || hd->long_lines) {
		hd->address = (hd->address + (back ? 127 : 1)) % 128;
		return;
	}

	if (hd->one_line) {
		hd->address = (hd->address + (back ? 2 * LINE_LEN - 1 : 1)) % (2 * LINE_LEN);
		return;
	}

	at = hd->address / LINE_2 * LINE_LEN + hd->address % LINE_2;
	at = (at + (back ? 2 * LINE_LEN - 1 : 1)) % (2 * LINE_LEN);
	hd->address = at / LINE_LEN * LINE_2 + at % LINE_LEN;
}

static void shift(struct hd44780 *hd, bool right)
{
	hd->shift = (hd->shift + (right ? LINE_LEN - 1 : 1)) % LINE_LEN;
	hd->edits++;
}

static void store(struct hd44780 *hd, int address, u8 code)
{
	hd->changes[address] += hd->ddram[address] != code;
	hd->edits += hd->ddram[address] != code;
	hd->ddram[address] = code;
}

int hd_instruction(struct hd44780 *hd, u8 instruction)
{
	if (instruction & 0xc0) {
		hd->in_cgram = !(instruction & 0x80);
		hd->address = instruction & (hd->in_cgram ? 0x3f : 0x7f);
	} else if (instruction & 0x20) {
		hd->edits += hd->one_line != !(instruction & 0x08);
		hd->one_line = !(instruction & 0x08);
	} else if (instruction & 0x10) {
		if (instruction & 0x08)
			shift(hd, instruction & 0x04);
		else
			step(hd, !(instruction & 0x04));
	} else if (instruction & 0x08) {
		hd->edits += (hd->on << 2 | hd->underline << 1 | hd->blink) != (instruction & 0x07);
		hd->on = instruction & 0x04;
		hd->underline = instruction & 0x02;
		hd->blink = instruction & 0x01;
	} else if (instruction & 0x04) {
		hd->backwards = !(instruction & 0x02);
		hd->autoshift = instruction & 0x01;
	} else if (instruction) {
		if (instruction == 0x01) {
			for (int i = 0; i < 128; i++)
				store(hd, i, ' ');
			hd->backwards = false;
			hd->clears++;
		}
		hd->in_cgram = false;
		hd->address = 0;
		hd->edits += !!hd->shift;
		hd->shift = 0;
		return LONG_US;
	}

	return SHORT_US;
}

static void store_glyph_row(struct hd44780 *hd, u8 pixels)
{
	unsigned int morphs = hd->morphs;
	int slot = hd->address / 8;

	if (hd->cgram[slot][hd->address % 8] != pixels)
		for (int row = 0; row < hd->rows; row++)
			for (int column = 0; column < hd->columns; column++)
				hd->morphs += hd_cell(hd, column, row) == slot;
	hd->cgram[slot][hd->address % 8] = pixels;
	hd->edits += hd->morphs != morphs;
}

int hd_data(struct hd44780 *hd, u8 byte)
{
	if (hd->in_cgram)
		store_glyph_row(hd, byte & 0x1f);
	else
		store(hd, hd->address, byte);

	if (hd->autoshift && !hd->in_cgram)
		shift(hd, hd->backwards);
	step(hd, hd->backwards);

	return SHORT_US;
}

u8 hd_peek(const struct hd44780 *hd)
{
	return hd->in_cgram ? hd->cgram[hd->address / 8][hd->address % 8] : hd->ddram[hd->address];
}

void hd_advance(struct hd44780 *hd)
{
	step(hd, hd->backwards);
}

/* Rows 3 and 4 are the second halves of rows 1 and 2 */
int hd_address(const struct hd44780 *hd, int column, int row)
{
	int half = hd->columns / 2;

	if (hd->row_stride)
		return row * hd->row_stride + (column + hd->shift) % hd->row_stride;
	if (hd->split)
		return column / half * LINE_2 + (column % half + hd->shift) % LINE_LEN;

	return row % 2 * LINE_2 + (row / 2 * hd->columns + column + hd->shift) % LINE_LEN;
}

int hd_goto(struct hd44780 *hd, int column, int row)
{
	return hd_instruction(hd, 0x80 | (row % 2 * LINE_2 + row / 2 * hd->columns + column));
}

int hd_control(struct hd44780 *hd, bool on, bool underline, bool blink)
{
	return hd_instruction(hd, 0x08 | on << 2 | underline << 1 | blink);
}

int hd_define(struct hd44780 *hd, int slot, const u8 *rows)
{
	int us = hd_instruction(hd, 0x40 | (slot & 7) << 3);

	for (int i = 0; i < 8; i++)
		us += hd_data(hd, rows[i]);

	return us;
}

void hd_puts(struct hd44780 *hd, int row, const char *text)
{
	hd_goto(hd, 0, row);
	while (*text)
		hd_data(hd, *text++);
}

/* Whether the address counter is on the glass, and where */
bool hd_cursor(const struct hd44780 *hd, int *column, int *row)
{
	int along = (hd->address % LINE_2 + LINE_LEN - hd->shift) % LINE_LEN;

	if (hd->row_stride) {
		*column = hd->address % hd->row_stride;
		*row = hd->address / hd->row_stride;
		return !hd->in_cgram && *column < hd->columns && *row < hd->rows;
	}

	if (hd->split) {
		*column = hd->address / LINE_2 * hd->columns / 2 + along;
		*row = along >= hd->columns / 2;
	} else {
		*column = along % hd->columns;
		*row = hd->address / LINE_2 + along / hd->columns * 2;
	}

	return !hd->in_cgram && hd->address % LINE_2 < LINE_LEN && *row < hd->rows;
}

/* The code in a cell, whether the display is on or not; a custom glyph is 0 to 7 */
u8 hd_cell(const struct hd44780 *hd, int column, int row)
{
	int address = hd_address(hd, column, row);
	u8 code = hd->ddram[address];

	if (hd->undriven || (hd->one_line && address >= LINE_2))
		return ' ';

	return code < 16 ? code % 8 : code;
}

unsigned int hd_character(const struct hd44780 *hd, int column, int row)
{
	return rom_character(hd->rom, hd_cell(hd, column, row));
}

void hd_pixels(const struct hd44780 *hd, int column, int row, u8 pixels[8])
{
	u8 code = hd_cell(hd, column, row);

	if (code < 8)
		memcpy(pixels, hd->cgram[code], 8);
	else
		font_pixels(rom_character(hd->rom, code), pixels);
}

void hd_row_text(const struct hd44780 *hd, int row, char text[ROW_TEXT_LEN])
{
	for (int column = 0; column < hd->columns; column++)
		text = put_utf8(text, hd_character(hd, column, row));
}
