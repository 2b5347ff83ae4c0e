// SPDX-License-Identifier: GPL-2.0
/* Turns the text of an option or a key into its value, and back */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

#define FIELD(name)		offsetof(struct settings, name)
#define HIGHEST_KEY_CODE	767
#define HIGHEST_NUMBER		9999
#define LONGEST_TEXT		1000

/* In a text, a backslash and one of the letters stand for the character below it */
static const char letters[] = "nr\"\\";
static const char escaped[] = "\n\r\"\\";

const char *const pin_names[PIN_COUNT] = {
	[PIN_RS] = "rs", [PIN_E] = "e", [PIN_D4] = "d4", [PIN_D5] = "d5", [PIN_D6] = "d6",
	[PIN_D7] = "d7", [PIN_RW] = "rw", [PIN_LIGHT] = "light",
};

const enum key attribute_keys[] = {
	PIN_MAP, POLARITY, SIZE, ROM, CHARSET, CONTRAST, BACKLIGHT, GOODBYE, KEY_COUNT
};

const enum key probe_keys[] = {
	PINS, NUMBER, CONTROLLER, WRITE_ONLY, SUPPLY_5V, SEGMENTS, KEYPAD, AUTOREPEAT, KEYCODES,
	KEY_COUNT
};

/* Each of these returns the proper spelling of a word, or NULL if it is a bad one */

static const char *as_text(const char *text)
{
	return *text ? text : NULL;
}

static const char *one_of(const char *list, const char *text)
{
	return has_word(list, text) ? lower_case(text) : NULL;
}

static const char *as_port(const char *text)
{
	if (!*text || strpbrk(text, " \t\r\n#\"'"))
		return NULL;

	return *text == '/' ? text : format("/dev/%s", text);
}

static const char *as_pin_map(const char *text)
{
	if (!matches(text, "[0-7][0-7-][0-7][0-7][0-7][0-7][0-7][0-7-]"))
		return one_of("a b c d", text);

	for (const char *pin = text; *pin; pin++)
		if (*pin != '-' && strchr(pin + 1, *pin))
			return NULL;

	return text;
}

static const char *as_polarity(const char *text)
{
	return one_of("high low", text);
}

static const char *as_controller(const char *text)
{
	return one_of("hd44780 ws0010", text);
}

static const char *as_rom(const char *text)
{
	return one_of(ROM_NAMES, text);
}

/* Only the kernel knows which tables it has */
static const char *as_charset(const char *text)
{
	text = has_word("utf-8 utf8", text) ? "auto" : lower_case(text);
	return *text && !matches(text, "*[!a-z0-9_-]*") ? text : NULL;
}

/* The kernel's header has the higher codes in hex */
static long key_code(const char *text)
{
	if (matches(text, "0x?*") && !matches(text + 2, "*[!0-9a-f]*"))
		return strtol(text, NULL, 16);

	return decimal(text);
}

/* The name of a model stands for the layout of its built-in keys */
static const char *as_keycodes(const char *text)
{
	char *list = lower_case(text), *spelt = "";

	if (model_named(text))
		return model_named(text)->built_in_keycodes;

	for (char *code = strtok(list, ", "); code; code = strtok(NULL, ", ")) {
		if (key_code(code) < 0 || key_code(code) > HIGHEST_KEY_CODE)
			return NULL;
		spelt = format("%s %ld", spelt, key_code(code));
	}

	return as_text(trim(spelt));
}

/* The type of a key's field. The last three are each a struct optional. */
enum type {
	WORD, TEXT, MODEL_NAME, I2C_ADDRESS, RATE, COLUMNS_AND_ROWS, LINES, LEVEL, COUNT, SWITCH
};

static const struct {
	const char *name;
	size_t field;
	enum type type;
	const char *takes;
	const char *(*spell)(const char *text);	/* for a WORD */
} keys[KEY_COUNT] = {
	[MODEL] = { "model", FIELD(model), MODEL_NAME },
	[ADAPTER] = { "adapter", FIELD(adapter), WORD, "the name that --list shows", as_text },
	[DEVICE] = { "device", FIELD(device), WORD, "the name that --list shows", as_text },
	[ADDRESS] = { "address", FIELD(address), I2C_ADDRESS,
		      "0x08 to 0x77, with the 0x as in 0x27" },
	[PORT] = { "port", FIELD(port), WORD, "a path such as /dev/ttyUSB0", as_port },
	[GPIO] = { "gpio", FIELD(gpio), WORD, "the label that --list shows", as_text },
	[BAUD] = { "baud", FIELD(baud), RATE, "a rate such as 9600" },
	[PIN_MAP] = { "pin_map", FIELD(pin_map), WORD,
		      "a, b, c, d or eight different pins as in 01245673", as_pin_map },
	[POLARITY] = { "backlight_polarity", FIELD(polarity), WORD, "high or low", as_polarity },
	[SIZE] = { "size", FIELD(size), COLUMNS_AND_ROWS, "a size such as 20x4" },
	[ROM] = { "rom", FIELD(rom), WORD, "one of " ROM_NAMES, as_rom },
	[CHARSET] = { "charset", FIELD(charset), WORD, "auto, raw or a name such as cp1251",
		      as_charset },
	[CONTRAST] = { "contrast", FIELD(contrast), LEVEL, "0 to 255" },
	[BACKLIGHT] = { "backlight", FIELD(backlight), LEVEL, "0 to 255" },
	[GOODBYE] = { "goodbye", FIELD(goodbye), TEXT, "up to 1000 bytes of text" },
	[PINS] = { "pins", FIELD(pins), LINES,
		   "different lines, as in rs=7,e=8,d4=25,d5=24,d6=23,d7=18[,rw=N][,light=N]" },
	[NUMBER] = { "number", FIELD(number), COUNT, "0 to 9999" },
	[CONTROLLER] = { "controller", FIELD(controller), WORD, "hd44780 or ws0010",
			 as_controller },
	[WRITE_ONLY] = { "write_only", FIELD(write_only), SWITCH, "on or off" },
	[SUPPLY_5V] = { "supply_5v", FIELD(supply_5v), SWITCH, "on or off" },
	[SEGMENTS] = { "sequential_segments", FIELD(sequential_segments), SWITCH, "on or off" },
	[KEYPAD] = { "keypad", FIELD(keypad), SWITCH, "on or off" },
	[AUTOREPEAT] = { "autorepeat", FIELD(autorepeat), SWITCH, "on or off" },
	[KEYCODES] = { "keycodes", FIELD(keycodes), WORD,
		       "a number for each key, as in 28,106,108,103,105, or matrix-orbital",
		       as_keycodes },
};

const char *key_name(enum key key)
{
	return keys[key].name;
}

char *key_option(enum key key)
{
	char *option = format("%s", keys[key].name);

	for (char *c = option; *c; c++)
		if (*c == '_')
			*c = '-';

	return option;
}

bool key_is_switch(enum key key)
{
	return keys[key].type == SWITCH;
}

enum key key_named(const char *name)
{
	enum key key = 0;

	if (matches(name, "--*"))
		name += 2;
	while (key < KEY_COUNT && !same_word(keys[key].name, name) &&
	       !same_word(key_option(key), name))
		key++;

	return key;
}

int switch_named(const char *text)
{
	if (has_word("on yes true 1", text))
		return 1;

	return has_word("off no false 0", text) ? 0 : -1;
}

static char *without_escapes(const char *text)
{
	char *plain = allocate(strlen(text) + 1), *next = plain;

	for (; *text; text++) {
		if (text[0] == '\\' && text[1] && strchr(letters, text[1]))
			*next++ = escaped[strchr(letters, *++text) - letters];
		else
			*next++ = *text;
	}

	return plain;
}

static char *with_escapes(const char *plain)
{
	char *text = allocate(2 * strlen(plain) + 1), *next = text;

	for (; *plain; plain++) {
		const char *special = strchr(escaped, *plain);

		if (special)
			*next++ = '\\';
		*next++ = special ? letters[special - escaped] : *plain;
	}

	return text;
}

/* A bare 27 could be meant as 0x27 or as 0x1b, and another chip may be at the wrong one */
static bool parse_address(const char *text, int *address)
{
	*address = strtol(text, NULL, 16);

	return (matches(text, "0x[0-7][0-9a-f]") || matches(text, "[0-7][a-f]")) &&
	       *address >= 0x08 && *address <= 0x77;
}

static bool parse_size(const char *text, struct size *size)
{
	char columns[3], cross[3], rows[2];
	int len;

	/* Boards have it printed as 1602 */
	if (matches(text, "[0-9][0-9]0[1-4]") || matches(text, "[0-9][0-9]0[1-4]a"))
		text = format("%.2sx%c", text, text[3]);
	if (sscanf(text, "%2[0-9] %2[x×] %1[1-4]%n", columns, cross, rows, &len) != 3)
		return false;

	*size = (struct size){ atoi(columns), atoi(rows), same(text + len, "-linear") };
	return has_word("x ×", cross) && size->columns && (size->linear || !text[len]);
}

/* Takes a word such as rs=7, unless that pin or that line has been named already */
static bool parse_pin(char *word, struct pins *pins)
{
	const char *name = strsep(&word, "=");
	int line = decimal(word ?: ""), *unset = NULL;

	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		if (pins->line[pin] == line)
			return false;
		if (same(name, pin_names[pin]) && pins->line[pin] == NOT_WIRED)
			unset = &pins->line[pin];
	}
	if (!unset || line < 0)
		return false;

	*unset = line;
	return true;
}

static bool parse_pins(char *text, struct pins *pins)
{
	enum pin pin;

	pins->given = true;
	for (pin = 0; pin < PIN_COUNT; pin++)
		pins->line[pin] = NOT_WIRED;
	for (char *word = strtok(text, ", "); word; word = strtok(NULL, ", "))
		if (!parse_pin(word, pins))
			return false;
	for (pin = 0; pin < PIN_COUNT; pin++)
		if (pins->line[pin] == NOT_WIRED && pin != PIN_RW && pin != PIN_LIGHT)
			return false;

	return true;
}

static const char *pins_text(const struct pins *pins)
{
	char *text = "";

	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		if (pins->line[pin] != NOT_WIRED)
			text = format("%s,%s=%d", text, pin_names[pin], pins->line[pin]);

	return text + 1;
}

/* Returns false if the text is bad, and then leaves anything in the field */
static bool parse(enum key key, const char *text, void *field)
{
	const struct model **model = field;
	struct optional *optional = field;
	const char **word = field;
	int *number = field;

	switch (keys[key].type) {
	case WORD:
		*word = keys[key].spell(text);
		return *word;
	case TEXT:
		*word = without_escapes(text);
		return strlen(*word) <= LONGEST_TEXT;
	case MODEL_NAME:
		*model = model_named(text);
		return *model;
	case I2C_ADDRESS:
		return parse_address(lower_case(text), number);
	case RATE:
		*number = decimal(text);
		return *number > 0;
	case COLUMNS_AND_ROWS:
		return parse_size(lower_case(text), field);
	case LINES:
		return parse_pins(lower_case(text), field);
	case LEVEL:
		*optional = (struct optional){ true, decimal(text) };
		return optional->value >= 0 && optional->value <= 255;
	case COUNT:
		*optional = (struct optional){ true, decimal(text) };
		return optional->value >= 0 && optional->value <= HIGHEST_NUMBER;
	case SWITCH:
		*optional = (struct optional){ true, switch_named(text) };
		return optional->value >= 0;
	}

	return false;
}

const char *settings_set(struct settings *settings, enum key key, const char *text)
{
	struct settings changed = *settings;

	if (!parse(key, text, (char *)&changed + keys[key].field))
		return format("takes %s, not \"%s\"",
			      keys[key].takes ?: format("one of %s", model_names()), text);

	*settings = changed;
	return NULL;
}

const char *settings_text(const struct settings *settings, enum key key)
{
	const void *field = (const char *)settings + keys[key].field;
	const struct optional *optional = field;
	const char *const *word = field;

	switch (keys[key].type) {
	case WORD:
		return *word;
	case TEXT:
		return *word ? with_escapes(*word) : NULL;
	case MODEL_NAME:
		return settings->model ? settings->model->name : NULL;
	case I2C_ADDRESS:
		return settings->address ? format("0x%02x", settings->address) : NULL;
	case RATE:
		return settings->baud ? format("%d", settings->baud) : NULL;
	case COLUMNS_AND_ROWS:
		return settings->size.columns ? size_name(settings->size) : NULL;
	case LINES:
		return settings->pins.given ? pins_text(&settings->pins) : NULL;
	case LEVEL:
	case COUNT:
		return optional->given ? format("%d", optional->value) : NULL;
	case SWITCH:
		if (optional->given)
			return optional->value ? "on" : "off";
	}

	return NULL;
}

enum key first_given(const struct settings *settings, const enum key *list)
{
	while (*list != KEY_COUNT && !settings_text(settings, *list))
		list++;

	return *list;
}

/* As far as that is known before the driver has the display */
static bool can_have(const struct model *model, enum key key)
{
	switch (key) {
	case GPIO:
	case PINS:
		return model->on_gpios;
	case PIN_MAP:
	case POLARITY:
	case WRITE_ONLY:
		return model->has_wiring;
	case CONTROLLER:
		return model->has_bare_lcd;
	case SUPPLY_5V:
		return model->has_booster;
	case SEGMENTS:
		return model->has_segment_order;
	default:
		return true;
	}
}

const char *settings_conflict(const struct settings *settings)
{
	bool on_i2c = settings->address || settings->adapter ||
		      (settings->device && !settings->gpio);
	bool on_port = settings->port || settings->baud;
	const struct model *model = settings->model;

	if (on_i2c && on_port)
		return "a display has either an I2C address or a port and a baud rate";
	if (!model)
		return NULL;

	if (on_i2c && !model->i2c_name)
		return format("the model %s has no I2C address; it needs %s", model->name,
			      model->on_gpios ? "pins" : "a port");
	if (on_port && !model->baud)
		return format("the model %s is not for a serial port", model->name);
	if (settings->size.columns && !has_size(model, settings->size))
		return format("the model %s has no size %s; it has %s%s", model->name,
			      size_name(settings->size), model->sizes,
			      model->takes_smaller_sizes ? " and smaller ones" : "");
	for (enum key key = 0; key < KEY_COUNT; key++)
		if (settings_text(settings, key) && !can_have(model, key))
			return format("the model %s has no %s", model->name, key_name(key));

	return NULL;
}

bool names_one_chip(const struct settings *settings)
{
	return settings->device && !same_word(settings->device, UNKNOWN_CHIP);
}

bool may_be_same_chip(const struct settings *a, const struct settings *b)
{
	return same_word(a->gpio, b->gpio) &&
	       (!names_one_chip(a) || !names_one_chip(b) || same_word(a->device, b->device));
}

bool request_has_exact_place(const struct request *request)
{
	return request->settings.address || request->settings.port || request->settings.pins.given;
}

bool request_has_place(const struct request *request)
{
	return request_has_exact_place(request) || request->bus != ANY_BUS ||
	       request->settings.gpio;
}
