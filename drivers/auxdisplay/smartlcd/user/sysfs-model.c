// SPDX-License-Identifier: GPL-2.0
/* Makes files in sysfs of the attributes that a model has for itself */

#include <linux/sysfs.h>

#include "user.h"

/**
 * struct smartlcd_model_file - one such file
 * @attr: what sysfs sees
 * @attribute: what the model has given
 */
struct smartlcd_model_file {
	struct device_attribute attr;
	const struct smartlcd_attribute *attribute;
};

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

int devm_smartlcd_model_files_init(struct smartlcd_user *user)
{
	const struct smartlcd_attribute *attributes = user->display->model->attributes;
	struct smartlcd_model_file *files;
	struct attribute **attrs;
	unsigned int i, count = 0;

	if (!attributes)
		return 0;

	while (attributes[count].name)
		count++;

	files = devm_kcalloc(user->dev, count, sizeof(*files), GFP_KERNEL);
	attrs = devm_kcalloc(user->dev, count + 1, sizeof(*attrs), GFP_KERNEL);
	if (!files || !attrs)
		return -ENOMEM;

	for (i = 0; i < count; i++) {
		files[i].attribute = &attributes[i];
		files[i].attr.show = smartlcd_model_show;
		files[i].attr.store = attributes[i].change ? smartlcd_model_store : NULL;
		attrs[i] = &files[i].attr.attr;
		sysfs_attr_init(attrs[i]);
		attrs[i]->name = attributes[i].name;
		attrs[i]->mode = attributes[i].change ? 0644 : 0444;
	}

	user->model_group.attrs = attrs;
	user->groups[0] = &user->model_group;
	return 0;
}
