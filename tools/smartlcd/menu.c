// SPDX-License-Identifier: GPL-2.0
/* smartlcd menu: prints the item that is chosen with the keys */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "borrowed-light.h"
#include "command.h"
#include "marks.h"
#include "wide-text.h"

struct menu {
	const struct request *request;
	struct keypad keypad;
	int top, chosen;
	struct text texts[MAX_ROWS];
	const wchar_t *rows[MAX_ROWS];
};

static void cut(struct text *row, int columns)
{
	row->characters[characters_within(row->characters, columns)] = '\0';
}

/* Only the chosen item scrolls if it is too long */
static void add_item(struct text *row, const struct menu *menu, int item, int columns)
{
	text_add_string(row, item == menu->chosen ? "> " : "  ");
	if (item < menu->request->count)
		text_add_string(row, menu->request->arguments[item]);
	if (item != menu->chosen)
		cut(row, columns);
}

static void lay_out(const struct lcd *lcd, struct menu *menu)
{
	const char *title = menu->request->title;
	int first_row = title && lcd->rows > 1, places = lcd->rows - first_row;

	if (menu->top > menu->chosen)
		menu->top = menu->chosen;
	if (menu->top < menu->chosen - places + 1)
		menu->top = menu->chosen - places + 1;

	for (int y = 0; y < lcd->rows; y++) {
		struct text *row = &menu->texts[y];

		text_clear(row);
		if (title && !y)
			text_add_string(row, title);
		/* A display with one row has the title in front of the item */
		if (title && !first_row)
			text_take(row, ' ');
		if (y >= first_row)
			add_item(row, menu, menu->top + y - first_row, lcd->columns);
		menu->rows[y] = text_as_row(row);
	}
}

/* Where there is no popup to be had, the menu is plain text, which others can write over */
static void draw(struct lcd *lcd, struct menu *menu)
{
	lay_out(lcd, menu);
	lcd_open_popup(lcd);
	must(lcd, lcd_write_screen(lcd, menu->rows));
	mark(lcd, SHOWS_MENU);

	if (menu->request->for_ms)
		borrow_light(lcd);
	else
		must(lcd, lcd_write_message(lcd, menu->rows));
}

/* The popup that appears last is on top. The old one stays until then, so nothing flickers. */
static void renew_popup(struct lcd *lcd, const struct menu *menu)
{
	int old = lcd->popup;

	lcd->popup = -1;
	if (lcd_open_popup(lcd) && errno == EBUSY) {
		close(old);
		old = -1;
		lcd_open_popup(lcd);
	}
	must(lcd, lcd_write_screen(lcd, menu->rows));
	if (old >= 0)
		close(old);
}

/*
 * Puts the menu above whatever has covered it, and returns whether anything had. That is so
 * if the screen changes by it. Rows that scroll would change it too, so they are cut meanwhile.
 */
static bool uncover(struct lcd *lcd, struct menu *menu)
{
	char before[LCD_SCREEN_LEN], after[LCD_SCREEN_LEN];

	if (lcd->popup < 0)
		return !lcd_has_own_rows(lcd);

	for (int y = 0; y < lcd->rows; y++)
		cut(&menu->texts[y], lcd->columns);
	must(lcd, lcd_write_screen(lcd, menu->rows));

	must(lcd, lcd_read(lcd, "screen", before, sizeof(before)));
	renew_popup(lcd, menu);
	must(lcd, lcd_read(lcd, "screen", after, sizeof(after)));
	return strcmp(before, after);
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
	int count = menu->request->count, patience_ms = menu->request->for_ms ?: -1;
	long long deadline = deadline_in(patience_ms);

	while (!caught_signal && monotonic_ms() < deadline) {
		struct key key = keypad_read(&menu->keypad, ms_until(deadline, RETRY_MS));
		int command = command_of(&menu->keypad, key);

		if (key.action != NO_KEY)
			deadline = deadline_in(patience_ms);

		/* A key only brings a covered menu back, so that nobody chooses blindly */
		must_be_there(lcd);
		if (command && !uncover(lcd, menu)) {
			if (command == KEY_SELECT || command == KEY_BACK)
				return command == KEY_SELECT;
			menu->chosen = (menu->chosen + (command == KEY_UP ? count - 1 : 1)) % count;
		}

		if (lcd_follow(lcd) || command)
			draw(lcd, menu);
		keypad_follow(&menu->keypad, lcd);
	}

	return false;
}

int verb_menu(struct lcd *lcd, const struct request *request)
{
	static struct menu menu;
	bool has_choice;

	if (!request->count)
		die("menu needs the items to choose from");
	menu.request = request;
	must_open_keypad(&menu.keypad, lcd);

	catch_signals();
	draw(lcd, &menu);
	has_choice = choose(lcd, &menu);

	/* Without --for the last picture stays, although others may have written below it */
	if (!request->for_ms && !caught_signal)
		draw(lcd, &menu);
	return_light();
	lcd_close_popup(lcd);
	obey_signal();

	if (has_choice)
		puts(request->arguments[menu.chosen]);
	return has_choice ? EXIT_SUCCESS : EXIT_NO_CHOICE;
}
