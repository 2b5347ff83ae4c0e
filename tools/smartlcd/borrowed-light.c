// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "borrowed-light.h"
#include "marks.h"

static struct lcd *lender;
static bool was_dark;

static void light_up(struct lcd *lcd)
{
	static bool returns_at_exit;
	bool is_dark;

	if (!returns_at_exit)
		returns_at_exit = !atexit(return_light);

	take_turn(lcd);
	is_dark = !lcd_number(lcd, "backlight") && !is_marked(lcd, KEEPS_LIGHT);
	was_dark = is_dark || is_marked(lcd, OWES_DARK);
	if (was_dark)
		mark(lcd, OWES_DARK);
	if (is_dark)
		lcd_set_number(lcd, "backlight", lcd_number(lcd, "max_backlight"));
	end_turn(lcd);
}

void borrow_light(struct lcd *lcd)
{
	if (!lender)
		light_up(lcd);
	lender = lcd;

	mark(lcd, WANTS_LIGHT);
	if (was_dark)
		mark(lcd, OWES_DARK);
}

void return_light(void)
{
	struct lcd *lcd = lender;

	if (!lcd)
		return;

	take_turn(lcd);
	unmark(lcd, WANTS_LIGHT);
	unmark(lcd, OWES_DARK);
	/* A level that somebody has chosen meanwhile stays */
	if (was_dark && !is_marked(lcd, OWES_DARK) &&
	    lcd_number(lcd, "backlight") == lcd_number(lcd, "max_backlight"))
		lcd_set_number(lcd, "backlight", 0);
	end_turn(lcd);
	lender = NULL;
}
