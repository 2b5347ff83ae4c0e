// SPDX-License-Identifier: GPL-2.0
/* The I2C buses: what each is for, and how to know it again under another number */

#include <stdio.h>
#include <string.h>

#include "machine.h"

#define SMBUS		"the SMBus of a PC"
#define GRAPHICS	"a graphics bus"
#define CAMERA		"a bus for a camera or a tuner"

static const struct {
	const char *name;
	const char *use;
} reserved_names[] = {
	{ "SMBus *", SMBUS },
	{ "i915 *", GRAPHICS }, { "AMDGPU *", GRAPHICS }, { "Radeon *", GRAPHICS },
	{ "nvkm-*", GRAPHICS }, { "NVIDIA *", GRAPHICS }, { "DPMST", GRAPHICS },
	{ "AUX *", GRAPHICS }, { "*HDMI*", GRAPHICS }, { "*DDC*", GRAPHICS },
	{ "bcm2835 (i2c@7e805000)", GRAPHICS },
	{ "bcm2835 (i2c@7e205000)", CAMERA }, { "*camera*", CAMERA }, { "*-CCI", CAMERA },
};

static int number_of(const char *path)
{
	return matches(last_part(path), "i2c-*") ? decimal(last_part(path) + 4) : -1;
}

/* Some drivers put the number of a hidraw device, a USB device or a parent bus in the name */
static char *lasting_name(const char *path)
{
	static const char *const numbered[] = { " on hidraw", " at bus ", " USB bus " };
	char *name = get(path, "name") ?: format("unnamed");

	if (matches(name, "i2c-*-mux *"))
		return fit_to_save(format("i2c%s", strstr(name, "-mux ")));

	for (size_t i = 0; i < ARRAY_SIZE(numbered); i++)
		if (strstr(name, numbered[i]))
			*strstr(name, numbered[i]) = '\0';

	return fit_to_save(name);
}

static char *lasting_device(const char *path)
{
	char *parent = folder_of(path), *mux = resolve(path, "mux_device");
	const char *name = mux ? last_part(mux) : "";

	if (number_of(parent) < 0)
		return fit_to_save(usb_identity(path) ?: format("%s", last_part(parent)));

	/* A multiplexer on the bus is named as 1-0070 */
	if (matches(name, "[0-9]*-00??"))
		name = strchr(name, '-') + 1;
	return fit_to_save(format("mux %s on %s of %s", name, lasting_name(parent),
				  lasting_device(parent)));
}

static bool serves_a_monitor(const char *path)
{
	for (char **link = find("/sys/class/drm/*/ddc"); *link; link++)
		if (same(resolve(*link, "."), path))
			return true;

	return false;
}

/* A Pi 5's camera buses have the name of its header's, so this lists what else is allowed */
static bool free_on_a_pi(const char *path, const char *name)
{
	return usb_identity(path) || matches(name, "bcm2835 *") ||
	       same(get(path, "of_node/compatible"), "i2c-gpio");
}

static const char *reserved_for(const char *path)
{
	char *parent = folder_of(path), *name = lasting_name(path);

	/* On the first boards that is i2c0, which the later ones keep for the camera */
	if (pi_is_header_bus(path))
		return NULL;
	if (number_of(parent) >= 0)
		return reserved_for(parent);

	for (size_t i = 0; i < ARRAY_SIZE(reserved_names); i++)
		if (matches(lower_case(name), lower_case(reserved_names[i].name)))
			return reserved_names[i].use;

	/* The class of a PCI device tells what its driver's name may not */
	if (matches(get(parent, "class"), "0x0c05*"))
		return SMBUS;
	if (matches(get(parent, "class"), "0x03*") || matches(path, "*/drm/*") ||
	    exists(parent, "drm") || serves_a_monitor(path))
		return GRAPHICS;
	if (exists(parent, "video4linux") || exists(parent, "dvb"))
		return CAMERA;

	return is_pi() && !free_on_a_pi(path, name) ? "a bus that the Pi may use itself" : NULL;
}

/* A board's power chip or a laptop's touchpad is described, and what a user adds mostly is not */
static const char *described_chip(const char *path)
{
	for (char **name = find(format("%s/*/name", path)); *name; name++) {
		char *chip = folder_of(*name);

		if (number_of(chip) < 0 && from_firmware(chip) &&
		    !matches(resolve(chip, "driver"), "*/smartlcd-i2c"))
			return get(chip, "name");
	}

	return NULL;
}

struct bus *bus_numbered(int number)
{
	char *path = resolve(I2C_DEVICES, format("i2c-%d", number));
	struct bus *bus = allocate(sizeof(*bus));

	if (!path)
		return NULL;

	bus->number = number;
	bus->path = path;
	bus->adapter = lasting_name(path);
	bus->device = lasting_device(path);
	bus->reserved = reserved_for(path);
	bus->mux = number_of(folder_of(path)) < 0 ? NULL : resolve(path, "mux_device");
	bus->pi_header = pi_is_header_bus(path);
	bus->shared = is_pi() ? NULL : described_chip(path);

	return bus;
}

struct bus *bus_list(void)
{
	struct bus *first = NULL, **last = &first;

	for (char **path = find(I2C_DEVICES "/i2c-[0-9]*"); *path; path++) {
		*last = bus_numbered(number_of(*path));
		if (*last)
			last = &(*last)->next;
	}

	return first;
}

struct bus *bus_above(const struct bus *channel)
{
	return bus_numbered(number_of(folder_of(channel->path)));
}

char *buses_switched_off(void)
{
	char *names = "";

	/* They lie at the top of the tree, or below up to three buses of the chip's own */
	for (const char *above = "/"; strlen(above) < strlen("/*/*/*/*/");
	     above = format("%s*/", above))
		for (char **node = find(format(DEVICE_TREE "%si2c@*", above)); *node; node++)
			if (same(get(*node, "status"), "disabled"))
				names = format("%s %s", names, last_part(*node));

	return trim(names);
}

char *bus_other_device(const struct bus *bus, int address)
{
	/* A device on either side of a multiplexer holds its address on the other side too */
	const char *device = resolve(bus->path, bus_client_name(bus, address)) ?:
			     *find(format(I2C_DEVICES "/*-%04x", address));
	const char *driver = device ? resolve(device, "driver") : NULL;

	if (!device)
		return "one that the firmware describes.\n"
		       "    A display that has moved still holds its old address there";
	if (matches(driver, "*/smartlcd-i2c") || matches(driver, "*/dummy"))
		return NULL;

	return format("\"%s\", %s", get(device, "name"),
		      driver ? format("with the driver %s", last_part(driver)) : "with no driver");
}

bool bus_address_is_vacated(const struct bus *bus, int address)
{
	char *file = *find(format("%s/%s/smartlcd/smartlcd*/address", bus->path,
				  bus_client_name(bus, address)));
	const char *now = file ? get(folder_of(file), "address") : NULL;

	return now && !same(now, format("0x%02x", address));
}

struct bus *bus_saved_in(const struct settings *settings, int *count)
{
	struct bus *found = NULL;

	*count = 0;
	/* Each event of udev's does this for each display, so it reads no more than the names */
	for (char **link = find(I2C_DEVICES "/i2c-[0-9]*"); *link; link++) {
		const char *path = resolve(*link, ".");

		/* A file that was typed by hand may have the wrong capitals */
		if (path && same_word(lasting_name(path), settings->adapter) &&
		    same_word(lasting_device(path), settings->device)) {
			found = bus_numbered(number_of(path));
			++*count;
		}
	}

	return *count == 1 ? found : NULL;
}

char *bus_client_name(const struct bus *bus, int address)
{
	return format("%d-%04x", bus->number, address);
}
