// SPDX-License-Identifier: GPL-2.0
/* Looks on the buses for chips that could be a display, and says why there are none */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"

#define WIRES	"\n    Check that SDA and SCL are connected and not swapped,\n" \
		"    and that the display has power and ground"
#define NO_0X3E	".\n    This adapter cannot safely ask at 0x3e, so a display there needs --model"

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

static const char *why_empty(const struct request *request, const struct scan *scan)
{
	int address = request->settings.address;

	if (scan->fault)
		return scan->fault;
	if (address && scan->at[address] == TAKEN)
		return format("the kernel has another device at 0x%02x", address);
	if (address)
		return format("nothing answers at 0x%02x." WIRES, address);
	if (request->settings.model)
		return format("nothing answers at the addresses of the model %s." WIRES,
			      request->settings.model->name);
	if (scan->at[0x3e] == UNKNOWN)
		return "nothing answers." WIRES NO_0X3E;

	return "nothing answers." WIRES;
}

static void remark(struct search *search, const struct bus *bus, const char *text)
{
	search->remarks = format("%s\n  i2c-%d (%s): %s.", search->remarks, bus->number,
				 bus->adapter, text);
}

static void look_on(const struct request *request, const struct bus *bus, struct search *search)
{
	const struct scan *scan = scan_bus(bus, request->settings.address);
	struct candidate **first = &search->candidates, **last;

	while (*first)
		first = &(*first)->next;
	last = first;

	for (int address = 0; address < ADDRESS_COUNT; address++) {
		if (is_candidate(request, scan, address)) {
			*last = allocate(sizeof(**last));
			**last = (struct candidate){ NULL, bus, scan, address };
			last = &(*last)->next;
		}
	}

	search->looked = true;
	if (!*first)
		remark(search, bus, why_empty(request, scan));
}

static bool header_switched_on(const struct request *request)
{
	if (!pi_header_is_off() ||
	    (!request->yes && !ask(true, "The I2C bus on the Pi's header is off. Switch it on?")))
		return false;

	pi_switch_header_on();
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
	if (search.candidates || !insist)
		return search;

	if (header_switched_on(request))
		for (bus = bus_list(); bus; bus = bus->next)
			if (bus->pi_header)
				look_on(request, bus, &search);

	for (bus = bus_list(); bus && !search.candidates; bus = bus->next)
		if (!bus->reserved && bus->shared)
			look_on_shared(request, bus, &search);

	return search;
}
