// SPDX-License-Identifier: GPL-2.0
/* Tells the driver a display's settings in configfs, so that it is whole from its first byte */

#include <err.h>
#include <errno.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "display.h"

#define CONFIGFS	"/sys/kernel/config"
#define CONFIGFS_MAGIC	0x62656570
#define DESCRIPTIONS	CONFIGFS "/smartlcd"

/* The size is not here, since it takes three properties */
static const char *const properties[KEY_COUNT] = {
	[BAUD] = "current-speed", [PIN_MAP] = "pin-map", [POLARITY] = "backlight-polarity",
	[ROM] = "rom", [CHARSET] = "charset", [CONTRAST] = "default-contrast",
	[BACKLIGHT] = "default-brightness", [GOODBYE] = "goodbye", [NUMBER] = "number",
	[WRITE_ONLY] = "write-only", [SUPPLY_5V] = "sitronix,5v-supply",
	[KEYPAD] = "hobbycomponents,no-keypad", [AUTOREPEAT] = "autorepeat",
	[KEYCODES] = "linux,keycodes", [GPIO] = "gpio-chip", [PINS] = "pins",
	[CONTROLLER] = "controller", [SEGMENTS] = "wisechip,sequential-segments",
};

static bool is_mounted(void)
{
	struct statfs mounted;

	return !statfs(CONFIGFS, &mounted) && mounted.f_type == CONFIGFS_MAGIC;
}

bool can_describe(void)
{
	/* At boot systemd may not have come to it yet, and udev may forbid its programs to mount */
	if (!is_mounted() && mount("configfs", CONFIGFS, "configfs", 0, NULL) && !is_mounted() &&
	    has_systemd())
		run("systemctl", "start", "sys-kernel-config.mount");

	return !access(DESCRIPTIONS, F_OK);
}

static const char *unused_gpio_name(void)
{
	int number = 0;

	while (exists("/sys/bus/platform/devices", format("smartlcd-gpio.%d", number)))
		number++;

	return format("smartlcd-gpio.%d", number);
}

const char *description_name(const struct display *display)
{
	if (display->tty)
		return last_part(display->tty);
	if (display->device)
		return last_part(display->device);
	if (display->settings.gpio)
		return unused_gpio_name();

	return display->bus ? bus_client_name(display->bus, display->address) : NULL;
}

static char *folder_for(const struct display *display)
{
	return format(DESCRIPTIONS "/%s", description_name(display));
}

/* An empty value unsets a property */
static const char *value_of(const struct settings *settings, enum key key)
{
	const char *text = settings_text(settings, key);

	if (!text)
		return "";
	if (key == GOODBYE)
		return settings->goodbye;
	/* This property says that there is none */
	if (key == KEYPAD)
		return same(text, "off") ? "1" : "";
	if (key_is_switch(key))
		return same(text, "on") ? "1" : "";

	return text;
}

static bool put_property(const char *folder, const char *name, const char *value)
{
	/* The driver that is loaded may be older, and lack a property that is not needed */
	if (put(folder, name, format("%s\n", value)) || (!*value && errno == ENOENT))
		return true;

	warn("cannot write \"%s\" to %s/%s", value, folder, name);
	return false;
}

static bool put_size(const char *folder, struct size size)
{
	const char *width = size.columns ? format("%d", size.columns) : "";
	const char *height = size.rows ? format("%d", size.rows) : "";

	return put_property(folder, "display-width-chars", width) &&
	       put_property(folder, "display-height-chars", height) &&
	       put_property(folder, "linear-layout", size.linear ? "1" : "");
}

static bool is_0_asked_for(void)
{
	for (char **folder = find(DESCRIPTIONS "/*"); *folder; folder++)
		if (same(get(*folder, properties[NUMBER]), "0"))
			return true;

	return false;
}

bool describe(const struct display *display)
{
	const char *folder = folder_for(display);

	if (mkdir(folder, 0755) && errno != EEXIST) {
		warn("cannot make %s", folder);
		return false;
	}

	for (enum key key = 0; key < KEY_COUNT; key++)
		if (properties[key] &&
		    !put_property(folder, properties[key], value_of(&display->settings, key)))
			return false;

	if (!is_0_asked_for() && inherits_number_0(display) &&
	    !put_property(folder, properties[NUMBER], "0"))
		return false;

	return put_size(folder, display->settings.size);
}

bool is_described(const struct display *display)
{
	return !access(folder_for(display), F_OK);
}

void read_described_gpios(const char *device, struct settings *settings)
{
	const char *folder = format(DESCRIPTIONS "/%s", last_part(device));

	if (!settings_set(settings, PINS, get(folder, properties[PINS]) ?: ""))
		settings_set(settings, GPIO, get(folder, properties[GPIO]) ?: "");
}

bool needs_new_probe(const struct display *display, const struct settings *settings)
{
	for (const enum key *key = probe_keys; *key != KEY_COUNT; key++) {
		const char *described = get(folder_for(display), properties[*key]) ?: "";

		if (*key == NUMBER && !settings->number.given && same(described, "0"))
			continue;
		if (!same(described, value_of(settings, *key)))
			return true;
	}

	return false;
}

void drop_description(const struct display *display)
{
	if (description_name(display))
		rmdir(folder_for(display));
}

void drop_descriptions(const char *pattern, const struct display *kept)
{
	for (char **folder = find(format(DESCRIPTIONS "/%s", pattern)); *folder; folder++) {
		const struct display *user = kept;

		while (user && !same(description_name(user), last_part(*folder)))
			user = user->next;
		if (!user)
			rmdir(*folder);
	}
}
