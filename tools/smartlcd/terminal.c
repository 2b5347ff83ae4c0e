// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "command.h"
#include "input.h"
#include "terminal.h"

static void new_line(struct terminal *terminal)
{
	terminal->current = (terminal->current + 1) % COUNT(terminal->lines);
	terminal->lines[terminal->current].len = 0;
	terminal->lines[terminal->current].is_progress = false;
	terminal->ended += terminal->ended < MAX_ROWS;
	terminal->cursor = 0;
	terminal->after_cr = false;
}

static void set_letter(struct line *line, int x, wchar_t c)
{
	wmemset(line->letters[x], 0, LETTER_LEN);
	line->letters[x][0] = c;
}

static void print(struct terminal *terminal, wchar_t c)
{
	struct line *line = &terminal->lines[terminal->current];

	if (!character_cells(c)) {
		wchar_t *letter = terminal->cursor ? line->letters[terminal->cursor - 1] : NULL;
		wchar_t *room = letter ? wmemchr(letter, 0, LETTER_LEN) : NULL;

		if (room)
			*room = c;
		return;
	}

	if (terminal->cursor == LINE_LEN) {
		new_line(terminal);
		line = &terminal->lines[terminal->current];
	}
	set_letter(line, terminal->cursor++, c);
	if (line->len < terminal->cursor)
		line->len = terminal->cursor;
	line->is_progress |= terminal->after_cr;
}

static void erase(struct line *line, int first, int end)
{
	for (int x = first; x < end && x < line->len; x++)
		set_letter(line, x, ' ');
}

void terminal_take(void *context, wchar_t c)
{
	struct terminal *terminal = context;
	struct line *line = &terminal->lines[terminal->current];

	switch (c) {
	case '\n':
		new_line(terminal);
		break;
	case '\r':
		terminal->cursor = 0;
		terminal->after_cr = true;
		break;
	case '\b':
		terminal->cursor -= terminal->cursor > 0;
		break;
	case ERASE_TO_END:
		erase(line, terminal->cursor, LINE_LEN);
		break;
	case ERASE_TO_START:
		erase(line, 0, terminal->cursor + 1);
		break;
	case ERASE_LINE:
		erase(line, 0, LINE_LEN);
		break;
	default:
		if (c >= ' ')
			print(terminal, c);
	}
}

/* Without the blanks at its end. If @squeeze, also without those that only line figures up. */
static void line_text(const struct line *line, bool squeeze, wchar_t *text)
{
	wchar_t *end = text;

	for (int x = 0; x < line->len; x++) {
		const wchar_t *letter = line->letters[x];

		if (!squeeze || *letter != ' ' || (end > text && end[-1] != ' '))
			end = wmempcpy(end, letter, wcsnlen(letter, LETTER_LEN));
	}
	while (end > text && end[-1] == ' ')
		end--;
	*end = '\0';
}

/* The rows of a screen, which fill from the top and then scroll */
struct page {
	wchar_t (*screen)[TERMINAL_ROW_LEN];
	int columns, rows, used;
};

static void add_row(struct page *page, const wchar_t *text, size_t len)
{
	if (page->used == page->rows)
		memmove(page->screen, page->screen + 1, --page->used * sizeof(*page->screen));

	*wmempcpy(page->screen[page->used++], text, len) = '\0';
}

/* A progress line that is longer than the screen shows its start, where its main figures are */
static void add_line(struct page *page, const struct line *line, bool is_progress)
{
	static wchar_t text[LINE_LEN * LETTER_LEN + 1];
	const wchar_t *rest = text;
	int rows = 0;

	line_text(line, false, text);
	if (is_progress && text_cells(text) > page->columns * page->rows)
		line_text(line, true, text);

	do {
		size_t len = characters_within(rest, page->columns);

		/* On a display with one column, a character may fit in no row */
		len += !len && *rest;
		add_row(page, rest, len);
		rest += len;
	} while (*rest && !(is_progress && ++rows == page->rows));
}

void terminal_draw(const struct terminal *terminal, wchar_t screen[][TERMINAL_ROW_LEN],
		   int columns, int rows)
{
	const struct line *current = &terminal->lines[terminal->current];
	struct page page = { screen, columns, rows, 0 };
	int size = COUNT(terminal->lines);

	for (int back = terminal->ended; back > 0; back--) {
		int i = (terminal->current + size - back) % size;

		add_line(&page, &terminal->lines[i], terminal->lines[i].is_progress);
	}
	/* A row is too precious to hold only the cursor */
	if (current->len)
		add_line(&page, current, current->is_progress || terminal->after_cr);

	while (page.used < rows)
		add_row(&page, L"", 0);
}
