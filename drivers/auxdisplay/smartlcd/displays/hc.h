/* SPDX-License-Identifier: GPL-2.0 */
/* What the three protocols of the Hobby Components SmartLCD share */

#ifndef _SMARTLCD_PROTO_HC_H
#define _SMARTLCD_PROTO_HC_H

#include "display.h"

#define HC_MAX_BACKLIGHT	10
#define HC_NOTE_UNIT_MS		10
/* The display counts contrast down from this */
#define HC_WEAKEST_CONTRAST	255
/* Not documented: how long it may stay silent after power-up */
#define HC_POWER_UP_MS		1000

extern const struct smartlcd_size smartlcd_hc_sizes[];
extern const unsigned int smartlcd_hc_bauds[];

#endif
