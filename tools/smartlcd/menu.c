// SPDX-License-Identifier: GPL-2.0
/* smartlcd key and smartlcd menu */

#include <stdio.h>

#include "../client/keypad.h"
#include "command.h"
#include "wide-text.h"

static int must_wait_for_key(const struct lcd *lcd, int keypad, int ms)
{
	int key = wait_for_key(keypad, ms);

	must(lcd, key);
	return key;
}

int verb_key(struct lcd *lcd, const struct request *request)
{
	static const char *const names[KEY_CNT] = {
		[KEY_UP] = "up", [KEY_DOWN] = "down", [KEY_LEFT] = "left", [KEY_RIGHT] = "right",
		[KEY_SELECT] = "select", [KEY_BACK] = "back",
	};
	int key = must_wait_for_key(lcd, must_open_keypad(lcd), request->timeout_ms);

	if (!key)
		return EXIT_NO_CHOICE;

	if (names[key])
		puts(names[key]);
	else
		printf("%d\n", key);

	return EXIT_SUCCESS;
}

/* Only the chosen item scrolls if it is too long */
static void draw_menu(struct lcd *lcd, const struct request *request, int top, int chosen)
{
	static struct text texts[MAX_ROWS];
	const wchar_t *rows[MAX_ROWS];

	for (int y = 0; y < lcd->rows; y++) {
		struct text *row = &texts[y];

		text_clear(row);
		text_add_string(row, top + y == chosen ? "> " : "  ");
		if (top + y < request->count)
			text_add_string(row, request->arguments[top + y]);
		rows[y] = text_as_row(row);
		if (top + y != chosen)
			row->characters[characters_within(rows[y], lcd->columns)] = '\0';
	}

	must(lcd, lcd_write_screen(lcd, rows));
}

int verb_menu(struct lcd *lcd, const struct request *request)
{
	int count = request->count, chosen = 0, top = 0, keypad;
	bool has_back;

	if (!count)
		die("menu needs the items to choose from");
	keypad = must_open_keypad(lcd);
	has_back = keypad_has(keypad, KEY_BACK) || keypad_has(keypad, KEY_ESC);

	for (;;) {
		int key;

		if (top > chosen)
			top = chosen;
		if (top < chosen - lcd->rows + 1)
			top = chosen - lcd->rows + 1;
		draw_menu(lcd, request, top, chosen);

		key = must_wait_for_key(lcd, keypad, -1);
		if (key == KEY_UP)
			chosen = (chosen + count - 1) % count;
		if (key == KEY_DOWN)
			chosen = (chosen + 1) % count;
		if (key == KEY_BACK || (key == KEY_LEFT && !has_back))
			return EXIT_NO_CHOICE;
		if (key == KEY_SELECT) {
			puts(request->arguments[chosen]);
			return EXIT_SUCCESS;
		}
	}
}
