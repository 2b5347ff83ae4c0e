// SPDX-License-Identifier: GPL-2.0

#include <strings.h>

#include "../client/cells.h"
#include "../client/shapes.h"
#include "charset.h"
#include "frame.h"

#define SOFT_HYPHEN	0xad
#define DELETE		0x7f

static wchar_t table[128];
static bool is_raw;

bool choose_charset(const char *name)
{
	is_raw = name && !strcasecmp(name, "raw");
	if (name && !is_raw)
		return load_charset(table, name);

	for (int i = 0; i < 128; i++)
		table[i] = is_raw ? (wchar_t)(FIRST_ROM_CODE + 0x80 + i) : from_cp1252(0x80 + i);
	return true;
}

/* The kernel's driver takes these three for ASCII, and would draw a glyph where the ROM differs */
static wchar_t in_japanese_rom(unsigned char byte)
{
	if (!lcd.utf8 || !(lcd_is(&lcd, "rom", "a00") || lcd_is(&lcd, "rom", "st7032")))
		return byte == DELETE ? ' ' : byte;

	return byte == '\\' ? L'¥' : byte == '~' ? L'→' : L'←';
}

wchar_t character_of(unsigned char byte)
{
	wchar_t c = byte < 0x80 ? byte : table[byte - 0x80];

	if (is_raw && (byte == '\\' || byte == '~' || byte == DELETE))
		return in_japanese_rom(byte);
	if (byte < ' ' || byte == DELETE)
		return ' ';
	if (c == SOFT_HYPHEN)
		return '-';
	if (c == L'№')
		return 'N';

	return c && (c < 0x80 || c >= 0xa0) && character_cells(c) == 1 ? c : '?';
}
