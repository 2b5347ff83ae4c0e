// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "display.h"
#include "saved.h"
#include "system.h"
#include "../lib/text.h"

/* A display that has not answered yet has only these */
static const char *const bound_devices[] = {
	"/sys/bus/i2c/drivers/smartlcd-i2c/*/driver",
	"/sys/bus/serial/drivers/smartlcd-serdev/*/driver",
	"/sys/bus/platform/drivers/smartlcd-tty/*/driver",
};

const struct model *display_model(const struct display *display)
{
	const char *found = display->folder ? get(display->folder, "model") : NULL;

	return model_named(found ?: display->settings.of[MODEL]);
}

const char *display_size(const struct display *display)
{
	const char *folder = display->folder;

	/* A model of one size has no attribute for it */
	return get(folder, "size") ?:
	       format("%sx%s", get(folder, "columns") ?: "?", get(folder, "rows") ?: "?");
}

char *display_place(const struct display *display)
{
	const char *const *of = display->settings.of;

	if (display->bus)
		return format("0x%02x on i2c-%d", display->address, display->bus->number);
	if (of[ADAPTER])
		return format("%s on \"%s\"", of[ADDRESS], of[ADAPTER]);

	return format("%s", display->tty ?: of[PORT] ?: last_part(display->device));
}

void display_refresh(struct display *display)
{
	const char *inner = NULL;

	if (display->tty)
		display->device = *find(format("%s/smartlcd-tty.*", port_device(display->tty)));
	else if (display->bus && !display->device)
		display->device = resolve(display->bus->path,
					  bus_client_name(display->bus, display->address));

	if (display->device)
		inner = *find(format("%s/smartlcd/smartlcd*", display->device));
	display->folder = inner ? format("/sys/class/smartlcd/%s", last_part(inner)) : NULL;
	/* The attributes appear a moment after their folder */
	if (display->folder && !exists(display->folder, "message"))
		display->folder = NULL;
}

static struct display *from_device(const char *device)
{
	struct display *display = allocate(sizeof(*display));
	const char *parent = folder_of(device);
	int number;

	display->device = device;
	if (from_firmware(device))
		display->maker = exists(device, "of_node") ? "an overlay or the device tree" :
							     "an ACPI table";

	if (matches(folder_of(parent), "*/tty")) {
		display->tty = format("/dev/%s", last_part(parent));
		if (port_has_own_unit(display->tty))
			display->maker = "smartlcd-attach@.service";
	} else if (sscanf(last_part(parent), "i2c-%d", &number) == 1) {
		display->bus = bus_numbered(number);
	}

	display_refresh(display);
	/* A display that stores its address may have been moved since it was bound */
	if (display->bus && sscanf((display->folder ? get(display->folder, "address") : NULL) ?: "",
				   "%x", &display->address) != 1 &&
	    sscanf(last_part(device), "%*d-%x", &display->address) != 1)
		display->bus = NULL;

	return display;
}

static struct display *from_file(const char *file)
{
	struct display *display = allocate(sizeof(*display));
	int count;

	if (!saved_read(file, &display->settings))
		return NULL;

	display->file = file;
	if (display->settings.of[PORT]) {
		display->tty = port_resolve(display->settings.of[PORT]);
		display->trouble = display->tty ? port_objection(display->tty) : "is not there";
		if (display->trouble)
			display->trouble = format("its port %s", display->trouble);
	} else {
		display->address = settings_address(&display->settings);
		display->bus = bus_saved_in(&display->settings, &count);
		if (!display->bus)
			display->trouble = count ? "several buses fit its adapter and device" :
						   "its bus is not there";
	}

	return display;
}

static bool same_place(const struct display *known, const struct display *saved)
{
	if (!known->bus || !saved->bus)
		return same(known->tty, saved->tty);
	if (known->bus->number != saved->bus->number)
		return false;

	return known->address == saved->address ||
	       (known->device &&
		same(last_part(known->device), bus_client_name(saved->bus, saved->address)));
}

/* Returns false if another file has that place */
static bool add_saved(struct display **link, struct display *saved)
{
	while (*link && !same_place(*link, saved))
		link = &(*link)->next;

	if (!*link) {
		*link = saved;
		return true;
	}
	if ((*link)->file) {
		warnx("%s: %s describes the same display; delete one of them", saved->file,
		      (*link)->file);
		return false;
	}

	(*link)->file = saved->file;
	(*link)->settings = saved->settings;
	return true;
}

struct display *display_list(bool *damaged)
{
	struct display *first = NULL, **last = &first;

	for (size_t i = 0; i < ARRAY_SIZE(bound_devices); i++) {
		for (char **link = find(bound_devices[i]); *link; link++) {
			char *device = resolve(folder_of(*link), ".");

			if (device) {
				*last = from_device(device);
				last = &(*last)->next;
			}
		}
	}

	*damaged = false;
	for (char **file = saved_files(); *file; file++) {
		struct display *saved = from_file(*file);

		if (!saved || !add_saved(&first, saved))
			*damaged = true;
	}

	return first;
}
