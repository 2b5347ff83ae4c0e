/* SPDX-License-Identifier: GPL-2.0 */
/* Finding out whether a chip is a PCF8574, and how it is wired to its LCD */

#ifndef _SMARTLCD_PCF8574_H
#define _SMARTLCD_PCF8574_H

#include "../model/expander.h"

int smartlcd_is_pcf8574(struct smartlcd_display *display);
int smartlcd_find_pin_map(struct smartlcd_display *display);
int smartlcd_parse_pin_map(const char *text, struct smartlcd_pins *pins);

#endif
