/* SPDX-License-Identifier: GPL-2.0 */
/* The rows of a status screen: from the arguments, from a file, or the usual ones */

#ifndef SMARTLCD_PAGES_H
#define SMARTLCD_PAGES_H

#include "template.h"

#define MAX_TEMPLATES	100

struct pages {
	struct template templates[MAX_TEMPLATES];
	int count;
	bool is_quick;
};

/* Both return NULL, or what is wrong. @line is then where, or 0 for the file as a whole. */
const char *pages_add_row(struct pages *pages, const char *row);
const char *pages_add_file(struct pages *pages, const char *path, int *line);
/* The display's own file, or else the one for all displays, or else NULL */
const char *usual_pages_file(const struct lcd *lcd);
const struct pages *default_pages(const struct lcd *lcd);

#endif
