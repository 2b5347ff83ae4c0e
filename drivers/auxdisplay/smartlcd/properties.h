/* SPDX-License-Identifier: GPL-2.0 */
/* A display's description, from the device tree, ACPI or a software node */

#ifndef _SMARTLCD_PROPERTIES_H
#define _SMARTLCD_PROPERTIES_H

#include "model/display.h"
#include "screen/decode.h"

#define SMARTLCD_ANY_NUMBER	U32_MAX

/**
 * struct smartlcd_properties - the description, checked against the model
 * @number: the N of the smartlcdN that it asks for, or SMARTLCD_ANY_NUMBER
 * @size: the size
 * @rom: the character ROM
 * @charset: how bytes become characters
 * @baud: the rate that a serial display is at
 * @brightness: the first backlight level
 * @sets_contrast: whether @contrast is given
 * @contrast: the contrast to set at the probe
 */
struct smartlcd_properties {
	u32 number;
	struct smartlcd_size size;
	int rom;
	struct smartlcd_charset charset;
	u32 baud;
	u32 brightness;
	bool sets_contrast;
	u32 contrast;
};

int smartlcd_read_properties(const struct smartlcd_display *display,
			     const struct smartlcd_model *named,
			     struct smartlcd_properties *properties);

#endif
