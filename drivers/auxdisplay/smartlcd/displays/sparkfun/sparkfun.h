/* SPDX-License-Identifier: GPL-2.0 */
/* What SparkFun's SerLCD v2.5 and OpenLCD share: a splash, and a way back to 9600 baud */

#ifndef _SMARTLCD_SPARKFUN_H
#define _SMARTLCD_SPARKFUN_H

#include "../../user/user.h"

/* Does what word number @action stands for. Word 0 saves @codes, which is the screen. */
typedef int sparkfun_splash_t(struct smartlcd_display *display, int action, const u8 *codes);

#define SPARKFUN_SAVE	0

extern struct device_attribute smartlcd_sparkfun_reset_baud;

int smartlcd_sparkfun_splash(struct device *class_dev, int action, sparkfun_splash_t *send);
int smartlcd_sparkfun_print(struct smartlcd_display *display, const u8 *codes);

#endif
