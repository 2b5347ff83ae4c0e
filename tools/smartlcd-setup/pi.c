// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "pi.h"
#include "system.h"
#include "../lib/text.h"

#define TREE		"/sys/firmware/devicetree/base"
#define SWITCH_ON	"dtparam=i2c_arm=on"
/* The firmware ignores the rest of a longer line */
#define LONGEST_LINE	98

bool is_pi(void)
{
	return matches(get(TREE, "compatible"), "raspberrypi,*");
}

/* The path in the device tree of a device in sysfs, or NULL */
static const char *tree_path(const char *device)
{
	char *node = resolve(device, "of_node");

	return matches(node, TREE "/*") ? node + strlen(TREE) : NULL;
}

bool pi_is_header_bus(const char *path)
{
	/* The device tree of a mainline kernel has only the second of these labels */
	return is_pi() && same(tree_path(path),
			       get(TREE, "__symbols__/i2c_arm") ?: get(TREE, "__symbols__/i2c1"));
}

/* Where the first exists, the second only says that the file has moved */
static const char *config_path(void)
{
	return exists("/boot/firmware", "config.txt") ? "/boot/firmware/config.txt" :
							"/boot/config.txt";
}

struct config {
	char *text;		/* NULL if it cannot be read */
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
	if (config.text && strlen(config.text) != len)
		errx(EXIT_FAILURE, "%s is not plain text, so it is left alone", config_path());

	for (lines = format("%s", config.text ?: ""); lines;) {
		char *line = strsep(&lines, "\n");

		/* With a comma at its end, the last parameter looks like the others */
		line = format("%s,", trim(strsep(&line, "#")));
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
	for (struct bus *bus = bus_list(); bus; bus = bus->next)
		if (bus->pi_header)
			return true;

	return false;
}

bool pi_header_is_off(void)
{
	return is_pi() && !header_is_there() && !read_config().pins_taken;
}

void pi_keep_header_on(void)
{
	struct config config = read_config();
	const char *end;

	if (!config.text) {
		warnx("cannot read %s; see to it that it has the line " SWITCH_ON, config_path());
		return;
	}
	if (config.on)
		return;

	/* The file may end within a section for one kind of board */
	end = strstr(config.text, "\r\n") ? "\r\n" : "\n";
	replace_file(config_path(),
		     format("%s%s[all]%s" SWITCH_ON "%s", config.text, end, end, end));
	printf("Added " SWITCH_ON " to %s, to switch the bus on at each boot.\n", config_path());
}

void pi_switch_header_on(void)
{
	int waited = 0;

	pi_keep_header_on();
	if (run("dtparam", "i2c_arm=on"))
		while (!header_is_there() && patient(&waited, 10))
			;
	if (!header_is_there())
		errx(EXIT_FAILURE,
		     "this system cannot switch the bus on while it runs.\n"
		     "Now reboot, and then run: sudo smartlcd-setup");

	await_udev();
}

/* A dtparam line continues the overlay before it */
static char *add_parameter(const char *lines, const char *parameter)
{
	const char *last = strrchr(lines, '\n') ?: lines;
	bool fits = strlen(last) + 1 + strlen(parameter) <= LONGEST_LINE;

	return format("%s%s%s", lines, fits ? "," : "\ndtparam=", parameter);
}

/* The parameter that names the bus or the port, or NULL if it is the overlay's default */
static char *place_parameter(const struct display *display)
{
	const char *path;

	if (!is_pi())
		return NULL;
	if (display->bus) {
		path = tree_path(display->bus->path);
		return path && !display->bus->pi_header ? format("i2c-path=%s", path) : NULL;
	}

	path = display->tty ? tree_path(port_device(display->tty)) : NULL;
	return path ? format("uart-path=%s", path) : NULL;
}

char *pi_overlay_lines(const struct display *display)
{
	static const char *const parameters[KEY_COUNT] = {
		[ADDRESS] = "addr", [BAUD] = "baud", [PIN_MAP] = "pin_map",
		[POLARITY] = "backlight_polarity", [SIZE] = "size", [ROM] = "rom",
		[CHARSET] = "charset", [CONTRAST] = "contrast", [BACKLIGHT] = "brightness",
	};
	const char *const *of = display->settings.of;
	int columns, rows;
	char *lines;

	if (usb_identity(display->bus ? display->bus->path : display->device))
		return NULL;

	lines = format("dtoverlay=smartlcd-%s,%s", display->bus ? "i2c" : "uart", of[MODEL]);
	if (place_parameter(display))
		lines = add_parameter(lines, place_parameter(display));

	for (enum key key = 0; key < KEY_COUNT; key++) {
		if (!parameters[key] || !of[key])
			continue;

		/* The overlays have a name only for the sizes that are sold */
		if (key == SIZE && !has_size(model_named("pcf8574-lcd"), of[key]) &&
		    sscanf(of[key], "%dx%d", &columns, &rows) == 2)
			lines = add_parameter(lines, format("display_width=%d,display_height=%d",
							    columns, rows));
		else
			lines = add_parameter(lines, format("%s=%s", parameters[key], of[key]));
	}

	return lines;
}
