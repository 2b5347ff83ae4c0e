// SPDX-License-Identifier: GPL-2.0

#include <unistd.h>

#include "input.h"
#include "picture.h"
#include "wide-text.h"

struct lines {
	const struct picture *picture;
	struct text line;
	bool after_cr;
	/* Whether any line has changed the picture, and whether that has yet to be shown */
	bool has_picture, is_due;
};

int show_once(struct lcd *lcd, const struct request *request, const struct picture *picture)
{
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

int show_each_line(struct lcd *lcd, const struct request *request, const struct picture *picture)
{
	static struct lines lines;
	struct input input = { .take = take_character, .context = &lines };
	ssize_t len = 1;

	lines.picture = picture;
	must(lcd, lcd_hold(lcd, "message"));
	while (len) {
		if (wait_for_input(lines.is_due ? RETRY_MS : FOLLOW_MS))
			len = input_read(&input, STDIN_FILENO);
		if (len < 0)
			die("cannot read the input: %m");
		if (!len && lines.line.len)
			end_line(&lines);

		if (lcd_follow(lcd))
			lines.is_due = lines.has_picture;
		if (lines.is_due)
			lines.is_due = picture->draw(lcd, picture->context);
	}

	return lines.has_picture ? show_once(lcd, request, picture) : finish(lcd);
}
