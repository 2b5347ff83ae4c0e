// SPDX-License-Identifier: GPL-2.0
/* From the bytes that users write to cells */

#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "decode.h"

#define SUBSCRIPT_ZERO	0x2080

/* The cell for a byte that stands alone */
u16 smartlcd_byte_cell(const struct smartlcd_charset *charset, u8 byte)
{
	if (byte == ' ' || (charset->kind != SMARTLCD_RAW && byte > ' ' && byte <= '~'))
		return byte;
	if (charset->kind == SMARTLCD_TABLE && byte >= 0x80)
		return charset->table[byte - 0x80];

	/* The HD44780 shows each custom glyph under two codes */
	return SMARTLCD_ROM_CELL(byte < 2 * SMARTLCD_SLOTS ? byte % SMARTLCD_SLOTS : byte);
}

/* Decodes the first of @len bytes, or more, to a character or none. Returns how many it took. */
unsigned int smartlcd_decode(const struct smartlcd_charset *charset, const u8 *bytes,
			     unsigned int len, int *cell)
{
	int used = 1;
	unicode_t c;

	if (charset->kind == SMARTLCD_AUTO)
		used = utf8_to_utf32(bytes, min_t(int, len, SMARTLCD_UTF8_MAX), &c);
	if (used <= 1) {
		used = 1;
		c = smartlcd_byte_cell(charset, *bytes);
	}

	if (smartlcd_takes_no_cell(c))
		*cell = SMARTLCD_NO_CELL;
	else
		*cell = c > U16_MAX ? SMARTLCD_UNKNOWN : c;

	return used;
}

/*
 * Whether the bytes are UTF-16 or UTF-32. Without a byte-order mark the sign is
 * ASCII that alternates with NUL, which nobody would mean as custom glyph 0.
 */
bool smartlcd_is_wide_text(const u8 *bytes, unsigned int len)
{
	unsigned int i, little = 0, big = 0;

	if (len < 4 || len % 2)
		return false;
	if (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2) ||
	    !memcmp(bytes, "\0\0\xfe\xff", 4))
		return true;

	for (i = 0; i < len; i += 2) {
		little += bytes[i] >= '\t' && !bytes[i + 1];
		big += !bytes[i] && bytes[i + 1] >= '\t';
	}

	/* Three quarters of the pairs */
	return max(little, big) * 8 >= len * 3;
}

/* Returns what a cell shows, as Unicode. A custom glyph is its number as a subscript. */
u16 smartlcd_cell_character(enum smartlcd_rom rom, u16 cell)
{
	u8 code = cell & 0xff;

	if (!smartlcd_is_rom_cell(cell))
		return cell;
	if (code < SMARTLCD_SLOTS)
		return SUBSCRIPT_ZERO + code;

	return smartlcd_rom_character(rom, code);
}
