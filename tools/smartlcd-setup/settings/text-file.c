// SPDX-License-Identifier: GPL-2.0
/* Reads a file that the user may have edited, in any of the encodings that editors use */

#include <err.h>
#include <string.h>

#include "settings.h"

#define UTF8_BOM	"\xef\xbb\xbf"

/* Windows saves this as "Unicode". Returns NULL if the file holds a NUL. */
static char *from_utf16(const unsigned char *bytes, size_t len)
{
	char *text = allocate(2 * len), *next = text;
	int low = bytes[0] == 0xfe;

	for (size_t i = 2; i + 1 < len; i += 2) {
		unsigned int code = bytes[i + low] | bytes[i + !low] << 8;

		if (!code)
			return NULL;
		if (code >= 0xd800 && code < 0xe000)
			code = '?';
		if (code >= 0x800) {
			*next++ = 0xe0 | code >> 12;
			*next++ = 0x80 | (code >> 6 & 0x3f);
		} else if (code >= 0x80) {
			*next++ = 0xc0 | code >> 6;
		}
		*next++ = code < 0x80 ? code : 0x80 | (code & 0x3f);
	}

	return text;
}

char *load_text(const char *path)
{
	size_t len;
	char *text = read_file(path, &len);

	if (!text) {
		warn("%s", path);
		return NULL;
	}

	if (!strncmp(text, "\xff\xfe", 2) || !strncmp(text, "\xfe\xff", 2))
		text = from_utf16((unsigned char *)text, len);
	else if (strlen(text) != len)
		text = NULL;
	if (!text) {
		warnx("%s: this is not plain text; save it as UTF-8", path);
		return NULL;
	}

	return strncmp(text, UTF8_BOM, 3) ? text : text + 3;
}
