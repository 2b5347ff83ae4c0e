// SPDX-License-Identifier: GPL-2.0
/* The encoding of a goodbye. Editors save UTF-8, but the driver reads it in the charset. */

#include <iconv.h>
#include <locale.h>
#include <string.h>

#include "settings.h"

/* Returns NULL if it is not UTF-8, or if the C library cannot turn it into that charset */
static char *from_utf8(const char *text, const char *charset)
{
	size_t left = strlen(text), room = 8 * left;
	char *in = (char *)text, *result = allocate(room + 1), *out = result;
	iconv_t converter = iconv_open(charset, "UTF-8");

	if (converter == (iconv_t)-1)
		return NULL;

	if (iconv(converter, &in, &left, &out, &room) == (size_t)-1)
		result = NULL;
	iconv_close(converter);
	return result;
}

static bool is_utf8(const char *text)
{
	return from_utf8(text, "WCHAR_T");
}

static bool is_ascii(const char *text)
{
	while (*text && !(*text & 0x80))
		text++;

	return !*text;
}

static bool is_table(const char *charset)
{
	return charset && !has_word("auto raw", charset);
}

const char *goodbye_in_charset(const struct settings *settings)
{
	const char *text = settings->goodbye;

	if (is_ascii(text) || !is_table(settings->charset))
		return text;

	/* In this locale, a letter that the table lacks becomes the nearest one that it has */
	setlocale(LC_CTYPE, "C.UTF-8");
	text = from_utf8(text, format("%s//TRANSLIT", settings->charset)) ?: text;
	setlocale(LC_CTYPE, "C");
	return text;
}

const char *goodbye_doubt(const struct settings *settings)
{
	const char *text = settings->goodbye, *charset = settings->charset ?: "auto";

	if (!text || is_ascii(text))
		return NULL;

	if (same(charset, "auto") && !is_utf8(text))
		return "the goodbye is not UTF-8, so its bytes are shown as codes of the ROM.\n"
		       "    If they are letters, save the file as UTF-8";
	if (!same(charset, "auto") && is_utf8(text) && !from_utf8(text, charset))
		return format("the goodbye has letters that charset=%s cannot show", charset);

	return NULL;
}
