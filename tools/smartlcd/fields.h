/* SPDX-License-Identifier: GPL-2.0 */
/* The facts about this machine that a status screen can show */

#ifndef SMARTLCD_FIELDS_H
#define SMARTLCD_FIELDS_H

#include "wide-text.h"

struct field {
	const char *name;
	enum { NO_DETAIL, MAY_HAVE_DETAIL, NEEDS_DETAIL } detail;
	/* @detail is what follows the colon, or NULL. Returns false if there is no value now. */
	bool (*read)(struct text *value, const char *detail);
	const char *otherwise;
};

/* NULL if there is none */
const struct field *field_named(const char *name);
/* Whether the field is worth reading every second */
bool field_is_quick(const struct field *field, const char *detail);
/* Adds the value to @row, as text that holds no control character */
void field_add(struct text *row, const struct field *field, const char *detail);

/* This is in address.c */
bool read_address(struct text *value, const char *interface);

#endif
