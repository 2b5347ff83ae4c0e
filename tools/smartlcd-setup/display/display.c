// SPDX-License-Identifier: GPL-2.0
/* Lists the displays that are saved, that the kernel has, or both */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"

/* A display that has not answered yet has only these */
static const char *const bound_devices[] = {
	"/sys/bus/i2c/drivers/smartlcd-i2c/*/driver",
	"/sys/bus/serial/drivers/smartlcd-serdev/*/driver",
	"/sys/bus/platform/drivers/smartlcd-tty/*/driver",
	GPIO_DRIVER "/*/driver",
};

bool on_same_gpios(const struct settings *a, const struct settings *b)
{
	return may_be_same_chip(a, b) && a->pins.line[PIN_E] == b->pins.line[PIN_E];
}

static const char *device_on_gpios(const struct settings *settings)
{
	for (char **device = find(GPIO_DRIVER "/smartlcd-gpio.*"); *device; device++) {
		struct settings described = { };

		read_described_gpios(*device, &described);
		if (on_same_gpios(settings, &described))
			return resolve(*device, ".");
	}

	return NULL;
}

const struct model *display_model(const struct display *display)
{
	const char *found = display->folder ? get(display->folder, "model") : NULL;

	return found ? model_named(found) : display->settings.model;
}

struct size display_size(const struct display *display)
{
	/* A model of one size has no attribute "size" */
	return (struct size){
		.columns = atoi(get(display->folder, "columns") ?: ""),
		.rows = atoi(get(display->folder, "rows") ?: ""),
		.linear = matches(get(display->folder, "size"), "*-linear"),
	};
}

int display_number(const struct display *display)
{
	return display->folder ? decimal(last_part(display->folder) + strlen("smartlcd")) : -1;
}

int display_lasting_number(const struct display *display)
{
	struct optional saved = display->settings.number;

	return saved.given && !display->maker ? saved.value : display_number(display);
}

int display_baud(const struct display *display)
{
	const char *folder = display->folder;

	if (!folder || display->bus)
		return 0;

	return atoi(get(folder, "baud") ?: get(folder, "host_baud") ?: "");
}

const char *display_host(const struct display *display)
{
	const struct gpio_chip *chip;

	if (display->bus)
		return display->bus->path;
	if (display->settings.gpio) {
		chip = gpio_saved_in(&display->settings);
		return chip ? chip->path : "";
	}

	return display->tty ? port_device(display->tty) : folder_of(display->device);
}

char *display_place(const struct display *display)
{
	const struct settings *settings = &display->settings;

	if (display->bus)
		return format("0x%02x on i2c-%d", display->address, display->bus->number);
	if (settings->adapter)
		return format("0x%02x on \"%s\"", settings->address, settings->adapter);
	if (settings->gpio)
		return format("%s on %s", settings_text(settings, PINS), settings->gpio);

	return format("%s", display->tty ?: settings->port ?: last_part(display->device));
}

bool display_fits(const struct display *display, const struct request *request)
{
	const struct settings *wanted = &request->settings;

	if (request->bus != ANY_BUS && (!display->bus || display->bus->number != request->bus))
		return false;
	if (wanted->address && display->address != wanted->address)
		return false;
	if (wanted->gpio && !may_be_same_chip(wanted, &display->settings))
		return false;
	if (wanted->pins.given && (!display->settings.gpio ||
				   wanted->pins.line[PIN_E] != display->settings.pins.line[PIN_E]))
		return false;
	/* The port of a saved display may be unplugged */
	if (wanted->port && !same(port_resolve(wanted->port), display->tty) &&
	    !same_word(wanted->port, display->settings.port))
		return false;

	return !wanted->model || same_model(wanted->model, display_model(display));
}

void display_refresh(struct display *display)
{
	const char *inner = NULL;

	if (display->tty)
		display->device = *find(format("%s/smartlcd-tty.*", port_device(display->tty)));
	else if (display->bus && !display->device)
		display->device = resolve(display->bus->path,
					  bus_client_name(display->bus, display->address));
	else if (display->settings.gpio)
		display->device = device_on_gpios(&display->settings);

	if (display->device)
		inner = *find(format("%s/smartlcd/smartlcd*", display->device));
	display->folder = inner ? format(CLASS "/%s", last_part(inner)) : NULL;
	/* The attributes appear a moment after their folder */
	if (display->folder && !exists(display->folder, "message"))
		display->folder = NULL;
}

bool display_has_moved(const struct display *display)
{
	return display->bus && display->folder && !display->maker &&
	       !same(last_part(display->device), bus_client_name(display->bus, display->address));
}

static struct display *from_device(const char *device)
{
	struct display *display = allocate(sizeof(*display));
	const char *parent = folder_of(device);
	int number, bound_at;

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
	} else {
		read_described_gpios(device, &display->settings);
	}

	display_refresh(display);
	if (sscanf(last_part(device), "%*d-%x", &bound_at) != 1)
		bound_at = 0;
	/* A display that stores its address may have been moved since it was bound */
	if (display->bus && display->folder)
		display->address = strtol(get(display->folder, "address") ?: "", NULL, 16);
	display->address = display->address ?: bound_at;
	if (!display->address)
		display->bus = NULL;

	display_read_expected(display, bound_at);
	return display;
}

static const char *find_port(struct display *display)
{
	const char *objection;

	display->tty = port_resolve(display->settings.port);
	objection = display->tty ? port_objection(display->tty) :
				   format("is not there%s", port_loss(display->settings.port));
	return objection ? format("its port %s", objection) : NULL;
}

static const char *find_bus(struct display *display)
{
	int count;

	display->address = display->settings.address;
	display->bus = bus_saved_in(&display->settings, &count);
	if (display->bus)
		return NULL;
	if (count)
		return "several buses fit its adapter and device";
	if (strchr(display->settings.adapter, ';') || strchr(display->settings.device, ';'))
		return "a ; is taken as part of its bus's name, since comments start with #";

	return "its bus is not there";
}

static const char *find_gpios(struct display *display)
{
	const struct gpio_chip *chip = gpio_saved_in(&display->settings);

	if (!chip)
		return gpio_trouble(&display->settings);

	display->settings.gpio = chip->label;
	return device_on_gpios(&display->settings) ? NULL :
						     gpio_objection(chip, &display->settings.pins);
}

void display_locate(struct display *display)
{
	if (display->settings.gpio)
		display->trouble = find_gpios(display);
	else
		display->trouble = display->settings.port ? find_port(display) : find_bus(display);
}

static struct display *from_file(const char *file)
{
	struct display *display = allocate(sizeof(*display));

	if (!saved_read(file, &display->settings))
		return NULL;

	display->file = file;
	display_locate(display);
	return display;
}

static bool same_place(const struct display *known, const struct display *saved)
{
	if (!known->bus || !saved->bus)
		return same(known->tty, saved->tty) ||
		       on_same_gpios(&known->settings, &saved->settings);
	if (known->bus->number != saved->bus->number)
		return false;

	/* Its file may have any address that it has had, as after a save that failed */
	if (display_has_moved(known) && same(described_file(last_part(known->device)), saved->file))
		return true;

	/* One that was bound by hand has no description to tell */
	return known->address == saved->address || known->expected.address == saved->address ||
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

struct display *bound_displays(void)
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

	return first;
}

struct display *display_list(bool *damaged)
{
	struct display *first = bound_displays();

	*damaged = false;
	for (char **file = saved_files(); *file; file++) {
		struct display *saved = from_file(*file);

		if (!saved || !add_saved(&first, saved))
			*damaged = true;
	}

	return first;
}
