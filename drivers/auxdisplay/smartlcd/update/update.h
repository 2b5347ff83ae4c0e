/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps a display's glass like the wanted screen, and changes its settings */

#ifndef _SMARTLCD_UPDATE_H
#define _SMARTLCD_UPDATE_H

#include <linux/workqueue.h>

#include "glass.h"

/* Every display has its own work items. None of them runs during suspend. */
#define smartlcd_wq		system_freezable_wq

/* The I2C addresses that are not reserved */
#define SMARTLCD_FIRST_ADDRESS	0x08
#define SMARTLCD_LAST_ADDRESS	0x77

/* The value of a setting that cannot be read back and was never set */
#define SMARTLCD_UNSET		(-1)

/* What the layer above is told of */
enum smartlcd_news {
	SMARTLCD_WENT_OFFLINE,
	SMARTLCD_CAME_ONLINE,
	SMARTLCD_NEW_ADDRESS,
	SMARTLCD_NEW_BAUD,
};

typedef void smartlcd_listener_t(void *data, enum smartlcd_news news);

/**
 * struct smartlcd_health - whether the display answers
 * @lock: guards the fields below and the period of repaints; never held across I/O
 * @failures: how many exchanges have failed since the last good update
 * @listener: is told the news, under @lock
 * @data: for @listener
 */
struct smartlcd_health {
	struct mutex lock; /* see above */
	unsigned int failures;
	smartlcd_listener_t *listener;
	void *data;
};

/**
 * struct smartlcd_update - what brings one display up to date
 * @name: smartlcdN, for the log
 * @display: the display
 * @screen: what it is to show
 * @lock: held for a whole update or setting, even while that gives way on the bus.
 *	It guards the fields from @glass to @timeout_ms. smartlcd_lock() takes it.
 * @glass: what the display holds
 * @shown: the screen's count of changes that the glass has caught up with
 * @ended: counts the updates that have ended, well or not; wraps
 * @baud: the rate that the display has stored
 * @address: the I2C address that it has stored, or SMARTLCD_UNSET
 * @contrast: the contrast that it has stored, or SMARTLCD_UNSET
 * @timeout_ms: the same for its command timeout
 * @health: whether it answers
 * @work: one update, after a delay if the last one failed
 * @repaint: asks for a repaint every @period_ms
 * @read_back: asks for a read-back, a second after an update
 * @period_ms: or 0 for no repaints and no read-backs
 * @repaint_wanted: not 0 if the next update must send everything again
 * @read_back_wanted: not 0 if it must read the display back first
 * @leaving: the device is being removed, so long operations give up
 * @written: woken after a write that is known to be whole
 * @done: woken after each update
 */
struct smartlcd_update {
	const char *name;
	struct smartlcd_display *display;
	struct smartlcd_screen *screen;

	struct mutex lock; /* see above */
	struct smartlcd_glass glass;
	unsigned int shown;
	unsigned int ended;
	int baud;
	int address;
	int contrast;
	int timeout_ms;

	struct smartlcd_health health;
	struct delayed_work work;
	struct delayed_work repaint;
	struct delayed_work read_back;
	unsigned int period_ms;
	atomic_t repaint_wanted;
	atomic_t read_back_wanted;
	bool leaving;
	wait_queue_head_t written;
	wait_queue_head_t done;
};

/* health.c */
bool smartlcd_is_offline(const struct smartlcd_update *update);
unsigned int smartlcd_count_result(struct smartlcd_update *update, int ret);
void smartlcd_listen(struct smartlcd_update *update, smartlcd_listener_t *listener, void *data);
void smartlcd_tell(struct smartlcd_update *update, enum smartlcd_news news);
int smartlcd_lock_if_online(struct smartlcd_update *update, struct mutex *lock);

/* worker.c */
int devm_smartlcd_update_init(struct smartlcd_update *update);
int smartlcd_lock(struct smartlcd_update *update);
int smartlcd_lock_for_setting(struct smartlcd_update *update);
void smartlcd_unlock(struct smartlcd_update *update);
void smartlcd_update_stop(struct smartlcd_update *update);
void smartlcd_screen_changed(struct smartlcd_update *update);
void smartlcd_screen_written(struct smartlcd_update *update);
void smartlcd_text_changed(struct smartlcd_update *update, bool whole);
void smartlcd_request_repaint(struct smartlcd_update *update);
int smartlcd_set_period(struct smartlcd_update *update, unsigned int ms);
struct smartlcd_light smartlcd_wanted_light(struct smartlcd_update *update);
int smartlcd_note_result(struct smartlcd_update *update, int ret);
int smartlcd_sync_locked(struct smartlcd_update *update);
int smartlcd_sync(struct smartlcd_update *update);

/* address.c */
int smartlcd_move_address(struct smartlcd_update *update, u8 address);

/* settings.c */
int smartlcd_set_backlight(struct smartlcd_update *update, unsigned int level);
int smartlcd_set_color(struct smartlcd_update *update, const u8 *color);
int smartlcd_set_size(struct smartlcd_update *update, struct smartlcd_size size);
int smartlcd_repaint_now(struct smartlcd_update *update);
int smartlcd_set_contrast(struct smartlcd_update *update, unsigned int contrast);
int smartlcd_set_address(struct smartlcd_update *update, unsigned int address);
int smartlcd_set_timeout(struct smartlcd_update *update, unsigned int ms);
int smartlcd_change_attribute(struct smartlcd_update *update,
			      const struct smartlcd_attribute *attribute, const char *value);
int smartlcd_end_setting(struct smartlcd_update *update, int ret);
int smartlcd_send_setting(struct smartlcd_update *update,
			  int (*op)(struct smartlcd_display *display, unsigned int value),
			  unsigned int value);

/* baud.c */
int smartlcd_set_baud(struct smartlcd_update *update, unsigned int baud);
int smartlcd_set_host_baud(struct smartlcd_update *update, unsigned int baud);
int smartlcd_reset_baud(struct smartlcd_update *update);

/* firmware.c */
int smartlcd_show_version(struct smartlcd_update *update);
int smartlcd_set_splash(struct smartlcd_update *update, int action);

#endif
