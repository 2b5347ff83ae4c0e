// SPDX-License-Identifier: GPL-2.0

#include "request.h"
#include "../lib/text.h"

bool request_fits(const struct request *request, const struct display *display)
{
	const char *const *of = request->settings.of;

	if (request->bus != ANY_BUS && (!display->bus || display->bus->number != request->bus))
		return false;
	if (of[ADDRESS] && display->address != settings_address(&request->settings))
		return false;
	/* The port of a saved display may be unplugged */
	if (of[PORT] && !same(port_resolve(of[PORT]), display->tty) &&
	    !same(of[PORT], display->settings.of[PORT]))
		return false;

	return !of[MODEL] || same_model(model_named(of[MODEL]), display_model(display));
}

bool request_has_place(const struct request *request)
{
	return request->bus != ANY_BUS || request->settings.of[ADDRESS] ||
	       request->settings.of[PORT];
}
