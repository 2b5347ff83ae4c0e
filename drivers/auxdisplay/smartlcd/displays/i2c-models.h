/* SPDX-License-Identifier: GPL-2.0 */
/* The displays on I2C. Their front end lists them in its id tables. */

#ifndef _SMARTLCD_I2C_MODELS_H
#define _SMARTLCD_I2C_MODELS_H

#include "../model/display.h"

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
extern const struct smartlcd_model smartlcd_us2066;

#endif
