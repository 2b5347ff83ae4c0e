// SPDX-License-Identifier: GPL-2.0
/* Brings up what is saved. udev calls this for each bus, port and display that appears. */

#include <err.h>
#include <stdlib.h>

#include "commands.h"

static bool restore_now(struct display *display)
{
	if (display->trouble) {
		warnx("%s: %s", display->file, display->trouble);
		return false;
	}
	if (!driver_bind(display))
		return false;
	if (driver_await(display))
		return driver_apply(display, &display->settings);

	warnx("%s: no display answers at %s", display->file, display_place(display));
	return false;
}

/* A display has an event of its own once it answers, so this waits for nothing */
static bool restore_at_event(struct display *display, const char *path)
{
	if (display->folder && same(resolve(display->folder, "."), path))
		return driver_apply(display, &display->settings);
	if (display->trouble)
		return true;

	return !same(display->bus ? display->bus->path : port_device(display->tty), path) ||
	       driver_bind(display);
}

int command_restore(const struct request *request)
{
	char *path = request->only ? resolve(request->only, ".") : NULL;
	bool failed;

	if (request->only && !path)
		errx(EXIT_USAGE, "--restore: there is no device %s", request->only);

	for (struct display *display = display_list(&failed); display; display = display->next)
		if (display->file && !display->maker && display_fits(display, request))
			failed |= !(path ? restore_at_event(display, path) : restore_now(display));

	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
