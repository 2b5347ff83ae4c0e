// SPDX-License-Identifier: GPL-2.0

#include <iconv.h>
#include <stdbool.h>

#include "../../drivers/auxdisplay/smartlcd/screen/no-cell.h"
#include "cells.h"

/* These are spelt with two others, as voiced kana are with a mark of their own */
static bool takes_two_cells(wchar_t c)
{
	return wcschr(L"Ĳĳ℃℉№ﬀﬁﬂ", c) ||
	       wcschr(L"がぎぐげござじずぜぞだぢづでどばびぶべぼ", c) ||
	       wcschr(L"ぱぴぷぺぽゔ", c) ||
	       wcschr(L"ガギグゲゴザジズゼゾダヂヅデドバビブベボ", c) ||
	       wcschr(L"パピプペポヴヷヸヹヺ", c);
}

int character_cells(wchar_t c)
{
	if (c < 0x80)
		return 1;
	if (smartlcd_takes_no_cell(c) || smartlcd_is_accent(c))
		return 0;

	return takes_two_cells(c) ? 2 : 1;
}

int text_cells(const wchar_t *text)
{
	int cells = 0;

	while (*text)
		cells += character_cells(*text++);

	return cells;
}

size_t characters_within(const wchar_t *text, int cells)
{
	size_t count = 0;

	while (text[count] && (cells -= character_cells(text[count])) >= 0)
		count++;

	return count;
}

wchar_t from_cp1252(unsigned char byte)
{
	/* Five of these codes have no character */
	static const wchar_t upper_controls[] =
		L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

	return byte >= 0x80 && byte < 0xa0 ? upper_controls[byte - 0x80] : byte;
}

bool load_charset(wchar_t table[128], const char *name)
{
	iconv_t converter = iconv_open("WCHAR_T", name);
	bool has_any = false;

	wmemset(table, 0, 128);
	if (converter == (iconv_t)-1)
		return false;

	for (int i = 0; i < 128; i++) {
		char byte = 0x80 + i, *in = &byte, *out = (char *)&table[i];
		size_t in_left = 1, out_left = sizeof(wchar_t);

		iconv(converter, &in, &in_left, &out, &out_left);
		/* Some charsets hold a letter back, in case an accent follows */
		iconv(converter, NULL, NULL, &out, &out_left);
		has_any |= table[i];
	}
	iconv_close(converter);

	return has_any;
}

char *put_utf8(char *out, wchar_t c)
{
	static const unsigned char first_bits[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	*out++ = first_bits[more] | c >> 6 * more;
	while (more--)
		*out++ = 0x80 | (c >> 6 * more & 0x3f);

	return out;
}
