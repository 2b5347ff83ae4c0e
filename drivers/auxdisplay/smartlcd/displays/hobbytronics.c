// SPDX-License-Identifier: GPL-2.0
/* HobbyTronics LCD backpack: a command is one I2C write, or ends in 0xff on the UART */

#include <linux/export.h>

#include "../core.h"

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

#define HT_POWER_UP_MS		800
#define HT_EEPROM_US		10000

/* In protocol_flags: the last write was not acknowledged */
#define HT_ABSENT		BIT(0)

static const struct smartlcd_size ht_sizes[] = { { 20, 4 }, { } };
static const unsigned int ht_bauds[] = { 2400, 4800, 9600, 14400, 19200, 28800, 57600, 115200, 0 };

/* A fast bus outruns the LCD, and the backpack cannot say that its buffer is full */
static int ht_i2c_send(struct smartlcd *lcd, struct smartlcd_cmd *cmd)
{
	int ret = smartlcd_bus_write(lcd->bus, cmd->data, cmd->len,
				     cmd->busy_us ?: cmd->len * HD44780_WRITE_US);

	lcd->protocol_flags = ret == -ENXIO ? HT_ABSENT : 0;
	return ret;
}

static int ht_uart_send(struct smartlcd *lcd, struct smartlcd_cmd *cmd)
{
	cmd->data[cmd->len] = HT_END;
	return smartlcd_bus_write(lcd->bus, cmd->data, cmd->len + 1, cmd->busy_us);
}

static int ht_set_size(struct smartlcd *lcd)
{
	return smartlcd_send_bytes(lcd, 0, HT_SIZE, lcd->screen.rows, lcd->screen.columns);
}

static int ht_probe(struct smartlcd *lcd)
{
	int ret = ht_set_size(lcd);

	return ret ? smartlcd_nothing_there(lcd, ret) : 0;
}

/* The backpack forgets the size without power */
static int ht_resync(struct smartlcd *lcd)
{
	return ht_set_size(lcd) ?:
	       smartlcd_send_bytes(lcd, 0, HT_HD44780, HD44780_LEFT_TO_RIGHT) ?:
	       smartlcd_send_bytes(lcd, HD44780_CLEAR_US, HT_HD44780, HD44780_HOME);
}

static int ht_i2c_resync(struct smartlcd *lcd, int code)
{
	int ret;

	/* One that has just been plugged in may acknowledge before it listens */
	if (lcd->protocol_flags & HT_ABSENT) {
		ret = ht_set_size(lcd);
		if (ret)
			return ret;
		smartlcd_bus_hold_off(lcd->bus, HT_POWER_UP_MS * USEC_PER_MSEC);
	}

	return ht_resync(lcd);
}

static int ht_uart_resync(struct smartlcd *lcd, int code)
{
	/* The command that this ends may be a slow one */
	return ht_uart_send(lcd, &(struct smartlcd_cmd){ .busy_us = HT_EEPROM_US }) ?:
	       ht_resync(lcd);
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
	*cmd = SMARTLCD_CMD((SMARTLCD_MAX_COLUMNS + 2) * HD44780_WRITE_US, HT_ERASE_ROW, row + 1);
}

static int ht_set_mode(struct smartlcd *lcd, u8 mode, u8 changed)
{
	return smartlcd_send_bytes(lcd, 0, HT_HD44780, HD44780_MODE | mode);
}

static int ht_set_glyph(struct smartlcd *lcd, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(0, HT_DEFINE_GLYPH, slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(lcd, &cmd);
}

static int ht_set_backlight(struct smartlcd *lcd, unsigned int level)
{
	return smartlcd_send_bytes(lcd, 0, HT_BACKLIGHT, level);
}

static int ht_set_baud(struct smartlcd *lcd, unsigned int index)
{
	return smartlcd_send_bytes(lcd, HT_EEPROM_US, HT_BAUD, index);
}

static int ht_set_address(struct smartlcd *lcd, unsigned int address)
{
	return smartlcd_send_bytes(lcd, HT_EEPROM_US, HT_ADDRESS, address);
}

#define HT_ON_BOTH_BUSES				\
	.model = "hobbytronics",			\
	.sizes = ht_sizes,				\
	.max_backlight = 250,				\
	.overhead = 1, /* the address, or HT_END */	\
	.power_up_ms = HT_POWER_UP_MS,			\
	.text = ht_text,				\
	.move = ht_move,				\
	.clear = ht_clear,				\
	.erase_row = ht_erase_row,			\
	.set_mode = ht_set_mode,			\
	.set_glyph = ht_set_glyph,			\
	.set_backlight = ht_set_backlight

const struct smartlcd_protocol smartlcd_hobbytronics_i2c = {
	HT_ON_BOTH_BUSES,
	.flags = SMARTLCD_ANY_SMALLER,
	.printable = (const struct smartlcd_range[]){ { 0x10, 0xff }, { } },
	.send = ht_i2c_send,
	.probe = ht_probe,
	.resync = ht_i2c_resync,
};
EXPORT_SYMBOL_GPL(smartlcd_hobbytronics_i2c);

const struct smartlcd_protocol smartlcd_hobbytronics_uart = {
	HT_ON_BOTH_BUSES,
	.flags = SMARTLCD_ANY_SMALLER | SMARTLCD_BAUD_AT_POWER_UP,
	.printable = (const struct smartlcd_range[]){ { 0x10, 0xfe }, { } },
	.bauds = ht_bauds,
	.send = ht_uart_send,
	.resync = ht_uart_resync,
	.set_baud = ht_set_baud,
	.set_address = ht_set_address,
};
EXPORT_SYMBOL_GPL(smartlcd_hobbytronics_uart);
