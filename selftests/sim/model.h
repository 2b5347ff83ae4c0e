/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that the tests, the benchmark, the demo and the firmware tables know of a
 * kind of display. To add one, write a model-NAME.c that ends in ADD_MODEL().
 */

#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include "rom.h"

#define MAX_MODELS	32
/* The cost of what a display cannot do */
#define IMPOSSIBLE	10000
/* For a cell's number: the cursor is off the glass, or nobody can rely on its place */
#define NOWHERE		-1

struct display;

struct size {
	int columns, rows;
	bool linear;		/* a 16x1 whose row is one line of the controller, not two halves */
};

/* Bytes on the wire in both directions, with I2C addresses, status reads and replies */
struct costs {
	int run;		/* to begin and end a run of text */
	int character;
	int move;
	int clear;
	int erase_row;		/* 0 if it has no such command */
	int message_len;	/* the most bytes of an update in one I2C message; 0 for no limit */
	int message_head;	/* what each such message begins with: an address, a register */
	bool whole_rows;	/* a run of text is always a whole row */
	bool wraps;		/* text runs on from one row into the next */
	/* To begin an update that sends anything at all, after the head of its message */
	int (*begin)(const struct display *d);
	/* In place of .move, if that depends on the cells. They are numbered in screen order. */
	int (*move_between)(int from, int to, int columns);
	/* The cell that the next character goes to, if the firmware keeps its own count */
	int (*cursor)(const struct display *d);
};

/* How long the display works, in microseconds, and what may overlap with that */
struct pace {
	int character, move, clear;
	int byte;		/* what a firmware spends on each byte on top of those */
	bool buffers;		/* it takes the next command while it is busy */
	int late_bytes;		/* if not, so many bytes must still follow when it becomes idle */
	bool whole_runs;	/* it prints a run of text only when the last byte has come */
	int reply;		/* bytes of each command that are there for its answer */
	int awaited;		/* those of them that must pass between its work and the next */
};

struct model {
	const char *name;
	const char *driver_name;	/* what "model" reads in sysfs, if that is not .name */
	const char *compatible;
	const char *i2c_id;
	int address;			/* from the factory; 0 if it is not on I2C */
	int baud;			/* from the factory, if that is not 9600 */
	int light_address;		/* of a second chip for the light, if it has one */
	const char *sizes;		/* as "16x2 20x4" */
	/* Those that are tested outside the full matrix; NULL if another model stands for it */
	const char *usual_sizes;
	bool takes_smaller_sizes;	/* any that fits in the last of .sizes */
	const char *attributes;		/* in sysfs, beyond those that every display has */
	struct costs costs;
	struct pace pace;
	int buffer;			/* bytes that can wait for the firmware */
	int boot_ms;
	int max_backlight;
	enum rom rom;
	bool bare;			/* no firmware: the host starts the controller itself */
	bool rgb;			/* the light has three colours */
	bool answers;			/* the host can tell when it is gone */
	bool keypad;			/* the SmartLCD's six keys, with its beeper and ADC */
	bool buttons;			/* five keys with no latch, which can be down together */
	bool stores_glyphs;		/* in an EEPROM, so the driver must not borrow slots */
	bool text_only;			/* it has no glyphs of the user's, and no cursor */
	bool always_on;			/* it cannot be switched off */
	bool glows;			/* an OLED, which is dark only when it is off */
	bool last_cell_unused;		/* a character there may scroll the screen */
	bool ascii_only;		/* it prints no code of the ROM above 0x7f */
	bool no_code_ff;		/* it prints those, but not 0xff */
	/* Two commands cut short, such as noise at power-up may leave on a UART */
	const char *half_commands[2];

	/* Sets what it has stored when it is new */
	void (*factory)(struct display *d);
	void (*power_on)(struct display *d);
	void (*uart_byte)(struct display *d, u8 byte);
	void (*boot_byte)(struct display *d, u8 byte, int baud);
	/* Whether it acknowledges a write that would be on the wire from @start to @end */
	bool (*i2c_accepts)(struct display *d, int len, s64 start, s64 end);
	/* Firmware gets a whole message, and a chip gets byte number @index as it arrives */
	void (*i2c_write)(struct display *d, const u8 *bytes, int len);
	void (*i2c_byte)(struct display *d, u8 byte, int index);
	void (*light_write)(struct display *d, const u8 *bytes, int len);
	void (*i2c_read)(struct display *d, u8 *bytes, int len);
	/* A model that has this is wired to GPIOs. It is called when d->lines have changed. */
	void (*gpio_lines)(struct display *d);
	/* For a display that reports its keys unasked */
	void (*key_changed)(struct display *d);
};

/* In the order of their names, and then NULL */
extern const struct model *models[MAX_MODELS + 1];

void add_model(const struct model *model);
const struct model *find_model(const char *name);

#define ADD_MODEL(model)						\
	static void __attribute__((constructor)) add_##model(void)	\
	{								\
		add_model(&(model));					\
	}

/* What an HD44780 can drive by itself */
#define BARE_SIZES	"8x1 8x2 16x1 16x1-linear 16x2 16x4 20x2 20x4 24x2 40x2"

bool parse_size(const char *text, struct size *size);
/* Gets size number @n of a list such as "16x2 20x4"; false if there are no more */
bool nth_size(const char *sizes, int n, struct size *size);
int factory_baud(const struct model *model);
bool has_size(const struct model *model, struct size size);
bool has_attribute(const struct model *model, const char *name);

#endif
