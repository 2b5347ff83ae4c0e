// SPDX-License-Identifier: GPL-2.0
/* SparkFun OpenLCD, which is the SerLCD of today: the same bytes on I2C and on a UART */

#include <linux/export.h>

#include "../../model/hd44780.h"
#include "../../model/probe.h"
#include "../../model/stream.h"
#include "../i2c-models.h"
#include "../serial-models.h"
#include "sparkfun.h"

#define OPENLCD_HD44780		0xfe
#define OPENLCD_SETTING		0x7c

/* After OPENLCD_SETTING. All but the clear write the EEPROM. */
#define OPENLCD_20_COLUMNS	0x03
#define OPENLCD_16_COLUMNS	0x04
#define OPENLCD_4_ROWS		0x05
#define OPENLCD_2_ROWS		0x06
#define OPENLCD_SAVE_SPLASH	0x0a
#define OPENLCD_2400_BAUD	0x0b	/* the higher rates follow */
#define OPENLCD_1200_BAUD	0x17
#define OPENLCD_CONTRAST	0x18
#define OPENLCD_ADDRESS		0x19
#define OPENLCD_GLYPH		0x1b	/* plus the slot */
#define OPENLCD_COLOR		0x2b
#define OPENLCD_CLEAR		0x2d
#define OPENLCD_NO_NOTICES	0x2f
#define OPENLCD_SPLASH_ON	0x30
#define OPENLCD_SPLASH_OFF	0x31
#define OPENLCD_FIRST_UNUSED	0x32

#define OPENLCD_FACTORY_ADDRESS	0x72
/* Its rows lie at the addresses of this width, whatever the real one */
#define OPENLCD_ROW_STRIDE	20

/* A longer I2C message hangs it, and one that comes sooner may be refused */
#define OPENLCD_LONGEST_MESSAGE	31
#define OPENLCD_GAP_US		1100

/* It works through these while it buffers what follows */
#define OPENLCD_BYTE_US		430
#define OPENLCD_MODE_US		300	/* on top of the time of its bytes */
#define OPENLCD_CLEAR_US	2200	/* the same */

/* It must be left alone during these */
#define OPENLCD_STORE_US	30000
#define OPENLCD_RESTART_US	240000	/* after a new size or glyph */
#define OPENLCD_NOTICE_US	560000
#define OPENLCD_SPLASH_US	300000
#define OPENLCD_POWER_UP_MS	1600

/* Storing so many cells of a splash can take longer than the firmware's watchdog allows */
#define OPENLCD_WATCHDOG_CELLS	75
/* To the firmware, a stored 255 means that the contrast was never set */
#define OPENLCD_WEAKEST		254

/* The firmware also stores 921600 and 1000000, but its clock then misses them by far */
static const unsigned int openlcd_bauds[] = {
	1200, 2400, 4800, 9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800, 0
};

struct openlcd_state {
	/* A setting that was refused may still wait for so many bytes */
	unsigned int awaited;
};

static int openlcd_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct smartlcd_cmd paced = *cmd;
	int i, ret = 0;

	if (cmd->busy_us < OPENLCD_STORE_US) {
		smartlcd_bus_add_backlog(display->bus, cmd->busy_us);
		paced.busy_us = 0;
	}
	if (!display->stream)
		return smartlcd_bus_write(display->bus, &paced);

	for (i = 0; i < cmd->len && !ret; i++)
		ret = smartlcd_stream_add(display, &cmd->data[i], 1);
	if (ret || !paced.busy_us)
		return ret;

	return smartlcd_flush(display, paced.busy_us);
}

static int openlcd_store(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct openlcd_state *state = display->state;
	int ret;

	ret = smartlcd_flush(display, 0);
	if (ret)
		return ret;

	ret = smartlcd_send(display, cmd);
	state->awaited = ret ? cmd->len - 1 : 0;
	return ret;
}

#define OPENLCD_CMD(busy, ...)	SMARTLCD_CMD(busy, OPENLCD_SETTING, __VA_ARGS__)

static int openlcd_configure(struct smartlcd_display *display)
{
	u8 columns = display->size.columns == 20 ? OPENLCD_20_COLUMNS : OPENLCD_16_COLUMNS;
	u8 rows = display->size.rows == 4 ? OPENLCD_4_ROWS : OPENLCD_2_ROWS;
	int ret;

	ret = openlcd_store(display, &OPENLCD_CMD(OPENLCD_NOTICE_US, OPENLCD_NO_NOTICES));
	if (ret)
		return ret;

	ret = openlcd_store(display, &OPENLCD_CMD(OPENLCD_RESTART_US, columns));
	if (ret)
		return ret;

	return openlcd_store(display, &OPENLCD_CMD(OPENLCD_RESTART_US, rows));
}

/*
 * A setting that was cut short stores whatever comes next. This filler is no
 * setting itself, and if it can be, it is the address that the display has.
 */
static int openlcd_finish_setting(struct smartlcd_display *display)
{
	struct openlcd_state *state = display->state;
	struct smartlcd_cmd fillers = { state->awaited, OPENLCD_RESTART_US };
	u8 address = display->bus->address;
	int ret;

	memset(fillers.data, address < OPENLCD_FIRST_UNUSED ? OPENLCD_FACTORY_ADDRESS : address,
	       fillers.len);
	ret = smartlcd_send(display, &fillers);
	if (!ret)
		state->awaited = 0;

	return ret;
}

static int openlcd_resync(struct smartlcd_display *display, int code)
{
	struct openlcd_state *state = display->state;
	int ret;

	ret = state->awaited ? openlcd_finish_setting(display) : 0;
	if (ret)
		return ret;

	/* This ends a lone prefix, and else is an instruction that does nothing */
	ret = smartlcd_send(display, &SMARTLCD_CMD(0, OPENLCD_HD44780, 0));
	if (ret)
		return ret;

	return smartlcd_flush(display, 0);
}

static int openlcd_i2c_probe(struct smartlcd_display *display)
{
	int ret;

	ret = devm_smartlcd_stream_init(display, OPENLCD_LONGEST_MESSAGE);
	if (ret)
		return ret;

	display->stream->gap_us = OPENLCD_GAP_US;
	ret = SMARTLCD_RETRY(display->bus, openlcd_resync(display, -1));
	return ret ? smartlcd_nothing_there(display, ret) : 0;
}

static unsigned int openlcd_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len)
{
	unsigned int i;

	for (i = 0; i < len; i++) {
		if (codes[i] == OPENLCD_SETTING)
			smartlcd_cmd_add(cmd, &codes[i], 1);
		smartlcd_cmd_add(cmd, &codes[i], 1);
	}

	return len;
}

static void openlcd_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	u8 address = hd44780_address(move->x, move->y, OPENLCD_ROW_STRIDE);

	*cmd = SMARTLCD_CMD(0, OPENLCD_HD44780, HD44780_DDRAM | address);
}

/* The HD44780's own clear would put the firmware's wrapping out of step */
static void openlcd_clear(struct smartlcd_cmd *cmd)
{
	*cmd = OPENLCD_CMD(OPENLCD_CLEAR_US, OPENLCD_CLEAR);
}

static int openlcd_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	return smartlcd_send(display,
			     &SMARTLCD_CMD(OPENLCD_MODE_US, OPENLCD_HD44780, HD44780_MODE | mode));
}

static int openlcd_mend_cursor(struct smartlcd_display *display, unsigned int x, unsigned int y,
			       u8 mode)
{
	struct smartlcd_cmd move;
	int ret = 0;

	/* After a full row the cursor stays past its end, until the next character comes */
	if (!x) {
		openlcd_move(&move, &(struct smartlcd_move){ .y = y });
		ret = smartlcd_send(display, &move);
	}

	/* Going between the upper and the lower two rows switches the underline off */
	if (!ret && display->size.rows > 2 && (mode & SMARTLCD_MODE_CURSOR))
		ret = openlcd_set_mode(display, mode, SMARTLCD_MODE_CURSOR);

	return ret;
}

static int openlcd_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = OPENLCD_CMD(OPENLCD_RESTART_US, OPENLCD_GLYPH + slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return openlcd_store(display, &cmd);
}

static int openlcd_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	return openlcd_store(display, &OPENLCD_CMD(OPENLCD_STORE_US, OPENLCD_COLOR, light.color[0],
						   light.color[1], light.color[2]));
}

/* To the display, a lower value is stronger */
static int openlcd_set_contrast(struct smartlcd_display *display, unsigned int contrast)
{
	u8 value = min_t(unsigned int, U8_MAX - contrast, OPENLCD_WEAKEST);

	return openlcd_store(display, &OPENLCD_CMD(OPENLCD_STORE_US, OPENLCD_CONTRAST, value));
}

static int openlcd_set_address(struct smartlcd_display *display, unsigned int address)
{
	return openlcd_store(display, &OPENLCD_CMD(OPENLCD_STORE_US, OPENLCD_ADDRESS, address));
}

static int openlcd_set_baud(struct smartlcd_display *display, unsigned int index)
{
	u8 setting = index ? OPENLCD_2400_BAUD + index - 1 : OPENLCD_1200_BAUD;
	int ret;

	ret = openlcd_store(display, &OPENLCD_CMD(OPENLCD_STORE_US, setting));
	if (ret)
		return ret;

	return smartlcd_bus_set_baud(display->bus, openlcd_bauds[index]);
}

/* The firmware saves the characters that have come since the last clear, in their order */
static int openlcd_save_splash(struct smartlcd_display *display, const u8 *codes,
			       unsigned int extra_us)
{
	struct smartlcd_cmd clear;
	int ret;

	openlcd_clear(&clear);
	ret = smartlcd_send(display, &clear);
	if (ret)
		return ret;

	ret = smartlcd_sparkfun_print(display, codes);
	if (ret)
		return ret;

	return openlcd_store(display,
			     &OPENLCD_CMD(OPENLCD_SPLASH_US + extra_us, OPENLCD_SAVE_SPLASH));
}

static const char *const openlcd_splash_words[] = { "save", "on", "off", NULL };

static int openlcd_set_splash(struct smartlcd_display *display, int action, const u8 *codes)
{
	u8 setting = action == 1 ? OPENLCD_SPLASH_ON : OPENLCD_SPLASH_OFF;
	int ret;

	if (action != SMARTLCD_SAVE_SPLASH)
		return openlcd_store(display, &OPENLCD_CMD(OPENLCD_STORE_US, setting));

	/* If the watchdog restarts it, a second save has only the last few cells left to store */
	if (display->size.columns * display->size.rows >= OPENLCD_WATCHDOG_CELLS) {
		ret = openlcd_save_splash(display, codes, OPENLCD_POWER_UP_MS * USEC_PER_MSEC);
		if (ret)
			return ret;
	}

	return openlcd_save_splash(display, codes, 0);
}

static const struct smartlcd_size openlcd_sizes[] = { { 16, 2 }, { 20, 4 }, { } };
/* The codes below 0x20 include line ends and the byte that resets the rate */
static const struct smartlcd_range openlcd_codes[] = { { 0x20, 0xfd }, { 0xff, 0xff }, { } };

#define OPENLCD_ON_BOTH_BUSES				\
	.name = "openlcd",				\
	.state_size = sizeof(struct openlcd_state),	\
	.link.power_up_ms = OPENLCD_POWER_UP_MS,	\
	.link.byte_us = OPENLCD_BYTE_US,		\
	.link.configure = openlcd_configure,		\
	.link.send = openlcd_send,			\
	.link.resync = openlcd_resync,			\
	.layout.sizes = openlcd_sizes,			\
	.layout.wrap = SMARTLCD_WRAPS_SCREEN,		\
	.paint.printable = openlcd_codes,		\
	.paint.text = openlcd_text,			\
	.paint.move = openlcd_move,			\
	.paint.clear = openlcd_clear,			\
	.paint.set_mode = openlcd_set_mode,		\
	.paint.mend_cursor = openlcd_mend_cursor,	\
	.glyphs.set = openlcd_set_glyph,		\
	.glyphs.stored = true,				\
	.glyphs.unlent_slots = SMARTLCD_ALL_SLOTS,	\
	.light.set = openlcd_set_backlight,		\
	.light.max = 255,				\
	.light.has_color = true,			\
	.light.stored = true,				\
	.settings.set_contrast = openlcd_set_contrast,	\
	.settings.set_address = openlcd_set_address,	\
	.settings.splash_words = openlcd_splash_words,	\
	.settings.set_splash = openlcd_set_splash

const struct smartlcd_model smartlcd_openlcd_i2c = {
	OPENLCD_ON_BOTH_BUSES,
	.link.probe = openlcd_i2c_probe,
};
EXPORT_SYMBOL_GPL(smartlcd_openlcd_i2c);

const struct smartlcd_model smartlcd_openlcd_uart = {
	OPENLCD_ON_BOTH_BUSES,
	.settings.bauds = openlcd_bauds,
	.settings.set_baud = openlcd_set_baud,
	.settings.reset_baud = smartlcd_sparkfun_reset_baud,
};
EXPORT_SYMBOL_GPL(smartlcd_openlcd_uart);
