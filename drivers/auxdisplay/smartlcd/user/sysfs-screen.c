// SPDX-License-Identifier: GPL-2.0
/* The attributes that every display has for its screen and its state */

#include <linux/nls.h>
#include <linux/sysfs.h>

#include "user.h"

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", user->display->model->name);
}
static DEVICE_ATTR_RO(model);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(user->screen->rows));
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(user->screen->columns));
}
static DEVICE_ATTR_RO(columns);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", smartlcd_is_offline(user->update) ? "offline" : "online");
}
static DEVICE_ATTR_RO(state);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", atomic_read(&user->display->bus->faults));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t screen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	struct smartlcd_screen *screen = user->screen;
	struct smartlcd_screen_copy copy;
	unsigned int i;
	int len = 0;

	guard(mutex)(&screen->lock);
	smartlcd_copy_screen(screen, &copy);
	for (i = 0; i < screen->columns * screen->rows; i++) {
		u8 utf8[SMARTLCD_UTF8_MAX + 1] = { };

		utf32_to_utf8(smartlcd_cell_character(copy.rom, copy.cells[i]), utf8,
			      SMARTLCD_UTF8_MAX);
		len += sysfs_emit_at(buf, len, "%s%s", utf8, (i + 1) % screen->columns ? "" : "\n");
	}

	return len;
}
static DEVICE_ATTR_RO(screen);

static ssize_t sync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	int ret;

	smartlcd_message_end(user);
	ret = smartlcd_sync(user->update);
	return ret ? ret : len;
}
static DEVICE_ATTR_WO(sync);

static ssize_t check_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t len)
{
	return smartlcd_store_trigger(dev, buf, len, smartlcd_repaint_now);
}
static DEVICE_ATTR_WO(check);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(user->update->period_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t len)
{
	return smartlcd_store_number(dev, buf, len, smartlcd_set_period);
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t primary_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", smartlcd_primary() == dev_get_drvdata(dev));
}

static ssize_t primary_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	if (smartlcd_parse_number(buf, len, &value) || value > 1)
		return -EINVAL;

	/* A display stops being the primary only when another becomes it */
	if (!value)
		return smartlcd_primary() == user ? -EINVAL : len;

	ret = smartlcd_make_primary(user);
	return ret ? ret : len;
}
static DEVICE_ATTR_RW(primary);

static struct attribute *smartlcd_screen_attrs[] = {
	&dev_attr_check.attr,
	&dev_attr_columns.attr,
	&dev_attr_model.attr,
	&dev_attr_primary.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_repairs.attr,
	&dev_attr_rows.attr,
	&dev_attr_screen.attr,
	&dev_attr_state.attr,
	&dev_attr_sync.attr,
	NULL
};

const struct attribute_group smartlcd_screen_group = {
	.attrs = smartlcd_screen_attrs,
};
