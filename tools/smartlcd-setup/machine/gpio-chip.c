// SPDX-License-Identifier: GPL-2.0
/* GPIO chips, and who has their lines. Nothing here requests a line or changes one. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "machine.h"

/* The number of a chip changes from one kernel to the next, but its label does not */
#define PI_HEADER_CHIPS	"pinctrl-bcm2835 pinctrl-bcm2711 pinctrl-rp1"

static bool ask_chip(const char *node, unsigned long question, void *answer)
{
	int fd = open(node, O_RDONLY | O_CLOEXEC);
	bool answered = !ioctl(fd, question, answer);

	close(fd);
	return answered;
}

/* The name of a device on I2C or USB holds the number of its bus, which can change */
static const char *lasting_device(const char *parent)
{
	const struct bus *bus = NULL;
	unsigned int address;
	int number;

	if (sscanf(last_part(parent), "%d-00%2x", &number, &address) == 2)
		bus = bus_numbered(number);
	if (bus)
		return format("0x%02x on %s of %s", address, bus->adapter, bus->device);

	return fit_to_save(usb_identity(parent) ?: format("%s", last_part(parent)));
}

struct gpio_chip *gpio_list(void)
{
	struct gpio_chip *first = NULL, **last = &first;

	for (char **node = find("/dev/gpiochip[0-9]*"); *node; node++) {
		char *path = resolve("/sys/bus/gpio/devices", last_part(*node));
		struct gpiochip_info info;

		/* A Pi has links under the numbers that its chips once had */
		if (!path || !ask_chip(*node, GPIO_GET_CHIPINFO_IOCTL, &info))
			continue;

		*last = allocate(sizeof(**last));
		**last = (struct gpio_chip){
			.node = *node, .path = path, .label = format("%s", info.label),
			.lines = info.lines, .pi_header = has_word(PI_HEADER_CHIPS, info.label),
			.parent = same(folder_of(path), "/sys/devices") ? "" :
				  last_part(folder_of(path)),
			.device = lasting_device(folder_of(path)),
		};
		last = &(*last)->next;
	}

	return first;
}

const struct gpio_chip *gpio_named(const char *name)
{
	const struct gpio_chip *chip = gpio_list();

	while (chip && !same_word(last_part(chip->node), last_part(name)))
		chip = chip->next;

	return chip;
}

int gpio_count_labelled(const char *label)
{
	int count = 0;

	for (const struct gpio_chip *chip = gpio_list(); chip; chip = chip->next)
		count += same_word(chip->label, label);

	return count;
}

/* Whether a device of the same kind has no driver at present, and would get the same label */
static bool has_absent_twin(const struct gpio_chip *chip)
{
	const char *parent = folder_of(chip->path), *kind = get(parent, "modalias");

	/* The banks of one SoC are of one kind too, but are not labelled after it */
	if (!kind || !strstr(kind, chip->label))
		return false;

	for (char **other = find(format("%s/subsystem/devices/*", parent)); *other; other++)
		if (same(get(*other, "modalias"), kind) && !exists(*other, "driver"))
			return true;

	return false;
}

const struct gpio_chip *gpio_saved_in(const struct settings *settings)
{
	const struct gpio_chip *found = NULL;

	for (const struct gpio_chip *chip = gpio_list(); chip; chip = chip->next) {
		if (!same_word(chip->label, settings->gpio) ||
		    (settings->device && !same_word(chip->device, settings->device)))
			continue;
		if (found)
			return NULL;
		found = chip;
	}

	return found && !settings->device && has_absent_twin(found) ? NULL : found;
}

const char *device_to_save(const struct settings *settings)
{
	const struct gpio_chip *chip = settings->gpio ? gpio_saved_in(settings) : NULL;

	/* A Pi has one such chip, and its SD card may move to a Pi that has it elsewhere */
	return chip && !chip->pi_header ? chip->device : NULL;
}

const char *gpio_trouble(const struct settings *settings)
{
	if (!gpio_count_labelled(settings->gpio))
		return "its GPIO chip is not there";
	if (names_one_chip(settings))
		return "its GPIO chip is not there, and another with that label is left alone";

	return "its label is that of several GPIO chips. --list shows them, and\n"
	       "    sudo smartlcd-setup --gpio gpiochipN says which is the display's";
}

const char *gpio_user(const struct gpio_chip *chip, int line)
{
	struct gpio_v2_line_info info = { .offset = line };

	if (!ask_chip(chip->node, GPIO_V2_GET_LINEINFO_IOCTL, &info) ||
	    !(info.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;

	return *info.consumer ? format("%s", info.consumer) : "the kernel";
}

const char *gpio_objection(const struct gpio_chip *chip, const struct pins *pins)
{
	const char *objection = chip->pi_header ? pi_header_objection(pins) : NULL;

	if (objection)
		return objection;

	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		int line = pins->line[pin];
		const char *user;

		if (line == NOT_WIRED)
			continue;
		if (line >= chip->lines)
			return format("%s has no line %d, but only 0 to %d", chip->label, line,
				      chip->lines - 1);

		user = gpio_user(chip, line);
		if (user)
			return format("line %d (%s) is in use by \"%s\"", line, pin_names[pin],
				      user);
	}

	return NULL;
}
