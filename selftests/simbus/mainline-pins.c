// SPDX-License-Identifier: GPL-2.0
/* Wires mainline's hd44780 to a simulated display, in place of a device tree */

#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

static unsigned int columns = 16, rows = 2;
module_param(columns, uint, 0444);
module_param(rows, uint, 0444);

static bool backpack;
module_param(backpack, bool, 0444);
MODULE_PARM_DESC(backpack, "The display is on a PCF8574, and not on simbus's GPIO chip");

static struct gpiod_lookup_table on_backpack = {
	.dev_id = "hd44780",
	.table = {
		GPIO_LOOKUP("pcf8574", 0, "rs", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP("pcf8574", 1, "rw", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP("pcf8574", 2, "enable", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP("pcf8574", 3, "backlight", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("pcf8574", 4, "data", 0, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("pcf8574", 5, "data", 1, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("pcf8574", 6, "data", 2, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("pcf8574", 7, "data", 3, GPIO_ACTIVE_HIGH),
		{ }
	},
};

static struct gpiod_lookup_table on_gpios = {
	.dev_id = "hd44780",
	.table = {
		GPIO_LOOKUP("simbus-gpio", 7, "rs", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP("simbus-gpio", 8, "enable", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP("simbus-gpio", 4, "backlight", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("simbus-gpio", 25, "data", 0, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("simbus-gpio", 24, "data", 1, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("simbus-gpio", 23, "data", 2, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX("simbus-gpio", 18, "data", 3, GPIO_ACTIVE_HIGH),
		{ }
	},
};

static struct gpiod_lookup_table *pins;
static struct platform_device *display;

static int __init mainline_pins_init(void)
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

	pins = backpack ? &on_backpack : &on_gpios;
	gpiod_add_lookup_table(pins);
	display = platform_device_register_full(&info);
	if (IS_ERR(display))
		gpiod_remove_lookup_table(pins);

	return PTR_ERR_OR_ZERO(display);
}
module_init(mainline_pins_init);

static void __exit mainline_pins_exit(void)
{
	platform_device_unregister(display);
	gpiod_remove_lookup_table(pins);
}
module_exit(mainline_pins_exit);

MODULE_DESCRIPTION("The pins for mainline's hd44780");
MODULE_LICENSE("GPL");
