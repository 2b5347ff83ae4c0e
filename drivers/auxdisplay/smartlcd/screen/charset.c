// SPDX-License-Identifier: GPL-2.0
/* Loads a charset. A table of the kernel's NLS is copied, so that its module may go again. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "decode.h"

/* In a table of several bytes, some high byte and one more make a single character */
static bool smartlcd_is_multibyte(const struct nls_table *nls)
{
	u8 pair[] = { 0xff, 0xa4 };
	wchar_t c;

	for (; pair[0] >= 0x80; pair[0]--)
		if (nls->char2uni(pair, sizeof(pair), &c) > 1)
			return true;

	return false;
}

static int smartlcd_copy_table(struct smartlcd_charset *charset, const char *name)
{
	struct nls_table *nls;
	unsigned int i;
	wchar_t c;
	int ret;

	/* The name becomes part of a module's */
	for (i = 0; name[i]; i++)
		if (!isalnum(name[i]) && name[i] != '-')
			return -EINVAL;

	nls = load_nls(name);
	if (!nls)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(charset->table); i++)
		charset->table[i] = nls->char2uni((u8[]){ 0x80 + i }, 1, &c) == 1 ? c :
				    SMARTLCD_UNKNOWN;

	ret = smartlcd_is_multibyte(nls) ? -EINVAL : 0;
	unload_nls(nls);
	return ret;
}

/* @name is auto, raw, or that of a single-byte table. This may load a module. */
int smartlcd_load_charset(struct smartlcd_charset *charset, const char *name)
{
	if (strscpy(charset->name, name, sizeof(charset->name)) <= 0)
		return -EINVAL;

	if (!strcmp(name, "auto")) {
		charset->kind = SMARTLCD_AUTO;
		return 0;
	}
	if (!strcmp(name, "raw")) {
		charset->kind = SMARTLCD_RAW;
		return 0;
	}

	charset->kind = SMARTLCD_TABLE;
	return smartlcd_copy_table(charset, name);
}
