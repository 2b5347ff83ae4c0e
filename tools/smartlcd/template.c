// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../lib/text.h"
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

/* @text is what stands between the braces. Returns NULL, or what is wrong with it. */
static const char *parse_field(struct part *part, const char *text)
{
	char *detail = format("%s", text), *name = strsep(&detail, ":");

	if (same(text, "fill"))
		return NULL;

	part->field = field_named(name);
	part->detail = detail;
	if (!part->field)
		return format("there is no field {%s}; try: smartlcd --help", text);
	if (detail && part->field->detail == NO_DETAIL)
		return format("{%s} takes no colon, as in {%s}", name, text);
	if (detail ? !*detail : part->field->detail == NEEDS_DETAIL)
		return format("{%s} needs something after a colon", text);

	return NULL;
}

const char *template_parse(struct template *template, const wchar_t *text)
{
	*template = (struct template){ };

	for (struct part **link = &template->parts; *text; link = &(*link)->next) {
		struct part *part = allocate(sizeof(*part));
		bool is_doubled = wcschr(L"{}", text[0]) && text[1] == text[0];
		size_t len = wcscspn(text, L"}");
		const char *fault;

		*link = part;
		if (*text != '{' || is_doubled) {
			part->character = *text;
			text += 1 + is_doubled;
			continue;
		}

		if (!text[len])
			return format("\"%s\" has no closing brace; write {{ for a brace",
				      as_utf8(text, len));
		fault = parse_field(part, as_utf8(text + 1, len - 1));
		if (fault)
			return fault;
		template->is_quick |= part->field && field_is_quick(part->field, part->detail);
		text += len + 1;
	}

	return NULL;
}

void template_fill(const struct template *template, struct text *row, const struct lcd *lcd)
{
	static size_t fill_at[TEXT_MAX];
	int fills = 0, spare;

	text_clear(row);
	for (const struct part *part = template->parts; part; part = part->next) {
		if (part->field)
			field_add(row, part->field, &(struct query){ part->detail, lcd });
		else if (part->character)
			text_take(row, part->character);
		else
			fill_at[fills++] = row->len;
	}

	/* The fills share the spare cells. Between two things, one is never less than a blank. */
	for (spare = lcd->columns - text_cells(row->characters); fills; fills--) {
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
