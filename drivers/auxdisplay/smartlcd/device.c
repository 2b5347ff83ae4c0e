// SPDX-License-Identifier: GPL-2.0
/* The life of a display: puts the layers together at the probe, and stops them again */

#include <linux/idr.h>
#include <linux/pm.h>

#include "config/config.h"
#include "device.h"
#include "model/probe.h"
#include "properties.h"
#include "user/user.h"

/**
 * struct smartlcd_device - one display, with a member for each layer
 * @id: the N of smartlcdN
 * @name: smartlcdN
 * @screen: what the user wants to see
 * @display: the hardware
 * @update: brings the one to the other
 * @user: what user space sees
 */
struct smartlcd_device {
	int id;
	char name[20];
	struct smartlcd_screen screen;
	struct smartlcd_display display;
	struct smartlcd_update update;
	struct smartlcd_user user;
};

static DEFINE_IDA(smartlcd_ida);

/* Needs the bus's lock */
static void smartlcd_allow_power_up(struct smartlcd_display *display)
{
	smartlcd_bus_hold_off(display->bus, display->power_up_ms * USEC_PER_MSEC);
}

/* The display may have been without power */
static int smartlcd_resume(struct device *class_dev)
{
	struct smartlcd_user *user = dev_get_drvdata(class_dev);

	mutex_lock(&user->display->bus->lock);
	smartlcd_allow_power_up(user->display);
	mutex_unlock(&user->display->bus->lock);

	smartlcd_request_repaint(user->update);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(smartlcd_pm_ops, NULL, smartlcd_resume);

/* All that can be written has been by now, and the bus goes down after its children */
static int smartlcd_shutdown(struct device *class_dev)
{
	struct smartlcd_user *user = dev_get_drvdata(class_dev);

	smartlcd_say_goodbye(user);
	smartlcd_update_stop(user->update);
	return 0;
}

struct class smartlcd_class = {
	.name = "smartlcd",
	.dev_groups = smartlcd_class_groups,
	.pm = pm_sleep_ptr(&smartlcd_pm_ops),
	.shutdown_pre = smartlcd_shutdown,
};

static void smartlcd_free_id(void *data)
{
	struct smartlcd_device *device = data;

	ida_free(&smartlcd_ida, device->id);
}

/* A display whose number is taken must not take that of another in turn */
static int smartlcd_take_number(u32 wanted)
{
	int id, other;

	if (wanted == SMARTLCD_ANY_NUMBER)
		return ida_alloc(&smartlcd_ida, GFP_KERNEL);

	id = ida_alloc_range(&smartlcd_ida, wanted, wanted, GFP_KERNEL);
	for (other = 0; id == -ENOSPC; other++)
		if (!smartlcd_config_has_number(other))
			id = ida_alloc_range(&smartlcd_ida, other, other, GFP_KERNEL);

	return id;
}

static int devm_smartlcd_name(struct device *dev, struct smartlcd_device *device, u32 wanted)
{
	device->id = smartlcd_take_number(wanted);
	if (device->id < 0)
		return device->id;

	snprintf(device->name, sizeof(device->name), "smartlcd%d", device->id);
	if (wanted != SMARTLCD_ANY_NUMBER && device->id != wanted)
		dev_warn(dev, "smartlcd%u is taken, so this display is %s\n", wanted, device->name);

	return devm_add_action_or_reset(dev, smartlcd_free_id, device);
}

/* Reads the display's properties, and checks that it is there */
static int smartlcd_find(struct smartlcd_display *display, struct smartlcd_properties *properties)
{
	const struct smartlcd_model *named = display->model;
	struct device *dev = display->dev;
	int ret;

	guard(mutex)(&display->bus->lock);

	ret = display->identify ? display->identify(display) : 0;
	if (ret)
		return ret;

	ret = smartlcd_read_properties(display, named, properties);
	if (ret)
		return ret;

	display->bus->display_byte_ns = display->model->link.byte_us * NSEC_PER_USEC;
	display->power_up_ms = display->model->link.power_up_ms;
	display->wrap = display->model->layout.wrap;
	display->has_light = display->model->light.set;
	display->size = properties->size;
	display->state = devm_kzalloc(dev, display->model->state_size, GFP_KERNEL);
	if (!display->state)
		return -ENOMEM;

	if (smartlcd_bus_has_baud(display->bus)) {
		ret = smartlcd_bus_set_baud(display->bus, properties->baud);
		if (ret)
			return dev_err_probe(dev, ret,
					     "current-speed is %u, which the port cannot do\n",
					     properties->baud);
	}

	/* It may have got its power together with the host, or only just now */
	display->absent = true;
	if (!display->failed_probes)
		smartlcd_allow_power_up(display);

	return display->model->link.probe ? display->model->link.probe(display) : 0;
}

static int smartlcd_start_updates(struct smartlcd_device *device,
				  const struct smartlcd_properties *properties)
{
	struct smartlcd_display *display = &device->display;
	struct smartlcd_screen *screen = &device->screen;
	struct smartlcd_update *update = &device->update;
	int ret;

	smartlcd_screen_init(screen);
	smartlcd_screen_resize(screen, display->size.columns, display->size.rows);
	smartlcd_screen_set_rom(screen, properties->rom);
	smartlcd_screen_set_charset(screen, &properties->charset);
	/* A light that starts dark goes to full when it is switched on */
	smartlcd_screen_light(screen, display->model->light.max);
	smartlcd_screen_light(screen, properties->brightness);

	update->name = device->name;
	update->display = display;
	update->screen = screen;
	ret = devm_smartlcd_update_init(update);
	if (ret || !properties->sets_contrast)
		return ret;

	ret = SMARTLCD_ASK_TWICE(smartlcd_set_contrast(update, properties->contrast));
	if (ret)
		dev_warn(display->dev, "cannot set the contrast (%pe)\n", ERR_PTR(ret));

	return 0;
}

/* Probes a display of which only what its front end has filled in is known */
int devm_smartlcd_add(const struct smartlcd_display *display)
{
	struct smartlcd_properties properties = { };
	struct device *dev = display->dev;
	struct smartlcd_device *device;
	int ret;

	device = devm_kzalloc(dev, sizeof(*device), GFP_KERNEL);
	if (!device)
		return -ENOMEM;

	device->display = *display;
	ret = smartlcd_find(&device->display, &properties);
	if (ret)
		return ret;

	ret = devm_smartlcd_name(dev, device, properties.number);
	if (ret)
		return ret;

	ret = smartlcd_start_updates(device, &properties);
	if (ret)
		return ret;

	device->user.claims_devlcd = properties.number == 0;
	return devm_smartlcd_user_init(&device->user, &device->update, &smartlcd_class);
}
