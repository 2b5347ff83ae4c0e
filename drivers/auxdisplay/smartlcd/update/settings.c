// SPDX-License-Identifier: GPL-2.0
/* Settings. Each is sent before its call returns, and a stored one only if it changes. */

#include "update.h"

/* Ends a setting whose commands gave @ret, and returns the result for user space */
int smartlcd_end_setting(struct smartlcd_update *update, int ret)
{
	if (!ret)
		ret = smartlcd_glass_finish(&update->glass);
	if (ret)
		smartlcd_glass_forget(&update->glass);

	return smartlcd_note_result(update, ret);
}

/* Calls one of the model's ops between two updates. Needs smartlcd_lock(). */
int smartlcd_send_setting(struct smartlcd_update *update,
			  int (*op)(struct smartlcd_display *display, unsigned int value),
			  unsigned int value)
{
	int ret;

	ret = smartlcd_glass_prepare(&update->glass);
	if (!ret)
		ret = op(update->display, value);

	return smartlcd_end_setting(update, ret);
}

/* Sends @value through @op, unless the display is known to have @stored it already */
static int smartlcd_store(struct smartlcd_update *update,
			  int (*op)(struct smartlcd_display *display, unsigned int value),
			  int *stored, int value)
{
	int ret;

	ret = smartlcd_lock_for_setting(update);
	if (ret)
		return ret;

	if (*stored != value) {
		ret = smartlcd_send_setting(update, op, value);
		/* A command that failed may have been obeyed all the same */
		WRITE_ONCE(*stored, ret ? SMARTLCD_UNSET : value);
	}
	smartlcd_unlock(update);

	return ret;
}

int smartlcd_set_contrast(struct smartlcd_update *update, unsigned int contrast)
{
	if (contrast > U8_MAX)
		return -EINVAL;

	return smartlcd_store(update, update->display->model->settings.set_contrast,
			      &update->contrast, contrast);
}

int smartlcd_set_timeout(struct smartlcd_update *update, unsigned int ms)
{
	const struct smartlcd_settings *settings = &update->display->model->settings;

	if (!ms || ms > settings->max_timeout_ms)
		return -EINVAL;

	return smartlcd_store(update, settings->set_timeout, &update->timeout_ms, ms);
}

/* Sends the light that the screen wants. If that fails, a later update sends it. */
static int smartlcd_send_light(struct smartlcd_update *update)
{
	struct smartlcd_glass *glass = &update->glass;
	int ret;

	ret = smartlcd_lock_for_setting(update);
	if (ret) {
		smartlcd_request_repaint(update);
		return ret;
	}

	ret = smartlcd_glass_prepare(glass);
	if (!ret)
		ret = smartlcd_glass_light(glass, smartlcd_wanted_light(update));
	ret = smartlcd_end_setting(update, ret);
	smartlcd_unlock(update);

	return ret;
}

int smartlcd_set_backlight(struct smartlcd_update *update, unsigned int level)
{
	mutex_lock(&update->screen->lock);
	smartlcd_screen_light(update->screen, level);
	mutex_unlock(&update->screen->lock);

	return smartlcd_send_light(update);
}

int smartlcd_set_color(struct smartlcd_update *update, const u8 *color)
{
	mutex_lock(&update->screen->lock);
	smartlcd_screen_set_color(update->screen, color);
	mutex_unlock(&update->screen->lock);

	return smartlcd_send_light(update);
}

/* The worker tells the display, which may be offline now */
static void smartlcd_resize(struct smartlcd_update *update, struct smartlcd_size size)
{
	struct smartlcd_glass *glass = &update->glass;

	update->display->size = size;
	smartlcd_glass_forget(glass);
	glass->cursor = -1;
	glass->configured = false;
	glass->needs_clear = true;

	guard(mutex)(&update->screen->lock);
	smartlcd_screen_resize(update->screen, size.columns, size.rows);
	smartlcd_screen_written(update);
}

/* A new size clears the screen, and the same size does nothing */
int smartlcd_set_size(struct smartlcd_update *update, struct smartlcd_size size)
{
	if (smartlcd_lock(update))
		return -EINTR;

	if (memcmp(&size, &update->display->size, sizeof(size)))
		smartlcd_resize(update, size);
	smartlcd_unlock(update);

	return 0;
}

/* Sends everything again, and returns when the glass shows it */
int smartlcd_repaint_now(struct smartlcd_update *update)
{
	if (update->display->model->link.configure_again) {
		if (smartlcd_lock(update))
			return -EINTR;

		smartlcd_glass_forget(&update->glass);
		update->glass.configured = false;
		smartlcd_unlock(update);
	}

	smartlcd_request_repaint(update);
	return smartlcd_sync(update);
}

static int smartlcd_store_address(struct smartlcd_update *update, unsigned int address)
{
	struct smartlcd_display *display = update->display;
	bool in_use = smartlcd_bus_has_addresses(display->bus);
	int ret;

	if (in_use)
		ret = smartlcd_move_address(update, address);
	else
		ret = smartlcd_send_setting(update, display->model->settings.set_address, address);
	if (ret)
		return ret;

	WRITE_ONCE(update->address, address);
	smartlcd_tell(update, SMARTLCD_NEW_ADDRESS);
	dev_info(display->dev, "%s has stored address 0x%02x: %s needs addr=0x%02x\n", update->name,
		 address, in_use ? "the next boot" : "after a power cycle, I2C", address);
	return 0;
}

int smartlcd_set_address(struct smartlcd_update *update, unsigned int address)
{
	int ret;

	if (address < SMARTLCD_FIRST_ADDRESS || address > SMARTLCD_LAST_ADDRESS)
		return -EINVAL;

	ret = smartlcd_lock_for_setting(update);
	if (ret)
		return ret;

	if (address != update->address)
		ret = smartlcd_store_address(update, address);
	smartlcd_unlock(update);

	return ret;
}

/* Passes a value to one of the model's own attributes, which may cure a display that is offline */
int smartlcd_change_attribute(struct smartlcd_update *update,
			      const struct smartlcd_attribute *attribute, const char *value)
{
	int ret;

	if (smartlcd_lock(update))
		return -EINTR;

	ret = attribute->change(update->display, value);
	if (ret > 0) {
		smartlcd_request_repaint(update);
		ret = smartlcd_sync_locked(update);
	}
	smartlcd_unlock(update);

	return ret;
}
