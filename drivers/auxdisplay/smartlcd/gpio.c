// SPDX-License-Identifier: GPL-2.0
/* The GPIO front end, for an HD44780 with no chip between it and the host */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "core.h"
#include "displays/hd44780-gpio.h"
#include "gpio-chip.h"
#include "gpio-devices.h"

/*
 * The controller needs half a microsecond for each level of E. But a Raspberry Pi 5's
 * writes cross PCIe, and those made while its link wakes reach the pins all at once.
 */
#define HOLD_US		10
#define DATA_PINS	4

/**
 * struct smartlcd_gpio - a display on GPIOs
 * @bus: what the core sees
 * @lines: one for each bit of a byte on the bus; that for the light may be NULL
 * @levels: the last such byte; the bus's lock guards it
 */
struct smartlcd_gpio {
	struct smartlcd_bus bus;
	struct gpio_desc *lines[WIRED_LIGHT + 1];
	u8 levels;
};

/* Some chips set an array pin by pin, so E moves in a call of its own, after the others */
static int smartlcd_gpio_set(struct smartlcd_gpio *gpio, unsigned long levels)
{
	unsigned long changed = gpio->levels ^ levels;
	int line, ret;

	if (changed & GENMASK(WIRED_D7, WIRED_RS)) {
		ret = gpiod_set_array_value_cansleep(WIRED_D7 + 1, gpio->lines, NULL, &levels);
		if (ret)
			return ret;
	}

	for (line = WIRED_ENABLE; line <= WIRED_LIGHT; line++)
		if (changed & BIT(line))
			gpiod_set_value_cansleep(gpio->lines[line], levels >> line & 1);

	gpio->levels = levels;
	return 0;
}

static int smartlcd_gpio_write(struct smartlcd_bus *bus, u8 address, const u8 *buf, size_t len)
{
	struct smartlcd_gpio *gpio = container_of(bus, struct smartlcd_gpio, bus);
	int i, ret = 0;

	/* A pause follows each message anyway, so its last byte needs none */
	for (i = 0; i < len && !ret; i++) {
		if (i)
			fsleep(HOLD_US);
		ret = smartlcd_gpio_set(gpio, buf[i]);
	}

	return ret;
}

static const struct smartlcd_bus_ops smartlcd_gpio_ops = {
	.write = smartlcd_gpio_write,
};

/* Takes a line as an output that is low. @line stays NULL if an @optional one is not wired. */
static int smartlcd_gpio_take(struct device *dev, const char *name, int index, bool optional,
			      struct gpio_desc **line)
{
	*line = devm_gpiod_get_index_optional(dev, name, index, GPIOD_OUT_LOW);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "cannot have the line for %s\n", name);

	if (!*line)
		return optional ? 0 : dev_err_probe(dev, -EINVAL, "%s-gpios is missing\n", name);

	return smartlcd_gpio_link_to_chip(dev, *line);
}

/* With R/W and E high, a display on 5 V would drive the host's pins. So R/W comes first. */
static int smartlcd_gpio_take_all(struct device *dev, struct gpio_desc **lines)
{
	struct gpio_desc *rw;
	int i, ret;

	if (gpiod_count(dev, "data") != DATA_PINS)
		return dev_err_probe(dev, -EINVAL, "data-gpios must be the four of D4 to D7\n");

	ret = smartlcd_gpio_take(dev, "rw", 0, true, &rw);
	if (!ret)
		ret = smartlcd_gpio_take(dev, "enable", 0, false, &lines[WIRED_ENABLE]);
	if (!ret)
		ret = smartlcd_gpio_take(dev, "rs", 0, false, &lines[WIRED_RS]);
	for (i = 0; i < DATA_PINS && !ret; i++)
		ret = smartlcd_gpio_take(dev, "data", i, false, &lines[WIRED_D4 + i]);
	if (ret)
		return ret;

	return smartlcd_gpio_take(dev, "backlight", 0, true, &lines[WIRED_LIGHT]);
}

static void smartlcd_gpio_warn_of_hd44780(struct device *dev)
{
	struct device_node *node = of_find_compatible_node(NULL, NULL, "hit,hd44780");

	if (of_device_is_available(node))
		dev_warn(dev,
			 "%pOF is for the kernel's hd44780 driver, which wants /dev/lcd and may want these pins: remove that overlay\n",
			 node);
	of_node_put(node);
}

static int smartlcd_gpio_add(struct device *dev)
{
	struct smartlcd_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	smartlcd_gpio_warn_of_hd44780(dev);
	ret = smartlcd_gpio_check_chip(dev);
	if (ret)
		return ret;

	ret = smartlcd_gpio_take_all(dev, gpio->lines);
	if (ret)
		return ret;

	smartlcd_bus_init(&gpio->bus, &smartlcd_gpio_ops);
	return devm_smartlcd_register(&(struct smartlcd_display){
		.dev = dev, .bus = &gpio->bus, .model = &smartlcd_hd44780_gpio,
	}, false);
}

static int smartlcd_gpio_probe(struct platform_device *pdev)
{
	return smartlcd_gpio_probed(&pdev->dev, smartlcd_gpio_add(&pdev->dev));
}

static const struct of_device_id smartlcd_gpio_of_match[] = {
	{ .compatible = "hit,hd44780-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, smartlcd_gpio_of_match);

static struct platform_driver smartlcd_gpio_driver = {
	.driver = {
		.name = SMARTLCD_GPIO_DRIVER,
		.of_match_table = smartlcd_gpio_of_match,
		.groups = smartlcd_gpio_groups,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = smartlcd_gpio_probe,
};

static int __init smartlcd_gpio_init(void)
{
	return platform_driver_register(&smartlcd_gpio_driver);
}
module_init(smartlcd_gpio_init);

static void __exit smartlcd_gpio_exit(void)
{
	platform_driver_unregister(&smartlcd_gpio_driver);
	smartlcd_gpio_delete_all();
}
module_exit(smartlcd_gpio_exit);

MODULE_ALIAS("platform:" SMARTLCD_GPIO_DRIVER);
MODULE_DESCRIPTION("Character LCDs on GPIOs");
MODULE_LICENSE("GPL");
