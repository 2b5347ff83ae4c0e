/* SPDX-License-Identifier: GPL-2.0 */
/* One row of a status screen: text with fields in braces */

#ifndef SMARTLCD_TEMPLATE_H
#define SMARTLCD_TEMPLATE_H

#include "../client/lcd.h"
#include "wide-text.h"

struct template {
	struct part *parts;	/* a list; NULL for an empty row */
	bool is_quick;		/* it can change every second */
};

/* Returns NULL, or what is wrong with the text */
const char *template_parse(struct template *template, const wchar_t *text);
void template_fill(const struct template *template, struct text *row, const struct lcd *lcd);

#endif
