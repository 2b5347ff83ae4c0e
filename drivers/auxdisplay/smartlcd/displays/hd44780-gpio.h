/* SPDX-License-Identifier: GPL-2.0 */
/* An HD44780 on GPIOs. Each byte on its bus gives the levels of all its pins. */

#ifndef _SMARTLCD_HD44780_GPIO_H
#define _SMARTLCD_HD44780_GPIO_H

#include "../model/display.h"

/* The bits of such a byte */
enum { WIRED_RS, WIRED_D4, WIRED_D5, WIRED_D6, WIRED_D7, WIRED_ENABLE, WIRED_LIGHT };

extern const struct smartlcd_model smartlcd_hd44780_gpio;

#endif
