// SPDX-License-Identifier: GPL-2.0
/* Errors, waiting and figures, for all verbs */

#include <ctype.h>
#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../client/keypad.h"
#include "command.h"

#define JOIN_GROUP	"join the group " LCD_GROUP " and log in again, or use sudo"

void complain(const char *text, ...)
{
	char line[400];
	va_list values;

	va_start(values, text);
	vsnprintf(line, sizeof(line), text, values);
	va_end(values);

	/* It may quote the user's input, which the terminal must not obey */
	for (char *p = line; *p; p++)
		if (iscntrl((unsigned char)*p))
			*p = '?';
	fprintf(stderr, "smartlcd: %s\n", line);
}

void must(const struct lcd *lcd, int result)
{
	if (result >= 0)
		return;

	if (errno == EACCES)
		die("you may not use %s: " JOIN_GROUP, lcd->name);
	if (errno == ENODEV || errno == ENOENT)
		die("%s has gone", lcd->name);
	if (errno == EIO || errno == ETIMEDOUT)
		die("%s does not answer; try: sudo smartlcd-setup --check", lcd->name);
	die("%s: %s", lcd->name, strerror(errno));
}

int finish(struct lcd *lcd)
{
	if (lcd->was_cut)
		complain("a row holds only %d bytes, so the end of the text is left out",
			 ROW_BYTES);
	must(lcd, lcd_set(lcd, "sync", "1"));

	return EXIT_SUCCESS;
}

int must_open_keypad(const struct lcd *lcd)
{
	int keypad;

	if (lcd_is(lcd, "keypad", "0"))
		die("the keys of %s are switched off; write 1 to " LCD_CLASS "/%s/keypad",
		    lcd->name, lcd->name);

	keypad = keypad_open(lcd);
	if (keypad < 0 && errno == ENXIO)
		die(lcd_has(lcd, "keypad") ? "the keys of %s need the module evdev" :
					     "%s has no keys", lcd->name);
	must(lcd, keypad);

	return keypad;
}

long long monotonic_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int wait_for_key(int keypad, int ms)
{
	struct pollfd events = { .fd = keypad, .events = POLLIN };
	long long deadline = monotonic_ms() + ms;
	int key;

	while (!(key = keypad_read(keypad))) {
		long long left = deadline - monotonic_ms();

		if (ms >= 0 && left <= 0)
			break;
		/* A signal ends the wait too */
		if (poll(&events, 1, ms < 0 ? -1 : left) < 0)
			break;
	}

	return key;
}

bool wait_for_input(int ms)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	return poll(&input, 1, ms) > 0;
}

void sleep_until_tick(int seconds)
{
	struct timespec now;

	/* A length of time, since the clock may be set back meanwhile */
	clock_gettime(CLOCK_REALTIME, &now);
	poll(NULL, 0, (seconds - now.tv_sec % seconds) * 1000 - now.tv_nsec / 1000000);
}

const char *parse_figure(const char *text, double *figure)
{
	bool has_digits = isdigit((unsigned char)*text);
	double place = 1;

	for (*figure = 0; isdigit((unsigned char)*text); text++)
		*figure = 10 * *figure + (*text - '0');

	if ((*text == '.' || *text == ',') && isdigit((unsigned char)text[1])) {
		has_digits = true;
		for (text++; isdigit((unsigned char)*text); text++)
			*figure += (*text - '0') * (place /= 10);
	}

	return has_digits ? text : NULL;
}
