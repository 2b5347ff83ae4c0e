/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface of smartlcd-devlcd. That module stays loaded until the next
 * boot, so a newer driver must be able to use an older one: do not change this.
 */

#ifndef _SMARTLCD_DEVLCD_H
#define _SMARTLCD_DEVLCD_H

#include "charlcd-api.h"

struct charlcd *smartlcd_devlcd_attach(const struct charlcd_ops *ops, int width, int height);
void smartlcd_devlcd_detach(void);

#endif
