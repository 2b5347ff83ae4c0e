// SPDX-License-Identifier: GPL-2.0
/* Counts a display's failures, and tells when it goes offline or comes back */

#include "update.h"

/* One failure may be noise */
#define OFFLINE_FAILURES	2
#define BACKOFF_MIN_MS		40
#define BACKOFF_DOUBLINGS	4

bool smartlcd_is_offline(const struct smartlcd_update *update)
{
	return READ_ONCE(update->health.failures) >= OFFLINE_FAILURES;
}

/*
 * Counts a failed exchange, or with a @ret of 0 a good update. Returns how many
 * milliseconds to wait before the next try. Needs the bus's lock.
 */
unsigned int smartlcd_count_result(struct smartlcd_update *update, int ret)
{
	struct smartlcd_health *health = &update->health;
	struct smartlcd_display *display = update->display;
	unsigned int failures = 0;
	bool was_offline;

	/* The bus has counted a message that was refused */
	if (ret && !display->bus->refused)
		atomic_inc(&display->bus->faults);

	guard(mutex)(&health->lock);
	was_offline = smartlcd_is_offline(update);
	if (ret)
		failures = min_t(unsigned int, health->failures + 1,
				 OFFLINE_FAILURES + BACKOFF_DOUBLINGS);
	WRITE_ONCE(health->failures, failures);

	/* A display that is being removed fails on purpose */
	if (smartlcd_is_offline(update) != was_offline && !READ_ONCE(display->bus->closed)) {
		if (ret)
			dev_warn(display->dev, "%s is offline (%pe)\n", update->name, ERR_PTR(ret));
		else
			dev_info(display->dev, "%s is online again\n", update->name);
		if (health->listener)
			health->listener(health->data,
					 ret ? SMARTLCD_WENT_OFFLINE : SMARTLCD_CAME_ONLINE);
	}

	return smartlcd_is_offline(update) ? BACKOFF_MIN_MS << (failures - OFFLINE_FAILURES) : 0;
}

/* Sets the listener, or with NULL removes it and waits for its last call */
void smartlcd_listen(struct smartlcd_update *update, smartlcd_listener_t *listener, void *data)
{
	guard(mutex)(&update->health.lock);
	update->health.listener = listener;
	update->health.data = data;
}

void smartlcd_tell(struct smartlcd_update *update, enum smartlcd_news news)
{
	guard(mutex)(&update->health.lock);
	if (update->health.listener)
		update->health.listener(update->health.data, news);
}

/*
 * Takes a lock for one exchange, such as a poll of the keypad. An offline display
 * gives -EIO at once, so that users do not queue up for one timeout each.
 */
int smartlcd_lock_if_online(struct smartlcd_update *update, struct mutex *lock)
{
	if (smartlcd_is_offline(update))
		return -EIO;
	if (mutex_lock_killable(lock))
		return -EINTR;

	if (smartlcd_is_offline(update)) {
		mutex_unlock(lock);
		return -EIO;
	}

	return 0;
}
