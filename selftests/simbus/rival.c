// SPDX-License-Identifier: GPL-2.0
/* Another user of charlcd, which takes /dev/lcd as hd44780 does and shows nothing */

#include <linux/module.h>

#include "../../drivers/auxdisplay/smartlcd/devlcd/charlcd-api.h"

static struct charlcd *charlcd;

static int rival_plain(struct charlcd *lcd)
{
	return 0;
}

static int rival_print(struct charlcd *lcd, int byte)
{
	return 0;
}

static int rival_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	return 0;
}

static int rival_switch(struct charlcd *lcd, enum charlcd_onoff state)
{
	return 0;
}

static const struct charlcd_ops rival_ops = {
	.print = rival_print,
	.gotoxy = rival_gotoxy,
	.home = rival_plain,
	.clear_display = rival_plain,
	.init_display = rival_plain,
	.cursor = rival_switch,
	.blink = rival_switch,
};

static int __init rival_init(void)
{
	int ret;

	charlcd = charlcd_alloc(0);
	if (!charlcd)
		return -ENOMEM;

	charlcd->ops = &rival_ops;
	charlcd->width = 16;
	charlcd->height = 2;
	ret = charlcd_register(charlcd);
	if (ret)
		charlcd_free(charlcd);

	return ret;
}
module_init(rival_init);

static void __exit rival_exit(void)
{
	charlcd_unregister(charlcd);
	charlcd_free(charlcd);
}
module_exit(rival_exit);

MODULE_DESCRIPTION("A second driver for /dev/lcd");
MODULE_LICENSE("GPL");
