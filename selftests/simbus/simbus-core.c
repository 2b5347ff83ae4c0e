// SPDX-License-Identifier: GPL-2.0
/* /dev/simbus, and the firmware nodes that let displays bind by ACPI or device tree */

#include <linux/acpi.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/poll.h>
#include <linux/slab.h>

#include "simbus-port.h"

#define MAX_NODES	32
#define MAX_EVENTS	1024

/**
 * struct simbus_node - a controller in the test firmware
 * @dev: the controller
 * @child: the display on it
 * @used: by a port
 * @extra: more properties for @child, if the port has any
 */
struct simbus_node {
	struct device *dev;
	struct fwnode_handle *child;
	bool used;
	struct fwnode_handle *extra;
};

/* Guards nodes, node_count and shutdown_port */
static DEFINE_MUTEX(simbus_lock);
static struct simbus_node nodes[MAX_NODES];
static int node_count;
static struct simbus_port *shutdown_port;
/* The parent of ports without firmware; older than every display, so shut down after them */
static struct platform_device *root;

void simbus_emit(struct simbus_port *port, const struct simbus_event *event)
{
	WARN_ONCE(!kfifo_in_spinlocked(&port->events, event, 1, &port->lock) && !port->orphaned,
		  "simbus: the simulator fell behind\n");
	wake_up(&port->wait);
}

struct fwnode_handle *simbus_software_node(const struct simbus_setup *setup)
{
	struct property_entry entries[SIMBUS_PROPERTIES + 1] = { };
	int i;

	for (i = 0; i < SIMBUS_PROPERTIES && setup->properties[i].name[0]; i++) {
		const struct simbus_property *p = &setup->properties[i];

		if (p->count > SIMBUS_VALUES || !memchr(p->name, 0, sizeof(p->name)))
			return ERR_PTR(-EINVAL);
		entries[i] = p->count ? PROPERTY_ENTRY_U32_ARRAY_LEN(p->name, p->values, p->count) :
					PROPERTY_ENTRY_BOOL(p->name);
	}

	return fwnode_create_software_node(entries, NULL);
}

static int simbus_take_node(struct simbus_port *port, const struct simbus_setup *setup,
			    const char *bus)
{
	struct simbus_node *node;
	int ret = -ENOENT;

	mutex_lock(&simbus_lock);
	for (node = nodes; node < nodes + node_count; node++) {
		struct fwnode_handle *extra;

		if (node->used || device_property_match_string(node->dev, "label", bus) ||
		    fwnode_property_match_string(node->child, "compatible", setup->name))
			continue;

		extra = setup->properties[0].name[0] ? simbus_software_node(setup) : NULL;
		ret = PTR_ERR_OR_ZERO(extra);
		if (ret)
			break;

		node->used = true;
		node->extra = extra;
		node->child->secondary = extra;
#ifdef CONFIG_ACPI
		/* The buses enumerate a node only once */
		acpi_device_clear_enumerated(to_acpi_device_node(node->child));
#endif
		port->node = node;
		break;
	}
	mutex_unlock(&simbus_lock);

	return ret;
}

static void simbus_remove(struct simbus_port *port)
{
	if (port->uart)
		simbus_uart_remove(port);
	if (port->hz)
		simbus_i2c_remove(port);

	mutex_lock(&simbus_lock);
	if (port->node) {
		/* The I2C core drops a client's software node itself */
		if (port->node->child->secondary)
			fwnode_remove_software_node(port->node->extra);
		port->node->child->secondary = NULL;
		port->node->used = false;
		port->node = NULL;
	}
	if (shutdown_port == port)
		shutdown_port = NULL;
	mutex_unlock(&simbus_lock);
}

static int simbus_add(struct simbus_port *port, unsigned int cmd, const struct simbus_setup *setup)
{
	bool i2c = cmd == SIMBUS_ADD_I2C;
	struct device *parent = &root->dev;
	int ret;

	if (!setup->param || !memchr(setup->name, 0, sizeof(setup->name)))
		return -EINVAL;
	if (cmd == SIMBUS_ADD_CLIENT)
		return port->hz ? simbus_i2c_add_client(port, setup) : -EINVAL;
	if (port->hz || port->uart || port->node)
		return -EBUSY;

	if (setup->name[0]) {
		ret = simbus_take_node(port, setup, i2c ? "i2c" : "uart");
		if (ret)
			return ret;
		parent = port->node->dev;
	}

	return i2c ? simbus_i2c_add(port, parent, setup->param) :
		     simbus_uart_add(port, parent, setup->param);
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
	unsigned int copied;

	if (kfifo_to_user(&port->events, buf, len, &copied))
		return -EFAULT;

	return copied ? (ssize_t)copied : -EAGAIN;
}

static ssize_t simbus_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	struct simbus_port *port = file->private_data;
	struct simbus_uart *uart = READ_ONCE(port->uart);
	u8 bytes[sizeof(struct simbus_reply)];

	len = min(len, sizeof(bytes));
	if (copy_from_user(bytes, buf, len))
		return -EFAULT;

	return uart ? simbus_uart_receive(uart, bytes, len) : simbus_i2c_reply(port, bytes, len);
}

static __poll_t simbus_poll(struct file *file, poll_table *wait)
{
	struct simbus_port *port = file->private_data;

	poll_wait(file, &port->wait, wait);
	return kfifo_is_empty(&port->events) ? 0 : EPOLLIN;
}

static int simbus_open(struct inode *inode, struct file *file)
{
	struct simbus_port *port = kzalloc(sizeof(*port), GFP_KERNEL);

	if (!port || kfifo_alloc(&port->events, MAX_EVENTS, GFP_KERNEL)) {
		kfree(port);
		return -ENOMEM;
	}

	spin_lock_init(&port->lock);
	mutex_init(&port->setup_lock);
	init_waitqueue_head(&port->wait);
	file->private_data = port;

	return stream_open(inode, file);
}

static int simbus_release(struct inode *inode, struct file *file)
{
	struct simbus_port *port = file->private_data;

	WRITE_ONCE(port->orphaned, true);
	wake_up(&port->wait);
	simbus_remove(port);
	kfifo_free(&port->events);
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
	struct fwnode_handle *child = device_get_next_child_node(&pdev->dev, NULL);

	mutex_lock(&simbus_lock);
	if (child && !WARN_ON(node_count == MAX_NODES))
		nodes[node_count++] = (struct simbus_node){ .dev = &pdev->dev, .child = child };
	mutex_unlock(&simbus_lock);

	return 0;
}

static void simbus_shutdown(struct platform_device *pdev)
{
	struct simbus_event event = { .type = SIMBUS_SHUTDOWN, .start_ns = ktime_get_ns() };
	bool hold;

	mutex_lock(&simbus_lock);
	hold = pdev == root && shutdown_port;
	if (hold)
		simbus_emit(shutdown_port, &event);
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

/* It stays until the test machine stops */
static int __init simbus_init(void)
{
	int ret;

	root = platform_device_register_simple("simbus", PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(root))
		return PTR_ERR(root);

	ret = platform_driver_register(&simbus_driver) ?: simbus_uart_init() ?:
	      misc_register(&simbus_misc);
	if (ret)
		panic("simbus: cannot start: %d\n", ret);

	return 0;
}
module_init(simbus_init);

MODULE_DESCRIPTION("I2C adapters and UARTs that end in a simulator");
MODULE_LICENSE("GPL");
