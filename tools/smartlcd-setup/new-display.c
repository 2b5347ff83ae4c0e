// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "ask.h"
#include "choose.h"
#include "search.h"
#include "system.h"
#include "../lib/text.h"

#define MAX_MODELS	32
#define BACKPACKS	"0x27 0x3f"
/* Relay boards come at 0x20, so that is not among them */
#define USUAL_ADDRESSES	BACKPACKS " 0x3a 0x3e 0x72"

static bool is_at(const struct candidate *candidate, const char *addresses)
{
	return has_word(addresses, format("0x%02x", candidate->address));
}

/* The only candidate at any of these addresses, or NULL */
static const struct candidate *only_at(const struct candidate *all, const char *addresses)
{
	const struct candidate *found = NULL;

	for (; all; all = all->next) {
		if (is_at(all, addresses) && found)
			return NULL;
		if (is_at(all, addresses))
			found = all;
	}

	return found;
}

static const struct candidate *accept_unasked(const struct request *request,
					      const struct candidate *all)
{
	const struct model *model = model_named(request->settings.of[MODEL]);
	const char *options = "";

	if (!all->next && (model || request->settings.of[ADDRESS] || is_at(all, BACKPACKS)))
		return all;
	if (model && only_at(all, model->addresses))
		return only_at(all, model->addresses);

	for (; all; all = all->next)
		options = format("%s\n  --bus %d --address 0x%02x", options, all->bus->number,
				 all->address);
	errx(EXIT_FAILURE,
	     "a relay board looks just like a display, so nothing was sent. Name the chip that is the display:%s",
	     options);
}

static bool is_accepted(const struct candidate *chip, bool usual)
{
	bool answers = chip->scan->at[chip->address] == ANSWERS;

	return ask(usual, format("%s at 0x%02x on i2c-%d (%s). Is it the display?",
				 answers ? "A chip answers" : "The adapter cannot tell what is",
				 chip->address, chip->bus->number, chip->bus->adapter));
}

/* Enter accepts only the one chip that is very likely a display, and only if one is needed */
static const struct candidate *accept_by_asking(const struct request *request,
						const struct candidate *all, bool needed)
{
	const struct model *model = model_named(request->settings.of[MODEL]);
	const struct candidate *likely = only_at(all, model ? model->addresses : USUAL_ADDRESSES);

	if (request->settings.of[ADDRESS] && !all->next)
		return all;

	puts("A relay board looks just like a display, and would switch at what is sent next.");
	if (likely && is_accepted(likely, needed))
		return likely;

	for (; all; all = all->next)
		if (all != likely && is_accepted(all, false))
			return all;

	return NULL;
}

static const struct model *ask_for_model(const struct model **choices, int usual)
{
	const char *lines[MAX_MODELS] = { };

	for (int i = 0; choices[i]; i++)
		lines[i] = format("%-18s %s", choices[i]->name, choices[i]->description);

	puts("Go by what is printed on the board:");
	return choices[pick("Which model is it?", lines, usual)];
}

static void demand_model(const struct model **choices, const char *place)
{
	const char *names = "";

	for (; *choices; choices++)
		names = format("%s %s", names, (*choices)->name);
	errx(EXIT_USAGE, "the display at %s needs --model, which can be:%s", place, names);
}

static const struct model *model_of(const struct request *request, const struct candidate *chip)
{
	const struct model **choices = models_at(chip->address), **next = choices;
	const struct model *backpack = model_named("pcf8574-lcd");
	int usual = 0;

	/* The probe of a backpack tells whether it is one, and knows a SmartLCD too */
	if (is_at(chip, BACKPACKS))
		return backpack;
	if (!*choices)
		for (const struct model *model = models; model->name; model++)
			if (model->stores_address)
				*next++ = model;
	if (!choices[1])
		return *choices;

	if (request->yes && is_at(chip, "0x3a"))
		return *choices;
	/* That probe reads, which a Grove module does not survive */
	if (request->yes && can_be_at(backpack, chip->address) && !is_at(chip, "0x3e"))
		return backpack;
	if (request->yes)
		demand_model(choices, format("0x%02x", chip->address));

	for (int i = 0; choices[i]; i++)
		if (choices[i]->light_address &&
		    chip->scan->at[choices[i]->light_address] == ANSWERS)
			usual = i;
	return ask_for_model(choices, usual);
}

static struct display *on_bus(const struct request *request, const struct candidate *chip)
{
	struct display *display = allocate(sizeof(*display));
	const char **of = display->settings.of;

	display->bus = chip->bus;
	display->address = chip->address;
	display->settings = request->settings;
	of[ADDRESS] = format("0x%02x", chip->address);
	if (!of[MODEL])
		of[MODEL] = model_of(request, chip)->name;

	return display;
}

static struct display *on_port(const struct request *request, const char *port)
{
	const struct model *choices[MAX_MODELS] = { }, **next = choices;
	struct display *display = allocate(sizeof(*display));
	const char **of = display->settings.of;

	display->tty = port_resolve(port);
	if (!display->tty)
		errx(EXIT_USAGE, "--port: there is no %s", port);
	if (port_objection(display->tty))
		errx(EXIT_USAGE, "--port: %s %s", port, port_objection(display->tty));

	display->settings = request->settings;
	of[PORT] = port_lasting_name(port);
	if (of[MODEL])
		return display;

	for (const struct model *model = models; model->name; model++)
		if (model->serial)
			*next++ = model;
	if (request->yes)
		demand_model(choices, port);

	of[MODEL] = ask_for_model(choices, 0)->name;
	return display;
}

/* Nothing can be asked of a serial display, so this goes by the user's word alone */
static struct display *on_an_adapter(const struct request *request)
{
	const struct model *model = model_named(request->settings.of[MODEL]);

	if (request->yes || request_has_place(request) || (model && !model->serial))
		return NULL;

	for (char **tty = find("/dev/tty[AU][CS][MB][0-9]*"); *tty; tty++)
		if (!port_owner(*tty) && ask(false, format("Is it a serial display on %s?", *tty)))
			return on_port(request, *tty);

	return NULL;
}

struct display *choose_display(const struct request *request, bool needed)
{
	const struct model *model = model_named(request->settings.of[MODEL]);
	const struct candidate *chip = NULL;
	struct display *display;
	struct search search;

	if (request->settings.of[PORT])
		return on_port(request, request->settings.of[PORT]);
	if ((model && !model->i2c_name) || request->settings.of[BAUD])
		errx(EXIT_USAGE, "a serial display needs --port, as in --port /dev/ttyUSB0");

	search = search_buses(request, needed);
	if (search.candidates)
		chip = request->yes ? accept_unasked(request, search.candidates) :
				      accept_by_asking(request, search.candidates, needed);
	if (chip)
		return on_bus(request, chip);
	if (!needed)
		return NULL;

	if (search.candidates)
		warnx("no chip was accepted, and none was sent anything");
	else if (search.looked)
		warnx("found no display on I2C:%s", search.remarks);
	else
		warnx("found no I2C bus that a display can be on. --list shows the buses,\n"
		      "and --bus names one. On a board, the bus may have to be switched on\n"
		      "first, as with armbian-config.%s",
		      search.remarks);

	display = on_an_adapter(request);
	if (!display)
		errx(EXIT_FAILURE, "for a serial display, give --port, as in --port /dev/ttyUSB0");
	return display;
}
