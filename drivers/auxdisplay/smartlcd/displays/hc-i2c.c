// SPDX-License-Identifier: GPL-2.0
/* Hobby Components SmartLCD over I2C: one command to a write, then poll the status */

#include <linux/bitfield.h>
#include <linux/export.h>

#include "../core.h"
#include "hc.h"

#define HC_PRINT		0x00
#define HC_CLEAR		0x01
#define HC_MOVE			0x02
#define HC_DISPLAY		0x03
#define HC_CURSOR		0x04
#define HC_BLINK		0x05
#define HC_BACKLIGHT		0x06
#define HC_PRINT_GLYPH		0x07
#define HC_DEFINE_GLYPH		0x08
#define HC_DIRECTION		0x09
#define HC_CLEAR_KEY		0x0b
#define HC_PLAY			0x0c
#define HC_ADDRESS		0x0d
#define HC_CONTRAST		0x0e
#define HC_SHOW_VERSION		0x0f
#define HC_CLEAR_ERROR		0xfb

#define HC_STATUS_BUSY		BIT(7)
#define HC_STATUS_ERROR		BIT(6)
#define HC_STATUS_HELD		BIT(3)
#define HC_STATUS_KEY		GENMASK(2, 0)

/* A poll that comes too early costs more time than this pause */
#define HC_COMMAND_US		150
#define HC_BUSY_MS		100
#define HC_VERSION_BUSY_MS	3000
#define HC_POLL_MIN_US		100
#define HC_POLL_MAX_US		10000
#define HC_EEPROM_US		10000

/* In protocol_flags: the last status seen was not BUSY, and nothing was sent since */
#define HC_READY		BIT(0)

const struct smartlcd_size smartlcd_hc_sizes[] = { { 16, 2 }, { 20, 4 }, { } };

/* Returns the first status without BUSY */
static int hc_wait(struct smartlcd *lcd, unsigned int timeout_ms)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), timeout_ms);
	unsigned int pause = HC_POLL_MIN_US;
	u8 status;
	int ret;

	lcd->protocol_flags &= ~HC_READY;
	for (;;) {
		bool late = ktime_after(ktime_get(), deadline);

		ret = smartlcd_bus_read(lcd->bus, &status, 1);
		if (ret)
			return ret;
		if (!(status & HC_STATUS_BUSY))
			break;
		if (late)
			return -ETIMEDOUT;

		smartlcd_bus_hold_off(lcd->bus, pause);
		pause = min_t(unsigned int, 2 * pause, HC_POLL_MAX_US);
	}

	lcd->protocol_flags |= HC_READY;
	return status;
}

static int hc_status(struct smartlcd *lcd, unsigned int timeout_ms)
{
	int status = hc_wait(lcd, timeout_ms);

	return status >= 0 && (status & HC_STATUS_ERROR) ? -EIO : status;
}

static int hc_write(struct smartlcd *lcd, struct smartlcd_cmd *cmd)
{
	int ret;

	if (!(lcd->protocol_flags & HC_READY)) {
		ret = hc_wait(lcd, HC_BUSY_MS);
		if (ret < 0)
			return ret;
	}

	lcd->protocol_flags &= ~HC_READY;
	return smartlcd_bus_write(lcd->bus, cmd->data, cmd->len, cmd->busy_us ?: HC_COMMAND_US);
}

static int hc_send_slow(struct smartlcd *lcd, struct smartlcd_cmd *cmd, unsigned int timeout_ms)
{
	int ret = hc_write(lcd, cmd) ?: hc_status(lcd, timeout_ms);

	return min(ret, 0);
}

static int hc_send(struct smartlcd *lcd, struct smartlcd_cmd *cmd)
{
	return hc_send_slow(lcd, cmd, HC_BUSY_MS);
}

/*
 * Most modules at 0x27 are a PCF8574, which reads back what was written: BUSY
 * and error stay set after HC_CLEAR_ERROR. Its other pins may be pulled either
 * way. That byte keeps the enable pin of an LCD behind it low.
 */
static int hc_probe(struct smartlcd *lcd)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), HC_POWER_UP_MS);
	struct smartlcd_bus *bus = lcd->bus;
	u8 byte = HC_CLEAR_ERROR;
	int ret;

	while (ret = hc_wait(lcd, HC_BUSY_MS), ret == -ENXIO) {
		if (ktime_after(ktime_get(), deadline))
			return smartlcd_nothing_there(lcd, ret);
		smartlcd_bus_hold_off(bus, HC_BUSY_MS * USEC_PER_MSEC);
	}

	ret = smartlcd_bus_write(bus, &byte, 1, 0) ?: hc_status(lcd, HC_BUSY_MS);
	if (ret >= 0)
		return 0;

	ret = smartlcd_bus_read(bus, &byte, 1);
	if (ret)
		return smartlcd_nothing_there(lcd, ret);
	if ((byte & 0xf0) == (HC_CLEAR_ERROR & 0xf0))
		return dev_err_probe(lcd->dev, -ENODEV,
				     "this is a PCF8574 backpack, not a SmartLCD: use the hd44780 driver\n");

	return dev_err_probe(lcd->dev, -ENODEV,
			     "the chip at 0x%02x is not a working SmartLCD: its status stays 0x%02x\n",
			     bus->address, byte);
}

static int hc_resync(struct smartlcd *lcd, int code)
{
	lcd->protocol_flags &= ~HC_READY;

	return smartlcd_send_bytes(lcd, 0, HC_CLEAR_ERROR) ?:
	       smartlcd_send_bytes(lcd, 0, HC_DIRECTION, 0);
}

static unsigned int hc_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len)
{
	*cmd = SMARTLCD_CMD(0, *codes < SMARTLCD_SLOTS ? HC_PRINT_GLYPH : HC_PRINT, *codes);
	return 1;
}

static void hc_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	*cmd = SMARTLCD_CMD(0, HC_MOVE, move->y, move->x);
}

static void hc_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, HC_CLEAR);
}

static int hc_set_mode(struct smartlcd *lcd, u8 mode, u8 changed)
{
	static const u8 commands[] = { HC_BLINK, HC_CURSOR, HC_DISPLAY };
	int bit, ret = 0;

	for (bit = 0; bit < ARRAY_SIZE(commands) && !ret; bit++)
		if (changed & BIT(bit))
			ret = smartlcd_send_bytes(lcd, 0, commands[bit], !!(mode & BIT(bit)));

	return ret;
}

static int hc_set_glyph(struct smartlcd *lcd, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(10 * HD44780_WRITE_US, HC_DEFINE_GLYPH, slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return hc_send(lcd, &cmd);
}

static int hc_set_backlight(struct smartlcd *lcd, unsigned int level)
{
	return smartlcd_send_bytes(lcd, 0, HC_BACKLIGHT, level);
}

static int hc_set_contrast(struct smartlcd *lcd, unsigned int contrast)
{
	return smartlcd_send_bytes(lcd, HC_EEPROM_US, HC_CONTRAST, HC_WEAKEST_CONTRAST - contrast);
}

/* No status follows: the display has left the address */
static int hc_set_address(struct smartlcd *lcd, unsigned int address)
{
	return hc_write(lcd, &SMARTLCD_CMD(HC_EEPROM_US, HC_ADDRESS, address));
}

static int hc_show_version(struct smartlcd *lcd, unsigned int unused)
{
	return hc_send_slow(lcd, &SMARTLCD_CMD(HD44780_CLEAR_US, HC_SHOW_VERSION),
			    HC_VERSION_BUSY_MS);
}

static int hc_read_key(struct smartlcd *lcd, bool *held)
{
	int status = hc_status(lcd, HC_BUSY_MS);

	if (status < 0)
		return status;
	if (FIELD_GET(HC_STATUS_KEY, status) > SMARTLCD_KEYS)
		return -EIO;

	*held = status & HC_STATUS_HELD;
	return FIELD_GET(HC_STATUS_KEY, status);
}

static int hc_clear_key(struct smartlcd *lcd)
{
	return smartlcd_send_bytes(lcd, 0, HC_CLEAR_KEY);
}

static int hc_read_adc(struct smartlcd *lcd)
{
	u8 status_and_value[2];

	return smartlcd_bus_read(lcd->bus, status_and_value, 2) ?: status_and_value[1];
}

static int hc_play(struct smartlcd *lcd, unsigned int note, unsigned int ms)
{
	return smartlcd_send_bytes(lcd, 0, HC_PLAY, note, ms / HC_NOTE_UNIT_MS);
}

const struct smartlcd_protocol smartlcd_hc_i2c = {
	.model = "smartlcd",
	.sizes = smartlcd_hc_sizes,
	/* The manual stops at 0x7e, but the maker's library goes on */
	.printable = (const struct smartlcd_range[]){ { 0x20, 0xff }, { } },
	.max_backlight = HC_MAX_BACKLIGHT,
	.overhead = 3,	/* the address, and a status read with its own */
	.text = hc_text,
	.move = hc_move,
	.clear = hc_clear,
	.send = hc_send,
	.probe = hc_probe,
	.resync = hc_resync,
	.set_mode = hc_set_mode,
	.set_glyph = hc_set_glyph,
	.set_backlight = hc_set_backlight,
	.set_contrast = hc_set_contrast,
	.set_address = hc_set_address,
	.show_version = hc_show_version,
	.read_key = hc_read_key,
	.clear_key = hc_clear_key,
	.read_adc = hc_read_adc,
	.play = hc_play,
};
EXPORT_SYMBOL_GPL(smartlcd_hc_i2c);
