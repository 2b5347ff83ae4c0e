// SPDX-License-Identifier: GPL-2.0
/* The attributes for the wiring of a PCF8574 backpack */

#include "../../user/user.h"
#include "pcf8574.h"

const char *const smartlcd_polarities[2] = { "low", "high" };

/* Shows the word that @word_for gives, which runs under the bus's lock */
static ssize_t pcf_show(struct device *dev, char *buf,
			const char *(*word_for)(const struct pcf_state *state))
{
	struct smartlcd_update *update = smartlcd_update_of(dev);
	ssize_t len;

	if (smartlcd_lock(update))
		return -EINTR;

	len = sysfs_emit(buf, "%s\n", word_for(update->display->state));
	smartlcd_unlock(update);

	return len;
}

/* Restarts the LCD on a new wiring, which may be the cure for one that is offline */
static int pcf_rewire(struct smartlcd_update *update)
{
	struct pcf_state *state = update->display->state;

	state->wiring_tried = false;
	smartlcd_request_repaint(update);
	return smartlcd_sync_locked(update);
}

static const char *pcf_pin_map(const struct pcf_state *state)
{
	return state->pin_map;
}

static ssize_t pin_map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return pcf_show(dev, buf, pcf_pin_map);
}

static ssize_t pin_map_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	char copy[SMARTLCD_VALUE_LEN], *map = smartlcd_trim(buf, len, copy);
	struct smartlcd_update *update = smartlcd_update_of(dev);
	struct pcf_state *state = update->display->state;
	struct smartlcd_pins pins;
	int ret = 0;

	if (!map || smartlcd_parse_pin_map(map, &pins)) {
		dev_warn_ratelimited(update->display->dev, "pin_map takes " PCF_MAP_CHOICES "\n");
		return -EINVAL;
	}
	if (smartlcd_lock(update))
		return -EINTR;

	if (strcmp(map, state->pin_map)) {
		strscpy(state->pin_map, map, sizeof(state->pin_map));
		state->pins = pins;
		ret = pcf_rewire(update);
	}
	smartlcd_unlock(update);

	return ret ?: len;
}
static DEVICE_ATTR_RW(pin_map);

static const char *pcf_polarity(const struct pcf_state *state)
{
	return smartlcd_polarities[state->lit_when_high];
}

static ssize_t backlight_polarity_show(struct device *dev, struct device_attribute *attr,
				       char *buf)
{
	return pcf_show(dev, buf, pcf_polarity);
}

static ssize_t backlight_polarity_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t len)
{
	int high = smartlcd_parse_word(buf, len, smartlcd_polarities,
				       ARRAY_SIZE(smartlcd_polarities));
	struct smartlcd_update *update = smartlcd_update_of(dev);
	struct pcf_state *state = update->display->state;
	int ret = 0;

	if (high < 0)
		return high;
	if (smartlcd_lock(update))
		return -EINTR;

	state->polarity_given = true;
	if (high != state->lit_when_high) {
		state->lit_when_high = high;
		ret = pcf_rewire(update);
	}
	smartlcd_unlock(update);

	return ret ?: len;
}
static DEVICE_ATTR_RW(backlight_polarity);

static const char *pcf_readback(const struct pcf_state *state)
{
	if (state->reads == PCF_READS_LCD)
		return "right";

	return state->reads == PCF_READS_NOTHING && !state->write_only ? "wrong" : "none";
}

static ssize_t readback_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return pcf_show(dev, buf, pcf_readback);
}
static DEVICE_ATTR_RO(readback);

struct attribute *smartlcd_pcf8574_attrs[] = {
	&dev_attr_backlight_polarity.attr, &dev_attr_pin_map.attr, &dev_attr_readback.attr, NULL
};
