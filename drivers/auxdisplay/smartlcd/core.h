/* SPDX-License-Identifier: GPL-2.0 */
/* What the core offers the front-end modules */

#ifndef _SMARTLCD_CORE_H
#define _SMARTLCD_CORE_H

#include "model/display.h"

int devm_smartlcd_register(const struct smartlcd_display *display, bool wait);

#endif
