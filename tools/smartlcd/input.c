// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <unistd.h>

#include "../client/cells.h"
#include "input.h"

#define CHUNK		65536
#define ESC		0x1b
#define REPLACEMENT	0xfffd
#define INVALID		0
#define UNFINISHED	(-1)

/* Returns whether @c is part of an escape sequence, by ECMA-48. None outlasts its line. */
static bool take_escape(struct input *input, wchar_t c)
{
	int state = input->escape;

	input->escape = PLAIN;
	if (c == ESC) {
		input->escape = AFTER_ESC;
		input->parameter = 0;
		return true;
	}
	if (state == PLAIN || c == '\n' || c == '\r')
		return false;

	/* A title or a link ends at a bell, or at the next escape sequence */
	if (state == IN_STRING) {
		input->escape = c == '\a' ? PLAIN : IN_STRING;
		return true;
	}
	if (c < ' ' || c > '~')
		return false;

	if (state == AFTER_ESC && strchr("[]PX^_", c)) {
		input->escape = c == '[' ? IN_CONTROL : IN_STRING;
	} else if (state != IN_CONTROL) {
		input->escape = c < '0' ? IN_ESCAPE : PLAIN;
	} else if (c < '@') {
		input->escape = IN_CONTROL;
		input->parameter = c - '0';
	} else if (c == 'K' && input->parameter >= 0 && input->parameter <= 2) {
		input->take(input->context, ERASE_TO_END + input->parameter);
	}

	return true;
}

static void pass_on(struct input *input, wchar_t c)
{
	if (c == 0x85 || c == 0x2028 || c == 0x2029)
		c = '\n';
	if (take_escape(input, c) || !c || c == 0xfeff || (c >= 0x7f && c < 0xa0))
		return;

	input->take(input->context, c == '\t' ? ' ' : c);
}

/* Returns the length of the UTF-8 character at @p, or INVALID or UNFINISHED */
static int read_utf8(const unsigned char *p, const unsigned char *end, wchar_t *c)
{
	static const wchar_t lowest[] = { [2] = 0x80, 0x800, 0x10000 };
	int len = *p >= 0xf0 ? 4 : *p >= 0xe0 ? 3 : 2;

	*c = *p;
	if (*p < 0x80)
		return 1;
	if (*p < 0xc2 || *p > 0xf4)
		return INVALID;

	*c &= 0x7f >> len;
	for (int i = 1; i < len; i++) {
		if (p + i == end)
			return UNFINISHED;
		if ((p[i] & 0xc0) != 0x80)
			return INVALID;
		*c = *c << 6 | (p[i] & 0x3f);
	}

	return *c < lowest[len] || *c > 0x10ffff || (*c & ~0x7ff) == 0xd800 ? INVALID : len;
}

/*
 * Two characters of cp1252 can look like one of UTF-8, as in "Gruß“". And a line of UTF-8
 * can have a stray byte, where it was cut short. So the majority decides.
 */
static bool is_cp1252(const unsigned char *p, const unsigned char *end)
{
	int valid = 0, strays = 0, len;
	wchar_t c;

	for (; p < end && *p != '\n' && *p != '\r'; p += len ?: 1) {
		len = read_utf8(p, end, &c);
		if (len == UNFINISHED)
			break;
		valid += len > 1;
		strays += len == INVALID;
	}

	return strays && strays >= valid;
}

/* Each way to decode returns the first byte that must wait for more */
static const unsigned char *decode_bytes(struct input *input, const unsigned char *p,
					 const unsigned char *end, bool is_last)
{
	bool line_is_judged = false;

	while (p < end) {
		wchar_t c;
		int len;

		/* Most text is plain ASCII, which needs none of what follows */
		if (*p >= ' ' && *p <= '~' && input->escape == PLAIN) {
			input->take(input->context, *p++);
			continue;
		}

		len = read_utf8(p, end, &c);
		if (len != 1 && !line_is_judged) {
			input->in_cp1252_line |= is_cp1252(p, end);
			line_is_judged = true;
		}
		if (len == UNFINISHED && !is_last && !input->in_cp1252_line)
			break;
		if (len < 1 || input->in_cp1252_line) {
			c = from_cp1252(*p);
			len = 1;
		}
		if (c == '\n' || c == '\r') {
			input->in_cp1252_line = false;
			line_is_judged = false;
		}

		pass_on(input, c);
		p += len;
	}

	return p;
}

static wchar_t utf16_unit(const struct input *input, const unsigned char *p)
{
	return input->encoding == UTF16_BIG ? p[0] << 8 | p[1] : p[1] << 8 | p[0];
}

static const unsigned char *decode_utf16(struct input *input, const unsigned char *p,
					 const unsigned char *end, bool is_last)
{
	for (; end - p >= 2; p += 2) {
		wchar_t c = utf16_unit(input, p), low = end - p >= 4 ? utf16_unit(input, p + 2) : 0;
		bool is_high = (c & 0xfc00) == 0xd800;

		if (is_high && end - p < 4 && !is_last)
			break;
		if (is_high && (low & 0xfc00) == 0xdc00) {
			c = 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
			p += 2;
		}
		pass_on(input, (c & ~0x7ff) == 0xd800 ? REPLACEMENT : c);
	}

	return p;
}

/* In a flood, nearly all lines would scroll away before anybody could see them */
static const unsigned char *skip_lines(const unsigned char *start, const unsigned char *end,
				       int wanted)
{
	const unsigned char *p = end;

	for (int i = 0; p && i <= wanted; i++)
		p = memrchr(start, '\n', p - start);

	return p && wanted ? p : start;
}

static const unsigned char *decode(struct input *input, const unsigned char *p,
				   const unsigned char *end, bool is_last)
{
	if (input->encoding == UNDECIDED) {
		if (end - p == 1 && *p >= 0xfe && !is_last)
			return p;

		input->encoding = BYTES;
		if (end - p >= 2 && !memcmp(p, "\xff\xfe", 2))
			input->encoding = UTF16_LITTLE;
		if (end - p >= 2 && !memcmp(p, "\xfe\xff", 2))
			input->encoding = UTF16_BIG;
	}
	if (input->encoding != BYTES)
		return decode_utf16(input, p, end, is_last);

	return decode_bytes(input, skip_lines(p, end, input->lines_wanted), end, is_last);
}

ssize_t input_read(struct input *input, int fd)
{
	static unsigned char bytes[CHUNK];
	unsigned char *end = mempcpy(bytes, input->held, input->held_len);
	ssize_t len = read(fd, end, sizeof(bytes) - input->held_len);
	const unsigned char *rest;

	if (len < 0)
		return -1;

	end += len;
	rest = decode(input, bytes, end, !len);
	input->held_len = end - rest;
	memcpy(input->held, rest, input->held_len);
	return len;
}

void input_bytes(struct input *input, const unsigned char *bytes, size_t len)
{
	decode(input, bytes, bytes + len, true);
}

void input_string(struct input *input, const char *string)
{
	const unsigned char *bytes = (const unsigned char *)string;

	decode_bytes(input, bytes, bytes + strlen(string), true);
}
