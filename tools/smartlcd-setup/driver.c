// SPDX-License-Identifier: GPL-2.0
/* Has the driver take a display, set it up and let go of it */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "display.h"

/* The driver finds a display within 5 s of its power, and may try every baud rate first */
#define I2C_SECONDS	7
#define SERIAL_SECONDS	20

static bool load_driver(const char *module)
{
	struct utsname system;

	if (load_module(module))
		return true;

	uname(&system);
	warnx("cannot load %s into Linux %s. See whether dkms status lists that kernel.\n"
	      "With Secure Boot, enrol the key and reboot: mokutil --import /var/lib/dkms/mok.pub",
	      module, system.release);
	return false;
}

static bool bind_on_i2c(struct display *display)
{
	const char *name = display_model(display)->i2c_name;

	if (!load_driver("smartlcd_i2c"))
		return false;

	/* udev may be bringing the same display up at this moment */
	if (!exists(display->bus->path, bus_client_name(display->bus, display->address)))
		put(display->bus->path, "new_device", format("%s 0x%02x", name, display->address));

	display_refresh(display);
	if (!display->device) {
		warnx("the kernel takes no device at %s; see dmesg", display_place(display));
		return false;
	}
	if (from_firmware(display->device) || !same(get(display->device, "name"), name)) {
		warnx("%s belongs to \"%s\", and is left alone", display_place(display),
		      get(display->device, "name") ?: "another device");
		display->device = NULL;
		return false;
	}

	/* An earlier probe may have met a wrong answer, since when the wires were mended */
	if (!exists(display->device, "driver"))
		put("/sys/bus/i2c", "drivers_probe", last_part(display->device));
	display_refresh(display);
	return true;
}

bool driver_bind(struct display *display)
{
	if (display->device)
		return true;
	if (display->bus)
		return bind_on_i2c(display);
	if (!load_driver("smartlcd_tty"))
		return false;
	/* A saved display is known to be there, and may only lack its power yet */
	if (port_owner(display->tty) ||
	    port_attach(display->tty, &display->settings, display->file))
		return true;

	warnx("cannot start smartlcd-attach on %s", display->tty);
	return false;
}

bool driver_await(struct display *display)
{
	bool started = false;
	int waited = 0;

	do {
		display_refresh(display);
		if (display->folder)
			return true;

		/* The driver has refused it, or smartlcd-attach has come and gone */
		if (display->tty ? started && !display->device :
				   !display->device || !exists(display->device, "driver"))
			return false;
		started = display->device;
	} while (patient(&waited, display->bus ? I2C_SECONDS : SERIAL_SECONDS));

	return false;
}

bool driver_unbind(struct display *display)
{
	unsigned int address;
	bool gone = true;

	if (display->tty)
		gone = port_detach(display->tty);
	else if (display->device && sscanf(last_part(display->device), "%*d-%x", &address) == 1)
		gone = put(display->bus->path, "delete_device", format("0x%02x", address));

	if (!gone)
		warnx("the driver does not let go of %s", display_place(display));
	return gone;
}

bool driver_set(struct display *display, enum key key, const char *value)
{
	const char *name = key_name(key);
	const char *now = key == SIZE ? size_name(display_size(display)) :
					get(display->folder, name);

	if (same(now, value) || put(display->folder, name, value)) {
		settings_set(&display->settings, key, value);
		return true;
	}

	if (errno == ENOENT || errno == EINVAL)
		warnx("the %s at %s cannot take %s=%s", get(display->folder, "model") ?: "display",
		      display_place(display), name, value);
	else
		warn("cannot set %s=%s at %s", name, value, display_place(display));
	return false;
}

bool driver_apply(struct display *display, const struct settings *settings)
{
	bool good = true;

	for (enum key key = FIRST_ATTRIBUTE; key < KEY_COUNT; key++)
		if (settings_text(settings, key) &&
		    !driver_set(display, key, settings_text(settings, key)))
			good = false;

	return good;
}

bool driver_show(const struct display *display, const char *text)
{
	if (put(display->folder, "message", text) && put(display->folder, "sync", "1"))
		return true;

	warnx("the display at %s has stopped answering; check its wires and its power",
	      display_place(display));
	return false;
}
