// SPDX-License-Identifier: GPL-2.0
/* A serial port as a bus. It notices when the port stops sending. */

#include <linux/export.h>
#include <linux/input.h>
#include <linux/jiffies.h>

#include "uart.h"

/* This many bytes keep the line busy, yet neither delay a newer screen nor overrun a display */
#define BACKLOG		8
#define STALL_MS	500
#define FULL_PORT_US	1000
/* What was stuck in a port goes out in one burst, which may end in a slow command */
#define RECOVERY_US	20000

static struct smartlcd_uart *to_uart(struct smartlcd_bus *bus)
{
	return container_of(bus, struct smartlcd_uart, bus);
}

static int smartlcd_uart_stalled(struct smartlcd_uart *uart)
{
	uart->port->discard(&uart->bus);
	uart->stalled = true;
	return -ETIMEDOUT;
}

static int smartlcd_uart_drain(struct smartlcd_bus *bus)
{
	unsigned long timeout = msecs_to_jiffies(STALL_MS), start = jiffies;

	/* serdev reports neither a timeout nor the length of its queue */
	to_uart(bus)->port->wait_sent(bus, timeout);
	return time_before(jiffies, start + timeout) ? 0 : smartlcd_uart_stalled(to_uart(bus));
}

static int smartlcd_uart_write(struct smartlcd_bus *bus, u8 address, const u8 *buf, size_t len)
{
	struct smartlcd_uart *uart = to_uart(bus);
	ktime_t deadline;
	int ret;

	/* Some ports cannot discard, so nothing more is queued until the old bytes have left */
	if (uart->stalled) {
		ret = smartlcd_bus_drain(bus);
		if (!ret)
			ret = smartlcd_bus_sleep_us(bus, RECOVERY_US);
		if (ret)
			return ret;

		uart->stalled = false;
	}

	deadline = ktime_add_ms(ktime_get(), STALL_MS);
	for (;;) {
		ret = uart->port->queue(bus, buf, len);
		if (ret < 0 || ret == len)
			return min(ret, 0);
		if (ktime_after(ktime_get(), deadline))
			return smartlcd_uart_stalled(uart);

		buf += ret;
		len -= ret;
		ret = smartlcd_bus_sleep_us(bus, FULL_PORT_US);
		if (ret)
			return ret;
	}
}

static unsigned int smartlcd_uart_set_baud(struct smartlcd_bus *bus, unsigned int baud)
{
	return to_uart(bus)->port->set_baud(bus, baud);
}

static const struct smartlcd_bus_ops smartlcd_uart_ops = {
	.write = smartlcd_uart_write,
	.drain = smartlcd_uart_drain,
	.set_baud = smartlcd_uart_set_baud,
};

/**
 * smartlcd_uart_init() - prepare a zeroed port, before it can receive
 * @uart: the port
 * @port: its ops
 */
void smartlcd_uart_init(struct smartlcd_uart *uart, const struct smartlcd_port_ops *port)
{
	smartlcd_bus_init(&uart->bus, &smartlcd_uart_ops);
	uart->bus.input_type = BUS_RS232;
	uart->bus.backlog = BACKLOG;
	uart->port = port;
}
EXPORT_SYMBOL_GPL(smartlcd_uart_init);
