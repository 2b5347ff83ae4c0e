/* SPDX-License-Identifier: GPL-2.0 */
/* The serial displays: serdev finds them by compatible, the line discipline by model */

#ifndef _SMARTLCD_SERIAL_MODELS_H
#define _SMARTLCD_SERIAL_MODELS_H

#include <linux/mod_devicetable.h>

#include "display.h"

static const struct of_device_id smartlcd_serial_models[] = {
	{ .compatible = "hobbycomponents,smartlcd", .data = &smartlcd_hc_at },
	{ .compatible = "hobbycomponents,smartlcd-passive", .data = &smartlcd_hc_passive },
	{ .compatible = "hobbytronics,lcd-backpack", .data = &smartlcd_hobbytronics_uart },
	{ .compatible = "sparkfun,serlcd-v2", .data = &smartlcd_serlcd },
	{ .compatible = "robokits,serial-lcd", .data = &smartlcd_robokits },
	{ .compatible = "lcdrs2", .data = &smartlcd_lcdrs2 },
	{ }
};

#endif
