// SPDX-License-Identifier: GPL-2.0
/* Frees the address that a display has left. Its device holds that until it is made anew. */

#include <err.h>
#include <stdlib.h>

#include "commands.h"

/* It is to come back as it is now, which may differ from its file */
static void note_attributes(struct display *display)
{
	static const enum key kept[] = { ROM, CHARSET, BACKLIGHT };

	note_findings(display);
	display->settings.size = display_size(display);
	for (size_t i = 0; i < ARRAY_SIZE(kept); i++)
		settings_set(&display->settings, kept[i],
			     get(display->folder, key_name(kept[i])) ?: "");
}

static void bind_at_new_address(struct display *display)
{
	bool primary = same(get(display->folder, "primary"), "1");
	size_t len;
	const char *text = read_file(format("%s/screen", display->folder), &len);

	printf("The display that has moved to %s is bound anew, to free its old address.\n",
	       display_place(display));
	note_attributes(display);
	if (!driver_restart(display) || !driver_await(display))
		errx(EXIT_FAILURE, "it did not come back; try smartlcd-setup --restore");

	await_udev();
	if (!can_describe())
		driver_apply(display, &display->settings);
	if (primary && !same(get(display->folder, "primary"), "1"))
		put(display->folder, "primary", "1");
	if (text)
		put(display->folder, "message", text);
}

void make_room_for(const struct display *new)
{
	bool damaged;

	if (!new->bus || !bus_address_is_vacated(new->bus, new->address))
		return;

	for (struct display *old = display_list(&damaged); old; old = old->next) {
		if (!old->device ||
		    !same(last_part(old->device), bus_client_name(new->bus, new->address)))
			continue;
		if (old->maker)
			errx(EXIT_FAILURE,
			     "the display at %s still holds its old address 0x%02x. Give it the new one in %s, and reboot",
			     display_place(old), new->address, old->maker);

		bind_at_new_address(old);
	}
}
