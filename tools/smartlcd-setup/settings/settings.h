/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The lowest of the program's four layers: what describes a display, in the options
 * and in a saved file alike. Above it come machine/, display/ and commands/.
 */

#ifndef SETUP_SETTINGS_H
#define SETUP_SETTINGS_H

#include "../../lib/files.h"
#include "../../lib/program.h"
#include "../../lib/text.h"

/* models.c */

#define MAX_MODELS	32

struct size {
	int columns, rows;
	bool linear;
};

struct model {
	const char *name;
	const char *description;
	const char *sizes;
	bool takes_smaller_sizes;	/* any that fits in 20x4 */
	int baud;			/* from the factory; 0 if it has no serial port */
	bool on_gpios;
	const char *i2c_name;		/* for new_device; NULL if it has no I2C */
	int addresses[2];		/* from the factory */
	struct {
		int first, last;
	} jumpers[2];			/* the addresses that these can give */
	bool stores_address;		/* so that it can be at any */
	int light_address;		/* of a second chip, if it has one */
	bool among_relays;		/* relay boards come at its address too */
	bool only_when_named;		/* a commoner chip of another kind is there too */
	bool hangs_on_read;		/* and then holds the bus until its power is off */
	bool told_apart;		/* by the driver, from the other model with this mark */
	bool has_wiring;		/* a pin map and a light's polarity */
	bool has_bare_lcd;		/* whose controller may be an OLED's */
	bool has_segment_order;		/* which differs from one glass to another */
	bool has_booster;		/* which must stay off on 5 V */
	bool ascii_only;		/* it cannot print the upper half of its ROM */
	bool forgets_contrast;		/* without power */
	bool resizes_at_power_up;	/* and not when it is told a new size */
	const char *built_in_keycodes;	/* for the versions that have keys of the maker's */
};

/* The commoner ones first. The last has no name. */
extern const struct model models[];
/* The PCF8574 backpack, which most people have */
#define BACKPACK	(&models[0])

const struct model *model_named(const char *name);
/* The names of all models, with blanks between them */
char *model_names(void);
/* Two models that the driver tells apart count as one */
bool same_model(const struct model *a, const struct model *b);
/* As in 20x4 or 16x1-linear */
char *size_name(struct size size);
bool has_size(const struct model *model, struct size size);
bool comes_at(const struct model *model, int address);
bool can_be_at(const struct model *model, int address);
/* The models that can be at this address, the likeliest first, and then NULL */
const struct model **models_at(int address);
bool is_safe_to_read(int address);
/* Those of a TCA9548A and its kind */
bool is_multiplexer_address(int address);

/* settings.c */

#define ROM_NAMES	"a00 a02 cyrillic st7066-0b st7032"
/* The device of a GPIO chip, when a file of version 0.4.0 has met several with its label */
#define UNKNOWN_CHIP	"unknown"
#define ANY_BUS		-1

/* A number for which 0 is a value like any other */
struct optional {
	bool given;
	int value;
};

enum pin { PIN_RS, PIN_E, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_RW, PIN_LIGHT, PIN_COUNT };

#define NOT_WIRED	-1

/* The lines of a GPIO chip. Only R/W and the light can be NOT_WIRED. */
struct pins {
	bool given;
	int line[PIN_COUNT];
};

extern const char *const pin_names[PIN_COUNT];

/* What is not given is zero. A word is in its one proper spelling. */
struct settings {
	const struct model *model;
	const char *adapter, *device;	/* as in struct bus; a GPIO chip has a device too */
	int address;
	const char *port;
	const char *gpio;		/* the label of a chip */
	struct pins pins;
	int baud;
	const char *pin_map, *polarity;
	struct size size;
	const char *rom, *charset;
	struct optional contrast, backlight;
	const char *goodbye;		/* with real line ends; empty for none */
	struct optional number;
	const char *controller;
	struct optional write_only, supply_5v, sequential_segments, keypad, autorepeat;
	const char *keycodes;
	/* Of a file: names a line that could be read, but perhaps not as it was meant */
	const char *doubt;
};

/* One for each field above but the last, for the code that treats them all alike */
enum key {
	MODEL, ADAPTER, DEVICE, ADDRESS, PORT, GPIO, BAUD,
	PIN_MAP, POLARITY, SIZE, ROM, CHARSET, CONTRAST, BACKLIGHT, GOODBYE,
	PINS, NUMBER, CONTROLLER, WRITE_ONLY, SUPPLY_5V, SEGMENTS, KEYPAD, AUTOREPEAT, KEYCODES,
	KEY_COUNT
};

/* Each of these lists ends in KEY_COUNT */

/* Each is an attribute of that name. They are written in this order. */
extern const enum key attribute_keys[];
/* The driver takes these only at the probe */
extern const enum key probe_keys[];

/* What the options ask for */
struct request {
	struct settings settings;
	int bus;
	bool yes;		/* nothing is asked */
	struct optional status;	/* whether the status screen is to run */
	const char **keys;	/* each value of --keys, and then NULL */
	const char *only;	/* for --restore: the device in sysfs that has just appeared */
};

const char *key_name(enum key key);
/* As in pin-map, for the key pin_map */
char *key_option(enum key key);
/* Takes the option's spelling too. Returns KEY_COUNT if there is none of that name. */
enum key key_named(const char *name);
/* Whether it is on or off */
bool key_is_switch(enum key key);
/* Returns 1 for on or yes, 0 for off or no, and else -1 */
int switch_named(const char *text);
/* Returns NULL, or else what the key takes, as in: takes a size such as 20x4, not "big" */
const char *settings_set(struct settings *settings, enum key key, const char *text);
/* The value as an option has it, or NULL if it is not given */
const char *settings_text(const struct settings *settings, enum key key);
/* The first key of the list that is given, or KEY_COUNT */
enum key first_given(const struct settings *settings, const enum key *list);
/* Returns NULL, or else why the values do not go together */
const char *settings_conflict(const struct settings *settings);
/* Whether they tell their GPIO chip from others with its label */
bool names_one_chip(const struct settings *settings);
/* False if they surely name different chips */
bool may_be_same_chip(const struct settings *a, const struct settings *b);
/* Whether it names an address, a port or pins, which only one display can have */
bool request_has_exact_place(const struct request *request);
/* Whether it names that much, or a bus or a GPIO chip */
bool request_has_place(const struct request *request);

/* goodbye.c */

/* The goodbye, which must be given, as the bytes that the driver needs */
const char *goodbye_in_charset(const struct settings *settings);
/* Returns NULL, or why the display may show other letters than were meant */
const char *goodbye_doubt(const struct settings *settings);

/* text-file.c */

/* The text of a file as UTF-8; or NULL, after saying why */
char *load_text(const char *path);

/* saved-file.c */

#define SAVED_FOLDER	"/etc/smartlcd"

/* Their paths, and then NULL */
char **saved_files(void);
/* The N of a file such as keys.smartlcdN, where @kind is "keys"; or -1 */
int number_in_name(const char *path, const char *kind);
/* Those in the folder that no program reads, and then NULL */
char **ignored_files(void);
/* Says what is wrong with a damaged file, and returns false */
bool saved_read(const char *path, struct settings *settings);
/* Makes a name plain ASCII without quotes or #, in place */
char *fit_to_save(char *name);
/* A path that no file has yet */
char *saved_new_path(const struct settings *settings);

enum outcome { FAILED, UNCHANGED, CHANGED };

/* Changes only the lines of values that are given and differ. Says why it fails. */
enum outcome saved_write(const char *path, const struct settings *settings);

/* keys-file.c, where a display is known by its number, and each function says why it fails */

/* The paths of all such files, and then NULL */
char **keys_files(void);
bool has_keys_file(int number);
bool keys_are_damaged(void);
/* The names of the input devices that give it keys, and then NULL */
char **keys_read(int number);
bool keys_have(int number, const char *name);
bool keys_add(int number, const char *name);
bool keys_forget(int number);
bool keys_move(int from, int to);

#endif
