// SPDX-License-Identifier: GPL-2.0
/*
 * The HD44780's kin with an I2C port of their own. A control byte says whether
 * what follows is data, and whether that is one byte or the rest of the message.
 */

#include <linux/minmax.h>

#include "native.h"

#define ONE_BYTE	BIT(7)
/* The controller has no busy flag, and needs this long for a character */
#define CHARACTER_NS	43000

/* On a fast bus each character gets a control byte, only to give the controller time */
static bool native_bus_is_fast(const struct smartlcd_display *display)
{
	return display->bus->write_byte_ns < HD44780_WRITE_US * NSEC_PER_USEC;
}

/* Text that runs to the end of its message makes the next one pay for an address */
unsigned int smartlcd_native_cost(const struct smartlcd_display *display,
				  const struct smartlcd_cmd *cmd)
{
	if (cmd->data[0] == HD44780_DATA && !native_bus_is_fast(display))
		return cmd->len + 1;

	return 2 * (cmd->len - 1) + (cmd->busy_us ? 1 : 0);
}

/* Sends the first of @len bytes, or more. Returns how many. */
static int native_send_some(struct smartlcd_display *display, u8 kind, const u8 *bytes,
			    unsigned int len)
{
	struct smartlcd_stream *stream = display->stream;
	struct smartlcd_cmd part = SMARTLCD_CMD(0, kind);
	int ret;

	len = native_bus_is_fast(display) ? 1 : min(len, stream->longest - 1);
	if (len == 1)
		part.data[0] |= ONE_BYTE;
	smartlcd_cmd_add(&part, bytes, len);

	ret = smartlcd_stream_add(display, part.data, part.len);
	if (!ret && len > 1)
		ret = smartlcd_flush(display, 0);

	return ret ? ret : len;
}

int smartlcd_native_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	int i, ret;

	/* A slow instruction goes in a message of its own */
	ret = cmd->busy_us ? smartlcd_flush(display, 0) : 0;
	for (i = 1; i < cmd->len && ret >= 0; i += ret)
		ret = native_send_some(display, cmd->data[0], cmd->data + i, cmd->len - i);
	if (ret < 0)
		return ret;

	return cmd->busy_us ? smartlcd_flush(display, cmd->busy_us) : 0;
}

/* Finds out whether the display is there, and waits if it has only just come back */
int smartlcd_native_wake(struct smartlcd_display *display, u8 instruction)
{
	int ret;

	ret = smartlcd_bus_write(display->bus, &SMARTLCD_CMD(0, ONE_BYTE, instruction));
	if (ret)
		return ret;

	smartlcd_bus_hold_off(display->bus, HD44780_WRITE_US);
	smartlcd_await_power_up(display);
	return 0;
}

/* The @instruction must do no harm in any state */
int smartlcd_native_probe(struct smartlcd_display *display, u8 instruction)
{
	/* Above 400 kHz even a control byte is too short a pause */
	bool too_fast = 2 * display->bus->write_byte_ns < CHARACTER_NS;
	int ret;

	ret = devm_smartlcd_stream_init(display, too_fast ? 2 : UINT_MAX);
	if (ret)
		return ret;
	if (too_fast)
		display->stream->gap_us = HD44780_WRITE_US;

	ret = smartlcd_native_wake(display, instruction);
	return ret ? smartlcd_nothing_there(display, ret) : 0;
}
