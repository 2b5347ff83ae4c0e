// SPDX-License-Identifier: GPL-2.0
/* Makes a display known to user space */

#include "user.h"

/* A saved display is lost at the next boot unless user space follows its address and its rate */
static void smartlcd_pass_on(void *data, enum smartlcd_news news)
{
	struct smartlcd *lcd = data;
	struct kobject *kobj = &lcd->class_dev->kobj;

	if (news == SMARTLCD_WENT_OFFLINE && lcd->keypad)
		smartlcd_keypad_release_keys(lcd->keypad);

	if (news == SMARTLCD_NEW_ADDRESS)
		kobject_uevent_env(kobj, KOBJ_CHANGE, (char *[]){ "STORED=address", NULL });
	else if (news == SMARTLCD_NEW_BAUD)
		kobject_uevent_env(kobj, KOBJ_CHANGE, (char *[]){ "STORED=baud", NULL });
	else
		sysfs_notify(kobj, NULL, "state");
}

static void smartlcd_remove_class_dev(void *data)
{
	struct smartlcd *lcd = data;

	/* The removal waits for whoever is writing an attribute */
	WRITE_ONCE(lcd->update->leaving, true);
	smartlcd_listen(lcd->update, NULL, NULL);
	device_unregister(lcd->class_dev);
}

int devm_smartlcd_user_init(struct smartlcd *lcd, struct smartlcd_update *update,
			    struct class *class)
{
	static int (*const parts[])(struct smartlcd *lcd) = {
		devm_smartlcd_message_init,
		devm_smartlcd_goodbye_init,
		devm_smartlcd_keypad_init,
		devm_smartlcd_beeper_init,
		devm_smartlcd_adc_init,
		devm_smartlcd_backlight_init,
		devm_smartlcd_primary_init,
	};
	int i, ret;

	lcd->name = update->name;
	lcd->dev = update->display->dev;
	lcd->screen = update->screen;
	lcd->display = update->display;
	lcd->update = update;
	lcd->offered_rows = lcd->screen->rows;
	mutex_init(&lcd->size_lock);

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		ret = parts[i](lcd);
		if (ret)
			return ret;
	}

	lcd->model_group.attrs = lcd->display->model->attrs;
	lcd->groups[0] = &smartlcd_screen_group;
	lcd->groups[1] = &smartlcd_text_group;
	lcd->groups[2] = &smartlcd_settings_group;
	lcd->groups[3] = lcd->model_group.attrs ? &lcd->model_group : NULL;

	/* The class device comes last, so that udev finds /dev/lcd ready */
	lcd->class_dev = device_create_with_groups(class, lcd->dev, 0, lcd, lcd->groups, "%s",
						   lcd->name);
	if (IS_ERR(lcd->class_dev))
		return PTR_ERR(lcd->class_dev);

	smartlcd_listen(update, smartlcd_pass_on, lcd);

	/* The first update replaces the display's splash */
	mutex_lock(&lcd->screen->lock);
	smartlcd_screen_changed(update);
	mutex_unlock(&lcd->screen->lock);

	return devm_add_action_or_reset(lcd->dev, smartlcd_remove_class_dev, lcd);
}
