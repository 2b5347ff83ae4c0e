// SPDX-License-Identifier: GPL-2.0

#include <unistd.h>

#include "input.h"
#include "notice.h"
#include "present.h"
#include "wide-text.h"

struct lines {
	const struct picture *picture;
	struct input input;
	struct text line;
	bool after_cr;
	/* Whether any line has changed the picture, and whether that has yet to be shown */
	bool has_picture, is_due;
};

int show_once(struct lcd *lcd, const struct request *request, const struct picture *picture)
{
	struct notice notice;

	if (request->for_ms) {
		notice_init(lcd, &notice, picture, request->for_ms);
		notice_start(lcd, &notice);
		return notice_finish(lcd, &notice);
	}

	must(lcd, picture->draw(lcd, picture->context));
	return finish(lcd);
}

static void end_line(struct lines *lines)
{
	if (lines->picture->take_line(lines->picture->context, lines->line.characters)) {
		lines->has_picture = true;
		lines->is_due = true;
	}
	text_clear(&lines->line);
}

static void take_character(void *context, wchar_t c)
{
	struct lines *lines = context;

	if (c != '\n' && c != '\r')
		text_take(&lines->line, c);
	else if (c == '\r' || !lines->after_cr)
		end_line(lines);
	lines->after_cr = c == '\r';
}

/* Takes the input that comes within that time. Returns false at its end. */
static bool read_lines(struct lines *lines, int ms)
{
	ssize_t len;

	if (!wait_for_input(ms))
		return true;

	len = input_read(&lines->input, STDIN_FILENO);
	if (len < 0)
		die("cannot read the input: %m");
	if (!len && lines->line.len)
		end_line(lines);

	return len;
}

static int show_as_notices(struct lcd *lcd, struct lines *lines, int ms)
{
	bool has_more = true, is_on = false;
	struct notice notice;

	notice_init(lcd, &notice, lines->picture, ms);
	while (has_more && !caught_signal) {
		has_more = read_lines(lines, is_on ? NOTICE_LOOK_MS : RETRY_MS);
		if (lines->is_due)
			notice_start(lcd, &notice);
		lines->is_due = false;
		is_on = notice_update(lcd, &notice);
	}

	return notice_finish(lcd, &notice);
}

int show_each_line(struct lcd *lcd, const struct request *request, const struct picture *picture)
{
	static struct lines lines = { .input = { .take = take_character, .context = &lines } };
	bool has_more = true;

	lines.picture = picture;
	if (request->for_ms)
		return show_as_notices(lcd, &lines, request->for_ms);

	must(lcd, lcd_hold(lcd, "message"));
	while (has_more) {
		has_more = read_lines(&lines, lines.is_due ? RETRY_MS : FOLLOW_MS);
		if (lcd_follow(lcd))
			lines.is_due = lines.has_picture;
		if (lines.is_due)
			lines.is_due = picture->draw(lcd, picture->context);
	}

	return lines.has_picture ? show_once(lcd, request, picture) : finish(lcd);
}
