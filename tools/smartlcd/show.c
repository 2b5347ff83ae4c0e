// SPDX-License-Identifier: GPL-2.0
/* smartlcd show: text that is broken between words */

#include <unistd.h>

#include "present.h"
#include "wide-text.h"

struct words {
	const struct request *request;
	struct text text;
};

/* Returns where the first row of @text ends. A word that is longer than a row stays whole. */
static wchar_t *end_of_row(wchar_t *text, int columns)
{
	wchar_t *end = text;
	int cells = 0;

	while (*end && *end != '\n') {
		wchar_t *word = end + wcsspn(end, L" "), *after = word + wcscspn(word, L"\n ");

		for (const wchar_t *p = end; p < after; p++)
			cells += character_cells(*p);
		if (cells > columns && end > text && after > word)
			break;
		end = after;
	}

	return end;
}

/* Moves the first row of @rest to @row. The last row takes all that is left. */
static wchar_t *take_row(wchar_t *rest, struct text *row, int columns, bool is_last)
{
	wchar_t *end = is_last ? rest + wcslen(rest) : end_of_row(rest, columns);

	for (const wchar_t *p = rest; p < end; p++)
		text_take(row, *p == '\n' ? ' ' : *p);
	while (row->len && row->characters[row->len - 1] == ' ')
		row->characters[--row->len] = '\0';

	return end + (*end == '\n' ? 1 : wcsspn(end, L" "));
}

static void center(struct text *row, int columns)
{
	struct text was = *row;
	const wchar_t *words = was.characters + wcsspn(was.characters, L" ");

	text_clear(row);
	for (int i = 0; i < (columns - text_cells(words)) / 2; i++)
		text_take(row, ' ');
	text_add_wide(row, words);
}

static int draw(struct lcd *lcd, void *context)
{
	static struct text rows[MAX_ROWS];
	struct words *words = context;
	const struct request *request = words->request;
	int count = request->row == WHOLE_SCREEN ? lcd->rows : 1;
	wchar_t *rest = words->text.characters;
	const wchar_t *screen[MAX_ROWS];

	for (int y = 0; y < count; y++) {
		text_clear(&rows[y]);
		rest = take_row(rest, &rows[y], lcd->columns, y == count - 1);
		if (request->center)
			center(&rows[y], lcd->columns);
		screen[y] = rows[y].characters;
	}

	if (request->row != WHOLE_SCREEN)
		return lcd_write_row(lcd, request->row, rows->characters);
	return lcd_write_screen(lcd, screen);
}

static bool take_line(void *context, const wchar_t *line)
{
	struct words *words = context;

	text_clear(&words->text);
	text_add_wide(&words->text, line);
	return true;
}

int verb_show(struct lcd *lcd, const struct request *request)
{
	static struct words words;
	const struct picture picture = { draw, take_line, &words };

	words.request = request;
	if (request->follow && request->count)
		die("show takes either --follow or a text");
	if (request->follow)
		return show_each_line(lcd, request, &picture);

	text_add_arguments(&words.text, request->arguments, request->count);
	if (!request->count && text_add_file(&words.text, STDIN_FILENO))
		die("cannot read the input: %m");

	/* The input may have taken long */
	lcd_follow(lcd);
	return show_once(lcd, request, &picture);
}
