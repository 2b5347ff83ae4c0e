// SPDX-License-Identifier: GPL-2.0
/* --restore, which brings up what is saved; and --event, by which udev tells of each change */

#include <err.h>
#include <stdlib.h>
#include <syslog.h>

#include "commands.h"

static bool is_saved(const struct display *display)
{
	return display->file && !display->maker;
}

/* Whether it could have its own number now, which was taken when it came up */
static bool can_get_its_number(const struct display *display)
{
	struct optional number = display->settings.number;

	return number.given && !exists(CLASS, format("smartlcd%d", number.value));
}

/* Its file has only a label. From now on, not even a chip that is alone is surely the right one. */
static void distrust_shared_label(struct display *display)
{
	const struct settings unknown = { .device = UNKNOWN_CHIP };

	if (!is_saved(display) || !display->settings.gpio || display->settings.device ||
	    gpio_count_labelled(display->settings.gpio) < 2)
		return;

	warnx("%s: %s", display->file, gpio_trouble(&display->settings));
	display_save(display, &unknown);
	if (display->device)
		driver_unbind(display);
	display_locate(display);
}

/* Version 0.4.0 saved only the label. This adds which chip the display is working on. */
static void note_its_chip(struct display *display)
{
	const struct settings found = { .device = device_to_save(&display->settings) };

	if (is_saved(display) && display->folder && !display->settings.device && found.device)
		display_save(display, &found);
}

static struct display *list_after_changes(bool of_gpios, bool *damaged)
{
	struct display *all = tidy_up(of_gpios, damaged);

	for (struct display *display = all; display && of_gpios; display = display->next)
		distrust_shared_label(display);

	return all;
}

static bool restore_now(struct display *display)
{
	bool again = !display->folder ||
		     (can_describe() && (needs_new_probe(display, &display->settings) ||
					 can_get_its_number(display)));

	if (display->settings.doubt)
		warnx("%s", display->settings.doubt);
	if (display->trouble) {
		warnx("%s: %s", display->file, display->trouble);
		return false;
	}
	if (again && !driver_restart(display))
		return false;
	if (!driver_await(display)) {
		warnx("%s: no display answers at %s", display->file, display_place(display));
		return false;
	}

	note_its_chip(display);
	/* The file may have been edited since the probe */
	return driver_apply(display, &display->settings) && (!can_describe() || describe(display));
}

/* Those that have a number come first, or one of the others could take it */
static bool restore_all(struct display *all, const struct request *request)
{
	bool good = true;

	for (int numbered = true; numbered >= false; numbered--)
		for (struct display *display = all; display; display = display->next)
			if (is_saved(display) && display_fits(display, request) &&
			    display->settings.number.given == numbered)
				good &= restore_now(display);

	return good;
}

static bool waits_for(const struct display *display, const char *path)
{
	return is_saved(display) && !display->trouble && same(display_host(display), path);
}

/* A display has an event of its own once it answers, so this waits for none */
static bool host_has_appeared(struct display *all, const char *path)
{
	bool good = true, any_without_number = false;
	struct display *display;

	for (display = all; display; display = display->next)
		any_without_number |= waits_for(display, path) && !display->settings.number.given;

	/* As above, and also those on buses that udev has not come to yet */
	for (display = all; display; display = display->next)
		if (display->settings.number.given && is_saved(display) && !display->trouble &&
		    (any_without_number || waits_for(display, path)))
			good &= driver_bind(display);

	for (display = all; display; display = display->next)
		if (!display->settings.number.given && waits_for(display, path))
			good &= driver_bind(display);

	return good;
}

/* Gives a display that has just appeared those of its settings that the probe lacked */
static bool catch_up(struct display *display)
{
	/* It was bound by hand, or by a driver from before an update */
	if (!can_describe() || !is_described(display))
		return driver_apply(display, &display->settings);
	if (!description_is_outdated(display))
		return true;
	if (needs_new_probe(display, &display->settings))
		return driver_restart(display);

	return describe(display) && driver_apply(display, &display->settings);
}

static bool display_has_appeared(struct display *display)
{
	bool good = !is_saved(display) || catch_up(display);

	if (display->settings.doubt)
		warnx("%s", display->settings.doubt);
	/* After a restart it has another event */
	if (!display->folder)
		return good;

	display_note_expected(display);
	prepare_dev_lcd(display);
	return keys_refresh() && good;
}

static struct display *display_at(struct display *all, const char *path)
{
	while (all && !(all->folder && same(resolve(all->folder, "."), path)))
		all = all->next;

	return all;
}

static bool has_appeared(struct display *all, const char *path)
{
	struct display *display = display_at(all, path);

	return display ? display_has_appeared(display) : host_has_appeared(all, path);
}

int command_restore(const struct request *request)
{
	char *path = request->only ? resolve(request->only, ".") : NULL;
	struct display *all;
	bool damaged, good;

	if (request->only && !path)
		errx(EXIT_USAGE, "--restore: there is no device %s", request->only);

	all = list_after_changes(true, &damaged);
	good = path ? has_appeared(all, path) : restore_all(all, request);
	good &= keys_refresh();
	damaged |= keys_are_damaged();
	return good && !damaged ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* The next boot must look for the display at the address or the rate that it has now */
static bool follow(struct display *display, const char *stored)
{
	struct settings changed = { };

	if (!display || !is_saved(display))
		return true;

	if (same(stored, "address") && display->bus)
		changed.address = display->address;
	else if (same(stored, "baud") && display->tty)
		changed.baud = display_baud(display);

	if (display_save(display, &changed) != FAILED && !saves_are_lost())
		return true;

	/* Nobody sees what a program of udev's prints */
	syslog(LOG_ERR, "the next boot will not know the new %s; run smartlcd-setup --check",
	       stored);
	return false;
}

int command_event(const struct request *request)
{
	const char *action = getenv("ACTION"), *path = getenv("DEVPATH");
	struct display *all;
	bool damaged;

	if (!action || !path)
		errx(EXIT_USAGE, "--event is for udev, which sets ACTION and DEVPATH");

	path = format("/sys%s", path);
	if (matches(last_part(path), "event*"))
		return keys_refresh() ? EXIT_SUCCESS : EXIT_FAILURE;

	all = list_after_changes(matches(last_part(path), "gpiochip*"), &damaged);
	if (same(action, "remove"))
		return EXIT_SUCCESS;
	if (same(action, "add"))
		return has_appeared(all, path) && !damaged ? EXIT_SUCCESS : EXIT_FAILURE;

	return follow(display_at(all, path), getenv("STORED")) ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_upgrade(const struct request *request)
{
	bool damaged;

	for (struct display *all = list_after_changes(true, &damaged); all; all = all->next) {
		note_its_chip(all);
		/* Version 0.4.0 left no note of the descriptions that it made */
		if (is_saved(all) && all->device && is_described(all) &&
		    !described_file(description_name(all)))
			claim_description(all);
	}

	return keys_refresh() ? EXIT_SUCCESS : EXIT_FAILURE;
}
