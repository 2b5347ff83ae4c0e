/* SPDX-License-Identifier: GPL-2.0 */
/* The life of a display, for core.c */

#ifndef _SMARTLCD_DEVICE_H
#define _SMARTLCD_DEVICE_H

#include "model/display.h"

extern struct class smartlcd_class;

int devm_smartlcd_add(const struct smartlcd_display *display);

#endif
