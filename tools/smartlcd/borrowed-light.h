/* SPDX-License-Identifier: GPL-2.0 */
/* Lights a dark display for what is shown with --for. The last of them to end darkens it again. */

#ifndef SMARTLCD_BORROWED_LIGHT_H
#define SMARTLCD_BORROWED_LIGHT_H

#include "../client/lcd.h"

/* Call it again after lcd_follow(). @lcd must last until the program ends. */
void borrow_light(struct lcd *lcd);
/* The program's exit does this too */
void return_light(void);

#endif
