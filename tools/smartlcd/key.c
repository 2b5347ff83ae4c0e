// SPDX-License-Identifier: GPL-2.0
/* smartlcd key: the name of the next key, or of each */

#include <stdio.h>

#include "command.h"

static void print_key(struct key key)
{
	const char *how = key.action == HELD ? " held" : "";

	if (key_name(key.code))
		printf("%s%s\n", key_name(key.code), how);
	else
		printf("%d%s\n", key.code, how);
	must_flush();
}

static bool is_wanted(struct key key, bool follow)
{
	return key.action == PRESSED || key.action == (follow ? HELD : REPEATED);
}

int verb_key(struct lcd *lcd, const struct request *request)
{
	long long deadline = deadline_in(request->timeout_ms);
	static struct keypad keypad;

	must_open_keypad(&keypad, lcd);
	for (;;) {
		struct key key = keypad_read(&keypad, ms_until(deadline, RETRY_MS));

		if (is_wanted(key, request->follow)) {
			print_key(key);
			if (!request->follow)
				return EXIT_SUCCESS;
			deadline = deadline_in(request->timeout_ms);
		}
		if (monotonic_ms() >= deadline)
			return EXIT_NO_CHOICE;

		if (request->follow)
			lcd_follow(lcd);
		else
			must_be_there(lcd);
		keypad_follow(&keypad, lcd);
	}
}
