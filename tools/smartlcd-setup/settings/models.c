// SPDX-License-Identifier: GPL-2.0
/* What must be known of each model before the driver can be asked */

#include "settings.h"

#define ALL_SIZES	"16x2 20x4 8x1 8x2 16x1 16x1-linear 16x4 20x2 24x2 40x2"
/*
 * For the letters A to Y. The keys of a 7T send B for up, C for right, D for left, E for
 * select and H for down. A is taken for back, and the others are macro keys.
 */
#define MATRIX_ORBITAL_KEYS \
	"158 103 106 105 353 661 662 108 664 665 666 667 668 669 670 671 672 673 674 675 676 " \
	"677 678 679 680"

const struct model models[] = {
	{ "pcf8574-lcd", "\"I2C 1602\" or \"2004\", with a PCF8574 backpack", ALL_SIZES,
	  .i2c_name = "pcf8574-lcd", .addresses = { 0x27, 0x3f },
	  .jumpers = { { 0x20, 0x27 }, { 0x38, 0x3f } }, .told_apart = true, .has_wiring = true,
	  .has_bare_lcd = true },
	{ "smartlcd", "Hobby Components SmartLCD", "16x2 20x4",
	  .i2c_name = "smartlcd", .addresses = { 0x27 }, .stores_address = true,
	  .told_apart = true },
	{ "adafruit-backpack", "Adafruit's I2C/SPI backpack, with an MCP23008", ALL_SIZES,
	  .i2c_name = "adafruit-backpack", .addresses = { 0x20 }, .jumpers = { { 0x20, 0x27 } },
	  .among_relays = true, .has_bare_lcd = true },
	{ "adafruit-plate", "Adafruit's plate or shield, with five keys", "16x2",
	  .i2c_name = "adafruit-plate", .addresses = { 0x20 }, .among_relays = true,
	  .has_bare_lcd = true },
	{ "aip31068", "Grove 16x2 in one colour, or another AiP31068", ALL_SIZES,
	  .i2c_name = "aip31068", .addresses = { 0x3e }, .hangs_on_read = true },
	{ "grove-rgb", "Grove LCD RGB up to V4, with its light at 0x62", "16x2",
	  .i2c_name = "grove-rgb", .addresses = { 0x3e }, .light_address = 0x62 },
	{ "grove-rgb-v5", "Grove LCD RGB V5, with its light at 0x30", "16x2",
	  .i2c_name = "grove-rgb-v5", .addresses = { 0x3e }, .light_address = 0x30 },
	{ "waveshare-rgb", "Waveshare or DFRobot RGB, with its light at 0x60", "16x2",
	  .i2c_name = "waveshare-rgb", .addresses = { 0x3e }, .light_address = 0x60 },
	{ "st7032", "AQM1602, AQM0802 or another ST7032", "16x2 8x2",
	  .i2c_name = "st7032", .addresses = { 0x3e }, .has_booster = true,
	  .forgets_contrast = true },
	{ "us2066", "character OLED with a US2066 or SSD1311; not an SSD1306", "16x2 20x4 20x2",
	  .i2c_name = "us2066", .addresses = { 0x3c, 0x3d }, .only_when_named = true,
	  .has_segment_order = true },
	{ "hd44780-gpio", "a bare LCD with 16 pins, wired straight to GPIOs", ALL_SIZES,
	  .on_gpios = true, .has_bare_lcd = true },
	{ "openlcd", "SparkFun SerLCD with an RGB light (OpenLCD)", "16x2 20x4",
	  .i2c_name = "openlcd", .addresses = { 0x72 }, .stores_address = true, .baud = 9600 },
	{ "serlcd", "SparkFun SerLCD v2.5, with a light of one colour", "16x2 20x4 16x4 20x2",
	  .baud = 9600 },
	{ "hobbytronics", "HobbyTronics backpack", "16x2 20x4", .takes_smaller_sizes = true,
	  .i2c_name = "ht-lcd-backpack", .addresses = { 0x3a }, .stores_address = true,
	  .baud = 9600 },
	{ "smartlcd-at", "Hobby Components SmartLCD, MODE jumper off", "16x2 20x4",
	  .baud = 9600, .ascii_only = true },
	{ "smartlcd-passive", "Hobby Components SmartLCD, MODE jumper on", "16x2 20x4",
	  .baud = 9600, .ascii_only = true },
	{ "robokits", "Robokits serial LCD", "16x2", .baud = 9600, .ascii_only = true },
	{ "lcdrs2", "LCDRS2, on RS-232", "16x2", .baud = 9600 },
	{ "matrix-orbital", "Matrix Orbital LCD or LK series", "16x2 20x4 20x2 40x2",
	  .baud = 19200, .built_in_keycodes = MATRIX_ORBITAL_KEYS },
	{ "adafruit-usb", "Adafruit's USB and serial RGB backpack", "16x2 20x4", .baud = 9600,
	  .resizes_at_power_up = true },
	{ "qnap-a125", "the front panel of a QNAP NAS, with two keys", "16x2", .baud = 1200 },
	{ }
};

const struct model *model_named(const char *name)
{
	for (const struct model *model = models; model->name; model++)
		if (same_word(model->name, name))
			return model;

	return NULL;
}

char *model_names(void)
{
	char *names = "";

	for (const struct model *model = models; model->name; model++)
		names = format("%s %s", names, model->name);

	return trim(names);
}

bool same_model(const struct model *a, const struct model *b)
{
	return a && b && (a == b || (a->told_apart && b->told_apart));
}

char *size_name(struct size size)
{
	return format("%dx%d%s", size.columns, size.rows, size.linear ? "-linear" : "");
}

bool has_size(const struct model *model, struct size size)
{
	return has_word(model->sizes, size_name(size)) ||
	       (model->takes_smaller_sizes && !size.linear && size.columns <= 20 && size.rows <= 4);
}

bool comes_at(const struct model *model, int address)
{
	return address && (model->addresses[0] == address || model->addresses[1] == address);
}

bool can_be_at(const struct model *model, int address)
{
	for (size_t i = 0; i < ARRAY_SIZE(model->jumpers); i++)
		if (address && address >= model->jumpers[i].first &&
		    address <= model->jumpers[i].last)
			return true;

	return comes_at(model, address);
}

static bool is_likely_at(const struct model *model, int address)
{
	return comes_at(model, address) && !model->only_when_named;
}

const struct model **models_at(int address)
{
	const struct model **found = allocate(MAX_MODELS * sizeof(*found)), **next = found;
	const struct model *model;

	for (model = models; model->name; model++)
		if (is_likely_at(model, address))
			*next++ = model;
	for (model = models; model->name; model++)
		if (can_be_at(model, address) && !is_likely_at(model, address))
			*next++ = model;

	return found;
}

bool is_safe_to_read(int address)
{
	for (const struct model *model = models; model->name; model++)
		if (model->hangs_on_read && comes_at(model, address))
			return false;

	return true;
}

bool is_multiplexer_address(int address)
{
	return address >= 0x70 && address <= 0x77;
}
