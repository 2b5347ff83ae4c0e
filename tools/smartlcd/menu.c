// SPDX-License-Identifier: GPL-2.0
/* smartlcd menu: prints the item that is chosen with the keys */

#include <stdio.h>

#include "picture.h"
#include "wide-text.h"

struct menu {
	const struct request *request;
	struct keypad keypad;
	int top, chosen;
	struct text rows[MAX_ROWS];
};

/* Only the chosen item scrolls if it is too long */
static void add_item(struct text *row, const struct menu *menu, int item, int columns)
{
	text_add_string(row, item == menu->chosen ? "> " : "  ");
	if (item < menu->request->count)
		text_add_string(row, menu->request->arguments[item]);
	if (item != menu->chosen)
		row->characters[characters_within(row->characters, columns)] = '\0';
}

static int draw(struct lcd *lcd, void *context)
{
	struct menu *menu = context;
	const char *title = menu->request->title;
	int first_row = title && lcd->rows > 1, places = lcd->rows - first_row;
	const wchar_t *rows[MAX_ROWS];

	if (menu->top > menu->chosen)
		menu->top = menu->chosen;
	if (menu->top < menu->chosen - places + 1)
		menu->top = menu->chosen - places + 1;

	for (int y = 0; y < lcd->rows; y++) {
		struct text *row = &menu->rows[y];

		text_clear(row);
		if (title && !y)
			text_add_string(row, title);
		/* A display with one row has the title in front of the item */
		if (title && !first_row)
			text_take(row, ' ');
		if (y >= first_row)
			add_item(row, menu, menu->top + y - first_row, lcd->columns);
		rows[y] = text_as_row(row);
	}

	return lcd_write_screen(lcd, rows);
}

/* Returns KEY_UP, KEY_DOWN, KEY_SELECT, KEY_BACK, or 0 for what does nothing in a menu */
static int command_of(const struct keypad *keypad, struct key key)
{
	if (key.action == NO_KEY)
		return 0;
	if (key.code == KEY_UP || key.code == KEY_DOWN)
		return is_stroke(key) ? key.code : 0;
	if (key.code == KEY_SELECT && keypad_lacks_way_back(keypad))
		return key.action == TAPPED ? KEY_SELECT : key.action == HELD ? KEY_BACK : 0;
	if (key.action != PRESSED)
		return 0;
	if (key.code == KEY_LEFT && !keypad_has(keypad, KEY_BACK))
		return KEY_BACK;

	return key.code == KEY_SELECT || key.code == KEY_BACK ? key.code : 0;
}

/* Returns whether an item was chosen */
static bool choose(struct lcd *lcd, struct menu *menu)
{
	int count = menu->request->count;

	must(lcd, draw(lcd, menu));
	for (;;) {
		int command = command_of(&menu->keypad, keypad_read(&menu->keypad, RETRY_MS));

		if (command == KEY_SELECT || command == KEY_BACK)
			return command == KEY_SELECT;
		if (command)
			menu->chosen = (menu->chosen + (command == KEY_UP ? count - 1 : 1)) % count;

		must_be_there(lcd);
		if (lcd_follow(lcd) || command)
			must(lcd, draw(lcd, menu));
		keypad_follow(&menu->keypad, lcd);
	}
}

int verb_menu(struct lcd *lcd, const struct request *request)
{
	static struct menu menu;

	if (!request->count)
		die("menu needs the items to choose from");
	menu.request = request;
	must_open_keypad(&menu.keypad, lcd);

	if (!choose(lcd, &menu))
		return EXIT_NO_CHOICE;

	puts(request->arguments[menu.chosen]);
	return EXIT_SUCCESS;
}
