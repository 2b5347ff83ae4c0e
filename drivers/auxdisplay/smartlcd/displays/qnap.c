// SPDX-License-Identifier: GPL-2.0
/* The A125 front panel of QNAP's NAS: whole rows of text, a light and two keys */

#include <linux/export.h>
#include <linux/input.h>

#include "serial-models.h"

#define QNAP_COMMAND		0x4d
#define QNAP_WHICH_KEYS		0x06
#define QNAP_PRINT		0x0c
#define QNAP_CLEAR		0x0d
#define QNAP_STOP_CLOCK		0x28
#define QNAP_LIGHT		0x5e

/* A reply starts with either of these, and its kind follows */
#define QNAP_REPLY		0x53
#define QNAP_OTHER_REPLY	0x83
#define QNAP_KEYS		0x05	/* with a zero, and then the keys that are down */
#define QNAP_REFUSAL		0xfb	/* with the command */

#define QNAP_KEY_BITS		GENMASK(1, 0)
#define QNAP_BAUD		1200
#define QNAP_COLUMNS		16
#define QNAP_REPLY_MS		300
/* The rest of a reply that has begun comes within this time */
#define QNAP_REST_MS		60
/* More than two screens a second overrun it */
#define QNAP_SCREEN_MS		500

/**
 * struct qnap_state - one panel
 * @row: where the next text goes. The panel has no cursor, so this stands in for one.
 * @printed_at: when each of the last two rows was sent, the older first
 * @reply: the reply that is coming in
 * @len: how much of it is there
 * @held: a bit for each key that was down in the last report that the keypad took
 * @reports: those that it has yet to take, the oldest first
 */
struct qnap_state {
	u8 row;
	ktime_t printed_at[2];
	u8 reply[4];
	unsigned int len;
	u8 held;

	DECLARE_KFIFO(reports, u8, 64);
};

#define QNAP_CMD(...)	SMARTLCD_CMD(0, QNAP_COMMAND, __VA_ARGS__)

/* The length of the reply that is coming in. Those that the driver has not asked for are short. */
static unsigned int qnap_reply_length(const struct qnap_state *state)
{
	if (state->len < 2 || state->reply[1] == QNAP_KEYS)
		return sizeof(state->reply);

	return state->reply[1] == QNAP_REFUSAL ? 3 : 2;
}

/* Waits for the next whole reply, keeps it if it is about the keys, and returns its kind */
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
	} while (state->len < qnap_reply_length(state));

	state->len = 0;
	if (state->reply[1] == QNAP_KEYS) {
		/* While nobody listens, only the newest report matters */
		if (kfifo_is_full(&state->reports))
			kfifo_skip(&state->reports);
		kfifo_put(&state->reports, byte & QNAP_KEY_BITS);
	}

	return state->reply[1];
}

static int qnap_read_keys(struct smartlcd_display *display, unsigned int *tapped)
{
	struct qnap_state *state = display->state;

	while (!kfifo_get(&state->reports, &state->held) && qnap_next_reply(display, 0) >= 0)
		;

	return state->held;
}

/* Takes in what the panel has sent so far. A reply that does not end was noise. */
static void qnap_catch_up(struct smartlcd_display *display)
{
	struct qnap_state *state = display->state;

	while (qnap_next_reply(display, 0) >= 0)
		;
	if (state->len && qnap_next_reply(display, ktime_add_ms(ktime_get(), QNAP_REST_MS)) < 0)
		state->len = 0;
}

/* Zeros complete a row that was half sent, and the panel then has to say which keys are down */
static int qnap_resync(struct smartlcd_display *display, int code)
{
	struct smartlcd_cmd cmd = { .len = 2 + QNAP_COLUMNS };
	ktime_t deadline;
	int ret;

	qnap_catch_up(display);
	smartlcd_cmd_add(&cmd, (u8[]){ QNAP_COMMAND, QNAP_STOP_CLOCK }, 2);
	ret = smartlcd_bus_write(display->bus, &cmd);
	if (ret)
		return ret;

	ret = smartlcd_bus_write(display->bus, &QNAP_CMD(QNAP_WHICH_KEYS));
	deadline = ktime_add_ms(display->bus->idle_at, QNAP_REPLY_MS);
	while (ret >= 0 && ret != QNAP_KEYS)
		ret = qnap_next_reply(display, deadline);

	return min(ret, 0);
}

static int qnap_probe(struct smartlcd_display *display)
{
	struct qnap_state *state = display->state;
	int ret;

	INIT_KFIFO(state->reports);
	ret = qnap_resync(display, -1);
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

	ret = smartlcd_bus_give_way_until(bus, ktime_add_ms(state->printed_at[0], QNAP_SCREEN_MS));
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
	.extras.reports_keys = true,
};
EXPORT_SYMBOL_GPL(smartlcd_qnap_a125);
