// SPDX-License-Identifier: GPL-2.0
/* smartlcd log: the input, as a small terminal would show it */

#include <unistd.h>

#include "command.h"
#include "input.h"
#include "terminal.h"

/* No eye follows a faster screen */
#define FRAME_MS	40

static int draw(struct lcd *lcd, const struct terminal *terminal)
{
	wchar_t screen[MAX_ROWS][TERMINAL_ROW_LEN];
	const wchar_t *rows[] = { screen[0], screen[1], screen[2], screen[3] };

	terminal_draw(terminal, screen, lcd->columns, lcd->rows);
	return lcd_write_screen(lcd, rows);
}

/* It reads on while the display is away, so that the program that writes is not held up */
int verb_log(struct lcd *lcd, const struct request *request)
{
	static struct terminal terminal;
	struct input input = { .take = terminal_take, .context = &terminal };
	bool is_shown = true;
	long long due = 0;
	ssize_t len = 1;

	must(lcd, lcd_hold(lcd, "message"));
	while (len) {
		long long left = is_shown ? FOLLOW_MS : due - monotonic_ms();

		if (left > 0 && wait_for_input(left)) {
			input.lines_wanted = lcd->rows;
			len = input_read(&input, STDIN_FILENO);
			if (len < 0)
				die("cannot read the input: %m");
			is_shown = false;
		} else if (lcd_follow(lcd) || !is_shown) {
			is_shown = !draw(lcd, &terminal);
			due = monotonic_ms() + (is_shown ? FRAME_MS : RETRY_MS);
		}
	}

	lcd_follow(lcd);
	must(lcd, draw(lcd, &terminal));
	return finish(lcd);
}
