// SPDX-License-Identifier: GPL-2.0
/* Wires mainline's hd44780 to a PCF8574 as on the common backpack, in place of a device tree */

#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#define CHIP	"pcf8574"

static unsigned int columns = 16, rows = 2;
module_param(columns, uint, 0444);
module_param(rows, uint, 0444);

static struct gpiod_lookup_table pins = {
	.dev_id = "hd44780",
	.table = {
		GPIO_LOOKUP(CHIP, 0, "rs", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(CHIP, 1, "rw", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(CHIP, 2, "enable", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(CHIP, 3, "backlight", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(CHIP, 4, "data", 0, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(CHIP, 5, "data", 1, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(CHIP, 6, "data", 2, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(CHIP, 7, "data", 3, GPIO_ACTIVE_HIGH),
		{ }
	},
};

static struct platform_device *display;

static int __init backpack_init(void)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("display-width-chars", columns),
		PROPERTY_ENTRY_U32("display-height-chars", rows),
		{ }
	};
	const struct platform_device_info info = {
		.name = "hd44780",
		.id = PLATFORM_DEVID_NONE,
		.properties = properties,
	};

	gpiod_add_lookup_table(&pins);
	display = platform_device_register_full(&info);
	if (IS_ERR(display))
		gpiod_remove_lookup_table(&pins);

	return PTR_ERR_OR_ZERO(display);
}
module_init(backpack_init);

static void __exit backpack_exit(void)
{
	platform_device_unregister(display);
	gpiod_remove_lookup_table(&pins);
}
module_exit(backpack_exit);

MODULE_DESCRIPTION("An HD44780 on a PCF8574 backpack");
MODULE_LICENSE("GPL");
