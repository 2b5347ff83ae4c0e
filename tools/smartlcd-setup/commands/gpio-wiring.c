// SPDX-License-Identifier: GPL-2.0
/* Settles with the user which GPIOs a new display is wired to. No test could find that out. */

#include <err.h>
#include <stdlib.h>

#include "commands.h"

#define MOST_CHIPS	64

/* The wirings of the best-known guides for a Raspberry Pi, the commonest first */
static const struct {
	const char *pins, *source;
} known_sets[] = {
	{ "rs=7,e=8,d4=25,d5=24,d6=23,d7=18", "Raspberry Pi Spy, LCDproc" },
	{ "rs=25,e=24,d4=23,d5=17,d6=18,d7=22", "PiMyLifeUp" },
	{ "rs=27,e=22,d4=25,d5=24,d6=23,d7=18", "Adafruit's Python_CharLCD, SunFounder" },
	{ "rs=26,e=19,d4=13,d5=6,d6=5,d7=11", "many scripts for RPLCD" },
	{ "rs=22,e=17,d4=25,d5=24,d6=23,d7=18", "Adafruit's \"Drive a 16x2 LCD\"" },
	{ "rs=26,e=19,d4=25,d5=24,d6=22,d7=27", "Adafruit's CircuitPython guide" },
	{ "rs=22,e=23,d4=9,d5=25,d6=11,d7=8,rw=24", "RPLCD's manual" },
	{ "rs=20,e=21,d4=6,d5=13,d6=19,d7=26", "the overlay hd44780-lcd" },
};

static bool is_offered(const struct gpio_chip *chip, const struct settings *wanted)
{
	const struct settings has = { .gpio = chip->label, .device = chip->device };

	return !wanted->gpio || may_be_same_chip(wanted, &has);
}

static const struct gpio_chip *choose_chip(const struct request *request)
{
	const struct gpio_chip *all = gpio_list(), *offered[MOST_CHIPS];
	const char *choices[MOST_CHIPS + 1] = { }, *list = "";
	const char *label = request->settings.gpio;
	int count = 0, picked;

	if (!all)
		errx(EXIT_FAILURE, "this machine has no GPIO chip");

	for (const struct gpio_chip *chip = all; chip && count < MOST_CHIPS; chip = chip->next) {
		const char *line = format("%s (%s, device=%s)", chip->label, last_part(chip->node),
					  chip->device);

		if (!label && chip->pi_header)
			return chip;

		list = format("%s\n  %s", list, line);
		if (is_offered(chip, &request->settings)) {
			choices[count] = line;
			offered[count++] = chip;
		}
	}

	if (count == 1 && (label || !request->yes))
		return *offered;
	if (!count || request->yes)
		errx(EXIT_USAGE,
		     "--gpio must give the label of a GPIO chip, or its gpiochipN if several have that label; there are:%s",
		     list);

	picked = pick("Which GPIO chip is it wired to?", choices, 0);
	if (picked < 0)
		errx(EXIT_FAILURE, "then no pin was driven");
	return offered[picked];
}

static void ask_for_pins(struct settings *settings)
{
	const char *choices[ARRAY_SIZE(known_sets) + 1] = { }, *said, *fault;
	int picked;

	for (size_t i = 0; i < ARRAY_SIZE(known_sets); i++) {
		settings_set(settings, PINS, known_sets[i].pins);
		choices[i] = format("%s (%s)\n      on a Pi's header: %s", known_sets[i].pins,
				    known_sets[i].source, pi_header_pins(&settings->pins));
	}

	puts("Compare each wire. The first row of a set has GPIO numbers, the second header pins.");
	picked = pick("How is it wired?", choices, 0);
	if (picked >= 0) {
		settings_set(settings, PINS, known_sets[picked].pins);
		return;
	}

	do {
		said = ask_for_text("Give the GPIOs, as in rs=7,e=8,d4=25,d5=24,d6=23,d7=18.",
				    "stop");
		if (same_word(said, "stop"))
			errx(EXIT_FAILURE, "then no pin was driven");

		fault = settings_set(settings, PINS, said);
		if (fault)
			printf("No: it %s.\n", fault);
	} while (fault);
}

void warn_of_busy_lines(const struct settings *settings)
{
	const struct gpio_chip *chip = settings->gpio ? gpio_saved_in(settings) : NULL;

	for (enum pin pin = 0; chip && chip->pi_header && pin < PIN_COUNT; pin++) {
		int line = settings->pins.line[pin];
		const char *user = line == NOT_WIRED ? NULL : pi_line_user(chip, line);

		if (user)
			printf("Warning: GPIO %d (%s) belongs to %s, which is switched on.\n"
			       "Switch that off in config.txt, or move the wire.\n",
			       line, pin_names[pin], user);
	}
}

struct display *choose_gpios(const struct request *request)
{
	const struct gpio_chip *chip = choose_chip(request);
	struct display *display = allocate(sizeof(*display));
	struct settings *settings = &display->settings;
	const char *objection;

	*settings = request->settings;
	settings->gpio = chip->label;
	settings->device = chip->device;
	if (!settings->pins.given && request->yes)
		errx(EXIT_USAGE, "pins are never guessed, so give --pins");
	if (!settings->pins.given)
		ask_for_pins(settings);
	objection = gpio_objection(chip, &settings->pins);
	if (objection)
		errx(EXIT_FAILURE, "no pin was driven, since %s", objection);
	warn_of_busy_lines(settings);
	if (request->yes)
		return display;

	printf("These lines of %s will become outputs: %s\n", chip->label,
	       settings_text(settings, PINS));
	if (chip->pi_header)
		printf("On the header they are the pins: %s\n", pi_header_pins(&settings->pins));
	if (settings->pins.line[PIN_RW] == NOT_WIRED)
		puts("R/W, the LCD's pin 5, must be on ground, or the LCD can put 5 V on them.");
	if (!ask(false, "Is the display, and nothing else, wired to them?"))
		errx(EXIT_FAILURE, "then no pin was driven");

	return display;
}
