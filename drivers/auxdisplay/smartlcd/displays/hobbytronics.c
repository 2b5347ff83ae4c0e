// SPDX-License-Identifier: GPL-2.0
/* HobbyTronics LCD backpack: a command is one I2C write, or ends in 0xff on the UART */

#include <linux/export.h>

#include "../model/hd44780.h"
#include "../model/probe.h"
#include "i2c-models.h"
#include "serial-models.h"

#define HT_PRINT		1
#define HT_MOVE			2
#define HT_ERASE_ROW		3
#define HT_CLEAR		4
#define HT_SIZE			5
#define HT_HD44780		6
#define HT_BACKLIGHT		7
#define HT_PRINT_ONE		10
#define HT_ADDRESS		32
#define HT_BAUD			33
#define HT_DEFINE_GLYPH		64
#define HT_END			0xff

#define HT_MAX_COLUMNS		20
#define HT_POWER_UP_MS		800
#define HT_EEPROM_US		10000
/* The maker's library waits this long after each I2C message */
#define HT_GAP_US		20

static const struct smartlcd_size ht_sizes[] = { { HT_MAX_COLUMNS, 4 }, { } };
static const unsigned int ht_bauds[] = { 2400, 4800, 9600, 14400, 19200, 28800, 57600, 115200, 0 };

/* The backpack has a buffer, so the next command need not wait for a slow one */
static int ht_i2c_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct smartlcd_cmd buffered = *cmd;
	int ret;

	buffered.busy_us = 0;
	smartlcd_bus_add_backlog(display->bus, cmd->busy_us);
	ret = smartlcd_bus_write(display->bus, &buffered);
	smartlcd_bus_hold_off(display->bus, HT_GAP_US);

	return ret;
}

static int ht_uart_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct smartlcd_cmd framed = *cmd;

	framed.data[framed.len++] = HT_END;
	return smartlcd_bus_write(display->bus, &framed);
}

static int ht_set_size(struct smartlcd_display *display)
{
	struct smartlcd_size size = display->size;

	return smartlcd_send(display, &SMARTLCD_CMD(0, HT_SIZE, size.rows, size.columns));
}

static int ht_probe(struct smartlcd_display *display)
{
	int ret;

	if (display->bus->fixed_forms)
		return smartlcd_no_plain_i2c(display);

	ret = ht_set_size(display);
	/* Before the first probe it was given its time to power up */
	display->absent = display->failed_probes;
	return ret ? smartlcd_nothing_there(display, ret) : 0;
}

static int ht_resync(struct smartlcd_display *display)
{
	const struct smartlcd_cmd cmds[] = {
		SMARTLCD_CMD(0, HT_HD44780, HD44780_LEFT_TO_RIGHT),
		SMARTLCD_CMD(HD44780_CLEAR_US, HT_HD44780, HD44780_HOME),
	};
	int ret;

	/* The backpack forgets the size without power */
	ret = ht_set_size(display);
	if (ret)
		return ret;

	return smartlcd_send_all(display, cmds, ARRAY_SIZE(cmds));
}

static int ht_i2c_resync(struct smartlcd_display *display, int code)
{
	int ret;

	/* A backpack that has just been plugged in may acknowledge before it listens */
	if (display->absent || display->bus->refused) {
		ret = ht_set_size(display);
		if (ret)
			return ret;
		smartlcd_bus_hold_off(display->bus, HT_POWER_UP_MS * USEC_PER_MSEC);
	}

	return ht_resync(display);
}

static int ht_uart_resync(struct smartlcd_display *display, int code)
{
	int ret;

	/* An empty command ends one that was half sent, which may be a slow one */
	ret = smartlcd_send(display, &(struct smartlcd_cmd){ .busy_us = HT_EEPROM_US });
	if (ret)
		return ret;

	return ht_resync(display);
}

static unsigned int ht_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len)
{
	/* Code 0 would end a string */
	len = strnlen(codes, len);
	if (!len) {
		*cmd = SMARTLCD_CMD(0, HT_PRINT_ONE, 0);
		return 1;
	}

	*cmd = SMARTLCD_CMD(0, HT_PRINT);
	return smartlcd_plain_text(cmd, codes, len);
}

static void ht_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	*cmd = SMARTLCD_CMD(0, HT_MOVE, move->y + 1, move->x + 1);
}

static void ht_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, HT_CLEAR);
}

static void ht_erase_row(struct smartlcd_cmd *cmd, unsigned int row)
{
	*cmd = SMARTLCD_CMD((HT_MAX_COLUMNS + 2) * HD44780_WRITE_US, HT_ERASE_ROW, row + 1);
}

static int ht_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	return smartlcd_send(display, &SMARTLCD_CMD(0, HT_HD44780, HD44780_MODE | mode));
}

static int ht_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(0, HT_DEFINE_GLYPH, slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(display, &cmd);
}

static int ht_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	return smartlcd_send(display, &SMARTLCD_CMD(0, HT_BACKLIGHT, light.level));
}

static int ht_set_baud(struct smartlcd_display *display, unsigned int index)
{
	return smartlcd_send(display, &SMARTLCD_ONCE(HT_EEPROM_US, HT_BAUD, index));
}

static int ht_set_address(struct smartlcd_display *display, unsigned int address)
{
	return smartlcd_send(display, &SMARTLCD_ONCE(HT_EEPROM_US, HT_ADDRESS, address));
}

#define HT_ON_BOTH_BUSES					\
	.name = "hobbytronics",					\
	.link.power_up_ms = HT_POWER_UP_MS,			\
	.layout.sizes = ht_sizes,				\
	.paint.overhead = 1, /* the address, or HT_END */	\
	.paint.text = ht_text,					\
	.paint.move = ht_move,					\
	.paint.clear = ht_clear,				\
	.paint.erase_row = ht_erase_row,			\
	.paint.set_mode = ht_set_mode,				\
	.glyphs.set = ht_set_glyph,				\
	.light.set = ht_set_backlight,				\
	.light.max = 250

const struct smartlcd_model smartlcd_hobbytronics_i2c = {
	HT_ON_BOTH_BUSES,
	/* A fast bus outruns the LCD, and the backpack cannot say that its buffer is full */
	.link.byte_us = HD44780_WRITE_US,
	.link.probe = ht_probe,
	.link.send = ht_i2c_send,
	.link.resync = ht_i2c_resync,
	.layout.any_smaller = true,
	.paint.printable = (const struct smartlcd_range[]){ { 0x10, 0xff }, { } },
};
EXPORT_SYMBOL_GPL(smartlcd_hobbytronics_i2c);

const struct smartlcd_model smartlcd_hobbytronics_uart = {
	HT_ON_BOTH_BUSES,
	.link.send = ht_uart_send,
	.link.resync = ht_uart_resync,
	.layout.any_smaller = true,
	.paint.printable = (const struct smartlcd_range[]){ { 0x10, 0xfe }, { } },
	.settings.bauds = ht_bauds,
	.settings.set_baud = ht_set_baud,
	.settings.set_address = ht_set_address,
};
EXPORT_SYMBOL_GPL(smartlcd_hobbytronics_uart);
