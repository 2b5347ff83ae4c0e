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

enum outcome display_save(struct display *display, const struct settings *settings)
{
	/* A set-up and udev may both have a line to change */
	int lock = take_lock("files");
	enum outcome outcome = saved_write(display->file, settings);

	close(lock);
	if (outcome == FAILED || !display->folder)
		return outcome;

	display->expected.address = settings->address ?: display->expected.address;
	display->expected.baud = settings->baud ?: display->expected.baud;
	display_note_expected(display);
	return outcome;
}
