// SPDX-License-Identifier: GPL-2.0
/* Matrix Orbital's serial displays, and Adafruit's USB backpack, which copies their commands */

#include <linux/export.h>
#include <linux/input.h>

#include "../model/hd44780.h"
#include "serial-models.h"

#define MO_COMMAND		0xfe

#define MO_BAUD			0x39
#define MO_LIGHT_ON		0x42
#define MO_LIGHT_OFF		0x46
#define MO_MOVE			0x47
#define MO_UNDERLINE_ON		0x4a
#define MO_UNDERLINE_OFF	0x4b
#define MO_DEFINE_GLYPH		0x4e
#define MO_CONTRAST		0x50
#define MO_NO_SCROLLING		0x52
#define MO_BLINK_ON		0x53
#define MO_BLINK_OFF		0x54
#define MO_CLEAR		0x58
#define MO_STORE_CONTRAST	0x91
#define MO_REMEMBER		0x93
#define MO_BRIGHTNESS		0x99
#define ADAFRUIT_COLOR		0xd0
#define ADAFRUIT_SIZE		0xd1

/* Neither maker gives times */
#define MO_STORE_US		20000
#define MO_POWER_UP_MS		1500
/* Adafruit's firmware takes 1.75 s to start, and 350 us for each byte from its UART */
#define ADAFRUIT_POWER_UP_MS	2000
#define ADAFRUIT_BYTE_US	400

#define MO_CMD(busy, ...)	SMARTLCD_CMD(busy, MO_COMMAND, __VA_ARGS__)

static const unsigned int mo_bauds[] = { 9600, 19200, 38400, 57600, 115200, 0 };
static const u8 mo_baud_codes[] = { 0x67, 0x33, 0x19, 0x10, 0x08 };

/* The keys A to F are as LCDproc has them by default. The others have no usual meaning. */
static const u32 mo_keycodes[SMARTLCD_MAX_KEYS + 1] = {
	KEY_LEFT, KEY_RIGHT, KEY_UP, KEY_DOWN, KEY_SELECT, KEY_BACK, KEY_MACRO7, KEY_MACRO8,
	KEY_MACRO9, KEY_MACRO10, KEY_MACRO11, KEY_MACRO12, KEY_MACRO13, KEY_MACRO14, KEY_MACRO15,
	KEY_MACRO16, KEY_MACRO17, KEY_MACRO18, KEY_MACRO19, KEY_MACRO20, KEY_MACRO21, KEY_MACRO22,
	KEY_MACRO23, KEY_MACRO24, KEY_MACRO25,
};

struct adafruit_state {
	/* The rows of the size that the log has last named */
	u8 told_rows;
};

static void mo_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	*cmd = MO_CMD(0, MO_MOVE, move->x + 1, move->y + 1);
}

static void mo_clear(struct smartlcd_cmd *cmd)
{
	*cmd = MO_CMD(HD44780_CLEAR_US, MO_CLEAR);
}

/* These moves are enough to complete a glyph, and what is left of them is at worst text */
static int mo_end_command(struct smartlcd_display *display, int code)
{
	const struct smartlcd_cmd home = MO_CMD(0, MO_MOVE, 1, 1);

	return smartlcd_send_all(display, (struct smartlcd_cmd[]){ home, home, home }, 3);
}

/* With "remember" on, it would store each setting that follows */
static int mo_resync(struct smartlcd_display *display, int code)
{
	int ret;

	ret = mo_end_command(display, code);
	if (ret)
		return ret;

	return smartlcd_send(display, &MO_CMD(0, MO_REMEMBER, 0, MO_COMMAND, MO_NO_SCROLLING));
}

/* To Adafruit's backpack, either command for off is for both. Neither can be switched off. */
static int mo_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	struct smartlcd_cmd cmd = MO_CMD(0, MO_UNDERLINE_OFF, MO_COMMAND, MO_BLINK_OFF);

	if (!(changed & ~mode & SMARTLCD_MODE_MARKS))
		cmd.len = 0;
	if (mode & SMARTLCD_MODE_CURSOR)
		smartlcd_cmd_add(&cmd, (u8[]){ MO_COMMAND, MO_UNDERLINE_ON }, 2);
	if (mode & SMARTLCD_MODE_BLINK)
		smartlcd_cmd_add(&cmd, (u8[]){ MO_COMMAND, MO_BLINK_ON }, 2);

	return cmd.len ? smartlcd_send(display, &cmd) : 0;
}

static int mo_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = MO_CMD(0, MO_DEFINE_GLYPH, slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(display, &cmd);
}

static int mo_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	if (!light.level)
		return smartlcd_send(display, &MO_CMD(0, MO_LIGHT_OFF));

	return smartlcd_send(display, &MO_CMD(0, MO_BRIGHTNESS, light.level,
					      MO_COMMAND, MO_LIGHT_ON, 0));
}

static int mo_set_contrast(struct smartlcd_display *display, unsigned int contrast)
{
	return smartlcd_send(display, &MO_CMD(MO_STORE_US, MO_STORE_CONTRAST, contrast));
}

static int mo_set_baud(struct smartlcd_display *display, unsigned int index)
{
	int ret;

	ret = smartlcd_send(display, &MO_CMD(MO_STORE_US, MO_BAUD, mo_baud_codes[index]));
	if (ret)
		return ret;

	return smartlcd_bus_set_baud(display->bus, mo_bauds[index]);
}

/* The keypad sends a letter at each press, unasked, and nothing at its release */
static int mo_read_keys(struct smartlcd_display *display, unsigned int *tapped)
{
	int letter;

	while (!*tapped && (letter = smartlcd_bus_getc(display->bus, 0)) >= 0)
		if (letter >= 'A' && letter < 'A' + SMARTLCD_MAX_KEYS)
			*tapped |= BIT(letter - 'A');

	return 0;
}

/* The backpack stores all three. It writes its EEPROM for the first even if nothing changes. */
static int adafruit_configure(struct smartlcd_display *display)
{
	struct adafruit_state *state = display->state;
	struct smartlcd_size size = display->size;
	const struct smartlcd_cmd cmds[] = {
		MO_CMD(MO_STORE_US, MO_NO_SCROLLING),
		MO_CMD(MO_STORE_US, ADAFRUIT_SIZE, size.columns, size.rows),
		MO_CMD(MO_STORE_US, MO_BRIGHTNESS, U8_MAX),
	};

	/* It cannot say which size it had */
	if (state->told_rows != size.rows)
		dev_info(display->dev,
			 "if %ux%u is new to the backpack, cut its power once: it takes a size only at power-up\n",
			 size.columns, size.rows);
	state->told_rows = size.rows;

	return smartlcd_send_all(display, cmds, ARRAY_SIZE(cmds));
}

/* It would store each new level, so its light is only on or off. It stores a new colour too. */
static int adafruit_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	const struct smartlcd_cmd on[] = {
		MO_CMD(MO_STORE_US, ADAFRUIT_COLOR, light.color[0], light.color[1], light.color[2]),
		MO_CMD(0, MO_LIGHT_ON, 0),
	};

	if (!light.level)
		return smartlcd_send(display, &MO_CMD(0, MO_LIGHT_OFF));

	return smartlcd_send_all(display, on, ARRAY_SIZE(on));
}

static int adafruit_set_contrast(struct smartlcd_display *display, unsigned int contrast)
{
	return smartlcd_send(display, &MO_CMD(MO_STORE_US, MO_CONTRAST, contrast));
}

static const struct smartlcd_range mo_codes[] = { { 0x20, 0xfd }, { 0xff, 0xff }, { } };

#define MO_OPS					\
	.paint.printable = mo_codes,		\
	.paint.text = smartlcd_plain_text,	\
	.paint.move = mo_move,			\
	.paint.clear = mo_clear,		\
	.paint.set_mode = mo_set_mode,		\
	.glyphs.set = mo_set_glyph,		\
	.settings.bauds = mo_bauds,		\
	.settings.set_baud = mo_set_baud

const struct smartlcd_model smartlcd_matrix_orbital = {
	MO_OPS,
	.name = "matrix-orbital",
	.link.power_up_ms = MO_POWER_UP_MS,
	.link.resync = mo_resync,
	.layout.sizes = (const struct smartlcd_size[]){
		{ 16, 2 }, { 20, 2 }, { 20, 4 }, { 40, 2 }, { }
	},
	.light.set = mo_set_backlight,
	.light.max = 255,
	.settings.factory_baud = 19200,
	.settings.set_contrast = mo_set_contrast,
	.extras.read_keys = mo_read_keys,
	.extras.reports_keys = true,
	.extras.keycodes = mo_keycodes,
};
EXPORT_SYMBOL_GPL(smartlcd_matrix_orbital);

const struct smartlcd_model smartlcd_adafruit_usb = {
	MO_OPS,
	.name = "adafruit-usb",
	.state_size = sizeof(struct adafruit_state),
	.link.power_up_ms = ADAFRUIT_POWER_UP_MS,
	.link.byte_us = ADAFRUIT_BYTE_US,
	.link.resync = mo_end_command,
	.link.configure = adafruit_configure,
	.link.configure_again = true,
	.layout.sizes = (const struct smartlcd_size[]){ { 16, 2 }, { 20, 4 }, { } },
	.layout.wrap = SMARTLCD_WRAPS_ROWS,
	.light.set = adafruit_set_backlight,
	.light.max = 1,
	.light.has_color = true,
	.light.color_stored = true,
	.settings.set_contrast = adafruit_set_contrast,
};
EXPORT_SYMBOL_GPL(smartlcd_adafruit_usb);
