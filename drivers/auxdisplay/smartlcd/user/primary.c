// SPDX-License-Identifier: GPL-2.0
/* Chooses the primary display, which is the one behind /dev/lcd */

#include "user.h"

/* Guards the variables below, and makes one change of the primary wait for another */
static DEFINE_MUTEX(primary_lock);
/* The oldest display comes first */
static LIST_HEAD(displays);
/* The user has picked the present primary, so no display that appears replaces it */
static bool picked;

int smartlcd_make_primary(struct smartlcd *lcd)
{
	int ret;

	guard(mutex)(&primary_lock);
	ret = smartlcd_primary() == lcd ? 0 : smartlcd_charlcd_switch(lcd);
	picked = !ret;
	return ret;
}

static void smartlcd_primary_remove(void *data)
{
	struct smartlcd *lcd = data;

	guard(mutex)(&primary_lock);
	list_del(&lcd->node);
	if (smartlcd_primary() != lcd)
		return;

	picked = false;
	smartlcd_charlcd_switch(list_first_entry_or_null(&displays, struct smartlcd, node));
}

int devm_smartlcd_primary_init(struct smartlcd *lcd)
{
	int ret = 0;

	mutex_lock(&primary_lock);
	if (!smartlcd_primary() || (lcd->claims_devlcd && !picked))
		ret = smartlcd_charlcd_switch(lcd);
	if (ret == -EBUSY) {
		dev_warn(lcd->dev, "another driver has /dev/lcd: use %s/message\n", lcd->name);
		ret = 0;
	}
	if (!ret)
		list_add_tail(&lcd->node, &displays);
	mutex_unlock(&primary_lock);
	if (ret)
		return ret;

	return devm_add_action_or_reset(lcd->dev, smartlcd_primary_remove, lcd);
}
