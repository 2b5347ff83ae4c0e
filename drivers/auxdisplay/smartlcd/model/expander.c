// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 in 4-bit mode on eight pins that each byte sets, as on a port expander.
 *
 * The pace of the bus is what times the pins. A nibble takes two bytes, one with the
 * enable pin high and one with it low. If the stream has a gap between its messages,
 * each instruction or character is a message, and the controller works in the gap.
 */

#include <linux/minmax.h>

#include "expander.h"
#include "probe.h"

#define BYTES_PER_CHARACTER	4

/* The pauses in the datasheet's start-up by instruction, with room for a slow oscillator */
#define FIRST_PAUSE_US		EXPANDER_SLOW_CLEAR_US
#define NEXT_PAUSE_US		150

#define WS0010_POWER_UP_MS	500
#define WS0010_SYNC_NIBBLES	5
#define WS0010_TEXT_AND_SUPPLY	0x17
#define WS0010_SUPPLY_US	10000

/* For a model's probe. An HD44780 on this board is given @clear_us for a clear. */
int devm_smartlcd_expander_init(struct smartlcd_display *display, const struct smartlcd_pins *pins,
				unsigned int clear_us)
{
	static const char *const controllers[] = { "hd44780", "ws0010" };
	struct smartlcd_expander *expander = display->state;
	int ret, controller = 0;

	ret = smartlcd_read_choice(display->dev, "controller", controllers, ARRAY_SIZE(controllers),
				   &controller);
	if (ret)
		return ret;

	expander->pins = pins;
	expander->ws0010 = controller;
	expander->clear_us = expander->ws0010 ? EXPANDER_SLOW_CLEAR_US : clear_us;
	if (expander->ws0010) {
		display->power_up_ms = WS0010_POWER_UP_MS;
		/* Its datasheet gives a line 40 addresses on one page, and 64 on another */
		display->wrap = SMARTLCD_WRAPS_NOT;
	}

	return devm_smartlcd_stream_init(display, UINT_MAX);
}

/* On a fast bus, so many bytes must pass before the controller is ready for more */
static unsigned int expander_padding(const struct smartlcd_display *display)
{
	if (display->stream->gap_us)
		return 0;

	return DIV_ROUND_UP(HD44780_WRITE_US * NSEC_PER_USEC, display->bus->write_byte_ns) - 1;
}

/* An instruction in the middle of text also pays for changing the RS pin, there and back */
unsigned int smartlcd_expander_cost(const struct smartlcd_display *display,
				    const struct smartlcd_cmd *cmd)
{
	unsigned int padding = expander_padding(display);

	if (cmd->data[0] == HD44780_DATA)
		return (cmd->len - 1) * (BYTES_PER_CHARACTER + padding);

	return BYTES_PER_CHARACTER + (padding ? padding : 2);
}

static int expander_set(struct smartlcd_display *display, u8 port)
{
	struct smartlcd_expander *expander = display->state;

	expander->port = port;
	return smartlcd_stream_add(display, &port, 1);
}

/* The port's bits for the low four bits of @nibble */
static u8 expander_data(const struct smartlcd_pins *pins, u8 nibble)
{
	u8 port = 0;
	int bit;

	for (bit = 0; bit < ARRAY_SIZE(pins->data); bit++)
		if (nibble & BIT(bit))
			port |= pins->data[bit];

	return port;
}

/* Sets the pins in @high, and lets RS and R/W settle and the last instruction end */
static int expander_begin(struct smartlcd_display *display, u8 high)
{
	struct smartlcd_expander *expander = display->state;
	const struct smartlcd_pins *pins = expander->pins;
	unsigned int count = display->stream->message.len ? expander_padding(display) : 0;
	int ret = 0;

	if (!count && ((expander->port ^ high) & (pins->rs | pins->rw)))
		count = 1;
	while (count-- && !ret)
		ret = expander_set(display, (expander->port & pins->light) | high);

	return ret;
}

static int expander_write_nibble(struct smartlcd_display *display, u8 nibble)
{
	struct smartlcd_expander *expander = display->state;
	const struct smartlcd_pins *pins = expander->pins;
	u8 port = (expander->port & (pins->rs | pins->light)) | expander_data(pins, nibble);
	int ret;

	ret = expander_set(display, port | pins->enable);
	if (ret)
		return ret;

	return expander_set(display, port);
}

int smartlcd_expander_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	struct smartlcd_expander *expander = display->state;
	u8 rs = cmd->data[0] == HD44780_DATA ? expander->pins->rs : 0;
	int i, ret = 0;

	for (i = 1; i < cmd->len && !ret; i++) {
		ret = expander_begin(display, rs);
		if (!ret)
			ret = expander_write_nibble(display, cmd->data[i] >> 4);
		if (!ret)
			ret = expander_write_nibble(display, cmd->data[i]);
		if (!ret && display->stream->gap_us && !cmd->busy_us)
			ret = smartlcd_flush(display, 0);
	}
	if (ret || !cmd->busy_us)
		return ret;

	return smartlcd_flush(display, expander->clear_us);
}

int smartlcd_expander_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	struct smartlcd_expander *expander = display->state;

	expander->mode = mode;
	if (expander->ws0010 && !expander->lit)
		mode &= ~SMARTLCD_MODE_DISPLAY;

	return smartlcd_hd44780_set_mode(display, mode, changed);
}

/* Switches the light, for which its pin is set @high or low */
int smartlcd_expander_light(struct smartlcd_display *display, bool lit, bool high)
{
	struct smartlcd_expander *expander = display->state;
	u8 light = expander->pins->light;
	u8 port = (expander->port & ~light) | (high ? light : 0);
	int ret;

	expander->lit = lit;
	ret = port == expander->port ? 0 : expander_set(display, port);
	if (ret || !expander->ws0010)
		return ret;

	return smartlcd_expander_set_mode(display, expander->mode, SMARTLCD_MODE_DISPLAY);
}

/*
 * A WS0010 gets in step by a run of zeros. The HD44780's way could switch its supply off.
 * It takes the function only here, and only while it is off, so it is left off.
 */
static int expander_restart_ws0010(struct smartlcd_display *display)
{
	u8 function = smartlcd_hd44780_function(display);
	const struct smartlcd_cmd start = SMARTLCD_CMD(0, HD44780_INSTRUCTION, function,
						       HD44780_MODE, WS0010_TEXT_AND_SUPPLY);
	int i, ret;

	ret = expander_begin(display, 0);
	for (i = 0; i <= WS0010_SYNC_NIBBLES && !ret; i++) {
		ret = expander_write_nibble(display, i < WS0010_SYNC_NIBBLES ? 0 : function >> 4);
		if (!ret)
			ret = smartlcd_flush(display, NEXT_PAUSE_US);
	}

	if (!ret)
		ret = smartlcd_send(display, &start);
	if (!ret)
		ret = smartlcd_flush(display, 0);
	if (ret)
		return ret;

	smartlcd_bus_hold_off(display->bus, WS0010_SUPPLY_US);
	return smartlcd_hd44780_go_home(display);
}

/*
 * If an HD44780 was between two nibbles, the first one here completes a stray byte,
 * which can be a home but never a clear.
 */
static int expander_restart_hd44780(struct smartlcd_display *display)
{
	static const u8 steps[] = {
		HD44780_FUNCTION | HD44780_8_BITS, HD44780_FUNCTION | HD44780_8_BITS,
		HD44780_FUNCTION | HD44780_8_BITS, HD44780_FUNCTION,
	};
	int i, ret;

	ret = expander_begin(display, 0);
	for (i = 0; i < ARRAY_SIZE(steps) && !ret; i++) {
		ret = expander_write_nibble(display, steps[i] >> 4);
		if (!ret)
			ret = smartlcd_flush(display, i ? NEXT_PAUSE_US : FIRST_PAUSE_US);
	}
	if (ret)
		return ret;

	return smartlcd_hd44780_straighten(display, smartlcd_hd44780_function(display));
}

/* Brings the controller from any state to 4-bit mode. The enable pin must be low. */
int smartlcd_expander_restart(struct smartlcd_display *display)
{
	struct smartlcd_expander *expander = display->state;

	return expander->ws0010 ? expander_restart_ws0010(display) :
				  expander_restart_hd44780(display);
}

static int expander_read_nibble(struct smartlcd_display *display)
{
	struct smartlcd_expander *expander = display->state;
	const struct smartlcd_pins *pins = expander->pins;
	u8 port = expander->port, levels, nibble = 0;
	int bit, ret;

	ret = expander_set(display, port | pins->enable);
	if (!ret)
		ret = smartlcd_flush(display, 0);
	if (ret)
		return ret;

	/* A refused read is only a wrong answer. If the chip has gone, the next write tells. */
	ret = smartlcd_bus_read(display->bus, &levels, 1);
	if (ret == -ENXIO)
		levels = U8_MAX;
	else if (ret)
		return ret;

	ret = expander_set(display, port);
	if (ret)
		return ret;

	for (bit = 0; bit < ARRAY_SIZE(pins->data); bit++)
		if (levels & pins->data[bit])
			nibble |= BIT(bit);

	return nibble;
}

/*
 * Returns the busy flag and the address, or with @data the byte at that address.
 * This is only for a chip whose high pins are weak, so that the LCD can pull them.
 */
int smartlcd_expander_read(struct smartlcd_display *display, bool data)
{
	struct smartlcd_expander *expander = display->state;
	const struct smartlcd_pins *pins = expander->pins;
	int high, low, ret;

	ret = expander_begin(display, expander_data(pins, 0xf) | pins->rw | (data ? pins->rs : 0));
	if (ret)
		return ret;

	high = expander_read_nibble(display);
	if (high < 0)
		return high;

	low = expander_read_nibble(display);
	if (low < 0)
		return low;

	return high << 4 | low;
}
