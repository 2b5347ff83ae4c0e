// SPDX-License-Identifier: GPL-2.0

#include "../sim/models.h"
#include "filters.h"

bool is_passive(const struct model *m)
{
	return m == &smartlcd_passive_model;
}

bool not_passive(const struct model *m)
{
	return !is_passive(m);
}

bool is_at(const struct model *m)
{
	return m == &smartlcd_at_model;
}

bool is_serlcd(const struct model *m)
{
	return m == &serlcd_model;
}

bool has_keypad(const struct model *m)
{
	return m->keypad;
}

bool on_uart(const struct model *m)
{
	return !m->address;
}

bool on_i2c(const struct model *m)
{
	return m->address;
}
