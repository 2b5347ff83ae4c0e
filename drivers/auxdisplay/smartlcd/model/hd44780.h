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
#define HD44780_8_BITS		0x10	/* with HD44780_FUNCTION */
#define HD44780_2_LINES		0x08	/* with HD44780_FUNCTION */
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80

/* Execution times, with room for a slow oscillator */
#define HD44780_CLEAR_US	3000
#define HD44780_WRITE_US	60
#define HD44780_POWER_UP_MS	100

/* The first byte of a command from hd44780.c */
#define HD44780_INSTRUCTION	0x00
#define HD44780_DATA		0x40

/* The third and fourth rows are the second halves of the controller's two lines */
static inline u8 hd44780_address(unsigned int x, unsigned int y, unsigned int columns)
{
	return y % 2 * 0x40 + y / 2 * columns + x;
}

/* hd44780.c, for the displays that have no firmware in front of the controller */
extern const struct smartlcd_size smartlcd_hd44780_sizes[];
extern const struct smartlcd_range smartlcd_hd44780_codes[];

u8 smartlcd_hd44780_function(const struct smartlcd_display *display);
int smartlcd_hd44780_instruct(struct smartlcd_display *display, u8 instruction);
int smartlcd_hd44780_go_home(struct smartlcd_display *display);
int smartlcd_hd44780_straighten(struct smartlcd_display *display, u8 function);
unsigned int smartlcd_hd44780_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len);
void smartlcd_hd44780_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move);
void smartlcd_hd44780_clear(struct smartlcd_cmd *cmd);
int smartlcd_hd44780_set_mode(struct smartlcd_display *display, u8 mode, u8 changed);
int smartlcd_hd44780_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows);

#define HD44780_OPS					\
	.link.power_up_ms = HD44780_POWER_UP_MS,	\
	.layout.bare_controller = true,			\
	.layout.wrap = SMARTLCD_WRAPS_SCREEN,		\
	.paint.printable = smartlcd_hd44780_codes,	\
	.paint.text = smartlcd_hd44780_text,		\
	.paint.move = smartlcd_hd44780_move,		\
	.paint.clear = smartlcd_hd44780_clear,		\
	.glyphs.set = smartlcd_hd44780_set_glyph

#endif
