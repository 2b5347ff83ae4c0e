// SPDX-License-Identifier: GPL-2.0
/*
 * The line discipline front end, for the ports that serdev cannot reach: USB
 * adapters, rfcomm links and plain PC ports.
 *
 * Each display is a platform device with properties, so that it is probed,
 * suspended and removed like those on the other buses.
 */

#include <linux/capability.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/poll.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/uaccess.h>

#include "bus/bus.h"
#include "compat.h"
#include "displays/table.h"
#include "uapi/smartlcd.h"

#define DRIVER_NAME	"smartlcd-tty"

/**
 * struct smartlcd_tty - a tty with this discipline
 * @bus: what the core sees
 * @tty: the port
 * @lock: makes one attach wait for another; guards the fields below
 * @pdev: the display, once it is attached
 * @properties: its description
 * @protocol: its kind
 * @result: what its probe returned
 */
struct smartlcd_tty {
	struct smartlcd_bus bus;
	struct tty_struct *tty;
	struct mutex lock; /* see above */
	struct platform_device *pdev;
	struct fwnode_handle *properties;
	const struct smartlcd_protocol *protocol;
	int result;
};

static struct tty_struct *to_tty(struct smartlcd_bus *bus)
{
	return container_of(bus, struct smartlcd_tty, bus)->tty;
}

static int smartlcd_tty_queue(struct smartlcd_bus *bus, const u8 *buf, size_t len)
{
	struct tty_struct *tty = to_tty(bus);

	return tty->ops->write(tty, buf, len);
}

static void smartlcd_tty_wait_sent(struct smartlcd_bus *bus, long timeout)
{
	tty_wait_until_sent(to_tty(bus), timeout);
}

static void smartlcd_tty_discard(struct smartlcd_bus *bus)
{
	tty_driver_flush_buffer(to_tty(bus));
}

/* Also makes the line raw 8N1, without flow control or modem lines */
static unsigned int smartlcd_tty_set_baud(struct smartlcd_bus *bus, unsigned int baud)
{
	struct tty_struct *tty = to_tty(bus);
	struct ktermios termios;

	down_read(&tty->termios_rwsem);
	termios = tty->termios;
	up_read(&tty->termios_rwsem);

	termios.c_iflag = IGNBRK;
	termios.c_oflag = 0;
	termios.c_lflag = 0;
	termios.c_cflag = CS8 | CREAD | CLOCAL;
	tty_termios_encode_baud_rate(&termios, baud, baud);
	tty_set_termios(tty, &termios);

	return tty_get_baud_rate(tty);
}

static const struct smartlcd_uart_ops smartlcd_tty_ops = {
	.queue = smartlcd_tty_queue,
	.wait_sent = smartlcd_tty_wait_sent,
	.discard = smartlcd_tty_discard,
	.set_baud = smartlcd_tty_set_baud,
};

static int smartlcd_tty_probe(struct platform_device *pdev)
{
	struct smartlcd_tty **data = dev_get_platdata(&pdev->dev);
	struct smartlcd_tty *port;

	if (!data)
		return -ENODEV;

	/* An attempt that failed has closed the bus; a hangup has done so for good */
	port = *data;
	WRITE_ONCE(port->bus.closed, false);
	if (test_bit(TTY_HUPPING, &port->tty->flags))
		smartlcd_bus_close(&port->bus);

	port->result = devm_smartlcd_register(&pdev->dev, &port->bus, port->protocol);
	return port->result;
}

static struct platform_driver smartlcd_tty_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.suppress_bind_attrs = true,
	},
	.probe = smartlcd_tty_probe,
};

static const struct smartlcd_protocol *smartlcd_tty_find(const char *model)
{
	const struct of_device_id *id;

	for (id = smartlcd_serial_models; id->data; id++) {
		const struct smartlcd_protocol *protocol = id->data;

		if (!strcmp(protocol->model, model))
			return protocol;
	}

	return NULL;
}

/*
 * Not a node that the device manages: the IIO device shares it, and in older
 * kernels each of the two would drop the one reference.
 */
static struct fwnode_handle *smartlcd_tty_describe(const struct smartlcd_attach *args)
{
	struct property_entry properties[5] = { }, *next = properties;

	if (args->baud)
		*next++ = PROPERTY_ENTRY_U32("current-speed", args->baud);
	if (args->columns)
		*next++ = PROPERTY_ENTRY_U32("display-width-chars", args->columns);
	if (args->rows)
		*next++ = PROPERTY_ENTRY_U32("display-height-chars", args->rows);
	if (args->flags & SMARTLCD_ATTACH_NO_KEYPAD)
		*next++ = PROPERTY_ENTRY_BOOL("hobbycomponents,no-keypad");

	return fwnode_create_software_node(properties, NULL);
}

static void smartlcd_tty_detach(struct smartlcd_tty *port)
{
	platform_device_unregister(port->pdev);
	fwnode_remove_software_node(port->properties);
	port->pdev = NULL;
	port->properties = NULL;
}

static int smartlcd_tty_attach(struct smartlcd_tty *port, const struct smartlcd_attach *args)
{
	struct platform_device_info info = {
		.parent = port->tty->dev,
		.name = DRIVER_NAME,
		.id = PLATFORM_DEVID_AUTO,
		.data = &port,
		.size_data = sizeof(port),
	};
	int ret;

	if (port->pdev)
		return -EBUSY;
	if (!memchr(args->model, '\0', sizeof(args->model)) ||
	    (args->flags & ~SMARTLCD_ATTACH_NO_KEYPAD))
		return -EINVAL;

	port->protocol = smartlcd_tty_find(args->model);
	if (!port->protocol)
		return -ENOENT;

	info.fwnode = smartlcd_tty_describe(args);
	if (IS_ERR(info.fwnode))
		return PTR_ERR(info.fwnode);

	port->properties = info.fwnode;
	port->result = -ENODEV;
	port->pdev = platform_device_register_full(&info);
	ret = PTR_ERR_OR_ZERO(port->pdev) ?: port->result;
	if (ret)
		smartlcd_tty_detach(port);

	return ret == -EPROBE_DEFER ? -EAGAIN : ret;
}

static int smartlcd_tty_ioctl(struct tty_struct *tty, unsigned int cmd, unsigned long arg)
{
	struct smartlcd_tty *port = tty->disc_data;
	struct smartlcd_attach args;
	int ret;

	if (cmd != SMARTLCD_IOC_ATTACH)
		return -ENOIOCTLCMD;
	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (copy_from_user(&args, (void __user *)arg, sizeof(args)))
		return -EFAULT;

	mutex_lock(&port->lock);
	ret = smartlcd_tty_attach(port, &args);
	mutex_unlock(&port->lock);

	return ret;
}

static int smartlcd_tty_open(struct tty_struct *tty)
{
	struct smartlcd_tty *port;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	/* The master of a pty has no rate to set */
	if (!tty->ops->write || (tty->driver->type == TTY_DRIVER_TYPE_PTY &&
				 tty->driver->subtype == PTY_TYPE_MASTER))
		return -EOPNOTSUPP;

	port = kzalloc(sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	smartlcd_bus_init(&port->bus);
	port->bus.uart = &smartlcd_tty_ops;
	port->tty = tty;
	mutex_init(&port->lock);
	tty->disc_data = port;
	tty->receive_room = U16_MAX;

	return 0;
}

/* Ends an attach that is in progress, which the tty core waits for before it closes us */
static void smartlcd_tty_hangup(struct tty_struct *tty)
{
	struct smartlcd_tty *port = tty->disc_data;

	smartlcd_bus_close(&port->bus);
	tty_driver_flush_buffer(tty);
}

/* No reply is delivered any more, so there is no last update either */
static void smartlcd_tty_close(struct tty_struct *tty)
{
	struct smartlcd_tty *port = tty->disc_data;

	smartlcd_bus_close(&port->bus);
	smartlcd_tty_detach(port);
	/* Closing a port that does not drain would take 30 s */
	tty_driver_flush_buffer(tty);
	tty->disc_data = NULL;
	kfree(port);
}

static void smartlcd_tty_receive(struct tty_struct *tty, const u8 *buf,
				 const smartlcd_tty_flag_t *flags, smartlcd_tty_count_t len)
{
	struct smartlcd_tty *port = tty->disc_data;

	smartlcd_bus_receive(&port->bus, buf, len);
}

/* Lets the attach program sleep until the port goes away */
static __poll_t smartlcd_tty_poll(struct tty_struct *tty, struct file *file, poll_table *wait)
{
	poll_wait(file, &tty->read_wait, wait);

	return tty_hung_up_p(file) ? EPOLLHUP : 0;
}

static struct tty_ldisc_ops smartlcd_ldisc = {
	.owner = THIS_MODULE,
	.num = N_SMARTLCD,
	.name = "smartlcd",
	.open = smartlcd_tty_open,
	.close = smartlcd_tty_close,
	.hangup = smartlcd_tty_hangup,
	.ioctl = smartlcd_tty_ioctl,
	.poll = smartlcd_tty_poll,
	.receive_buf = smartlcd_tty_receive,
};

static int __init smartlcd_tty_init(void)
{
	int ret;

	ret = platform_driver_register(&smartlcd_tty_driver);
	if (ret)
		return ret;

	ret = tty_register_ldisc(&smartlcd_ldisc);
	if (ret)
		platform_driver_unregister(&smartlcd_tty_driver);

	return ret;
}
module_init(smartlcd_tty_init);

static void __exit smartlcd_tty_exit(void)
{
	tty_unregister_ldisc(&smartlcd_ldisc);
	platform_driver_unregister(&smartlcd_tty_driver);
}
module_exit(smartlcd_tty_exit);

MODULE_ALIAS_LDISC(N_SMARTLCD);
MODULE_DESCRIPTION("Character LCDs with a controller of their own, on any tty");
MODULE_LICENSE("GPL");
