// SPDX-License-Identifier: GPL-2.0
/* Pacing, retries and timeouts that all front ends share */

#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus.h"

#define BITS_PER_CHARACTER	10	/* 8N1 */
/* Enough to keep the line busy, too few to delay a newer frame or overrun a display */
#define UART_BACKLOG		8
#define UART_STALL_MS		500
#define UART_TOLERANCE_PERCENT	3
#define I2C_TRIES		5
#define RETRY_US		1000
/* A display may still be working through a row after its last byte has arrived */
#define LAG_US			2000

/**
 * smartlcd_bus_init() - prepare a zeroed bus, before its port can receive
 * @bus: the bus
 */
void smartlcd_bus_init(struct smartlcd_bus *bus)
{
	init_waitqueue_head(&bus->wait);
	INIT_KFIFO(bus->rx);
}
EXPORT_SYMBOL_GPL(smartlcd_bus_init);

/**
 * smartlcd_bus_receive() - hand in bytes from a serial port
 * @bus: the bus
 * @buf: the bytes; those that find no room are dropped
 * @len: their number
 */
void smartlcd_bus_receive(struct smartlcd_bus *bus, const u8 *buf, size_t len)
{
	kfifo_in(&bus->rx, buf, len);
	wake_up(&bus->wait);
}
EXPORT_SYMBOL_GPL(smartlcd_bus_receive);

/**
 * smartlcd_bus_close() - make all I/O fail from now on, and end every wait
 * @bus: the bus
 */
void smartlcd_bus_close(struct smartlcd_bus *bus)
{
	WRITE_ONCE(bus->closed, true);
	wake_up(&bus->wait);
}
EXPORT_SYMBOL_GPL(smartlcd_bus_close);

/* How long @bytes take on a serial line; an I2C transfer is over when it returns */
u64 smartlcd_bus_time_ns(const struct smartlcd_bus *bus, unsigned int bytes)
{
	if (!bus->uart)
		return 0;

	return div_u64((u64)bytes * BITS_PER_CHARACTER * NSEC_PER_SEC, bus->baud);
}

int smartlcd_bus_sleep_until(struct smartlcd_bus *bus, ktime_t when)
{
	ktime_t left = ktime_sub(when, ktime_get());

	if (left > 0)
		wait_event_hrtimeout(bus->wait, READ_ONCE(bus->closed), left);

	return READ_ONCE(bus->closed) ? -ENODEV : 0;
}

int smartlcd_bus_sleep_us(struct smartlcd_bus *bus, unsigned int us)
{
	return smartlcd_bus_sleep_until(bus, ktime_add_us(ktime_get(), us));
}

/* Keeps the next byte back for @us, without making the caller wait */
void smartlcd_bus_hold_off(struct smartlcd_bus *bus, unsigned int us)
{
	bus->ready_at = ktime_add_us(ktime_get(), us);
}

/*
 * A message that was not acknowledged was not carried out, so it is safe to
 * send again. After any other error that is unknown.
 */
static int smartlcd_i2c_transfer(struct smartlcd_bus *bus, bool read, u8 *buf, size_t len)
{
	int tries = I2C_TRIES;
	int ret;

	for (;;) {
		ret = bus->i2c->transfer(bus, bus->address, read, buf, len);
		if (ret != -ENXIO || !--tries)
			return ret;

		ret = smartlcd_bus_sleep_us(bus, RETRY_US);
		if (ret)
			return ret;
	}
}

static int smartlcd_uart_stalled(struct smartlcd_bus *bus)
{
	bus->uart->discard(bus);
	return -ETIMEDOUT;
}

static int smartlcd_uart_write(struct smartlcd_bus *bus, const u8 *buf, size_t len)
{
	ktime_t when = ktime_sub_ns(bus->idle_at, smartlcd_bus_time_ns(bus, UART_BACKLOG));
	ktime_t deadline = ktime_add_ms(max(when, ktime_get()), UART_STALL_MS);
	int ret;

	for (;;) {
		ret = smartlcd_bus_sleep_until(bus, when);
		if (ret)
			return ret;

		ret = bus->uart->queue(bus, buf, len);
		if (ret < 0)
			return ret;

		bus->idle_at = ktime_add_ns(max(bus->idle_at, ktime_get()),
					    smartlcd_bus_time_ns(bus, ret));
		buf += ret;
		len -= ret;
		if (!len)
			return 0;

		when = ktime_add_us(ktime_get(), RETRY_US);
		if (ktime_after(when, deadline))
			return smartlcd_uart_stalled(bus);
	}
}

/* Sends one command, after which the display must be left alone for @busy_us */
int smartlcd_bus_write(struct smartlcd_bus *bus, u8 *buf, size_t len, unsigned int busy_us)
{
	int ret;

	ret = smartlcd_bus_sleep_until(bus, bus->ready_at);
	if (ret)
		return ret;

	if (bus->uart)
		ret = smartlcd_uart_write(bus, buf, len);
	else
		ret = smartlcd_i2c_transfer(bus, false, buf, len);
	if (ret)
		return ret;

	WRITE_ONCE(bus->traffic, bus->traffic + len);
	if (busy_us) {
		ret = smartlcd_bus_drain(bus);
		smartlcd_bus_hold_off(bus, busy_us);
	}

	return ret;
}

/* I2C only */
int smartlcd_bus_read(struct smartlcd_bus *bus, u8 *buf, size_t len)
{
	return smartlcd_bus_sleep_until(bus, bus->ready_at) ?:
	       smartlcd_i2c_transfer(bus, true, buf, len);
}

/* UART only: the next byte received, or -ETIMEDOUT */
int smartlcd_bus_getc(struct smartlcd_bus *bus, ktime_t deadline)
{
	ktime_t left = ktime_sub(deadline, ktime_get());
	u8 byte;

	if (left > 0)
		wait_event_hrtimeout(bus->wait,
				     !kfifo_is_empty(&bus->rx) || READ_ONCE(bus->closed), left);
	if (READ_ONCE(bus->closed))
		return -ENODEV;
	if (!kfifo_get(&bus->rx, &byte))
		return -ETIMEDOUT;

	WRITE_ONCE(bus->traffic, bus->traffic + 1);
	return byte;
}

/*
 * Waits until all bytes have left the port. The clock comes first, because USB
 * and Bluetooth ports call bytes sent that are still on their way.
 */
int smartlcd_bus_drain(struct smartlcd_bus *bus)
{
	unsigned long timeout = msecs_to_jiffies(UART_STALL_MS);
	unsigned long start;
	int ret;

	ret = smartlcd_bus_sleep_until(bus, bus->idle_at);
	if (ret || !bus->uart)
		return ret;

	/* serdev reports neither a timeout nor the length of its queue */
	start = jiffies;
	bus->uart->wait_sent(bus, timeout);
	if (time_after_eq(jiffies, start + timeout))
		return smartlcd_uart_stalled(bus);

	return 0;
}

/* Waits until the display has acted on everything that was sent */
int smartlcd_bus_finish(struct smartlcd_bus *bus)
{
	return smartlcd_bus_drain(bus) ?:
	       smartlcd_bus_sleep_until(bus, max(bus->ready_at,
						 ktime_add_us(bus->idle_at, LAG_US)));
}

/* -EINVAL, with the rate as it was, if the port cannot do @baud */
int smartlcd_bus_set_baud(struct smartlcd_bus *bus, unsigned int baud)
{
	unsigned int actual;
	int ret;

	ret = smartlcd_bus_drain(bus);
	if (ret)
		return ret;

	actual = bus->uart->set_baud(bus, baud);
	if (max(actual, baud) - min(actual, baud) > baud * UART_TOLERANCE_PERCENT / 100) {
		if (bus->baud)
			bus->uart->set_baud(bus, bus->baud);
		return -EINVAL;
	}

	WRITE_ONCE(bus->baud, baud);
	return 0;
}
