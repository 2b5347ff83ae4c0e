// SPDX-License-Identifier: GPL-2.0
/* Undoes the set-up of one display */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"

static int remove_display(struct display *display)
{
	int number = display_lasting_number(display);

	/* These would go on to whichever display has that number next */
	if (!display->maker && status_screen_is_on(number))
		tell_status_screen("disable", number);
	if (!display->maker && keys_forget(number))
		keys_refresh();

	/* The file goes first, or udev could bring the display straight back */
	if (display->file) {
		if (unlink(display->file))
			err(EXIT_FAILURE, "cannot delete %s", display->file);
		printf("Deleted %s.\n", display->file);
		rmdir(SAVED_FOLDER);
		warn_of_overlay_root();
	}

	if (display->maker) {
		printf("The display stays, since it is made by %s.\n", display->maker);
		return EXIT_SUCCESS;
	}

	/* Blank, so that the glass does not go on showing what is no longer true */
	if (display->folder && same(get(display->folder, "state"), "online"))
		driver_show(display, "\n");
	if (!driver_unbind(display))
		return EXIT_FAILURE;

	printf("Removed the display at %s.\n", display_place(display));
	return EXIT_SUCCESS;
}

void offer_to_remove_missing(const struct request *request)
{
	bool damaged;

	for (struct display *display = display_list(&damaged); display; display = display->next) {
		if (!display->file ||
		    (display->folder && same(driver_ask_state(display), "online")))
			continue;

		printf("The %s at %s is saved in %s, but is missing.\n",
		       display->settings.model->name, display_place(display), display->file);
		if (request->yes)
			puts("If it is gone for good, sudo smartlcd-setup --remove forgets it.");
		else if (ask(false, "Does the new one replace it, so that it can be removed?"))
			remove_display(display);
	}
}

static bool is_ours(const struct request *request, const struct display *display)
{
	return display_fits(display, request) && (display->file || !display->maker);
}

int command_remove(const struct request *request)
{
	struct display *all, *display;
	const char *places = "";
	bool damaged;
	int count = 0;

	all = display_list(&damaged);
	for (display = all; display; display = display->next) {
		if (is_ours(request, display)) {
			places = format("%s\n  %s", places, display_place(display));
			count++;
		} else if (display_fits(display, request)) {
			warnx("the display at %s is made by %s, so it must be removed there",
			      display_place(display), display->maker);
		}
	}

	if (!count)
		errx(EXIT_FAILURE, "no such display is set up");
	/* The damaged file may be the one that is meant */
	if (request->yes && (count > 1 || (damaged && !request_has_place(request))))
		errx(EXIT_USAGE, "name the display with --bus, --address, --port or --pins:%s",
		     places);

	for (display = all; display; display = display->next)
		if (is_ours(request, display) &&
		    (request->yes ||
		     ask(count == 1, format("Remove the display at %s?", display_place(display)))))
			return remove_display(display);

	errx(EXIT_FAILURE, "nothing was removed");
}

/* The group is about to go, and another may be given its number */
int command_uninstall(const struct request *request)
{
	keys_take_back();
	return EXIT_SUCCESS;
}
