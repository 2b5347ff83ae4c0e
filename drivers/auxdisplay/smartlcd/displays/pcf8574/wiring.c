// SPDX-License-Identifier: GPL-2.0
/* Finding out whether a chip is a PCF8574, and how it is wired to its LCD */

#include "../hobbycomponents/hc.h"
#include "pcf8574.h"

/* The pins for RS, R/W, E, D4 to D7 and the light, on maps a, b, c and d */
static const char *const known_maps[] = { "01245673", "65401237", "45601237", "4570123-" };

/* On each of those maps, this has the enable pin low and R/W high. On b to d, RS is low. */
#define RESTING		0x2b
#define LOW_PINS	GENMASK(3, 0)

/* A PCF8574 gives these bits of HC_CLEAR_ERROR back on each of those maps */
#define ECHOED_BITS	GENMASK(6, 4)
#define ECHO_READS	10
#define ECHO_PAUSE_US	2000
/* Fewer wrong echoes in a row may be noise */
#define ECHO_MISSES	3

/* @text is a known map's letter, or eight digits. Only R/W and the light may be a '-'. */
int smartlcd_parse_pin_map(const char *text, struct smartlcd_pins *pins)
{
	u8 bits[PCF_PINS], used = 0;
	int i;

	if (text[0] >= 'a' && text[0] < 'a' + ARRAY_SIZE(known_maps) && !text[1])
		text = known_maps[text[0] - 'a'];
	if (strlen(text) != ARRAY_SIZE(bits) || text[strspn(text, "01234567-")])
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(bits); i++) {
		bits[i] = text[i] == '-' ? 0 : BIT(text[i] - '0');
		if (used & bits[i])
			return -EINVAL;
		used |= bits[i];
	}
	if (!bits[0] || memchr(bits + 2, 0, 5))
		return -EINVAL;

	*pins = (struct smartlcd_pins){
		.rs = bits[0], .rw = bits[1], .enable = bits[2],
		.data = { bits[3], bits[4], bits[5], bits[6] }, .light = bits[7],
	};
	return 0;
}

/* Sets the port, and returns the levels that its pins have after @pause_us */
static int pcf_try_port(struct smartlcd_display *display, u8 port, unsigned int pause_us)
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

	levels = pcf_try_port(display, HC_CLEAR, HD44780_CLEAR_US + ECHO_PAUSE_US);
	if (levels < 0 || (levels & ~HC_CLEAR))
		return min(levels, 0);

	levels = pcf_try_port(display, HC_CLEAR_ERROR, ECHO_PAUSE_US);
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
	ret = smartlcd_bus_write(display->bus, &SMARTLCD_CMD(0, RESTING));
	return ret ? ret : 1;
}

/*
 * Asks for both nibbles of the status as on map b, then c, then d. If the LCD pulls
 * one of the low four pins down, that is the map: a status is never all ones. On
 * every other map those bytes leave the enable pin low, and so do nothing.
 * Returns the map's letter.
 */
int smartlcd_find_pin_map(struct smartlcd_display *display)
{
	struct smartlcd_pins pins;
	int i, levels, resting;

	for (i = 2; i < 2 * ARRAY_SIZE(known_maps); i++) {
		smartlcd_parse_pin_map(known_maps[i / 2], &pins);
		levels = pcf_try_port(display, RESTING | pins.enable, 0);
		if (levels < 0)
			return levels;

		resting = pcf_try_port(display, RESTING, 0);
		if (resting < 0)
			return resting;
		if (resting & ~levels & LOW_PINS)
			return 'a' + i / 2;
	}

	return 'a';
}
