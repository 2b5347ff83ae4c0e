/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated display: an HD44780 behind one model's firmware, written from the
 * maker's manual. Where that is silent it takes the least forgiving reading, and
 * counts what a careful host would not do as a violation. Times are
 * CLOCK_MONOTONIC in nanoseconds.
 */

#ifndef SIM_DISPLAY_H
#define SIM_DISPLAY_H

#include <stdio.h>

#include "hd44780.h"

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))
#define US		1000LL
#define MS		(1000 * US)
#define SECOND		(1000 * MS)
#define MAX_BUFFER	512
#define MAX_NOTES	256
#define VIOLATION_LEN	160
#define BELL		12

struct display;
struct port;

struct model {
	const char *name;
	const char *compatible;
	const char *i2c_id;
	int address;		/* from the factory; 0 on a UART */
	int buffer;		/* bytes that can wait for the firmware */
	int boot_ms;
	int max_backlight;
	bool answers;		/* the host can tell when it is gone */
	bool keypad;
	void (*power_on)(struct display *d);
	void (*uart_byte)(struct display *d, u8 byte);
	void (*boot_byte)(struct display *d, u8 byte, int baud);
	void (*i2c_write)(struct display *d, const u8 *bytes, int len);
	void (*i2c_read)(struct display *d, u8 *bytes, int len);
};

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
	int nack;		/* these five are chances in a thousand */
	int drop_in, corrupt_in, drop_out, corrupt_out;
	int lands_at;		/* an address that a move ends at instead */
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
	struct port *port;
	struct hd44780 hd;
	struct stored stored;
	struct faults faults;
	struct quirks quirks;
	unsigned int seed;

	bool powered;
	int baud, address, backlight;
	s64 now;		/* when the byte in hand arrived */
	s64 powered_at, booted_at, busy_until, deaf_until;
	s64 starts[MAX_BUFFER];	/* when the last bytes left the buffer */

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
	s64 first_byte_at;	/* of the first write since this was 0 */
	char violation[VIOLATION_LEN];	/* the first */
};

extern const struct model smartlcd_i2c_model, smartlcd_at_model, smartlcd_passive_model;
extern const struct model hobbytronics_i2c_model, hobbytronics_uart_model;
extern const struct model serlcd_model, robokits_model, lcdrs2_model, pcf8574_model;
extern const struct model *const models[];

const struct model *find_model(const char *name);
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
char *next_violation(struct display *d);
#define violate(d, ...) snprintf(next_violation(d), VIOLATION_LEN, __VA_ARGS__)
bool in_range(struct display *d, const char *what, int value, int min, int max);
void work(struct display *d, int us);
void write_eeprom(struct display *d, int us);
void print_in_row(struct display *d, u8 code);
void move_to(struct display *d, int column, int row);
void clear(struct display *d);
void define_glyph(struct display *d, int slot, const u8 *rows);
void pass_instruction(struct display *d, u8 instruction);
void sound(struct display *d, int note, int ms);
bool collect(struct display *d, u8 byte);

#endif
