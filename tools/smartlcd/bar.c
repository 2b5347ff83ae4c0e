// SPDX-License-Identifier: GPL-2.0
/* smartlcd bar: a bar that is exact to the pixel column */

#include <stdio.h>
#include <string.h>

#include "../client/shapes.h"
#include "present.h"
#include "wide-text.h"

/* A label in the same row is cut to leave the bar so many cells */
#define LEAST_BAR	4
/* Some languages put one before the percent sign */
#define NO_BREAK_SPACES	L"\u00a0\u202f"
#define NO_PERCENTAGE	"\"%s\" is no percentage from 0 to 100"

struct bar {
	int row;
	double percent;
	struct text label;
	/* For figures from the input */
	int line_number;
	bool had_bad_line;
};

/* Returns what follows the figure and its blanks, or NULL */
static const char *parse_percent(const char *text, double *percent)
{
	const char *end = parse_figure(text + strspn(text, " "), percent);

	if (!end || *percent > 100)
		return NULL;
	if (end[strspn(end, " ")] == '%')
		end += strspn(end, " ") + 1;

	return !*end || *end == ' ' ? end + strspn(end, " ") : NULL;
}

/* As much of the label as fits in @cells. Returns how many cells that took. */
static int put_label(const struct bar *bar, wchar_t *row, int cells)
{
	const wchar_t *label = bar->label.characters;

	*wmempcpy(row, label, characters_within(label, cells)) = '\0';
	return text_cells(row);
}

static void add_bar(wchar_t *row, int cells, double percent)
{
	int pixels = percent * cells * CELL_WIDTH / 100 + 0.5;

	row += wcslen(row);
	for (int x = 0; x < cells; x++)
		*row++ = bar_cell(pixels, x);
	*row = '\0';
}

static int draw(struct lcd *lcd, void *context)
{
	static wchar_t first[TEXT_MAX + MAX_COLUMNS + 1], second[MAX_COLUMNS + 1];
	const wchar_t *rows[] = { first, second, L"", L"" };
	const struct bar *bar = context;
	int used;

	if (bar->row != WHOLE_SCREEN || lcd->rows == 1) {
		used = put_label(bar, first, lcd->columns - LEAST_BAR - 1);
		if (used)
			wcscat(first, L" ");
		add_bar(first, lcd->columns - used - !!used, bar->percent);
		if (bar->row != WHOLE_SCREEN)
			return lcd_write_row(lcd, bar->row, first);
		return lcd_write_screen(lcd, rows);
	}

	/* The figure is rounded down, so that 100% means done */
	used = put_label(bar, first, lcd->columns - (int)strlen(" 100%"));
	swprintf(first + wcslen(first), MAX_COLUMNS + 1, L"%*d%%", lcd->columns - used - 1,
		 (int)bar->percent);
	*second = '\0';
	add_bar(second, lcd->columns, bar->percent);
	return lcd_write_screen(lcd, rows);
}

/* A bad line does not end the program, since that would end the one that feeds it too */
static bool take_line(void *context, const wchar_t *line)
{
	struct bar *bar = context;
	char ascii[64] = "";
	const char *rest;
	double percent;

	bar->line_number++;
	line += wcsspn(line, L" ");
	if (!*line)
		return false;

	/* One byte for each character, so that a place in the copy is the same in the line */
	for (size_t i = 0; line[i] && i < sizeof(ascii) - 1; i++)
		ascii[i] = line[i] < 0x80 ? line[i] : wcschr(NO_BREAK_SPACES, line[i]) ? ' ' : '?';
	rest = parse_percent(ascii, &percent);
	if (!rest) {
		complain("line %d: " NO_PERCENTAGE, bar->line_number, ascii);
		bar->had_bad_line = true;
		return false;
	}

	bar->percent = percent;
	if (!*rest)
		return true;

	text_clear(&bar->label);
	text_add_wide(&bar->label, line + (rest - ascii));
	return true;
}

int verb_bar(struct lcd *lcd, const struct request *request)
{
	static struct bar bar;
	const struct picture picture = { draw, take_line, &bar };
	const char *figure = request->count ? request->arguments[0] : "-", *rest;

	bar.row = request->row;
	text_add_arguments(&bar.label, request->arguments + 1, request->count - 1);
	text_as_row(&bar.label);

	if (!strcmp(figure, "-")) {
		show_each_line(lcd, request, &picture);
		return bar.had_bad_line ? EXIT_TROUBLE : EXIT_SUCCESS;
	}

	rest = parse_percent(figure, &bar.percent);
	if (!rest || *rest)
		die(NO_PERCENTAGE, figure);
	return show_once(lcd, request, &picture);
}
