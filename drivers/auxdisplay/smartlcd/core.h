/* SPDX-License-Identifier: GPL-2.0 */
/* What the core offers the front-end modules */

#ifndef _SMARTLCD_CORE_H
#define _SMARTLCD_CORE_H

#include "displays/models.h"

/* wait.c */
int devm_smartlcd_register(struct device *dev, struct smartlcd_bus *bus,
			   const struct smartlcd_model *model, bool wait);
void smartlcd_wait_exit(void);

/* core.c, for wait.c */
int devm_smartlcd_add(const struct smartlcd_display *display);

/* identify.c, for core.c */
int smartlcd_identify(struct smartlcd_display *display);

#endif
