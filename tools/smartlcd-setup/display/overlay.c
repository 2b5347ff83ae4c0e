// SPDX-License-Identifier: GPL-2.0
/* Says a display's settings as a line for a Raspberry Pi's config.txt */

#include <string.h>

#include "display.h"

/* The firmware ignores the rest of a longer line */
#define LONGEST_LINE	98

static const char *const parameters[KEY_COUNT] = {
	[ADDRESS] = "addr", [BAUD] = "baud", [PIN_MAP] = "pin_map",
	[POLARITY] = "backlight_polarity", [SIZE] = "size", [ROM] = "rom",
	[CHARSET] = "charset", [CONTRAST] = "contrast", [BACKLIGHT] = "brightness",
	[WRITE_ONLY] = "write_only", [SUPPLY_5V] = "supply_5v", [KEYPAD] = "keypad",
	[AUTOREPEAT] = "autorepeat", [CONTROLLER] = "controller",
	[SEGMENTS] = "sequential_segments",
};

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

	/* A tty has no node in the device tree. The UART that has one is some levels above it. */
	for (path = display_host(display); *path; path = folder_of(path))
		if (tree_path(path))
			return format("uart-path=%s", tree_path(path));

	return NULL;
}

static char *parameter_for(const struct settings *settings, enum key key)
{
	struct size size = settings->size;

	/* The overlays have a name only for the sizes that are sold */
	if (key == SIZE && !has_size(BACKPACK, size))
		return format("display_width=%d,display_height=%d", size.columns, size.rows);

	return format("%s=%s", parameters[key], settings_text(settings, key));
}

/* The overlay knows only the GPIOs of a Pi's header */
static char *overlay_for_gpios(const struct settings *settings)
{
	static const char *const names[PIN_COUNT] = {
		[PIN_RS] = "pin_rs", [PIN_E] = "pin_en", [PIN_D4] = "pin_d4", [PIN_D5] = "pin_d5",
		[PIN_D6] = "pin_d6", [PIN_D7] = "pin_d7", [PIN_RW] = "pin_rw",
		[PIN_LIGHT] = "pin_bl",
	};
	const struct gpio_chip *chip = gpio_saved_in(settings);
	char *lines = "dtoverlay=smartlcd-gpio";

	if (!chip || (is_pi() && !chip->pi_header))
		return NULL;

	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		if (settings->pins.line[pin] != NOT_WIRED)
			lines = add_parameter(lines, format("%s=%d", names[pin],
							    settings->pins.line[pin]));

	return lines;
}

static char *overlay_for_model(const struct display *display)
{
	char *line = format("dtoverlay=smartlcd-%s,%s", display->bus ? "i2c" : "uart",
			    display->settings.model->name);

	return place_parameter(display) ? add_parameter(line, place_parameter(display)) : line;
}

char *overlay_lines(const struct display *display)
{
	const struct settings *settings = &display->settings;
	char *lines = settings->model->on_gpios ? overlay_for_gpios(settings) :
						  overlay_for_model(display);

	if (!lines || usb_identity(display_host(display)))
		return NULL;

	for (enum key key = 0; key < KEY_COUNT; key++)
		if (parameters[key] && settings_text(settings, key))
			lines = add_parameter(lines, parameter_for(settings, key));

	return lines;
}
