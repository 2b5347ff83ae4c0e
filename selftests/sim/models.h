/* SPDX-License-Identifier: GPL-2.0 */
/* The models that some test asks for by name. The others are only in models[]. */

#ifndef SIM_MODELS_H
#define SIM_MODELS_H

#include "model.h"

extern const struct model smartlcd_i2c_model, smartlcd_at_model, smartlcd_passive_model;
extern const struct model hobbytronics_i2c_model, hobbytronics_uart_model;
extern const struct model serlcd_model, robokits_model, lcdrs2_model;
extern const struct model pcf8574_model, adafruit_backpack_model, adafruit_plate_model;
extern const struct model aip31068_model, grove_rgb_model, grove_rgb_v5_model, waveshare_rgb_model;
extern const struct model st7032_model, openlcd_i2c_model, openlcd_uart_model;
extern const struct model hd44780_gpio_model, us2066_model, qnap_a125_model;
extern const struct model matrix_orbital_model, adafruit_usb_model;

#endif
