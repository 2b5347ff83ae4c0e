// SPDX-License-Identifier: GPL-2.0
/* Has the driver take a display, set it up and let go of it */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"

/* The driver finds a display within 5 s of its power, and may try every baud rate first */
#define I2C_SECONDS	7
#define SERIAL_SECONDS	20
#define ATTACH_SECONDS	3

const char *advice_on_old_driver(void)
{
	return driver_is_old() ? ". The driver is from before the update, so reboot first" : "";
}

bool driver_can_be_told(const struct settings *settings)
{
	/* Without the others it comes up all the same, and comes to no harm */
	static const enum key needed[] = { CONTROLLER, WRITE_ONLY, SUPPLY_5V, SEGMENTS, KEY_COUNT };
	enum key key = first_given(settings, needed);

	if (key == KEY_COUNT || can_describe())
		return true;

	warnx("the driver that is loaded cannot be told %s; reboot first", key_name(key));
	return false;
}

/* After an update the old driver runs on until the next boot. It gets attributes instead. */
static bool describe_if_possible(const struct display *display)
{
	return can_describe() ? describe(display) : driver_can_be_told(&display->settings);
}

static bool is_our_client(const struct display *display)
{
	return !from_firmware(display->device) &&
	       same(get(display->device, "name"), display->settings.model->i2c_name);
}

static bool bind_on_i2c(struct display *display)
{
	const char *name = display->settings.model->i2c_name;

	display_refresh(display);
	if (display->device && !is_our_client(display)) {
		warnx("%s belongs to \"%s\", and is left alone", display_place(display),
		      get(display->device, "name") ?: "another device");
		display->device = NULL;
		return false;
	}
	if (display->device && exists(display->device, "driver"))
		return true;
	if (!describe_if_possible(display))
		return false;

	/* An earlier probe may have met a wrong answer, since when the wires were mended */
	if (display->device)
		put("/sys/bus/i2c", "drivers_probe", last_part(display->device));
	else
		put(display->bus->path, "new_device", format("%s 0x%02x", name, display->address));

	display_refresh(display);
	if (!display->device)
		warnx("the kernel takes no device at %s; see dmesg", display_place(display));
	return display->device;
}

static bool bind_on_port(struct display *display)
{
	int waited = 0;

	if (port_owner(display->tty))
		return true;
	if (!describe_if_possible(display))
		return false;

	/* A saved display is known to be there, and may only lack its power yet */
	if (!port_attach(display->tty, &display->settings, display->file)) {
		warnx("cannot start smartlcd-attach on %s", display->tty);
		return false;
	}

	/* The next display must not overtake it, and neither must the boot */
	do {
		display_refresh(display);
	} while (!display->device && patient(&waited, ATTACH_SECONDS));
	return true;
}

/* Returns NULL, or why the driver has not taken it */
static const char *make_gpio_device(const struct display *display)
{
	const struct gpio_chip *chip = gpio_saved_in(&display->settings);
	const char *objection = chip ? gpio_objection(chip, &display->settings.pins) :
				       gpio_trouble(&display->settings);

	if (objection)
		return objection;
	if (!can_describe() || !describe(display))
		return "it could not be described";
	if (put(GPIO_DRIVER, "new_device", description_name(display)))
		return NULL;
	if (errno == ENOTUNIQ)
		return "only the first GPIO chip with a label can be reached, and that is another";

	return format("%m; see dmesg");
}

static bool bind_on_gpios(struct display *display)
{
	const char *fault;

	display_refresh(display);
	if (display->device)
		return true;

	fault = make_gpio_device(display);
	if (fault) {
		warnx("the driver cannot take %s: %s", display_place(display), fault);
		drop_description(description_name(display));
	}

	display_refresh(display);
	return !fault;
}

bool driver_bind(struct display *display)
{
	bool bound;
	int lock;

	if (display->device)
		return true;
	if (!load_driver(display->bus ? "smartlcd_i2c" :
			 display->tty ? "smartlcd_tty" : "smartlcd_gpio"))
		return false;

	/* udev may be bringing the same display up at this moment */
	lock = take_lock("bind");
	if (display->bus)
		bound = bind_on_i2c(display);
	else
		bound = display->tty ? bind_on_port(display) : bind_on_gpios(display);
	close(lock);
	return bound;
}

bool driver_await(struct display *display)
{
	bool started = display->device;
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

	/* A device that the driver has refused is still there */
	if (display->bus && !display->device) {
		display_refresh(display);
		if (display->device && !is_our_client(display))
			display->device = NULL;
	}

	if (display->tty)
		gone = port_detach(display->tty);
	else if (display->device && display->settings.gpio)
		gone = put(GPIO_DRIVER, "delete_device", last_part(display->device));
	else if (display->device && sscanf(last_part(display->device), "%*d-%x", &address) == 1)
		gone = put(display->bus->path, "delete_device", format("0x%02x", address));

	if (!gone) {
		warnx("the driver does not let go of %s", display_place(display));
		return false;
	}

	if (description_name(display))
		drop_description(description_name(display));
	display->device = NULL;
	display->folder = NULL;
	return true;
}

bool driver_restart(struct display *display)
{
	const struct settings moved = { .address = display->address };

	/* Under its new address, nothing else would tie it to a file that has the old one */
	if (display->file && display_has_moved(display) && display_save(display, &moved) == FAILED)
		return false;

	return (!display->device || driver_unbind(display)) && driver_bind(display);
}

/* Only the kernel knows its tables, so this tries one for a moment */
static bool refuses_charset(const char *folder, const char *charset)
{
	const char *now = get(folder, "charset");

	if (!now || same(now, charset))
		return false;
	if (!put(folder, "charset", charset))
		return errno == EINVAL;

	put(folder, "charset", now);
	return false;
}

bool driver_refuses(const struct display *display, enum key key)
{
	const struct settings *settings = &display->settings;
	const char *folder = display->folder;

	switch (settings_text(settings, key) ? key : KEY_COUNT) {
	case BACKLIGHT:
		return settings->backlight.value > decimal(get(folder, "max_backlight") ?: "");
	case CHARSET:
		return refuses_charset(folder, settings->charset);
	case SIZE:
		return !has_size(display_model(display) ?: settings->model, settings->size);
	case PIN_MAP:
	case POLARITY:
	case CONTRAST:
	case GOODBYE:
		return !exists(folder, key_name(key));
	case KEYPAD:
	case AUTOREPEAT:
	case KEYCODES:
		return !exists(folder, "keypad");
	default:
		return false;
	}
}

/* An empty text is written as its NUL, which takes the goodbye away */
static bool put_goodbye(const char *folder, const char *text)
{
	int fd = open(format("%s/goodbye", folder), O_WRONLY | O_CLOEXEC);
	bool written = fd >= 0 && write(fd, text, strlen(text) ?: 1) >= 0;

	if (fd >= 0)
		close(fd);
	return written;
}

static bool put_attribute(const struct display *display, enum key key, const char *value)
{
	const char *folder = display->folder;
	struct settings parsed = display->settings;

	if (key == GOODBYE)
		return !settings_set(&parsed, key, value) &&
		       put_goodbye(folder, goodbye_in_charset(&parsed));

	return same(key == SIZE ? size_name(display_size(display)) : get(folder, key_name(key)),
		    value) || put(folder, key_name(key), value);
}

bool driver_set(struct display *display, enum key key, const char *value)
{
	const char *name = key_name(key);

	if (put_attribute(display, key, value)) {
		settings_set(&display->settings, key, value);
		return true;
	}

	if (errno == ENOENT || errno == EINVAL)
		warnx("the %s at %s cannot take %s=%s%s",
		      get(display->folder, "model") ?: "display", display_place(display), name,
		      value, advice_on_old_driver());
	else
		warn("cannot set %s=%s at %s", name, value, display_place(display));
	return false;
}

bool driver_apply(struct display *display, const struct settings *settings)
{
	bool good = true;

	for (const enum key *key = attribute_keys; *key != KEY_COUNT; key++)
		if (settings_text(settings, *key) &&
		    !driver_set(display, *key, settings_text(settings, *key)))
			good = false;

	/* Of the settings for the probe, this one is an attribute too */
	if (settings->keypad.given)
		put(display->folder, "keypad", settings->keypad.value ? "1" : "0");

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

/* An idle display is online until the driver next sends it something, so this has that done */
const char *driver_ask_state(const struct display *display)
{
	if (put(display->folder, "check", "1") || errno == ENOENT || errno == EACCES ||
	    errno == EROFS)
		return get(display->folder, "state");

	return "offline";
}
