// SPDX-License-Identifier: GPL-2.0
/* smartlcd beep: a tone, or the bell */

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/text.h"
#include "command.h"

#define DEFAULT_MS	200
#define MAX_MS		60000
#define LOWEST_HZ	20
#define HIGHEST_HZ	20000

static int parse_number(const char *text, int least, int most, const char *unit)
{
	if (decimal(text) < least || decimal(text) > most)
		die("beep takes %d to %d %s, not \"%s\"", least, most, unit, text);

	return decimal(text);
}

static bool plays_tones(int beeper)
{
	unsigned long sounds = 0;

	ioctl(beeper, EVIOCGBIT(EV_SND, sizeof(sounds)), &sounds);
	return sounds >> SND_TONE & 1;
}

static int sound(int beeper, int code, int value)
{
	struct input_event event = { .type = EV_SND, .code = code, .value = value };

	return write(beeper, &event, sizeof(event));
}

/* If we are killed, the driver ends the tone */
int verb_beep(struct lcd *lcd, const struct request *request)
{
	int hz = 0, ms = DEFAULT_MS, beeper, code;
	char node[LCD_NODE_LEN];

	if (request->count > 0)
		hz = parse_number(request->arguments[0], LOWEST_HZ, HIGHEST_HZ, "Hz");
	if (request->count > 1)
		ms = parse_number(request->arguments[1], 1, MAX_MS, "ms");
	if (lcd_find_input(lcd, "beeper", node))
		die("%s has no beeper", lcd->name);

	beeper = open(node, O_WRONLY | O_CLOEXEC);
	must(lcd, beeper);
	code = hz && plays_tones(beeper) ? SND_TONE : SND_BELL;
	must(lcd, sound(beeper, code, code == SND_TONE ? hz : 1));
	poll(NULL, 0, ms);
	must(lcd, sound(beeper, code, 0));

	return EXIT_SUCCESS;
}
