/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated display: an HD44780 behind one model's firmware, written from the
 * maker's manual. Where that is silent it takes the least forgiving reading, and
 * counts what a careful host would not do as a violation.
 */

#ifndef SIM_DISPLAY_H
#define SIM_DISPLAY_H

#include <stdio.h>

#include "hd44780.h"
#include "model.h"
#include "wire.h"

#define MAX_BUFFER	512
#define MAX_NOTES	256
#define VIOLATION_LEN	160
#define BELL		12

struct port;

/* What outlasts a power cycle */
struct stored {
	int baud, address, contrast, backlight, timeout_ms, columns, rows, splash_on;
	char splash[2][GLASS_COLUMNS + 1];
};

struct faults {
	bool busy_stuck;
	int nack_errno;		/* what the adapter returns for a NACK; 0 for ENXIO */
	int cut_after;		/* one write is obeyed for this many bytes, and then refused */
	int cut_skips;		/* so many writes pass before that one */
	int nack;		/* this and the next four are chances in a thousand */
	int drop_in, corrupt_in, drop_out, corrupt_out;
	int lands_at;		/* a change of address ends here, whatever was asked */
	bool keeps_baud;
};

/* How the SmartLCD's firmware might read what its manual leaves open */
struct quirks {
	const char *line_end;
	const char *bad_reply;	/* or NULL for none */
	bool silent_clear;
	bool ok_at_new_rate;
	bool clears_held_key;	/* over I2C */
	s64 reply_delay;
	s64 reply_gap;	/* after each byte */
};

struct note {
	int note;		/* 0 for C, or BELL */
	s64 start, end;
};

struct display {
	const struct model *model;
	struct port *port;	/* that it is plugged into; the display never looks inside */
	struct wire *replies;	/* the serial line back to the host */
	struct hd44780 hd;
	struct stored stored;
	struct faults faults;
	struct quirks quirks;
	unsigned int seed;

	bool powered;
	int baud, address, backlight;
	s64 now;		/* when the byte in hand arrived */
	s64 powered_at, booted_at, busy_until, deaf_until;
	s64 starts[MAX_BUFFER];	/* when each of the latest bytes leaves the buffer */

	/* The firmware's own memory, lost without power */
	struct {
		u8 command[80];
		int len;
		int columns, rows, position;
		s64 last_byte;
		bool error, row_full, heard_in_boot, overrun;
		char top_rows[2][GLASS_COLUMNS];
		int latch;
	} fw;
	int held_key, adc;

	struct note notes[MAX_NOTES];
	int note_count;

	/* Counts for the tests */
	unsigned int bytes_in, bytes_out;	/* on I2C, with addresses */
	unsigned int commands, polls;
	unsigned int eeprom_writes, garbled, violations;
	s64 first_byte_at;	/* when the first write began, after a test has set this to 0 */
	char violation[VIOLATION_LEN];	/* describes the first */
};

void display_init(struct display *d, const struct model *model, int columns, int rows, int baud);
void display_power(struct display *d, bool on);
void display_press(struct display *d, int key);
bool display_in_step(const struct display *d);

/* For the ports */
bool chance(struct display *d, int in_thousand);
u8 garble(struct display *d);
void display_uart_byte(struct display *d, u8 byte, int baud, s64 at);
int display_i2c(struct display *d, bool read, u8 *bytes, int len, s64 start, s64 end);

/* For the models */
void display_send(struct display *d, const char *text, s64 when);
void work(struct display *d, int us);
char *next_violation(struct display *d);
#define violate(d, ...) snprintf(next_violation(d), VIOLATION_LEN, __VA_ARGS__)

#endif
