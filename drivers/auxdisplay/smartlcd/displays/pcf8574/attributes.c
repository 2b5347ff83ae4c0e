// SPDX-License-Identifier: GPL-2.0
/* The attributes for the wiring of a PCF8574 backpack */

#include "pcf8574.h"

const char *const smartlcd_polarities[2] = { "low", "high" };

static const char *pcf_show_pin_map(const struct smartlcd_display *display)
{
	const struct pcf_state *state = display->state;

	return state->pin_map;
}

static int pcf_change_pin_map(struct smartlcd_display *display, const char *map)
{
	struct pcf_state *state = display->state;

	if (smartlcd_parse_pin_map(map, &state->pins)) {
		dev_warn_ratelimited(display->dev, "pin_map takes " PCF_MAP_CHOICES "\n");
		return -EINVAL;
	}
	if (!strcmp(map, state->pin_map))
		return 0;

	strscpy(state->pin_map, map, sizeof(state->pin_map));
	state->wiring_tried = false;
	return 1;
}

static const char *pcf_show_polarity(const struct smartlcd_display *display)
{
	const struct pcf_state *state = display->state;

	return smartlcd_polarities[state->lit_when_high];
}

static int pcf_change_polarity(struct smartlcd_display *display, const char *word)
{
	int high = match_string(smartlcd_polarities, ARRAY_SIZE(smartlcd_polarities), word);
	struct pcf_state *state = display->state;

	if (high < 0)
		return high;

	state->polarity_given = true;
	if (high == state->lit_when_high)
		return 0;

	state->lit_when_high = high;
	state->wiring_tried = false;
	return 1;
}

static const char *pcf_show_readback(const struct smartlcd_display *display)
{
	const struct pcf_state *state = display->state;

	if (state->reads == PCF_READS_LCD)
		return "right";

	return state->reads == PCF_READS_NOTHING && !state->write_only ? "wrong" : "none";
}

const struct smartlcd_attribute smartlcd_pcf8574_attributes[] = {
	{ "backlight_polarity", pcf_show_polarity, pcf_change_polarity },
	{ "pin_map", pcf_show_pin_map, pcf_change_pin_map },
	{ "readback", pcf_show_readback },
	{ }
};
