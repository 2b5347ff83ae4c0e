// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "models.h"
#include "settings.h"
#include "../lib/text.h"

/* Each of these returns the proper spelling of a value, or NULL if it is a bad one */

static const char *as_text(const char *value)
{
	return *value ? value : NULL;
}

static char *in_lower_case(const char *value)
{
	char *lower = format("%s", value);

	for (char *c = lower; *c; c++)
		*c = tolower((unsigned char)*c);

	return lower;
}

static const char *one_of(const char *list, const char *value)
{
	return has_word(list, value) ? in_lower_case(value) : NULL;
}

static const char *as_model(const char *value)
{
	return one_of(model_names(), value);
}

/* A bare 27 could be meant as 0x27 or as 0x1b, and another chip may be at the wrong one */
static const char *as_address(const char *value)
{
	long address = strtol(value, NULL, 16);

	if (!matches(value, "0x[0-7][0-9a-f]") && !matches(value, "[0-7][a-f]"))
		return NULL;

	return address >= 0x08 && address <= 0x77 ? format("0x%02lx", address) : NULL;
}

static const char *as_port(const char *value)
{
	if (!*value || strpbrk(value, " \t\r\n#\"'"))
		return NULL;

	return *value == '/' ? value : format("/dev/%s", value);
}

static const char *as_baud(const char *value)
{
	return decimal(value) > 0 ? format("%d", decimal(value)) : NULL;
}

static const char *as_pin_map(const char *value)
{
	if (!matches(value, "[0-7][0-7-][0-7][0-7][0-7][0-7][0-7][0-7-]"))
		return one_of("a b c d", value);

	for (const char *pin = value; *pin; pin++)
		if (*pin != '-' && strchr(pin + 1, *pin))
			return NULL;

	return value;
}

static const char *as_polarity(const char *value)
{
	return one_of("high low", value);
}

static const char *as_size(const char *value)
{
	char columns[3], cross[3], rows[2];
	int len;

	if (sscanf(in_lower_case(value), "%2[0-9] %2[x×] %1[1-4]%n", columns, cross, rows,
		   &len) != 3 || !has_word("x ×", cross) || !atoi(columns) ||
	    (value[len] && !same(value + len, "-linear")))
		return NULL;

	return format("%dx%s%s", atoi(columns), rows, value[len] ? "-linear" : "");
}

static const char *as_rom(const char *value)
{
	return one_of(ROM_NAMES, value);
}

/* Only the kernel knows which tables it has */
static const char *as_charset(const char *value)
{
	return *value && !matches(value, "*[!a-z0-9_-]*") ? in_lower_case(value) : NULL;
}

static const char *as_level(const char *value)
{
	return decimal(value) >= 0 && decimal(value) <= 255 ? format("%d", decimal(value)) : NULL;
}

static const struct {
	const char *name;
	const char *(*spell)(const char *value);
	const char *takes;
} keys[KEY_COUNT] = {
	[MODEL] = { "model", as_model },
	[ADAPTER] = { "adapter", as_text, "the name that --list shows" },
	[DEVICE] = { "device", as_text, "the name that --list shows" },
	[ADDRESS] = { "address", as_address, "0x08 to 0x77, with the 0x as in 0x27" },
	[PORT] = { "port", as_port, "a path such as /dev/ttyUSB0" },
	[BAUD] = { "baud", as_baud, "a rate such as 9600" },
	[PIN_MAP] = { "pin_map", as_pin_map, "a, b, c, d or eight different pins as in 01245673" },
	[POLARITY] = { "backlight_polarity", as_polarity, "high or low" },
	[SIZE] = { "size", as_size, "a size such as 20x4" },
	[ROM] = { "rom", as_rom, "one of " ROM_NAMES },
	[CHARSET] = { "charset", as_charset, "auto, raw or a name such as cp1251" },
	[CONTRAST] = { "contrast", as_level, "0 to 255" },
	[BACKLIGHT] = { "backlight", as_level, "0 to 255" },
};

const char *key_name(enum key key)
{
	return keys[key].name;
}

enum key key_named(const char *name)
{
	enum key key = 0;

	while (key < KEY_COUNT && !same(keys[key].name, name))
		key++;

	return key;
}

const char *settings_set(struct settings *settings, enum key key, const char *value)
{
	const char *proper = keys[key].spell(value);

	if (!proper)
		return format("takes %s, not \"%s\"",
			      keys[key].takes ?: format("one of %s", model_names()), value);

	settings->of[key] = proper;
	return NULL;
}

const char *settings_conflict(const struct settings *settings)
{
	const char *const *of = settings->of;
	const struct model *model = model_named(of[MODEL]);
	bool on_i2c = of[ADDRESS] || of[ADAPTER] || of[DEVICE];

	if (on_i2c && (of[PORT] || of[BAUD]))
		return "a display has either an I2C address or a port and a baud rate";
	if (!model)
		return NULL;

	if (on_i2c && !model->i2c_name)
		return format("the model %s has no I2C address; it needs a port", model->name);
	if ((of[PORT] || of[BAUD]) && !model->serial)
		return format("the model %s is not for a serial port", model->name);
	if (of[SIZE] && !has_size(model, of[SIZE]))
		return format("the model %s has no size %s; it has %s%s", model->name, of[SIZE],
			      model->sizes, model->takes_smaller_sizes ? " and smaller ones" : "");
	if ((of[PIN_MAP] || of[POLARITY]) && !same(model->name, "pcf8574-lcd"))
		return format("the model %s has no %s", model->name,
			      key_name(of[PIN_MAP] ? PIN_MAP : POLARITY));

	return NULL;
}

int settings_address(const struct settings *settings)
{
	return strtol(settings->of[ADDRESS] ?: "0", NULL, 16);
}
