/* SPDX-License-Identifier: GPL-2.0 */
/* The models that some test asks for by name. The others are only in models[]. */

#ifndef SIM_MODELS_H
#define SIM_MODELS_H

#include "model.h"

extern const struct model smartlcd_i2c_model, smartlcd_at_model, smartlcd_passive_model;
extern const struct model hobbytronics_i2c_model, hobbytronics_uart_model;
extern const struct model serlcd_model, robokits_model, lcdrs2_model, pcf8574_model;

#endif
