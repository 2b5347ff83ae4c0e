/* SPDX-License-Identifier: GPL-2.0 */
/* One display, and what the parts of the core module offer each other */

#ifndef _SMARTLCD_CORE_H
#define _SMARTLCD_CORE_H

#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "bus/bus.h"
#include "displays/display.h"
#include "screen/screen.h"

struct backlight_device;
struct charlcd;
struct file;
struct input_dev;
struct smartlcd_keypad;

/* Every display has its own work items; none of them runs during suspend */
#define smartlcd_wq		system_freezable_wq

/* The I2C addresses that are not reserved */
#define SMARTLCD_FIRST_ADDRESS	0x08
#define SMARTLCD_LAST_ADDRESS	0x77

/* Of a setting that cannot be read back and was never set */
#define SMARTLCD_UNSET		(-1)

/**
 * struct smartlcd_frame - a view, in the codes of one display
 * @codes: a printable ROM code or a slot number for each cell
 * @cursor: where the cursor must end up, or -1 for anywhere
 * @glyphs: what the slots must hold
 * @interim: some cells wait for a slot that this frame takes off the glass
 */
struct smartlcd_frame {
	u8 codes[SMARTLCD_MAX_CELLS];
	int cursor;
	struct smartlcd_glyphs glyphs;
	bool interim;
};

/**
 * struct smartlcd_glass - what the display is known to hold
 * @codes: what was last sent to each cell
 * @known: @codes can be trusted
 * @cursor: the cell that the next code goes to, or -1
 * @mode: SMARTLCD_MODE_*, or -1
 * @backlight: the level, or -1
 * @glyphs: what the slots hold
 * @owners: the cell that each slot stands for, or 0
 * @in_step: the display waits for the start of a command
 * @configured: the protocol's configure op has run
 * @foreign: the glass shows something that was never the user's
 */
struct smartlcd_glass {
	u8 codes[SMARTLCD_MAX_CELLS];
	bool known;
	int cursor;
	int mode;
	int backlight;
	struct smartlcd_glyphs glyphs;
	u16 owners[SMARTLCD_SLOTS];
	bool in_step;
	bool configured;
	bool foreign;
};

/**
 * struct smartlcd_refresh - the worker that brings the glass up to date
 * @work: one update, after a delay if the last one failed
 * @repaint: sets @doubted every @period_ms
 * @period_ms: or 0 for never
 * @doubted: non-zero asks the next update to trust nothing on the glass
 * @failures: updates that failed in a row
 * @shown: the screen's count of changes that the glass has caught up with
 * @done: woken after each update
 */
struct smartlcd_refresh {
	struct delayed_work work;
	struct delayed_work repaint;
	unsigned int period_ms;
	atomic_t doubted;
	unsigned int failures;
	unsigned int shown;
	wait_queue_head_t done;
};

/**
 * struct smartlcd_message - the text written to sysfs; the screen's lock guards it
 * @text: as it was written
 * @len: its length
 * @step_ms: the time between two steps of scrolling, or 0 for none
 * @steps: how far long rows have scrolled
 * @work: takes one step
 * @writer: the file whose next line may still belong to @text; never dereferenced
 * @writer_pos: the offset that such a line would have
 * @writer_until: how long it may take to come
 */
struct smartlcd_message {
	u8 *text;
	unsigned int len;
	unsigned int step_ms;
	unsigned int steps;
	struct delayed_work work;
	const struct file *writer;
	loff_t writer_pos;
	ktime_t writer_until;
};

/**
 * struct smartlcd - one display
 * @dev: the device on the bus
 * @bus: the wire
 * @protocol: the kind of display
 * @name: smartlcdN
 * @id: that N
 * @node: in the list of displays that /dev/lcd can drive
 * @leaving: the device is being removed; long operations give up
 * @screen: what the user wants to see
 * @message: the text written to sysfs
 * @backlight: the class device, if the kernel has that class
 * @keypad: if the display has one
 * @glass_lock: held for a whole update or setting. Guards @glass, @refresh's
 *	counts, @class_dev and the stored settings below.
 * @glass: what the display holds
 * @refresh: the worker
 * @class_dev: /sys/class/smartlcd/smartlcdN, while it is registered
 * @baud: the rate that the display has stored
 * @address: the I2C address that it has stored, or SMARTLCD_UNSET
 * @contrast: the contrast that it has stored, or SMARTLCD_UNSET
 * @timeout_ms: the command timeout that it has stored, or SMARTLCD_UNSET
 * @io_lock: held for one exchange, so that keys and notes get their turn in the
 *	middle of an update. Guards @bus and @protocol_flags.
 * @protocol_flags: the protocol's own state
 *
 * Lock order: @glass_lock, then @io_lock or the screen's lock.
 */
struct smartlcd {
	struct device *dev;
	struct smartlcd_bus *bus;
	const struct smartlcd_protocol *protocol;
	char name[20];
	int id;
	struct list_head node;
	bool leaving;

	struct smartlcd_screen screen;
	struct smartlcd_message message;
	struct backlight_device *backlight;
	struct smartlcd_keypad *keypad;

	struct mutex glass_lock; /* see above */
	struct smartlcd_glass glass;
	struct smartlcd_refresh refresh;
	struct device *class_dev;
	int baud;
	int address;
	int contrast;
	int timeout_ms;

	struct mutex io_lock; /* see above */
	unsigned int protocol_flags;
};

static inline unsigned int smartlcd_cells(const struct smartlcd *lcd)
{
	return lcd->screen.columns * lcd->screen.rows;
}

/* Evaluates a call to the protocol as one exchange on the wire */
#define smartlcd_io(lcd, call) ({			\
	struct mutex *__lock = &(lcd)->io_lock;		\
	int __ret;					\
							\
	mutex_lock(__lock);				\
	__ret = (call);					\
	mutex_unlock(__lock);				\
	__ret;						\
})

/* User space learns that the wire failed, not how */
static inline int smartlcd_errno(int ret)
{
	return ret < 0 && ret != -ETIMEDOUT ? -EIO : ret;
}

/* core.c */
int smartlcd_nothing_there(struct smartlcd *lcd, int err);

/* properties.c */
int smartlcd_read_properties(struct smartlcd *lcd);

/* render.c */
void smartlcd_render(struct smartlcd *lcd, const struct smartlcd_view *view,
		     struct smartlcd_frame *frame);

/* plan.c */
int smartlcd_paint_cells(struct smartlcd *lcd, const struct smartlcd_frame *frame);

/* glass.c; all need the glass_lock */
void smartlcd_glass_doubt(struct smartlcd *lcd);
void smartlcd_glass_reset(struct smartlcd *lcd);
int smartlcd_glass_prepare(struct smartlcd *lcd);
int smartlcd_glass_light(struct smartlcd *lcd);
int smartlcd_glass_show(struct smartlcd *lcd, const struct smartlcd_view *view);

/* refresh.c */
int devm_smartlcd_refresh_init(struct smartlcd *lcd);
void smartlcd_refresh_stop(struct smartlcd *lcd);
void smartlcd_refresh_changed(struct smartlcd *lcd);
void smartlcd_refresh_doubt(struct smartlcd *lcd);
void smartlcd_refresh_set_period(struct smartlcd *lcd, unsigned int ms);
int smartlcd_refresh_sync(struct smartlcd *lcd);
int smartlcd_refresh_check(struct smartlcd *lcd, int ret);
bool smartlcd_is_offline(const struct smartlcd *lcd);

/* settings.c */
int smartlcd_baud_index(const struct smartlcd *lcd, unsigned int baud);
int smartlcd_print_bauds(const struct smartlcd *lcd, char *buf, size_t size);
int smartlcd_apply_backlight(struct smartlcd *lcd, unsigned int level);
int smartlcd_set_contrast(struct smartlcd *lcd, unsigned int contrast);
int smartlcd_set_timeout(struct smartlcd *lcd, unsigned int ms);
int smartlcd_set_baud(struct smartlcd *lcd, unsigned int baud);
int smartlcd_set_host_baud(struct smartlcd *lcd, unsigned int baud);
int smartlcd_reset_baud(struct smartlcd *lcd);
int smartlcd_set_address(struct smartlcd *lcd, unsigned int address);
int smartlcd_splash(struct smartlcd *lcd, bool save);
int smartlcd_show_version(struct smartlcd *lcd);

/* address.c */
int smartlcd_move_address(struct smartlcd *lcd, u8 address);

/* chardev.c */
int devm_smartlcd_chardev_add(struct smartlcd *lcd);
bool smartlcd_is_primary(const struct smartlcd *lcd);
int smartlcd_make_primary(struct smartlcd *lcd);
void smartlcd_chardev_exit(void);

/* charlcd-ops.c */
extern const struct charlcd_ops smartlcd_charlcd_ops;
void smartlcd_charlcd_init(void);
void smartlcd_charlcd_switch(struct charlcd *charlcd, struct smartlcd *lcd);
struct smartlcd *smartlcd_charlcd_target(void);

/* message.c */
int devm_smartlcd_message_init(struct smartlcd *lcd);
int smartlcd_message_write(struct smartlcd *lcd, const struct file *file, loff_t pos,
			   const u8 *text, size_t len);
void smartlcd_message_redraw(struct smartlcd *lcd);

/* sysfs.c */
extern const struct attribute_group *smartlcd_groups[];

/* keypad.c */
void smartlcd_describe_input(struct smartlcd *lcd, struct input_dev *input, const char *name,
			     void *data);
int devm_smartlcd_keypad_init(struct smartlcd *lcd);
bool smartlcd_keypad_enabled(const struct smartlcd *lcd);
int smartlcd_keypad_enable(struct smartlcd *lcd, bool enable);

/* beeper.c */
int devm_smartlcd_beeper_init(struct smartlcd *lcd);

#if IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)
int devm_smartlcd_backlight_init(struct smartlcd *lcd);
void smartlcd_backlight_mirror(struct smartlcd *lcd, unsigned int level);
#else
static inline int devm_smartlcd_backlight_init(struct smartlcd *lcd) { return 0; }
static inline void smartlcd_backlight_mirror(struct smartlcd *lcd, unsigned int level) { }
#endif

#if IS_REACHABLE(CONFIG_IIO)
int devm_smartlcd_adc_init(struct smartlcd *lcd);
#else
static inline int devm_smartlcd_adc_init(struct smartlcd *lcd) { return 0; }
#endif

#endif
