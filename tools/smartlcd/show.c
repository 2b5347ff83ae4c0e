// SPDX-License-Identifier: GPL-2.0
/* smartlcd show: text that is broken between words */

#include <unistd.h>

#include "command.h"
#include "wide-text.h"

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
	while (*words)
		text_take(row, *words++);
}

int verb_show(struct lcd *lcd, const struct request *request)
{
	static struct text text, rows[MAX_ROWS];
	wchar_t *rest = text.characters;
	const wchar_t *screen[MAX_ROWS];
	int count;

	text_add_arguments(&text, request->arguments, request->count);
	if (!request->count && text_add_file(&text, STDIN_FILENO))
		die("cannot read the input: %m");

	/* The input may have taken long */
	lcd_follow(lcd);
	count = request->row == WHOLE_SCREEN ? lcd->rows : 1;

	for (int y = 0; y < count; y++) {
		rest = take_row(rest, &rows[y], lcd->columns, y == count - 1);
		if (request->center)
			center(&rows[y], lcd->columns);
		screen[y] = rows[y].characters;
	}

	if (request->row == WHOLE_SCREEN)
		must(lcd, lcd_write_screen(lcd, screen));
	else
		must(lcd, lcd_write_row(lcd, request->row, rows->characters));

	return finish(lcd);
}
