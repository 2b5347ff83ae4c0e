// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's backpack with an MCP23008, and its RGB plate with an MCP23017.
 *
 * These chips drive their pins both ways, so the LCD is never read. Their registers
 * are, because a power dip resets them.
 */

#include <linux/export.h>
#include <linux/input.h>

#include "../model/expander.h"
#include "../model/probe.h"
#include "i2c-models.h"

/* The registers of the MCP23008, and of port A of the MCP23017 in bank 1 */
#define MCP_INPUTS		0x00
#define MCP_INVERT		0x01
#define MCP_CONFIG		0x05
#define MCP_PULL_UPS		0x06
#define MCP_PINS		0x09
#define MCP_PORT_B		0x10	/* add this to one of the above */
#define MCP_CONFIG_IN_BANK_0	0x0a	/* and again at the next address */

/* In MCP_CONFIG */
#define MCP_BANK_1		BIT(7)
#define MCP_FIXED_POINTER	BIT(5)

/* On the plate's port A */
#define PLATE_KEYS		GENMASK(4, 0)
#define PLATE_LIGHT_OFF		BIT(5)	/* on clones, whose colours are those of an LED */
#define PLATE_RED_OFF		BIT(6)
#define PLATE_GREEN_OFF		BIT(7)

/* The bit of a colour that is set from 128 up */
#define BRIGHT			BIT(7)

/**
 * struct mcp_board - how a board differs
 * @name: that of its model
 * @pins: the wiring of the LCD
 * @lcd_port: 0 or MCP_PORT_B
 * @config: the value for MCP_CONFIG
 * @clear_us: the wait after a clear
 */
struct mcp_board {
	const char *name;
	struct smartlcd_pins pins;
	u8 lcd_port;
	u8 config;
	unsigned int clear_us;
};

struct mcp_state {
	struct smartlcd_expander expander;
	const struct mcp_board *board;
	/* The plate's pins for red, green and the light of a clone */
	u8 port_a;
};

static const struct mcp_board backpack = {
	.name = "adafruit-backpack",
	.pins = { BIT(1), 0, BIT(2), BIT(7), { BIT(3), BIT(4), BIT(5), BIT(6) } },
	.config = MCP_FIXED_POINTER,
	.clear_us = EXPANDER_SLOW_CLEAR_US,
};

/* Its light pin is blue, and like the other colours on when low */
static const struct mcp_board plate = {
	.name = "adafruit-plate",
	.pins = { BIT(7), BIT(6), BIT(5), BIT(0), { BIT(4), BIT(3), BIT(2), BIT(1) } },
	.lcd_port = MCP_PORT_B,
	.config = MCP_BANK_1 | MCP_FIXED_POINTER,
	.clear_us = HD44780_CLEAR_US,
};

static int mcp_write(struct smartlcd_display *display, u8 reg, u8 value)
{
	return smartlcd_bus_write(display->bus, &SMARTLCD_CMD(0, reg, value));
}

static int mcp_read(struct smartlcd_display *display, u8 reg)
{
	u8 value;
	int ret;

	ret = smartlcd_bus_write(display->bus, &SMARTLCD_CMD(0, reg));
	if (!ret)
		ret = smartlcd_bus_read(display->bus, &value, 1);

	return ret ? ret : value;
}

/* Returns 1 if the chip is still set up, and 0 if it has been reset */
static int mcp_is_set_up(struct smartlcd_display *display)
{
	struct mcp_state *state = display->state;
	int ret;

	ret = mcp_read(display, MCP_CONFIG);
	if (ret != state->board->config)
		return min(ret, 0);

	/* Text that was sent to a chip after its reset has gone to every register in turn */
	ret = mcp_read(display, state->board->lcd_port + MCP_INPUTS);
	return ret < 0 ? ret : !ret;
}

/* Stops the register pointer, so that a message can set the pins many times */
static int mcp_write_config(struct smartlcd_display *display)
{
	struct mcp_state *state = display->state;
	int ret;

	if (!(state->board->config & MCP_BANK_1))
		return mcp_write(display, MCP_CONFIG, state->board->config);

	/* This leaves bank 1. In bank 0 it only sets the LCD's pins low. */
	ret = mcp_write(display, MCP_PORT_B + MCP_CONFIG, 0);
	if (ret)
		return ret;

	return mcp_write(display, MCP_CONFIG_IN_BANK_0, state->board->config);
}

static int plate_set_up_port_a(struct smartlcd_display *display)
{
	struct mcp_state *state = display->state;
	const u8 writes[][2] = {
		{ MCP_PINS, state->port_a },
		{ MCP_INVERT, 0 },
		{ MCP_PULL_UPS, PLATE_KEYS },
		{ MCP_INPUTS, PLATE_KEYS },
	};
	int i, ret = 0;

	for (i = 0; i < ARRAY_SIZE(writes) && !ret; i++)
		ret = mcp_write(display, writes[i][0], writes[i][1]);

	return ret;
}

/* The pins get their levels before they become outputs */
static int mcp_set_up(struct smartlcd_display *display)
{
	struct mcp_state *state = display->state;
	u8 port = state->board->lcd_port;
	int ret;

	state->expander.port &= ~state->board->pins.enable;
	ret = mcp_write_config(display);
	if (!ret)
		ret = mcp_write(display, port + MCP_PINS, state->expander.port);
	if (!ret)
		ret = mcp_write(display, port + MCP_INPUTS, 0);
	if (ret || state->board != &plate)
		return ret;

	return plate_set_up_port_a(display);
}

static int mcp_resync(struct smartlcd_display *display, int code)
{
	int had_power, ret;

	had_power = mcp_is_set_up(display);
	if (had_power < 0)
		return had_power;
	if (!had_power)
		atomic_inc(&display->bus->faults);

	ret = mcp_set_up(display);
	if (ret)
		return ret;

	/* If a message was cut, lowering the enable pin may have ended a clear */
	smartlcd_bus_hold_off(display->bus, had_power ? EXPANDER_SLOW_CLEAR_US :
							display->power_up_ms * USEC_PER_MSEC);
	smartlcd_await_power_up(display);
	return smartlcd_expander_restart(display);
}

static int mcp_read_back(struct smartlcd_display *display, unsigned int x, unsigned int y, u8 code)
{
	return mcp_is_set_up(display);
}

/* Writes @value to register @to. Returns 1 if register @from then holds it, and 0 if not. */
static int mcp_echoes(struct smartlcd_display *display, u8 to, u8 from, u8 value)
{
	int ret;

	ret = mcp_write(display, to, value);
	if (ret)
		return ret;

	ret = mcp_read(display, from);
	return ret < 0 ? ret : ret == value;
}

/*
 * Finds out which board has this chip, or sets NULL for neither. No pin is driven: only
 * MCP_CONFIG is written, which an MCP23017 in bank 0 has at two addresses.
 */
static int mcp_identify(struct smartlcd_display *display, const struct mcp_board **board)
{
	int ret;

	/* This leaves bank 1. In bank 0 it only switches interrupts off. */
	ret = mcp_write(display, MCP_CONFIG, 0);
	if (ret)
		return ret;

	ret = mcp_echoes(display, MCP_CONFIG_IN_BANK_0 + 1, MCP_CONFIG_IN_BANK_0,
			 MCP_FIXED_POINTER);
	if (ret > 0)
		ret = mcp_echoes(display, MCP_CONFIG_IN_BANK_0 + 1, MCP_CONFIG_IN_BANK_0, 0);

	*board = &plate;
	if (ret)
		return min(ret, 0);

	ret = mcp_echoes(display, MCP_CONFIG, MCP_CONFIG, MCP_FIXED_POINTER);
	*board = ret > 0 ? &backpack : NULL;
	return min(ret, 0);
}

/* Gives -EILSEQ, with @found set, if the chip is not that of @board */
static int mcp_expect(struct smartlcd_display *display, const struct mcp_board *board,
		      const struct mcp_board **found)
{
	int ret;

	ret = mcp_identify(display, found);
	if (ret)
		return ret;

	return *found == board ? 0 : -EILSEQ;
}

static int mcp_probe(struct smartlcd_display *display, const struct mcp_board *board)
{
	struct mcp_state *state = display->state;
	const struct mcp_board *found = NULL;
	int ret;

	ret = devm_smartlcd_expander_init(display, &board->pins, board->clear_us);
	if (ret)
		return ret;

	display->stream->target = board->lcd_port + MCP_PINS;
	state->board = board;

	ret = SMARTLCD_ASK_TWICE(mcp_expect(display, board, &found));
	if (ret == -EILSEQ)
		return dev_err_probe(display->dev, -ENODEV,
				     "the chip at 0x%02x is not the one on %s: try %s\n",
				     display->bus->address, display->model->name,
				     found ? found->name : "pcf8574-lcd");

	if (!ret)
		ret = mcp_set_up(display);

	return ret ? smartlcd_nothing_there(display, ret) : 0;
}

static int backpack_probe(struct smartlcd_display *display)
{
	return mcp_probe(display, &backpack);
}

static int backpack_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	return smartlcd_expander_light(display, light.level, light.level);
}

/* Other software expects bank 0. The bus is closed by now, so this goes round it. */
static void plate_remove(void *data)
{
	struct smartlcd_bus *bus = data;

	bus->ops->write(bus, bus->address, (u8[]){ MCP_CONFIG, 0 }, 2);
}

static int plate_probe(struct smartlcd_display *display)
{
	int ret;

	ret = mcp_probe(display, &plate);
	if (ret)
		return ret;

	return devm_add_action_or_reset(display->dev, plate_remove, display->bus);
}

static int plate_set_backlight(struct smartlcd_display *display, struct smartlcd_light light)
{
	struct mcp_state *state = display->state;
	int ret;

	state->port_a = (light.level ? 0 : PLATE_LIGHT_OFF) |
			(light.color[0] & BRIGHT ? 0 : PLATE_RED_OFF) |
			(light.color[1] & BRIGHT ? 0 : PLATE_GREEN_OFF);
	ret = mcp_write(display, MCP_PINS, state->port_a);
	if (ret)
		return ret;

	return smartlcd_expander_light(display, light.level, !(light.color[2] & BRIGHT));
}

static int plate_read_keys(struct smartlcd_display *display, unsigned int *tapped)
{
	int keys, ret;

	ret = mcp_read(display, MCP_PINS);
	if (ret < 0)
		return ret;

	keys = ~ret & PLATE_KEYS;
	if (!keys)
		return 0;

	/* A chip that has been reset has another register here, which reads as all keys down */
	ret = mcp_is_set_up(display);
	if (ret < 0)
		return ret;

	return ret ? keys : -EIO;
}

const struct smartlcd_model smartlcd_adafruit_backpack = {
	EXPANDER_OPS,
	.name = "adafruit-backpack",
	.state_size = sizeof(struct mcp_state),
	.link.probe = backpack_probe,
	.link.resync = mcp_resync,
	.link.read_back = mcp_read_back,
	.layout.sizes = smartlcd_hd44780_sizes,
	.light.set = backpack_set_backlight,
	.light.max = 1,
};
EXPORT_SYMBOL_GPL(smartlcd_adafruit_backpack);

const struct smartlcd_model smartlcd_adafruit_plate = {
	EXPANDER_OPS,
	.name = "adafruit-plate",
	.state_size = sizeof(struct mcp_state),
	.link.probe = plate_probe,
	.link.resync = mcp_resync,
	.link.read_back = mcp_read_back,
	.layout.sizes = smartlcd_only_16x2,
	.light.set = plate_set_backlight,
	.light.max = 1,
	.light.has_color = true,
	.extras.read_keys = plate_read_keys,
	.extras.keycodes = (const u32[]){ KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT, 0 },
};
EXPORT_SYMBOL_GPL(smartlcd_adafruit_plate);
