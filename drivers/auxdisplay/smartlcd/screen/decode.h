/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From bytes to cells.
 *
 * A cell is a 16-bit Unicode character, or a character ROM code that the user
 * gave as such. ROM codes take the place of surrogates, which UTF-8 cannot hold.
 */

#ifndef _SMARTLCD_DECODE_H
#define _SMARTLCD_DECODE_H

#include "../font/rom.h"
#include "cells.h"
#include "no-cell.h"

#define SMARTLCD_UTF8_MAX	4

#define SMARTLCD_ROM_CELL(code)	(0xd800 | (code))
#define SMARTLCD_NO_CELL	(-1)
#define SMARTLCD_UNKNOWN	0xfffd

static inline bool smartlcd_is_rom_cell(u16 cell)
{
	return (cell & 0xff00) == SMARTLCD_ROM_CELL(0);
}

static inline bool smartlcd_utf8_continues(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/**
 * struct smartlcd_charset - how bytes become characters
 * @kind: UTF-8 with ROM codes among it, only ROM codes, or a single-byte table
 * @name: as in sysfs
 * @table: the characters of the bytes from 0x80 up, if @kind is SMARTLCD_TABLE
 */
struct smartlcd_charset {
	enum { SMARTLCD_AUTO, SMARTLCD_RAW, SMARTLCD_TABLE } kind;
	char name[16];
	u16 table[128];
};

/**
 * struct smartlcd_reader - goes through one line of a message, cell by cell
 * @charset: how to decode it
 * @next: the first byte that has not been read
 * @end: the end of the line
 * @second: the second cell of the last character, or 0
 * @stray: the first byte that was taken as a ROM code for not being UTF-8, or 0
 */
struct smartlcd_reader {
	const struct smartlcd_charset *charset;
	const u8 *next;
	const u8 *end;
	u16 second;
	u8 stray;
};

/* decode.c */
u16 smartlcd_byte_cell(const struct smartlcd_charset *charset, u8 byte);
unsigned int smartlcd_decode(const struct smartlcd_charset *charset, const u8 *bytes,
			     unsigned int len, int *cell);
bool smartlcd_is_wide_text(const u8 *bytes, unsigned int len);
u16 smartlcd_cell_character(enum smartlcd_rom rom, u16 cell);

/* lines.c */
unsigned int smartlcd_take_line(const u8 **text, const u8 *end);
int smartlcd_read_cell(struct smartlcd_reader *reader);

/* charset.c */
int smartlcd_load_charset(struct smartlcd_charset *charset, const char *name);

#endif
