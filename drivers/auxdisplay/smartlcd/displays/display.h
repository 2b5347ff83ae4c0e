/* SPDX-License-Identifier: GPL-2.0 */
/* What one kind of display can do, and the commands for it */

#ifndef _SMARTLCD_PROTOCOL_H
#define _SMARTLCD_PROTOCOL_H

#include <linux/bits.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../screen/screen.h"

struct smartlcd;

#define SMARTLCD_DEFAULT_BAUD	9600
#define SMARTLCD_KEYS		6
#define SMARTLCD_NOTES		12
#define SMARTLCD_VERSION_LEN	16

/* HD44780 instructions, for the displays that pass them on */
#define HD44780_CLEAR		0x01
#define HD44780_HOME		0x02	/* also undoes a display shift */
#define HD44780_LEFT_TO_RIGHT	0x06
#define HD44780_MODE		0x08	/* with SMARTLCD_MODE_* */
#define HD44780_4BIT_2LINES	0x28
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80
/* Execution times, with room for a slow oscillator */
#define HD44780_CLEAR_US	3000
#define HD44780_WRITE_US	60

/**
 * struct smartlcd_cmd - one command, as it goes on the wire
 * @len: bytes in @data
 * @busy_us: how long the display must be left alone afterwards
 * @data: the bytes
 */
struct smartlcd_cmd {
	unsigned int len;
	unsigned int busy_us;
	u8 data[40];
};

#define SMARTLCD_CMD(busy, ...) \
	((struct smartlcd_cmd){ sizeof((u8[]){ __VA_ARGS__ }), (busy), { __VA_ARGS__ } })

/* Sends the bytes given as one command, with the protocol's framing */
#define smartlcd_send_bytes(lcd, busy, ...) smartlcd_send(lcd, &SMARTLCD_CMD(busy, __VA_ARGS__))

int smartlcd_send(struct smartlcd *lcd, struct smartlcd_cmd *cmd);

static inline void smartlcd_cmd_add(struct smartlcd_cmd *cmd, const u8 *bytes, unsigned int len)
{
	memcpy(cmd->data + cmd->len, bytes, len);
	cmd->len += len;
}

/* The text op of a display that prints whatever is not a command */
static inline unsigned int smartlcd_plain_text(struct smartlcd_cmd *cmd, const u8 *codes,
					       unsigned int len)
{
	smartlcd_cmd_add(cmd, codes, len);
	return len;
}

/**
 * struct smartlcd_size - the size of a display, in characters
 * @columns: its width
 * @rows: its height
 */
struct smartlcd_size {
	u8 columns;
	u8 rows;
};

/**
 * struct smartlcd_range - a run of character ROM codes
 * @first: the lowest
 * @last: the highest
 */
struct smartlcd_range {
	u8 first;
	u8 last;
};

/**
 * struct smartlcd_move - a move of the display's cursor
 * @from_x: the column that it leaves, or -1 if that is unknown
 * @from_y: the row that it leaves, or -1 if that is unknown
 * @x: the column to go to
 * @y: the row to go to
 * @columns: the width of the display
 */
struct smartlcd_move {
	int from_x;
	int from_y;
	int x;
	int y;
	int columns;
};

/* Every size up to the one listed works too */
#define SMARTLCD_ANY_SMALLER		BIT(0)
/* Text goes on from the end of a row to the start of the next */
#define SMARTLCD_WRAPS_ROWS		BIT(1)
/* Text goes on from the last cell to the first */
#define SMARTLCD_WRAPS_SCREEN		BIT(2)
/* The bottom right cell must stay unwritten */
#define SMARTLCD_NO_LAST_CELL		BIT(3)
/* The backlight command writes the EEPROM */
#define SMARTLCD_STORES_BACKLIGHT	BIT(4)
/* A new baud rate takes effect at the next power-up */
#define SMARTLCD_BAUD_AT_POWER_UP	BIT(5)

/**
 * struct smartlcd_protocol - one kind of display on one kind of bus
 * @model: its name in sysfs
 * @flags: SMARTLCD_* from above
 * @sizes: the sizes that it is sold in, ended by an empty one
 * @printable: the ROM codes that @text can take, ended by an empty range
 * @bauds: its rates, ended by 0; NULL if it has only the default
 * @max_backlight: its highest backlight level
 * @overhead: bytes that each command costs beyond its own: address, framing, reply
 * @power_up_ms: how long it cannot take bytes after power-up, without saying so
 * @max_timeout_ms: the highest value for @set_timeout
 * @text: encode a command that prints the first of @len codes, or more; they are
 *	all in one row. Returns how many it prints.
 * @move: encode a cursor move, or nothing if the display cannot make that move
 * @clear: encode a clear, which also puts the cursor in the first cell
 * @erase_row: encode the erasing of a row, which also puts the cursor at its start
 * @send: frame and send a command, and await its reply; else it is sent as it is
 * @probe: check that the display is there; logs why if it is not
 * @configure: send the settings that the display stores; once, never in a repaint
 * @resync: bring parser and controller from any state to a known one, changing
 *	nothing visible or stored. @code is believed to be under the cursor, or is -1.
 * @set_mode: set the SMARTLCD_MODE_* bits, of which those in @changed are new
 * @set_glyph: define a custom glyph; the cursor is lost
 * @set_backlight: set the level
 * @set_contrast: store the contrast; higher is stronger
 * @set_baud: store the rate with this index in @bauds, and move the port with it
 * @reset_baud: send one of the bytes that reset the rate during power-up
 * @set_address: store an I2C address. On I2C it takes effect at once.
 * @set_timeout: store how long the display waits for the rest of a command
 * @splash: store the screen as the splash if @save is set, else toggle the splash
 * @show_version: make the display show its firmware version; the argument is unused
 * @read_version: read the firmware version, of SMARTLCD_VERSION_LEN with its NUL
 * @read_key: return the latched key, 1 to SMARTLCD_KEYS or 0, and whether one is @held
 * @clear_key: clear the latch
 * @read_adc: return the ADC's value, 0 to 255
 * @play: start a note, 0 for C, for a multiple of 10 ms
 * @bell: ring the bell of a display that has no @play
 *
 * Only @text, @move and @clear are required. The encoders get an empty command
 * and do no I/O: the planner also calls them to learn what a command costs.
 * All other ops run under the display's io_lock, and return a negative errno on
 * failure.
 */
struct smartlcd_protocol {
	const char *model;
	unsigned int flags;
	const struct smartlcd_size *sizes;
	const struct smartlcd_range *printable;
	const unsigned int *bauds;
	unsigned int max_backlight;
	unsigned int overhead;
	unsigned int power_up_ms;
	unsigned int max_timeout_ms;

	unsigned int (*text)(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len);
	void (*move)(struct smartlcd_cmd *cmd, const struct smartlcd_move *move);
	void (*clear)(struct smartlcd_cmd *cmd);
	void (*erase_row)(struct smartlcd_cmd *cmd, unsigned int row);

	int (*send)(struct smartlcd *lcd, struct smartlcd_cmd *cmd);
	int (*probe)(struct smartlcd *lcd);
	int (*configure)(struct smartlcd *lcd);
	int (*resync)(struct smartlcd *lcd, int code);
	int (*set_mode)(struct smartlcd *lcd, u8 mode, u8 changed);
	int (*set_glyph)(struct smartlcd *lcd, u8 slot, const u8 *rows);
	int (*set_backlight)(struct smartlcd *lcd, unsigned int level);

	int (*set_contrast)(struct smartlcd *lcd, unsigned int contrast);
	int (*set_baud)(struct smartlcd *lcd, unsigned int index);
	int (*reset_baud)(struct smartlcd *lcd);
	int (*set_address)(struct smartlcd *lcd, unsigned int address);
	int (*set_timeout)(struct smartlcd *lcd, unsigned int ms);
	int (*splash)(struct smartlcd *lcd, unsigned int save);
	int (*show_version)(struct smartlcd *lcd, unsigned int unused);
	int (*read_version)(struct smartlcd *lcd, char *version);

	int (*read_key)(struct smartlcd *lcd, bool *held);
	int (*clear_key)(struct smartlcd *lcd);
	int (*read_adc)(struct smartlcd *lcd);
	int (*play)(struct smartlcd *lcd, unsigned int note, unsigned int ms);
	int (*bell)(struct smartlcd *lcd);
};

extern const struct smartlcd_protocol smartlcd_hc_i2c;
extern const struct smartlcd_protocol smartlcd_hc_at;
extern const struct smartlcd_protocol smartlcd_hc_passive;
extern const struct smartlcd_protocol smartlcd_hobbytronics_i2c;
extern const struct smartlcd_protocol smartlcd_hobbytronics_uart;
extern const struct smartlcd_protocol smartlcd_serlcd;
extern const struct smartlcd_protocol smartlcd_robokits;
extern const struct smartlcd_protocol smartlcd_lcdrs2;

#endif
