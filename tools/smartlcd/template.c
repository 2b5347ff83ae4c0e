// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../lib/text.h"
#include "command.h"
#include "fields.h"
#include "template.h"

/* One character, one field, or else {fill} */
struct part {
	wchar_t character;
	const struct field *field;
	const char *detail;
	struct part *next;
};

static char *as_utf8(const wchar_t *text, size_t len)
{
	char *string = allocate(len * UTF8_MAX + 1), *end = string;

	while (len--)
		end = put_utf8(end, *text++);

	return string;
}

/* @text follows the opening brace. Returns what follows the closing one. */
static const wchar_t *parse_field(struct part *part, const wchar_t *text, const char *where)
{
	size_t len = wcscspn(text, L"}");
	char *detail = as_utf8(text, len), *name;

	if (!text[len])
		die("%s\"{%s\" has no closing brace; write {{ for a brace", where, detail);
	if (!strcmp(detail, "fill"))
		return text + len + 1;

	name = strsep(&detail, ":");
	part->field = field_named(name);
	part->detail = detail;
	if (!part->field)
		die("%sthere is no field {%s}; try: smartlcd --help", where, as_utf8(text, len));
	if (detail && part->field->detail == NO_DETAIL)
		die("%s{%s} takes no colon, as in {%s:%s}", where, name, name, detail);
	if (detail ? !*detail : part->field->detail == NEEDS_DETAIL)
		die("%s{%s} needs something after a colon", where, as_utf8(text, len));

	return text + len + 1;
}

struct template template_parse(const wchar_t *text, const char *where)
{
	struct template template = { };

	for (struct part **link = &template.parts; *text; link = &(*link)->next) {
		struct part *part = allocate(sizeof(*part));
		bool is_doubled = wcschr(L"{}", text[0]) && text[1] == text[0];

		if (*text == '{' && !is_doubled) {
			text = parse_field(part, text + 1, where);
		} else {
			part->character = *text;
			text += 1 + is_doubled;
		}
		template.is_quick |= part->field && field_is_quick(part->field, part->detail);
		*link = part;
	}

	return template;
}

void template_fill(const struct template *template, struct text *row, int columns)
{
	static size_t fill_at[TEXT_MAX];
	int fills = 0, spare;

	text_clear(row);
	for (const struct part *part = template->parts; part; part = part->next) {
		if (part->field)
			field_add(row, part->field, part->detail);
		else if (part->character)
			text_take(row, part->character);
		else
			fill_at[fills++] = row->len;
	}

	/* The fills share the spare cells. Between two things, one is never less than a blank. */
	for (spare = columns - text_cells(row->characters); fills; fills--) {
		wchar_t *at = row->characters + fill_at[fills - 1];
		int blanks = spare > 0 ? (spare + fills - 1) / fills : at > row->characters && *at;

		if (row->len + blanks > TEXT_MAX)
			break;
		wmemmove(at + blanks, at, wcslen(at) + 1);
		wmemset(at, ' ', blanks);
		row->len += blanks;
		spare -= blanks;
	}
}
