// SPDX-License-Identifier: GPL-2.0
/* smartlcd big: digits that are as high as the display */

#include <poll.h>
#include <time.h>

#include "../client/shapes.h"
#include "present.h"
#include "wide-text.h"

/* A colon, a point or a blank parts its neighbours by itself */
static bool gap_follows(const wchar_t *p)
{
	return big_width(p[0]) > 1 && big_width(p[1]) > 1;
}

static int width_of(const wchar_t *text)
{
	int width = 0;

	for (; *text; text++)
		width += big_width(*text) + gap_follows(text);

	return width;
}

static void put_row(wchar_t *row, const wchar_t *text, int y, int rows)
{
	for (; *text; text++) {
		for (int x = 0; x < big_width(*text); x++)
			*row++ = big_cell(*text, x, y, rows);
		if (gap_follows(text))
			*row++ = ' ';
	}
	*row = '\0';
}

/* Where big digits do not fit, the text is shown as it is */
static int draw(struct lcd *lcd, void *context)
{
	const wchar_t *text = context;
	static wchar_t screen[MAX_ROWS][TEXT_MAX + MAX_COLUMNS + 1];
	const wchar_t *rows[] = { screen[0], screen[1], screen[2], screen[3] };
	bool fits = lcd->rows > 1 && width_of(text) <= lcd->columns;
	int spare = lcd->columns - (fits ? width_of(text) : text_cells(text));
	int margin = spare > 0 ? spare / 2 : 0;

	for (int y = 0; y < lcd->rows; y++) {
		wmemset(screen[y], ' ', margin);
		if (fits)
			put_row(screen[y] + margin, text, y, lcd->rows);
		else
			wcscpy(screen[y] + margin, y == (lcd->rows - 1) / 2 ? text : L"");
	}

	return lcd_write_screen(lcd, rows);
}

static int draw_time(struct lcd *lcd, void *context)
{
	struct timespec now;
	wchar_t text[8];

	clock_gettime(CLOCK_REALTIME, &now);
	wcsftime(text, COUNT(text), L"%H:%M", localtime(&now.tv_sec));
	return draw(lcd, text);
}

static void run_clock(struct lcd *lcd)
{
	must(lcd, lcd_hold(lcd, "message"));
	catch_signals();
	while (!caught_signal) {
		lcd_follow(lcd);
		draw_time(lcd, NULL);
		poll(NULL, 0, ms_until_tick(FOLLOW_MS / 1000));
	}

	lcd_erase_own_rows(lcd);
	obey_signal();
}

int verb_big(struct lcd *lcd, const struct request *request)
{
	static struct text text;
	const struct picture picture = { request->count ? draw : draw_time, NULL, text.characters };

	if (!request->count && !request->for_ms)
		run_clock(lcd);

	for (int i = 0; i < request->count; i++)
		for (const char *p = request->arguments[i]; *p; p++)
			if (!big_width(*p))
				die("big shows only digits, blanks, : . and -, not \"%s\"",
				    request->arguments[i]);

	text_add_arguments(&text, request->arguments, request->count);
	return show_once(lcd, request, &picture);
}
