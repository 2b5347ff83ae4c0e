// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi's header bus and its config.txt */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "machine.h"

#define SWITCH_ON	"dtparam=i2c_arm=on"

bool is_pi(void)
{
	return matches(get(DEVICE_TREE, "compatible"), "raspberrypi,*");
}

bool pi_is_header_bus(const char *path)
{
	/* The device tree of a mainline kernel has only the second of these labels */
	return is_pi() && same(tree_path(path), get(DEVICE_TREE, "__symbols__/i2c_arm") ?:
						get(DEVICE_TREE, "__symbols__/i2c1"));
}

bool pi_is_debug_port(const char *name)
{
	return matches(get(DEVICE_TREE, "compatible"), "raspberrypi,5*") &&
	       same_word(name, "/dev/serial0") && !same(realpath(name, NULL), "/dev/ttyAMA0");
}

/* Where the first exists, the second only says that the file has moved */
static const char *config_path(void)
{
	return exists("/boot/firmware", "config.txt") ? "/boot/firmware/config.txt" :
							"/boot/config.txt";
}

struct config {
	char *text;		/* NULL if it cannot be read */
	bool is_binary;		/* so that it must not be rewritten */
	bool on;		/* for every board, and not switched off again */
	bool pins_taken;	/* by a software bus */
};

static struct config read_config(void)
{
	struct config config = { };
	bool for_all = true;
	char *lines;
	size_t len;

	config.text = read_file(config_path(), &len);
	config.is_binary = config.text && strlen(config.text) != len;

	for (lines = format("%s", config.text ?: ""); lines;) {
		char *line = strsep(&lines, "\n");

		/* With a comma at its end, the last parameter looks like the others */
		line = format("%s,", lower_case(trim(strsep(&line, "#"))));
		if (*line == '[')
			for_all = same(line, "[all],");
		else if (matches(line, "dt*[=,]i2c_gpio_sda=2,*"))
			config.pins_taken = true;
		else if (matches(line, "dtparam*[=,]i2c_arm=on,*") ||
			 matches(line, "dtparam*[=,]i2c_arm,*") ||
			 matches(line, "dtparam*[=,]i2c=on,*"))
			config.on |= for_all;
		else if (matches(line, "dtparam*[=,]i2c_arm=*") ||
			 matches(line, "dtparam*[=,]i2c=*"))
			config.on = false;
	}

	return config;
}

static bool header_is_there(void)
{
	for (char **path = find(I2C_DEVICES "/i2c-[0-9]*"); *path; path++)
		if (pi_is_header_bus(*path))
			return true;

	return false;
}

bool pi_header_is_off(void)
{
	return is_pi() && !header_is_there() && !read_config().pins_taken;
}

bool pi_keep_header_on(void)
{
	struct config config = read_config();
	const char *end;

	if (!config.text) {
		warnx("cannot read %s; see to it that it has the line " SWITCH_ON, config_path());
		return true;
	}
	if (config.on)
		return true;
	if (config.is_binary) {
		warnx("%s is not plain text, so it is left alone", config_path());
		return false;
	}

	/* The file may end within a section for one kind of board */
	end = strstr(config.text, "\r\n") ? "\r\n" : "\n";
	if (!replace_file(config_path(),
			  format("%s%s[all]%s" SWITCH_ON "%s", config.text, end, end, end))) {
		warn("cannot write %s", config_path());
		return false;
	}

	printf("Added " SWITCH_ON " to %s, to switch the bus on at each boot.\n", config_path());
	return true;
}

bool pi_switch_header_on(void)
{
	int waited = 0;

	if (!pi_keep_header_on())
		return false;
	if (run("dtparam", "i2c_arm=on"))
		while (!header_is_there() && patient(&waited, 10))
			;
	if (!header_is_there()) {
		warnx("this system cannot switch the bus on while it runs.\n"
		      "Now reboot, and then run: sudo smartlcd-setup");
		return false;
	}

	await_udev();
	return true;
}

char *pi_overlay_line(const char *overlay, const char *parameter, const char *value)
{
	char *lines = is_pi() ? read_config().text : NULL, *found = NULL;
	bool in_overlay = false;

	for (int number = 1; lines; number++) {
		char *whole = trim(strsep(&lines, "\n"));
		char *line = format("%.*s,", (int)strcspn(whole, "# \t"), lower_case(whole));
		char *named = format("line %d of %s (%s)", number, config_path(), whole);

		/* A dtparam line continues the overlay before it */
		if (matches(line, "dtoverlay=*"))
			in_overlay = matches(line, format("dtoverlay=%s[,:]*", overlay));
		if (!in_overlay)
			continue;

		if (matches(line, format("dt*[=,:]%s=%s,*", parameter, value)))
			return named;
		if (!found && matches(line, "dtoverlay=*") &&
		    !matches(line, format("*[,:]%s=*", parameter)))
			found = named;
	}

	return found;
}
