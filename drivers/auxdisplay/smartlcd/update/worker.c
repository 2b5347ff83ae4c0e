// SPDX-License-Identifier: GPL-2.0
/* Decides when the glass is updated, and tries again when that fails */

#include <linux/jiffies.h>

#include "update.h"

#define DEFAULT_PERIOD_MS	30000
#define READ_BACK_MS		1000
/* A display that is being stopped must take a byte in each round of this length */
#define STOP_MS			450
#define STOP_ROUNDS		10

/**
 * enum smartlcd_reason - why an update runs, which decides how it treats a write in progress
 * @SMARTLCD_PAUSED: the writer paused. If it has begun again since, the update is left out.
 * @SMARTLCD_OVERDUE: the writer does not pause. A half-written screen gives way to the last.
 * @SMARTLCD_DEMANDED: the user wants the screen as it is now
 */
enum smartlcd_reason {
	SMARTLCD_PAUSED,
	SMARTLCD_OVERDUE,
	SMARTLCD_DEMANDED,
};

/* Takes the locks for a whole update or setting, which all of its steps assume */
int smartlcd_lock(struct smartlcd_update *update)
{
	if (mutex_lock_killable(&update->lock))
		return -EINTR;

	if (mutex_lock_killable(&update->display->bus->lock)) {
		mutex_unlock(&update->lock);
		return -EINTR;
	}

	return 0;
}

void smartlcd_unlock(struct smartlcd_update *update)
{
	mutex_unlock(&update->display->bus->lock);
	mutex_unlock(&update->lock);
}

/* If the worker is waiting to try an offline display again, this does not hurry it */
static void smartlcd_wake_worker(struct smartlcd_update *update)
{
	queue_delayed_work(smartlcd_wq, &update->work, 0);
}

/* Call this with the screen's lock, after changing the screen */
void smartlcd_screen_changed(struct smartlcd_update *update)
{
	smartlcd_screen_touch(update->screen, false);
	smartlcd_wake_worker(update);
}

/* The same for a change that is whole, so that the worker need not wait for a pause */
void smartlcd_screen_written(struct smartlcd_update *update)
{
	smartlcd_screen_touch(update->screen, true);
	smartlcd_wake_worker(update);
	wake_up(&update->written);
}

/* One of those two, for a change of only the text or the cursor, which a cover hides */
void smartlcd_text_changed(struct smartlcd_update *update, bool whole)
{
	if (update->screen->cover)
		return;

	if (whole)
		smartlcd_screen_written(update);
	else
		smartlcd_screen_changed(update);
}

void smartlcd_request_repaint(struct smartlcd_update *update)
{
	atomic_set(&update->repaint_wanted, 1);
	smartlcd_wake_worker(update);
}

static void smartlcd_repaint_work(struct work_struct *work)
{
	smartlcd_request_repaint(container_of(work, struct smartlcd_update, repaint.work));
}

static void smartlcd_read_back_work(struct work_struct *work)
{
	struct smartlcd_update *update = container_of(work, struct smartlcd_update, read_back.work);

	atomic_set(&update->read_back_wanted, 1);
	smartlcd_wake_worker(update);
}

/* Work that is already waiting keeps its time. A read-back follows a change or a repair. */
static void smartlcd_schedule_healing(struct smartlcd_update *update, bool changed)
{
	guard(mutex)(&update->health.lock);
	if (!update->period_ms)
		return;

	queue_delayed_work(smartlcd_wq, &update->repaint, msecs_to_jiffies(update->period_ms));
	if (changed && update->display->model->link.read_back)
		queue_delayed_work(smartlcd_wq, &update->read_back, msecs_to_jiffies(READ_BACK_MS));
}

int smartlcd_set_period(struct smartlcd_update *update, unsigned int ms)
{
	mutex_lock(&update->health.lock);
	WRITE_ONCE(update->period_ms, ms);
	cancel_delayed_work_sync(&update->repaint);
	if (!ms)
		cancel_delayed_work_sync(&update->read_back);
	mutex_unlock(&update->health.lock);

	smartlcd_schedule_healing(update, false);
	return 0;
}

struct smartlcd_light smartlcd_wanted_light(struct smartlcd_update *update)
{
	unsigned int i, highest = update->display->model->light.max;
	struct smartlcd_screen *screen = update->screen;
	struct smartlcd_light light = { };

	guard(mutex)(&screen->lock);
	light.level = screen->backlight;
	for (i = 0; i < ARRAY_SIZE(light.color) && highest; i++)
		light.color[i] = screen->color[i] * light.level / highest;

	return light;
}

/*
 * Every exchange outside an update passes its result through here, because a
 * display that failed once may have lost its power. Returns the result for user
 * space, which learns that the wire failed but not how.
 */
int smartlcd_note_result(struct smartlcd_update *update, int ret)
{
	if (ret >= 0)
		return ret;

	if (ret != -EINTR)
		smartlcd_count_result(update, ret);
	smartlcd_request_repaint(update);

	return ret == -EINTR || ret == -ETIMEDOUT ? ret : -EIO;
}

/* Sends the wanted screen. Returns 1 if the update was left out. */
static int smartlcd_send_screen(struct smartlcd_update *update, enum smartlcd_reason reason)
{
	struct smartlcd_screen *screen = update->screen;
	struct smartlcd_glass *glass = &update->glass;
	bool unfinished, handed_over;
	struct smartlcd_screen_copy copy;
	unsigned int seen;
	int ret;

	ret = atomic_xchg(&update->read_back_wanted, 0) ? smartlcd_glass_read_back(glass) : 0;
	if (!ret)
		ret = smartlcd_glass_prepare(glass);
	if (ret)
		return ret;

	/*
	 * The lock or the display may have taken so long that a new write has begun.
	 * That write has queued the work again, so this run can be left out, unless a
	 * sync has shown the write already: the next run would then find nothing to do.
	 */
	mutex_lock(&screen->lock);
	if (reason == SMARTLCD_PAUSED && smartlcd_screen_changing(screen) &&
	    screen->changes != update->shown) {
		mutex_unlock(&screen->lock);
		return 1;
	}

	unfinished = smartlcd_screen_next(screen, reason != SMARTLCD_DEMANDED, &copy);
	handed_over = screen->handed_over;
	seen = screen->changes;
	mutex_unlock(&screen->lock);

	if (!handed_over) {
		smartlcd_arrange(update->display, &copy);
		ret = smartlcd_glass_show(glass, &copy);
		if (ret)
			return ret;
	}

	ret = smartlcd_glass_light(glass, smartlcd_wanted_light(update));
	if (ret)
		return ret;

	/* The next screen is chosen only when the wire is free for it, so it is the newest */
	ret = smartlcd_glass_drain(glass);
	if (ret)
		return ret;

	if (unfinished)
		smartlcd_wake_worker(update);
	else
		WRITE_ONCE(update->shown, seen);

	return 0;
}

static int smartlcd_send_or_forget(struct smartlcd_update *update, enum smartlcd_reason reason)
{
	int ret = smartlcd_send_screen(update, reason);

	if (ret < 0) {
		smartlcd_glass_forget(&update->glass);
		update->glass.cursor = -1;
	}

	return ret;
}

static int smartlcd_run_update(struct smartlcd_update *update, enum smartlcd_reason reason)
{
	struct smartlcd_bus *bus = update->display->bus;
	bool was_offline = smartlcd_is_offline(update);
	int faults = atomic_read(&bus->faults);
	unsigned int delay_ms, shown = update->shown, traffic = bus->traffic;
	bool changed;
	int ret;

	if (atomic_xchg(&update->repaint_wanted, 0))
		smartlcd_glass_forget(&update->glass);

	/*
	 * A refused message of a stream cannot be repeated, so there the whole update is.
	 * An offline display gets one try, because the worker comes back to it anyway.
	 */
	if (was_offline)
		ret = smartlcd_send_or_forget(update, reason);
	else
		ret = SMARTLCD_RETRY(bus, smartlcd_send_or_forget(update, reason));
	if (ret > 0)
		return 0;
	if (ret == -EINTR)
		return smartlcd_note_result(update, ret);

	delay_ms = smartlcd_count_result(update, ret);

	/* If a sync has found the display again, later writes need not wait out the delay */
	if ((ret || was_offline) && !READ_ONCE(bus->closed))
		mod_delayed_work(smartlcd_wq, &update->work, msecs_to_jiffies(delay_ms));

	/* A glyph or a light that is set again below a cover is no reason for a read-back */
	changed = update->shown != shown &&
		  (!READ_ONCE(update->screen->cover) || bus->traffic != traffic);
	if (!ret)
		smartlcd_schedule_healing(update, changed || atomic_read(&bus->faults) != faults);

	WRITE_ONCE(update->ended, update->ended + 1);
	wake_up(&update->done);
	return ret;
}

static bool smartlcd_written_since(const struct smartlcd_screen *screen, unsigned int changes)
{
	return READ_ONCE(screen->changes) != changes && !READ_ONCE(screen->may_go_on);
}

/* Waits for the writer to pause, but not for ever */
static enum smartlcd_reason smartlcd_await_pause(struct smartlcd_update *update)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), SMARTLCD_HOLD_MS);
	struct smartlcd_screen *screen = update->screen;
	unsigned int changes;
	ktime_t left;
	bool writing;

	for (;;) {
		mutex_lock(&screen->lock);
		changes = screen->changes;
		left = ktime_sub(ktime_add_us(screen->changed_at, SMARTLCD_SETTLE_US), ktime_get());
		writing = smartlcd_screen_changing(screen) || smartlcd_screen_unfinished(screen);
		mutex_unlock(&screen->lock);

		if (!writing)
			return SMARTLCD_PAUSED;
		if (ktime_after(ktime_get(), deadline))
			return SMARTLCD_OVERDUE;

		/* A screen that is still half written after a pause is looked at again as often */
		if (left <= 0)
			left = SMARTLCD_SETTLE_US * NSEC_PER_USEC;
		__wait_event_hrtimeout(update->written, smartlcd_written_since(screen, changes),
				       left, TASK_IDLE);
	}
}

static bool smartlcd_update_needed(struct smartlcd_update *update)
{
	return READ_ONCE(update->shown) != READ_ONCE(update->screen->changes) ||
	       atomic_read(&update->repaint_wanted) || atomic_read(&update->read_back_wanted) ||
	       READ_ONCE(update->health.failures);
}

static void smartlcd_refresh_work(struct work_struct *work)
{
	struct smartlcd_update *update = container_of(work, struct smartlcd_update, work.work);
	enum smartlcd_reason reason;

	/* A burst of writes queues the work again while its first run waits for the pause */
	if (!smartlcd_update_needed(update))
		return;

	reason = smartlcd_await_pause(update);
	if (smartlcd_lock(update))
		return;

	/* A sync may have done the job meanwhile */
	if (smartlcd_update_needed(update))
		smartlcd_run_update(update, reason);
	smartlcd_unlock(update);
}

/*
 * Takes the locks for a setting, or gives -EIO if the display does not answer. One
 * that is offline may be back by now, so the worker tries it at once. All who wait
 * share those tries, and so do not queue up for one timeout each.
 */
int smartlcd_lock_for_setting(struct smartlcd_update *update)
{
	unsigned int i, ended;

	/* The first try to end may have begun before the display came back */
	for (i = 0; i < 2 && smartlcd_is_offline(update); i++) {
		ended = READ_ONCE(update->ended);
		mod_delayed_work(smartlcd_wq, &update->work, 0);
		if (wait_event_killable(update->done, READ_ONCE(update->ended) != ended ||
					!smartlcd_is_offline(update)))
			return -EINTR;
	}

	if (smartlcd_is_offline(update))
		return -EIO;
	if (smartlcd_lock(update))
		return -EINTR;
	if (!smartlcd_is_offline(update))
		return 0;

	smartlcd_unlock(update);
	return -EIO;
}

/* Returns when the glass shows the screen. Needs smartlcd_lock(). */
int smartlcd_sync_locked(struct smartlcd_update *update)
{
	int ret;

	mutex_lock(&update->screen->lock);
	smartlcd_screen_take_back(update->screen);
	mutex_unlock(&update->screen->lock);

	do {
		ret = smartlcd_run_update(update, SMARTLCD_DEMANDED);
	} while (ret && ret != -EINTR && !smartlcd_is_offline(update));

	if (!ret)
		ret = smartlcd_note_result(update, smartlcd_glass_finish(&update->glass));

	return ret ? -EIO : 0;
}

/* This tries even an offline display, so any signal may end the wait for the lock */
int smartlcd_sync(struct smartlcd_update *update)
{
	int ret;

	if (mutex_lock_interruptible(&update->lock))
		return -ERESTARTSYS;

	ret = mutex_lock_killable(&update->display->bus->lock);
	if (!ret) {
		ret = smartlcd_sync_locked(update);
		mutex_unlock(&update->display->bus->lock);
	}
	mutex_unlock(&update->lock);

	return ret;
}

static bool smartlcd_shown_or_failed(struct smartlcd_update *update, unsigned int changes)
{
	return (int)(READ_ONCE(update->shown) - changes) >= 0 ||
	       READ_ONCE(update->health.failures) || READ_ONCE(update->display->bus->closed);
}

/*
 * Gets the last words onto the glass, and then ends all I/O. A slow display is
 * waited for as long as it takes bytes. The worker does the sending, because a
 * call into the bus's driver could take longer than a shutdown should.
 */
void smartlcd_update_stop(struct smartlcd_update *update)
{
	unsigned int changes = READ_ONCE(update->screen->changes);
	struct smartlcd_bus *bus = update->display->bus;
	unsigned int round, traffic;

	for (round = 0; round < STOP_ROUNDS; round++) {
		traffic = READ_ONCE(bus->traffic);
		if (wait_event_timeout(update->done, smartlcd_shown_or_failed(update, changes),
				       msecs_to_jiffies(STOP_MS)))
			break;
		if (READ_ONCE(bus->traffic) == traffic)
			break;
	}

	smartlcd_bus_close(bus);
}

static void smartlcd_update_release(void *data)
{
	struct smartlcd_update *update = data;

	smartlcd_update_stop(update);
	smartlcd_set_period(update, 0);
	cancel_delayed_work_sync(&update->work);
}

/* The caller has set the name, the display and the screen */
int devm_smartlcd_update_init(struct smartlcd_update *update)
{
	struct smartlcd_bus *bus = update->display->bus;

	mutex_init(&update->lock);
	mutex_init(&update->health.lock);
	INIT_DELAYED_WORK(&update->work, smartlcd_refresh_work);
	INIT_DELAYED_WORK(&update->repaint, smartlcd_repaint_work);
	INIT_DELAYED_WORK(&update->read_back, smartlcd_read_back_work);
	init_waitqueue_head(&update->written);
	init_waitqueue_head(&update->done);
	smartlcd_glass_reset(&update->glass, update->display);

	atomic_set(&bus->faults, 0);
	update->period_ms = DEFAULT_PERIOD_MS;
	update->baud = bus->baud;
	update->address = bus->address ?: SMARTLCD_UNSET;
	update->timeout_ms = SMARTLCD_UNSET;
	update->contrast = update->display->first_contrast ?: SMARTLCD_UNSET;

	return devm_add_action_or_reset(update->display->dev, smartlcd_update_release, update);
}
