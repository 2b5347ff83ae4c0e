/* SPDX-License-Identifier: GPL-2.0 */

#ifndef SIMBUS_PORT_H
#define SIMBUS_PORT_H

#include <linux/i2c.h>
#include <linux/kfifo.h>
#include <linux/property.h>

#include "simbus.h"

struct simbus_node;
struct simbus_uart;

/**
 * struct simbus_port - one open file
 * @lock: guards writing to @events, and @reply, @serial and @orphaned
 * @events: for the simulator
 * @wait: woken by an event or a reply
 * @orphaned: the file is closed, so nobody replies
 * @setup_lock: serialises the ioctls that add and remove
 * @node: the firmware's description in use, if any
 * @adapter: if it is an I2C adapter
 * @hz: its clock
 * @clients: the properties of its clients
 * @client_count: their number
 * @serial: of the last message
 * @reply: to that message, once its serial matches
 * @uart: if it is a UART
 */
struct simbus_port {
	spinlock_t lock; /* see above */
	DECLARE_KFIFO_PTR(events, struct simbus_event);
	wait_queue_head_t wait;
	bool orphaned;
	struct mutex setup_lock; /* see above */
	struct simbus_node *node;
	struct i2c_adapter adapter;
	u32 hz;
	struct fwnode_handle *clients[16];
	unsigned int client_count;
	u32 serial;
	struct simbus_reply reply;
	struct simbus_uart *uart;
};

void simbus_emit(struct simbus_port *port, const struct simbus_event *event);
struct fwnode_handle *simbus_software_node(const struct simbus_setup *setup);

int simbus_i2c_add(struct simbus_port *port, struct device *parent, u32 hz);
int simbus_i2c_add_client(struct simbus_port *port, const struct simbus_setup *setup);
ssize_t simbus_i2c_reply(struct simbus_port *port, const void *buf, size_t len);
void simbus_i2c_remove(struct simbus_port *port);

int simbus_uart_init(void);
int simbus_uart_add(struct simbus_port *port, struct device *parent, u32 max_baud);
ssize_t simbus_uart_receive(struct simbus_uart *uart, const u8 *buf, size_t len);
void simbus_uart_stall(struct simbus_uart *uart, bool stall);
void simbus_uart_forbid_flush(struct simbus_uart *uart);
void simbus_uart_remove(struct simbus_port *port);

#endif
