// SPDX-License-Identifier: GPL-2.0
/* The texts that a firmware shows by itself: its version, and its splash at power-up */

#include "update.h"

/* Takes the lock for a setting, and brings the glass up to date. After an error it is not held. */
static int smartlcd_lock_and_sync(struct smartlcd_update *update)
{
	int ret;

	ret = smartlcd_lock_for_setting(update);
	if (ret)
		return ret;

	ret = smartlcd_sync_locked(update);
	if (ret)
		smartlcd_unlock(update);

	return ret;
}

static int smartlcd_send_version(struct smartlcd_update *update)
{
	struct smartlcd_display *display = update->display;
	struct smartlcd_screen *screen = update->screen;
	int ret;

	/* This comes first, so that a write during the command takes the glass back */
	mutex_lock(&screen->lock);
	ret = smartlcd_screen_hand_over(screen) ? 0 : -EBUSY;
	mutex_unlock(&screen->lock);
	if (ret)
		return ret;

	ret = smartlcd_send(display, display->model->settings.show_version);
	ret = smartlcd_end_setting(update, ret);
	update->glass.needs_clear = true;
	update->glass.mode = -1;

	if (ret) {
		guard(mutex)(&screen->lock);
		smartlcd_screen_take_back(screen);
	}

	return ret;
}

/* The version stays on the glass until the next write */
int smartlcd_show_version(struct smartlcd_update *update)
{
	int ret;

	ret = smartlcd_lock_and_sync(update);
	if (ret)
		return ret;

	ret = smartlcd_send_version(update);
	smartlcd_unlock(update);

	return ret;
}

static int smartlcd_send_splash(struct smartlcd_update *update, int action)
{
	struct smartlcd_display *display = update->display;
	struct smartlcd_screen *screen = update->screen;
	struct smartlcd_screen_codes wanted;
	struct smartlcd_screen_copy copy;
	int ret;

	/* A popup that happens to be there must not be stored for good */
	mutex_lock(&screen->lock);
	smartlcd_copy_uncovered(screen, &copy);
	mutex_unlock(&screen->lock);

	/* A firmware has no glyphs at power-up */
	smartlcd_render(&update->glass, &copy, false, &wanted);
	ret = display->model->settings.set_splash(display, action, wanted.codes);

	/* A save prints on the glass, and may restart the firmware */
	if (action == SMARTLCD_SAVE_SPLASH) {
		update->glass.cursor = -1;
		smartlcd_request_repaint(update);
	}

	return smartlcd_end_setting(update, ret);
}

/* @action is the index of one of the model's splash words */
int smartlcd_set_splash(struct smartlcd_update *update, int action)
{
	int ret;

	ret = smartlcd_lock_and_sync(update);
	if (ret)
		return ret;

	ret = smartlcd_send_splash(update, action);
	smartlcd_unlock(update);

	return ret;
}
