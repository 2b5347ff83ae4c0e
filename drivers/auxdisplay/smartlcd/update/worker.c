// SPDX-License-Identifier: GPL-2.0
/* Decides when the glass is updated, and what happens when that fails */

#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/sysfs.h>

#include "../core.h"

#define DEFAULT_PERIOD_MS	30000
/* One failure may be noise, and is tried again at once */
#define OFFLINE_FAILURES	2
#define BACKOFF_MIN_MS		40
#define BACKOFF_DOUBLINGS	4
/* A display that is being stopped must take a byte in each round of this length */
#define STOP_MS			450
#define STOP_ROUNDS		10

/**
 * enum smartlcd_occasion - why an update runs, which decides how it treats a write in progress
 * @SMARTLCD_PAUSED: the writer paused; if it has begun again since, the update is left out
 * @SMARTLCD_OVERDUE: the writer does not pause; a half-written frame gives way to the one before
 * @SMARTLCD_DEMANDED: the user wants the screen as it is now
 */
enum smartlcd_occasion {
	SMARTLCD_PAUSED,
	SMARTLCD_OVERDUE,
	SMARTLCD_DEMANDED,
};

bool smartlcd_is_offline(const struct smartlcd *lcd)
{
	return READ_ONCE(lcd->refresh.failures) >= OFFLINE_FAILURES;
}

/* Does not cut a back-off short */
static void smartlcd_refresh_kick(struct smartlcd *lcd)
{
	queue_delayed_work(smartlcd_wq, &lcd->refresh.work, 0);
}

/* Call with the screen's lock, after changing the screen */
void smartlcd_refresh_changed(struct smartlcd *lcd)
{
	WRITE_ONCE(lcd->screen.changes, lcd->screen.changes + 1);
	lcd->screen.changed_at = ktime_get();
	smartlcd_refresh_kick(lcd);
}

/* Has everything sent again; for any context */
void smartlcd_refresh_doubt(struct smartlcd *lcd)
{
	atomic_set(&lcd->refresh.doubted, 1);
	smartlcd_refresh_kick(lcd);
}

/*
 * Every exchange outside an update passes its result through here: a display
 * that failed once may have lost its power. Returns the result for user space.
 */
int smartlcd_refresh_check(struct smartlcd *lcd, int ret)
{
	if (ret < 0)
		smartlcd_refresh_doubt(lcd);

	return smartlcd_errno(ret);
}

static void smartlcd_refresh_arm(struct smartlcd *lcd)
{
	unsigned int ms = READ_ONCE(lcd->refresh.period_ms);

	if (ms)
		queue_delayed_work(smartlcd_wq, &lcd->refresh.repaint, msecs_to_jiffies(ms));
}

static void smartlcd_repaint_work(struct work_struct *work)
{
	smartlcd_refresh_doubt(container_of(work, struct smartlcd, refresh.repaint.work));
}

void smartlcd_refresh_set_period(struct smartlcd *lcd, unsigned int ms)
{
	mutex_lock(&lcd->glass_lock);
	WRITE_ONCE(lcd->refresh.period_ms, ms);
	cancel_delayed_work_sync(&lcd->refresh.repaint);
	smartlcd_refresh_arm(lcd);
	mutex_unlock(&lcd->glass_lock);
}

static void smartlcd_refresh_account(struct smartlcd *lcd, int ret)
{
	struct smartlcd_refresh *refresh = &lcd->refresh;
	bool was_offline = smartlcd_is_offline(lcd);
	unsigned int failures = 0, ms = 0;

	if (ret) {
		smartlcd_glass_doubt(lcd);
		lcd->glass.cursor = -1;
		failures = min_t(unsigned int, refresh->failures + 1,
				 OFFLINE_FAILURES + BACKOFF_DOUBLINGS);
	}
	WRITE_ONCE(refresh->failures, failures);
	wake_up(&refresh->done);
	if (READ_ONCE(lcd->bus->closed))
		return;

	if (smartlcd_is_offline(lcd))
		ms = BACKOFF_MIN_MS << (failures - OFFLINE_FAILURES);
	if (ret)
		mod_delayed_work(smartlcd_wq, &refresh->work, msecs_to_jiffies(ms));
	else
		smartlcd_refresh_arm(lcd);

	if (smartlcd_is_offline(lcd) == was_offline)
		return;

	if (ret) {
		dev_warn(lcd->dev, "%s is offline (%pe)\n", lcd->name, ERR_PTR(ret));
	} else {
		dev_info(lcd->dev, "%s is online again\n", lcd->name);
		/* A sync may have got here during a back-off, with writes behind it */
		mod_delayed_work(smartlcd_wq, &refresh->work, 0);
	}
	if (lcd->class_dev)
		sysfs_notify(&lcd->class_dev->kobj, NULL, "state");
}

/* Needs the glass_lock */
static int smartlcd_update(struct smartlcd *lcd, enum smartlcd_occasion occasion)
{
	struct smartlcd_screen *screen = &lcd->screen;
	struct smartlcd_view view;
	bool unfinished, version;
	unsigned int seen;
	int ret;

	if (atomic_xchg(&lcd->refresh.doubted, 0))
		smartlcd_glass_doubt(lcd);

	ret = smartlcd_glass_prepare(lcd);
	if (ret)
		goto out;

	mutex_lock(&screen->lock);
	/*
	 * The lock or the display may have taken long. A new write has queued the
	 * work, but if a sync has shown it, that run would not make up for this one.
	 */
	if (occasion == SMARTLCD_PAUSED && smartlcd_screen_changing(screen) &&
	    screen->changes != lcd->refresh.shown) {
		mutex_unlock(&screen->lock);
		return 0;
	}

	unfinished = occasion != SMARTLCD_DEMANDED && smartlcd_screen_unfinished(screen);
	smartlcd_screen_view(screen, unfinished ? &screen->finished : &screen->page, &view);
	if (!unfinished)
		screen->hold_until = 0;
	version = screen->shows_version;
	seen = screen->changes;
	mutex_unlock(&screen->lock);

	/* Draining first means that the next frame is chosen when the wire is free for it */
	ret = (version ? 0 : smartlcd_glass_show(lcd, &view)) ?: smartlcd_glass_light(lcd) ?:
	      smartlcd_io(lcd, smartlcd_bus_drain(lcd->bus));
	if (unfinished)
		smartlcd_refresh_kick(lcd);
	else if (!ret)
		WRITE_ONCE(lcd->refresh.shown, seen);
out:
	smartlcd_refresh_account(lcd, ret);
	return ret;
}

/* Waits for the writer to pause, but not for ever */
static enum smartlcd_occasion smartlcd_settle(struct smartlcd_screen *screen)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), SMARTLCD_HOLD_MS);
	bool writing;

	for (;;) {
		mutex_lock(&screen->lock);
		writing = smartlcd_screen_changing(screen) || smartlcd_screen_unfinished(screen);
		mutex_unlock(&screen->lock);

		if (!writing)
			return SMARTLCD_PAUSED;
		if (ktime_after(ktime_get(), deadline))
			return SMARTLCD_OVERDUE;

		usleep_range(SMARTLCD_SETTLE_US + 100, SMARTLCD_SETTLE_US + 200);
	}
}

static bool smartlcd_refresh_needed(struct smartlcd *lcd)
{
	struct smartlcd_refresh *refresh = &lcd->refresh;

	return READ_ONCE(refresh->shown) != READ_ONCE(lcd->screen.changes) ||
	       atomic_read(&refresh->doubted) || READ_ONCE(refresh->failures);
}

static void smartlcd_refresh_work(struct work_struct *work)
{
	struct smartlcd *lcd = container_of(work, struct smartlcd, refresh.work.work);
	enum smartlcd_occasion occasion;

	/* A burst of writes queues the work again while its first run is still settling */
	if (!smartlcd_refresh_needed(lcd))
		return;

	occasion = smartlcd_settle(&lcd->screen);

	mutex_lock(&lcd->glass_lock);
	/* A sync may have done the job meanwhile */
	if (smartlcd_refresh_needed(lcd))
		smartlcd_update(lcd, occasion);
	mutex_unlock(&lcd->glass_lock);
}

/* Returns when the glass shows the screen. Needs the glass_lock. */
int smartlcd_refresh_sync(struct smartlcd *lcd)
{
	int ret;

	mutex_lock(&lcd->screen.lock);
	lcd->screen.shows_version = false;
	lcd->message.writer = NULL;
	mutex_unlock(&lcd->screen.lock);

	do {
		ret = smartlcd_update(lcd, SMARTLCD_DEMANDED);
	} while (ret && !smartlcd_is_offline(lcd));

	ret = ret ?: smartlcd_refresh_check(lcd, smartlcd_io(lcd, smartlcd_bus_finish(lcd->bus)));
	return ret ? -EIO : 0;
}

static bool smartlcd_refresh_over(struct smartlcd *lcd, unsigned int changes)
{
	return (int)(READ_ONCE(lcd->refresh.shown) - changes) >= 0 ||
	       READ_ONCE(lcd->refresh.failures) || READ_ONCE(lcd->bus->closed);
}

/*
 * Gets the last words onto the glass, then ends all I/O. It waits for a slow
 * display as long as that takes bytes, and never enters the bus driver, whose
 * timeouts are not ours to choose.
 */
void smartlcd_refresh_stop(struct smartlcd *lcd)
{
	unsigned int changes = READ_ONCE(lcd->screen.changes);
	unsigned int traffic, rounds = STOP_ROUNDS;

	do {
		traffic = READ_ONCE(lcd->bus->traffic);
	} while (!wait_event_timeout(lcd->refresh.done, smartlcd_refresh_over(lcd, changes),
				     msecs_to_jiffies(STOP_MS)) &&
		 READ_ONCE(lcd->bus->traffic) != traffic && --rounds);

	smartlcd_bus_close(lcd->bus);
}

static void smartlcd_refresh_release(void *data)
{
	struct smartlcd *lcd = data;

	smartlcd_refresh_stop(lcd);
	smartlcd_refresh_set_period(lcd, 0);
	cancel_delayed_work_sync(&lcd->refresh.work);
}

int devm_smartlcd_refresh_init(struct smartlcd *lcd)
{
	struct smartlcd_refresh *refresh = &lcd->refresh;

	INIT_DELAYED_WORK(&refresh->work, smartlcd_refresh_work);
	INIT_DELAYED_WORK(&refresh->repaint, smartlcd_repaint_work);
	init_waitqueue_head(&refresh->done);
	refresh->period_ms = DEFAULT_PERIOD_MS;
	smartlcd_glass_reset(lcd);

	return devm_add_action_or_reset(lcd->dev, smartlcd_refresh_release, lcd);
}
