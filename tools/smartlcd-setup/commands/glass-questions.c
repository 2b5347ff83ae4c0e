// SPDX-License-Identifier: GPL-2.0
/* Settles what only the user can see: each step shows something, and asks about it */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

/* No two ROMs have the same characters at these codes */
#define ROM_TEST	"\xe1\xe2"
#define SEES_HELLO	"Does the display show hello?"

static bool has(const struct display *display, const char *attribute)
{
	return exists(display->folder, attribute);
}

/* An attribute that has another value for the time of a question, even one that ends the program */
static struct {
	const char *folder, *name, *value;
} borrowed;

static void give_back(void)
{
	if (borrowed.value)
		put(borrowed.folder, borrowed.name, borrowed.value);
	borrowed.value = NULL;
}

static void borrow(const struct display *display, const char *attribute)
{
	borrowed.folder = display->folder;
	borrowed.name = attribute;
	borrowed.value = get(display->folder, attribute);
	atexit(give_back);
}

/* Tries the other polarity, and keeps it if the user then says yes */
static bool flip_polarity(struct display *display, const char *question)
{
	const char *saved = display->settings.polarity;
	const char *old = get(display->folder, key_name(POLARITY));

	if (!old || !driver_set(display, POLARITY, same(old, "high") ? "low" : "high"))
		return false;
	if (ask(true, question))
		return true;

	driver_set(display, POLARITY, old);
	display->settings.polarity = saved;
	return false;
}

static void help_with_light(struct display *display)
{
	if (!has(display, "backlight") || ask(true, "Is its light on?") ||
	    flip_polarity(display, "Some boards switch it the other way round. Is it on now?"))
		return;

	puts(has(display, key_name(POLARITY)) ?
	     "Check the power, and that the jumper at the edge of the backpack is fitted." :
	     "Check its power and ground.");
}

/* Only the port changes its rate; the one that the display has stored stays */
static bool try_rates(struct display *display)
{
	char *first = get(display->folder, "host_baud");
	char **rates = words(get(display->folder, "available_bauds") ?: "");

	if (!first || !rates[0] || !rates[1] || has(display, "firmware_version"))
		return false;

	printf("Its RX must go to the port's TX. It may also be set to another rate than %s.\n"
	       "At a wrong rate it gets noise, which it may take for commands and store.\n", first);
	if (!ask(false, "Try the other rates?"))
		return false;

	borrow(display, "host_baud");
	for (; *rates; rates++) {
		if (!same(*rates, first) && put(display->folder, "host_baud", *rates) &&
		    driver_show(display, "hello") &&
		    ask(false, format("Does it show hello at %s baud?", *rates))) {
			borrowed.value = NULL;
			return true;
		}
	}

	give_back();
	return false;
}

static void help_with_contrast(struct display *display)
{
	bool stored = !display_model(display)->forgets_contrast;
	const char *said;

	if (!has(display, "contrast")) {
		puts("If the board has a trimmer, turn it slowly from one end to the other.\n"
		     "The text appears between a blank glass and one full of blocks.");
		return;
	}

	said = ask_for_text(format("To try another contrast%s, give 0 to 255.",
				   stored ? ", which the display stores" : ""), "unchanged");
	if (decimal(said) >= 0 && decimal(said) <= 255)
		driver_set(display, CONTRAST, format("%d", decimal(said)));
	else if (!same_word(said, "unchanged"))
		printf("\"%s\" is not a number from 0 to 255.\n", said);
}

static void help_with_text(struct display *display)
{
	const char *read_back = get(display->folder, "readback");

	if (same(read_back, "wrong")) {
		puts("The backpack answers, but the LCD does not read back what it was sent.\n"
		     "So the LCD has no power, or a solder joint between the two is bad.\n"
		     "On a backpack that is wired in another way, try --pin-map b, c or d.");
		return;
	}
	if (same(read_back, "right"))
		puts("The LCD reads back right, so the wires are fine and it needs contrast.");

	help_with_contrast(display);
	puts("A 5 V display lights up on 3.3 V but shows no text, so check its supply.");
	if (same(read_back, "right"))
		return;

	if (display_model(display)->on_gpios)
		puts("Blocks in the top row alone mean that a wire is loose or on another pin,\n"
		     "or that R/W is not on ground. An OLED needs --controller ws0010.");
	else if (has(display, key_name(PIN_MAP)))
		puts("Blocks in the top row alone mean that the backpack is badly soldered,\n"
		     "or wired in another way: run this again with --pin-map b, c or d.");
	else
		printf("It is driven as %s, so check that this is its model.\n",
		       display_model(display)->name);
}

bool settle_visibility(struct display *display)
{
	if (ask(true, SEES_HELLO))
		return true;

	do {
		if (try_rates(display))
			return true;

		help_with_light(display);
		help_with_text(display);
		if (!driver_show(display, "hello"))
			return false;
		if (ask(true, "Does it show hello now?"))
			return true;
	} while (ask(true, "Go on trying?"));

	return false;
}

/* Each row begins with its number. The count of columns ends at the right edge. */
static bool show_ruler(const struct display *display, int columns, int rows)
{
	char *text = "", *end = format("%d", columns), *row = allocate(columns + 1);

	memset(row, '.', columns);
	memcpy(row + columns - strlen(end), end, strlen(end));
	for (int number = 1; number <= rows; number++) {
		row[0] = '0' + number;
		text = format("%s%s\n", text, row);
	}

	return driver_show(display, text);
}

static char *shape_of(struct size size)
{
	return format("in %d row%s with %d at the right edge", size.rows, size.rows > 1 ? "s" : "",
		      size.columns);
}

/* Returns NULL for none of the model's */
static const char *ask_for_size(const struct model *model, const char *wrong)
{
	char **sizes = words(model->sizes);
	struct settings said = { .model = model };
	const char *answer, *fault;

	printf("Count the cells of the glass. The sizes are: %s%s; or none of these.\n",
	       model->sizes, model->takes_smaller_sizes ? ", and any smaller one" : "");
	if (has_word(model->sizes, "16x1-linear"))
		puts("A 16x1 that shows only the left half of its ruler is 16x1-linear.");

	do {
		answer = ask_for_text("What size is it?", sizes[same(*sizes, wrong)]);
		if (matches(lower_case(answer), "none*"))
			return NULL;

		fault = settings_set(&said, SIZE, answer);
		fault = fault ? format("it %s", fault) : settings_conflict(&said);
		if (fault)
			printf("No: %s.\n", fault);
	} while (fault);

	return size_name(said.size);
}

void advise_on_new_size(const struct display *display)
{
	if (display_model(display)->resizes_at_power_up)
		puts("This display takes a new size only when it starts, and may mix up its rows\n"
		     "until then. So switch it off and on once, or replug it.");
}

static bool settle_size(struct display *display)
{
	const struct model *model = display_model(display);

	while (words(model->sizes)[1] && has(display, "size")) {
		struct size size = display_size(display);
		const char *other;

		if (!show_ruler(display, size.columns, size.rows))
			return false;
		if (ask(true, format("Does the ruler fill the glass, %s?", shape_of(size))))
			break;

		other = ask_for_size(model, size_name(size));
		if (!other) {
			printf("Then it stays at %s. Check that its model is %s.\n",
			       size_name(size), model->name);
			break;
		}
		if (!driver_set(display, SIZE, other))
			return false;
		/* A ruler would look wrong at any size */
		if (model->resizes_at_power_up)
			break;
	}

	return true;
}

static bool settle_rom(struct display *display)
{
	/* In the order of ROM_NAMES */
	static const char *const pairs[] = {
		"äβ  a with two dots, and a Greek beta",
		"áâ  a with an accent, and a with a roof",
		"ЦЩ  two Cyrillic capitals",
		"γδ  a Greek gamma and delta",
		"íó  i and o, each with an accent",
		NULL
	};
	char **roms = words(ROM_NAMES);
	int usual = 0, picked;

	if (display_model(display)->ascii_only)
		return true;

	/* The driver draws a message again in a new charset, so this one stays until the answer */
	borrow(display, "charset");
	if (!put(display->folder, "charset", "raw") || !driver_show(display, ROM_TEST))
		return false;

	for (int i = 0; roms[i]; i++)
		if (same(roms[i], get(display->folder, "rom")))
			usual = i;

	puts("LCDs differ in the characters that they have built in.");
	picked = pick("Which two does it show?", pairs, usual);
	give_back();
	if (picked < 0)
		printf("Then the ROM stays %s. Characters beyond ASCII may come out wrong.\n",
		       roms[usual]);

	return picked < 0 || driver_set(display, ROM, roms[picked]);
}

static bool settle_polarity(struct display *display)
{
	if (!has(display, "backlight") || !has(display, key_name(POLARITY)))
		return true;

	borrow(display, "backlight");
	if (!driver_show(display, "hello") || !put(display->folder, "backlight", "0"))
		return false;

	if (!ask(true, "Has the light gone off?") &&
	    !flip_polarity(display, "Has it gone off now?"))
		puts("Then this board's light cannot be switched, or its jumper holds it on.");

	give_back();
	return true;
}

bool settle_details(struct display *display, const struct request *request)
{
	const struct settings *given = &request->settings;

	return (given->size.columns || settle_size(display)) &&
	       (given->rom || settle_rom(display)) && (given->polarity || settle_polarity(display));
}
