// SPDX-License-Identifier: GPL-2.0
/* What must be known of each model before the driver can be asked */

#include "settings.h"

#define ALL_SIZES	"16x2 20x4 8x1 8x2 16x1 16x1-linear 16x4 20x2 24x2 40x2"

const struct model models[] = {
	{ "pcf8574-lcd", "\"I2C 1602\" or \"2004\", with a PCF8574 backpack", ALL_SIZES,
	  .i2c_name = "pcf8574-lcd", .addresses = { 0x27, 0x3f },
	  .jumpers = { { 0x20, 0x27 }, { 0x38, 0x3f } }, .told_apart = true, .has_wiring = true },
	{ "smartlcd", "Hobby Components SmartLCD", "16x2 20x4",
	  .i2c_name = "smartlcd", .addresses = { 0x27 }, .stores_address = true,
	  .told_apart = true },
	{ "adafruit-backpack", "Adafruit's I2C/SPI backpack, with an MCP23008", ALL_SIZES,
	  .i2c_name = "adafruit-backpack", .addresses = { 0x20 }, .jumpers = { { 0x20, 0x27 } },
	  .among_relays = true },
	{ "adafruit-plate", "Adafruit's plate or shield, with five keys", "16x2",
	  .i2c_name = "adafruit-plate", .addresses = { 0x20 }, .among_relays = true },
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
	{ "openlcd", "SparkFun SerLCD with an RGB light (OpenLCD)", "16x2 20x4",
	  .i2c_name = "openlcd", .addresses = { 0x72 }, .stores_address = true, .serial = true },
	{ "serlcd", "SparkFun SerLCD v2.5, with a light of one colour", "16x2 20x4 16x4 20x2",
	  .serial = true },
	{ "hobbytronics", "HobbyTronics backpack", "16x2 20x4", .takes_smaller_sizes = true,
	  .i2c_name = "ht-lcd-backpack", .addresses = { 0x3a }, .stores_address = true,
	  .serial = true },
	{ "smartlcd-at", "Hobby Components SmartLCD, MODE jumper off", "16x2 20x4",
	  .serial = true, .ascii_only = true },
	{ "smartlcd-passive", "Hobby Components SmartLCD, MODE jumper on", "16x2 20x4",
	  .serial = true, .ascii_only = true },
	{ "robokits", "Robokits serial LCD", "16x2", .serial = true, .ascii_only = true },
	{ "lcdrs2", "LCDRS2, on RS-232", "16x2", .serial = true },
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

const struct model **models_at(int address)
{
	const struct model **found = allocate(MAX_MODELS * sizeof(*found)), **next = found;
	const struct model *model;

	for (model = models; model->name; model++)
		if (comes_at(model, address))
			*next++ = model;
	for (model = models; model->name; model++)
		if (can_be_at(model, address) && !comes_at(model, address))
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
