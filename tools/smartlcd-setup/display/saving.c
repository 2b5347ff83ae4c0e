// SPDX-License-Identifier: GPL-2.0
/* Saves a display, and keeps track of where the next boot will look for it */

#include <unistd.h>

#include "display.h"

void display_note_expected(const struct display *display)
{
	int lock = take_lock("files");

	replace_file(format(RUN_FOLDER "/%s", last_part(display->folder)),
		     format("%llu 0x%02x %d\n", inode_of(display->folder),
			    display->expected.address, display->expected.baud));
	close(lock);
}

void display_read_expected(struct display *display, int bound_at)
{
	unsigned long long inode;
	struct link noted;

	display->expected = (struct link){ bound_at ?: display->address, display_baud(display) };
	if (display->folder &&
	    sscanf(get(RUN_FOLDER, last_part(display->folder)) ?: "", "%llu %x %d", &inode,
		   &noted.address, &noted.baud) == 3 && inode == inode_of(display->folder))
		display->expected = noted;
}

static char *booted_name(const struct display *display)
{
	return format("%s.booted", last_part(display->file));
}

/* Before the first change that the next boot will not see, this notes what it will see */
static void note_as_booted(const struct display *display)
{
	const char *note = "not saved\n";
	struct settings old = { };

	if (!saves_are_lost() || exists(RUN_FOLDER, booted_name(display)))
		return;

	if (!access(display->file, F_OK) && saved_read(display->file, &old))
		note = format("0x%02x %d\n", old.address, old.baud ?: display->expected.baud);
	replace_file(format(RUN_FOLDER "/%s", booted_name(display)), note);
}

bool display_lasting_link(const struct display *display, struct link *link)
{
	const char *note = saves_are_lost() ? get(RUN_FOLDER, booted_name(display)) : NULL;

	if (note)
		return sscanf(note, "%x %d", &link->address, &link->baud) == 2;

	link->address = display->settings.address;
	link->baud = display->settings.baud ?: display->expected.baud;
	return true;
}

enum outcome display_save(struct display *display, const struct settings *settings)
{
	/* A set-up and udev may both have a line to change */
	int lock = take_lock("files");
	enum outcome outcome;

	note_as_booted(display);
	outcome = saved_write(display->file, settings);
	close(lock);
	if (outcome == FAILED || !display->folder)
		return outcome;

	display->expected.address = settings->address ?: display->expected.address;
	display->expected.baud = settings->baud ?: display->expected.baud;
	display_note_expected(display);
	return outcome;
}
