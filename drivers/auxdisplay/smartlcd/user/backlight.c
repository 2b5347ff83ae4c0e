// SPDX-License-Identifier: GPL-2.0
/* The backlight as a device of the backlight class */

#include <linux/backlight.h>

#include "user.h"

static int smartlcd_bl_update(struct backlight_device *backlight)
{
	struct smartlcd_user *user = bl_get_data(backlight);

	return smartlcd_set_backlight(user->update, backlight_get_brightness(backlight));
}

static int smartlcd_bl_get(struct backlight_device *backlight)
{
	struct smartlcd_user *user = bl_get_data(backlight);

	return READ_ONCE(user->screen->backlight);
}

/* Without this, blanking the console would switch our light off too */
static smartlcd_bl_controls_t smartlcd_bl_controls(struct backlight_device *backlight,
						   smartlcd_bl_display_t *display)
{
	return false;
}

static const struct backlight_ops smartlcd_bl_ops = {
	.update_status = smartlcd_bl_update,
	.get_brightness = smartlcd_bl_get,
	.SMARTLCD_BL_CONTROLS = smartlcd_bl_controls,
};

/*
 * Shows a level that was set by another way. backlight_force_update() would
 * wait for the class's lock, which is held across I/O.
 */
void smartlcd_backlight_mirror(struct smartlcd_user *user, unsigned int level)
{
	if (user->backlight)
		WRITE_ONCE(user->backlight->props.brightness, level);
}

int devm_smartlcd_backlight_init(struct smartlcd_user *user)
{
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = user->screen->backlight,
		.max_brightness = user->display->model->light.max,
	};

	if (!user->display->has_light)
		return 0;

	user->backlight = devm_backlight_device_register(user->dev, user->name, user->dev, user,
							 &smartlcd_bl_ops, &props);
	return PTR_ERR_OR_ZERO(user->backlight);
}
