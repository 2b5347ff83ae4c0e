// SPDX-License-Identifier: GPL-2.0
/* Knowing a PCF8574 by its echo, with bytes that do a SmartLCD no harm */

#include "echo.h"
#include "hobbycomponents/hc.h"

/* A PCF8574 gives these bits of HC_CLEAR_ERROR back on each of the known pin maps */
#define ECHOED_BITS	GENMASK(6, 4)
#define ECHO_READS	10
#define ECHO_PAUSE_US	2000
/* Fewer wrong echoes in a row may be noise */
#define ECHO_MISSES	3

/* Sets the port, and returns the levels that its pins have after @pause_us */
int smartlcd_try_port(struct smartlcd_display *display, u8 port, unsigned int pause_us)
{
	int ret;

	ret = smartlcd_bus_write(display->bus, &SMARTLCD_CMD(0, port));
	if (ret)
		return ret;

	smartlcd_bus_hold_off(display->bus, pause_us);
	ret = smartlcd_bus_read(display->bus, &port, 1);
	return ret ? ret : port;
}

/*
 * On a wiring of the user's own, the LCD may pull down any pins but R/W and E. So
 * this looks at whether the high pins that gave @levels go low and come back. To a
 * SmartLCD the byte between is a clear, which does not change its status.
 */
static int pcf_follows_writes(struct smartlcd_display *display, int levels)
{
	if (!(levels & HC_CLEAR_ERROR & ~HC_CLEAR))
		return 0;

	levels = smartlcd_try_port(display, HC_CLEAR, HD44780_CLEAR_US + ECHO_PAUSE_US);
	if (levels < 0 || (levels & ~HC_CLEAR))
		return min(levels, 0);

	levels = smartlcd_try_port(display, HC_CLEAR_ERROR, ECHO_PAUSE_US);
	return levels < 0 ? levels : !!(levels & ~HC_CLEAR);
}

/*
 * Tells a PCF8574 from a SmartLCD with a byte that harms neither. A SmartLCD takes
 * it as the command to clear its error bit, and a PCF8574 reads it back.
 * Returns 1 for a PCF8574 and 0 for any other chip.
 */
int smartlcd_is_pcf8574(struct smartlcd_display *display)
{
	int i, misses = 0, ret;
	u8 byte;

	ret = smartlcd_bus_write(display->bus, &SMARTLCD_CMD(0, HC_CLEAR_ERROR));
	for (i = 0; i < ECHO_READS && misses < ECHO_MISSES && !ret; i++) {
		smartlcd_bus_hold_off(display->bus, ECHO_PAUSE_US);
		ret = smartlcd_bus_read(display->bus, &byte, 1);
		misses = (byte & ECHOED_BITS) == ECHOED_BITS ? 0 : misses + 1;
	}
	if (ret)
		return ret;

	ret = misses < ECHO_MISSES ? 1 : pcf_follows_writes(display, byte);
	if (ret <= 0)
		return ret;

	/* On most wirings, that byte has set the two chips against each other */
	ret = smartlcd_bus_write(display->bus, &SMARTLCD_CMD(0, PCF_RESTING));
	return ret ? ret : 1;
}
