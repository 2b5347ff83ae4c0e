/* SPDX-License-Identifier: GPL-2.0 */
/* What a kind of display can do, and the commands that make it do so */

#ifndef _SMARTLCD_MODEL_H
#define _SMARTLCD_MODEL_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "../font/rom.h"

#define SMARTLCD_MAX_KEYS	25
#define SMARTLCD_NOTES		12
#define SMARTLCD_MAX_ATTRIBUTES	3
/* The action of the first of the splash words */
#define SMARTLCD_SAVE_SPLASH	0

struct smartlcd_display;

/**
 * struct smartlcd_size - the size of a display, in characters
 * @columns: its width
 * @rows: its height
 * @linear: a 16x1 that is one line to its controller, and not two lines of 8
 */
struct smartlcd_size {
	u8 columns;
	u8 rows;
	bool linear;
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
 * @columns: the length of a line; see smartlcd_line_length()
 */
struct smartlcd_move {
	int from_x;
	int from_y;
	int x;
	int y;
	int columns;
};

/**
 * struct smartlcd_light - what a backlight is set to
 * @level: 0 for off, up to the model's highest
 * @color: red, green and blue from 0 to 255, already dimmed to @level
 */
struct smartlcd_light {
	u8 level;
	u8 color[3];
};

enum smartlcd_wrap {
	SMARTLCD_WRAPS_NOT,
	SMARTLCD_WRAPS_ROWS,	/* from the end of a row to the start of the next */
	SMARTLCD_WRAPS_SCREEN,	/* that, and from the last cell to the first */
};

/**
 * struct smartlcd_layout - where the cells are
 * @sizes: the sizes that it is sold in, ended by an empty one
 * @any_smaller: every size up to the one in @sizes works too
 * @bare_controller: no firmware maps the rows, so they lie as in the controller's memory
 * @wrap: how far text runs on; on a bare controller, where the glass shows whole lines
 * @no_last_cell: the bottom right cell must stay unwritten
 * @whole_rows: a row can only be printed from its start to its end
 */
struct smartlcd_layout {
	const struct smartlcd_size *sizes;
	bool any_smaller;
	bool bare_controller;
	enum smartlcd_wrap wrap;
	bool no_last_cell;
	bool whole_rows;
};

/**
 * struct smartlcd_paint - how text gets into the cells
 * @printable: the ROM codes that can never be a command, ended by an empty range
 * @rom: its character ROM, unless the user names another
 * @overhead: bytes that each command costs beyond its own: address, framing, reply
 * @text: encode a command that prints the first of @len codes, or more; they are
 *	all in one row. Returns how many it prints.
 * @move: encode a cursor move, or nothing if the display cannot make that move
 * @clear: encode a clear, which also puts the cursor in the first cell
 * @erase_row: encode the erasing of a row, which also puts the cursor at its start
 * @cost: return the bytes that a command takes, if @overhead cannot express that
 * @set_mode: send the SMARTLCD_MODE_* bits, of which those in @changed are new
 * @mend_cursor: put a visible cursor right after text, if the firmware mistreats it
 *
 * The four encoders get an empty command and do no I/O, because the planner also
 * calls them to learn what a command costs.
 */
struct smartlcd_paint {
	const struct smartlcd_range *printable;
	enum smartlcd_rom rom;
	unsigned int overhead;
	unsigned int (*text)(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len);
	void (*move)(struct smartlcd_cmd *cmd, const struct smartlcd_move *move);
	void (*clear)(struct smartlcd_cmd *cmd);
	void (*erase_row)(struct smartlcd_cmd *cmd, unsigned int row);
	unsigned int (*cost)(const struct smartlcd_display *display,
			     const struct smartlcd_cmd *cmd);
	int (*set_mode)(struct smartlcd_display *display, u8 mode, u8 changed);
	int (*mend_cursor)(struct smartlcd_display *display, unsigned int x, unsigned int y,
			   u8 mode);
};

/**
 * struct smartlcd_link - how the driver reaches the display, and stays in step with it
 * @power_up_ms: how long it cannot take bytes after power-up, without saying so
 * @byte_us: its time for each byte, if the wire can outrun it and fill its buffer
 * @probe: check that the display is there, and log why if it is not. After -ENXIO
 *	it is probed again for ever, and after any other error only a few times.
 * @configure: send the settings that the display stores; never part of a periodic repaint
 * @configure_again: noise can change those, so a repaint that the user asks for sends them too
 * @send: frame and send a command, and await its reply; or add it to the stream.
 *	Without this op a command is written to the bus as it is.
 * @resync: bring the display from any state to one in which it takes commands,
 *	changing nothing visible or stored. @code is under the cursor, or is -1.
 * @read_back: read back what can be, such as that cell @x of line @y holds @code.
 *	Returns 1 if all is well and 0 if not. It may move the cursor.
 */
struct smartlcd_link {
	unsigned int power_up_ms;
	unsigned int byte_us;
	int (*probe)(struct smartlcd_display *display);
	int (*configure)(struct smartlcd_display *display);
	bool configure_again;
	int (*send)(struct smartlcd_display *display, const struct smartlcd_cmd *cmd);
	int (*resync)(struct smartlcd_display *display, int code);
	int (*read_back)(struct smartlcd_display *display, unsigned int x, unsigned int y, u8 code);
};

/**
 * struct smartlcd_glyph_ops - the custom characters
 * @set: define one, after which the cursor may be anywhere
 * @stored: that writes the EEPROM, clears the screen and hides the cursor
 * @unlent_slots: a bit for each slot that must never hold a built-in glyph
 */
struct smartlcd_glyph_ops {
	int (*set)(struct smartlcd_display *display, u8 slot, const u8 *rows);
	bool stored;
	u8 unlent_slots;
};

/**
 * struct smartlcd_light_ops - the backlight
 * @set: set it
 * @max: its highest level
 * @has_color: it has red, green and blue
 * @stored: @set writes the EEPROM
 * @color_stored: it does so only for a new colour
 */
struct smartlcd_light_ops {
	int (*set)(struct smartlcd_display *display, struct smartlcd_light light);
	unsigned int max;
	bool has_color;
	bool stored;
	bool color_stored;
};

/**
 * struct smartlcd_settings - what is sent only when the user asks, mostly to be stored
 * @set_contrast: set the contrast, 0 to 255; higher is stronger
 * @contrast_is_lost: the display does not store that
 * @factory_baud: the rate that it comes with, if that is not SMARTLCD_DEFAULT_BAUD
 * @bauds: its rates, ended by 0; NULL if it has only SMARTLCD_DEFAULT_BAUD
 * @set_baud: store the rate with this index in @bauds. If the display changes to it
 *	at once, move the port too.
 * @reset_baud: try once to make a display that is just starting store SMARTLCD_DEFAULT_BAUD,
 *	and pause for the next try
 * @set_address: store an I2C address. On I2C it takes effect at once.
 * @set_timeout: store how many milliseconds it waits for the rest of a command
 * @max_timeout_ms: the most that @set_timeout takes
 * @splash_words: what the user can do to its splash, ended by NULL. The first is "save".
 * @set_splash: do what word number @action says. A save stores @codes, which is the screen.
 * @show_version: the command that makes it show the version of its firmware
 */
struct smartlcd_settings {
	int (*set_contrast)(struct smartlcd_display *display, unsigned int contrast);
	bool contrast_is_lost;
	unsigned int factory_baud;
	const unsigned int *bauds;
	int (*set_baud)(struct smartlcd_display *display, unsigned int index);
	int (*reset_baud)(struct smartlcd_display *display);
	int (*set_address)(struct smartlcd_display *display, unsigned int address);
	int (*set_timeout)(struct smartlcd_display *display, unsigned int ms);
	unsigned int max_timeout_ms;
	const char *const *splash_words;
	int (*set_splash)(struct smartlcd_display *display, int action, const u8 *codes);
	const struct smartlcd_cmd *show_version;
};

/**
 * struct smartlcd_extras - what a board has beside its glass
 * @read_keys: return a bit for each key that is held. In @tapped, set a bit for a
 *	key that is not held but was since the last call.
 * @reports_keys: it tells of each press unasked. @read_keys then sends nothing, and takes
 *	only the oldest report, so that they stay in order.
 * @keycodes: the default code of each key, ended by 0
 * @read_adc: return the ADC's value, 0 to 255
 * @play: start a note, 0 for C, for a multiple of 10 ms
 * @bell: ring the bell of a display that has no @play
 */
struct smartlcd_extras {
	int (*read_keys)(struct smartlcd_display *display, unsigned int *tapped);
	bool reports_keys;
	const u32 *keycodes;
	int (*read_adc)(struct smartlcd_display *display);
	int (*play)(struct smartlcd_display *display, unsigned int note, unsigned int ms);
	int (*bell)(struct smartlcd_display *display);
};

/**
 * struct smartlcd_attribute - a file in sysfs that shows or changes a model's own state
 * @name: its name
 * @show: return the word that it reads as, or NULL if that is unknown
 * @change: take a @value, which has no blanks around it. Returns 1 if the display must be
 *	started and painted anew, 0 if not, or -EINVAL. Without this op the file is read-only.
 *
 * Both ops run between two updates, and do no I/O.
 */
struct smartlcd_attribute {
	const char *name;
	const char *(*show)(const struct smartlcd_display *display);
	int (*change)(struct smartlcd_display *display, const char *value);
};

/**
 * struct smartlcd_model - one kind of display on one kind of bus
 * @name: its name in sysfs
 * @state_size: the size of a display's own state
 * @layout: where its cells are; the sizes are required
 * @paint: how text gets there; the printable codes, text, move and clear are required
 * @link: how it is reached
 * @glyphs: its custom characters
 * @light: its backlight
 * @settings: what root can set
 * @extras: keys, sound and the like
 * @attributes: its own files in sysfs, SMARTLCD_MAX_ATTRIBUTES at most, and then an empty one
 *
 * All else may be left out, and the user then sees no file for it. An op that does
 * I/O runs under the bus's lock, and returns a negative errno on failure.
 */
struct smartlcd_model {
	const char *name;
	size_t state_size;
	struct smartlcd_layout layout;
	struct smartlcd_paint paint;
	struct smartlcd_link link;
	struct smartlcd_glyph_ops glyphs;
	struct smartlcd_light_ops light;
	struct smartlcd_settings settings;
	struct smartlcd_extras extras;
	const struct smartlcd_attribute *attributes;
};

#endif
