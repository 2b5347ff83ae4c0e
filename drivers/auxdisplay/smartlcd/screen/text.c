// SPDX-License-Identifier: GPL-2.0
/* From the bytes that users write to cells */

#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "text.h"

#define REPLACEMENT_CHARACTER	0xfffd

/* The marks and format characters that come with Latin, Greek, Cyrillic and emoji */
static bool smartlcd_takes_no_cell(unicode_t c)
{
	switch (c) {
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining marks */
	case 0x0483 ... 0x0489:
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:
	case 0x3099 ... 0x309a:
	case 0xfe20 ... 0xfe2f:
	case 0x200b ... 0x200f:		/* joiners and directions */
	case 0x202a ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0xfe00 ... 0xfe0f:		/* variation selectors, skin tones and tags */
	case 0x1f3fb ... 0x1f3ff:
	case 0xe0000 ... 0xe01ef:
	case 0xfeff:			/* byte-order mark */
		return true;
	default:
		return false;
	}
}

/* The cell for a byte that stands alone */
u16 smartlcd_byte_cell(u8 byte, bool raw)
{
	if (byte == ' ' || (!raw && byte > ' ' && byte <= '~'))
		return byte;

	/* The HD44780 shows each custom glyph under two codes */
	return SMARTLCD_ROM_CELL(byte < 2 * SMARTLCD_SLOTS ? byte % SMARTLCD_SLOTS : byte);
}

/* Decodes the first of @len bytes, or more, to a cell or none. Returns how many it took. */
unsigned int smartlcd_decode(const u8 *bytes, unsigned int len, bool raw, int *cell)
{
	unicode_t c;
	int used = raw ? 1 : utf8_to_utf32(bytes, min_t(int, len, SMARTLCD_UTF8_MAX), &c);

	if (used <= 1) {
		*cell = smartlcd_byte_cell(*bytes, raw);
		return 1;
	}

	if (smartlcd_takes_no_cell(c))
		*cell = SMARTLCD_NO_CELL;
	else
		*cell = c > U16_MAX ? REPLACEMENT_CHARACTER : c;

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
