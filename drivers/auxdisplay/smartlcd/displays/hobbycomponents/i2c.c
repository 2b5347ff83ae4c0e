// SPDX-License-Identifier: GPL-2.0
/* Hobby Components SmartLCD over I2C: one command to a write, then poll the status */

#include <linux/bitfield.h>
#include <linux/export.h>

#include "../../model/probe.h"
#include "../i2c-models.h"
#include "hc.h"

#define HC_PRINT		0x00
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

#define HC_STATUS_RESERVED	GENMASK(5, 4)
#define HC_STATUS_HELD		BIT(3)
#define HC_STATUS_KEY		GENMASK(2, 0)

/* A poll that comes too early costs more time than this pause */
#define HC_COMMAND_US		150
#define HC_VERSION_BUSY_MS	3000
#define HC_LIGHT_BUSY_MS	20
#define HC_POLL_MIN_US		100
#define HC_POLL_MAX_US		10000
#define HC_EEPROM_US		10000

/**
 * struct hc_state - one display
 * @ready: the next command need not wait, since nothing has been sent after the last wait
 * @status: the last that was read
 */
struct hc_state {
	bool ready;
	u8 status;
};

/* Returns the first status without BUSY */
static int hc_wait(struct smartlcd_display *display, unsigned int timeout_ms)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), timeout_ms);
	struct hc_state *state = display->state;
	unsigned int pause = HC_POLL_MIN_US;
	int ret;

	state->ready = false;
	for (;;) {
		bool late = ktime_after(ktime_get(), deadline);

		ret = smartlcd_bus_read(display->bus, &state->status, 1);
		if (ret)
			return ret;
		if (!(state->status & HC_STATUS_BUSY))
			break;
		if (late)
			return -ETIMEDOUT;

		smartlcd_bus_hold_off(display->bus, pause);
		pause = min_t(unsigned int, 2 * pause, HC_POLL_MAX_US);
	}

	state->ready = true;
	return state->status;
}

static int hc_status(struct smartlcd_display *display, unsigned int timeout_ms)
{
	int status = hc_wait(display, timeout_ms);

	return status >= 0 && (status & HC_STATUS_ERROR) ? -EIO : status;
}

static int hc_write(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	unsigned int pause_us = smartlcd_bus_less_address(display->bus, HC_COMMAND_US);
	struct hc_state *state = display->state;
	struct smartlcd_cmd message = *cmd;
	int ret;

	if (!state->ready) {
		ret = hc_wait(display, HC_BUSY_MS);
		if (ret < 0)
			return ret;
	}

	state->ready = false;
	message.busy_us = max(cmd->busy_us, pause_us);
	/* A repeat must wait for the status too, so the bus is not to make one */
	message.once = true;
	return smartlcd_bus_write(display->bus, &message);
}

static int hc_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	bool slow = cmd->data[0] == HC_SHOW_VERSION;
	int ret;

	ret = cmd->once ? hc_write(display, cmd) :
			  SMARTLCD_RETRY(display->bus, hc_write(display, cmd));
	if (ret)
		return ret;

	ret = hc_status(display, slow ? HC_VERSION_BUSY_MS : HC_BUSY_MS);
	return min(ret, 0);
}

/* smartlcd_identify() has waited for the display, and has cleared its error bit */
static int hc_probe(struct smartlcd_display *display)
{
	int ret;

	if (display->bus->fixed_forms)
		return smartlcd_no_plain_i2c(display);

	ret = SMARTLCD_ASK_TWICE(hc_status(display, HC_BUSY_MS));
	if (ret >= 0)
		return 0;
	if (ret != -EIO && ret != -ETIMEDOUT)
		return smartlcd_nothing_there(display, ret);

	return dev_err_probe(display->dev, -ENODEV,
			     "the chip at 0x%02x is not a working SmartLCD: its %s bit stays set\n",
			     display->bus->address, ret == -EIO ? "error" : "busy");
}

static int hc_resync(struct smartlcd_display *display, int code)
{
	const struct smartlcd_cmd cmds[] = {
		SMARTLCD_CMD(0, HC_CLEAR_ERROR),
		SMARTLCD_CMD(0, HC_DIRECTION, 0),
	};
	struct hc_state *state = display->state;
	int ret;

	/* BUSY may be left from the light. But a PCF8574, with all its pins high, gets nothing. */
	ret = hc_wait(display, HC_BUSY_MS);
	if (ret == -ETIMEDOUT && (state->status & HC_STATUS_RESERVED) != HC_STATUS_RESERVED)
		state->ready = true;
	else if (ret < 0)
		return ret;

	return smartlcd_send_all(display, cmds, ARRAY_SIZE(cmds));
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

static int hc_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	static const u8 commands[] = { HC_BLINK, HC_CURSOR, HC_DISPLAY };
	int bit, ret;

	for (bit = 0; bit < ARRAY_SIZE(commands); bit++) {
		if (!(changed & BIT(bit)))
			continue;

		ret = smartlcd_send(display, &SMARTLCD_CMD(0, commands[bit], !!(mode & BIT(bit))));
		if (ret)
			return ret;
	}

	return 0;
}

static int hc_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(10 * HD44780_WRITE_US, HC_DEFINE_GLYPH, slot);

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(display, &cmd);
}

/*
 * The maker's library never waits after this command, so BUSY may stay set until the next.
 * If it does, a command that changes nothing follows.
 */
static int hc_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	const struct smartlcd_cmd cmd = SMARTLCD_CMD(0, HC_BACKLIGHT, light.level);
	struct hc_state *state = display->state;
	int ret;

	ret = SMARTLCD_RETRY(display->bus, hc_write(display, &cmd));
	if (ret)
		return ret;

	ret = hc_status(display, HC_LIGHT_BUSY_MS);
	if (ret != -ETIMEDOUT)
		return min(ret, 0);

	state->ready = true;
	return smartlcd_send(display, &SMARTLCD_CMD(0, HC_DIRECTION, 0));
}

static int hc_set_contrast(struct smartlcd_display *display, unsigned int contrast)
{
	u8 value = HC_WEAKEST_CONTRAST - contrast;

	return smartlcd_send(display, &SMARTLCD_ONCE(HC_EEPROM_US, HC_CONTRAST, value));
}

/* No status follows, because the display has left the address */
static int hc_set_address(struct smartlcd_display *display, unsigned int address)
{
	return hc_write(display, &SMARTLCD_CMD(HC_EEPROM_US, HC_ADDRESS, address));
}

static int hc_read_keys(struct smartlcd_display *display, unsigned int *tapped)
{
	int status = hc_status(display, HC_BUSY_MS);

	if (status < 0)
		return status;
	if (FIELD_GET(HC_STATUS_KEY, status) > HC_KEYS)
		return -EIO;

	return smartlcd_hc_keys(display, FIELD_GET(HC_STATUS_KEY, status), status & HC_STATUS_HELD,
				&SMARTLCD_CMD(0, HC_CLEAR_KEY), tapped);
}

static int hc_read_adc(struct smartlcd_display *display)
{
	u8 status_and_value[2];
	int ret;

	ret = smartlcd_bus_read(display->bus, status_and_value, sizeof(status_and_value));
	return ret ? ret : status_and_value[1];
}

static int hc_play(struct smartlcd_display *display, unsigned int note, unsigned int ms)
{
	return smartlcd_send(display, &SMARTLCD_ONCE(0, HC_PLAY, note, ms / HC_NOTE_UNIT_MS));
}

const struct smartlcd_model smartlcd_hc_i2c = {
	.name = "smartlcd",
	.state_size = sizeof(struct hc_state),
	.link.probe = hc_probe,
	.link.send = hc_send,
	.link.resync = hc_resync,
	.layout.sizes = smartlcd_hc_sizes,
	/* The manual stops at 0x7e, but the maker's library goes on */
	.paint.printable = (const struct smartlcd_range[]){ { 0x20, 0xff }, { } },
	.paint.overhead = 3,	/* the address, and a status read with its own */
	.paint.text = hc_text,
	.paint.move = hc_move,
	.paint.clear = hc_clear,
	.paint.set_mode = hc_set_mode,
	.glyphs.set = hc_set_glyph,
	.light.set = hc_set_backlight,
	.light.max = HC_MAX_BACKLIGHT,
	.settings.set_contrast = hc_set_contrast,
	.settings.set_address = hc_set_address,
	.settings.show_version = &SMARTLCD_ONCE(HD44780_CLEAR_US, HC_SHOW_VERSION),
	.extras.read_keys = hc_read_keys,
	.extras.keycodes = smartlcd_hc_keycodes,
	.extras.read_adc = hc_read_adc,
	.extras.play = hc_play,
};
EXPORT_SYMBOL_GPL(smartlcd_hc_i2c);
