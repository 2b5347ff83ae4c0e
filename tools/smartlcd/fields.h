/* SPDX-License-Identifier: GPL-2.0 */
/* The facts about this machine that a status screen can show */

#ifndef SMARTLCD_FIELDS_H
#define SMARTLCD_FIELDS_H

#include "../client/lcd.h"
#include "wide-text.h"

struct query {
	const char *detail;	/* what follows the field's colon, or NULL */
	const struct lcd *lcd;
};

/* Returns false if there is no value now */
typedef bool read_t(struct text *value, const struct query *query);

struct field {
	const char *name;
	enum { NO_DETAIL, MAY_HAVE_DETAIL, NEEDS_DETAIL } detail;
	read_t *read;
	const char *otherwise;
};

/* NULL if there is none */
const struct field *field_named(const char *name);
/* Whether the field is worth reading every second */
bool field_is_quick(const struct field *field, const char *detail);
/* Adds the value to @row, as text that holds no control character */
void field_add(struct text *row, const struct field *field, const struct query *query);

/* These are in address.c, calendar.c, disk.c and temperature.c */
read_t read_address, read_time, read_date, read_disk, read_celsius, read_fahrenheit;
bool shows_seconds(const char *pattern);

#endif
