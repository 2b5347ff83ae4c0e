// SPDX-License-Identifier: GPL-2.0
/* Looks on the buses for chips that could be a display, and says why there are none */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"

#define MULTIPLEXER \
	"a chip answers at 0x%02x, and may be a multiplexer. If the display is behind\n" \
	"    a TCA9548A or PCA9548A, bind that and run this again:\n" \
	"    echo pca9548 0x%02x | sudo tee " I2C_DEVICES "/i2c-%d/new_device"

static bool is_candidate(const struct request *request, const struct scan *scan, int address)
{
	const struct model *model = request->settings.model;
	bool named = request->settings.address == address;

	if (request->settings.address && !named)
		return false;
	/* Where the adapter cannot ask, the user's word must do */
	if (scan->at[address] == UNKNOWN)
		return named || (model && comes_at(model, address));

	return scan->at[address] == ANSWERS &&
	       (named || (model ? can_be_at(model, address) : !!*models_at(address)));
}

static void remark(struct search *search, const struct bus *bus, const char *text)
{
	search->remarks = format("%s\n  i2c-%d (%s): %s", search->remarks, bus->number,
				 bus->adapter, text);
}

/* What is at an address that may explain why there is no display, or NULL */
static const char *sight_at(const struct request *request, const struct bus *bus,
			    const struct scan *scan, int address)
{
	bool for_displays = *models_at(address) || address == request->settings.address;

	if (scan->at[address] == TAKEN && for_displays && bus_other_device(bus, address))
		return format("the kernel has another device at 0x%02x: %s", address,
			      bus_other_device(bus, address));
	/* A chip on the bus above answers on each channel too */
	if (scan->at[address] != ANSWERS || (bus->mux && is_multiplexer_address(address)))
		return NULL;
	if (is_multiplexer_address(address))
		return format(MULTIPLEXER, address, address, bus->number);
	if (for_displays && !is_candidate(request, scan, address))
		return format("a chip answers at 0x%02x; if that is it, give --address 0x%02x",
			      address, address);

	return NULL;
}

static const char *why_empty(const struct request *request, const struct scan *scan)
{
	const struct settings *wanted = &request->settings;

	if (scan->fault)
		return scan->fault;
	if (wanted->address)
		return format("%s at 0x%02x", scan->at[wanted->address] == TAKEN ?
			      "no display can be" : "nothing answers", wanted->address);
	if (wanted->model)
		return format("nothing answers at the addresses of the model %s",
			      wanted->model->name);

	for (int address = 0; address < ADDRESS_COUNT; address++)
		if (scan->at[address] == UNKNOWN && !is_safe_to_read(address))
			return format("nothing answers. This adapter cannot safely ask at 0x%02x,\n"
				      "    so a display there needs --model", address);

	return "nothing answers at a display's address";
}

/* Adds a candidate to the end of a list, unless the list has that chip */
static void add_candidate(struct candidate **list, struct candidate chip)
{
	for (; *list; list = &(*list)->next)
		if ((*list)->bus->number == chip.bus->number && (*list)->address == chip.address)
			return;

	chip.next = NULL;
	*list = allocate(sizeof(chip));
	**list = chip;
}

static void look_on(const struct request *request, const struct bus *bus, struct search *search)
{
	const struct scan *scan = scan_bus(bus, request->settings.address);
	bool any = false;

	for (int address = 0; address < ADDRESS_COUNT; address++) {
		if (is_candidate(request, scan, address)) {
			add_candidate(&search->candidates,
				      (struct candidate){ NULL, bus, scan, address });
			any = true;
		}
	}

	search->looked = true;
	search->explained |= !!scan->fault;
	if (!any)
		remark(search, bus, why_empty(request, scan));

	for (int address = 0; address < ADDRESS_COUNT; address++) {
		const char *sight = sight_at(request, bus, scan, address);

		if (sight) {
			remark(search, bus, sight);
			search->explained = true;
		}
	}
}

/* Whether a chip that was seen on a channel of a multiplexer is seen on all the others too */
static bool is_on_every_channel(const struct candidate *all, const struct candidate *chip)
{
	int unseen = 0;

	for (const struct bus *bus = bus_list(); bus; bus = bus->next)
		unseen += same(bus->mux, chip->bus->mux);
	for (; all; all = all->next)
		unseen -= same(all->bus->mux, chip->bus->mux) && all->address == chip->address;

	return !unseen;
}

/* A multiplexer leaves its last channel connected, so a chip there shows on the bus above too */
static bool is_seen_through_a_channel(const struct candidate *all, const struct candidate *chip)
{
	for (const struct candidate *other = all; other; other = other->next)
		if (other->bus->mux && other->address == chip->address &&
		    same(folder_of(other->bus->path), chip->bus->path) &&
		    !is_on_every_channel(all, other))
			return true;

	return false;
}

/* Keeps each chip once, on the bus that it is wired to */
static struct candidate *without_echoes(const struct candidate *all)
{
	struct candidate *kept = NULL;

	for (const struct candidate *chip = all; chip; chip = chip->next) {
		struct candidate above = { .address = chip->address };

		if (chip->bus->mux && is_on_every_channel(all, chip))
			above.bus = bus_above(chip->bus);
		if (above.bus)
			above.scan = scan_bus(above.bus, chip->address);

		if (above.bus && above.scan->at[chip->address] != SILENT)
			add_candidate(&kept, above);
		else if (!is_seen_through_a_channel(all, chip))
			add_candidate(&kept, *chip);
	}

	return kept;
}

static bool header_switched_on(const struct request *request)
{
	if (!pi_header_is_off() ||
	    (!request->yes && !ask(true, "The I2C bus on the Pi's header is off. Switch it on?")))
		return false;

	if (!pi_switch_header_on())
		exit(EXIT_FAILURE);
	return true;
}

static const struct bus *named_bus(const struct request *request)
{
	if (request->bus == 1 && !bus_numbered(1))
		header_switched_on(request);
	if (!bus_numbered(request->bus))
		errx(EXIT_USAGE, "--bus: there is no i2c-%d; --list shows the buses", request->bus);

	return bus_numbered(request->bus);
}

static void look_on_shared(const struct request *request, const struct bus *bus,
			   struct search *search)
{
	if (!request->yes &&
	    ask(false, format("i2c-%d (%s) also has the board's own \"%s\". Look there too?",
			      bus->number, bus->adapter, bus->shared)))
		look_on(request, bus, search);
	else
		remark(search, bus, format("it has the board's own \"%s\"; --bus %d looks there",
					   bus->shared, bus->number));
}

/* The display may be on a bus that was left alone, or on one that is not there at all */
static void remark_on_other_buses(struct search *search)
{
	const char *off = is_pi() ? "" : buses_switched_off();

	for (const struct bus *bus = bus_list(); bus; bus = bus->next)
		if (bus->reserved)
			remark(search, bus,
			       format("left alone, since it is %s; --bus %d looks there",
				      bus->reserved, bus->number));

	if (pi_header_is_off()) {
		search->remarks = format("%s\n  The bus on the Pi's header is off.",
					 search->remarks);
		search->explained = true;
	} else if (*off) {
		search->remarks = format("%s\n  These buses of the board are switched off: %s.\n"
					 "    If its header's is among them, switch that on, as with armbian-config.",
					 search->remarks, off);
	}
}

struct search search_buses(const struct request *request, bool insist)
{
	struct search search = { .remarks = "" };
	const struct bus *bus;

	if (request->bus != ANY_BUS) {
		look_on(request, named_bus(request), &search);
		return search;
	}

	for (bus = bus_list(); bus; bus = bus->next)
		if (!bus->reserved && !bus->shared)
			look_on(request, bus, &search);
	search.candidates = without_echoes(search.candidates);
	if (search.candidates || !insist)
		return search;

	if (header_switched_on(request))
		for (bus = bus_list(); bus; bus = bus->next)
			if (bus->pi_header)
				look_on(request, bus, &search);

	for (bus = bus_list(); bus && !search.candidates; bus = bus->next)
		if (!bus->reserved && bus->shared)
			look_on_shared(request, bus, &search);

	remark_on_other_buses(&search);
	return search;
}
