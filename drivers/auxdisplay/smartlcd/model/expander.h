/* SPDX-License-Identifier: GPL-2.0 */
/* An HD44780 in 4-bit mode on eight pins that each byte sets, as on a port expander */

#ifndef _SMARTLCD_EXPANDER_H
#define _SMARTLCD_EXPANDER_H

#include "hd44780.h"
#include "stream.h"

/* Any LCD may be soldered to a backpack, and some OLEDs take this long for a clear */
#define EXPANDER_SLOW_CLEAR_US	6500

/**
 * struct smartlcd_pins - how the LCD is wired, as one bit of the port for each pin
 * @rs: register select
 * @rw: read or write; 0 if it is grounded
 * @enable: the clock
 * @light: the backlight
 * @data: D4 to D7
 */
struct smartlcd_pins {
	u8 rs;
	u8 rw;
	u8 enable;
	u8 light;
	u8 data[4];
};

/**
 * struct smartlcd_expander - the first member of the state of each such model
 * @pins: the wiring
 * @port: the last value that was given to the port
 * @clear_us: how long a clear or a home is waited for
 * @ws0010: the controller is that of Winstar's OLEDs
 * @mode: the SMARTLCD_MODE_* that the user wants
 * @lit: the light is on. An OLED has none, so it is switched off for the dark.
 */
struct smartlcd_expander {
	const struct smartlcd_pins *pins;
	u8 port;
	unsigned int clear_us;
	bool ws0010;
	u8 mode;
	bool lit;
};

int devm_smartlcd_expander_init(struct smartlcd_display *display, const struct smartlcd_pins *pins,
				unsigned int clear_us);
unsigned int smartlcd_expander_cost(const struct smartlcd_display *display,
				    const struct smartlcd_cmd *cmd);
int smartlcd_expander_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd);
int smartlcd_expander_set_mode(struct smartlcd_display *display, u8 mode, u8 changed);
int smartlcd_expander_light(struct smartlcd_display *display, bool lit, bool high);
int smartlcd_expander_restart(struct smartlcd_display *display);
int smartlcd_expander_read(struct smartlcd_display *display, bool data);

#define EXPANDER_OPS					\
	HD44780_OPS,					\
	.link.send = smartlcd_expander_send,		\
	.paint.cost = smartlcd_expander_cost,		\
	.paint.set_mode = smartlcd_expander_set_mode

#endif
