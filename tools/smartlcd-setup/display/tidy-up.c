// SPDX-License-Identifier: GPL-2.0
/* Takes away what is left in the kernel of displays that have gone */

#include <unistd.h>

#include "display.h"

static bool is_ours(const char *device, const struct settings *wiring, const struct display *all)
{
	for (; all; all = all->next)
		if (all->file && on_same_gpios(&all->settings, wiring))
			return true;

	return described_file(last_part(device));
}

static bool has_lost_its_chip(const char *device, const struct settings *wiring)
{
	if (!exists(device, "driver"))
		return true;
	if (!*find(format("%s/smartlcd/smartlcd*", device)))
		return false;

	/* The driver of version 0.4.0 stays bound, and holds the lines of the chip that has gone */
	for (const struct gpio_chip *chip = gpio_list(); chip; chip = chip->next)
		if (same(chip->label, wiring->gpio) && gpio_user(chip, wiring->pins.line[PIN_E]))
			return false;

	return true;
}

/* Returns whether there were any. A chip may be back already, so its absence is no sign. */
static bool drop_dead_gpio_devices(const struct display *all)
{
	bool any = false;

	for (char **device = find(PLATFORM_DEVICES "/smartlcd-gpio.*"); *device; device++) {
		struct settings wiring = { };

		read_described_gpios(*device, &wiring);
		if (is_ours(*device, &wiring, all) && has_lost_its_chip(*device, &wiring) &&
		    put(GPIO_DRIVER, "delete_device", last_part(*device))) {
			drop_description(last_part(*device));
			any = true;
		}
	}

	return any;
}

struct display *tidy_up(bool also_gpios, bool *damaged)
{
	int lock = take_lock("bind");
	struct display *all = display_list(damaged);

	if (also_gpios && drop_dead_gpio_devices(all))
		all = display_list(damaged);
	/* Another device may get the name of one that has gone, but must not get its settings */
	drop_unused_descriptions(all);
	close(lock);
	return all;
}
