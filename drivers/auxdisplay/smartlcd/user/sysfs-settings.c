// SPDX-License-Identifier: GPL-2.0
/* The attributes for the light, the size and the keypad */

#include <linux/sysfs.h>

#include "user.h"

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(user->screen->backlight));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	unsigned int level;
	int ret;

	if (smartlcd_parse_number(buf, len, &level) || level > user->display->model->light.max)
		return -EINVAL;

	smartlcd_backlight_mirror(user, level);
	ret = smartlcd_set_backlight(user->update, level);
	return ret ? ret : len;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t max_backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", user->display->model->light.max);
}
static DEVICE_ATTR_RO(max_backlight);

static ssize_t backlight_color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	const u8 *color = user->screen->color;

	guard(mutex)(&user->screen->lock);
	return sysfs_emit(buf, "%u %u %u\n", color[0], color[1], color[2]);
}

static ssize_t backlight_color_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	u8 color[ARRAY_SIZE(user->screen->color)];
	int ret;

	if (smartlcd_parse_bytes(buf, len, color, ARRAY_SIZE(color))) {
		dev_warn_ratelimited(user->dev,
				     "backlight_color takes red, green and blue, each 0 to 255, as 255 64 0\n");
		return -EINVAL;
	}

	ret = smartlcd_set_color(user->update, color);
	return ret ? ret : len;
}
static DEVICE_ATTR_RW(backlight_color);

static ssize_t size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	struct smartlcd_size size;

	if (mutex_lock_killable(&user->size_lock))
		return -EINTR;

	size = user->display->size;
	mutex_unlock(&user->size_lock);

	return sysfs_emit(buf, "%ux%u%s\n", size.columns, size.rows, size.linear ? "-linear" : "");
}

static ssize_t size_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	const struct smartlcd_model *model = user->display->model;
	struct smartlcd_size size;
	char allowed[80];
	int ret;

	if (smartlcd_parse_size(buf, len, &size) ||
	    !smartlcd_has_size(model, size.columns, size.rows, size.linear)) {
		smartlcd_print_sizes(model, allowed, sizeof(allowed));
		dev_warn_ratelimited(user->dev, "size refused: %s takes%s\n", model->name, allowed);
		return -EINVAL;
	}
	if (mutex_lock_killable(&user->size_lock))
		return -EINTR;

	ret = smartlcd_set_size(user->update, size);
	if (!ret) {
		smartlcd_charlcd_resized(user);
		smartlcd_popups_redraw(user);
		ret = smartlcd_offer_rows(dev);
	}
	mutex_unlock(&user->size_lock);

	return ret ? ret : len;
}
static DEVICE_ATTR_RW(size);

static ssize_t available_sizes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	const struct smartlcd_model *model = user->display->model;
	unsigned int columns, rows, linear;
	int len = 0;

	for (columns = 1; columns <= SMARTLCD_MAX_COLUMNS; columns++)
		for (rows = 1; rows <= SMARTLCD_MAX_ROWS; rows++)
			for (linear = 0; linear < 2; linear++)
				if (smartlcd_has_size(model, columns, rows, linear))
					len += sysfs_emit_at(buf, len, "%ux%u%s ", columns, rows,
							     linear ? "-linear" : "");

	buf[len - 1] = '\n';
	return len;
}
static DEVICE_ATTR_RO(available_sizes);

static ssize_t keypad_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", smartlcd_keypad_enabled(user->keypad));
}

static ssize_t keypad_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	if (smartlcd_parse_number(buf, len, &value) || value > 1)
		return -EINVAL;

	ret = smartlcd_keypad_enable(user->keypad, value);
	return ret ? ret : len;
}
static DEVICE_ATTR_RW(keypad);

static struct attribute *smartlcd_settings_attrs[] = {
	&dev_attr_available_sizes.attr,
	&dev_attr_backlight.attr,
	&dev_attr_backlight_color.attr,
	&dev_attr_keypad.attr,
	&dev_attr_max_backlight.attr,
	&dev_attr_size.attr,
	NULL
};

static umode_t smartlcd_setting_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct smartlcd_user *user = dev_get_drvdata(kobj_to_dev(kobj));
	const struct smartlcd_model *model = user->display->model;
	bool has_light = user->display->has_light;
	const struct smartlcd_ability abilities[] = {
		{ &dev_attr_available_sizes, true },
		{ &dev_attr_backlight, has_light },
		{ &dev_attr_backlight_color, has_light && model->light.has_color },
		{ &dev_attr_keypad, user->keypad },
		{ &dev_attr_max_backlight, has_light },
		{ &dev_attr_size, smartlcd_has_sizes(model) },
		{ }
	};

	return smartlcd_mode_if_able(attr, abilities);
}

const struct attribute_group smartlcd_settings_group = {
	.attrs = smartlcd_settings_attrs,
	.is_visible = smartlcd_setting_is_visible,
};
