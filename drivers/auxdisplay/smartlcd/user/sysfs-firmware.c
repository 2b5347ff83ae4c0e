// SPDX-License-Identifier: GPL-2.0
/* The attributes for what a display's firmware stores and does by itself */

#include <linux/sysfs.h>

#include "user.h"

static ssize_t smartlcd_emit_stored(char *buf, int value)
{
	return value == SMARTLCD_UNSET ? -ENODATA : sysfs_emit(buf, "%d\n", value);
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return smartlcd_emit_stored(buf, READ_ONCE(user->update->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t len)
{
	return smartlcd_store_number(dev, buf, len, smartlcd_set_contrast);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t address_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	int address = READ_ONCE(user->update->address);

	return address == SMARTLCD_UNSET ? -ENODATA : sysfs_emit(buf, "0x%02x\n", address);
}

static ssize_t address_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	return smartlcd_store_number(dev, buf, len, smartlcd_set_address);
}
static DEVICE_ATTR_RW(address);

static ssize_t baud_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(user->update->baud));
}

static ssize_t baud_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	return smartlcd_store_number(dev, buf, len, smartlcd_set_baud);
}
static DEVICE_ATTR_RW(baud);

static ssize_t host_baud_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(user->display->bus->baud));
}

static ssize_t host_baud_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t len)
{
	return smartlcd_store_number(dev, buf, len, smartlcd_set_host_baud);
}
static DEVICE_ATTR_RW(host_baud);

static ssize_t available_bauds_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return smartlcd_print_bauds(user->display->model, buf, PAGE_SIZE);
}
static DEVICE_ATTR_RO(available_bauds);

static ssize_t reset_baud_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t len)
{
	return smartlcd_store_trigger(dev, buf, len, smartlcd_reset_baud);
}
static DEVICE_ATTR_WO(reset_baud);

static ssize_t command_timeout_ms_show(struct device *dev, struct device_attribute *attr,
				       char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	return smartlcd_emit_stored(buf, READ_ONCE(user->update->timeout_ms));
}

static ssize_t command_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t len)
{
	return smartlcd_store_number(dev, buf, len, smartlcd_set_timeout);
}
static DEVICE_ATTR_RW(command_timeout_ms);

static ssize_t splash_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	int action, ret;

	action = smartlcd_parse_word(buf, len, user->display->model->settings.splash_words, -1);
	if (action < 0)
		return action;

	ret = smartlcd_set_splash(user->update, action);
	return ret ? ret : len;
}
static DEVICE_ATTR_WO(splash);

static ssize_t show_version_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t len)
{
	return smartlcd_store_trigger(dev, buf, len, smartlcd_show_version);
}
static DEVICE_ATTR_WO(show_version);

/* A new rate of the port, like a new size, has the settings that the display stores sent again */
static ssize_t stored_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct smartlcd_user *user = dev_get_drvdata(dev);
	const struct smartlcd_model *model = user->display->model;
	const struct smartlcd_settings *settings = &model->settings;
	const struct smartlcd_light_ops *light = &model->light;
	const struct {
		const char *name;
		bool wears;
	} writes[] = {
		{ "address", settings->set_address },
		{ "backlight", light->stored },
		{ "backlight_color", light->has_color && (light->stored || light->color_stored) },
		{ "baud", settings->set_baud },
		{ "check", model->link.configure_again },
		{ "command_timeout_ms", settings->set_timeout },
		{ "contrast", settings->set_contrast && !settings->contrast_is_lost },
		{ "glyph", model->glyphs.stored },
		{ "host_baud", settings->bauds && model->link.configure },
		{ "reset_baud", settings->reset_baud },
		{ "size", model->link.configure },
		{ "splash", settings->set_splash },
	};
	int i, len = 0;

	for (i = 0; i < ARRAY_SIZE(writes); i++)
		if (writes[i].wears)
			len += sysfs_emit_at(buf, len, "%s%s", len ? " " : "", writes[i].name);

	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(stored);

static struct attribute *smartlcd_firmware_attrs[] = {
	&dev_attr_address.attr,
	&dev_attr_available_bauds.attr,
	&dev_attr_baud.attr,
	&dev_attr_command_timeout_ms.attr,
	&dev_attr_contrast.attr,
	&dev_attr_host_baud.attr,
	&dev_attr_reset_baud.attr,
	&dev_attr_show_version.attr,
	&dev_attr_splash.attr,
	&dev_attr_stored.attr,
	NULL
};

static umode_t smartlcd_firmware_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct smartlcd_user *user = dev_get_drvdata(kobj_to_dev(kobj));
	const struct smartlcd_settings *settings = &user->display->model->settings;
	const struct smartlcd_ability abilities[] = {
		{ &dev_attr_address, settings->set_address },
		{ &dev_attr_available_bauds, settings->bauds },
		{ &dev_attr_baud, settings->set_baud },
		{ &dev_attr_command_timeout_ms, settings->set_timeout },
		{ &dev_attr_contrast, settings->set_contrast },
		{ &dev_attr_host_baud, settings->bauds },
		{ &dev_attr_reset_baud, settings->reset_baud },
		{ &dev_attr_show_version, settings->show_version },
		{ &dev_attr_splash, settings->set_splash },
		{ &dev_attr_stored, true },
		{ }
	};

	/* An address that is in use can be read even if it cannot be changed */
	if (attr == &dev_attr_address.attr && !settings->set_address &&
	    smartlcd_bus_has_addresses(user->display->bus))
		return 0444;

	return smartlcd_mode_if_able(attr, abilities);
}

const struct attribute_group smartlcd_firmware_group = {
	.attrs = smartlcd_firmware_attrs,
	.is_visible = smartlcd_firmware_is_visible,
};
