// SPDX-License-Identifier: GPL-2.0
/* /dev/smartlcdN-popup. Each open file is a text that covers the screen until it is closed. */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../screen/row.h"
#include "user.h"

#define MAX_POPUPS	8

/**
 * struct smartlcd_popups - the popups of one display
 * @user: the display
 * @misc: their device
 * @name: its name
 * @open: the popup on top comes first, and those that have not appeared yet come last
 * @count: how many are open
 * @ended: the display shows no more popups
 */
struct smartlcd_popups {
	struct smartlcd_user *user;
	struct miscdevice misc;
	char name[28];
	struct list_head open;
	u8 count;
	bool ended;
};

/**
 * struct smartlcd_popup - one open file
 * @popups: those of its display, or NULL once they have ended
 * @node: in their list
 * @appeared: it has been written to
 * @work: takes one step of scrolling
 * @rows: the lines of @text
 * @cover: what they show; the screen's lock guards this too
 * @len: the length of @text
 * @text: what has been written since the last form feed
 */
struct smartlcd_popup {
	struct smartlcd_popups *popups;
	struct list_head node;
	bool appeared;
	struct delayed_work work;
	struct smartlcd_row rows[SMARTLCD_MAX_ROWS];
	struct smartlcd_screen_text cover;
	size_t len;
	u8 text[SMARTLCD_MAX_MESSAGE];
};

/*
 * Guards both structs, for all displays, since a file may outlive its display. It is taken
 * before a screen's lock, and never held across I/O.
 */
static DEFINE_MUTEX(popup_lock);

static struct smartlcd_popup *smartlcd_top_popup(struct smartlcd_popups *popups)
{
	struct smartlcd_popup *first;

	first = list_first_entry_or_null(&popups->open, struct smartlcd_popup, node);
	return first && first->appeared ? first : NULL;
}

/* Shows the popup that is on top, or else the screen below them all */
static void smartlcd_show_top(struct smartlcd_popups *popups)
{
	struct smartlcd_popup *popup = smartlcd_top_popup(popups);
	unsigned int y, step_ms = smartlcd_message_step(popups->user);
	struct smartlcd_screen *screen = popups->user->screen;

	guard(mutex)(&screen->lock);
	if (!popup && !screen->cover)
		return;

	for (y = 0; popup && y < SMARTLCD_MAX_ROWS; y++) {
		struct smartlcd_row *row = &popup->rows[y];

		memset16(popup->cover.cells[y], ' ', SMARTLCD_MAX_COLUMNS);
		if (row->line && y < screen->rows &&
		    smartlcd_row_draw(row, screen, step_ms, popup->cover.cells[y]))
			queue_delayed_work(smartlcd_wq, &popup->work, msecs_to_jiffies(step_ms));
	}

	smartlcd_screen_cover(screen, popup ? &popup->cover : NULL);
	smartlcd_screen_written(popups->user->update);
}

/* Scrolls its rows on by @steps, and reads them afresh in the screen's charset */
static void smartlcd_popup_step(struct smartlcd_popup *popup, unsigned int steps)
{
	struct smartlcd_screen *screen = popup->popups->user->screen;
	unsigned int y;

	guard(mutex)(&screen->lock);
	for (y = 0; y < SMARTLCD_MAX_ROWS; y++)
		if (popup->rows[y].line)
			smartlcd_row_step(&popup->rows[y], screen, steps);
}

static void smartlcd_popup_scroll(struct work_struct *work)
{
	struct smartlcd_popup *popup = container_of(work, struct smartlcd_popup, work.work);

	guard(mutex)(&popup_lock);
	if (!popup->popups || smartlcd_top_popup(popup->popups) != popup)
		return;

	smartlcd_popup_step(popup, 1);
	smartlcd_show_top(popup->popups);
}

/* Call after a change of the size, the charset or the pace of scrolling */
void smartlcd_popups_redraw(struct smartlcd_user *user)
{
	struct smartlcd_popup *popup;

	guard(mutex)(&popup_lock);
	list_for_each_entry(popup, &user->popups->open, node) {
		cancel_delayed_work(&popup->work);
		smartlcd_popup_step(popup, 0);
	}
	smartlcd_show_top(user->popups);
}

/* Adds bytes to the text, or with @anew replaces it. An error leaves it as it was. */
static int smartlcd_popup_add(struct smartlcd_popup *popup, const u8 *bytes, size_t len, bool anew)
{
	struct smartlcd_user *user = popup->popups->user;
	size_t kept = anew ? 0 : popup->len;
	const u8 *next = popup->text, *end;
	unsigned int y;
	int ret;

	if (kept + len > sizeof(popup->text))
		return smartlcd_refuse_length(user, "popup", sizeof(popup->text));

	guard(mutex)(&user->screen->lock);
	ret = smartlcd_check_encoding(user, "popup", bytes, len);
	if (ret)
		return ret;

	memcpy(popup->text + kept, bytes, len);
	popup->len = kept + len;
	end = popup->text + popup->len;

	/* A row that the text does not reach keeps its place in scrolling: its line may follow */
	for (y = 0; y < SMARTLCD_MAX_ROWS; y++) {
		struct smartlcd_row *row = &popup->rows[y];
		u8 stray = 0;

		if (anew)
			smartlcd_row_begin_text(row);
		row->line = NULL;
		if (next < end)
			stray = smartlcd_row_set(row, user->screen, &next, end);
		/* Half a character at the end is no sign of another encoding */
		if (stray && end[-1] < 0x80)
			smartlcd_screen_note_stray(user->screen, stray);
	}
	smartlcd_tell_of_stray(user);

	return 0;
}

static int smartlcd_popup_take(struct smartlcd_popup *popup, const u8 *bytes, size_t len)
{
	size_t start = len;
	int ret;

	/* Only what follows the last form feed counts */
	while (start && bytes[start - 1] != '\f')
		start--;

	guard(mutex)(&popup_lock);
	if (!popup->popups)
		return -ENODEV;

	ret = smartlcd_popup_add(popup, bytes + start, len - start, start);
	if (ret)
		return ret;

	if (!popup->appeared)
		list_move(&popup->node, &popup->popups->open);
	popup->appeared = true;
	if (smartlcd_top_popup(popup->popups) == popup)
		smartlcd_show_top(popup->popups);

	return 0;
}

static ssize_t smartlcd_popup_write(struct file *file, const char __user *buf, size_t len,
				    loff_t *pos)
{
	/* The end of a longer write either has a form feed, or is too long by itself */
	size_t tail = min_t(size_t, len, SMARTLCD_MAX_MESSAGE + 1);
	u8 *bytes;
	int ret;

	if (!len)
		return 0;

	bytes = memdup_user(buf + len - tail, tail);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	ret = smartlcd_popup_take(file->private_data, bytes, tail);
	kfree(bytes);

	return ret ? ret : len;
}

/* The misc core keeps the device from going during this call */
static int smartlcd_popup_open(struct inode *inode, struct file *file)
{
	struct smartlcd_popups *popups;
	struct smartlcd_popup *popup;

	popups = container_of(file->private_data, struct smartlcd_popups, misc);

	guard(mutex)(&popup_lock);
	if (popups->ended)
		return -ENODEV;
	if (popups->count == MAX_POPUPS)
		return -EBUSY;

	popup = kzalloc(sizeof(*popup), GFP_KERNEL);
	if (!popup)
		return -ENOMEM;

	popup->popups = popups;
	INIT_DELAYED_WORK(&popup->work, smartlcd_popup_scroll);
	list_add_tail(&popup->node, &popups->open);
	popups->count++;
	file->private_data = popup;

	return stream_open(inode, file);
}

static void smartlcd_popup_leave(struct smartlcd_popup *popup)
{
	list_del(&popup->node);
	popup->popups->count--;
	popup->popups = NULL;
}

static int smartlcd_popup_release(struct inode *inode, struct file *file)
{
	struct smartlcd_popup *popup = file->private_data;
	struct smartlcd_popups *popups;

	mutex_lock(&popup_lock);
	popups = popup->popups;
	if (popups) {
		smartlcd_popup_leave(popup);
		smartlcd_show_top(popups);
	}
	mutex_unlock(&popup_lock);

	cancel_delayed_work_sync(&popup->work);
	kfree(popup);
	return 0;
}

static const struct file_operations smartlcd_popup_fops = {
	.owner = THIS_MODULE,
	.open = smartlcd_popup_open,
	.release = smartlcd_popup_release,
	.write = smartlcd_popup_write,
};

/* Takes all popups off the display for good. Their files stay open, and give -ENODEV. */
void smartlcd_popups_end(struct smartlcd_user *user)
{
	struct smartlcd_popups *popups = user->popups;
	struct smartlcd_popup *popup, *next;

	guard(mutex)(&popup_lock);
	popups->ended = true;
	list_for_each_entry_safe(popup, next, &popups->open, node)
		smartlcd_popup_leave(popup);
	smartlcd_show_top(popups);
}

static void smartlcd_popups_remove(void *data)
{
	struct smartlcd_user *user = data;

	misc_deregister(&user->popups->misc);
	smartlcd_popups_end(user);
}

int devm_smartlcd_popups_init(struct smartlcd_user *user)
{
	struct smartlcd_popups *popups;
	int ret;

	popups = devm_kzalloc(user->dev, sizeof(*popups), GFP_KERNEL);
	if (!popups)
		return -ENOMEM;

	user->popups = popups;
	popups->user = user;
	INIT_LIST_HEAD(&popups->open);
	snprintf(popups->name, sizeof(popups->name), "%s-popup", user->name);
	popups->misc.minor = MISC_DYNAMIC_MINOR;
	popups->misc.name = popups->name;
	popups->misc.fops = &smartlcd_popup_fops;
	popups->misc.parent = user->dev;

	/* Older kernels have few such minors, and the display is of use without one */
	ret = misc_register(&popups->misc);
	if (ret == -EBUSY) {
		dev_warn(user->dev, "no minor is free for /dev/%s\n", popups->name);
		return 0;
	}
	if (ret)
		return dev_err_probe(user->dev, ret, "cannot make /dev/%s\n", popups->name);

	return devm_add_action_or_reset(user->dev, smartlcd_popups_remove, user);
}
