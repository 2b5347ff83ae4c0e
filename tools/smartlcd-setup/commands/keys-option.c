// SPDX-License-Identifier: GPL-2.0
/* --keys, which gives a display the keys of other input devices */

#include <err.h>
#include <stdlib.h>

#include "commands.h"

static bool is_none(const char *name)
{
	return same_word(name, "none");
}

static char *names_of(const struct input_device *devices)
{
	char *names = "";

	for (; devices; devices = devices->next)
		if (!matches(devices->phys, "smartlcd*"))
			names = format("%s\n  %s", names, devices->name);

	return names;
}

static void warn_of_keyboard(const char *name, const struct request *request)
{
	printf("Warning: \"%s\" can type letters. Every member of the group smartlcd\n"
	       "could then read all that is typed on it, such as passwords.\n", name);
	if (!request->yes && !ask(false, "Share it all the same?"))
		errx(EXIT_FAILURE, "then nothing was changed");
}

void check_keys_option(const struct request *request)
{
	const struct input_device *devices;

	if (!*request->keys)
		return;

	await_udev();
	devices = input_list();
	for (const char **name = request->keys; *name; name++) {
		bool found = false, can_type = false;

		/* A receiver may be several devices of one name */
		for (const struct input_device *each = devices; each; each = each->next) {
			if (**name && same_word(each->name, *name)) {
				found = true;
				can_type |= input_can_type(each);
			}
		}

		if (!found && !is_none(*name))
			errx(EXIT_USAGE, "--keys: no input device is named \"%s\"; there are:%s",
			     *name, *names_of(devices) ? names_of(devices) : " none");
		if (can_type)
			warn_of_keyboard(*name, request);
	}
}

bool apply_keys_option(const struct display *display, const struct request *request,
		       int old_number)
{
	int number = display_lasting_number(display);

	if (!keys_move(old_number, number))
		return false;

	for (const char **name = request->keys; *name; name++)
		if (is_none(*name) ? !keys_forget(number) : !keys_add(number, *name))
			return false;

	return keys_refresh();
}

void print_keys(const struct display *display)
{
	for (char **name = keys_read(display_lasting_number(display)); *name; name++) {
		const struct input_device *device = input_list();

		while (device && !same_word(device->name, *name))
			device = device->next;
		printf("  keys from \"%s\"%s\n", *name, device ? "" : ", which is not plugged in");
	}
}

void list_input_devices(void)
{
	const char *names = names_of(input_list());

	if (*names)
		printf("Input devices, for --keys:%s\n", names);
}
