/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780 controller, which is in every one of these displays */

#ifndef _SMARTLCD_HD44780_H
#define _SMARTLCD_HD44780_H

#include "display.h"

#define HD44780_CLEAR		0x01
#define HD44780_HOME		0x02	/* also undoes a display shift */
#define HD44780_LEFT_TO_RIGHT	0x06
#define HD44780_MODE		0x08	/* with SMARTLCD_MODE_* */
#define HD44780_FUNCTION	0x20
#define HD44780_2_LINES		0x08	/* with HD44780_FUNCTION */
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80

/* Execution times, with room for a slow oscillator */
#define HD44780_CLEAR_US	3000
#define HD44780_WRITE_US	60

/* The third and fourth rows are the second halves of the controller's two lines */
static inline u8 hd44780_address(unsigned int x, unsigned int y, unsigned int columns)
{
	return y % 2 * 0x40 + y / 2 * columns + x;
}

#endif
