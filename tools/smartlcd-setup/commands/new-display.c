// SPDX-License-Identifier: GPL-2.0
/* Settles with the user, or by the options, where a new display is and of which model */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"

#define WIRES	"\nIf the display is on a bus that was searched, check that SDA and SCL are\n" \
		"connected and not swapped, and that the display has power and ground."

/* Whether the model comes at this address; without one, whether a display is usual there */
static bool is_usual(const struct model *model, int address)
{
	if (model)
		return comes_at(model, address);

	model = *models_at(address);
	return model && comes_at(model, address) && !model->among_relays;
}

/* The only candidate at a usual address, or NULL */
static const struct candidate *likely_one(const struct candidate *all, const struct model *model)
{
	const struct candidate *found = NULL;

	for (; all; all = all->next) {
		if (!is_usual(model, all->address))
			continue;
		if (found)
			return NULL;
		found = all;
	}

	return found;
}

static const struct candidate *accept_unasked(const struct request *request,
					      const struct search *search)
{
	const struct candidate *all = search->candidates;
	const struct model *model = request->settings.model;
	const char *options = "";

	if (!all->next && (model || request->settings.address || comes_at(BACKPACK, all->address)))
		return all;
	if (model && likely_one(all, model))
		return likely_one(all, model);

	for (; all; all = all->next)
		options = format("%s\n  --bus %d --address 0x%02x", options, all->bus->number,
				 all->address);
	errx(EXIT_FAILURE,
	     "a relay board looks just like a display, so nothing was sent. Name the chip that is the display:%s%s%s",
	     options, search->explained ? "\nThis was seen too:" : "",
	     search->explained ? search->remarks : "");
}

static bool is_accepted(const struct candidate *chip, bool usual)
{
	bool answers = chip->scan->at[chip->address] == ANSWERS;

	if (is_multiplexer_address(chip->address))
		printf("The chip at 0x%02x may also be a multiplexer; if so, say no.\n",
		       chip->address);
	return ask(usual, format("%s at 0x%02x on i2c-%d (%s). Is it the display?",
				 answers ? "A chip answers" : "The adapter cannot tell what is",
				 chip->address, chip->bus->number, chip->bus->adapter));
}

/* Enter accepts only the one chip that is very likely a display, and only if one is needed */
static const struct candidate *accept_by_asking(const struct request *request,
						const struct candidate *all, bool needed)
{
	const struct candidate *likely = likely_one(all, request->settings.model);

	if (request->settings.address && !all->next)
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
	int picked;

	for (int i = 0; choices[i]; i++)
		lines[i] = format("%-18s %s", choices[i]->name, choices[i]->description);

	puts("Go by what is printed on the board:");
	picked = pick("Which model is it?", lines, usual);
	if (picked < 0)
		errx(EXIT_FAILURE, "then it was sent nothing. --help lists all the models");

	return choices[picked];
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
	int usual = 0;

	/* The probe of a backpack tells whether it is one, and knows a SmartLCD too */
	if (comes_at(BACKPACK, chip->address))
		return BACKPACK;
	if (!*choices)
		for (const struct model *model = models; model->name; model++)
			if (model->stores_address)
				*next++ = model;
	if (!choices[1])
		return *choices;

	if (request->yes && comes_at(choices[0], chip->address) &&
	    !comes_at(choices[1], chip->address))
		return *choices;
	/* That probe reads, which not every display survives */
	if (request->yes && can_be_at(BACKPACK, chip->address) && is_safe_to_read(chip->address))
		return BACKPACK;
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

	display->bus = chip->bus;
	display->address = chip->address;
	display->settings = request->settings;
	display->settings.address = chip->address;
	display->settings.model = request->settings.model ?: model_of(request, chip);

	return display;
}

static struct display *on_port(const struct request *request, const char *port)
{
	const struct model *choices[MAX_MODELS] = { }, **next = choices;
	struct display *display = allocate(sizeof(*display));

	display->tty = port_resolve(port);
	if (!display->tty)
		errx(EXIT_USAGE, "--port: there is no %s%s", port, port_loss(port));
	if (pi_is_debug_port(port)) {
		warnx("on a Pi 5, %s is the debug connector. Pins 8 and 10 are /dev/ttyAMA0,\n"
		      "which dtparam=uart0=on in config.txt switches on.", port);
		if (!request->yes && !ask(false, "Is the display on the debug connector?"))
			exit(EXIT_USAGE);
	}
	if (port_objection(display->tty))
		errx(EXIT_USAGE, "--port: %s %s", port, port_objection(display->tty));

	display->settings = request->settings;
	display->settings.port = port_lasting_name(port);
	if (display->settings.model)
		return display;

	for (const struct model *model = models; model->name; model++)
		if (model->baud)
			*next++ = model;
	if (request->yes)
		demand_model(choices, port);

	display->settings.model = ask_for_model(choices, 0);
	return display;
}

/* Nothing can be asked of a serial display, so this goes by the user's word alone */
static struct display *on_an_adapter(const struct request *request)
{
	const struct model *model = request->settings.model;

	if (request->yes || request_has_place(request) || (model && !model->baud))
		return NULL;

	for (char **tty = find("/dev/tty[AU][CS][MB][0-9]*"); *tty; tty++)
		if (!port_owner(*tty) && ask(false, format("Is it a serial display on %s?", *tty)))
			return on_port(request, *tty);

	return NULL;
}

struct display *choose_display(const struct request *request, bool needed)
{
	const struct model *model = request->settings.model;
	const struct candidate *chip = NULL;
	struct display *display;
	struct search search;

	if (model && model->on_gpios)
		return needed || ask(false, "Is there another display on GPIOs?") ?
		       choose_gpios(request) : NULL;
	if (request->settings.port)
		return on_port(request, request->settings.port);
	if ((model && !model->i2c_name) || request->settings.baud)
		errx(EXIT_USAGE, "a serial display needs --port, as in --port /dev/ttyUSB0");

	search = search_buses(request, needed);
	if (search.candidates)
		chip = request->yes ? accept_unasked(request, &search) :
				      accept_by_asking(request, search.candidates, needed);
	if (chip)
		return on_bus(request, chip);
	if (!needed)
		return NULL;

	if (search.candidates)
		warnx("no chip was accepted, and none was sent anything%s", search.remarks);
	else if (search.looked)
		warnx("found no display on I2C:%s%s", search.remarks,
		      search.explained ? "" : WIRES);
	else
		warnx("found no I2C bus that a display can be on. --list shows the buses,\n"
		      "and --bus names one. On a board, the bus may have to be switched on\n"
		      "first, as with armbian-config.%s",
		      search.remarks);

	display = on_an_adapter(request);
	if (!display)
		errx(EXIT_FAILURE, "for a serial display, give --port, as in --port /dev/ttyUSB0;\n"
		     "for one that is wired straight to GPIOs, give --model hd44780-gpio");
	return display;
}
