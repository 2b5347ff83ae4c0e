// SPDX-License-Identifier: GPL-2.0
/* Makes sure of the GPIO chip that a display is wired to: that it is the right one, and stays */

#include <linux/gpio/driver.h>
#include <linux/property.h>

#include "compat.h"
#include "gpio-chip.h"

/**
 * struct smartlcd_chip_search - what is known of the chips with one label
 * @label: that label
 * @count: how many have it
 * @parent: the name of the device that the first hangs on
 */
struct smartlcd_chip_search {
	const char *label;
	unsigned int count;
	char parent[64];
};

/* This never reports a match, so that it is shown every chip */
static int smartlcd_gpio_count_chip(struct gpio_chip *chip, smartlcd_gpio_match_t *data)
{
	struct smartlcd_chip_search *search = (void *)data;

	if (!chip->label || strcmp(chip->label, search->label))
		return 0;

	if (!search->count && chip->parent)
		strscpy(search->parent, dev_name(chip->parent), sizeof(search->parent));
	search->count++;
	return 0;
}

/*
 * A lookup table reaches the first chip with a label, but all chips of one kind may have
 * that label, and the first may switch relays. So it must be alone, or be named by its parent.
 */
int smartlcd_gpio_check_chip(struct device *dev)
{
	struct smartlcd_chip_search search = { .parent = "no device" };
	const char *parent = NULL;

	/* Firmware names the chip itself */
	if (device_property_read_string(dev, "gpio-chip", &search.label))
		return 0;

	device_property_read_string(dev, "gpio-parent", &parent);
	smartlcd_find_gpio_chip(&search, smartlcd_gpio_count_chip);
	if (!search.count)
		return -EPROBE_DEFER;
	if (parent && strcmp(parent, search.parent))
		return dev_err_probe(dev, -ENOTUNIQ,
				     "the first GPIO chip with the label %s is on %s and not on %s, and no other can be reached\n",
				     search.label, search.parent, parent);
	if (!parent && search.count > 1)
		return dev_err_probe(dev, -ENOTUNIQ,
				     "%u GPIO chips have the label %s: if the one on %s is right, give that as gpio-parent\n",
				     search.count, search.label, search.parent);

	return 0;
}

/*
 * Has the driver core unbind the display before the chip of @line goes, and bind it again
 * when that chip is back. Older kernels oops on a line whose chip has gone.
 */
int smartlcd_gpio_link_to_chip(struct device *dev, struct gpio_desc *line)
{
	struct gpio_chip *chip = gpiod_to_chip(line);
	struct device_link *link;
	struct device *supplier;

	if (!chip)
		return -EPROBE_DEFER;

	/* A chip goes with the driver of the nearest device above it that has one */
	supplier = chip->parent;
	while (supplier && !supplier->driver)
		supplier = supplier->parent;
	if (!supplier)
		return 0;

	link = device_link_add(dev, supplier, DL_FLAG_AUTOPROBE_CONSUMER);
	if (!link)
		return dev_err_probe(dev, -EINVAL, "cannot link to %s\n", dev_name(supplier));

	return READ_ONCE(link->status) == DL_STATE_SUPPLIER_UNBIND ? -EPROBE_DEFER : 0;
}
