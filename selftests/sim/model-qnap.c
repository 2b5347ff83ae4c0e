// SPDX-License-Identifier: GPL-2.0
/* QNAP's A125 panel. Nothing says what a short text does to the rest of its row, so it fails. */

#include "firmware.h"

#define COLUMNS		16
/* Two screens a second are four rows, and the host's clock may be a little fast */
#define TWO_ROWS	(490 * MS)

enum { RESET = 0xaa, DONE = 0xfa, REFUSAL = 0xfb };

static void reply(struct display *d, u8 kind, u8 first, u8 second)
{
	const u8 bytes[] = { 0x53, kind, first, second };
	int len = kind == RESET || kind == DONE ? 2 : kind == REFUSAL ? 3 : 4;

	for (int i = 0; i < len; i++)
		wire_put(d->replies, bytes[i], d->baud, now_ns());
}

static void power_on(struct display *d)
{
	d->backlight = 1;
	hd_puts(&d->hd, 0, "SYSTEM BOOTING");
	if (d->quirks.says_done)
		reply(d, RESET, 0, 0);
}

/* Of the SmartLCD's keys, Select stands for Enter here, and Down for Select */
static void report_keys(struct display *d)
{
	reply(d, 0x05, 0, (d->held_keys >> 2 & 1) | (d->held_keys >> 4 & 1) << 1);
}

static void print(struct display *d, int row, int len, const u8 *text)
{
	if (!in_range(d, "row", row, 0, 1) || !in_range(d, "length", len, COLUMNS, COLUMNS))
		return;

	if (!d->fw.clock_stopped && !d->quirks.only_tells_keys)
		violate(d, "text came while the panel's own clock could draw over it");
	if (d->fw.printed_at[0] && d->now - d->fw.printed_at[0] < TWO_ROWS)
		violate(d, "more than two screens a second");
	d->fw.printed_at[0] = d->fw.printed_at[1];
	d->fw.printed_at[1] = d->now;

	move_to(d, 0, row);
	for (int i = 0; i < len; i++)
		print_in_row(d, text[i]);
}

static void execute(struct display *d, u8 command, const u8 *p)
{
	if (d->quirks.only_tells_keys && (command == 0x00 || command == 0x07 || command == 0x28)) {
		reply(d, REFUSAL, command, 0);
		return;
	}

	switch (command) {
	case 0x00:
	case 0x07:
		d->polls++;
		reply(d, command + 1, 0x00, 0x7d);
		return;
	case 0x06:
		d->polls++;
		report_keys(d);
		return;
	case 0x0c:
		print(d, p[0], p[1], p + 2);
		break;
	case 0x0d:
		clear(d);
		break;
	case 0x28:
		d->fw.clock_stopped = true;
		break;
	case 0x5e:
		d->backlight = !!*p;
		break;
	default:
		violate(d, "unknown command 0x%02x", command);
		reply(d, REFUSAL, command, 0);
		return;
	}

	if (d->quirks.says_done)
		reply(d, DONE, 0, 0);
}

/* The length of the command in hand, as far as that is known */
static int length(const struct display *d)
{
	const u8 *command = d->fw.command;

	if (d->fw.len < 2 || command[1] == 0x5e)
		return 3;
	if (command[1] != 0x0c)
		return 2;

	return 4 + (d->fw.len >= 4 && command[3] <= COLUMNS ? command[3] : 0);
}

/* A byte between two commands is dropped */
static void uart_byte(struct display *d, u8 byte)
{
	if (!d->fw.len && byte != 0x4d)
		return;

	collect(d, byte);
	if (d->fw.len == length(d)) {
		d->fw.len = 0;
		execute(d, d->fw.command[1], d->fw.command + 2);
	}
}

/* A host may ask at any time whether it has started */
static void boot_byte(struct display *d, u8 byte, int baud)
{
}

const struct model qnap_a125_model = {
	.name = "qnap-a125",
	.compatible = "qnap,a125",
	.baud = 1200,
	.sizes = "16x2",
	.usual_sizes = "16x2",
	.attributes = "available_bauds host_baud keypad",
	.costs = { .run = 4, .character = 1, .clear = 2, .whole_rows = true },
	.pace = { SHORT_US, SHORT_US, LONG_US, .buffers = true, .whole_runs = true },
	.half_commands = { "\x4d", "\x4d\x0c\x01\x10half" },
	.buffer = 32,
	.boot_ms = 100,
	.max_backlight = 1,
	.text_only = true,
	.always_on = true,
	.power_on = power_on,
	.uart_byte = uart_byte,
	.boot_byte = boot_byte,
	.key_changed = report_keys,
};

ADD_MODEL(qnap_a125_model)
