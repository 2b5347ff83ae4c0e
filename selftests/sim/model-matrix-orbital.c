// SPDX-License-Identifier: GPL-2.0
/*
 * A Matrix Orbital display, and Adafruit's USB backpack. Both keep a cursor of their own,
 * which is fw.position, in screen order. It wraps, and scrolls the screen unless told not to.
 */

#include <string.h>

#include "firmware.h"
#include "models.h"

#define EEPROM_US	4000
/* With the time of a character, this makes the 350 us that the backpack needs for a byte */
#define ADAFRUIT_BYTE_US	300

static bool is_adafruit(const struct display *d)
{
	return d->model == &adafruit_usb_model;
}

static void show_light(struct display *d)
{
	const u8 *colour = d->stored.colour;
	bool on = !d->fw.dark && d->fw.brightness;

	if (is_adafruit(d))
		set_light(d, on * colour[0], on * colour[1], on * colour[2]);
	else
		set_light(d, on, on, on);
	d->backlight = is_adafruit(d) ? on : on * d->fw.brightness;
}

/* It leaves the factory scrolling, and a Matrix Orbital may have been left remembering */
static void factory(struct display *d)
{
	d->stored.backlight = 200;
	d->stored.scrolls = true;
	d->stored.columns = d->hd.columns;
	d->stored.rows = d->hd.rows;
	memset(d->stored.colour, 0x80, sizeof(d->stored.colour));
}

static void power_on(struct display *d)
{
	d->fw.brightness = d->stored.backlight;
	d->fw.scrolls = d->stored.scrolls;
	d->fw.remembers = true;
	/* A size that the backpack is sent counts only from its next power-up */
	d->fw.rows = d->stored.rows;
	hd_puts(&d->hd, 0, is_adafruit(d) ? "USB/Serial LCD" : "Matrix Orbital");
	show_light(d);
}

/* Its buffer goes on filling meanwhile, which LCDproc's driver relies on */
static void store_bytes(struct display *d, int count)
{
	d->eeprom_writes++;
	work(d, count * EEPROM_US);
}

static void store(struct display *d, int *where, int value)
{
	if (*where != value)
		store_bytes(d, 1);
	*where = value;
}

static void go_to(struct display *d, int position)
{
	int last_row = (is_adafruit(d) ? d->fw.rows : d->hd.rows) - 1;
	int row = position / d->hd.columns;

	d->fw.position = position;
	d->fw.row_full = false;
	work(d, hd_goto(&d->hd, position % d->hd.columns, row < last_row ? row : last_row));
}

static void print(struct display *d, u8 code)
{
	int next = (d->fw.position + 1) % (d->hd.columns * d->hd.rows);

	if (is_adafruit(d) && (d->stored.columns != d->hd.columns || d->stored.rows != d->hd.rows))
		violate(d, "text came while the backpack was set to another size");
	if (!next && d->fw.scrolls)
		violate(d, "the last cell scrolled the screen");
	if (d->fw.row_full || d->hd.in_cgram)
		violate(d, "printed 0x%02x where nothing says what the cursor does", code);

	work(d, hd_data(&d->hd, code));
	d->fw.position = next;
	if (!(next % d->hd.columns))
		go_to(d, next);
	d->fw.row_full = !next || (!is_adafruit(d) && !(next % d->hd.columns));
}

static void set_baud(struct display *d, u8 code)
{
	static const int bauds[256] = {
		[0x67] = 9600, [0x33] = 19200, [0x19] = 38400, [0x10] = 57600, [0x08] = 115200
	};

	if (!in_range(d, "baud rate", bauds[code], 9600, 115200))
		return;

	store(d, &d->stored.baud, bauds[code]);
	d->baud = bauds[code];
}

/* The commands that only one of the two has */
static bool own_command(struct display *d, u8 command, const u8 *p)
{
	if (!is_adafruit(d) && command == 0x93) {
		d->fw.remembers = *p;
	} else if (!is_adafruit(d) && command >= 0x35 && command <= 0x37) {
		/* Its serial number, its version and its model */
		display_send(d, command == 0x35 ? "\1\1" : "\x09", d->now);
	} else if (!is_adafruit(d) && command == 0x56) {
		in_range(d, "general-purpose output", *p, 1, 6);
	} else if (!is_adafruit(d) && command == 0x91) {
		store(d, &d->stored.contrast, *p);
	} else if (is_adafruit(d) && command == 0xd0) {
		if (memcmp(d->stored.colour, p, 3))
			store_bytes(d, 3);
		memcpy(d->stored.colour, p, 3);
	} else if (is_adafruit(d) && command == 0xd1) {
		store(d, &d->stored.columns, p[0]);
		store(d, &d->stored.rows, p[1]);
	} else {
		return false;
	}

	return true;
}

static void execute(struct display *d, u8 command, const u8 *p)
{
	bool stores = is_adafruit(d) || d->fw.remembers;
	struct hd44780 *hd = &d->hd;

	switch (command) {
	case 0x39:
		set_baud(d, *p);
		break;
	case 0x42:
	case 0x46:
		d->fw.dark = command == 0x46;
		break;
	case 0x47:
		if (in_range(d, "column", p[0], 1, hd->columns) &&
		    in_range(d, "row", p[1], 1, hd->rows))
			go_to(d, (p[1] - 1) * hd->columns + p[0] - 1);
		break;
	case 0x48:
		go_to(d, 0);
		break;
	case 0x4a ... 0x4b:
		hd_control(hd, true, command == 0x4a,
			   hd->blink && (command == 0x4a || !is_adafruit(d)));
		break;
	case 0x53 ... 0x54:
		hd_control(hd, true, hd->underline && (command == 0x53 || !is_adafruit(d)),
			   command == 0x53);
		break;
	/* Its own wrapping cannot be switched off here, which no host may notice */
	case 0x43 ... 0x44:
		break;
	case 0x4e:
		define_glyph(d, p[0], p + 1);
		break;
	case 0x50:
		if (stores)
			store(d, &d->stored.contrast, *p);
		break;
	case 0x51 ... 0x52:
		d->fw.scrolls = command == 0x51;
		if (stores) {
			d->stored.scrolls = d->fw.scrolls;
			store_bytes(d, 1);
		}
		break;
	case 0x58:
		clear(d);
		d->fw.position = 0;
		break;
	case 0x99:
		d->fw.brightness = *p;
		if (stores)
			store(d, &d->stored.backlight, *p);
		break;
	default:
		if (!own_command(d, command, p))
			violate(d, "unknown command 0x%02x", command);
	}
	show_light(d);
}

static void uart_byte(struct display *d, u8 byte)
{
	static const u8 parameters[256] = {
		[0x39] = 1, [0x42] = 1, [0x47] = 2, [0x4e] = 9, [0x50] = 1, [0x56] = 1, [0x91] = 1,
		[0x93] = 1, [0x99] = 1, [0xd0] = 3, [0xd1] = 2,
	};
	const u8 *command = d->fw.command;

	if (is_adafruit(d))
		work(d, ADAFRUIT_BYTE_US);

	if (d->fw.len || byte == 0xfe) {
		collect(d, byte);
		if (d->fw.len >= 2 && d->fw.len == 2 + parameters[command[1]]) {
			d->fw.len = 0;
			execute(d, command[1], command + 2);
		}
	} else if (byte < 8 || byte >= 0x20) {
		print(d, byte);
	} else {
		violate(d, "0x%02x is not text", byte);
	}
}

/* Which letter a key sends depends on the wiring. The usual one here is LCDproc's default. */
static void send_letter(struct display *d)
{
	const char *letters = d->board.built_in_keys ? " GECHBD" : " FEBDCA";

	if (d->held_key)
		display_send(d, (char[]){ letters[d->held_key], '\0' }, now_ns());
}

static int cursor(const struct display *d)
{
	return d->fw.row_full ? NOWHERE : d->fw.position;
}

#define BOTH_MODELS							\
	.half_commands = { "\xfe", "\xfe\x4e\x01" },			\
	.always_on = true,						\
	.factory = factory,						\
	.power_on = power_on,						\
	.uart_byte = uart_byte

const struct model matrix_orbital_model = {
	BOTH_MODELS,
	.name = "matrix-orbital",
	.compatible = "matrixorbital,lcd",
	.baud = 19200,
	.sizes = "16x2 20x2 20x4 40x2",
	.usual_sizes = "20x4",
	.attributes = "available_bauds baud contrast host_baud keypad",
	.costs = { .character = 1, .move = 4, .clear = 2 },
	.pace = { SHORT_US, SHORT_US, LONG_US, BYTE_US, .buffers = true },
	.buffer = 80,
	.boot_ms = 1300,
	.max_backlight = 255,
	.key_changed = send_letter,
};

ADD_MODEL(matrix_orbital_model)

const struct model adafruit_usb_model = {
	BOTH_MODELS,
	.name = "adafruit-usb",
	.compatible = "adafruit,usb-serial-lcd",
	.sizes = "16x2 20x4",
	.attributes = "available_bauds backlight_color baud contrast host_baud",
	.costs = { .character = 1, .move = 4, .clear = 2, .wraps = true, .cursor = cursor },
	.pace = { SHORT_US, SHORT_US, LONG_US, BYTE_US + ADAFRUIT_BYTE_US, .buffers = true },
	.buffer = 64,
	.boot_ms = 1750,
	.max_backlight = 1,
	.rgb = true,
};

ADD_MODEL(adafruit_usb_model)
