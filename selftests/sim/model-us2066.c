// SPDX-License-Identifier: GPL-2.0
/*
 * An OLED with a US2066. The glass shows nothing that can be relied on until it has been
 * told of its rows, its ROM, its orientation and its segments. fw.registers[0] has those.
 */

#include "control.h"

enum { ROWS, ROM, ORIENTATION, SEGMENTS, BRIGHTNESS, FADE };

#define FOUR_LINES	0x09
#define ROM_C		0x08
#define UPRIGHT		0x06

static void show(struct display *d)
{
	const u8 *set = d->fw.registers[0];

	d->hd.undriven = set[ROWS] != FOUR_LINES || set[ROM] != ROM_C ||
			 set[ORIENTATION] != UPRIGHT || set[FADE] ||
			 set[SEGMENTS] != (d->board.sequential_segments ? 0x00 : 0x10);
	set_light(d, set[BRIGHTNESS], set[BRIGHTNESS], set[BRIGHTNESS]);
}

static void oled_instruction(struct display *d, u8 byte)
{
	switch (byte) {
	case 0x78 ... 0x79:
		d->fw.in_oled_set = byte & 1;
		break;
	case 0x23: case 0x81: case 0xd5: case 0xd9: case 0xda: case 0xdb: case 0xdc:
		d->fw.awaits = byte;
		break;
	default:
		violate(d, "0x%02x is not in the OLED set", byte);
	}
}

static void extended_instruction(struct display *d, u8 byte)
{
	if (byte >> 2 == 1)
		d->fw.registers[0][ORIENTATION] = byte;
	else if (byte >> 3 == 1)
		d->fw.registers[0][ROWS] = byte;
	else if (byte == 0x71 || byte == 0x72)
		d->fw.awaits = byte;
	else if (byte == 0x78 || byte == 0x79)
		d->fw.in_oled_set = byte & 1;
	else
		violate(d, "0x%02x is not in the extended set", byte);
}

/* Returns whether the byte was a parameter. Those of the extended set go as data. */
static bool parameter(struct display *d, enum payload kind, u8 byte)
{
	u8 command = d->fw.awaits, *set = d->fw.registers[0];

	d->fw.awaits = 0;
	if (!command || kind != (d->fw.in_oled_set ? INSTRUCTION : DATA))
		return false;

	if (command == 0x71 && byte != 0x5c && d->board.supply_5v)
		violate(d, "the regulator is off at 5 V");
	if (command == 0x72)
		set[ROM] = byte;
	if (command == 0xda)
		set[SEGMENTS] = byte;
	if (command == 0x81)
		set[BRIGHTNESS] = byte;
	if (command == 0x23)
		set[FADE] = byte;

	return true;
}

static void take(struct display *d, enum payload kind, u8 byte)
{
	if (parameter(d, kind, byte))
		return;

	if (kind == DATA && d->fw.extended)
		violate(d, "text came outside the basic set");
	else if (kind == DATA)
		hd_data(&d->hd, byte);
	else if (d->fw.in_oled_set)
		oled_instruction(d, byte);
	else if (d->fw.extended && byte >> 5 != 1)
		extended_instruction(d, byte);
	else
		hd_instruction(&d->hd, byte);

	if (kind == INSTRUCTION && !d->fw.in_oled_set && byte >> 5 == 1)
		d->fw.extended = byte & 0x02;
}

static void i2c_byte(struct display *d, u8 byte, int index)
{
	enum payload payload = control_byte(d, byte, index);
	bool slow = payload == INSTRUCTION && !d->fw.extended && byte < 0x04;

	if (payload == NO_PAYLOAD)
		return;

	take(d, payload, byte);
	work(d, slow ? HOME_US : INSTRUCTION_US);
	d->fw.len = d->fw.extended;
	show(d);
}

static void power_on(struct display *d)
{
	d->hd.row_stride = 0x20;
	d->fw.registers[0][SEGMENTS] = 0x10;
	d->fw.registers[0][BRIGHTNESS] = 0x7f;
	show(d);
}

const struct model us2066_model = {
	.name = "us2066",
	.compatible = "wisechip,us2066",
	.i2c_id = "us2066",
	.address = 0x3c,
	.sizes = "16x2 20x2 20x4",
	.usual_sizes = "20x4",
	.attributes = "address",
	.costs = CONTROL_COSTS,
	.pace = { INSTRUCTION_US, INSTRUCTION_US, HOME_US },
	.boot_ms = 40,
	.max_backlight = 255,
	.rom = ROM_ST7032,
	.bare = true,
	.answers = true,
	.glows = true,
	.power_on = power_on,
	.i2c_byte = i2c_byte,
	.i2c_read = control_read,
};

ADD_MODEL(us2066_model)
