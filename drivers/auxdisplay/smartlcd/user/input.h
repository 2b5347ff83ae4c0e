/* SPDX-License-Identifier: GPL-2.0 */
/* What the keypad and the beeper share */

#ifndef _SMARTLCD_INPUT_H
#define _SMARTLCD_INPUT_H

#include <linux/input.h>

#include "user.h"

/* The physical path is the display's name, by which udev tells several apart */
static inline void smartlcd_describe_input(struct smartlcd_user *user, struct input_dev *input,
					   const char *name, void *data)
{
	input->name = name;
	input->phys = user->name;
	input->id.bustype = user->display->bus->input_type;
	input->dev.parent = user->dev;
	input_set_drvdata(input, data);
}

#endif
