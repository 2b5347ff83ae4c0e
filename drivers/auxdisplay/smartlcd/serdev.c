// SPDX-License-Identifier: GPL-2.0
/* The serdev front end, for a UART that firmware describes */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/serdev.h>

#include "bus/uart.h"
#include "core.h"
#include "displays/serial-models.h"

/**
 * struct smartlcd_serdev - a display on a serdev port
 * @uart: what the core sees
 * @serdev: the port
 * @max_speed: its highest rate; serdev claims to have set whatever it is asked for
 */
struct smartlcd_serdev {
	struct smartlcd_uart uart;
	struct serdev_device *serdev;
	u32 max_speed;
};

static struct smartlcd_serdev *to_port(struct smartlcd_bus *bus)
{
	return container_of(bus, struct smartlcd_serdev, uart.bus);
}

static int smartlcd_serdev_queue(struct smartlcd_bus *bus, const u8 *buf, size_t len)
{
	return serdev_device_write_buf(to_port(bus)->serdev, buf, len);
}

static void smartlcd_serdev_wait_sent(struct smartlcd_bus *bus, long timeout)
{
	serdev_device_wait_until_sent(to_port(bus)->serdev, timeout);
}

static void smartlcd_serdev_discard(struct smartlcd_bus *bus)
{
	serdev_device_write_flush(to_port(bus)->serdev);
}

static unsigned int smartlcd_serdev_set_baud(struct smartlcd_bus *bus, unsigned int baud)
{
	struct smartlcd_serdev *port = to_port(bus);

	return baud > port->max_speed ? 0 : serdev_device_set_baudrate(port->serdev, baud);
}

static const struct smartlcd_port_ops smartlcd_serdev_ops = {
	.queue = smartlcd_serdev_queue,
	.wait_sent = smartlcd_serdev_wait_sent,
	.discard = smartlcd_serdev_discard,
	.set_baud = smartlcd_serdev_set_baud,
};

static smartlcd_serdev_count_t smartlcd_serdev_receive(struct serdev_device *serdev,
						       const u8 *buf, size_t len)
{
	smartlcd_bus_receive(serdev_device_get_drvdata(serdev), buf, len);
	return len;
}

static const struct serdev_device_ops smartlcd_serdev_client_ops = {
	.receive_buf = smartlcd_serdev_receive,
};

/* Closing a port that does not drain would take 30 s */
static void smartlcd_serdev_flush(void *bus)
{
	smartlcd_serdev_discard(bus);
}

static int smartlcd_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	struct smartlcd_serdev *port;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	smartlcd_uart_init(&port->uart, &smartlcd_serdev_ops);
	port->serdev = serdev;
	port->max_speed = U32_MAX;
	device_property_read_u32(dev, "max-speed", &port->max_speed);

	serdev_device_set_drvdata(serdev, &port->uart.bus);
	serdev_device_set_client_ops(serdev, &smartlcd_serdev_client_ops);
	ret = devm_serdev_device_open(dev, serdev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot open the port\n");

	serdev_device_set_flow_control(serdev, false);
	ret = serdev_device_set_parity(serdev, SERDEV_PARITY_NONE);
	if (ret)
		return dev_err_probe(dev, ret, "cannot switch parity off\n");

	ret = devm_add_action_or_reset(dev, smartlcd_serdev_flush, &port->uart.bus);
	if (ret)
		return ret;

	return devm_smartlcd_register(&(struct smartlcd_display){
		.dev = dev, .bus = &port->uart.bus, .model = device_get_match_data(dev),
	}, true);
}

MODULE_DEVICE_TABLE(of, smartlcd_serial_ids);

static struct serdev_device_driver smartlcd_serdev_driver = {
	.driver = {
		.name = "smartlcd-serdev",
		.of_match_table = smartlcd_serial_ids,
	},
	.probe = smartlcd_serdev_probe,
};
module_serdev_device_driver(smartlcd_serdev_driver);

MODULE_DESCRIPTION("Character LCDs on serdev");
MODULE_LICENSE("GPL");
