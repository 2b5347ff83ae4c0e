// SPDX-License-Identifier: GPL-2.0
/* Hobby Components SmartLCD in AT mode */

#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/kernel.h>

#include "../../model/probe.h"
#include "../serial-models.h"
#include "at-link.h"
#include "hc.h"

#define AT_MAX_TIMEOUT_MS	6500
#define AT_LONGEST_COMMAND	40
/* More characters than noise makes, and so the sign that some other device is there */
#define AT_STRANGER_CHARACTERS	8

/**
 * struct at_state - one display
 * @link: the conversation; it comes first, as at-link.c expects
 * @version: that of its firmware, or "" if it did not tell
 */
struct at_state {
	struct at_link link;
	char version[AT_LINE_LEN];
};

static int at_parse_byte(const char *line)
{
	u8 value;

	return isdigit(*line) && !kstrtou8(line, 10, &value) ? value : -EINVAL;
}

static int at_parse_key(const char *line)
{
	int key = at_parse_byte(line);

	return key > HC_KEYS ? -EINVAL : key;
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

static __printf(2, 3) struct smartlcd_cmd *at_format(struct smartlcd_cmd *cmd, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	cmd->len = vscnprintf(cmd->data, AT_LONGEST_COMMAND, fmt, args);
	va_end(args);

	return cmd;
}

#define AT_CMD(...)	at_format(&(struct smartlcd_cmd){ }, __VA_ARGS__)

static int at_ask(struct smartlcd_display *display, const char *question, at_parse_t *parse)
{
	int ret;

	ret = smartlcd_at_tell(display, AT_CMD("%s", question));
	if (ret)
		return ret;

	return smartlcd_at_await(display, parse);
}

static int at_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct at_link *link = display->state;
	struct smartlcd_cmd answered = *cmd;
	int ret;

	/* Only a clear has a busy time, which is needed only if no reply marks its end */
	if (cmd->busy_us && link->silent_clear)
		return smartlcd_at_tell(display, cmd);

	answered.busy_us = 0;
	ret = smartlcd_at_tell(display, &answered);
	if (ret)
		return ret;

	return smartlcd_at_await(display, smartlcd_at_parse_ok);
}

/* Looks for the display at one rate, and learns whether its replies have a line end */
static int at_try_baud(struct smartlcd_display *display, unsigned int baud)
{
	struct at_link *link = display->state;
	int ret;

	ret = smartlcd_bus_set_baud(display->bus, baud);
	if (ret)
		return ret;

	link->bare_replies = true;
	ret = smartlcd_at_ping(display);
	if (ret < 0)
		return ret;

	link->bare_replies = !ret;
	return 0;
}

static int at_find(struct smartlcd_display *display)
{
	unsigned int i, configured = display->bus->baud, round = display->failed_probes;
	ktime_t deadline = ktime_add_ms(ktime_get(), round ? 0 : HC_POWER_UP_MS);
	struct at_link *link = display->state;
	bool thorough;
	int ret;

	do {
		ret = at_try_baud(display, configured);
	} while (ret == -ETIMEDOUT && ktime_before(ktime_get(), deadline));
	if (!ret)
		return 0;

	/* While the line stays silent, each later probe tries only one other rate */
	thorough = !round || link->heard;
	for (i = 0; i < HC_BAUDS; i++) {
		unsigned int baud = smartlcd_hc_bauds[i];

		if (baud != configured && (thorough || i == round % HC_BAUDS) &&
		    !at_try_baud(display, baud)) {
			dev_warn(display->dev, "silent at %u baud but found at %u baud\n",
				 configured, baud);
			return 0;
		}
	}

	/* It may have started during the search */
	if (thorough && !at_try_baud(display, configured))
		return 0;
	if (thorough && link->heard >= AT_STRANGER_CHARACTERS)
		return dev_err_probe(display->dev, -ENODEV,
				     "what answers is no SmartLCD in AT mode\n");
	if (round)
		return -ENXIO;

	return dev_err_probe(display->dev, -ENXIO,
			     "nothing answers AT at any rate: check the wiring and remove the MODE jumper, or keep it and use hobbycomponents,smartlcd-passive\n");
}

/* Returns whether the question has an answer, which one lost byte must not decide */
static bool at_answers(struct smartlcd_display *display, const char *question, at_parse_t *parse)
{
	return !SMARTLCD_ASK_TWICE(at_ask(display, question, parse));
}

static int at_probe(struct smartlcd_display *display)
{
	struct at_state *state = display->state;
	int ret;

	ret = at_find(display);
	if (ret)
		return ret;

	state->link.silent_clear = !at_answers(display, "AT+CLR", smartlcd_at_parse_ok);
	if (at_answers(display, "AT+FV?", at_parse_version))
		strscpy(state->version, strim(state->link.line), sizeof(state->version));

	return 0;
}

static int at_resync(struct smartlcd_display *display, int code)
{
	struct at_link *link = display->state;

	link->in_step = false;
	return at_send(display, AT_CMD("AT+CD=R"));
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
	at_format(cmd, "AT+CLR");
	cmd->busy_us = HD44780_CLEAR_US;
}

static int at_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	static const char letters[] = { 'B', 'C', 'S' };
	int bit, ret;

	for (bit = 0; bit < ARRAY_SIZE(letters); bit++) {
		const char *state = mode & BIT(bit) ? "ON" : "OFF";

		if (!(changed & BIT(bit)))
			continue;

		ret = at_send(display, AT_CMD("AT+D%c=%s", letters[bit], state));
		if (ret)
			return ret;
	}

	return 0;
}

static int at_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	return at_send(display, AT_CMD("AT+SC=%u,%u,%u,%u,%u,%u,%u,%u,%u", slot, rows[0], rows[1],
				       rows[2], rows[3], rows[4], rows[5], rows[6], rows[7]));
}

static int at_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	return at_send(display, AT_CMD("AT+BL=%u", light.level));
}

static int at_set_contrast(struct smartlcd_display *display, unsigned int contrast)
{
	return at_send(display, AT_CMD("AT+CT=%u", HC_WEAKEST_CONTRAST - contrast));
}

static int at_set_baud(struct smartlcd_display *display, unsigned int index)
{
	unsigned int old = display->bus->baud, baud = smartlcd_hc_bauds[index];
	int ret;

	ret = smartlcd_at_tell(display, AT_CMD("AT+BR=%u", index));
	if (ret)
		return ret;

	/* The OK may come at either rate, so only a ping tells whether the display has moved */
	smartlcd_at_await(display, smartlcd_at_parse_ok);
	ret = smartlcd_bus_set_baud(display->bus, baud);
	if (!ret)
		ret = smartlcd_at_ping(display);
	/* If our caller was killed before the answer, the display has most likely moved */
	if (ret >= 0 || ret == -EINTR)
		return 0;

	dev_err(display->dev, "no reply at %u baud; the port stays at %u\n", baud, old);
	smartlcd_bus_set_baud(display->bus, old);
	return ret;
}

static int at_set_timeout(struct smartlcd_display *display, unsigned int ms)
{
	if ((u64)ms * NSEC_PER_MSEC < smartlcd_bus_time_ns(display->bus, AT_LONGEST_COMMAND))
		dev_warn(display->dev, "a timeout of %u ms is shorter than a command at %u baud\n",
			 ms, display->bus->baud);

	return at_send(display, AT_CMD("AT+TO=%u", ms));
}

static int at_read_keys(struct smartlcd_display *display, unsigned int *tapped)
{
	int button, held;

	/* A key that is held is also latched, so an idle keypad costs one question */
	button = at_ask(display, "AT+BT?", at_parse_key);
	if (button <= 0)
		return button;

	held = at_ask(display, "AT+BP?", at_parse_flag);
	if (held < 0)
		return held;

	return smartlcd_hc_keys(display, button, held, AT_CMD("AT+BCL"), tapped);
}

static int at_read_adc(struct smartlcd_display *display)
{
	return at_ask(display, "AT+AD?", at_parse_byte);
}

static int at_play(struct smartlcd_display *display, unsigned int note, unsigned int ms)
{
	return at_send(display, AT_CMD("AT+BE=%u,%u", note, ms / HC_NOTE_UNIT_MS));
}

static const char *at_show_version(const struct smartlcd_display *display)
{
	const struct at_state *state = display->state;

	return *state->version ? state->version : NULL;
}

static const struct smartlcd_attribute at_attributes[] = {
	{ "firmware_version", at_show_version },
	{ }
};

const struct smartlcd_model smartlcd_hc_at = {
	.name = "smartlcd-at",
	.state_size = sizeof(struct at_state),
	.link.probe = at_probe,
	.link.send = at_send,
	.link.resync = at_resync,
	.layout.sizes = smartlcd_hc_sizes,
	.paint.printable = (const struct smartlcd_range[]){ { 0x20, 0x7e }, { } },
	.paint.overhead = sizeof("\r\nOK\r\n") - 1,
	.paint.text = at_text,
	.paint.move = at_move,
	.paint.clear = at_clear,
	.paint.set_mode = at_set_mode,
	.glyphs.set = at_set_glyph,
	.light.set = at_set_backlight,
	.light.max = HC_MAX_BACKLIGHT,
	.settings.set_contrast = at_set_contrast,
	.settings.bauds = smartlcd_hc_bauds,
	.settings.set_baud = at_set_baud,
	.settings.set_timeout = at_set_timeout,
	.settings.max_timeout_ms = AT_MAX_TIMEOUT_MS,
	.extras.read_keys = at_read_keys,
	.extras.keycodes = smartlcd_hc_keycodes,
	.extras.read_adc = at_read_adc,
	.extras.play = at_play,
	.attributes = at_attributes,
};
EXPORT_SYMBOL_GPL(smartlcd_hc_at);
