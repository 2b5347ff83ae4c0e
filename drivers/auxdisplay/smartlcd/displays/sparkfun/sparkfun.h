/* SPDX-License-Identifier: GPL-2.0 */
/* What SparkFun's SerLCD v2.5 and OpenLCD share: a splash, and a way back to 9600 baud */

#ifndef _SMARTLCD_SPARKFUN_H
#define _SMARTLCD_SPARKFUN_H

#include "../../model/display.h"

int smartlcd_sparkfun_print(struct smartlcd_display *display, const u8 *codes);
int smartlcd_sparkfun_reset_baud(struct smartlcd_display *display);

#endif
