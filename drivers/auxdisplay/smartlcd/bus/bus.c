// SPDX-License-Identifier: GPL-2.0
/* Pacing, retries and timeouts that all front ends share */

#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched/signal.h>

#include "bus.h"

#define BITS_PER_CHARACTER	10	/* 8N1 */
/* So many bytes may wait in the buffer of a display that is slower than its wire */
#define DISPLAY_BACKLOG		48
#define BAUD_TOLERANCE_PERCENT	3
#define TRIES			5
#define RETRY_US		1000
/* A display may still be working through a row after its last byte has arrived */
#define LAG_US			2000

#define TASK_IDLE_KILLABLE	(TASK_IDLE | TASK_WAKEKILL)

/**
 * smartlcd_bus_init() - prepare a zeroed bus, before its port can receive
 * @bus: the bus
 * @ops: what it can do
 */
void smartlcd_bus_init(struct smartlcd_bus *bus, const struct smartlcd_bus_ops *ops)
{
	bus->ops = ops;
	bus->longest_write = SMARTLCD_LONGEST_CMD;
	bus->backlog = DISPLAY_BACKLOG;
	mutex_init(&bus->lock);
	init_waitqueue_head(&bus->wait);
	INIT_KFIFO(bus->rx);
}
EXPORT_SYMBOL_GPL(smartlcd_bus_init);

/**
 * smartlcd_bus_receive() - hand in bytes that the display has sent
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

/* The same, for a display that must not get its next command before @when */
int smartlcd_bus_give_way_until(struct smartlcd_bus *bus, ktime_t when)
{
	int ret;

	mutex_unlock(&bus->lock);
	ret = smartlcd_bus_sleep_until(bus, when);
	mutex_lock(&bus->lock);

	return ret;
}

/* How long @bytes take after the write op has returned */
u64 smartlcd_bus_time_ns(const struct smartlcd_bus *bus, unsigned int bytes)
{
	u64 wire = 0;

	if (bus->baud)
		wire = div_u64((u64)bytes * BITS_PER_CHARACTER * NSEC_PER_SEC, bus->baud);

	return max(wire, (u64)bytes * bus->display_byte_ns);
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

/* What is left of a pause of @us, if the next message may send its address within it */
unsigned int smartlcd_bus_less_address(const struct smartlcd_bus *bus, unsigned int us)
{
	return us - min_t(unsigned int, us, bus->write_byte_ns / NSEC_PER_USEC);
}

/*
 * For SMARTLCD_RETRY(), after @tries of which the last gave @ret. Once one retry has
 * given up, any that it is a part of does so too, or their tries would multiply.
 */
bool smartlcd_bus_again(struct smartlcd_bus *bus, int ret, unsigned int tries)
{
	if (ret != -ENXIO)
		return false;

	bus->given_up |= tries == TRIES;
	return !bus->given_up;
}

/* Notes the result of a message, and returns it */
static int smartlcd_bus_note(struct smartlcd_bus *bus, int ret)
{
	bus->refused = ret == -ENXIO;
	bus->given_up = false;
	if (bus->refused) {
		atomic_inc(&bus->faults);
		smartlcd_bus_hold_off(bus, RETRY_US);
	}

	return ret;
}

static int smartlcd_bus_write_once(struct smartlcd_bus *bus, const struct smartlcd_cmd *cmd)
{
	ktime_t room_at = ktime_sub_ns(bus->idle_at, smartlcd_bus_time_ns(bus, bus->backlog));
	u64 ns = smartlcd_bus_time_ns(bus, cmd->len) + bus->extra_ns;
	int ret;

	ret = smartlcd_bus_sleep_until(bus, max(bus->ready_at, room_at));
	if (ret)
		return ret;

	ret = bus->ops->write(bus, cmd->address ?: bus->address, cmd->data, cmd->len);
	/* No adapter says which byte was refused, so the display may be busy all the same */
	if (smartlcd_bus_note(bus, ret) && !bus->refused)
		return ret;

	bus->extra_ns = 0;
	if (ns)
		bus->idle_at = ktime_add_ns(max(bus->idle_at, ktime_get()), ns);
	if (!ret)
		WRITE_ONCE(bus->traffic, bus->traffic + cmd->len);
	if (!ret && cmd->busy_us)
		ret = smartlcd_bus_drain(bus);

	smartlcd_bus_hold_off(bus, cmd->busy_us);
	return ret;
}

/* Sends a message as it is */
int smartlcd_bus_write(struct smartlcd_bus *bus, const struct smartlcd_cmd *cmd)
{
	if (cmd->once)
		return smartlcd_bus_write_once(bus, cmd);

	return SMARTLCD_RETRY(bus, smartlcd_bus_write_once(bus, cmd));
}

static int smartlcd_bus_read_once(struct smartlcd_bus *bus, u8 *buf, size_t len)
{
	int ret;

	ret = smartlcd_bus_sleep_until(bus, bus->ready_at);
	if (ret)
		return ret;

	return smartlcd_bus_note(bus, bus->ops->read(bus, bus->address, buf, len));
}

/* Asks the display for bytes, on a bus that has the read op */
int smartlcd_bus_read(struct smartlcd_bus *bus, u8 *buf, size_t len)
{
	return SMARTLCD_RETRY(bus, smartlcd_bus_read_once(bus, buf, len));
}

/* Returns the next byte that the display has sent unasked, or -ETIMEDOUT */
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
	int ret;

	/* USB and Bluetooth ports call bytes sent that are still on their way */
	ret = smartlcd_bus_wait(bus, bus->idle_at, false, TASK_IDLE);
	if (ret || !bus->ops->drain)
		return ret;

	return bus->ops->drain(bus);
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

	actual = bus->ops->set_baud(bus, baud);
	if (max(actual, baud) - min(actual, baud) > baud * BAUD_TOLERANCE_PERCENT / 100) {
		if (bus->baud)
			bus->ops->set_baud(bus, bus->baud);
		return -EINVAL;
	}

	WRITE_ONCE(bus->baud, baud);
	return 0;
}
