/* SPDX-License-Identifier: GPL-2.0 */
/* Telling a SmartLCD from a PCF8574 backpack */

#ifndef _SMARTLCD_IDENTIFY_H
#define _SMARTLCD_IDENTIFY_H

#include "../model/display.h"

int smartlcd_identify(struct smartlcd_display *display);

#endif
