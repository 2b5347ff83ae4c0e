// SPDX-License-Identifier: GPL-2.0
/*
 * The one registration with charlcd, and which display is behind it.
 *
 * An open /dev/lcd pins no module, and a write to it after charlcd_unregister()
 * oopses. So the registration holds a reference to this module, and outlives
 * the last display until the file can be opened from here. charlcd admits one
 * opener, so that both proves that nobody has it and keeps everybody out.
 */

#include <linux/file.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

#include "../devlcd/charlcd-api.h"
#include "../core.h"

#define RETIRE_RETRY_MS	100

static void smartlcd_retire(struct work_struct *work);
static void smartlcd_unclaim(struct work_struct *work);

/* Both run in a worker: with the system's own /dev, and free to close a file at once */
static DECLARE_DELAYED_WORK(retire_work, smartlcd_retire);
static DECLARE_WORK(unclaim_work, smartlcd_unclaim);

/* Guards the three below, and the choice of the primary */
static DEFINE_MUTEX(chardev_lock);
/* Oldest first */
static LIST_HEAD(displays);
static struct charlcd *charlcd;
/*
 * Our open /dev/lcd. It is kept until the next registration is complete, since
 * charlcd_register() shows the device a moment before an open is safe.
 */
static struct file *claim;

static void smartlcd_unclaim(struct work_struct *work)
{
	struct file *file = xchg(&claim, NULL);

	if (file)
		__fput_sync(file);
}

static void smartlcd_drop_claim(void)
{
	schedule_work(&unclaim_work);
	flush_work(&unclaim_work);
}

static int smartlcd_claim(void)
{
	struct file *file = filp_open("/dev/lcd", O_WRONLY | O_NONBLOCK, 0);
	struct inode *inode;

	if (IS_ERR(file))
		return PTR_ERR(file);

	inode = file_inode(file);
	if (!S_ISCHR(inode->i_mode) || inode->i_rdev != MKDEV(MISC_MAJOR, LCD_MINOR)) {
		fput(file);
		return -ENODEV;
	}

	claim = file;
	return 0;
}

static void smartlcd_retire(struct work_struct *work)
{
	mutex_lock(&chardev_lock);
	if (!charlcd || !list_empty(&displays))
		goto out;

	if (smartlcd_claim()) {
		schedule_delayed_work(&retire_work, msecs_to_jiffies(RETIRE_RETRY_MS));
		goto out;
	}

	charlcd_unregister(charlcd);
	charlcd_free(charlcd);
	charlcd = NULL;
	/* The module's exit waits for this work */
	module_put(THIS_MODULE);
out:
	mutex_unlock(&chardev_lock);
}

static int smartlcd_register_charlcd(struct smartlcd *lcd)
{
	int ret;

	charlcd = charlcd_alloc(0);
	if (!charlcd)
		return -ENOMEM;

	smartlcd_charlcd_init(charlcd);
	smartlcd_charlcd_switch(charlcd, lcd);
	ret = charlcd_register(charlcd);
	if (ret) {
		smartlcd_charlcd_switch(charlcd, NULL);
		charlcd_free(charlcd);
		charlcd = NULL;
	} else {
		smartlcd_charlcd_started();
		__module_get(THIS_MODULE);
	}

	smartlcd_drop_claim();
	return ret;
}

static int smartlcd_promote(struct smartlcd *lcd)
{
	if (!charlcd)
		return smartlcd_register_charlcd(lcd);

	if (!smartlcd_is_primary(lcd))
		smartlcd_charlcd_switch(charlcd, lcd);

	return 0;
}

bool smartlcd_is_primary(const struct smartlcd *lcd)
{
	return smartlcd_charlcd_target() == lcd;
}

int smartlcd_make_primary(struct smartlcd *lcd)
{
	int ret;

	mutex_lock(&chardev_lock);
	ret = smartlcd_promote(lcd);
	mutex_unlock(&chardev_lock);

	return ret;
}

static void smartlcd_chardev_remove(void *data)
{
	struct smartlcd *lcd = data;

	mutex_lock(&chardev_lock);
	list_del(&lcd->node);
	if (smartlcd_is_primary(lcd))
		smartlcd_charlcd_switch(charlcd,
					list_first_entry_or_null(&displays, struct smartlcd, node));
	mutex_unlock(&chardev_lock);

	schedule_delayed_work(&retire_work, 0);
	flush_delayed_work(&retire_work);
}

int devm_smartlcd_chardev_add(struct smartlcd *lcd)
{
	int ret;

	mutex_lock(&chardev_lock);
	ret = smartlcd_charlcd_target() ? 0 : smartlcd_promote(lcd);
	if (ret == -EBUSY) {
		dev_warn(lcd->dev, "another driver has /dev/lcd: use %s/message\n", lcd->name);
		ret = 0;
	}
	if (!ret)
		list_add_tail(&lcd->node, &displays);
	mutex_unlock(&chardev_lock);

	return ret ?: devm_add_action_or_reset(lcd->dev, smartlcd_chardev_remove, lcd);
}

void smartlcd_chardev_exit(void)
{
	cancel_delayed_work_sync(&retire_work);
	smartlcd_drop_claim();
}
