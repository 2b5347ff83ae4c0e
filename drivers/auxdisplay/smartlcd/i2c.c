// SPDX-License-Identifier: GPL-2.0
/* The I2C front end */

#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/module.h>
#include <linux/property.h>

#include "config/config.h"
#include "core.h"
#include "displays/i2c-models.h"
#include "displays/identify.h"

/* Eight bits and an acknowledgment */
#define CLOCKS_PER_BYTE	9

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

static struct i2c_adapter *to_adapter(struct smartlcd_bus *bus)
{
	return to_smartlcd_i2c(bus)->client->adapter;
}

/* Adapters disagree on the code for a NACK, so each of theirs becomes -ENXIO */
static int smartlcd_i2c_errno(int ret)
{
	if (ret == -EREMOTEIO || ret == -ETIMEDOUT || ret == -EIO)
		return -ENXIO;

	return ret;
}

static int smartlcd_i2c_transfer(struct smartlcd_bus *bus, struct i2c_msg *msg)
{
	int ret = i2c_transfer(to_adapter(bus), msg, 1);

	if (ret == 1)
		return 0;

	return ret < 0 ? smartlcd_i2c_errno(ret) : -ENXIO;
}

/* To SMBus, the first byte of a message is a command and the rest is its data */
static int smartlcd_smbus_write(struct i2c_adapter *adapter, u8 address, const u8 *buf, size_t len)
{
	union i2c_smbus_data data;
	int kind;

	if (len == 1) {
		kind = I2C_SMBUS_BYTE;
	} else if (len == 2) {
		kind = I2C_SMBUS_BYTE_DATA;
		data.byte = buf[1];
	} else if (len == 3 && i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_WORD_DATA)) {
		kind = I2C_SMBUS_WORD_DATA;
		data.word = buf[1] | buf[2] << 8;
	} else if (len <= I2C_SMBUS_BLOCK_MAX + 1) {
		kind = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = len - 1;
		memcpy(data.block + 1, buf + 1, len - 1);
	} else {
		return -EMSGSIZE;
	}

	return i2c_smbus_xfer(adapter, address, 0, I2C_SMBUS_WRITE, buf[0], kind, &data);
}

static int smartlcd_smbus_read(struct i2c_adapter *adapter, u8 address, u8 *buf, size_t len)
{
	union i2c_smbus_data data;
	int ret;

	if (len != 1)
		return -EMSGSIZE;

	ret = i2c_smbus_xfer(adapter, address, 0, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data);
	if (!ret)
		*buf = data.byte;

	return ret;
}

static int smartlcd_i2c_write(struct smartlcd_bus *bus, u8 address, const u8 *buf, size_t len)
{
	struct i2c_msg msg = { .addr = address, .len = len, .buf = (u8 *)buf };

	if (bus->fixed_forms)
		return smartlcd_i2c_errno(smartlcd_smbus_write(to_adapter(bus), address, buf, len));

	return smartlcd_i2c_transfer(bus, &msg);
}

static int smartlcd_i2c_read(struct smartlcd_bus *bus, u8 address, u8 *buf, size_t len)
{
	struct i2c_msg msg = { .addr = address, .flags = I2C_M_RD, .len = len, .buf = buf };

	if (bus->fixed_forms)
		return smartlcd_i2c_errno(smartlcd_smbus_read(to_adapter(bus), address, buf, len));

	return smartlcd_i2c_transfer(bus, &msg);
}

static int smartlcd_i2c_is_at(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

static bool smartlcd_i2c_taken(struct smartlcd_bus *bus, u8 address)
{
	return device_for_each_child(&to_adapter(bus)->dev, &address, smartlcd_i2c_is_at);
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

static const struct smartlcd_bus_ops smartlcd_i2c_ops = {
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

static unsigned int smartlcd_i2c_longest_write(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;
	unsigned int longest = 2;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		longest = SMARTLCD_LONGEST_CMD;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		longest = I2C_SMBUS_BLOCK_MAX + 1;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_WORD_DATA))
		longest = 3;

	return quirks ? min_not_zero(longest, (unsigned int)quirks->max_write_len) : longest;
}

/*
 * The clock is a property of the adapter or of its parent, above any multiplexer.
 * An adapter that declares none may run at 400 kHz, as an MCP2221 always does.
 */
static u32 smartlcd_i2c_clock(struct i2c_adapter *adapter)
{
	u32 hz, half_period_us;
	struct device *dev;
	int level;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	dev = &adapter->dev;
	hz = i2c_acpi_find_bus_speed(dev);
	for (level = 0; level < 2 && dev && !hz; level++, dev = dev->parent) {
		device_property_read_u32(dev, "clock-frequency", &hz);
		if (!device_property_read_u32(dev, "i2c-gpio,delay-us", &half_period_us) &&
		    half_period_us)
			hz = USEC_PER_SEC / 2 / half_period_us;
	}

	if (!hz)
		return I2C_MAX_FAST_MODE_FREQ;

	return clamp_t(u32, hz, I2C_MAX_STANDARD_MODE_FREQ, I2C_MAX_HIGH_SPEED_MODE_FREQ);
}

static void smartlcd_i2c_free_node(void *node)
{
	fwnode_remove_software_node(node);
}

static void smartlcd_i2c_remove_node(void *dev)
{
	device_remove_software_node(dev);
}

/*
 * Gives a device from new_device its description from configfs, if it has one. The
 * I2C core takes the node off a device before it unbinds it, so we keep a reference.
 */
static int smartlcd_i2c_describe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct fwnode_handle *node;
	int ret;

	node = dev_fwnode(dev) ? NULL : smartlcd_model_node(dev_name(dev), client->name, NULL);
	if (IS_ERR_OR_NULL(node))
		return PTR_ERR_OR_ZERO(node);

	ret = devm_add_action_or_reset(dev, smartlcd_i2c_free_node, node);
	if (ret)
		return ret;

	ret = device_add_software_node(dev, to_software_node(node));
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, smartlcd_i2c_remove_node, dev);
}

static int smartlcd_i2c_probe(struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;
	bool smbus_only = !i2c_check_functionality(adapter, I2C_FUNC_I2C);
	struct device *dev = &client->dev;
	struct smartlcd_i2c *i2c;
	int ret;

	if (smartlcd_i2c_longest_write(adapter) < 2 ||
	    (smbus_only && !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE |
						    I2C_FUNC_SMBUS_WRITE_BYTE_DATA)))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot read one byte and write two\n");

	ret = smartlcd_i2c_describe(client);
	if (ret)
		return ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	smartlcd_bus_init(&i2c->bus, &smartlcd_i2c_ops);
	i2c->bus.input_type = BUS_I2C;
	i2c->bus.address = client->addr;
	i2c->bus.fixed_forms = smbus_only;
	i2c->bus.longest_write = smartlcd_i2c_longest_write(adapter);
	i2c->bus.write_byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / smartlcd_i2c_clock(adapter));
	i2c->client = client;

	ret = devm_add_action_or_reset(dev, smartlcd_i2c_release_current, &i2c->bus);
	if (ret)
		return ret;

	return devm_smartlcd_register(&(struct smartlcd_display){
		.dev = dev, .bus = &i2c->bus, .model = smartlcd_i2c_match_data(client),
		.identify = smartlcd_identify,
	}, true);
}

static const struct of_device_id smartlcd_i2c_of_match[] = {
#ifdef CONFIG_SMARTLCD_HOBBYCOMPONENTS
	{ .compatible = "hobbycomponents,smartlcd", .data = &smartlcd_hc_i2c },
#endif
#ifdef CONFIG_SMARTLCD_HOBBYTRONICS
	{ .compatible = "hobbytronics,lcd-backpack", .data = &smartlcd_hobbytronics_i2c },
#endif
#ifdef CONFIG_SMARTLCD_PCF8574
	{ .compatible = "hit,hd44780-pcf8574", .data = &smartlcd_pcf8574 },
#endif
#ifdef CONFIG_SMARTLCD_ADAFRUIT
	{ .compatible = "adafruit,mcp23008-lcd", .data = &smartlcd_adafruit_backpack },
	{ .compatible = "adafruit,rgb-lcd-plate", .data = &smartlcd_adafruit_plate },
#endif
#ifdef CONFIG_SMARTLCD_AIP31068
	{ .compatible = "seeed,grove-lcd", .data = &smartlcd_aip31068 },
	{ .compatible = "seeed,grove-lcd-rgb", .data = &smartlcd_grove_rgb },
	{ .compatible = "seeed,grove-lcd-rgb-v5", .data = &smartlcd_grove_rgb_v5 },
	{ .compatible = "waveshare,lcd1602-rgb", .data = &smartlcd_waveshare_rgb },
#endif
#ifdef CONFIG_SMARTLCD_ST7032
	{ .compatible = "sitronix,st7032", .data = &smartlcd_st7032 },
#endif
#ifdef CONFIG_SMARTLCD_SPARKFUN
	{ .compatible = "sparkfun,openlcd", .data = &smartlcd_openlcd_i2c },
#endif
#ifdef CONFIG_SMARTLCD_US2066
	{ .compatible = "wisechip,us2066", .data = &smartlcd_us2066 },
#endif
	{ }
};
MODULE_DEVICE_TABLE(of, smartlcd_i2c_of_match);

static const struct i2c_device_id smartlcd_i2c_ids[] = {
#ifdef CONFIG_SMARTLCD_HOBBYCOMPONENTS
	{ .name = "smartlcd", .driver_data = (kernel_ulong_t)&smartlcd_hc_i2c },
#endif
#ifdef CONFIG_SMARTLCD_HOBBYTRONICS
	{ .name = "ht-lcd-backpack", .driver_data = (kernel_ulong_t)&smartlcd_hobbytronics_i2c },
#endif
#ifdef CONFIG_SMARTLCD_PCF8574
	{ .name = "pcf8574-lcd", .driver_data = (kernel_ulong_t)&smartlcd_pcf8574 },
#endif
#ifdef CONFIG_SMARTLCD_ADAFRUIT
	{ .name = "adafruit-backpack", .driver_data = (kernel_ulong_t)&smartlcd_adafruit_backpack },
	{ .name = "adafruit-plate", .driver_data = (kernel_ulong_t)&smartlcd_adafruit_plate },
#endif
#ifdef CONFIG_SMARTLCD_AIP31068
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&smartlcd_aip31068 },
	{ .name = "grove-rgb", .driver_data = (kernel_ulong_t)&smartlcd_grove_rgb },
	{ .name = "grove-rgb-v5", .driver_data = (kernel_ulong_t)&smartlcd_grove_rgb_v5 },
	{ .name = "waveshare-rgb", .driver_data = (kernel_ulong_t)&smartlcd_waveshare_rgb },
#endif
#ifdef CONFIG_SMARTLCD_ST7032
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&smartlcd_st7032 },
#endif
#ifdef CONFIG_SMARTLCD_SPARKFUN
	{ .name = "openlcd", .driver_data = (kernel_ulong_t)&smartlcd_openlcd_i2c },
#endif
#ifdef CONFIG_SMARTLCD_US2066
	{ .name = "us2066", .driver_data = (kernel_ulong_t)&smartlcd_us2066 },
#endif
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
