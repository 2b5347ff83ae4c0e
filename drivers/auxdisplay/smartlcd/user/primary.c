// SPDX-License-Identifier: GPL-2.0
/* Chooses the display behind /dev/lcd */

#include "../compat.h"
#include "../devlcd/devlcd.h"
#include "../core.h"

/* Guards the two below, and the choice of the primary */
static DEFINE_MUTEX(chardev_lock);
/* Oldest first */
static LIST_HEAD(displays);
static struct charlcd *charlcd;

static int smartlcd_promote(struct smartlcd *lcd)
{
	struct charlcd *attached;

	if (!charlcd) {
		smartlcd_charlcd_switch(NULL, lcd);
		attached = smartlcd_devlcd_attach(&smartlcd_charlcd_ops, lcd->screen.columns + 1,
						  lcd->screen.rows);
		if (IS_ERR(attached)) {
			smartlcd_charlcd_switch(NULL, NULL);
			return PTR_ERR(attached);
		}
		charlcd = attached;
	}

	smartlcd_charlcd_switch(charlcd, lcd);
	return 0;
}

bool smartlcd_is_primary(const struct smartlcd *lcd)
{
	return smartlcd_charlcd_target() == lcd;
}

int smartlcd_make_primary(struct smartlcd *lcd)
{
	guard(mutex)(&chardev_lock);
	return smartlcd_is_primary(lcd) ? 0 : smartlcd_promote(lcd);
}

static void smartlcd_chardev_remove(void *data)
{
	struct smartlcd *lcd = data;

	guard(mutex)(&chardev_lock);
	list_del(&lcd->node);
	if (smartlcd_is_primary(lcd))
		smartlcd_charlcd_switch(charlcd,
					list_first_entry_or_null(&displays, struct smartlcd, node));
}

int devm_smartlcd_chardev_add(struct smartlcd *lcd)
{
	int ret;

	mutex_lock(&chardev_lock);
	ret = smartlcd_charlcd_target() ? 0 : smartlcd_promote(lcd);
	if (ret == -EBUSY) {
		dev_warn(lcd->dev, "another driver has /dev/lcd: use %s/message\n", lcd->name);
		ret = 0;
	}
	if (!ret)
		list_add_tail(&lcd->node, &displays);
	mutex_unlock(&chardev_lock);

	return ret ?: devm_add_action_or_reset(lcd->dev, smartlcd_chardev_remove, lcd);
}

void smartlcd_chardev_exit(void)
{
	smartlcd_devlcd_detach();
}
