// SPDX-License-Identifier: GPL-2.0
/* smartlcd status: rows with fields, kept up to date and turned as pages */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "command.h"
#include "template.h"

#define STATUS_FILE	"/etc/smartlcd/status"
#define MAX_TEMPLATES	100
#define TICK_SECONDS	5
#define PAGE_MS		(TICK_SECONDS * 1000)
/* The driver rests for three steps before it scrolls a row, and the end should rest too */
#define RESTING_STEPS	6
/* After so many refusals in a row, udev is no longer the likely cause */
#define PATIENT_DENIALS	30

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

struct pages {
	struct template templates[MAX_TEMPLATES];
	int count;
	bool is_quick;
};

static void add_template(struct pages *pages, const wchar_t *text, const char *where)
{
	if (pages->count == MAX_TEMPLATES)
		die("%sthere can be only %d rows", where, MAX_TEMPLATES);

	pages->templates[pages->count] = template_parse(text, where);
	pages->is_quick |= pages->templates[pages->count++].is_quick;
}

static void add_arguments(struct pages *pages, const struct request *request)
{
	static struct text text;

	for (int i = 0; i < request->count; i++) {
		text_clear(&text);
		text_add_string(&text, request->arguments[i]);
		add_template(pages, text_as_row(&text), "");
	}
}

static void add_file(struct pages *pages, const char *path, bool may_be_missing)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), number = 0;
	static struct text text;

	if (fd < 0 && errno == ENOENT && may_be_missing)
		return;
	if (fd < 0 || text_add_file(&text, fd))
		die("cannot read %s: %m", path);
	if (text.is_cut)
		die("%s has more than %d characters", path, TEXT_MAX);
	close(fd);

	/* Blank lines at the end are no rows */
	for (wchar_t *line = text.characters, *next; line[wcsspn(line, L"\n ")]; line = next) {
		wchar_t *end = wcschrnul(line, '\n');
		char where[PATH_MAX];

		next = end + !!*end;
		/* Nobody can see blanks at the end of a line, and they would shift a {fill} */
		while (end > line && end[-1] == ' ')
			end--;
		*end = '\0';
		snprintf(where, sizeof(where), "%s, line %d: ", path, ++number);
		if (*line != '#')
			add_template(pages, line, where);
	}
	while (pages->count && !pages->templates[pages->count - 1].parts)
		pages->count--;
}

static const struct pages *default_pages(const struct lcd *lcd)
{
	static struct pages all[COUNT(default_screens)];
	const struct default_screen *screen = default_screens;
	struct pages *pages;

	while (screen->columns > lcd->columns || screen->rows > lcd->rows)
		screen++;

	pages = &all[screen - default_screens];
	for (int i = pages->count; i < MAX_ROWS && screen->templates[i]; i++)
		add_template(pages, screen->templates[i], "");

	return pages;
}

/*
 * Shows the page that starts with template @first. Returns by how many cells its longest
 * row is too long, or -1 with errno.
 */
static int draw(struct lcd *lcd, const struct pages *pages, int first)
{
	static struct text rows[MAX_ROWS];
	const wchar_t *screen[MAX_ROWS];
	bool turns = pages->count > lcd->rows;
	int excess = 0, owned = 0;

	for (int y = 0; y < lcd->rows; y++) {
		const struct template *template = &pages->templates[first + y];
		bool has_template = first + y < pages->count && template->parts;

		screen[y] = turns ? L"" : NULL;
		if (has_template) {
			template_fill(template, &rows[y], lcd->columns);
			screen[y] = rows[y].characters;
		}
		if (has_template && excess < text_cells(screen[y]) - lcd->columns)
			excess = text_cells(screen[y]) - lcd->columns;
		owned += !!screen[y];
	}

	if (owned == lcd->rows)
		return lcd_write_screen(lcd, screen) ?: excess;
	for (int y = 0; y < lcd->rows; y++)
		if (screen[y] && lcd_write_row(lcd, y, screen[y]))
			return -1;

	return excess;
}

/* A page stays until its rows have scrolled to their ends */
static long long page_ms(const struct lcd *lcd, int excess)
{
	long long ms = excess > 0 ? lcd_number(lcd, "scroll_step_ms") : 0;

	ms *= excess + RESTING_STEPS;
	return ms > PAGE_MS ? ms : PAGE_MS;
}

/* @by is 1 for the next page, and -1 for the one before */
static int turn(const struct lcd *lcd, const struct pages *pages, int first, int by)
{
	int count = (pages->count + lcd->rows - 1) / lcd->rows;

	return (first / lcd->rows + count + by) % count * lcd->rows;
}

/* Returns by how many pages a key has turned, or 0 once the time is over */
static int wait_for_turn(struct keypad *keypad, int ms)
{
	long long deadline = monotonic_ms() + ms;
	struct key key;

	do {
		key = keypad_read(keypad, ms_until(deadline, ms));
		if ((key.action == PRESSED || key.action == REPEATED) &&
		    (key.code == KEY_UP || key.code == KEY_DOWN))
			return key.code == KEY_UP ? -1 : 1;
	} while (key.action != NO_KEY);

	return 0;
}

static void keep_showing(struct lcd *lcd, const struct pages *own)
{
	int first = 0, excess = 0, denials = 0, by = 0;
	long long turned_at = monotonic_ms();
	static struct keypad keypad;

	for (;;) {
		const struct pages *pages;
		bool turns, is_quick;

		if (lcd_follow(lcd)) {
			first = 0;
			turned_at = monotonic_ms();
		}
		if (lcd->folder < 0) {
			by = wait_for_turn(&keypad, ms_until_tick(RETRY_MS / 1000));
			continue;
		}

		/* An open keypad is polled on the bus, so with one page it stays shut */
		pages = own->count ? own : default_pages(lcd);
		turns = pages->count > lcd->rows;
		if (turns)
			keypad_follow(&keypad, lcd);
		else
			keypad_close(&keypad);

		/* A tick can come a little early */
		if (turns && (by || monotonic_ms() - turned_at > page_ms(lcd, excess) - 500)) {
			first = turn(lcd, pages, first, by ?: 1);
			turned_at = monotonic_ms();
		}

		/* udev opens a display to the group a moment after it has appeared */
		excess = draw(lcd, pages, first);
		denials = excess < 0 && errno == EACCES ? denials + 1 : 0;
		if (denials == PATIENT_DENIALS)
			complain("%s is not open to the group " LCD_GROUP, lcd->name);

		is_quick = excess < 0 || pages->is_quick;
		by = wait_for_turn(&keypad, ms_until_tick(is_quick ? 1 : TICK_SECONDS));
	}
}

int verb_status(struct lcd *lcd, const struct request *request)
{
	static struct pages own;

	if (request->file && request->count)
		die("status takes either --file or rows");
	if (request->once && request->wait)
		die("status takes either --once or --wait");

	add_arguments(&own, request);
	if (!request->count)
		add_file(&own, request->file ?: STATUS_FILE, !request->file);

	if (!request->wait)
		must(lcd, lcd_hold(lcd, "message"));
	if (!request->once)
		keep_showing(lcd, &own);

	must(lcd, draw(lcd, own.count ? &own : default_pages(lcd), 0));
	return finish(lcd);
}
