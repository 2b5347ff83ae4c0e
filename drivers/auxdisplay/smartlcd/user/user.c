// SPDX-License-Identifier: GPL-2.0
/* Makes a display known to user space */

#include "user.h"

const struct attribute_group *smartlcd_class_groups[] = {
	&smartlcd_screen_group, &smartlcd_text_group, &smartlcd_settings_group,
	&smartlcd_firmware_group, NULL
};

/* A saved display is lost at the next boot unless user space follows its address and its rate */
static void smartlcd_pass_on(void *data, enum smartlcd_news news)
{
	struct smartlcd_user *user = data;
	struct kobject *kobj = &user->class_dev->kobj;

	if (news == SMARTLCD_WENT_OFFLINE && user->keypad)
		smartlcd_keypad_release_keys(user->keypad);

	if (news == SMARTLCD_NEW_ADDRESS)
		kobject_uevent_env(kobj, KOBJ_CHANGE, (char *[]){ "STORED=address", NULL });
	else if (news == SMARTLCD_NEW_BAUD)
		kobject_uevent_env(kobj, KOBJ_CHANGE, (char *[]){ "STORED=baud", NULL });
	else
		sysfs_notify(kobj, NULL, "state");
}

static void smartlcd_remove_class_dev(void *data)
{
	struct smartlcd_user *user = data;

	/* The removal waits for whoever is writing an attribute */
	WRITE_ONCE(user->update->leaving, true);
	smartlcd_listen(user->update, NULL, NULL);
	device_unregister(user->class_dev);
}

int devm_smartlcd_user_init(struct smartlcd_user *user, struct smartlcd_update *update,
			    struct class *class)
{
	static int (*const parts[])(struct smartlcd_user *user) = {
		devm_smartlcd_message_init,
		devm_smartlcd_goodbye_init,
		devm_smartlcd_popups_init,
		devm_smartlcd_keypad_init,
		devm_smartlcd_beeper_init,
		devm_smartlcd_adc_init,
		devm_smartlcd_backlight_init,
		devm_smartlcd_primary_init,
	};
	int i, ret;

	user->name = update->name;
	user->dev = update->display->dev;
	user->screen = update->screen;
	user->display = update->display;
	user->update = update;
	user->offered_rows = user->screen->rows;
	mutex_init(&user->size_lock);
	smartlcd_model_files_init(user);

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		ret = parts[i](user);
		if (ret)
			return ret;
	}

	/* The class device comes last, so that udev finds /dev/lcd ready */
	user->class_dev = device_create_with_groups(class, user->dev, 0, user,
						    user->model_files.groups, "%s", user->name);
	if (IS_ERR(user->class_dev))
		return PTR_ERR(user->class_dev);

	smartlcd_listen(update, smartlcd_pass_on, user);

	/* The first update replaces the display's splash */
	mutex_lock(&user->screen->lock);
	smartlcd_screen_changed(update);
	mutex_unlock(&user->screen->lock);

	return devm_add_action_or_reset(user->dev, smartlcd_remove_class_dev, user);
}
