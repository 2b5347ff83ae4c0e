// SPDX-License-Identifier: GPL-2.0
/*
 * new_device and delete_device, for displays on GPIOs that no firmware describes. Each is
 * made from its description in configfs, as a platform device with a GPIO lookup table.
 */

#include <linux/gpio/machine.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "compat.h"
#include "config/config.h"
#include "gpio-devices.h"

/* The names in the property "pins". All but the last two are required. */
static const struct {
	const char *name;
	const char *function;
	unsigned int index;
} pins[] = {
	{ "rs", "rs" }, { "e", "enable" },
	{ "d4", "data", 0 }, { "d5", "data", 1 }, { "d6", "data", 2 }, { "d7", "data", 3 },
	{ "rw", "rw" }, { "light", "backlight" },
};

#define REQUIRED_PINS	GENMASK(ARRAY_SIZE(pins) - 3, 0)

/**
 * struct smartlcd_gpio_device - one that new_device has made
 * @node: in the list of them
 * @name: smartlcd-gpio.N
 * @properties: its description, which also holds the chip's label for @table
 * @table: its lines
 * @pdev: the device
 * @result: what its probe returned
 */
struct smartlcd_gpio_device {
	struct list_head node;
	char name[32];
	struct fwnode_handle *properties;
	struct gpiod_lookup_table *table;
	struct platform_device *pdev;
	int result;
};

/* Guards the list, and makes one new or deleted device wait for another */
static DEFINE_MUTEX(devices_lock);
static LIST_HEAD(devices);

/* Notes the result of a probe for new_device, and returns it */
int smartlcd_gpio_probed(struct device *dev, int result)
{
	struct smartlcd_gpio_device **device = dev_get_platdata(dev);

	if (device)
		(*device)->result = result;

	return result;
}

/* Fills in the table from a text such as "rs=7,e=8,d4=25,d5=24,d6=23,d7=18" */
static int smartlcd_parse_pins(const char *text, const char *chip, struct gpiod_lookup *next)
{
	unsigned int i, line, given = 0;
	char name[8];
	int len;

	do {
		if (sscanf(text, "%7[^=]=%5u%n", name, &line, &len) != 2 || line >= U16_MAX)
			return -EINVAL;

		for (i = 0; i < ARRAY_SIZE(pins) && strcmp(name, pins[i].name); i++)
			;
		if (i == ARRAY_SIZE(pins) || (given & BIT(i)))
			return -EINVAL;

		given |= BIT(i);
		*next++ = (struct gpiod_lookup){
			.key = chip, .chip_hwnum = line,
			.con_id = pins[i].function, .idx = pins[i].index,
		};
		text += len;
	} while (*text++ == ',');

	return !text[-1] && (given & REQUIRED_PINS) == REQUIRED_PINS ? 0 : -EINVAL;
}

static int smartlcd_gpio_describe(struct smartlcd_gpio_device *device)
{
	const char *chip, *text;

	device->properties = smartlcd_config_node(device->name, NULL);
	if (!device->properties)
		return -ENOENT;
	if (IS_ERR(device->properties))
		return PTR_ERR(device->properties);

	device->table = kzalloc(struct_size(device->table, table, ARRAY_SIZE(pins) + 1),
				GFP_KERNEL);
	if (!device->table)
		return -ENOMEM;

	device->table->dev_id = device->name;
	if (!fwnode_property_read_string(device->properties, "gpio-chip", &chip) &&
	    !fwnode_property_read_string(device->properties, "pins", &text) &&
	    !smartlcd_parse_pins(text, chip, device->table->table))
		return 0;

	pr_err("%s: needs gpio-chip, and pins as rs=7,e=8,d4=25,d5=24,d6=23,d7=18[,rw=N][,light=N]\n",
	       device->name);
	return -EINVAL;
}

static void smartlcd_gpio_free(struct smartlcd_gpio_device *device)
{
	if (!IS_ERR(device->properties))
		fwnode_remove_software_node(device->properties);
	kfree(device->table);
	kfree(device);
}

static void smartlcd_gpio_delete(struct smartlcd_gpio_device *device)
{
	platform_device_unregister(device->pdev);
	gpiod_remove_lookup_table(device->table);
	list_del(&device->node);
	smartlcd_gpio_free(device);
}

void smartlcd_gpio_delete_all(void)
{
	struct smartlcd_gpio_device *device, *next;

	guard(mutex)(&devices_lock);
	list_for_each_entry_safe(device, next, &devices, node)
		smartlcd_gpio_delete(device);
}

static struct smartlcd_gpio_device *smartlcd_gpio_find(const char *name)
{
	struct smartlcd_gpio_device *device;

	list_for_each_entry(device, &devices, node)
		if (sysfs_streq(device->name, name))
			return device;

	return NULL;
}

static ssize_t new_device_store(struct device_driver *driver, const char *buf, size_t len)
{
	struct smartlcd_gpio_device *device;
	struct platform_device_info info = {
		.name = SMARTLCD_GPIO_DRIVER, .data = &device, .size_data = sizeof(device),
	};
	size_t prefix = str_has_prefix(buf, SMARTLCD_GPIO_DRIVER ".");
	int ret;

	if (!prefix || kstrtoint(buf + prefix, 10, &info.id) || info.id < 0)
		return -EINVAL;

	device = kzalloc(sizeof(*device), GFP_KERNEL);
	if (!device)
		return -ENOMEM;

	guard(mutex)(&devices_lock);
	snprintf(device->name, sizeof(device->name), "%s.%d", info.name, info.id);
	ret = smartlcd_gpio_find(device->name) ? -EEXIST : smartlcd_gpio_describe(device);
	if (ret) {
		smartlcd_gpio_free(device);
		return ret;
	}

	list_add(&device->node, &devices);
	gpiod_add_lookup_table(device->table);
	info.fwnode = device->properties;
	device->result = -ENODEV;
	device->pdev = platform_device_register_full(&info);
	ret = IS_ERR(device->pdev) ? PTR_ERR(device->pdev) : device->result;
	if (!ret)
		return len;

	smartlcd_gpio_delete(device);
	/* A label that no chip has defers the probe */
	return ret == -EPROBE_DEFER ? -ENODEV : ret;
}
static DRIVER_ATTR_WO(new_device);

static ssize_t delete_device_store(struct device_driver *driver, const char *buf, size_t len)
{
	struct smartlcd_gpio_device *device;

	guard(mutex)(&devices_lock);
	device = smartlcd_gpio_find(buf);
	if (!device)
		return -ENOENT;

	smartlcd_gpio_delete(device);
	return len;
}
static DRIVER_ATTR_WO(delete_device);

static struct attribute *smartlcd_gpio_attrs[] = {
	&driver_attr_new_device.attr, &driver_attr_delete_device.attr, NULL
};

static const struct attribute_group smartlcd_gpio_group = {
	.attrs = smartlcd_gpio_attrs,
};

const struct attribute_group *smartlcd_gpio_groups[] = { &smartlcd_gpio_group, NULL };
