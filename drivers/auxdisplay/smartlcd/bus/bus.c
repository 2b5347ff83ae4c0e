// SPDX-License-Identifier: GPL-2.0
/* Pacing, retries and timeouts that all front ends share */

#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched/signal.h>

#include "bus.h"

#define BITS_PER_CHARACTER	10	/* 8N1 */
/* This many bytes keep the line busy, yet neither delay a newer screen nor overrun a display */
#define UART_BACKLOG		8
/* So many bytes may wait in the buffer of an I2C display that is slower than its wire */
#define DISPLAY_BACKLOG		48
#define UART_STALL_MS		500
#define UART_TOLERANCE_PERCENT	3
/* What was stuck in a port goes out in one burst, which may end in a slow command */
#define UART_RECOVERY_US	20000
#define RETRY_US		1000
/* A display may still be working through a row after its last byte has arrived */
#define LAG_US			2000

#define TASK_IDLE_KILLABLE	(TASK_IDLE | TASK_WAKEKILL)

/**
 * smartlcd_bus_init() - prepare a zeroed bus, before its port can receive
 * @bus: the bus
 */
void smartlcd_bus_init(struct smartlcd_bus *bus)
{
	mutex_init(&bus->lock);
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

/* Lets whoever waits for the bus, such as the keypad, have a turn between two commands */
void smartlcd_bus_give_way(struct smartlcd_bus *bus)
{
	mutex_unlock(&bus->lock);
	mutex_lock(&bus->lock);
}

/* How long @bytes take after they are handed over. An I2C transfer is over by then. */
u64 smartlcd_bus_time_ns(const struct smartlcd_bus *bus, unsigned int bytes)
{
	u64 wire = 0;

	if (bus->uart)
		wire = div_u64((u64)bytes * BITS_PER_CHARACTER * NSEC_PER_SEC, bus->baud);

	return max(wire, (u64)bytes * bus->display_byte_ns);
}

/* When there is room for more bytes */
static ktime_t smartlcd_bus_room_at(const struct smartlcd_bus *bus)
{
	unsigned int backlog = bus->uart ? UART_BACKLOG : DISPLAY_BACKLOG;

	return ktime_sub_ns(bus->idle_at, smartlcd_bus_time_ns(bus, backlog));
}

static void smartlcd_bus_queued(struct smartlcd_bus *bus, unsigned int bytes)
{
	bus->idle_at = ktime_add_ns(max(bus->idle_at, ktime_get()),
				    smartlcd_bus_time_ns(bus, bytes) + bus->extra_ns);
	bus->extra_ns = 0;
}

/* Notes that the next bytes give the display @us more work than their number tells */
void smartlcd_bus_add_backlog(struct smartlcd_bus *bus, unsigned int us)
{
	bus->extra_ns += us * NSEC_PER_USEC;
}

/*
 * Sleeps in @state until @when, or with @for_input until a byte has come. The timer
 * has no slack, because the usual 50 us would be added to every command of an update.
 */
static int smartlcd_bus_wait(struct smartlcd_bus *bus, ktime_t when, bool for_input, int state)
{
	DEFINE_WAIT(wait);

	while (ktime_before(ktime_get(), when)) {
		prepare_to_wait(&bus->wait, &wait, state);
		if (READ_ONCE(bus->closed) || signal_pending_state(state, current) ||
		    (for_input && !kfifo_is_empty(&bus->rx)))
			break;

		schedule_hrtimeout(&when, HRTIMER_MODE_ABS);
	}
	finish_wait(&bus->wait, &wait);

	if (READ_ONCE(bus->closed))
		return -ENODEV;

	return signal_pending_state(state, current) ? -EINTR : 0;
}

int smartlcd_bus_sleep_until(struct smartlcd_bus *bus, ktime_t when)
{
	return smartlcd_bus_wait(bus, when, false, TASK_IDLE_KILLABLE);
}

int smartlcd_bus_sleep_us(struct smartlcd_bus *bus, unsigned int us)
{
	return smartlcd_bus_sleep_until(bus, ktime_add_us(ktime_get(), us));
}

/* Keeps the next byte back for @us, without making the caller wait. No pause is cut short. */
void smartlcd_bus_hold_off(struct smartlcd_bus *bus, unsigned int us)
{
	bus->ready_at = max(bus->ready_at, ktime_add_us(ktime_get(), us));
}

/* What is left of a pause of @us, if the next I2C message may send its address within it */
unsigned int smartlcd_bus_less_address(const struct smartlcd_bus *bus, unsigned int us)
{
	return us - min_t(unsigned int, us, bus->i2c_byte_ns / NSEC_PER_USEC);
}

/* Notes the result of an I2C message, and returns whether it was refused */
static bool smartlcd_i2c_refused(struct smartlcd_bus *bus, int ret)
{
	bus->refused = ret == -ENXIO;
	if (bus->refused) {
		atomic_inc(&bus->faults);
		smartlcd_bus_hold_off(bus, RETRY_US);
	}

	return bus->refused;
}

static int smartlcd_i2c_write(struct smartlcd_bus *bus, const u8 *buf, size_t len,
			      unsigned int busy_us)
{
	int ret;

	ret = smartlcd_bus_sleep_until(bus, smartlcd_bus_room_at(bus));
	if (ret)
		return ret;

	ret = bus->i2c->write(bus, bus->address, buf, len);
	if (bus->display_byte_ns)
		smartlcd_bus_queued(bus, len);

	if (!smartlcd_i2c_refused(bus, ret))
		return ret;

	/* No adapter says which byte was refused, so the display may be busy all the same */
	smartlcd_bus_hold_off(bus, max_t(unsigned int, busy_us, RETRY_US));
	return -EREMOTEIO;
}

static int smartlcd_uart_stalled(struct smartlcd_bus *bus)
{
	bus->uart->discard(bus);
	bus->stalled = true;
	return -ETIMEDOUT;
}

/* Some ports cannot discard, so nothing more is queued until the old bytes have left */
static int smartlcd_uart_recover(struct smartlcd_bus *bus)
{
	int ret;

	ret = smartlcd_bus_drain(bus);
	if (ret)
		return ret;

	bus->stalled = false;
	return smartlcd_bus_sleep_us(bus, UART_RECOVERY_US);
}

static int smartlcd_uart_write(struct smartlcd_bus *bus, const u8 *buf, size_t len)
{
	ktime_t when = smartlcd_bus_room_at(bus);
	ktime_t deadline = ktime_add_ms(max(when, ktime_get()), UART_STALL_MS);
	int ret;

	for (;;) {
		ret = smartlcd_bus_sleep_until(bus, when);
		if (ret)
			return ret;

		ret = bus->uart->queue(bus, buf, len);
		if (ret < 0)
			return ret;

		smartlcd_bus_queued(bus, ret);
		buf += ret;
		len -= ret;
		if (!len)
			return 0;

		when = ktime_add_us(ktime_get(), RETRY_US);
		if (ktime_after(when, deadline))
			return smartlcd_uart_stalled(bus);
	}
}

/*
 * Sends one command, after which the display must be left alone for @busy_us.
 * It is never repeated here. An I2C message that is refused gives -EREMOTEIO.
 */
int smartlcd_bus_write(struct smartlcd_bus *bus, const u8 *buf, size_t len, unsigned int busy_us)
{
	int ret;

	if (bus->stalled) {
		ret = smartlcd_uart_recover(bus);
		if (ret)
			return ret;
	}

	ret = smartlcd_bus_sleep_until(bus, bus->ready_at);
	if (ret)
		return ret;

	if (bus->uart)
		ret = smartlcd_uart_write(bus, buf, len);
	else
		ret = smartlcd_i2c_write(bus, buf, len, busy_us);
	if (ret)
		return ret;

	WRITE_ONCE(bus->traffic, bus->traffic + len);
	if (busy_us) {
		ret = smartlcd_bus_drain(bus);
		smartlcd_bus_hold_off(bus, busy_us);
	}

	return ret;
}

/* Writes to another chip on the display's board. The message must be safe to repeat. */
int smartlcd_bus_write_other(struct smartlcd_bus *bus, u8 address, const u8 *buf, size_t len)
{
	int tries = SMARTLCD_I2C_TRIES;
	int ret;

	do {
		ret = smartlcd_bus_sleep_until(bus, bus->ready_at);
		if (ret)
			return ret;

		ret = bus->i2c->write(bus, address, buf, len);
	} while (smartlcd_i2c_refused(bus, ret) && --tries);

	return ret;
}

/* Reads over I2C. That is safe to repeat, so -ENXIO comes only after several tries. */
int smartlcd_bus_read(struct smartlcd_bus *bus, u8 *buf, size_t len)
{
	int tries = SMARTLCD_I2C_TRIES;
	int ret;

	do {
		ret = smartlcd_bus_sleep_until(bus, bus->ready_at);
		if (ret)
			return ret;

		ret = bus->i2c->read(bus, bus->address, buf, len);
	} while (smartlcd_i2c_refused(bus, ret) && --tries);

	return ret;
}

/* Returns the next byte that the UART has received, or -ETIMEDOUT */
int smartlcd_bus_getc(struct smartlcd_bus *bus, ktime_t deadline)
{
	u8 byte;
	int ret;

	ret = smartlcd_bus_wait(bus, deadline, true, TASK_IDLE_KILLABLE);
	if (ret)
		return ret;
	if (!kfifo_get(&bus->rx, &byte))
		return -ETIMEDOUT;

	WRITE_ONCE(bus->traffic, bus->traffic + 1);
	return byte;
}

/*
 * Waits until all bytes have left the port. That is the time of one command or so,
 * and it is waited out even if the caller is killed: the port must still follow a
 * display that has just been sent a new rate.
 */
int smartlcd_bus_drain(struct smartlcd_bus *bus)
{
	unsigned long timeout = msecs_to_jiffies(UART_STALL_MS);
	unsigned long start;
	int ret;

	/* USB and Bluetooth ports call bytes sent that are still on their way */
	ret = smartlcd_bus_wait(bus, bus->idle_at, false, TASK_IDLE);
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
	ktime_t done_at;
	int ret;

	ret = smartlcd_bus_drain(bus);
	if (ret)
		return ret;

	done_at = ktime_add_us(bus->idle_at, LAG_US);
	return smartlcd_bus_sleep_until(bus, max(bus->ready_at, done_at));
}

/* If the port cannot do @baud, this returns -EINVAL and leaves the rate as it was */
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
