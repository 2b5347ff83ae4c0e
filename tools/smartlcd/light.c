// SPDX-License-Identifier: GPL-2.0
/* smartlcd light: a level, or off while no key is touched */

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "../client/keypad.h"
#include "command.h"

static sig_atomic_t stopping;

/* The level that the light has, or the highest if it is off */
static int lit_level(const struct lcd *lcd)
{
	int level = lcd_number(lcd, "backlight");

	return level > 0 ? level : lcd_number(lcd, "max_backlight");
}

static int parse_level(const struct lcd *lcd, const char *text)
{
	int max = lcd_number(lcd, "max_backlight");
	double figure;
	const char *rest = parse_figure(text, &figure);

	if (!strcasecmp(text, "on"))
		return lit_level(lcd);
	if (!strcasecmp(text, "off"))
		return 0;
	/* Only 0% is dark, even where the light has few levels */
	if (rest && !strcmp(rest, "%") && figure <= 100)
		return (int)(figure * max / 100 + 0.5) ?: figure > 0;
	if (rest && !*rest && figure <= max && figure == (int)figure)
		return figure;

	die("\"%s\" is no level; %s takes 0 to %d, on, off or a percentage", text, lcd->name, max);
}

static void stop(int signal)
{
	stopping = true;
}

/* Returns the new keypad after a replug, or -1 */
static int reopen_keypad(struct lcd *lcd, int keypad)
{
	close(keypad);
	poll(NULL, 0, RETRY_MS);
	lcd_follow(lcd);

	return keypad_open(lcd);
}

static int go_off_when_idle(struct lcd *lcd, int ms)
{
	int keypad = must_open_keypad(lcd), level = lit_level(lcd);
	bool lit = true;

	signal(SIGHUP, stop);
	signal(SIGINT, stop);
	signal(SIGTERM, stop);
	must(lcd, lcd_set_number(lcd, "backlight", level));

	while (!stopping) {
		int key = wait_for_key(keypad, lit ? ms : FOLLOW_MS);

		if (key < 0)
			keypad = reopen_keypad(lcd, keypad);
		if (stopping || lit == !!key)
			continue;

		/* Somebody may have chosen another level meanwhile */
		if (lit && lcd_number(lcd, "backlight") > 0)
			level = lit_level(lcd);
		lit = !lit;
		lcd_set_number(lcd, "backlight", lit ? level : 0);
	}

	if (!lit)
		must(lcd, lcd_set_number(lcd, "backlight", level));
	return EXIT_SUCCESS;
}

int verb_light(struct lcd *lcd, const struct request *request)
{
	bool idle = request->idle_ms >= 0;

	if (idle == !!request->count)
		die("light takes either a level or --idle");
	if (!request->idle_ms)
		die("--idle takes more than 0 seconds");
	if (!lcd_has(lcd, "backlight"))
		die("%s has no light that can be switched", lcd->name);
	if (idle)
		return go_off_when_idle(lcd, request->idle_ms);

	must(lcd, lcd_set_number(lcd, "backlight", parse_level(lcd, request->arguments[0])));
	return EXIT_SUCCESS;
}
