/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wire to one display. A bus moves bytes, and does not know what they mean.
 *
 * Every wait for the display ends with -EINTR when the caller is killed, and with
 * -ENODEV when the bus is closed. None of them counts toward the load average.
 * On every layer, -ENXIO means that a message was not acknowledged.
 */

#ifndef _SMARTLCD_BUS_H
#define _SMARTLCD_BUS_H

#include <linux/atomic.h>
#include <linux/kfifo.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "../compat.h"

/*
 * Adapters have limits that they do not declare. A CP2112 takes 61 bytes, and a
 * Raspberry Pi gives a message one second, however slow its clock is.
 */
#define SMARTLCD_LONGEST_CMD	60

struct smartlcd_bus;

/**
 * struct smartlcd_cmd - one command, or one message on the wire
 * @len: bytes in @data
 * @busy_us: how long the display must be left alone afterwards
 * @once: it must not be obeyed twice, like text or a setting that the display stores.
 *	So it is not repeated, and after -ENXIO any part of it may have been obeyed.
 * @address: that of another chip on the display's board, or 0 for the display
 * @data: the bytes
 */
struct smartlcd_cmd {
	unsigned int len;
	unsigned int busy_us;
	bool once;
	u8 address;
	u8 data[SMARTLCD_LONGEST_CMD];
};

#define SMARTLCD_BYTES(...)	.len = sizeof((u8[]){ __VA_ARGS__ }), .data = { __VA_ARGS__ }
#define SMARTLCD_CMD(busy, ...) \
	((struct smartlcd_cmd){ .busy_us = (busy), SMARTLCD_BYTES(__VA_ARGS__) })
#define SMARTLCD_ONCE(busy, ...) \
	((struct smartlcd_cmd){ .busy_us = (busy), .once = true, SMARTLCD_BYTES(__VA_ARGS__) })

/**
 * struct smartlcd_bus_ops - what a bus can do. Only @write is required.
 * @write: send bytes to @address, which is 0 on a bus that has none
 * @read: ask @address for bytes
 * @drain: wait until all is sent, if @write returns before that
 * @set_baud: set the rate; returns the one that the port runs at
 * @taken: whether the kernel knows of a device at @address
 * @reserve: keep other drivers off @address; two may be reserved at a time
 * @release: undo @reserve
 */
struct smartlcd_bus_ops {
	int (*write)(struct smartlcd_bus *bus, u8 address, const u8 *buf, size_t len);
	int (*read)(struct smartlcd_bus *bus, u8 address, u8 *buf, size_t len);
	int (*drain)(struct smartlcd_bus *bus);
	unsigned int (*set_baud)(struct smartlcd_bus *bus, unsigned int baud);
	bool (*taken)(struct smartlcd_bus *bus, u8 address);
	int (*reserve)(struct smartlcd_bus *bus, u8 address);
	void (*release)(struct smartlcd_bus *bus, u8 address);
};

/**
 * struct smartlcd_bus - the wire to one display, embedded in its front end
 * @ops: what it can do
 * @input_type: the BUS_* that the display's input devices report
 * @fixed_forms: it reads one byte at a time, and writes only a few forms of message
 * @longest_write: the most bytes that it sends in one message
 * @write_byte_ns: the time that a write spends on each byte before it returns
 * @backlog: so many bytes may be on their way, or in the display's buffer
 * @display_byte_ns: the time that the display needs for one byte, if that can
 *	be longer than the wire's and it has a buffer
 * @lock: held by whoever talks to the display. It guards the fields from @address
 *	to @given_up, and the state of the display's model.
 * @address: the display's, or 0 if the bus has none
 * @baud: the rate, or 0 if the bus has none
 * @idle_at: when the last byte queued will have left the port, and the display's buffer
 * @extra_ns: the work that the next bytes add to that, beyond their own time
 * @ready_at: when the display can take the next byte
 * @traffic: bytes sent and taken in so far; wraps
 * @refused: the last message was not acknowledged
 * @given_up: and it was the last try of a SMARTLCD_RETRY()
 * @faults: exchanges that have failed, and read-backs that were wrong
 * @closed: every operation fails, and nothing waits
 * @wait: woken by @closed and by bytes in @rx
 * @rx: bytes that came unasked; it has one producer and one consumer, so it needs no lock
 */
struct smartlcd_bus {
	const struct smartlcd_bus_ops *ops;
	u16 input_type;
	bool fixed_forms;
	unsigned int longest_write;
	unsigned int write_byte_ns;
	unsigned int backlog;
	unsigned int display_byte_ns;
	struct mutex lock; /* see above */
	u8 address;
	unsigned int baud;
	ktime_t idle_at;
	unsigned int extra_ns;
	ktime_t ready_at;
	unsigned int traffic;
	bool refused;
	bool given_up;
	atomic_t faults;
	bool closed;
	wait_queue_head_t wait;

	DECLARE_KFIFO(rx, u8, 128);
};

static inline bool smartlcd_bus_has_addresses(const struct smartlcd_bus *bus)
{
	return bus->ops->reserve;
}

static inline bool smartlcd_bus_has_baud(const struct smartlcd_bus *bus)
{
	return bus->ops->set_baud;
}

/* These need no lock */
void smartlcd_bus_init(struct smartlcd_bus *bus, const struct smartlcd_bus_ops *ops);
void smartlcd_bus_receive(struct smartlcd_bus *bus, const u8 *buf, size_t len);
void smartlcd_bus_close(struct smartlcd_bus *bus);
unsigned int smartlcd_bus_less_address(const struct smartlcd_bus *bus, unsigned int us);
int smartlcd_bus_sleep_until(struct smartlcd_bus *bus, ktime_t when);
int smartlcd_bus_sleep_us(struct smartlcd_bus *bus, unsigned int us);

/* These need the bus's lock */
void smartlcd_bus_give_way(struct smartlcd_bus *bus);
int smartlcd_bus_give_way_until(struct smartlcd_bus *bus, ktime_t when);
u64 smartlcd_bus_time_ns(const struct smartlcd_bus *bus, unsigned int bytes);
void smartlcd_bus_add_backlog(struct smartlcd_bus *bus, unsigned int us);
void smartlcd_bus_hold_off(struct smartlcd_bus *bus, unsigned int us);
bool smartlcd_bus_again(struct smartlcd_bus *bus, int ret, unsigned int tries);
int smartlcd_bus_write(struct smartlcd_bus *bus, const struct smartlcd_cmd *cmd);
int smartlcd_bus_read(struct smartlcd_bus *bus, u8 *buf, size_t len);
int smartlcd_bus_getc(struct smartlcd_bus *bus, ktime_t deadline);
int smartlcd_bus_drain(struct smartlcd_bus *bus);
int smartlcd_bus_finish(struct smartlcd_bus *bus);
int smartlcd_bus_set_baud(struct smartlcd_bus *bus, unsigned int baud);

/* Evaluates @exchange, and a few times more while it is not acknowledged. Gives its last result. */
#define SMARTLCD_RETRY(bus, exchange) ({			\
	unsigned int tries_ = 0;				\
	int ret_;						\
								\
	do {							\
		ret_ = (exchange);				\
	} while (smartlcd_bus_again(bus, ret_, ++tries_));	\
	ret_;							\
})

#endif
