/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From bytes to cells, and from cells to what an HD44780 can show.
 *
 * A cell is a 16-bit Unicode character, or a character ROM code that the user
 * gave as such. ROM codes take the place of surrogates, which UTF-8 cannot hold.
 */

#ifndef _SMARTLCD_TEXT_H
#define _SMARTLCD_TEXT_H

#include "cells.h"

#define SMARTLCD_UTF8_MAX	4

#define SMARTLCD_ROM_CELL(code)	(0xd800 | (code))
#define SMARTLCD_NO_CELL	(-1)

static inline bool smartlcd_is_rom_cell(u16 cell)
{
	return (cell & 0xff00) == SMARTLCD_ROM_CELL(0);
}

static inline bool smartlcd_utf8_continues(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/**
 * struct smartlcd_look - the ways to show a character, best first
 * @character: the character, with its look-alikes folded into one
 * @rom: its code in the A00 ROM, or 0
 * @drawn: whether @rows holds a glyph for it
 * @rows: the built-in glyph
 * @ascii: the nearest character that every display can print
 */
struct smartlcd_look {
	u16 character;
	u8 rom;
	bool drawn;
	u8 rows[SMARTLCD_GLYPH_ROWS];
	char ascii;
};

/* text.c */
u16 smartlcd_byte_cell(u8 byte, bool raw);
unsigned int smartlcd_decode(const u8 *bytes, unsigned int len, bool raw, int *cell);
bool smartlcd_is_wide_text(const u8 *bytes, unsigned int len);

/* font.c */
u16 smartlcd_cell_character(u16 cell);
void smartlcd_look_up(u16 character, struct smartlcd_look *look);

#endif
