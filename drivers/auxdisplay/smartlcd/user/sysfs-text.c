// SPDX-License-Identifier: GPL-2.0
/* The attributes that take text or glyphs, and those that say how it is shown */

#include <linux/sysfs.h>

#include "user.h"

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	guard(mutex)(&user->screen->lock);
	return sysfs_emit(buf, "%s\n", user->screen->charset.name);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	char copy[SMARTLCD_VALUE_LEN], *name = smartlcd_trim(buf, len, copy);
	struct smartlcd_user *user = dev_get_drvdata(dev);
	struct smartlcd_charset charset = { };

	if (!name || smartlcd_load_charset(&charset, name)) {
		dev_warn_ratelimited(user->dev,
				     "charset takes auto, raw or a single-byte NLS table, as iso8859-15 or cp1251\n");
		return -EINVAL;
	}

	mutex_lock(&user->screen->lock);
	smartlcd_screen_set_charset(user->screen, &charset);
	smartlcd_message_redraw(user);
	mutex_unlock(&user->screen->lock);

	smartlcd_popups_redraw(user);
	return len;
}
static DEVICE_ATTR_RW(charset);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	guard(mutex)(&user->screen->lock);
	return sysfs_emit(buf, "%s\n", smartlcd_rom_names[user->screen->rom]);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t len)
{
	int rom = smartlcd_parse_word(buf, len, smartlcd_rom_names, SMARTLCD_ROMS);
	struct smartlcd_user *user = dev_get_drvdata(dev);

	if (rom < 0) {
		dev_warn_ratelimited(user->dev, "rom takes a00 a02 cyrillic st7032 st7066-0b\n");
		return rom;
	}

	guard(mutex)(&user->screen->lock);
	smartlcd_screen_set_rom(user->screen, rom);
	smartlcd_screen_changed(user->update);
	return len;
}
static DEVICE_ATTR_RW(rom);

static ssize_t available_roms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int rom, len = 0;

	for (rom = 0; rom < SMARTLCD_ROMS; rom++)
		len += sysfs_emit_at(buf, len, "%s%c", smartlcd_rom_names[rom],
				     rom == SMARTLCD_ROMS - 1 ? '\n' : ' ');

	return len;
}
static DEVICE_ATTR_RO(available_roms);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", smartlcd_message_step(dev_get_drvdata(dev)));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	unsigned int ms;

	if (smartlcd_parse_number(buf, len, &ms))
		return -EINVAL;

	smartlcd_message_set_step(user, ms);
	smartlcd_popups_redraw(user);
	return len;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t draws_glyphs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	const struct smartlcd_glyph_ops *ops = &user->display->model->glyphs;

	return sysfs_emit(buf, "%d\n", ops->set && ops->unlent_slots != SMARTLCD_ALL_SLOTS);
}
static DEVICE_ATTR_RO(draws_glyphs);

static unsigned int smartlcd_glyph_slot(const struct device_attribute *attr)
{
	return attr->attr.name[strlen("glyph")] - '0';
}

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);

	guard(mutex)(&user->screen->lock);
	return sysfs_emit(buf, "%*phN\n", SMARTLCD_GLYPH_ROWS,
			  user->screen->glyphs.rows[smartlcd_glyph_slot(attr)]);
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t len)
{
	char copy[SMARTLCD_VALUE_LEN], *digits = smartlcd_trim(buf, len, copy);
	struct smartlcd_user *user = dev_get_drvdata(dev);
	u8 rows[SMARTLCD_GLYPH_ROWS];

	if (!digits || strlen(digits) != 2 * sizeof(rows) || hex2bin(rows, digits, sizeof(rows))) {
		dev_warn_ratelimited(user->dev, "%s takes 16 hex digits\n", attr->attr.name);
		return -EINVAL;
	}

	guard(mutex)(&user->screen->lock);
	smartlcd_screen_define(user->screen, smartlcd_glyph_slot(attr), rows, false);
	smartlcd_screen_changed(user->update);
	return len;
}

#define GLYPH(slot)	__ATTR(glyph##slot, 0644, glyph_show, glyph_store)

static struct device_attribute glyphs[SMARTLCD_SLOTS] = {
	GLYPH(0), GLYPH(1), GLYPH(2), GLYPH(3), GLYPH(4), GLYPH(5), GLYPH(6), GLYPH(7),
};

/* These attributes are binary, because only then does a write come with its file and offset */
static ssize_t text_read(struct file *file, struct kobject *kobj, smartlcd_bin_attribute_t *attr,
			 char *buf, loff_t pos, size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(kobj_to_dev(kobj));
	unsigned int which = (uintptr_t)attr->private;

	if (which == SMARTLCD_GOODBYE)
		return smartlcd_goodbye_read(user, buf, pos, len);

	return smartlcd_message_read(user, which, buf, pos, len);
}

static ssize_t text_write(struct file *file, struct kobject *kobj, smartlcd_bin_attribute_t *attr,
			  char *buf, loff_t pos, size_t len)
{
	struct smartlcd_user *user = dev_get_drvdata(kobj_to_dev(kobj));
	unsigned int which = (uintptr_t)attr->private;
	int ret;

	if (which == SMARTLCD_GOODBYE)
		ret = smartlcd_goodbye_write(user, file, pos, buf, len);
	else
		ret = smartlcd_message_write(user, which, file, pos, buf, len);

	return ret ? ret : len;
}

#define TEXT_ATTRIBUTE(file, which)			\
	{						\
		.attr = { .name = file, .mode = 0644 },	\
		.private = (void *)(which),		\
		.read = text_read,			\
		.write = text_write,			\
	}

static smartlcd_bin_attribute_t texts[] = {
	TEXT_ATTRIBUTE("row0", 0),
	TEXT_ATTRIBUTE("row1", 1),
	TEXT_ATTRIBUTE("row2", 2),
	TEXT_ATTRIBUTE("row3", 3),
	TEXT_ATTRIBUTE("message", SMARTLCD_WHOLE_SCREEN),
	TEXT_ATTRIBUTE("goodbye", SMARTLCD_GOODBYE),
};

/* Adds or removes row attributes after a change of the size. Needs the size's lock. */
int smartlcd_offer_rows(struct device *class_dev)
{
	struct smartlcd_user *user = dev_get_drvdata(class_dev);
	unsigned int rows = user->display->size.rows;
	int ret;

	if (user->offered_rows == rows)
		return 0;

	while (user->offered_rows > rows)
		device_remove_bin_file(class_dev, &texts[--user->offered_rows]);
	for (; user->offered_rows < rows; user->offered_rows++) {
		ret = device_create_bin_file(class_dev, &texts[user->offered_rows]);
		if (ret)
			return ret;
	}

	/* This has udev give the new files their owner */
	kobject_uevent(&class_dev->kobj, KOBJ_CHANGE);
	return 0;
}

static umode_t smartlcd_text_is_visible(struct kobject *kobj, smartlcd_bin_visible_t *attr, int i)
{
	const struct smartlcd_user *user = dev_get_drvdata(kobj_to_dev(kobj));

	return i >= SMARTLCD_MAX_ROWS || i < user->offered_rows ? attr->attr.mode : 0;
}

static umode_t smartlcd_glyph_is_visible(struct kobject *kobj, struct attribute *attr, int i)
{
	const struct smartlcd_user *user = dev_get_drvdata(kobj_to_dev(kobj));

	return i >= SMARTLCD_SLOTS || user->display->model->glyphs.set ? attr->mode : 0;
}

/* The glyphs come first */
static struct attribute *smartlcd_text_attrs[] = {
	&glyphs[0].attr, &glyphs[1].attr, &glyphs[2].attr, &glyphs[3].attr,
	&glyphs[4].attr, &glyphs[5].attr, &glyphs[6].attr, &glyphs[7].attr,
	&dev_attr_available_roms.attr,
	&dev_attr_charset.attr,
	&dev_attr_draws_glyphs.attr,
	&dev_attr_rom.attr,
	&dev_attr_scroll_step_ms.attr,
	NULL
};

static smartlcd_bin_attributes_t smartlcd_text_bin_attrs[] = {
	&texts[0], &texts[1], &texts[2], &texts[3],
	&texts[SMARTLCD_WHOLE_SCREEN], &texts[SMARTLCD_GOODBYE], NULL
};

const struct attribute_group smartlcd_text_group = {
	.attrs = smartlcd_text_attrs,
	.is_visible = smartlcd_glyph_is_visible,
	.bin_attrs = smartlcd_text_bin_attrs,
	.is_bin_visible = smartlcd_text_is_visible,
};
