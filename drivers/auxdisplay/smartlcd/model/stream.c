// SPDX-License-Identifier: GPL-2.0
/* Gathers many commands into few messages, for the displays that allow it */

#include <linux/minmax.h>

#include "hd44780.h"
#include "stream.h"

/* Gives the display a stream whose messages have @longest bytes at most, or the bus's limit */
int devm_smartlcd_stream_init(struct smartlcd_display *display, unsigned int longest)
{
	struct smartlcd_stream *stream;

	stream = devm_kzalloc(display->dev, sizeof(*stream), GFP_KERNEL);
	if (!stream)
		return -ENOMEM;

	stream->longest = min(longest, display->bus->longest_write);
	stream->message.once = true;
	display->stream = stream;
	return 0;
}

static int smartlcd_stream_write(struct smartlcd_display *display, unsigned int busy_us)
{
	struct smartlcd_stream *stream = display->stream;
	int ret;

	stream->message.busy_us = busy_us;
	ret = smartlcd_bus_write(display->bus, &stream->message);
	stream->message.len = 0;
	smartlcd_bus_hold_off(display->bus, stream->gap_us);

	return ret;
}

/* Adds bytes that must stay together in one message */
int smartlcd_stream_add(struct smartlcd_display *display, const u8 *bytes, unsigned int len)
{
	struct smartlcd_stream *stream = display->stream;
	int ret;

	if (stream->message.len + len > stream->longest) {
		ret = smartlcd_stream_write(display, 0);
		if (ret)
			return ret;
	}

	if (!stream->message.len && stream->target)
		smartlcd_cmd_add(&stream->message, &stream->target, 1);
	smartlcd_cmd_add(&stream->message, bytes, len);
	return 0;
}

/* Forgets what an update that failed has left unsent */
void smartlcd_stream_drop(struct smartlcd_display *display)
{
	if (display->stream)
		display->stream->message.len = 0;
}

/* Sends what has been gathered. The display then gets @busy_us, or one instruction's time. */
int smartlcd_flush(struct smartlcd_display *display, unsigned int busy_us)
{
	struct smartlcd_stream *stream = display->stream;
	struct smartlcd_bus *bus = display->bus;
	int ret;

	if (!stream || !stream->message.len)
		return 0;

	ret = smartlcd_stream_write(display, busy_us);
	if (!ret && !busy_us && !stream->gap_us)
		smartlcd_bus_hold_off(bus, smartlcd_bus_less_address(bus, HD44780_WRITE_US));

	return ret;
}
