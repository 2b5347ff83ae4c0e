/* SPDX-License-Identifier: GPL-2.0 */
/* Knowing a PCF8574 by its echo, with bytes that do a SmartLCD no harm */

#ifndef _SMARTLCD_ECHO_H
#define _SMARTLCD_ECHO_H

#include "../model/display.h"

/* On each known pin map, this has the enable pin low and R/W high. On b to d, RS is low. */
#define PCF_RESTING	0x2b

int smartlcd_try_port(struct smartlcd_display *display, u8 port, unsigned int pause_us);
int smartlcd_is_pcf8574(struct smartlcd_display *display);

#endif
