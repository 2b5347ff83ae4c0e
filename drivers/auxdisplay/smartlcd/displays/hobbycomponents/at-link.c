// SPDX-License-Identifier: GPL-2.0
/* The conversation with a SmartLCD in AT mode: one line out, one line back */

#include <linux/ctype.h>

#include "at-link.h"

/* On top of the wire time; enough for a USB adapter or a Bluetooth link */
#define AT_REPLY_MS		250
/* A pause of this plus a few bytes' time means that the display has finished */
#define AT_SILENCE_MS		30
#define AT_SILENCE_BYTES	4

int smartlcd_at_parse_ok(const char *line)
{
	return strcmp(line, "OK") ? -EINVAL : 0;
}

/* The time when our bytes have left, @ms have passed, and @bytes could have come back */
static ktime_t at_deadline(struct smartlcd_bus *bus, unsigned int ms, unsigned int bytes)
{
	return ktime_add_ns(ktime_add_ms(max(bus->idle_at, ktime_get()), ms),
			    smartlcd_bus_time_ns(bus, bytes));
}

static int at_getc_until_silence(struct smartlcd_bus *bus)
{
	return smartlcd_bus_getc(bus, at_deadline(bus, AT_SILENCE_MS, AT_SILENCE_BYTES));
}

/* A line that is too long or holds noise comes back empty */
static int at_read_line(struct smartlcd_bus *bus, struct at_link *link, ktime_t deadline)
{
	bool garbled = false;
	unsigned int len = 0;

	do {
		bool bare = link->bare_replies && len;
		int c = bare ? at_getc_until_silence(bus) : smartlcd_bus_getc(bus, deadline);
		bool full = len == AT_LINE_LEN - 1;

		if (c == '\r' || c == '\n' || (c == -ETIMEDOUT && bare))
			break;
		if (c < 0)
			return c;
		if (full && ktime_after(ktime_get(), deadline))
			return -ETIMEDOUT;

		link->heard += isascii(c) && isprint(c);
		garbled |= !isascii(c) || !isprint(c) || full;
		if (!full)
			link->line[len++] = c;
	} while (!link->bare_replies || len != 2 || memcmp(link->line, "OK", 2));

	link->line[garbled ? 0 : len] = '\0';
	return 0;
}

/* Skips lines until @parse takes one, and returns its value */
int smartlcd_at_await(struct smartlcd_display *display, at_parse_t *parse)
{
	ktime_t deadline = at_deadline(display->bus, AT_REPLY_MS, AT_LINE_LEN);
	struct at_link *link = display->state;
	/* A reader that was scheduled late still gets to the lines that came in time */
	int overdue_lines = 3;
	int ret;

	link->in_step = false;
	do {
		ret = at_read_line(display->bus, link, deadline);
		if (ret)
			return ret;

		ret = parse(strim(link->line));
		if (ret >= 0) {
			link->in_step = true;
			return ret;
		}
	} while (ktime_before(ktime_get(), deadline) || overdue_lines--);

	return -ETIMEDOUT;
}

static int at_write_line(struct smartlcd_bus *bus, const struct smartlcd_cmd *cmd)
{
	struct smartlcd_cmd line = *cmd;

	smartlcd_cmd_add(&line, "\r\n", 2);
	/* What came before the question is not the answer */
	kfifo_reset_out(&bus->rx);

	return smartlcd_bus_write(bus, &line);
}

/* Drops what the display still has to say. Returns 1 if that held a line end, else 0. */
static int at_await_silence(struct smartlcd_bus *bus)
{
	ktime_t deadline = at_deadline(bus, AT_REPLY_MS, AT_LINE_LEN);
	bool line_end = false;
	int c;

	do {
		c = at_getc_until_silence(bus);
		if (c < 0)
			return c == -ETIMEDOUT ? line_end : c;
		line_end |= c == '\r' || c == '\n';
	} while (ktime_before(ktime_get(), deadline));

	return -EIO;
}

static int at_ping_once(struct smartlcd_display *display)
{
	int ret;

	ret = at_write_line(display->bus, &SMARTLCD_CMD(0, 'A', 'T'));
	if (ret)
		return ret;

	return smartlcd_at_await(display, smartlcd_at_parse_ok);
}

/*
 * Gets in step with the display. The first "AT" may only serve to spoil and end a
 * half-sent command, which a bare line end would run with its number cut short.
 * Returns 1 if a line end followed the OK, else 0.
 */
int smartlcd_at_ping(struct smartlcd_display *display)
{
	struct at_link *link = display->state;
	int ret;

	ret = at_ping_once(display);
	if (ret == -ETIMEDOUT && !smartlcd_bus_drain(display->bus))
		ret = at_ping_once(display);
	if (!ret)
		ret = at_await_silence(display->bus);

	link->in_step = ret >= 0;
	return ret;
}

/* Sends a command, without waiting for its reply */
int smartlcd_at_tell(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct at_link *link = display->state;
	int ret;

	if (!link->in_step) {
		ret = smartlcd_at_ping(display);
		if (ret < 0)
			return ret;
	}

	ret = at_write_line(display->bus, cmd);
	if (ret)
		link->in_step = false;

	return ret;
}
