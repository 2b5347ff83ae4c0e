/* SPDX-License-Identifier: GPL-2.0 */
/* What the three modes of the Hobby Components SmartLCD share */

#ifndef _SMARTLCD_HC_H
#define _SMARTLCD_HC_H

#include "../../model/hd44780.h"

#define HC_KEYS			6
#define HC_BAUDS		8
#define HC_MAX_BACKLIGHT	10
#define HC_NOTE_UNIT_MS		10
/* The display counts contrast down from this */
#define HC_WEAKEST_CONTRAST	255
/* How long it may stay silent after power-up; the manual does not say */
#define HC_POWER_UP_MS		1000

/* On I2C: two commands, a byte that is none, bits of the status, and how long it is busy */
#define HC_CLEAR		0x01
#define HC_CLEAR_ERROR		0xfb
#define HC_NO_COMMAND		0xfa
#define HC_STATUS_ERROR		BIT(6)
#define HC_STATUS_BUSY		BIT(7)
#define HC_BUSY_MS		100

extern const struct smartlcd_size smartlcd_hc_sizes[];
extern const unsigned int smartlcd_hc_bauds[HC_BAUDS + 1];
extern const u32 smartlcd_hc_keycodes[];

int smartlcd_hc_keys(struct smartlcd_display *display, int button, bool held,
		     const struct smartlcd_cmd *clear, unsigned int *tapped);

#endif
