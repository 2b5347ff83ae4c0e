// SPDX-License-Identifier: GPL-2.0
/*
 * The entry point, where a front end hands in a display. One that does not answer yet,
 * as when it gets its power after the host, is waited for.
 */

#include <linux/devm-helpers.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/module.h>

#include "core.h"
#include "device.h"
#include "user/user.h"

#define RETRY_MS	1000
/* A display that is just getting power may answer wrongly. Another chip always does. */
#define WRONG_ANSWERS	3

/**
 * struct smartlcd_waiter - a device whose display may be yet to come
 * @display: what each try starts from; the device's lock guards it
 * @wrong_answers: how many tries in a row have met one; only @work uses it
 * @work: the next try
 */
struct smartlcd_waiter {
	struct smartlcd_display display;
	unsigned int wrong_answers;
	struct delayed_work work;
};

/* The devices that are to be unbound, each with a reference. The lock guards the queue. */
static DEFINE_KFIFO(given_up, struct device *, 8);
static DEFINE_SPINLOCK(given_up_lock);

static void smartlcd_unbind_given_up(struct work_struct *work)
{
	struct device *dev;

	while (kfifo_out_spinlocked(&given_up, &dev, 1, &given_up_lock)) {
		device_release_driver(dev);
		put_device(dev);
	}
}

static DECLARE_WORK(unbind_work, smartlcd_unbind_given_up);

/*
 * Leaves the device as a failed probe would, so that user space can see that and probe
 * it again. An unbind waits for the waiter's own work, so another has to do it.
 */
static bool smartlcd_give_up(struct device *dev)
{
	get_device(dev);
	if (!kfifo_in_spinlocked(&given_up, &dev, 1, &given_up_lock)) {
		put_device(dev);
		return false;
	}

	schedule_work(&unbind_work);
	return true;
}

/* Needs the device's lock. A try that fails leaves nothing behind. */
static int smartlcd_try(struct smartlcd_waiter *waiter)
{
	struct device *dev = waiter->display.dev;
	int ret;

	if (!devres_open_group(dev, waiter, GFP_KERNEL))
		return -ENOMEM;

	ret = devm_smartlcd_add(&waiter->display);
	if (ret)
		devres_release_group(dev, waiter);
	else
		devres_remove_group(dev, waiter);

	waiter->display.failed_probes++;
	return ret;
}

static void smartlcd_try_later(struct smartlcd_waiter *waiter)
{
	queue_delayed_work(system_freezable_wq, &waiter->work, msecs_to_jiffies(RETRY_MS));
}

static void smartlcd_try_again(struct work_struct *work)
{
	struct smartlcd_waiter *waiter = container_of(work, struct smartlcd_waiter, work.work);
	struct device *dev = waiter->display.dev;
	int ret;

	if (system_state > SYSTEM_RUNNING)
		return;

	/* The lock makes this as safe as a probe. An unbind holds it while it waits for us. */
	if (!device_trylock(dev)) {
		smartlcd_try_later(waiter);
		return;
	}

	ret = smartlcd_try(waiter);
	device_unlock(dev);
	if (!ret)
		return;

	waiter->wrong_answers = ret == -ENXIO ? 0 : waiter->wrong_answers + 1;
	if (waiter->wrong_answers < WRONG_ANSWERS || !smartlcd_give_up(dev))
		smartlcd_try_later(waiter);
}

/**
 * devm_smartlcd_register() - drive a display until its device is unbound
 * @display: its device, its bus, its model and perhaps an identify op, and nothing else. This
 *	is copied. The bus must work until the resources added here are released.
 * @wait: if nothing answers, succeed all the same, and add the display when it does
 *
 * Return: 0, or a negative errno whose cause has been logged. It is -ENXIO if
 * nothing answers.
 */
int devm_smartlcd_register(const struct smartlcd_display *display, bool wait)
{
	struct device *dev = display->dev;
	struct smartlcd_waiter *waiter;
	int ret;

	if (!display->model)
		return dev_err_probe(dev, -ENODEV, "no model matches\n");

	waiter = devm_kzalloc(dev, sizeof(*waiter), GFP_KERNEL);
	if (!waiter)
		return -ENOMEM;

	waiter->display = *display;
	ret = smartlcd_try(waiter);
	if (ret != -ENXIO || !wait)
		return ret;

	ret = devm_delayed_work_autocancel(dev, &waiter->work, smartlcd_try_again);
	if (!ret)
		smartlcd_try_later(waiter);

	return ret;
}
EXPORT_SYMBOL_GPL(devm_smartlcd_register);

static int __init smartlcd_init(void)
{
	int ret;

	ret = class_register(&smartlcd_class);
	if (!ret)
		smartlcd_charlcd_init();

	return ret;
}
subsys_initcall(smartlcd_init);

static void __exit smartlcd_exit(void)
{
	flush_work(&unbind_work);
	smartlcd_charlcd_exit();
	class_unregister(&smartlcd_class);
}
module_exit(smartlcd_exit);

MODULE_DESCRIPTION("Character LCDs on I2C, a serial line or GPIOs");
MODULE_LICENSE("GPL");
