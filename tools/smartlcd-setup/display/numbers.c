// SPDX-License-Identifier: GPL-2.0
/* Which display is which smartlcdN. Version 0.3.0 saved no numbers, so a file may lack one. */

#include "display.h"

static bool is_other(const struct display *other, const struct display *display)
{
	return !same(other->file, display->file) && !same(other->device, display->device);
}

static const struct display *holder_of(int number, const struct display *all,
				       const struct display *display)
{
	for (; all; all = all->next) {
		struct optional saved = all->settings.number;

		if (is_other(all, display) &&
		    (display_number(all) == number || (saved.given && saved.value == number)))
			return all;
	}

	return NULL;
}

const struct display *display_with_number(int number, const struct display *display)
{
	bool damaged;

	return holder_of(number, display_list(&damaged), display);
}

int lowest_free_number(const struct display *display)
{
	bool damaged;
	const struct display *all = display_list(&damaged);
	int to_leave = 0;

	/* Each missing display that is saved without a number takes the lowest when it returns */
	for (const struct display *other = all; other; other = other->next)
		if (other->file && !other->settings.number.given && !other->folder)
			to_leave++;

	for (int number = 0;; number++) {
		if (holder_of(number, all, display))
			continue;
		if (!to_leave)
			return number;
		to_leave--;
	}
}

bool inherits_number_0(const struct display *display)
{
	const struct display *all;
	bool damaged;

	if (!display->file || display->settings.number.given)
		return false;

	all = display_list(&damaged);
	if (holder_of(0, all, display))
		return false;

	/* Among displays without numbers, the first that answers has /dev/lcd anyway */
	for (; all; all = all->next)
		if (all->settings.number.given)
			return true;

	return false;
}
