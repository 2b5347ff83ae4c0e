// SPDX-License-Identifier: GPL-2.0
/* Chooses the primary display, which is the one behind /dev/lcd */

#include "user.h"

/* Guards the variables below, and makes one change of the primary wait for another */
static DEFINE_MUTEX(primary_lock);
/* The oldest display comes first */
static LIST_HEAD(displays);
/* The user has picked the present primary, so no display that appears replaces it */
static bool picked;

int smartlcd_make_primary(struct smartlcd_user *user)
{
	int ret;

	guard(mutex)(&primary_lock);
	ret = smartlcd_primary() == user ? 0 : smartlcd_charlcd_switch(user);
	picked = !ret;
	return ret;
}

static void smartlcd_primary_remove(void *data)
{
	struct smartlcd_user *user = data;

	guard(mutex)(&primary_lock);
	list_del(&user->node);
	if (smartlcd_primary() != user)
		return;

	picked = false;
	smartlcd_charlcd_switch(list_first_entry_or_null(&displays, struct smartlcd_user, node));
}

int devm_smartlcd_primary_init(struct smartlcd_user *user)
{
	int ret = 0;

	mutex_lock(&primary_lock);
	if (!smartlcd_primary() || (user->claims_devlcd && !picked))
		ret = smartlcd_charlcd_switch(user);
	if (ret == -EBUSY) {
		dev_warn(user->dev, "another driver has /dev/lcd: use %s/message\n", user->name);
		ret = 0;
	}
	if (!ret)
		list_add_tail(&user->node, &displays);
	mutex_unlock(&primary_lock);
	if (ret)
		return ret;

	return devm_add_action_or_reset(user->dev, smartlcd_primary_remove, user);
}
