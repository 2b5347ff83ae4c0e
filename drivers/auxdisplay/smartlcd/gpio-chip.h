/* SPDX-License-Identifier: GPL-2.0 */
/* Makes sure of the GPIO chip that a display is wired to */

#ifndef _SMARTLCD_GPIO_CHIP_H
#define _SMARTLCD_GPIO_CHIP_H

#include <linux/gpio/consumer.h>

int smartlcd_gpio_check_chip(struct device *dev);
int smartlcd_gpio_link_to_chip(struct device *dev, struct gpio_desc *line);

#endif
