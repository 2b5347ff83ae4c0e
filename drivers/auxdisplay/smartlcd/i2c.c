// SPDX-License-Identifier: GPL-2.0
/* The I2C front end */

#include <linux/i2c.h>
#include <linux/module.h>

#include "core.h"

/**
 * struct smartlcd_i2c - a display on an I2C bus
 * @bus: what the core sees
 * @client: the device, at the address that the display had at the probe
 * @dummies: hold the other addresses that are reserved
 */
struct smartlcd_i2c {
	struct smartlcd_bus bus;
	struct i2c_client *client;
	struct i2c_client *dummies[2];
};

static struct smartlcd_i2c *to_smartlcd_i2c(struct smartlcd_bus *bus)
{
	return container_of(bus, struct smartlcd_i2c, bus);
}

/* Adapters disagree on the code for a NACK, so each of theirs becomes -ENXIO */
static int smartlcd_i2c_result(int ret)
{
	if (ret == -EREMOTEIO || ret == -ETIMEDOUT || ret == -EIO)
		return -ENXIO;

	return ret;
}

static int smartlcd_i2c_transfer(struct smartlcd_bus *bus, struct i2c_msg *msg)
{
	int ret = i2c_transfer(to_smartlcd_i2c(bus)->client->adapter, msg, 1);

	if (ret == 1)
		return 0;

	return ret < 0 ? smartlcd_i2c_result(ret) : -ENXIO;
}

static int smartlcd_i2c_write(struct smartlcd_bus *bus, u8 address, const u8 *buf, size_t len)
{
	struct i2c_msg msg = { .addr = address, .len = len, .buf = (u8 *)buf };

	return smartlcd_i2c_transfer(bus, &msg);
}

static int smartlcd_i2c_read(struct smartlcd_bus *bus, u8 address, u8 *buf, size_t len)
{
	struct i2c_msg msg = { .addr = address, .flags = I2C_M_RD, .len = len, .buf = buf };

	return smartlcd_i2c_transfer(bus, &msg);
}

static int smartlcd_i2c_is_at(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

static bool smartlcd_i2c_taken(struct smartlcd_bus *bus, u8 address)
{
	return device_for_each_child(&to_smartlcd_i2c(bus)->client->adapter->dev, &address,
				     smartlcd_i2c_is_at);
}

static int smartlcd_i2c_reserve(struct smartlcd_bus *bus, u8 address)
{
	struct smartlcd_i2c *i2c = to_smartlcd_i2c(bus);
	struct i2c_client *dummy;

	if (address == i2c->client->addr)
		return 0;

	dummy = i2c_new_dummy_device(i2c->client->adapter, address);
	if (IS_ERR(dummy))
		return PTR_ERR(dummy);

	i2c->dummies[!!i2c->dummies[0]] = dummy;
	return 0;
}

static void smartlcd_i2c_release(struct smartlcd_bus *bus, u8 address)
{
	struct smartlcd_i2c *i2c = to_smartlcd_i2c(bus);
	int i;

	for (i = 0; i < ARRAY_SIZE(i2c->dummies); i++) {
		if (i2c->dummies[i] && i2c->dummies[i]->addr == address) {
			i2c_unregister_device(i2c->dummies[i]);
			i2c->dummies[i] = NULL;
		}
	}
}

static const struct smartlcd_i2c_ops smartlcd_i2c_ops = {
	.write = smartlcd_i2c_write,
	.read = smartlcd_i2c_read,
	.taken = smartlcd_i2c_taken,
	.reserve = smartlcd_i2c_reserve,
	.release = smartlcd_i2c_release,
};

static void smartlcd_i2c_release_current(void *data)
{
	struct smartlcd_bus *bus = data;

	smartlcd_i2c_release(bus, bus->address);
}

static int smartlcd_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct smartlcd_i2c *i2c;
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter does only SMBus, not I2C\n");

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	smartlcd_bus_init(&i2c->bus);
	i2c->bus.i2c = &smartlcd_i2c_ops;
	i2c->bus.address = client->addr;
	i2c->client = client;

	ret = devm_add_action_or_reset(dev, smartlcd_i2c_release_current, &i2c->bus);
	if (ret)
		return ret;

	return devm_smartlcd_register(dev, &i2c->bus, smartlcd_i2c_match_data(client));
}

#define I2C_DISPLAY(model, type, of_name)	{ .compatible = of_name, .data = &(model) }
static const struct of_device_id smartlcd_i2c_of_match[] = {
#include "displays/table.h"
	{ }
};
MODULE_DEVICE_TABLE(of, smartlcd_i2c_of_match);

#define I2C_DISPLAY(model, type, ...)	{ .name = type, .driver_data = (kernel_ulong_t)&(model) }
static const struct i2c_device_id smartlcd_i2c_ids[] = {
#include "displays/table.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, smartlcd_i2c_ids);

static struct i2c_driver smartlcd_i2c_driver = {
	.driver = {
		.name = "smartlcd-i2c",
		.of_match_table = smartlcd_i2c_of_match,
	},
	.SMARTLCD_I2C_PROBE = smartlcd_i2c_probe,
	.id_table = smartlcd_i2c_ids,
};
module_i2c_driver(smartlcd_i2c_driver);

MODULE_DESCRIPTION("Character LCDs on I2C");
MODULE_LICENSE("GPL");
