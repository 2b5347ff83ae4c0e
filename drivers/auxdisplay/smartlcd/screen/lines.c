// SPDX-License-Identifier: GPL-2.0
/* From the text that programs print for a terminal to lines of cells */

#include <linux/string.h>

#include "../font/spelling.h"
#include "decode.h"

#define ESC		0x1b
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

static bool smartlcd_ends_line(u8 byte)
{
	return byte == '\n' || byte == '\r';
}

/* Returns the length of the first line, and moves @text past its LF, CR, CR LF or LF CR */
unsigned int smartlcd_take_line(const u8 **text, const u8 *end)
{
	const u8 *start = *text, *p = start;
	unsigned int len;

	while (p < end && !smartlcd_ends_line(*p))
		p++;

	len = p - start;
	if (end - p >= 2 && smartlcd_ends_line(p[1]) && p[1] != p[0])
		p++;

	*text = p < end ? p + 1 : end;
	return len;
}

/* Returns the end of the escape sequence whose ESC is just before @p, by ECMA-48 */
static const u8 *smartlcd_skip_escape(const u8 *p, const u8 *end)
{
	u8 last_middle = 0x2f;

	/* A title or a link ends at a bell, or at the next escape sequence */
	if (p < end && *p && strchr("]PX^_", *p)) {
		while (p < end && *p != '\a' && *p != ESC)
			p++;
		return p < end && *p == '\a' ? p + 1 : p;
	}

	/* Only a control sequence has numbers before its final byte */
	if (p < end && *p == '[') {
		last_middle = 0x3f;
		p++;
	}
	while (p < end && *p >= ' ' && *p <= last_middle)
		p++;
	if (p < end && *p > last_middle && *p <= '~')
		p++;

	/* On some terminals, "tput sgr0" ends with one of these */
	return p < end && (*p == SHIFT_IN || *p == SHIFT_OUT) ? p + 1 : p;
}

/* Returns the next character or accent, or SMARTLCD_NO_CELL at the end */
static int smartlcd_read_character(struct smartlcd_reader *reader)
{
	bool raw = reader->charset->kind == SMARTLCD_RAW;
	int cell = SMARTLCD_NO_CELL;

	while (reader->next < reader->end && cell == SMARTLCD_NO_CELL) {
		u8 byte = *reader->next;

		reader->next += smartlcd_decode(reader->charset, reader->next,
						reader->end - reader->next, &cell);
		if (byte == '\t')
			return ' ';
		if (raw)
			return cell;

		if (byte == ESC)
			reader->next = smartlcd_skip_escape(reader->next, reader->end);
		if (byte == ESC || byte == '\f')
			cell = SMARTLCD_NO_CELL;
		if (byte >= 0x80 && cell == SMARTLCD_ROM_CELL(byte) && !reader->stray)
			reader->stray = byte;
	}

	return cell;
}

/* Returns the next cell, or SMARTLCD_NO_CELL at the end of the line */
int smartlcd_read_cell(struct smartlcd_reader *reader)
{
	int character, accent;
	const u8 *after;
	u16 cells[2];

	if (reader->second) {
		character = reader->second;
		reader->second = 0;
		return character;
	}

	do {
		character = smartlcd_read_character(reader);
	} while (smartlcd_is_accent(character));
	if (character == SMARTLCD_NO_CELL)
		return character;

	for (;;) {
		after = reader->next;
		accent = smartlcd_read_character(reader);
		if (!smartlcd_is_accent(accent))
			break;
		character = smartlcd_combine(character, accent) ?: character;
	}
	reader->next = after;

	if (smartlcd_spell(character, cells) == 2)
		reader->second = cells[1];

	return cells[0];
}
