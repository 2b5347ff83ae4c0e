/* SPDX-License-Identifier: GPL-2.0 */
/* The events that wait for the simulator, for one open file */

#ifndef SIMBUS_QUEUE_H
#define SIMBUS_QUEUE_H

#include <linux/kfifo.h>
#include <linux/wait.h>

#include "simbus.h"

/**
 * struct simbus_queue - events on their way to the simulator
 * @lock: lets only one event at a time be written to @bytes
 * @bytes: each event, followed by its data
 * @wait: woken by an event, by a reply, and when the file is closed
 * @closed: the file is closed, so nobody reads or replies
 */
struct simbus_queue {
	spinlock_t lock; /* see above */
	DECLARE_KFIFO_PTR(bytes, u8);
	wait_queue_head_t wait;
	bool closed;
};

int simbus_queue_init(struct simbus_queue *queue);
void simbus_queue_close(struct simbus_queue *queue);
void simbus_queue_free(struct simbus_queue *queue);
void simbus_emit(struct simbus_queue *queue, const struct simbus_event *event, const u8 *data);
ssize_t simbus_queue_read(struct simbus_queue *queue, char __user *buf, size_t len);

#endif
