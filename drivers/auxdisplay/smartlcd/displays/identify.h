/* SPDX-License-Identifier: GPL-2.0 */
/* Telling a SmartLCD from a PCF8574 backpack */

#ifndef _SMARTLCD_IDENTIFY_H
#define _SMARTLCD_IDENTIFY_H

#include "../model/display.h"

#ifdef CONFIG_SMARTLCD_IDENTIFY
int smartlcd_identify(struct smartlcd_display *display);
#else
static inline int smartlcd_identify(struct smartlcd_display *display) { return 0; }
#endif

#endif
