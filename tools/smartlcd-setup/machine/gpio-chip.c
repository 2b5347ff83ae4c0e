// SPDX-License-Identifier: GPL-2.0
/* GPIO chips, and who has their lines. Nothing here requests a line or changes one. */

#include <fcntl.h>
#include <linux/gpio.h>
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
		};
		last = &(*last)->next;
	}

	return first;
}

const struct gpio_chip *gpio_labelled(const char *label)
{
	const struct gpio_chip *chip = gpio_list();

	while (chip && !same_word(chip->label, label))
		chip = chip->next;

	return chip;
}

const char *gpio_objection(const struct gpio_chip *chip, const struct pins *pins)
{
	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		struct gpio_v2_line_info info = { .offset = pins->line[pin] };
		int line = pins->line[pin];

		if (line == NOT_WIRED)
			continue;
		if (line >= chip->lines)
			return format("%s has no line %d, but only 0 to %d", chip->label, line,
				      chip->lines - 1);
		if (ask_chip(chip->node, GPIO_V2_GET_LINEINFO_IOCTL, &info) &&
		    (info.flags & GPIO_V2_LINE_FLAG_USED))
			return format("line %d (%s) is in use by \"%s\"", line, pin_names[pin],
				      *info.consumer ? info.consumer : "the kernel");
	}

	return NULL;
}
