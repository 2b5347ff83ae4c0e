// SPDX-License-Identifier: GPL-2.0
/*
 * Lets user space describe a display in configfs before it makes the device, so that
 * the display has all its properties at the probe, as one that firmware describes has.
 *
 * A description pins its module. This one needs none of the others, so they can still
 * be unloaded, and find the descriptions again when they return.
 */

#include <linux/configfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "config.h"

#define MAX_NUMBERS	32

/**
 * struct smartlcd_property - one file that every description has
 * @attr: the file, which has the property's name
 * @kind: what it takes
 */
struct smartlcd_property {
	struct configfs_attribute attr;
	enum { SMARTLCD_FLAG, SMARTLCD_NUMBER, SMARTLCD_NUMBERS, SMARTLCD_TEXT } kind;
};

/**
 * struct smartlcd_value - a property that has been set
 * @node: in its description's list
 * @property: which one it is
 * @count: how many of @numbers it has
 * @numbers: its value, unless that is text
 * @text: as it was written
 */
struct smartlcd_value {
	struct list_head node;
	const struct smartlcd_property *property;
	unsigned int count;
	u32 numbers[MAX_NUMBERS];
	char text[];
};

/**
 * struct smartlcd_description - one folder in configfs
 * @item: the folder, which has the name of the display's device
 * @node: in the list of all descriptions
 * @values: its properties
 */
struct smartlcd_description {
	struct config_item item;
	struct list_head node;
	struct list_head values;
};

/* Guards the list of descriptions, and the values of each */
static DEFINE_MUTEX(config_lock);
static LIST_HEAD(descriptions);

static struct smartlcd_description *to_description(struct config_item *item)
{
	return container_of(item, struct smartlcd_description, item);
}

static struct smartlcd_value *smartlcd_find_value(struct smartlcd_description *description,
						  const struct smartlcd_property *property)
{
	struct smartlcd_value *value;

	list_for_each_entry(value, &description->values, node)
		if (value->property == property)
			return value;

	return NULL;
}

static void smartlcd_free_value(struct smartlcd_value *value)
{
	list_del(&value->node);
	kfree(value);
}

/* Numbers are decimal or start with 0x, and have blanks between them */
static int smartlcd_parse_value(struct smartlcd_value *value)
{
	const char *rest = skip_spaces(value->text);
	char word[16];
	int len;

	if (value->property->kind == SMARTLCD_TEXT)
		return 0;

	for (; sscanf(rest, "%15s%n", word, &len) == 1; rest = skip_spaces(rest + len))
		if (value->count == MAX_NUMBERS ||
		    kstrtou32(word, strncasecmp(word, "0x", 2) ? 10 : 16,
			      &value->numbers[value->count++]))
			return -EINVAL;

	if (!value->count || (value->count > 1 && value->property->kind != SMARTLCD_NUMBERS))
		return -EINVAL;

	return value->property->kind == SMARTLCD_FLAG && value->numbers[0] > 1 ? -EINVAL : 0;
}

static ssize_t property_show(struct config_item *item, const struct smartlcd_property *property,
			     char *page)
{
	struct smartlcd_value *value;

	guard(mutex)(&config_lock);
	value = smartlcd_find_value(to_description(item), property);
	return scnprintf(page, PAGE_SIZE, "%s\n", value ? value->text : "");
}

/* An empty line unsets the property */
static ssize_t property_store(struct config_item *item, const struct smartlcd_property *property,
			      const char *page, size_t count)
{
	struct smartlcd_description *description = to_description(item);
	size_t len = count - (page[count - 1] == '\n');
	struct smartlcd_value *old, *value;

	value = kzalloc(struct_size(value, text, len + 1), GFP_KERNEL);
	if (!value)
		return -ENOMEM;

	value->property = property;
	memcpy(value->text, page, len);
	if (len && (strlen(value->text) != len || smartlcd_parse_value(value))) {
		kfree(value);
		return -EINVAL;
	}

	guard(mutex)(&config_lock);
	old = smartlcd_find_value(description, property);
	if (old)
		smartlcd_free_value(old);
	if (len)
		list_add(&value->node, &description->values);
	else
		kfree(value);

	return count;
}

/* configfs does not tell an op which file it is called for, so each file needs its own two */
#define PROPERTY(id, name, takes)								\
static struct smartlcd_property id##_file;							\
static ssize_t id##_show(struct config_item *item, char *page)					\
{												\
	return property_show(item, &id##_file, page);						\
}												\
static ssize_t id##_store(struct config_item *item, const char *page, size_t count)		\
{												\
	return property_store(item, &id##_file, page, count);					\
}												\
static struct smartlcd_property id##_file = {							\
	.attr = {										\
		.ca_name = name, .ca_mode = 0644, .ca_owner = THIS_MODULE,			\
		.show = id##_show, .store = id##_store,						\
	},											\
	.kind = SMARTLCD_##takes,								\
}

PROPERTY(autorepeat, "autorepeat", FLAG);
PROPERTY(polarity, "backlight-polarity", TEXT);
PROPERTY(charset, "charset", TEXT);
PROPERTY(controller, "controller", TEXT);
PROPERTY(speed, "current-speed", NUMBER);
PROPERTY(brightness, "default-brightness", NUMBER);
PROPERTY(contrast, "default-contrast", NUMBER);
PROPERTY(height, "display-height-chars", NUMBER);
PROPERTY(width, "display-width-chars", NUMBER);
PROPERTY(goodbye, "goodbye", TEXT);
PROPERTY(gpio_chip, "gpio-chip", TEXT);
PROPERTY(gpio_parent, "gpio-parent", TEXT);
PROPERTY(no_keypad, "hobbycomponents,no-keypad", FLAG);
PROPERTY(linear, "linear-layout", FLAG);
PROPERTY(keycodes, "linux,keycodes", NUMBERS);
PROPERTY(model, "model", TEXT);
PROPERTY(number, "number", NUMBER);
PROPERTY(pin_map, "pin-map", TEXT);
PROPERTY(pins, "pins", TEXT);
PROPERTY(rom, "rom", TEXT);
PROPERTY(supply, "sitronix,5v-supply", FLAG);
PROPERTY(segments, "wisechip,sequential-segments", FLAG);
PROPERTY(write_only, "write-only", FLAG);

static struct configfs_attribute *smartlcd_files[] = {
	&autorepeat_file.attr, &polarity_file.attr, &charset_file.attr, &controller_file.attr,
	&speed_file.attr, &brightness_file.attr, &contrast_file.attr, &height_file.attr,
	&width_file.attr, &goodbye_file.attr, &gpio_chip_file.attr, &gpio_parent_file.attr,
	&no_keypad_file.attr, &linear_file.attr, &keycodes_file.attr, &model_file.attr,
	&number_file.attr, &pin_map_file.attr, &pins_file.attr, &rom_file.attr, &supply_file.attr,
	&segments_file.attr, &write_only_file.attr, NULL
};

static void smartlcd_release_description(struct config_item *item)
{
	struct smartlcd_description *description = to_description(item);
	struct smartlcd_value *value, *next;

	list_for_each_entry_safe(value, next, &description->values, node)
		smartlcd_free_value(value);
	kfree(description);
}

static struct configfs_item_operations smartlcd_description_ops = {
	.release = smartlcd_release_description,
};

static const struct config_item_type smartlcd_description_type = {
	.ct_item_ops = &smartlcd_description_ops,
	.ct_attrs = smartlcd_files,
	.ct_owner = THIS_MODULE,
};

static struct config_item *smartlcd_make_description(struct config_group *group, const char *name)
{
	struct smartlcd_description *description = kzalloc(sizeof(*description), GFP_KERNEL);

	if (!description)
		return ERR_PTR(-ENOMEM);

	INIT_LIST_HEAD(&description->values);
	config_item_init_type_name(&description->item, name, &smartlcd_description_type);
	/* A long name takes memory of its own, and the call above hides a failure to get it */
	if (!config_item_name(&description->item)) {
		config_item_put(&description->item);
		return ERR_PTR(-ENOMEM);
	}

	guard(mutex)(&config_lock);
	list_add(&description->node, &descriptions);
	return &description->item;
}

static void smartlcd_drop_description(struct config_group *group, struct config_item *item)
{
	mutex_lock(&config_lock);
	list_del(&to_description(item)->node);
	mutex_unlock(&config_lock);

	config_item_put(item);
}

static struct configfs_group_operations smartlcd_folder_ops = {
	.make_item = smartlcd_make_description,
	.drop_item = smartlcd_drop_description,
};

static const struct config_item_type smartlcd_folder_type = {
	.ct_group_ops = &smartlcd_folder_ops,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem smartlcd_folder = {
	.su_group.cg_item = { .ci_namebuf = "smartlcd", .ci_type = &smartlcd_folder_type },
};

static struct smartlcd_description *smartlcd_find_description(const char *name)
{
	struct smartlcd_description *description;

	list_for_each_entry(description, &descriptions, node)
		if (!strcmp(config_item_name(&description->item), name))
			return description;

	return NULL;
}

static void smartlcd_add_entries(struct smartlcd_description *description,
				 struct property_entry *next)
{
	struct smartlcd_value *value;

	*next++ = PROPERTY_ENTRY_BOOL(SMARTLCD_DESCRIBED);
	list_for_each_entry(value, &description->values, node) {
		const char *name = value->property->attr.ca_name;

		if (value->property->kind == SMARTLCD_TEXT)
			*next++ = PROPERTY_ENTRY_STRING(name, value->text);
		else if (value->property->kind != SMARTLCD_FLAG)
			*next++ = PROPERTY_ENTRY_U32_ARRAY_LEN(name, value->numbers, value->count);
		else if (value->numbers[0])
			*next++ = PROPERTY_ENTRY_BOOL(name);
	}
}

/**
 * smartlcd_config_node() - make a software node for a display
 * @name: the name of its description
 * @given: properties that the caller has, which win over the description's; or NULL
 *
 * Return: a copy of both, for fwnode_remove_software_node() to free; NULL if there is
 * neither; or an error pointer.
 */
struct fwnode_handle *smartlcd_config_node(const char *name, const struct property_entry *given)
{
	struct smartlcd_description *description;
	struct property_entry *entries;
	struct fwnode_handle *node;
	unsigned int count = 0;

	guard(mutex)(&config_lock);
	description = smartlcd_find_description(name);
	if (!description)
		return given ? fwnode_create_software_node(given, NULL) : NULL;

	while (given && given[count].name)
		count++;
	entries = kcalloc(count + 1 + ARRAY_SIZE(smartlcd_files), sizeof(*entries), GFP_KERNEL);
	if (!entries)
		return ERR_PTR(-ENOMEM);

	/* Of two entries with one name, the first counts */
	if (count)
		memcpy(entries, given, count * sizeof(*entries));
	smartlcd_add_entries(description, entries + count);
	node = fwnode_create_software_node(entries, NULL);
	kfree(entries);

	return node;
}
EXPORT_SYMBOL_GPL(smartlcd_config_node);

/**
 * smartlcd_config_has_number() - whether some description asks for a number
 * @number: the N of smartlcdN
 *
 * Return: true if one does, whether its display is there or not.
 */
bool smartlcd_config_has_number(u32 number)
{
	struct smartlcd_description *description;
	struct smartlcd_value *value;

	guard(mutex)(&config_lock);
	list_for_each_entry(description, &descriptions, node) {
		value = smartlcd_find_value(description, &number_file);
		if (value && value->numbers[0] == number)
			return true;
	}

	return false;
}
EXPORT_SYMBOL_GPL(smartlcd_config_has_number);

static int __init smartlcd_config_init(void)
{
	config_group_init(&smartlcd_folder.su_group);
	mutex_init(&smartlcd_folder.su_mutex);

	return configfs_register_subsystem(&smartlcd_folder);
}
module_init(smartlcd_config_init);

static void __exit smartlcd_config_exit(void)
{
	configfs_unregister_subsystem(&smartlcd_folder);
}
module_exit(smartlcd_config_exit);

MODULE_DESCRIPTION("Descriptions of character LCDs in configfs");
MODULE_LICENSE("GPL");
