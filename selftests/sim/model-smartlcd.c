// SPDX-License-Identifier: GPL-2.0
/* Hobby Components SmartLCD: the I2C commands, AT mode on top of them, and passive mode */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "firmware.h"

/* What the firmware spends on a command before the LCD sees it */
#define COMMAND_US	100

enum {
	PRINT, CLEAR, POSITION, DISPLAY, CURSOR, BLINK, BACKLIGHT, PRINT_CUSTOM, DEFINE_CUSTOM,
	DIRECTION, INITIALISE, CLEAR_BUTTON, NOTE, ADDRESS, CONTRAST, VERSION, CLEAR_ERROR = 0xfb
};

/* For each command: the number of parameters, and the range of the first */
static const struct { int count, min, max; } parameters[] = {
	[PRINT] = { 1, 0x20, 0xff }, [POSITION] = { 2, 0, 3 }, [DISPLAY] = { 1, 0, 1 },
	[CURSOR] = { 1, 0, 1 }, [BLINK] = { 1, 0, 1 }, [BACKLIGHT] = { 1, 0, 10 },
	[PRINT_CUSTOM] = { 1, 0, 7 }, [DEFINE_CUSTOM] = { 9, 0, 7 }, [DIRECTION] = { 1, 0, 1 },
	[NOTE] = { 2, 0, 11 }, [ADDRESS] = { 1, 0x08, 0x77 }, [CONTRAST] = { 1, 0, 255 },
	[VERSION] = { 0 },
};

static void power_on(struct display *d)
{
	d->backlight = 10;
	hd_puts(&d->hd, 0, "Smart LCD");
}

static void execute(struct display *d, const u8 *bytes, int len)
{
	struct hd44780 *hd = &d->hd;
	const u8 *p = bytes + 1;
	int command = bytes[0];

	work(d, COMMAND_US);
	d->fw.left_busy = command == BACKLIGHT && d->quirks.light_leaves_busy;
	if (command == CLEAR_ERROR && len == 1) {
		d->fw.error = false;
		return;
	}
	/* A host may make this one error on purpose, to see whether it is noticed */
	if (command == CLEAR_ERROR - 1 && len == 1) {
		d->fw.error = true;
		return;
	}
	if (!in_range(d, "command", command, PRINT, VERSION) ||
	    !in_range(d, "parameter count", len - 1, parameters[command].count,
		      parameters[command].count) ||
	    (len > 1 && !in_range(d, "parameter", *p, parameters[command].min,
				  parameters[command].max)))
		return;

	switch (command) {
	case PRINT:
	case PRINT_CUSTOM:
		print_in_row(d, *p);
		break;
	case INITIALISE:
		hd_control(hd, true, false, false);
		d->backlight = 10;
		__attribute__((__fallthrough__));
	case CLEAR:
		clear(d);
		break;
	case POSITION:
		move_to(d, p[1], p[0]);
		break;
	case DISPLAY:
	case CURSOR:
	case BLINK:
		hd_control(hd, command == DISPLAY ? *p : hd->on,
			   command == CURSOR ? *p : hd->underline,
			   command == BLINK ? *p : hd->blink);
		break;
	case BACKLIGHT:
		d->backlight = *p;
		break;
	case DEFINE_CUSTOM:
		define_glyph(d, *p, p + 1);
		break;
	case DIRECTION:
		pass_instruction(d, *p ? 0x04 : 0x06);
		break;
	case CLEAR_BUTTON:
		d->fw.latch = d->quirks.clears_held_key ? 0 : d->held_key;
		break;
	case NOTE:
		if (in_range(d, "duration", p[1], 1, 255))
			sound(d, *p, 10 * p[1]);
		break;
	case ADDRESS:
		d->stored.address = d->faults.lands_at ?: *p;
		d->address = d->stored.address;
		write_eeprom(d, 8000);
		break;
	case CONTRAST:
		d->stored.contrast = *p;
		write_eeprom(d, 8000);
		break;
	case VERSION:
		clear(d);
		hd_puts(hd, 0, "Firmware V1.4");
		work(d, 500000);
		break;
	}
}

static void i2c_read(struct display *d, u8 *bytes, int len)
{
	bool busy = d->now < d->busy_until || d->faults.busy_stuck || d->fw.left_busy;

	d->polls++;
	if (!in_range(d, "read length", len, 1, 2))
		return;

	bytes[0] = busy << 7 | d->fw.error << 6 | !!d->held_key << 3 | d->fw.latch;
	if (len > 1)
		bytes[1] = d->adc;
}

const struct model smartlcd_i2c_model = {
	.name = "smartlcd",
	.compatible = "hobbycomponents,smartlcd",
	.i2c_id = "smartlcd",
	.address = 0x27,
	.sizes = "16x2 20x4",
	.usual_sizes = "20x4",
	.attributes = "address contrast keypad show_version",
	/* Each command is followed by a status read of two bytes */
	.costs = { .character = 3 + 2, .move = 4 + 2, .clear = 2 + 2 },
	.pace = {
		COMMAND_US + SHORT_US, COMMAND_US + SHORT_US, COMMAND_US + LONG_US,
		.reply = 2, .awaited = 1,
	},
	.boot_ms = 300,
	.max_backlight = 10,
	.answers = true,
	.keypad = true,
	.power_on = power_on,
	.i2c_write = execute,
	.i2c_read = i2c_read,
};

ADD_MODEL(smartlcd_i2c_model)

static void reply(struct display *d, const char *text)
{
	display_send(d, text, d->busy_until + d->quirks.reply_delay);
	display_send(d, d->quirks.line_end, 0);
}

/* Turns "1,2" or a word into bytes; returns their number, or -1 */
static int parse_arguments(const char *text, u8 *bytes, const char *zero, const char *one)
{
	int count = 0;

	if (zero) {
		*bytes = !strcmp(text, one);
		return *bytes || !strcmp(text, zero) ? 1 : -1;
	}

	for (char *end; count < 9; text = end + 1) {
		long value = strtol(text, &end, 10);

		if (*text < '0' || *text > '9' || value > 255 || (*end && *end != ','))
			break;
		bytes[count++] = value;
		if (!*end)
			return count;
	}

	return -1;
}

static bool at_as_command(struct display *d, const char *line)
{
	static const struct {
		const char *name;
		int command;
		const char *zero, *one;
	} table[] = {
		{ "CLR", CLEAR },
		{ "INI", INITIALISE },
		{ "BCL", CLEAR_BUTTON },
		{ "RC=", POSITION },
		{ "DS=", DISPLAY, "OFF", "ON" },
		{ "DC=", CURSOR, "OFF", "ON" },
		{ "DB=", BLINK, "OFF", "ON" },
		{ "CD=", DIRECTION, "R", "L" },
		{ "BL=", BACKLIGHT },
		{ "PC=", PRINT_CUSTOM },
		{ "SC=", DEFINE_CUSTOM },
		{ "BE=", NOTE },
		{ "CT=", CONTRAST },
	};
	u8 bytes[10];

	for (size_t i = 0; i < ARRAY_SIZE(table); i++) {
		int count = 0;

		if (strncmp(line, table[i].name, 3))
			continue;
		if (line[3])
			count = parse_arguments(line + 3, bytes + 1, table[i].zero, table[i].one);
		if (count < 0)
			return false;

		bytes[0] = table[i].command;
		execute(d, bytes, count + 1);
		if (!d->fw.error && !(bytes[0] == CLEAR && d->quirks.silent_clear))
			reply(d, "OK");
		else
			d->deaf_until = d->busy_until;
		return !d->fw.error;
	}

	return false;
}

static bool at_query(struct display *d, const char *line)
{
	char text[8];

	if (!strcmp(line, "BT?") || !strcmp(line, "AD?"))
		snprintf(text, sizeof(text), "%d", *line == 'B' ? d->fw.latch : d->adc);
	else if (!strcmp(line, "BP?"))
		snprintf(text, sizeof(text), "%c", d->held_key ? 'T' : 'F');
	else if (!strcmp(line, "FV?"))
		snprintf(text, sizeof(text), "V1.4");
	else
		return false;

	d->polls++;
	d->commands--;
	reply(d, text);
	return true;
}

static bool at_setting(struct display *d, const char *line)
{
	static const int bauds[] = { 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200 };
	bool baud = !strncmp(line, "BR=", 3);
	char *end;
	long value;

	if (!baud && strncmp(line, "TO=", 3))
		return false;

	value = strtol(line + 3, &end, 10);
	if (*end || end == line + 3 || !in_range(d, line, value, !baud, baud ? 7 : 6500))
		return false;

	write_eeprom(d, 8000);
	if (!baud)
		d->stored.timeout_ms = value;
	else if (!d->faults.keeps_baud)
		d->stored.baud = bauds[value];

	if (d->quirks.ok_at_new_rate)
		d->baud = d->stored.baud;
	reply(d, "OK");
	d->baud = d->stored.baud;
	return true;
}

static bool at_line(struct display *d, const char *line, int len)
{
	if (len != (int)strlen(line) || strncmp(line, "AT", 2) || (len > 2 && line[2] != '+'))
		return false;

	if (len > 2 && strncmp(line, "AT+PR=", 6))
		return at_query(d, line + 3) || at_setting(d, line + 3) ||
		       at_as_command(d, line + 3);

	for (int i = 6; i < len; i++)
		if (in_range(d, "text", (u8)line[i], 0x20, 0x7e))
			print_in_row(d, line[i]);
	reply(d, "OK");
	return true;
}

static void at_byte(struct display *d, u8 byte)
{
	char *line = (char *)d->fw.command;
	int len;

	if (d->now - d->fw.last_byte > d->stored.timeout_ms * MS)
		d->fw.len = 0;
	d->fw.last_byte = d->now;

	if (d->fw.len == d->model->buffer) {
		violate(d, "a line longer than the buffer");
		d->fw.len = 0;
	}
	collect(d, byte);
	len = d->fw.len - 2;
	if (len < 0 || memcmp(line + len, "\r\n", 2))
		return;

	line[len] = '\0';
	d->fw.len = 0;
	d->fw.error = false;
	d->commands++;
	if (at_line(d, line, len))
		return;

	/* A host that looks for the display may end a line that it began too early */
	if (len > 1 && strcmp(line + len - 2, "AT"))
		violate(d, "bad command \"%s\"", line);
	if (d->quirks.bad_reply)
		reply(d, d->quirks.bad_reply);
}

static int at_move(int from, int to, int columns)
{
	return 11 + 4 + (to % columns > 9);
}

const struct model smartlcd_at_model = {
	.name = "smartlcd-at",
	.compatible = "hobbycomponents,smartlcd",
	.sizes = "16x2 20x4",
	.usual_sizes = "20x4",
	.attributes =
		"available_bauds baud command_timeout_ms contrast firmware_version host_baud keypad",
	/* Each command is answered with four bytes */
	.costs = { .run = 8 + 4, .character = 1, .clear = 8 + 4, .move_between = at_move },
	.pace = {
		SHORT_US, COMMAND_US + SHORT_US, COMMAND_US + LONG_US,
		.whole_runs = true, .reply = 4, .awaited = 2,
	},
	.ascii_only = true,
	.half_commands = { "AT+BR=5", "AT+PR=x" },
	.buffer = 50,
	.boot_ms = 300,
	.max_backlight = 10,
	.answers = true,
	.keypad = true,
	.power_on = power_on,
	.uart_byte = at_byte,
};

ADD_MODEL(smartlcd_at_model)

/*
 * A host may rely only on FF, on BEL, on CR LF after a row that is not full, and
 * on the wrap after one that is. fw.position is the cursor's cell in screen order.
 */
static void passive_byte(struct display *d, u8 byte)
{
	int columns = d->hd.columns, cells = columns * d->hd.rows;
	bool after_cr = d->fw.len;

	d->fw.len = byte == '\r';
	if (after_cr != (byte == '\n'))
		violate(d, "CR or LF alone");

	if (byte == '\f') {
		clear(d);
		d->deaf_until = d->busy_until;
		d->fw.position = 0;
	} else if (byte == '\a') {
		sound(d, BELL, 100);
	} else if (byte == '\n') {
		if (d->fw.row_full || d->fw.position + columns >= cells)
			violate(d, "LF after a full row, or in the last");
		d->fw.position = (d->fw.position / columns + 1) * columns % cells;
	} else if (byte != '\r' && in_range(d, "text", byte, 0x20, 0x7e)) {
		if (d->fw.position == cells - 1)
			violate(d, "the last cell may scroll the screen");
		move_to(d, d->fw.position % columns, d->fw.position / columns);
		print_in_row(d, byte);
		d->fw.position = (d->fw.position + 1) % cells;
	}
}

/* The only move is CR LF, with a blank before it if the row above may have been full */
static int passive_move(int from, int to, int columns)
{
	int down = to / columns - from / columns;

	if (down <= 0 || to % columns)
		return IMPOSSIBLE;

	return 2 * down + (from && from % columns == 0);
}

static int passive_cursor(const struct display *d)
{
	return d->fw.position;
}

const struct model smartlcd_passive_model = {
	.name = "smartlcd-passive",
	.compatible = "hobbycomponents,smartlcd-passive",
	.sizes = "16x2 20x4",
	.usual_sizes = "16x2",
	.attributes = "available_bauds host_baud",
	.costs = {
		.character = 1, .clear = 1, .wraps = true,
		.move_between = passive_move, .cursor = passive_cursor,
	},
	/* Each character comes with a move */
	.pace = { BYTE_US + 2 * SHORT_US, 0, LONG_US },
	.text_only = true,
	.always_on = true,
	.last_cell_unused = true,
	.ascii_only = true,
	.buffer = 50,
	.boot_ms = 300,
	.power_on = power_on,
	.uart_byte = passive_byte,
};

ADD_MODEL(smartlcd_passive_model)
