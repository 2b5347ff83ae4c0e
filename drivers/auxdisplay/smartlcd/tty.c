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

#include "bus/uart.h"
#include "config/config.h"
#include "core.h"
#include "displays/serial-models.h"
#include "uapi/smartlcd.h"

#define DRIVER_NAME	"smartlcd-tty"

/**
 * struct smartlcd_tty - a tty with this discipline
 * @uart: what the core sees
 * @tty: the port
 * @lock: makes one ioctl wait for another; guards the fields below
 * @pdev: the display, once it is attached
 * @properties: its description
 * @model: its kind
 * @wait: it may answer later
 * @result: what its probe returned
 * @unbound: the driver has let go of it; no lock guards this
 */
struct smartlcd_tty {
	struct smartlcd_uart uart;
	struct tty_struct *tty;
	struct mutex lock; /* see above */
	struct platform_device *pdev;
	struct fwnode_handle *properties;
	const struct smartlcd_model *model;
	bool wait;
	int result;
	bool unbound;
};

static struct tty_struct *to_tty(struct smartlcd_bus *bus)
{
	return container_of(bus, struct smartlcd_tty, uart.bus)->tty;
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

static const struct smartlcd_port_ops smartlcd_tty_ops = {
	.queue = smartlcd_tty_queue,
	.wait_sent = smartlcd_tty_wait_sent,
	.discard = smartlcd_tty_discard,
	.set_baud = smartlcd_tty_set_baud,
};

static void smartlcd_tty_unbound(void *data)
{
	struct smartlcd_tty *port = data;

	WRITE_ONCE(port->unbound, true);
	wake_up_interruptible_all(&port->tty->read_wait);
}

static int smartlcd_tty_probe(struct platform_device *pdev)
{
	struct smartlcd_tty **data = dev_get_platdata(&pdev->dev);
	struct smartlcd_tty *port;
	int ret;

	if (!data)
		return -ENODEV;

	/* An earlier attach may have closed the bus. After a hangup it must stay closed. */
	port = *data;
	WRITE_ONCE(port->uart.bus.closed, false);
	if (test_bit(TTY_HUPPING, &port->tty->flags))
		smartlcd_bus_close(&port->uart.bus);

	WRITE_ONCE(port->unbound, false);
	ret = devm_add_action(&pdev->dev, smartlcd_tty_unbound, port);
	if (!ret)
		ret = devm_smartlcd_register(&(struct smartlcd_display){
			.dev = &pdev->dev, .bus = &port->uart.bus, .model = port->model,
		}, port->wait);

	port->result = ret == -ENXIO ? -ENODEV : ret;
	return port->result;
}

static ssize_t models_show(struct device_driver *driver, char *buf)
{
	const struct smartlcd_model *model;
	int i, len = 0;

	for (i = 0; (model = smartlcd_serial_ids[i].data); i++)
		len += sysfs_emit_at(buf, len, "%s%s", i ? " " : "", model->name);

	return len + sysfs_emit_at(buf, len, "\n");
}
static DRIVER_ATTR_RO(models);

static struct attribute *smartlcd_tty_attrs[] = { &driver_attr_models.attr, NULL };
ATTRIBUTE_GROUPS(smartlcd_tty);

static struct platform_driver smartlcd_tty_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.groups = smartlcd_tty_groups,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.suppress_bind_attrs = true,
	},
	.probe = smartlcd_tty_probe,
};

static const struct smartlcd_model *smartlcd_tty_find(const char *name)
{
	const struct smartlcd_model *model;
	int i;

	for (i = 0; (model = smartlcd_serial_ids[i].data); i++)
		if (!strcmp(model->name, name))
			return model;

	return NULL;
}

/*
 * The device must not manage this node. Its IIO device shares the node, and in
 * older kernels each of the two would drop the one reference.
 */
static struct fwnode_handle *smartlcd_tty_describe(struct tty_struct *tty,
						   const struct smartlcd_attach *args)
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

	return smartlcd_model_node(tty_name(tty), args->model, properties);
}

static void smartlcd_tty_detach(struct smartlcd_tty *port)
{
	platform_device_unregister(port->pdev);
	fwnode_remove_software_node(port->properties);
	port->pdev = NULL;
	port->properties = NULL;
	WRITE_ONCE(port->unbound, false);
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
	    (args->flags & ~(SMARTLCD_ATTACH_NO_KEYPAD | SMARTLCD_ATTACH_WAIT)))
		return -EINVAL;

	port->model = smartlcd_tty_find(args->model);
	if (!port->model)
		return -ENOENT;

	info.fwnode = smartlcd_tty_describe(port->tty, args);
	if (IS_ERR(info.fwnode))
		return PTR_ERR(info.fwnode);

	port->properties = info.fwnode;
	port->wait = args->flags & SMARTLCD_ATTACH_WAIT;
	port->result = -ENODEV;
	port->pdev = platform_device_register_full(&info);
	ret = IS_ERR(port->pdev) ? PTR_ERR(port->pdev) : port->result;
	if (ret)
		smartlcd_tty_detach(port);

	return ret == -EPROBE_DEFER ? -EAGAIN : ret;
}

static int smartlcd_tty_ioctl(struct tty_struct *tty, unsigned int cmd, unsigned long arg)
{
	struct smartlcd_tty *port = tty->disc_data;
	struct smartlcd_attach args;
	int ret = 0;

	if (cmd != SMARTLCD_IOC_ATTACH && cmd != SMARTLCD_IOC_DETACH)
		return -ENOIOCTLCMD;
	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (cmd == SMARTLCD_IOC_ATTACH && copy_from_user(&args, (void __user *)arg, sizeof(args)))
		return -EFAULT;
	if (mutex_lock_killable(&port->lock))
		return -EINTR;

	if (cmd == SMARTLCD_IOC_ATTACH)
		ret = smartlcd_tty_attach(port, &args);
	else
		smartlcd_tty_detach(port);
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

	smartlcd_uart_init(&port->uart, &smartlcd_tty_ops);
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

	smartlcd_bus_close(&port->uart.bus);
	tty_driver_flush_buffer(tty);
}

/* The port may be shut down by now, so only SMARTLCD_IOC_DETACH can send the last text */
static void smartlcd_tty_close(struct tty_struct *tty)
{
	struct smartlcd_tty *port = tty->disc_data;

	smartlcd_bus_close(&port->uart.bus);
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

	smartlcd_bus_receive(&port->uart.bus, buf, len);
}

/* Lets the attach program sleep until the port goes away, or the driver gives the display up */
static __poll_t smartlcd_tty_poll(struct tty_struct *tty, struct file *file, poll_table *wait)
{
	struct smartlcd_tty *port = tty->disc_data;

	poll_wait(file, &tty->read_wait, wait);
	if (tty_hung_up_p(file))
		return EPOLLHUP;

	return READ_ONCE(port->unbound) ? EPOLLERR : 0;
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
MODULE_DESCRIPTION("Character LCDs on any tty");
MODULE_LICENSE("GPL");
