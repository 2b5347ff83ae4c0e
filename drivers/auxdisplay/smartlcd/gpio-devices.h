/* SPDX-License-Identifier: GPL-2.0 */
/* new_device and delete_device, for displays on GPIOs that no firmware describes */

#ifndef _SMARTLCD_GPIO_DEVICES_H
#define _SMARTLCD_GPIO_DEVICES_H

#include <linux/device.h>

#define SMARTLCD_GPIO_DRIVER	"smartlcd-gpio"

extern const struct attribute_group *smartlcd_gpio_groups[];

int smartlcd_gpio_probed(struct device *dev, int result);
void smartlcd_gpio_delete_all(void);

#endif
