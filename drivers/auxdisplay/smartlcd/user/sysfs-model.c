// SPDX-License-Identifier: GPL-2.0
/* Makes files in sysfs of the attributes that a model has for itself */

#include <linux/sysfs.h>

#include "user.h"

static const struct smartlcd_attribute *to_attribute(struct device_attribute *attr)
{
	return container_of(attr, struct smartlcd_model_file, attr)->attribute;
}

static ssize_t smartlcd_model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	const char *word;
	ssize_t len;

	if (smartlcd_lock(user->update))
		return -EINTR;

	word = to_attribute(attr)->show(user->display);
	len = word ? sysfs_emit(buf, "%s\n", word) : -ENODATA;
	smartlcd_unlock(user->update);

	return len;
}

static ssize_t smartlcd_model_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	char copy[SMARTLCD_VALUE_LEN], *value = smartlcd_trim(buf, len, copy);
	struct smartlcd_user *user = dev_get_drvdata(dev);
	int ret;

	if (!value)
		return -EINVAL;

	ret = smartlcd_change_attribute(user->update, to_attribute(attr), value);
	return ret ? ret : len;
}

void smartlcd_model_files_init(struct smartlcd_user *user)
{
	const struct smartlcd_attribute *attributes = user->display->model->attributes;
	struct smartlcd_model_files *model = &user->model_files;
	unsigned int i;

	if (!attributes)
		return;

	for (i = 0; i < SMARTLCD_MAX_ATTRIBUTES && attributes[i].name; i++) {
		struct smartlcd_model_file *file = &model->files[i];

		file->attribute = &attributes[i];
		file->attr.show = smartlcd_model_show;
		file->attr.store = attributes[i].change ? smartlcd_model_store : NULL;
		sysfs_attr_init(&file->attr.attr);
		file->attr.attr.name = attributes[i].name;
		file->attr.attr.mode = attributes[i].change ? 0644 : 0444;
		model->attrs[i] = &file->attr.attr;
	}

	model->group.attrs = model->attrs;
	model->groups[0] = &model->group;
}
