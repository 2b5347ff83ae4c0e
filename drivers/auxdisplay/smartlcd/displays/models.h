/* SPDX-License-Identifier: GPL-2.0 */
/* Every display that the driver knows. The front ends list them in their id tables. */

#ifndef _SMARTLCD_MODELS_H
#define _SMARTLCD_MODELS_H

#include "../model/display.h"

/* On I2C */
extern const struct smartlcd_model smartlcd_hc_i2c;
extern const struct smartlcd_model smartlcd_hobbytronics_i2c;
extern const struct smartlcd_model smartlcd_pcf8574;
extern const struct smartlcd_model smartlcd_adafruit_backpack;
extern const struct smartlcd_model smartlcd_adafruit_plate;
extern const struct smartlcd_model smartlcd_aip31068;
extern const struct smartlcd_model smartlcd_grove_rgb;
extern const struct smartlcd_model smartlcd_grove_rgb_v5;
extern const struct smartlcd_model smartlcd_waveshare_rgb;
extern const struct smartlcd_model smartlcd_st7032;
extern const struct smartlcd_model smartlcd_openlcd_i2c;

/* On a serial line */
extern const struct smartlcd_model smartlcd_hc_at;
extern const struct smartlcd_model smartlcd_hc_passive;
extern const struct smartlcd_model smartlcd_hobbytronics_uart;
extern const struct smartlcd_model smartlcd_serlcd;
extern const struct smartlcd_model smartlcd_robokits;
extern const struct smartlcd_model smartlcd_lcdrs2;
extern const struct smartlcd_model smartlcd_openlcd_uart;

#endif
