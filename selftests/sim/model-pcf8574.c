// SPDX-License-Identifier: GPL-2.0
/* An HD44780 on a PCF8574 backpack. fw.registers[0][0] is the last byte written. */

#include "pins.h"

#define NO_PIN	8

/* The expander's pin for each signal */
static const struct map {
	int rs, rw, e, data[4], light;
} maps[] = {
	[MAP_A] = { 0, 1, 2, { 4, 5, 6, 7 }, 3 },
	[MAP_B] = { 6, 5, 4, { 0, 1, 2, 3 }, 7 },
	[MAP_C] = { 4, 5, 6, { 0, 1, 2, 3 }, 7 },
	[MAP_D] = { 4, 5, 7, { 0, 1, 2, 3 }, NO_PIN },
	[MAP_HOME_MADE] = { 7, 6, 5, { 4, 3, 2, 1 }, 0 },
	/* After 0xfb, this one reads like a SmartLCD on which a key was pressed */
	[MAP_BACKWARDS] = { 2, 1, 0, { 4, 5, 6, 7 }, 3 },
};

/* A 1 is only a weak pull-up, and a 0 is driven. The LCD pulls an open pin up. */
static struct pin_levels levels_for(const struct display *d, u8 byte)
{
	const struct map *map = &maps[d->board.pin_map];
	u8 data = d->board.d7_open << 3;

	for (int i = 0; i < 4; i++)
		data |= (byte >> map->data[i] & 1) << i;

	return (struct pin_levels){
		byte >> map->rs & 1, byte >> map->rw & 1, byte >> map->e & 1, data, data != 0x0f
	};
}

static void latch(struct display *d, u8 byte)
{
	int light = maps[d->board.pin_map].light;
	bool lit = light == NO_PIN || (byte >> light & 1) != d->board.light_on_when_low;

	d->fw.registers[0][0] = byte;
	set_light(d, lit, lit, lit);
}

static void power_on(struct display *d)
{
	latch(d, 0xff);
	pins_power_on(d, levels_for(d, 0xff));
}

static void i2c_byte(struct display *d, u8 byte, int index)
{
	/* The bytes by which a host finds the chip and the map. No other use of a map has them. */
	bool probing = byte == 0xfb || byte == 0x2b || byte == 0x3b || byte == 0x6b || byte == 0xab;

	latch(d, byte);
	pins_set(d, levels_for(d, byte), probing);
}

static void i2c_read(struct display *d, u8 *bytes, int len)
{
	const struct map *map = &maps[d->board.pin_map];
	int pulled_down = 0;

	for (int i = 0; i < 4 - d->board.d7_open; i++)
		pulled_down |= (~pins_output(d) >> i & 1) << map->data[i];

	/* By the base of the light's transistor */
	if (!d->board.light_on_when_low && !d->board.light_pin_reads_high)
		pulled_down |= 1 << map->light;

	d->polls++;
	for (int i = 0; i < len; i++)
		bytes[i] = d->fw.registers[0][0] & ~pulled_down;
}

const struct model pcf8574_model = {
	.name = "pcf8574-lcd",
	.compatible = "hit,hd44780-pcf8574",
	.i2c_id = "pcf8574-lcd",
	.address = 0x27,
	.sizes = BARE_SIZES,
	.usual_sizes = "8x1 16x1 20x4 40x2",
	.attributes = "address backlight_polarity pin_map readback",
	.costs = { PINS_COSTS, .clear = 4 + 2 + 1, .message_head = 1, .message_len = 60 },
	.pace = { PINS_PACE },
	.max_backlight = 1,
	.bare = true,
	.answers = true,
	.power_on = power_on,
	.i2c_byte = i2c_byte,
	.i2c_read = i2c_read,
};

ADD_MODEL(pcf8574_model)
