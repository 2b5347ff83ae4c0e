// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "../client/compiler.h"
#include "../lib/text.h"
#include "pages.h"

#define STATUS_FILE	"/etc/smartlcd/status"

/* The first that fits the display is used */
static const struct default_screen {
	int columns, rows;
	const wchar_t *templates[MAX_ROWS];
} default_screens[] = {
	{ 16, 4, { L"{host}", L"{ip}", L"CPU {cpu}{fill}{temp}", L"{date}{fill}{time}" } },
	{ 16, 3, { L"{host}", L"{ip}", L"{time}{fill}{temp}" } },
	{ 40, 2, { L"{host}{fill}{ip}", L"{date} {time}{fill}CPU {cpu}{fill}{temp}" } },
	{ 20, 2, { L"{ip}", L"{time}{fill}CPU {cpu}{fill}{temp}" } },
	{ 16, 1, { L"{ip}", L"{time}{fill}{temp}" } },
	{ 1, 3, { L"{ip}", L"{time}", L"{temp}" } },
	{ 1, 2, { L"{ip}", L"{time}", L"{ip}", L"{temp}" } },
	{ 1, 1, { L"{ip}", L"{time}", L"{temp}" } },
};

static const char *add_template(struct pages *pages, const wchar_t *text)
{
	struct template template;
	const char *fault = template_parse(&template, text);

	if (fault)
		return fault;
	if (pages->count == MAX_TEMPLATES)
		return format("there can be only %d rows", MAX_TEMPLATES);

	pages->templates[pages->count++] = template;
	pages->is_quick |= template.is_quick;
	return NULL;
}

const char *pages_add_row(struct pages *pages, const char *row)
{
	static struct text text;

	text_clear(&text);
	text_add_string(&text, row);
	return add_template(pages, text_as_row(&text));
}

const char *pages_add_file(struct pages *pages, const char *path, int *line)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	const char *fault = NULL;
	static struct text text;
	wchar_t *next;

	*line = 0;
	if (fd < 0 || text_add_file(&text, fd))
		return strerror(errno);
	close(fd);
	if (text.is_cut)
		return format("it has more than %d characters", TEXT_MAX);

	/* Blank lines at the end are no rows */
	for (wchar_t *row = text.characters; !fault && row[wcsspn(row, L"\n ")]; row = next) {
		wchar_t *end = wcschrnul(row, '\n');

		next = end + !!*end;
		/* Nobody can see blanks at the end of a line, and they would shift a {fill} */
		while (end > row && end[-1] == ' ')
			end--;
		*end = '\0';
		++*line;
		if (*row != '#')
			fault = add_template(pages, row);
	}
	while (pages->count && !pages->templates[pages->count - 1].parts)
		pages->count--;

	return fault;
}

/* A file that is there but cannot be read must not pass for none */
static bool may_exist(const char *path)
{
	return !access(path, F_OK) || errno != ENOENT;
}

const char *usual_pages_file(const struct lcd *lcd)
{
	const char *own = format(STATUS_FILE ".%s", lcd->name);

	if (*lcd->name && may_exist(own))
		return own;

	return may_exist(STATUS_FILE) ? STATUS_FILE : NULL;
}

const struct pages *default_pages(const struct lcd *lcd)
{
	static struct pages all[COUNT(default_screens)];
	const struct default_screen *screen = default_screens;
	struct pages *pages;

	while (screen->columns > lcd->columns || screen->rows > lcd->rows)
		screen++;

	pages = &all[screen - default_screens];
	for (int i = pages->count; i < MAX_ROWS && screen->templates[i]; i++)
		add_template(pages, screen->templates[i]);

	return pages;
}
