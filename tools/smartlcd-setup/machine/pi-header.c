// SPDX-License-Identifier: GPL-2.0
/* The GPIOs of a Raspberry Pi: which are on its header, and which of those its buses have */

#include <arpa/inet.h>
#include <ftw.h>
#include <string.h>

#include "machine.h"

/* Where each GPIO is on a Pi's header */
static const int header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

char *pi_header_pins(const struct pins *pins)
{
	char *text = "";

	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		int line = pins->line[pin];

		if (line != NOT_WIRED)
			text = format("%s %s=%s", text, pin_names[pin],
				      line < (int)ARRAY_SIZE(header_pins) ?
				      format("%d", header_pins[line]) : "none");
	}

	return trim(text);
}

static int last_line_on_the_header(void)
{
	const char *board = get(DEVICE_TREE, "compatible");

	/* A Compute Module brings out more, and the first boards have a small second header */
	if (matches(board, "raspberrypi,*compute-module*"))
		return 45;
	if (has_word("raspberrypi,model-a raspberrypi,model-b raspberrypi,model-b-rev2", board))
		return 31;

	return ARRAY_SIZE(header_pins) - 1;
}

static int line_at(int header_pin)
{
	for (size_t line = 0; line < ARRAY_SIZE(header_pins); line++)
		if (header_pins[line] == header_pin)
			return line;

	return NOT_WIRED;
}

/* Takes the numbers for those of header pins. Returns a sentence with their GPIOs, or "". */
static const char *translation(const struct pins *pins)
{
	struct settings meant = { .pins = *pins };

	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		meant.pins.line[pin] = line_at(pins->line[pin]);
		if (pins->line[pin] != NOT_WIRED && meant.pins.line[pin] == NOT_WIRED)
			return "";
	}

	return format(".\nIf these are the numbers of header pins, give --pins %s",
		      settings_text(&meant, PINS));
}

const char *pi_header_objection(const struct pins *pins)
{
	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		if (pins->line[pin] > last_line_on_the_header())
			return format("GPIO %d (%s) is not on the header%s",
				      pins->line[pin], pin_names[pin], translation(pins));

	return NULL;
}

/* Whether a property of the device tree has this among its numbers */
static bool has_number(const char *path, uint32_t number)
{
	size_t len;
	const uint32_t *numbers = (uint32_t *)read_file(path, &len);

	for (size_t i = 0; numbers && i < len / sizeof(*numbers); i++)
		if (ntohl(numbers[i]) == number)
			return true;

	return false;
}

static bool has_text(const char *path, const char *wanted)
{
	size_t len;
	const char *texts = read_file(path, &len);

	for (const char *text = texts; text && text < texts + len; text += strlen(text) + 1)
		if (same(text, wanted))
			return true;

	return false;
}

/* A Pi 5 names its pins, and may do so in nodes below the group's own */
static bool group_has_line(const char *group, int line)
{
	const char *name = format("gpio%d", line);

	for (char **part = find(format("%s/*/pins", group)); *part; part++)
		if (has_text(*part, name))
			return true;

	return has_text(format("%s/pins", group), name) ||
	       has_number(format("%s/brcm,pins", group), line);
}

/* nftw() can be given no argument for its function */
static struct {
	uint32_t handle;
	const char *user;
} search;

static int note_user(const char *path, const struct stat *file, int type, struct FTW *at)
{
	const char *node = folder_of(path);

	/* The chip's own entry only sets its lines up for use as GPIOs */
	if (same(last_part(path), "pinctrl-0") && has_number(path, search.handle) &&
	    matches(get(node, "status") ?: "okay", "ok*") && !exists(node, "gpio-controller"))
		search.user = last_part(node);

	return 0;
}

/* The kernel does not report such a line as used, so this goes by the device tree's pin groups */
const char *pi_line_user(const struct gpio_chip *chip, int line)
{
	const char *groups = format("%s/of_node/*/phandle", folder_of(chip->path));

	search.user = NULL;
	for (char **path = find(groups); *path && !search.user; path++) {
		size_t len;
		const uint32_t *handle = (uint32_t *)read_file(*path, &len);

		if (handle && len == sizeof(*handle) && group_has_line(folder_of(*path), line)) {
			search.handle = ntohl(*handle);
			nftw(DEVICE_TREE, note_user, 16, FTW_PHYS);
		}
	}

	return search.user;
}
