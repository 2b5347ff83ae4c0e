// SPDX-License-Identifier: GPL-2.0
/* The A125 front panel of QNAP's NAS: whole rows of text, a light and two keys */

#include <linux/export.h>
#include <linux/input.h>

#include "serial-models.h"

#define QNAP_COMMAND		0x4d
#define QNAP_WHICH_BOARD	0x00
#define QNAP_PRINT		0x0c
#define QNAP_CLEAR		0x0d
#define QNAP_STOP_CLOCK		0x28
#define QNAP_LIGHT		0x5e

/* A reply is either of these, its kind, and two bytes; a refusal has one */
#define QNAP_REPLY		0x53
#define QNAP_OTHER_REPLY	0x83
#define QNAP_BOARD		0x01
#define QNAP_KEYS		0x05
#define QNAP_REFUSAL		0xfb

#define QNAP_KEY_BITS		GENMASK(1, 0)
#define QNAP_BAUD		1200
#define QNAP_COLUMNS		16
#define QNAP_REPLY_MS		300
/* More than two screens a second overrun it */
#define QNAP_SCREEN_MS		500

/**
 * struct qnap_state - one panel
 * @row: where the next text goes. The panel has no cursor, so this stands in for one.
 * @printed_at: when each of the last two rows was sent, the older first
 * @reply: the reply that is coming in
 * @len: how much of it is there
 * @held: a bit for each key that was down at the last report
 * @pressed: a bit for each that has gone down since the last poll
 */
struct qnap_state {
	u8 row;
	ktime_t printed_at[2];
	u8 reply[4];
	unsigned int len;
	u8 held;
	u8 pressed;
};

#define QNAP_CMD(...)	SMARTLCD_CMD(0, QNAP_COMMAND, __VA_ARGS__)

/* Waits for the next whole reply, notes the keys if it is about them, and returns its kind */
static int qnap_next_reply(struct smartlcd_display *display, ktime_t deadline)
{
	struct qnap_state *state = display->state;
	int byte;

	do {
		byte = smartlcd_bus_getc(display->bus, deadline);
		if (byte < 0)
			return byte;
		if (state->len || byte == QNAP_REPLY || byte == QNAP_OTHER_REPLY)
			state->reply[state->len++] = byte;
	} while (state->len < (state->reply[1] == QNAP_REFUSAL ? 3 : 4));

	state->len = 0;
	if (state->reply[1] == QNAP_KEYS) {
		state->pressed |= byte & ~state->held & QNAP_KEY_BITS;
		state->held = byte & QNAP_KEY_BITS;
	}

	return state->reply[1];
}

static int qnap_read_keys(struct smartlcd_display *display, unsigned int *tapped)
{
	struct qnap_state *state = display->state;

	while (qnap_next_reply(display, 0) >= 0)
		;
	*tapped = state->pressed & ~state->held;
	state->pressed = 0;

	return state->held;
}

/* Zeros complete a row that was half sent, and the panel then has to say which board it is */
static int qnap_resync(struct smartlcd_display *display, int code)
{
	struct smartlcd_cmd cmd = { .len = 2 + QNAP_COLUMNS };
	struct qnap_state *state = display->state;
	ktime_t deadline;
	int ret;

	/* Noise may have left half a reply, too */
	while (qnap_next_reply(display, 0) >= 0)
		;
	state->len = 0;

	smartlcd_cmd_add(&cmd, (u8[]){ QNAP_COMMAND, QNAP_STOP_CLOCK }, 2);
	ret = smartlcd_bus_write(display->bus, &cmd) ?:
	      smartlcd_bus_write(display->bus, &QNAP_CMD(QNAP_WHICH_BOARD));
	deadline = ktime_add_ms(display->bus->idle_at, QNAP_REPLY_MS);
	while (ret >= 0 && ret != QNAP_BOARD)
		ret = qnap_next_reply(display, deadline);

	return min(ret, 0);
}

static int qnap_probe(struct smartlcd_display *display)
{
	int ret = qnap_resync(display, -1);

	if (ret != -ETIMEDOUT)
		return ret;
	if (display->failed_probes)
		return -ENXIO;

	return dev_err_probe(display->dev, -ENXIO, "nothing answers as QNAP's A125 panel\n");
}

static int qnap_print(struct smartlcd_display *display, const struct smartlcd_cmd *text)
{
	struct qnap_state *state = display->state;
	struct smartlcd_cmd cmd = QNAP_CMD(QNAP_PRINT, state->row, text->len);
	struct smartlcd_bus *bus = display->bus;
	int ret;

	ret = smartlcd_bus_sleep_until(bus, ktime_add_ms(state->printed_at[0], QNAP_SCREEN_MS));
	if (ret)
		return ret;

	state->printed_at[0] = state->printed_at[1];
	state->printed_at[1] = max(bus->idle_at, ktime_get());
	smartlcd_cmd_add(&cmd, text->data, text->len);
	return smartlcd_bus_write(bus, &cmd);
}

/* The three kinds of command from the encoders below differ in their length */
static int qnap_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct qnap_state *state = display->state;

	if (cmd->len == QNAP_COLUMNS)
		return qnap_print(display, cmd);

	state->row = cmd->len == 1 ? cmd->data[0] : 0;
	return cmd->len == 1 ? 0 : smartlcd_bus_write(display->bus, cmd);
}

/* A move is not sent by itself, but in the four bytes before the next text */
static void qnap_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	*cmd = SMARTLCD_CMD(0, move->y);
}

static void qnap_clear(struct smartlcd_cmd *cmd)
{
	*cmd = QNAP_CMD(QNAP_CLEAR);
}

static int qnap_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	return smartlcd_bus_write(display->bus, &QNAP_CMD(QNAP_LIGHT, light.level));
}

const struct smartlcd_model smartlcd_qnap_a125 = {
	.name = "qnap-a125",
	.state_size = sizeof(struct qnap_state),
	.link.probe = qnap_probe,
	.link.send = qnap_send,
	.link.resync = qnap_resync,
	.layout.sizes = smartlcd_only_16x2,
	.layout.whole_rows = true,
	.paint.printable = (const struct smartlcd_range[]){ { 0x20, 0xff }, { } },
	.paint.text = smartlcd_plain_text,
	.paint.move = qnap_move,
	.paint.clear = qnap_clear,
	.light.set = qnap_set_backlight,
	.light.max = 1,
	.settings.factory_baud = QNAP_BAUD,
	.settings.bauds = (const unsigned int[]){ QNAP_BAUD, 0 },
	/* Its keys are marked Enter and Select, and the second is for going through a list */
	.extras.keycodes = (const u32[]){ KEY_SELECT, KEY_DOWN, 0 },
	.extras.read_keys = qnap_read_keys,
};
EXPORT_SYMBOL_GPL(smartlcd_qnap_a125);
