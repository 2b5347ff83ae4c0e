// SPDX-License-Identifier: GPL-2.0
/* Tells the driver a display's settings in configfs, so that it is whole from its first byte */

#include <err.h>
#include <errno.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "display.h"

#define CONFIGFS	"/sys/kernel/config"
#define CONFIGFS_MAGIC	0x62656570
#define DESCRIPTIONS	CONFIGFS "/smartlcd"
/*
 * Each description that this program has made has a note of its name here. The lines are the
 * inode of its folder, the path of the file that it was made from, and that file's version.
 */
#define NOTES		RUN_FOLDER "/descriptions"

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

	return !access(DESCRIPTIONS, F_OK) && !driver_is_old();
}

static const char *unused_gpio_name(void)
{
	int number = 0;

	while (exists(PLATFORM_DEVICES, format("smartlcd-gpio.%d", number)))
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

/* Gives "" for a property that is not set */
static const char *described_as(const struct display *display, const char *property)
{
	return get(folder_for(display), property) ?: "";
}

/* An empty value unsets a property */
static const char *value_of(const struct settings *settings, enum key key)
{
	const char *text = settings_text(settings, key);

	if (!text)
		return "";
	if (key == GOODBYE)
		return goodbye_in_charset(settings);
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

/* The driver may have found another model than the one that its device is named after */
static const char *device_model(const struct display *display)
{
	const struct model *model = display->settings.model;

	if (!display->bus)
		return display->tty ? model->name : "";

	return display->device ? get(display->device, "name") ?: "" : model->i2c_name;
}

static char *note_for(const struct display *display)
{
	struct stat file = { };

	if (display->file)
		stat(display->file, &file);

	return format("%llu\n%s\n%llu %lld.%ld", inode_of(folder_for(display)), display->file ?: "",
		      (unsigned long long)file.st_ino, (long long)file.st_ctim.tv_sec,
		      (long)file.st_ctim.tv_nsec);
}

void claim_description(const struct display *display)
{
	mkdir(RUN_FOLDER, 0755);
	mkdir(NOTES, 0755);
	replace_file(format(NOTES "/%s", description_name(display)), note_for(display));
}

const char *described_file(const char *name)
{
	char *note = get(NOTES, name);
	const char *inode = strsep(&note, "\n");

	/* The user may have made another of that name since */
	if (!same(inode, format("%llu", inode_of(format(DESCRIPTIONS "/%s", name)))))
		return NULL;

	return strsep(&note, "\n");
}

/* Without its parent, the driver of version 0.4.0 takes the first chip with that label */
static bool put_gpio_parent(const char *folder, const struct settings *settings)
{
	const struct gpio_chip *chip = gpio_saved_in(settings);

	if (!chip || put(folder, "gpio-parent", format("%s\n", chip->parent)) ||
	    gpio_count_labelled(chip->label) == 1)
		return true;

	warnx("the driver that is loaded cannot tell two GPIO chips apart; reboot first");
	return false;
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

	claim_description(display);
	/* The driver of version 0.4.0 lacks this one, and does without it */
	put(folder, "model", format("%s\n", device_model(display)));

	for (enum key key = 0; key < KEY_COUNT; key++)
		if (properties[key] &&
		    !put_property(folder, properties[key], value_of(&display->settings, key)))
			return false;

	if (display->settings.gpio && !put_gpio_parent(folder, &display->settings))
		return false;
	if (!is_0_asked_for() && inherits_number_0(display) &&
	    !put_property(folder, properties[NUMBER], "0"))
		return false;

	return put_size(folder, display->settings.size);
}

bool is_described(const struct display *display)
{
	const char *model = described_as(display, "model");

	return !access(folder_for(display), F_OK) &&
	       (!*model || !display->bus || same(model, device_model(display)));
}

bool description_is_outdated(const struct display *display)
{
	const char *name = description_name(display);

	return described_file(name) && !same(get(NOTES, name), note_for(display));
}

void read_described_gpios(const char *device, struct settings *settings)
{
	const char *folder = format(DESCRIPTIONS "/%s", last_part(device));

	if (!settings_set(settings, PINS, get(folder, properties[PINS]) ?: ""))
		settings_set(settings, GPIO, get(folder, properties[GPIO]) ?: "");

	for (const struct gpio_chip *chip = gpio_list(); chip; chip = chip->next)
		if (*chip->parent && same(chip->parent, get(folder, "gpio-parent")))
			settings->device = chip->device;
}

bool needs_new_probe(const struct display *display, const struct settings *settings)
{
	for (const enum key *key = probe_keys; *key != KEY_COUNT; key++) {
		const char *described = described_as(display, properties[*key]);

		if (*key == NUMBER && !settings->number.given && same(described, "0"))
			continue;
		if (!same(described, value_of(settings, *key)))
			return true;
	}

	/* Only a probe finds again what a line that has been deleted had set */
	for (const enum key *key = attribute_keys; *key != KEY_COUNT; key++)
		if (properties[*key] && !settings_text(settings, *key) &&
		    *described_as(display, properties[*key]))
			return true;

	return !settings->size.columns && *described_as(display, "display-width-chars");
}

void drop_description(const char *name)
{
	rmdir(format(DESCRIPTIONS "/%s", name));
	unlink(format(NOTES "/%s", name));
}

static bool has_outlived_its_use(const char *name, const struct display *all)
{
	const char *file = described_file(name);

	/* One without a file is of a set-up that is at work. One on GPIOs names its lines. */
	if (!file || !*file || exists(PLATFORM_DEVICES, name))
		return false;

	/* A file that is damaged gives no display, but may yet be mended */
	for (; all; all = all->next)
		if (same(description_name(all), name) && (all->file || !access(file, F_OK)))
			return false;

	return true;
}

void drop_unused_descriptions(const struct display *all)
{
	for (char **folder = find(DESCRIPTIONS "/*"); *folder; folder++)
		if (has_outlived_its_use(last_part(*folder), all))
			drop_description(last_part(*folder));
}
