/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's kin with an I2C port of their own. They must never be read. */

#ifndef _SMARTLCD_NATIVE_H
#define _SMARTLCD_NATIVE_H

#include "hd44780.h"
#include "probe.h"
#include "stream.h"

int smartlcd_native_probe(struct smartlcd_display *display, u8 instruction);
unsigned int smartlcd_native_cost(const struct smartlcd_display *display,
				  const struct smartlcd_cmd *cmd);
int smartlcd_native_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd);
int smartlcd_native_wake(struct smartlcd_display *display, u8 instruction);

#define NATIVE_OPS					\
	HD44780_OPS,					\
	.link.send = smartlcd_native_send,		\
	.paint.cost = smartlcd_native_cost,		\
	.paint.set_mode = smartlcd_hd44780_set_mode

#endif
