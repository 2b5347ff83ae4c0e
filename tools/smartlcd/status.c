// SPDX-License-Identifier: GPL-2.0
/* smartlcd status: rows with fields, kept up to date and turned as pages */

#include <errno.h>
#include <grp.h>
#include <poll.h>
#include <sys/stat.h>

#include "../lib/text.h"
#include "command.h"
#include "marks.h"
#include "pages.h"

#define TICK_SECONDS	5
#define PAGE_MS		(TICK_SECONDS * 1000)
/* The driver rests for three steps before it scrolls a row, and the end should rest too */
#define RESTING_STEPS	6
/* After so many refusals in a row, udev is no longer the likely cause */
#define PATIENT_DENIALS	30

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
			template_fill(template, &rows[y], lcd);
			screen[y] = rows[y].characters;
		}
		if (has_template && excess < text_cells(screen[y]) - lcd->columns)
			excess = text_cells(screen[y]) - lcd->columns;
		owned += !!screen[y];
	}

	/* Whoever has stopped us may be writing already */
	if (caught_signal)
		return excess;
	if (owned == lcd->rows)
		return lcd_write_screen(lcd, screen) ? -1 : excess;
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
static int wait_for_turn(struct lcd *lcd, struct keypad *keypad, int ms)
{
	long long deadline = monotonic_ms() + ms;
	struct key key;

	do {
		key = keypad_read(keypad, ms_until(deadline, ms));
		if (is_stroke(key) && (key.code == KEY_UP || key.code == KEY_DOWN) &&
		    !is_marked(lcd, SHOWS_MENU))
			return key.code == KEY_UP ? -1 : 1;
	} while (key.action != NO_KEY);

	return 0;
}

static void keep_showing(struct lcd *lcd, const struct pages *own)
{
	int first = 0, excess = 0, denials = 0, by = 0;
	long long turned_at = monotonic_ms();
	static struct keypad keypad;

	catch_signals();
	while (!caught_signal) {
		const struct pages *pages;
		int seconds;
		bool turns;

		if (lcd_follow(lcd)) {
			first = 0;
			turned_at = monotonic_ms();
		}
		if (lcd->folder < 0) {
			by = wait_for_turn(lcd, &keypad, ms_until_tick(RETRY_MS / 1000));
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

		seconds = excess < 0 || pages->is_quick ? 1 : TICK_SECONDS;
		if (!caught_signal)
			by = wait_for_turn(lcd, &keypad, ms_until_tick(seconds));
	}

	/* A clock that stands still would look as if all was well */
	lcd_erase_own_rows(lcd);
	obey_signal();
}

/* Nobody sees what a unit prints, but somebody will wonder about its display */
static void show_fault(struct lcd *lcd, int line, const char *fault)
{
	static struct text first, second;
	const wchar_t *rows[] = { first.characters, second.characters, L"", L"" };
	const char *where = line ? format("Status, line %d:", line) : "Status file:";

	for (;; poll(NULL, 0, RETRY_MS)) {
		lcd_follow(lcd);
		text_clear(&first);
		text_clear(&second);
		say(&first, "%s ", where);
		text_add_string(lcd->rows == 1 ? &first : &second, fault);
		if (!lcd_write_screen(lcd, rows))
			return;
	}
}

/* It runs as a user of its own, in the displays' group */
static bool unit_may_read(const char *path)
{
	const struct group *group = getgrnam(LCD_GROUP);
	struct stat file;

	if (stat(path, &file))
		return false;

	return file.st_mode & (group && group->gr_gid == file.st_gid ? 0040 : 0004);
}

static void add_file(struct pages *pages, struct lcd *lcd, const struct request *request)
{
	const char *path = request->file, *fault;
	int line;

	/* The primary display's name, and so its file, is known only once it is there */
	while (!path && request->wait && !*lcd->name && !lcd_follow(lcd))
		poll(NULL, 0, RETRY_MS);
	if (!path)
		path = usual_pages_file(lcd);
	if (!path)
		return;

	fault = pages_add_file(pages, path, &line);
	if (!fault && request->check && !request->file && !unit_may_read(path))
		die("the status screen's unit may not read %s; try: sudo chmod a+r %s", path, path);
	if (!fault)
		return;

	if (line)
		complain("%s, line %d: %s", path, line, fault);
	else
		complain("cannot read %s: %s", path, fault);
	if (request->wait)
		show_fault(lcd, line, fault);
	exit(EXIT_TROUBLE);
}

int verb_status(struct lcd *lcd, const struct request *request)
{
	static struct pages own;

	if (request->file && request->count)
		die("status takes either --file or rows");
	if (request->once + request->wait + request->check > 1)
		die("status takes either --once or --wait or --check");

	for (int i = 0; i < request->count; i++) {
		const char *fault = pages_add_row(&own, request->arguments[i]);

		if (fault)
			die("%s", fault);
	}
	if (!request->count)
		add_file(&own, lcd, request);
	if (request->check)
		return EXIT_SUCCESS;

	if (!request->wait)
		must(lcd, lcd_hold(lcd, "message"));
	if (!request->once)
		keep_showing(lcd, &own);

	must(lcd, draw(lcd, own.count ? &own : default_pages(lcd), 0));
	return finish(lcd);
}
