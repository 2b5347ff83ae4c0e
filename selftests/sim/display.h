/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated display: an HD44780 behind one model's firmware or chips, written from
 * the maker's manual. Where that is silent it takes the least forgiving reading,
 * and counts what a careful host would not do as a violation.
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
/* What firmware spends on a byte before the LCD sees it */
#define BYTE_US		10

struct port;

/* What outlasts a power cycle */
struct stored {
	int baud, address, contrast, backlight, timeout_ms, columns, rows, splash_on, scrolls;
	char splash[GLASS_ROWS][GLASS_COLUMNS + 1];
	u8 colour[3], notices_on, glyphs[8][8];
};

/* How boards of one model differ. All zeros is the commonest board. */
struct board {
	enum { MAP_A, MAP_B, MAP_C, MAP_D, MAP_HOME_MADE, MAP_BACKWARDS } pin_map;
	bool light_on_when_low;
	bool light_pin_reads_high;	/* its transistor does not pull the pin down */
	bool rw_grounded;
	bool d7_open;			/* a bad solder joint */
	bool no_light_chip;
	bool supply_5v;
	bool ws0010;			/* the controller at the pins is Winstar's */
	bool sequential_segments;	/* of a US2066 */
	bool built_in_keys;		/* the seven keys of Matrix Orbital's 7T models */
	bool rw_wired;			/* to a GPIO; else it is grounded */
	int least_pulse;		/* of E on a GPIO, in nanoseconds; 0 for the datasheet's */
	int oscillator_khz;		/* of an HD44780 behind an expander; 0 for the slowest */
};

/* The levels on an HD44780's pins */
struct pin_levels {
	bool rs, rw, e;
	u8 data;		/* D4 to D7 */
	bool data_driven;	/* the host drives one of those, rather than pull it up */
};

/* The parallel interface of an HD44780 behind an expander; see pins.h */
struct pins {
	struct pin_levels levels;
	bool four_bit;
	bool second;		/* the next nibble, read or written, is the second of its byte */
	u8 first;		/* the nibble before it */
	bool ignoring;		/* E rose while the controller was busy */
	bool unstarted;		/* since power-up, or since the host probed the pins */
	unsigned int history;	/* the latest instruction nibbles, the newest lowest */
	s64 strobed_at[4];	/* and their times, the newest first */
	s64 clash_since;
	int zeros;		/* a WS0010 counts the nibbles 0 in a row */
	bool may_set_function;	/* and takes this instruction straight after its start */
};

/* The lines of a GPIO chip, and when the display's pins last changed */
struct lines {
	unsigned int levels, outputs;
	s64 rose_at, rs_at, data_at;
};

struct faults {
	bool busy_stuck;
	int nack_errno;		/* what the adapter returns for a NACK; 0 for ENXIO */
	int cut_after;		/* one write is obeyed for this many bytes, and then refused */
	int cut_skips;		/* so many writes pass before that one */
	int refusals;		/* so many writes from now on are refused at their address */
	bool refuses_reads;	/* but takes writes */
	int lose_byte;		/* on a UART, the byte with this number from now on is lost */
	int nack;		/* this and the next four are chances in a thousand */
	int drop_in, corrupt_in, drop_out, corrupt_out;
	int lands_at;		/* a change of address ends here, whatever was asked */
	bool keeps_baud;
};

/* How a firmware might read what its manual leaves open */
struct quirks {
	const char *line_end;
	const char *bad_reply;	/* or NULL for none */
	bool silent_clear;
	bool ok_at_new_rate;
	bool clears_held_key;	/* over I2C */
	bool light_leaves_busy;	/* over I2C, until the next command */
	bool says_done;		/* QNAP's panel, after each command that has no other reply */
	bool only_tells_keys;	/* it refuses the other questions, and has no clock to stop */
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
	struct board board;
	struct stored stored;
	struct faults faults;
	struct quirks quirks;
	unsigned int seed;

	bool powered;
	bool upset;		/* by a fault, so the host cannot know the display's state */
	int baud, address;
	int backlight;		/* of an RGB light, the brightest colour */
	u8 colour[3];
	bool clone_lit;		/* the light that clones of Adafruit's plate have on A5 */
	int contrast;		/* where that is not stored */
	s64 now;		/* when the byte in hand arrived */
	s64 powered_at, booted_at, busy_until, deaf_until;
	s64 starts[MAX_BUFFER];	/* when each of the latest bytes leaves the buffer */

	/* The memory of the firmware or the chips, lost without power */
	struct {
		u8 command[80];
		int len;
		int columns, rows, position, row;
		s64 last_byte;
		bool left_busy;
		bool error, row_full, heard_in_boot, overrun;
		char top_rows[2][GLASS_COLUMNS];
		char ring[GLASS_CELLS];
		int ring_index;
		int latch;
		u8 registers[2][16], pointer;
		u8 control;
		bool control_next, extended, booster, follower, in_icons;
		s64 quiet_until;
		bool in_oled_set, dark, scrolls, remembers, clock_stopped;
		u8 awaits, brightness;
		s64 printed_at[2];
	} fw;
	struct pins pins;
	struct lines lines;
	int held_key, adc;
	unsigned int held_keys;	/* bit N for key N */

	struct note notes[MAX_NOTES];
	int note_count;

	/* Counts for the tests */
	unsigned int bytes_in, bytes_out;	/* on I2C, with addresses */
	unsigned int commands, polls;
	unsigned int eeprom_writes, garbled, violations;
	unsigned int light_changes;
	unsigned int restarts;	/* of an HD44780 behind an expander, from any state to 4 bits */
	unsigned int reads;	/* nibbles that the host has read from it */
	unsigned int clashes;	/* two chips drove one pin, other than by the bytes of a probe */
	s64 longest_clash;	/* those included */
	unsigned int glyphs_defined, notices;	/* by OpenLCD */
	s64 changed_at;		/* when the controller finished the last change to the glass */
	unsigned int edits_seen;
	s64 first_byte_at;	/* when the first write began, after a test has set this to 0 */
	char violation[VIOLATION_LEN];	/* describes the first */
};

void display_init(struct display *d, const struct model *model, struct size size, int baud);
void display_power(struct display *d, bool on);
void display_press(struct display *d, int key);
bool display_in_step(const struct display *d);

/* For the ports */
bool chance(struct display *d, int in_thousand);
u8 garble(struct display *d);
void display_uart_byte(struct display *d, u8 byte, int baud, s64 at);
void display_gpio(struct display *d, unsigned int levels, unsigned int outputs, s64 at);
int display_i2c(struct display *d, bool read, u8 *bytes, int len, s64 start, s64 end);
int display_light_i2c(struct display *d, bool read, u8 *bytes, int len, s64 start, s64 end);

/* For the models */
void display_send(struct display *d, const char *text, s64 when);
void set_light(struct display *d, int red, int green, int blue);
void work(struct display *d, int us);
char *next_violation(struct display *d);
#define violate(d, ...) snprintf(next_violation(d), VIOLATION_LEN, __VA_ARGS__)

#endif
