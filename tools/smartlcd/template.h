/* SPDX-License-Identifier: GPL-2.0 */
/* One row of a status screen: text with fields in braces */

#ifndef SMARTLCD_TEMPLATE_H
#define SMARTLCD_TEMPLATE_H

#include "wide-text.h"

struct template {
	struct part *parts;	/* a list; NULL for an empty row */
	bool is_quick;		/* it can change every second */
};

/* Ends the program if the text has a fault. The message then starts with @where. */
struct template template_parse(const wchar_t *text, const char *where);
void template_fill(const struct template *template, struct text *row, int columns);

#endif
