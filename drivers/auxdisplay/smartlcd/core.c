// SPDX-License-Identifier: GPL-2.0
/* Character LCDs with a controller of their own: the life of a display */

#include <linux/idr.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "core.h"

static DEFINE_IDA(smartlcd_ida);

int smartlcd_send(struct smartlcd *lcd, struct smartlcd_cmd *cmd)
{
	if (lcd->protocol->send)
		return lcd->protocol->send(lcd, cmd);

	return smartlcd_bus_write(lcd->bus, cmd->data, cmd->len, cmd->busy_us);
}

/* For the probe op of an I2C protocol whose transfer failed with @err */
int smartlcd_nothing_there(struct smartlcd *lcd, int err)
{
	return dev_err_probe(lcd->dev, -ENXIO,
			     "nothing answers at 0x%02x (%pe): check the wiring, the power and the address\n",
			     lcd->bus->address, ERR_PTR(err));
}

static void smartlcd_await_power_up(struct smartlcd *lcd)
{
	mutex_lock(&lcd->io_lock);
	smartlcd_bus_hold_off(lcd->bus, lcd->protocol->power_up_ms * USEC_PER_MSEC);
	mutex_unlock(&lcd->io_lock);
}

/* The display may have been without power */
static int smartlcd_resume(struct device *class_dev)
{
	struct smartlcd *lcd = dev_get_drvdata(class_dev);

	smartlcd_await_power_up(lcd);
	smartlcd_refresh_doubt(lcd);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(smartlcd_pm_ops, NULL, smartlcd_resume);

/* charlcd has written its farewell by now, and the bus goes down after its children */
static int smartlcd_shutdown(struct device *class_dev)
{
	smartlcd_refresh_stop(dev_get_drvdata(class_dev));
	return 0;
}

static struct class smartlcd_class = {
	.name = "smartlcd",
	.pm = pm_sleep_ptr(&smartlcd_pm_ops),
	.shutdown_pre = smartlcd_shutdown,
};

static void smartlcd_free_id(void *data)
{
	struct smartlcd *lcd = data;

	ida_free(&smartlcd_ida, lcd->id);
}

static int devm_smartlcd_name(struct smartlcd *lcd)
{
	lcd->id = ida_alloc(&smartlcd_ida, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;

	snprintf(lcd->name, sizeof(lcd->name), "smartlcd%d", lcd->id);
	return devm_add_action_or_reset(lcd->dev, smartlcd_free_id, lcd);
}

static void smartlcd_remove_class_dev(void *data)
{
	struct smartlcd *lcd = data;
	struct device *class_dev = lcd->class_dev;

	WRITE_ONCE(lcd->leaving, true);
	mutex_lock(&lcd->glass_lock);
	lcd->class_dev = NULL;
	mutex_unlock(&lcd->glass_lock);

	device_unregister(class_dev);
}

static int devm_smartlcd_add_class_dev(struct smartlcd *lcd)
{
	struct device *class_dev;

	class_dev = device_create_with_groups(&smartlcd_class, lcd->dev, 0, lcd, smartlcd_groups,
					      "%s", lcd->name);
	if (IS_ERR(class_dev))
		return PTR_ERR(class_dev);

	mutex_lock(&lcd->glass_lock);
	lcd->class_dev = class_dev;
	mutex_unlock(&lcd->glass_lock);

	return devm_add_action_or_reset(lcd->dev, smartlcd_remove_class_dev, lcd);
}

static int smartlcd_find(struct smartlcd *lcd)
{
	const struct smartlcd_protocol *protocol = lcd->protocol;
	int ret;

	smartlcd_await_power_up(lcd);
	ret = protocol->probe ? smartlcd_io(lcd, protocol->probe(lcd)) : 0;
	if (ret)
		return ret;

	lcd->baud = lcd->bus->baud;
	if (lcd->contrast == SMARTLCD_UNSET)
		return 0;

	ret = smartlcd_io(lcd, protocol->set_contrast(lcd, lcd->contrast));
	return ret ? dev_err_probe(lcd->dev, ret, "cannot set the contrast\n") : 0;
}

/**
 * devm_smartlcd_register() - drive a display until its device is unbound
 * @dev: the device on the bus, whose properties describe the display
 * @bus: the wire, which must work until the resources added here are released
 * @protocol: the kind of display
 *
 * Return: 0, or a negative errno whose cause has been logged.
 */
int devm_smartlcd_register(struct device *dev, struct smartlcd_bus *bus,
			   const struct smartlcd_protocol *protocol)
{
	struct smartlcd *lcd;
	int ret;

	if (!protocol)
		return dev_err_probe(dev, -ENODEV, "no model matches\n");

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->dev = dev;
	lcd->bus = bus;
	lcd->protocol = protocol;
	lcd->address = bus->i2c ? bus->address : SMARTLCD_UNSET;
	lcd->contrast = SMARTLCD_UNSET;
	lcd->timeout_ms = SMARTLCD_UNSET;
	mutex_init(&lcd->glass_lock);
	mutex_init(&lcd->io_lock);
	smartlcd_screen_init(&lcd->screen);

	/* The class device comes last, so that udev finds /dev/lcd ready */
	ret = smartlcd_read_properties(lcd) ?:
	      smartlcd_find(lcd) ?:
	      devm_smartlcd_name(lcd) ?:
	      devm_smartlcd_refresh_init(lcd) ?:
	      devm_smartlcd_message_init(lcd) ?:
	      devm_smartlcd_keypad_init(lcd) ?:
	      devm_smartlcd_beeper_init(lcd) ?:
	      devm_smartlcd_adc_init(lcd) ?:
	      devm_smartlcd_backlight_init(lcd) ?:
	      devm_smartlcd_chardev_add(lcd) ?:
	      devm_smartlcd_add_class_dev(lcd);
	if (ret)
		return ret;

	mutex_lock(&lcd->screen.lock);
	smartlcd_refresh_changed(lcd);
	mutex_unlock(&lcd->screen.lock);

	return 0;
}
EXPORT_SYMBOL_GPL(devm_smartlcd_register);

static int __init smartlcd_init(void)
{
	smartlcd_charlcd_init();
	return class_register(&smartlcd_class);
}
subsys_initcall(smartlcd_init);

static void __exit smartlcd_exit(void)
{
	smartlcd_chardev_exit();
	class_unregister(&smartlcd_class);
	ida_destroy(&smartlcd_ida);
}
module_exit(smartlcd_exit);

MODULE_DESCRIPTION("Character LCDs with a controller of their own");
MODULE_LICENSE("GPL");
