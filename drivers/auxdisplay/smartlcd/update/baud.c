// SPDX-License-Identifier: GPL-2.0
/* The rate of a serial display, and of its port */

#include <linux/sched/signal.h>

#include "update.h"

/* How long the user has to power the display up for a reset, and how much that adds to its start */
#define RESET_MS	10000
#define RESET_EXTRA_MS	1000

/* Moves the port to @baud, and back again unless @keep is set */
static int smartlcd_port_baud(struct smartlcd_update *update, unsigned int baud, bool keep)
{
	struct smartlcd_bus *bus = update->display->bus;
	unsigned int old = bus->baud;
	int ret;

	ret = smartlcd_bus_set_baud(bus, baud);
	if (!ret && !keep)
		ret = smartlcd_bus_set_baud(bus, old);
	if (ret != -EINVAL)
		return smartlcd_note_result(update, ret);

	dev_err(update->display->dev, "the port cannot do %u baud\n", baud);
	return ret;
}

static void smartlcd_note_baud(struct smartlcd_update *update, unsigned int baud)
{
	WRITE_ONCE(update->baud, baud);
	smartlcd_tell(update, SMARTLCD_NEW_BAUD);
}

static int smartlcd_store_baud(struct smartlcd_update *update, unsigned int index)
{
	struct smartlcd_display *display = update->display;
	unsigned int baud = display->model->settings.bauds[index];
	int ret;

	ret = smartlcd_port_baud(update, baud, false);
	if (ret)
		return ret;

	/* A port that has moved has followed the display, even if the caller was then killed */
	ret = smartlcd_send_setting(update, display->model->settings.set_baud, index);
	if (ret && !(ret == -EINTR && display->bus->baud == baud))
		return ret;

	smartlcd_note_baud(update, baud);
	if (display->bus->baud != baud)
		dev_info(display->dev,
			 "%s moves to %u baud at its next power-up, and the port stays at %u; then set host_baud, or boot with baud=%u\n",
			 update->name, baud, display->bus->baud, baud);
	else
		dev_info(display->dev, "%s has stored %u baud: the next boot needs baud=%u\n",
			 update->name, baud, baud);

	return 0;
}

int smartlcd_set_baud(struct smartlcd_update *update, unsigned int baud)
{
	int index = smartlcd_baud_index(update->display->model, baud);
	int ret;

	if (index < 0)
		return index;

	ret = smartlcd_lock_for_setting(update);
	if (ret)
		return ret;

	if (baud != update->baud)
		ret = smartlcd_store_baud(update, index);
	smartlcd_unlock(update);

	return ret;
}

/* Whatever was sent at the wrong rate is lost, and was noise to the display */
static void smartlcd_start_over(struct smartlcd_update *update)
{
	smartlcd_note_baud(update, update->display->bus->baud);
	smartlcd_glass_reset(&update->glass, update->display);
	smartlcd_request_repaint(update);
}

/* This is a cure for a display that is offline, so it works on one */
int smartlcd_set_host_baud(struct smartlcd_update *update, unsigned int baud)
{
	int ret = 0;

	if (smartlcd_baud_index(update->display->model, baud) < 0)
		return -EINVAL;
	if (smartlcd_lock(update))
		return -EINTR;

	if (baud != update->display->bus->baud) {
		ret = smartlcd_port_baud(update, baud, true);
		if (!ret)
			smartlcd_start_over(update);
	}
	smartlcd_unlock(update);

	return ret;
}

/* A try counts only if it is the first thing after power-up, so nothing else may be sent */
static int smartlcd_send_resets(struct smartlcd_update *update)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), RESET_MS);
	struct smartlcd_display *display = update->display;
	unsigned int start_ms = display->power_up_ms + RESET_EXTRA_MS;
	int ret;

	do {
		ret = display->model->settings.reset_baud(display);
	} while (!ret && ktime_before(ktime_get(), deadline) && !signal_pending(current) &&
		 !READ_ONCE(update->leaving));

	if (!ret)
		ret = smartlcd_bus_drain(display->bus);
	smartlcd_bus_hold_off(display->bus, start_ms * USEC_PER_MSEC);

	return smartlcd_note_result(update, ret);
}

/* This too works on a display that is offline */
int smartlcd_reset_baud(struct smartlcd_update *update)
{
	int ret;

	if (smartlcd_lock(update))
		return -EINTR;

	ret = smartlcd_port_baud(update, SMARTLCD_DEFAULT_BAUD, true);
	if (!ret) {
		dev_info(update->display->dev,
			 "resetting %s to %u baud: power it up within %lu s\n", update->name,
			 SMARTLCD_DEFAULT_BAUD, RESET_MS / MSEC_PER_SEC);
		ret = smartlcd_send_resets(update);
		smartlcd_start_over(update);
	}
	smartlcd_unlock(update);

	return ret;
}
