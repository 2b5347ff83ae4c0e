// SPDX-License-Identifier: GPL-2.0
/* Hobby Components SmartLCD in AT mode: one line out, one line back */

#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/kernel.h>

#include "../core.h"
#include "hc.h"

/* On top of the wire time; enough for a USB adapter or a Bluetooth link */
#define AT_REPLY_MS		250
/* A pause of this plus a few bytes' time means that the display has finished */
#define AT_SILENCE_MS		30
#define AT_SILENCE_BYTES	4
#define AT_LINE_LEN		SMARTLCD_VERSION_LEN
#define AT_MAX_TIMEOUT_MS	6500

/* In protocol_flags. The manual leaves the last two open, so the probe finds out. */
#define AT_IN_STEP		BIT(0)	/* no half command or late reply is about */
#define AT_BARE_REPLIES		BIT(1)	/* nothing ends a reply */
#define AT_SILENT_CLEAR		BIT(2)	/* AT+CLR has no reply */

#define AT_CLEAR		"AT+CLR"

const unsigned int smartlcd_hc_bauds[] = {
	1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 0
};

/* Says what a line is worth as a reply: a value, or negative if it is not the reply */
typedef int at_parse_t(const char *line);

static int at_parse_ok(const char *line)
{
	return strcmp(line, "OK") ? -EINVAL : 0;
}

static int at_parse_byte(const char *line)
{
	u8 value;

	return isdigit(*line) && !kstrtou8(line, 10, &value) ? value : -EINVAL;
}

static int at_parse_key(const char *line)
{
	int key = at_parse_byte(line);

	return key > SMARTLCD_KEYS ? -EINVAL : key;
}

static int at_parse_flag(const char *line)
{
	static const char *const flags[] = { "F", "T" };

	return match_string(flags, ARRAY_SIZE(flags), line);
}

static int at_parse_version(const char *line)
{
	return toupper(line[0]) == 'V' && isdigit(line[1]) ? 0 : -EINVAL;
}

static ktime_t at_after(struct smartlcd *lcd, unsigned int ms, unsigned int bytes)
{
	return ktime_add_ns(ktime_add_ms(max(lcd->bus->idle_at, ktime_get()), ms),
			    smartlcd_bus_time_ns(lcd->bus, bytes));
}

static ktime_t at_silence(struct smartlcd *lcd)
{
	return at_after(lcd, AT_SILENCE_MS, AT_SILENCE_BYTES);
}

/* Reads a line. One that is too long or holds noise comes back empty. */
static int at_read_line(struct smartlcd *lcd, char *line, ktime_t deadline)
{
	bool bare = lcd->protocol_flags & AT_BARE_REPLIES;
	bool garbled = false;
	unsigned int len = 0;

	do {
		bool may_end = bare && len;
		int c = smartlcd_bus_getc(lcd->bus, may_end ? at_silence(lcd) : deadline);

		if (c == '\r' || c == '\n' || (c == -ETIMEDOUT && may_end))
			break;
		if (c < 0)
			return c;
		if (ktime_after(ktime_get(), deadline) && len == AT_LINE_LEN - 1)
			return -ETIMEDOUT;

		garbled |= !isascii(c) || !isprint(c) || len == AT_LINE_LEN - 1;
		if (len < AT_LINE_LEN - 1)
			line[len++] = c;
	} while (!bare || len != 2 || memcmp(line, "OK", 2));

	line[garbled ? 0 : len] = '\0';
	return 0;
}

/* Skips lines until @parse takes one, which is left in @line */
static int at_await(struct smartlcd *lcd, at_parse_t *parse, char *line)
{
	ktime_t deadline = at_after(lcd, AT_REPLY_MS, AT_LINE_LEN);
	/* A reader that was scheduled late still gets to what has come in time */
	int overdue_lines = 3;
	int ret;

	do {
		ret = at_read_line(lcd, line, deadline);
		if (ret)
			return ret;

		ret = parse(strim(line));
		if (ret >= 0)
			return ret;
	} while (ktime_before(ktime_get(), deadline) || overdue_lines--);

	return -ETIMEDOUT;
}

static int at_write(struct smartlcd *lcd, const void *text, unsigned int len, unsigned int busy_us)
{
	struct smartlcd_cmd cmd = { };

	smartlcd_cmd_add(&cmd, text, len);
	smartlcd_cmd_add(&cmd, "\r\n", 2);
	/* What came before the question is not the answer */
	kfifo_reset_out(&lcd->bus->rx);

	return smartlcd_bus_write(lcd->bus, cmd.data, cmd.len, busy_us);
}

/* Drops what the display still has to say; returns whether that held a line end */
static int at_await_silence(struct smartlcd *lcd)
{
	ktime_t deadline = at_after(lcd, AT_REPLY_MS, AT_LINE_LEN);
	bool line_end = false;
	int c;

	do {
		c = smartlcd_bus_getc(lcd->bus, at_silence(lcd));
		if (c < 0)
			return c == -ETIMEDOUT ? line_end : c;
		line_end |= c == '\r' || c == '\n';
	} while (ktime_before(ktime_get(), deadline));

	return -EIO;
}

/*
 * The first "AT" may only serve to spoil and end a half-sent command. A bare
 * line end would run that command, with its number cut short.
 */
static int at_ping(struct smartlcd *lcd)
{
	char line[AT_LINE_LEN];
	int tries = 2;
	int ret;

	lcd->protocol_flags &= ~AT_IN_STEP;
	do {
		ret = at_write(lcd, "AT", 2, 0) ?: at_await(lcd, at_parse_ok, line);
		if (ret == -ETIMEDOUT && smartlcd_bus_drain(lcd->bus))
			break;
	} while (ret == -ETIMEDOUT && --tries);

	ret = ret ?: at_await_silence(lcd);
	if (ret >= 0)
		lcd->protocol_flags |= AT_IN_STEP;

	return ret;
}

static int at_catch_up(struct smartlcd *lcd)
{
	int ret = lcd->protocol_flags & AT_IN_STEP ? 0 : at_ping(lcd);

	return min(ret, 0);
}

static int at_exchange(struct smartlcd *lcd, const void *text, unsigned int len,
		       at_parse_t *parse, char *line)
{
	int ret = at_catch_up(lcd) ?: at_write(lcd, text, len, 0) ?: at_await(lcd, parse, line);

	if (ret < 0)
		lcd->protocol_flags &= ~AT_IN_STEP;

	return ret;
}

static int at_ask(struct smartlcd *lcd, const char *question, at_parse_t *parse)
{
	char line[AT_LINE_LEN];

	return at_exchange(lcd, question, strlen(question), parse, line);
}

static int at_send(struct smartlcd *lcd, struct smartlcd_cmd *cmd)
{
	char line[AT_LINE_LEN];

	/* Only a clear has a busy time */
	if (cmd->busy_us && (lcd->protocol_flags & AT_SILENT_CLEAR))
		return at_catch_up(lcd) ?: at_write(lcd, cmd->data, cmd->len, cmd->busy_us);

	return at_exchange(lcd, cmd->data, cmd->len, at_parse_ok, line);
}

static __printf(2, 3) struct smartlcd_cmd *at_format(struct smartlcd_cmd *cmd, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	cmd->len = vscnprintf(cmd->data, sizeof(cmd->data), fmt, args);
	va_end(args);

	return cmd;
}

#define at_sendf(lcd, ...) at_send(lcd, at_format(&(struct smartlcd_cmd){ }, __VA_ARGS__))

/* Until the probe knows better, a reply counts with or without a line end */
static int at_find_at(struct smartlcd *lcd, unsigned int baud)
{
	int ret;

	lcd->protocol_flags = AT_BARE_REPLIES;
	ret = smartlcd_bus_set_baud(lcd->bus, baud) ?: at_ping(lcd);
	if (ret > 0)
		lcd->protocol_flags &= ~AT_BARE_REPLIES;

	return min(ret, 0);
}

static int at_probe(struct smartlcd *lcd)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), HC_POWER_UP_MS);
	unsigned int configured = lcd->bus->baud;
	const unsigned int *baud;
	int ret;

	do {
		ret = at_find_at(lcd, configured);
	} while (ret == -ETIMEDOUT && ktime_before(ktime_get(), deadline));

	for (baud = smartlcd_hc_bauds; ret && *baud; baud++)
		if (*baud != configured)
			ret = at_find_at(lcd, *baud);
	if (ret)
		return dev_err_probe(lcd->dev, -ENODEV,
				     "no reply to AT at any rate: check the wiring and remove the MODE jumper, or keep it and use hobbycomponents,smartlcd-passive\n");

	if (lcd->bus->baud != configured)
		dev_warn(lcd->dev, "silent at %u baud but found at %u baud\n", configured,
			 lcd->bus->baud);

	if (at_ask(lcd, AT_CLEAR, at_parse_ok))
		lcd->protocol_flags |= AT_SILENT_CLEAR;

	return 0;
}

static int at_resync(struct smartlcd *lcd, int code)
{
	lcd->protocol_flags &= ~AT_IN_STEP;
	return at_ask(lcd, "AT+CD=R", at_parse_ok);
}

static unsigned int at_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len)
{
	unsigned int n;

	if (*codes < SMARTLCD_SLOTS) {
		at_format(cmd, "AT+PC=%u", *codes);
		return 1;
	}

	/* "AT+" is split, or a display that missed the start of the line would obey it */
	for (n = 1; n < len && codes[n] >= SMARTLCD_SLOTS; n++)
		if (n >= 2 && !strncasecmp(codes + n - 2, "AT+", 3))
			break;

	at_format(cmd, "AT+PR=%.*s", (int)n, codes);
	return n;
}

static void at_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	at_format(cmd, "AT+RC=%d,%d", move->y, move->x);
}

static void at_clear(struct smartlcd_cmd *cmd)
{
	at_format(cmd, AT_CLEAR);
	cmd->busy_us = HD44780_CLEAR_US;
}

static int at_set_mode(struct smartlcd *lcd, u8 mode, u8 changed)
{
	static const char letters[] = { 'B', 'C', 'S' };
	int bit, ret = 0;

	for (bit = 0; bit < ARRAY_SIZE(letters) && !ret; bit++)
		if (changed & BIT(bit))
			ret = at_sendf(lcd, "AT+D%c=%s", letters[bit],
				       mode & BIT(bit) ? "ON" : "OFF");

	return ret;
}

static int at_set_glyph(struct smartlcd *lcd, u8 slot, const u8 *rows)
{
	return at_sendf(lcd, "AT+SC=%u,%u,%u,%u,%u,%u,%u,%u,%u", slot, rows[0], rows[1], rows[2],
			rows[3], rows[4], rows[5], rows[6], rows[7]);
}

static int at_set_backlight(struct smartlcd *lcd, unsigned int level)
{
	return at_sendf(lcd, "AT+BL=%u", level);
}

static int at_set_contrast(struct smartlcd *lcd, unsigned int contrast)
{
	return at_sendf(lcd, "AT+CT=%u", HC_WEAKEST_CONTRAST - contrast);
}

/* The OK may come at either rate, so only a ping tells whether the display has moved */
static int at_set_baud(struct smartlcd *lcd, unsigned int index)
{
	unsigned int old = lcd->bus->baud;
	int ret;

	ret = at_catch_up(lcd);
	if (ret)
		return ret;

	at_sendf(lcd, "AT+BR=%u", index);
	ret = smartlcd_bus_set_baud(lcd->bus, smartlcd_hc_bauds[index]) ?: at_ping(lcd);
	if (ret >= 0)
		return 0;

	dev_err(lcd->dev, "no reply at %u baud; the port stays at %u\n", smartlcd_hc_bauds[index],
		old);
	return smartlcd_bus_set_baud(lcd->bus, old) ?: ret;
}

static int at_set_timeout(struct smartlcd *lcd, unsigned int ms)
{
	u64 longest = smartlcd_bus_time_ns(lcd->bus, sizeof_field(struct smartlcd_cmd, data));

	if ((u64)ms * NSEC_PER_MSEC < longest)
		dev_warn(lcd->dev, "a timeout of %u ms is shorter than a command at %u baud\n", ms,
			 lcd->bus->baud);

	return at_sendf(lcd, "AT+TO=%u", ms);
}

static int at_read_version(struct smartlcd *lcd, char *version)
{
	return at_exchange(lcd, "AT+FV?", strlen("AT+FV?"), at_parse_version, version);
}

static int at_read_key(struct smartlcd *lcd, bool *held)
{
	int key = at_ask(lcd, "AT+BT?", at_parse_key);
	/* A key that is held is also latched, so an idle keypad costs one question */
	int ret = key > 0 ? at_ask(lcd, "AT+BP?", at_parse_flag) : 0;

	*held = ret > 0;
	return ret < 0 ? ret : key;
}

static int at_clear_key(struct smartlcd *lcd)
{
	return at_ask(lcd, "AT+BCL", at_parse_ok);
}

static int at_read_adc(struct smartlcd *lcd)
{
	return at_ask(lcd, "AT+AD?", at_parse_byte);
}

static int at_play(struct smartlcd *lcd, unsigned int note, unsigned int ms)
{
	return at_sendf(lcd, "AT+BE=%u,%u", note, ms / HC_NOTE_UNIT_MS);
}

const struct smartlcd_protocol smartlcd_hc_at = {
	.model = "smartlcd-at",
	.sizes = smartlcd_hc_sizes,
	.printable = (const struct smartlcd_range[]){ { 0x20, 0x7e }, { } },
	.bauds = smartlcd_hc_bauds,
	.max_backlight = HC_MAX_BACKLIGHT,
	.overhead = sizeof("\r\nOK\r\n") - 1,
	.max_timeout_ms = AT_MAX_TIMEOUT_MS,
	.text = at_text,
	.move = at_move,
	.clear = at_clear,
	.send = at_send,
	.probe = at_probe,
	.resync = at_resync,
	.set_mode = at_set_mode,
	.set_glyph = at_set_glyph,
	.set_backlight = at_set_backlight,
	.set_contrast = at_set_contrast,
	.set_baud = at_set_baud,
	.set_timeout = at_set_timeout,
	.read_version = at_read_version,
	.read_key = at_read_key,
	.clear_key = at_clear_key,
	.read_adc = at_read_adc,
	.play = at_play,
};
EXPORT_SYMBOL_GPL(smartlcd_hc_at);
