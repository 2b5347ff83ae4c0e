// SPDX-License-Identifier: GPL-2.0
/* Gives a display what the options ask for. One that it refuses ends the program. */

#include <err.h>
#include <stdlib.h>

#include "commands.h"

/* A display that has been probed with other settings than those it had, and is not saved yet */
static struct display *restarted;
static struct settings settings_before;

static void undo_restart(void)
{
	if (!restarted)
		return;

	restarted->settings = settings_before;
	if (driver_restart(restarted))
		driver_await(restarted);
}

void keep_probe_options(void)
{
	restarted = NULL;
}

void demand_free_number(const struct display *display, struct optional number)
{
	const struct display *holder = display_with_number(number.value, display);

	if (number.given && holder)
		errx(EXIT_USAGE, "--number: the display at %s has %d; give that another first",
		     display_place(holder), number.value);
}

static const struct model *known_model(const struct display *display)
{
	const struct model *model = display_model(display);

	if (!model)
		errx(EXIT_FAILURE, "the display at %s has gone, or its model is unknown here",
		     display_place(display));
	return model;
}

void note_findings(struct display *display)
{
	struct settings *settings = &display->settings;

	settings->model = known_model(display);
	if (!settings->size.columns)
		settings->size = display_size(display);
	settings->rom = settings->rom ?: get(display->folder, "rom");
	settings->baud = display_baud(display) ?: settings->baud;
	if (display->tty && !settings->port)
		settings->port = port_lasting_name(display->tty);
	if (settings->gpio)
		settings->device = device_to_save(settings);
	if (display->bus) {
		settings->adapter = display->bus->adapter;
		settings->device = display->bus->device;
		settings->address = display->address;
	}
}

void apply_options(struct display *display, const struct request *request, bool is_new)
{
	const char *baud = settings_text(&request->settings, BAUD);
	struct settings together = request->settings, before = { };

	together.model = known_model(display);
	if (settings_conflict(&together))
		errx(EXIT_USAGE, "%s", settings_conflict(&together));
	if (baud && !is_new && !same(get(display->folder, "host_baud"), baud) &&
	    !put(display->folder, "host_baud", baud))
		errx(EXIT_USAGE, "--baud: the display at %s cannot take %s", display_place(display),
		     baud);

	for (const enum key *key = probe_keys; *key != KEY_COUNT; key++)
		if (settings_text(&request->settings, *key) && driver_refuses(display, *key))
			errx(EXIT_USAGE, "--%s: the display at %s has no keys", key_option(*key),
			     display_place(display));

	for (const enum key *key = attribute_keys; *key != KEY_COUNT; key++)
		if (*key != GOODBYE && settings_text(&request->settings, *key))
			settings_set(&before, *key, get(display->folder, key_name(*key)) ?: "");
	if (request->settings.goodbye && exists(display->folder, "goodbye"))
		before.goodbye = display->settings.goodbye ?: "";
	if (!driver_apply(display, &request->settings)) {
		driver_apply(display, &before);
		exit(EXIT_FAILURE);
	}

	/* Its bytes depend on the charset */
	if (request->settings.charset && display->settings.goodbye)
		driver_set(display, GOODBYE, settings_text(&display->settings, GOODBYE));
	if ((request->settings.goodbye || request->settings.charset) &&
	    goodbye_doubt(&display->settings))
		warnx("%s", goodbye_doubt(&display->settings));
}

void name_what_needs_a_reboot(const struct display *display, const struct request *request)
{
	if (display->maker || can_describe())
		return;

	for (const enum key *key = probe_keys; *key != KEY_COUNT; key++)
		if (*key != KEYPAD && settings_text(&request->settings, *key))
			printf("The driver is from before the update. For --%s, reboot first.\n",
			       key_option(*key));
}

void apply_probe_options(struct display *display, const struct request *request)
{
	enum key given = first_given(&request->settings, probe_keys);
	struct settings wanted;

	if (given == KEY_COUNT)
		return;
	if (display->maker)
		errx(EXIT_USAGE, "--%s: the display at %s is made by %s, and must be told there",
		     key_option(given), display_place(display), display->maker);

	if (display->folder)
		note_findings(display);
	wanted = display->settings;
	for (const enum key *key = probe_keys; *key != KEY_COUNT; key++)
		if (settings_text(&request->settings, *key))
			settings_set(&wanted, *key, settings_text(&request->settings, *key));
	if (!wanted.model || settings_conflict(&wanted))
		errx(EXIT_USAGE, "%s", settings_conflict(&wanted) ?: "the display does not answer");
	demand_free_number(display, request->settings.number);
	if (request->settings.pins.given)
		warn_of_busy_lines(&wanted);

	settings_before = display->settings;
	display->settings = wanted;
	if (!load_driver("smartlcd") || !driver_can_be_told(&request->settings))
		exit(EXIT_FAILURE);
	if (!can_describe() || !needs_new_probe(display, &wanted))
		return;

	restarted = display;
	atexit(undo_restart);
	if (!driver_restart(display))
		exit(EXIT_FAILURE);
}
