/* SPDX-License-Identifier: GPL-2.0 */
/* A serial port as a bus, for the front ends that have one */

#ifndef _SMARTLCD_UART_H
#define _SMARTLCD_UART_H

#include "bus.h"

/**
 * struct smartlcd_port_ops - what a serial front end provides
 * @queue: queue bytes without waiting; returns how many the port took
 * @wait_sent: wait until the queue is empty, for @timeout jiffies at most
 * @discard: empty the queue if the port can; a USB adapter cannot
 * @set_baud: set the rate; returns the one that the port runs at
 */
struct smartlcd_port_ops {
	int (*queue)(struct smartlcd_bus *bus, const u8 *buf, size_t len);
	void (*wait_sent)(struct smartlcd_bus *bus, long timeout);
	void (*discard)(struct smartlcd_bus *bus);
	unsigned int (*set_baud)(struct smartlcd_bus *bus, unsigned int baud);
};

/**
 * struct smartlcd_uart - a serial port, embedded in its front end
 * @bus: what the core sees
 * @port: the front end's ops
 * @stalled: it has stopped sending, and may still hold old bytes; the bus's lock guards it
 */
struct smartlcd_uart {
	struct smartlcd_bus bus;
	const struct smartlcd_port_ops *port;
	bool stalled;
};

void smartlcd_uart_init(struct smartlcd_uart *uart, const struct smartlcd_port_ops *port);

#endif
