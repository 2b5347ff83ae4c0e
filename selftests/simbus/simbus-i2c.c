// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter that takes the wire's time and hands each message to the simulator */

#include <linux/delay.h>
#include <linux/module.h>

#include "simbus-port.h"

#define CLOCKS_PER_BYTE	9

static bool simbus_replied(struct simbus_port *port)
{
	return READ_ONCE(port->reply.serial) == port->serial || READ_ONCE(port->orphaned);
}

static int simbus_message(struct simbus_port *port, struct i2c_msg *msg)
{
	unsigned int us = (msg->len + 1) * CLOCKS_PER_BYTE * USEC_PER_SEC / port->hz;
	bool read = msg->flags & I2C_M_RD;
	struct simbus_event event = {
		.type = read ? SIMBUS_I2C_READ : SIMBUS_I2C_WRITE,
		.start_ns = ktime_get_ns(),
		.param = msg->addr,
		.serial = ++port->serial,
		.len = msg->len,
	};
	int ret = -ETIMEDOUT;

	if (msg->len > SIMBUS_DATA)
		return -EOPNOTSUPP;
	if (!read)
		memcpy(event.data, msg->buf, msg->len);

	event.queued_ns = event.start_ns;
	usleep_range(us, us + 1);
	simbus_emit(port, &event);
	/* The simulator is frozen during suspend */
	wait_event_timeout(port->wait, simbus_replied(port), 5 * HZ);

	spin_lock_irq(&port->lock);
	if (port->reply.serial == port->serial) {
		ret = -port->reply.error;
		if (read && !ret)
			memcpy(msg->buf, port->reply.data, msg->len);
	}
	spin_unlock_irq(&port->lock);

	return ret;
}

static int simbus_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct simbus_port *port = container_of(adapter, struct simbus_port, adapter);
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = simbus_message(port, &msgs[i]);

	return ret ?: count;
}

static u32 simbus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm simbus_algorithm = {
	.master_xfer = simbus_xfer,
	.functionality = simbus_functionality,
};

ssize_t simbus_i2c_reply(struct simbus_port *port, const void *buf, size_t len)
{
	if (len != sizeof(port->reply))
		return -EINVAL;

	spin_lock_irq(&port->lock);
	memcpy(&port->reply, buf, len);
	spin_unlock_irq(&port->lock);
	wake_up(&port->wait);

	return len;
}

int simbus_i2c_add(struct simbus_port *port, struct device *parent, u32 hz)
{
	int ret;

	port->adapter = (struct i2c_adapter){
		.owner = THIS_MODULE,
		.name = "simbus",
		.algo = &simbus_algorithm,
		.dev.parent = parent,
	};
	device_set_node(&port->adapter.dev, dev_fwnode(parent));
	port->hz = hz;

	ret = i2c_add_adapter(&port->adapter);
	if (ret)
		port->hz = 0;

	return ret ?: port->adapter.nr;
}

int simbus_i2c_add_client(struct simbus_port *port, const struct simbus_setup *setup)
{
	struct i2c_board_info info = { .addr = setup->param };
	struct fwnode_handle *properties;

	if (port->client_count == ARRAY_SIZE(port->clients))
		return -ENOSPC;

	properties = simbus_software_node(setup);
	if (IS_ERR(properties))
		return PTR_ERR(properties);

	/* The I2C core drops its reference before the client's children are gone */
	port->clients[port->client_count++] = properties;
	strscpy(info.type, setup->name, sizeof(info.type));
	info.swnode = to_software_node(properties);

	return PTR_ERR_OR_ZERO(i2c_new_client_device(&port->adapter, &info));
}

void simbus_i2c_remove(struct simbus_port *port)
{
	i2c_del_adapter(&port->adapter);
	while (port->client_count)
		fwnode_remove_software_node(port->clients[--port->client_count]);
	port->hz = 0;
}
