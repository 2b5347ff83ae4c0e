// SPDX-License-Identifier: GPL-2.0
/* What SparkFun's SerLCD v2.5 and OpenLCD share: a splash, and a way back to 9600 baud */

#include <linux/sched/signal.h>

#include "sparkfun.h"

#define RESET_BYTE	0x12
#define RESET_MS	10000
/*
 * A reset byte must fall into the half second of the splash. But two bytes close
 * together early in a power-up can overrun the display's UART and leave it deaf.
 */
#define RESET_GAP_US	200000
/* A power-up takes this much longer when it includes a reset */
#define RESET_EXTRA_MS	1000

/* Prints every cell from the cursor on. Text wraps from row to row on both models. */
int smartlcd_sparkfun_print(struct smartlcd_display *display, const u8 *codes)
{
	unsigned int cell = 0, columns = display->size.columns;
	int ret = 0;

	while (cell < columns * display->size.rows && !ret) {
		struct smartlcd_cmd cmd = { };

		cell += display->model->paint.text(&cmd, codes + cell, columns - cell % columns);
		cmd.once = true;
		ret = smartlcd_send(display, &cmd);
	}

	return ret;
}

static int sparkfun_send_splash(struct smartlcd_update *update, int action, sparkfun_splash_t *send)
{
	struct smartlcd_screen *screen = update->screen;
	struct smartlcd_screen_codes wanted;
	struct smartlcd_screen_copy copy;
	int ret;

	mutex_lock(&screen->lock);
	smartlcd_copy_screen(screen, &copy);
	mutex_unlock(&screen->lock);

	/* A firmware has no glyphs at power-up */
	smartlcd_render(&update->glass, &copy, false, &wanted);
	ret = send(update->display, action, wanted.codes);

	/* A save prints on the glass, and may restart the firmware */
	if (action == SPARKFUN_SAVE) {
		update->glass.cursor = -1;
		smartlcd_request_repaint(update);
	}

	return smartlcd_end_setting(update, ret);
}

/* For the store op of splash. @action is the index of the word written, or an error. */
int smartlcd_sparkfun_splash(struct device *class_dev, int action, sparkfun_splash_t *send)
{
	struct smartlcd_update *update = smartlcd_update_of(class_dev);
	int ret;

	ret = action < 0 ? action : smartlcd_lock_for_setting(update);
	if (ret)
		return ret;

	ret = smartlcd_sync_locked(update) ?: sparkfun_send_splash(update, action, send);
	smartlcd_unlock(update);

	return ret;
}

/* The byte counts only if it is the first after power-up, so nothing else may be sent */
static int sparkfun_send_resets(struct smartlcd_update *update)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), RESET_MS);
	struct smartlcd_display *display = update->display;
	unsigned int start_ms = display->power_up_ms + RESET_EXTRA_MS;
	struct smartlcd_bus *bus = display->bus;
	int ret;

	do {
		ret = smartlcd_send(display, &SMARTLCD_CMD(0, RESET_BYTE)) ?:
		      smartlcd_bus_sleep_us(bus, RESET_GAP_US);
	} while (!ret && ktime_before(ktime_get(), deadline) && !signal_pending(current) &&
		 !READ_ONCE(update->leaving));

	if (!ret)
		ret = smartlcd_bus_drain(bus);
	smartlcd_bus_hold_off(bus, start_ms * USEC_PER_MSEC);

	return smartlcd_note_result(update, ret);
}

/* This is a cure for a display that is offline, so it works on one */
static int sparkfun_reset_baud(struct smartlcd_update *update)
{
	int ret;

	if (smartlcd_lock(update))
		return -EINTR;

	ret = smartlcd_port_baud(update, SMARTLCD_DEFAULT_BAUD, true);
	if (!ret) {
		dev_info(update->display->dev,
			 "resetting %s to %u baud: power it up within %lu s\n", update->name,
			 SMARTLCD_DEFAULT_BAUD, RESET_MS / MSEC_PER_SEC);
		ret = sparkfun_send_resets(update);
		smartlcd_start_over(update);
	}
	smartlcd_unlock(update);

	return ret;
}

static ssize_t reset_baud_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t len)
{
	return smartlcd_store_trigger(dev, buf, len, sparkfun_reset_baud);
}

struct device_attribute smartlcd_sparkfun_reset_baud = __ATTR_WO(reset_baud);
