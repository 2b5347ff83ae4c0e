// SPDX-License-Identifier: GPL-2.0
/* smartlcd light: a level, or off while no key is touched */

#include <errno.h>
#include <string.h>
#include <strings.h>

#include "command.h"
#include "marks.h"

/* Nothing tells us when somebody else switches the light, so we look this often */
#define LOOK_MS		250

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

static int go_off_when_idle(struct lcd *lcd, const struct request *request)
{
	long long deadline = deadline_in(request->idle_ms), followed_at = 0;
	int level = lit_level(lcd);
	static struct keypad keypad;
	bool lit = true;

	/* It can do without keys, but not with some that it may not read */
	if (request->wake_only || (keypad_follow(&keypad, lcd) && errno != ENXIO))
		must_open_keypad(&keypad, lcd);
	/* A script can end it with SIGINT, although its shell has that ignored */
	signal(SIGINT, SIG_DFL);
	catch_signals();
	must(lcd, lcd_set_number(lcd, "backlight", level));
	mark(lcd, KEEPS_LIGHT);

	while (!caught_signal) {
		struct key key = keypad_read(&keypad, LOOK_MS);
		bool touched = is_stroke(key);
		int found = lcd_number(lcd, "backlight");
		bool is_on = found > 0, lit_by_others = is_on && !lit;

		if (touched || lit_by_others)
			deadline = deadline_in(request->idle_ms);
		lit = touched || (is_on && monotonic_ms() < deadline) ||
		      is_marked(lcd, WANTS_LIGHT);

		/* A key that went down in the dark stays ours, with its repeats, until it is up */
		if (request->wake_only && !keypad.down_count)
			keypad_grab(&keypad, !lit);

		if (lit && !found) {
			lcd_set_number(lcd, "backlight", level);
		} else if (!lit && is_on) {
			/* Somebody may have chosen another level meanwhile */
			level = found;
			lcd_set_number(lcd, "backlight", 0);
		}

		if (monotonic_ms() - followed_at >= RETRY_MS) {
			followed_at = monotonic_ms();
			lcd_follow(lcd);
			mark(lcd, KEEPS_LIGHT);
			keypad_follow(&keypad, lcd);
		}
	}

	if (!lcd_number(lcd, "backlight"))
		must(lcd, lcd_set_number(lcd, "backlight", level));
	return EXIT_SUCCESS;
}

int verb_light(struct lcd *lcd, const struct request *request)
{
	bool idle = request->idle_ms;

	if (idle == !!request->count)
		die("light takes either a level or --idle");
	if (request->wake_only && !idle)
		die("--wake-only needs --idle");
	if (!lcd_has(lcd, "backlight"))
		die("%s has no light that can be switched", lcd->name);
	if (idle)
		return go_off_when_idle(lcd, request);

	must(lcd, lcd_set_number(lcd, "backlight", parse_level(lcd, request->arguments[0])));
	return EXIT_SUCCESS;
}
