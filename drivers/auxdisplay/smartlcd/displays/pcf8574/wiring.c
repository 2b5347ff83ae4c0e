// SPDX-License-Identifier: GPL-2.0
/* Finding out how a PCF8574 is wired to its LCD */

#include "../echo.h"
#include "pcf8574.h"

/* The pins for RS, R/W, E, D4 to D7 and the light, on maps a, b, c and d */
static const char *const known_maps[] = { "01245673", "65401237", "45601237", "4570123-" };

#define LOW_PINS	GENMASK(3, 0)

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
		levels = smartlcd_try_port(display, PCF_RESTING | pins.enable, 0);
		if (levels < 0)
			return levels;

		resting = smartlcd_try_port(display, PCF_RESTING, 0);
		if (resting < 0)
			return resting;
		if (resting & ~levels & LOW_PINS)
			return 'a' + i / 2;
	}

	return 'a';
}
