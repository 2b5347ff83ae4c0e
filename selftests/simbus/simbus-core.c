// SPDX-License-Identifier: GPL-2.0
/* /dev/simbus: turns each open file into an I2C adapter, a UART or a GPIO chip */

#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/poll.h>
#include <linux/slab.h>

#include "simbus-firmware.h"
#include "simbus-gpio.h"
#include "simbus-i2c.h"
#include "simbus-uart.h"

/**
 * struct simbus_port - one open file
 * @queue: its events
 * @setup_lock: serialises the ioctls that add and remove
 * @node: the firmware's description in use, if any
 * @i2c: in use if it is an I2C adapter
 * @uart: if it is a UART
 * @gpio: in use if it is a GPIO chip
 */
struct simbus_port {
	struct simbus_queue queue;
	struct mutex setup_lock; /* see above */
	struct simbus_node *node;
	struct simbus_i2c i2c;
	struct simbus_uart *uart;
	struct simbus_gpio gpio;
};

/* Guards shutdown_port */
static DEFINE_MUTEX(simbus_lock);
static struct simbus_port *shutdown_port;
/* The parent of ports without firmware. It is older than any display, so it is shut down last. */
static struct platform_device *root;

static void simbus_remove(struct simbus_port *port)
{
	if (port->uart)
		simbus_uart_remove(port->uart, !port->node);
	WRITE_ONCE(port->uart, NULL);
	simbus_i2c_remove(&port->i2c);
	simbus_gpio_remove(&port->gpio);
	if (port->node)
		simbus_put_node(port->node);
	port->node = NULL;

	mutex_lock(&simbus_lock);
	if (shutdown_port == port)
		shutdown_port = NULL;
	mutex_unlock(&simbus_lock);
}

static int simbus_add(struct simbus_port *port, unsigned int cmd, const struct simbus_setup *setup)
{
	bool i2c = cmd == SIMBUS_ADD_I2C;
	struct device *parent = &root->dev;

	if (!setup->param || !memchr(setup->name, 0, sizeof(setup->name)))
		return -EINVAL;
	if (cmd == SIMBUS_ADD_CLIENT)
		return simbus_i2c_add_client(&port->i2c, setup);
	if (port->i2c.queue || port->uart || port->gpio.queue || port->node)
		return -EBUSY;
	if (cmd == SIMBUS_ADD_GPIO)
		return simbus_gpio_add(&port->gpio, &port->queue, parent, setup);

	if (setup->name[0]) {
		struct simbus_node *node = simbus_take_node(setup, i2c ? "i2c" : "uart");

		if (IS_ERR(node))
			return PTR_ERR(node);
		port->node = node;
		parent = node->dev;
	}

	if (i2c)
		return simbus_i2c_add(&port->i2c, &port->queue, parent, setup);

	/* The display's probe needs its replies before simbus_uart_add() returns */
	WRITE_ONCE(port->uart, simbus_uart_take(&port->queue, setup->param));
	if (!port->uart)
		return -ENOSPC;

	return simbus_uart_add(port->uart, parent);
}

static long simbus_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct simbus_port *port = file->private_data;
	struct simbus_setup setup;
	int ret = 0;

	switch (cmd) {
	case SIMBUS_STALL:
		if (!port->uart)
			return -EINVAL;
		simbus_uart_stall(port->uart, arg);
		return 0;
	case SIMBUS_NO_FLUSH:
		if (!port->uart)
			return -EINVAL;
		simbus_uart_forbid_flush(port->uart);
		return 0;
	case SIMBUS_HOLD_SHUTDOWN:
		mutex_lock(&simbus_lock);
		shutdown_port = port;
		mutex_unlock(&simbus_lock);
		return 0;
	case SIMBUS_ADD_I2C:
	case SIMBUS_ADD_UART:
	case SIMBUS_ADD_GPIO:
	case SIMBUS_ADD_CLIENT:
		if (copy_from_user(&setup, (void __user *)arg, sizeof(setup)))
			return -EFAULT;
		fallthrough;
	case SIMBUS_REMOVE:
		mutex_lock(&port->setup_lock);
		if (cmd == SIMBUS_REMOVE)
			simbus_remove(port);
		else
			ret = simbus_add(port, cmd, &setup);
		mutex_unlock(&port->setup_lock);
		return ret;
	default:
		return -ENOTTY;
	}
}

static ssize_t simbus_read(struct file *file, char __user *buf, size_t len, loff_t *pos)
{
	struct simbus_port *port = file->private_data;

	return simbus_queue_read(&port->queue, buf, len);
}

static ssize_t simbus_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	struct simbus_port *port = file->private_data;
	struct simbus_uart *uart = READ_ONCE(port->uart);
	u8 bytes[sizeof(struct simbus_reply)];

	len = min(len, sizeof(bytes));
	if (copy_from_user(bytes, buf, len))
		return -EFAULT;
	if (uart)
		return simbus_uart_receive(uart, bytes, len);

	return simbus_i2c_reply(&port->i2c, bytes, len);
}

static __poll_t simbus_poll(struct file *file, poll_table *wait)
{
	struct simbus_port *port = file->private_data;

	poll_wait(file, &port->queue.wait, wait);
	return kfifo_is_empty(&port->queue.bytes) ? 0 : EPOLLIN;
}

static int simbus_open(struct inode *inode, struct file *file)
{
	struct simbus_port *port = kzalloc(sizeof(*port), GFP_KERNEL);

	if (!port || simbus_queue_init(&port->queue)) {
		kfree(port);
		return -ENOMEM;
	}

	mutex_init(&port->setup_lock);
	simbus_i2c_init(&port->i2c);
	file->private_data = port;

	return stream_open(inode, file);
}

static int simbus_release(struct inode *inode, struct file *file)
{
	struct simbus_port *port = file->private_data;

	simbus_queue_close(&port->queue);
	simbus_remove(port);
	simbus_queue_free(&port->queue);
	kfree(port);

	return 0;
}

static const struct file_operations simbus_fops = {
	.owner = THIS_MODULE,
	.open = simbus_open,
	.release = simbus_release,
	.read = simbus_read,
	.write = simbus_write,
	.poll = simbus_poll,
	.unlocked_ioctl = simbus_ioctl,
};

static struct miscdevice simbus_misc = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "simbus",
	.fops = &simbus_fops,
};

static int simbus_probe(struct platform_device *pdev)
{
	simbus_add_node(&pdev->dev);
	return 0;
}

static void simbus_shutdown(struct platform_device *pdev)
{
	struct simbus_event event = { .type = SIMBUS_SHUTDOWN, .start_ns = ktime_get_ns() };
	bool hold;

	mutex_lock(&simbus_lock);
	hold = pdev == root && shutdown_port;
	if (hold)
		simbus_emit(&shutdown_port->queue, &event, NULL);
	mutex_unlock(&simbus_lock);

	while (hold)
		schedule_timeout_idle(MAX_SCHEDULE_TIMEOUT);
}

static const struct of_device_id simbus_match[] = { { .compatible = "simbus" }, { } };

static struct platform_driver simbus_driver = {
	.driver = { .name = "simbus", .of_match_table = simbus_match, .suppress_bind_attrs = true },
	.probe = simbus_probe,
	.shutdown = simbus_shutdown,
};

/* The module cannot be unloaded: it stays until the test machine stops */
static int __init simbus_init(void)
{
	int ret;

	root = platform_device_register_simple("simbus", PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(root))
		return PTR_ERR(root);

	ret = platform_driver_register(&simbus_driver);
	if (!ret)
		ret = simbus_uart_init();
	if (!ret)
		ret = simbus_gpio_init();
	if (!ret)
		ret = misc_register(&simbus_misc);
	if (ret)
		panic("simbus: cannot start: %d\n", ret);

	return 0;
}
module_init(simbus_init);

MODULE_DESCRIPTION("I2C adapters, UARTs and GPIO chips that end in a simulator");
MODULE_LICENSE("GPL");
