// SPDX-License-Identifier: GPL-2.0
/*
 * Holds the one registration with charlcd, and passes its calls on to the driver.
 *
 * An open /dev/lcd pins no module, charlcd does not say whether the file is open,
 * and a write after charlcd_unregister() oopses. So the registration never ends,
 * and this module cannot be unloaded once it has made it. The driver can.
 */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "../compat.h"
#include "devlcd.h"

/* Guards the variables below. It is held during each call to the driver. */
static DEFINE_MUTEX(devlcd_lock);
static const struct charlcd_ops *driver;
/* charlcd reports these only when they change, so the next driver has to be told */
static enum charlcd_onoff display_state, cursor_state, blink_state;

/* Set by the first attach that succeeds */
static struct charlcd *registered;

static int devlcd_print(struct charlcd *charlcd, int byte)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->print(charlcd, byte) : 0;
}

static int devlcd_gotoxy(struct charlcd *charlcd, unsigned int x, unsigned int y)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->gotoxy(charlcd, x, y) : 0;
}

static int devlcd_home(struct charlcd *charlcd)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->home(charlcd) : 0;
}

static int devlcd_clear(struct charlcd *charlcd)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->clear_display(charlcd) : 0;
}

static int devlcd_shift_cursor(struct charlcd *charlcd, enum charlcd_shift_dir way)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->shift_cursor(charlcd, way) : 0;
}

static int devlcd_shift_display(struct charlcd *charlcd, enum charlcd_shift_dir way)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->shift_display(charlcd, way) : 0;
}

static int devlcd_display(struct charlcd *charlcd, enum charlcd_onoff state)
{
	guard(mutex)(&devlcd_lock);
	display_state = state;
	return driver ? driver->display(charlcd, state) : 0;
}

static int devlcd_cursor(struct charlcd *charlcd, enum charlcd_onoff state)
{
	guard(mutex)(&devlcd_lock);
	cursor_state = state;
	return driver ? driver->cursor(charlcd, state) : 0;
}

static int devlcd_blink(struct charlcd *charlcd, enum charlcd_onoff state)
{
	guard(mutex)(&devlcd_lock);
	blink_state = state;
	return driver ? driver->blink(charlcd, state) : 0;
}

static int devlcd_fontsize(struct charlcd *charlcd, enum charlcd_fontsize font)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->fontsize(charlcd, font) : 0;
}

static int devlcd_lines(struct charlcd *charlcd, enum charlcd_lines count)
{
	guard(mutex)(&devlcd_lock);
	return driver ? driver->lines(charlcd, count) : 0;
}

/* charlcd calls this for each byte from the G on, until it returns 1 */
static int devlcd_redefine_char(struct charlcd *charlcd, char *escape)
{
	guard(mutex)(&devlcd_lock);
	if (!driver)
		return !!strchr(escape, ';');

	return driver->redefine_char(charlcd, escape);
}

static void devlcd_backlight(struct charlcd *charlcd, enum charlcd_onoff state)
{
	guard(mutex)(&devlcd_lock);
	if (driver)
		driver->backlight(charlcd, state);
}

static int devlcd_init_display(struct charlcd *charlcd);

#define DEVLCD_TEXT_OPS					\
	.print = devlcd_print,				\
	.gotoxy = devlcd_gotoxy,			\
	.home = devlcd_home,				\
	.clear_display = devlcd_clear,			\
	.init_display = devlcd_init_display,		\
	.shift_cursor = devlcd_shift_cursor,		\
	.shift_display = devlcd_shift_display,		\
	.display = devlcd_display,			\
	.cursor = devlcd_cursor,			\
	.blink = devlcd_blink,				\
	.fontsize = devlcd_fontsize,			\
	.lines = devlcd_lines,				\
	.redefine_char = devlcd_redefine_char

static const struct charlcd_ops devlcd_ops = { DEVLCD_TEXT_OPS, .backlight = devlcd_backlight };
static const struct charlcd_ops devlcd_ops_without_light = { DEVLCD_TEXT_OPS };

static int devlcd_init_display(struct charlcd *charlcd)
{
	guard(mutex)(&devlcd_lock);

	/*
	 * charlcd_register() sets up its backlight timer, calls this, and then
	 * flashes the light, which would leave it off 4 s later. It skips the
	 * flash if it finds no backlight op at that moment.
	 */
	if (!registered)
		charlcd->ops = &devlcd_ops_without_light;

	display_state = CHARLCD_ON;
	cursor_state = CHARLCD_ON;
	blink_state = CHARLCD_ON;
	return driver ? driver->init_display(charlcd) : 0;
}

/*
 * A second charlcd_register() returns -EBUSY, but only after it has corrupted the
 * kernel's list of misc devices. Taking its minor for a moment is a safe way to ask.
 */
static int devlcd_check_minor(void)
{
	static const struct file_operations no_operations = { .owner = THIS_MODULE };
	static struct miscdevice check = {
		.minor = LCD_MINOR,
		.name = "smartlcd-check",
		.fops = &no_operations,
	};
	int ret;

	ret = misc_register(&check);
	if (ret)
		return ret;

	misc_deregister(&check);
	return 0;
}

static int devlcd_register(int width, int height)
{
	struct charlcd *charlcd;
	int ret;

	ret = devlcd_check_minor();
	if (ret)
		return ret;

	charlcd = charlcd_alloc(0);
	if (!charlcd)
		return -ENOMEM;

	charlcd->ops = &devlcd_ops;
	charlcd->width = width;
	charlcd->height = height;
	ret = charlcd_register(charlcd);
	if (ret) {
		charlcd_free(charlcd);
		return ret;
	}

	__module_get(THIS_MODULE);

	guard(mutex)(&devlcd_lock);
	WRITE_ONCE(charlcd->ops, &devlcd_ops);
	registered = charlcd;
	return 0;
}

/**
 * smartlcd_devlcd_attach() - make /dev/lcd if it is not there, and get its calls
 * @ops: the driver's ops, none of which may be NULL
 * @width: the width for charlcd's greeting, if this call makes /dev/lcd
 * @height: the height for that greeting
 *
 * There is one driver, and it must not attach or detach from two threads at once.
 *
 * Return: the charlcd, whose size and position are the driver's to set until it
 * detaches; or an error pointer, which is -EBUSY if another driver has /dev/lcd.
 */
struct charlcd *smartlcd_devlcd_attach(const struct charlcd_ops *ops, int width, int height)
{
	int ret;

	mutex_lock(&devlcd_lock);
	driver = ops;
	if (registered) {
		ops->display(registered, display_state);
		ops->cursor(registered, cursor_state);
		ops->blink(registered, blink_state);
	}
	mutex_unlock(&devlcd_lock);
	if (registered)
		return registered;

	ret = devlcd_register(width, height);
	if (ret) {
		smartlcd_devlcd_detach();
		return ERR_PTR(ret);
	}

	return registered;
}
EXPORT_SYMBOL_GPL(smartlcd_devlcd_attach);

/**
 * smartlcd_devlcd_detach() - end the calls to the driver, and wait for the last one
 *
 * /dev/lcd stays, and drops what is written to it.
 */
void smartlcd_devlcd_detach(void)
{
	guard(mutex)(&devlcd_lock);
	driver = NULL;
}
EXPORT_SYMBOL_GPL(smartlcd_devlcd_detach);

MODULE_DESCRIPTION("The lasting /dev/lcd of the smartlcd driver");
MODULE_LICENSE("GPL");
