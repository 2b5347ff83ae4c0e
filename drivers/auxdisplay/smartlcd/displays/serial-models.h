/* SPDX-License-Identifier: GPL-2.0 */
/* The displays on a serial line, and the one id table of serdev and the line discipline */

#ifndef _SMARTLCD_SERIAL_MODELS_H
#define _SMARTLCD_SERIAL_MODELS_H

#include <linux/mod_devicetable.h>

#include "../model/display.h"

extern const struct smartlcd_model smartlcd_hc_at;
extern const struct smartlcd_model smartlcd_hc_passive;
extern const struct smartlcd_model smartlcd_hobbytronics_uart;
extern const struct smartlcd_model smartlcd_serlcd;
extern const struct smartlcd_model smartlcd_robokits;
extern const struct smartlcd_model smartlcd_lcdrs2;
extern const struct smartlcd_model smartlcd_openlcd_uart;
extern const struct smartlcd_model smartlcd_matrix_orbital;
extern const struct smartlcd_model smartlcd_adafruit_usb;
extern const struct smartlcd_model smartlcd_qnap_a125;

static const struct of_device_id smartlcd_serial_ids[] __maybe_unused = {
#ifdef CONFIG_SMARTLCD_HOBBYCOMPONENTS
	{ .compatible = "hobbycomponents,smartlcd", .data = &smartlcd_hc_at },
	{ .compatible = "hobbycomponents,smartlcd-passive", .data = &smartlcd_hc_passive },
#endif
#ifdef CONFIG_SMARTLCD_HOBBYTRONICS
	{ .compatible = "hobbytronics,lcd-backpack", .data = &smartlcd_hobbytronics_uart },
#endif
#ifdef CONFIG_SMARTLCD_SPARKFUN
	{ .compatible = "sparkfun,serlcd-v2", .data = &smartlcd_serlcd },
#endif
#ifdef CONFIG_SMARTLCD_ROBOKITS
	{ .compatible = "robokits,serial-lcd", .data = &smartlcd_robokits },
#endif
#ifdef CONFIG_SMARTLCD_LCDRS2
	{ .compatible = "lcdrs2", .data = &smartlcd_lcdrs2 },
#endif
#ifdef CONFIG_SMARTLCD_SPARKFUN
	{ .compatible = "sparkfun,openlcd", .data = &smartlcd_openlcd_uart },
#endif
#ifdef CONFIG_SMARTLCD_MATRIX_ORBITAL
	{ .compatible = "matrixorbital,lcd", .data = &smartlcd_matrix_orbital },
	{ .compatible = "adafruit,usb-serial-lcd", .data = &smartlcd_adafruit_usb },
#endif
#ifdef CONFIG_SMARTLCD_QNAP
	{ .compatible = "qnap,a125", .data = &smartlcd_qnap_a125 },
#endif
	{ }
};

#endif
