// SPDX-License-Identifier: GPL-2.0
/* smartlcd screen: prints what the display shows */

#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "command.h"

/* The driver gives no word of a change, so we look this often */
#define LOOK_MS		100

/* A terminal gets each screen in the place of the last, and anything else after a blank line */
static void make_room(const char *last)
{
	int rows = 0;

	for (; *last; last++)
		rows += *last == '\n';

	if (rows && isatty(STDOUT_FILENO))
		printf("\033[%dA\r\033[J", rows);
	else if (rows)
		putchar('\n');
}

int verb_screen(struct lcd *lcd, const struct request *request)
{
	char last[LCD_SCREEN_LEN], now[LCD_SCREEN_LEN];

	must(lcd, lcd_read(lcd, "screen", last, sizeof(last)));
	fputs(last, stdout);

	while (request->follow) {
		must_flush();
		poll(NULL, 0, LOOK_MS);
		if (lcd_read(lcd, "screen", now, sizeof(now)) < 0) {
			lcd_follow(lcd);
		} else if (strcmp(now, last)) {
			make_room(last);
			fputs(now, stdout);
			memcpy(last, now, sizeof(last));
		}
	}

	return EXIT_SUCCESS;
}
