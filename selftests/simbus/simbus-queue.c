// SPDX-License-Identifier: GPL-2.0

#include <linux/slab.h>

#include "simbus-queue.h"

#define QUEUE_BYTES	32768

int simbus_queue_init(struct simbus_queue *queue)
{
	spin_lock_init(&queue->lock);
	init_waitqueue_head(&queue->wait);

	return kfifo_alloc(&queue->bytes, QUEUE_BYTES, GFP_KERNEL);
}

void simbus_queue_close(struct simbus_queue *queue)
{
	WRITE_ONCE(queue->closed, true);
	wake_up(&queue->wait);
}

void simbus_queue_free(struct simbus_queue *queue)
{
	kfifo_free(&queue->bytes);
}

/* The number of bytes that follow @event */
static unsigned int simbus_data_len(const struct simbus_event *event)
{
	return event->type == SIMBUS_I2C_READ ? 0 : event->len;
}

void simbus_emit(struct simbus_queue *queue, const struct simbus_event *event, const u8 *data)
{
	unsigned int len = simbus_data_len(event);
	unsigned long flags;
	bool fits;

	spin_lock_irqsave(&queue->lock, flags);
	fits = kfifo_avail(&queue->bytes) >= sizeof(*event) + len;
	if (fits) {
		kfifo_in(&queue->bytes, (const u8 *)event, sizeof(*event));
		if (len)
			kfifo_in(&queue->bytes, data, len);
	}
	spin_unlock_irqrestore(&queue->lock, flags);

	WARN_ONCE(!fits && !READ_ONCE(queue->closed), "simbus: the simulator fell behind\n");
	/* Lines need no reply, and waking the simulator for each would stretch the host's pulses */
	if (event->type != SIMBUS_GPIO_LINES || kfifo_len(&queue->bytes) > QUEUE_BYTES / 2)
		wake_up(&queue->wait);
}

/* Reads one event with its data. There must be only one reader at a time. */
ssize_t simbus_queue_read(struct simbus_queue *queue, char __user *buf, size_t len)
{
	struct simbus_event event;
	unsigned int copied;

	/* The lock ensures that the data of this event is all there too */
	spin_lock_irq(&queue->lock);
	copied = kfifo_out_peek(&queue->bytes, (u8 *)&event, sizeof(event));
	spin_unlock_irq(&queue->lock);
	if (!copied)
		return -EAGAIN;
	if (len < sizeof(event) + simbus_data_len(&event))
		return -EMSGSIZE;

	if (kfifo_to_user(&queue->bytes, buf, sizeof(event) + simbus_data_len(&event), &copied))
		return -EFAULT;

	return copied;
}
