// SPDX-License-Identifier: GPL-2.0

#include <string.h>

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

bool has_glyphs(const struct model *m)
{
	return !m->text_only;
}

bool is_at(const struct model *m)
{
	return m == &smartlcd_at_model;
}

bool is_serlcd(const struct model *m)
{
	return m == &serlcd_model;
}

bool answers(const struct model *m)
{
	return m->answers;
}

bool has_keypad(const struct model *m)
{
	return m->keypad;
}

bool is_pcf8574(const struct model *m)
{
	return m == &pcf8574_model;
}

bool is_openlcd(const struct model *m)
{
	return m == &openlcd_uart_model || m == &openlcd_i2c_model;
}

bool is_openlcd_uart(const struct model *m)
{
	return m == &openlcd_uart_model;
}

bool is_qnap(const struct model *m)
{
	return m == &qnap_a125_model;
}

bool has_light(const struct model *m)
{
	return m->max_backlight;
}

bool has_a00(const struct model *m)
{
	return m->rom == ROM_A00;
}

bool has_firmware(const struct model *m)
{
	return !m->bare;
}

bool lends_slots(const struct model *m)
{
	return has_glyphs(m) && !m->stores_glyphs;
}

bool has_several_sizes(const struct model *m)
{
	return strchr(m->sizes, ' ');
}

bool on_uart(const struct model *m)
{
	return m->uart_byte;
}

bool on_i2c(const struct model *m)
{
	return m->address;
}

bool on_gpios(const struct model *m)
{
	return m->gpio_lines;
}
