/* SPDX-License-Identifier: GPL-2.0 */
/* A GPIO chip that tells the simulator of each change of its lines */

#ifndef SIMBUS_GPIO_H
#define SIMBUS_GPIO_H

#include <linux/gpio/driver.h>
#include <linux/platform_device.h>

#include "simbus-queue.h"

/**
 * struct simbus_gpio - a chip
 * @chip: for gpiolib
 * @label: its label
 * @queue: where its changes go; NULL until the chip is added
 * @parent: the device simbus-gpio.N. The chip goes and comes with that device's driver.
 * @sleeps: each change of a line takes a while
 * @outputs: a bit for each line that is an output
 * @levels: the level of each such line
 */
struct simbus_gpio {
	struct gpio_chip chip;
	char label[48];
	struct simbus_queue *queue;
	struct platform_device *parent;
	bool sleeps;
	unsigned long outputs;
	unsigned long levels;
};

int simbus_gpio_init(void);
int simbus_gpio_add(struct simbus_gpio *gpio, struct simbus_queue *queue, struct device *parent,
		    const struct simbus_setup *setup);
void simbus_gpio_remove(struct simbus_gpio *gpio);

#endif
