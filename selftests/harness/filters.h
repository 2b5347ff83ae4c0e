/* SPDX-License-Identifier: GPL-2.0 */
/* For TEST(): which models a test applies to */

#ifndef HARNESS_FILTERS_H
#define HARNESS_FILTERS_H

#include "../sim/model.h"

bool is_passive(const struct model *m);
bool not_passive(const struct model *m);
bool has_glyphs(const struct model *m);
bool is_at(const struct model *m);
bool is_serlcd(const struct model *m);
/* Whether the host can tell when it is gone */
bool answers(const struct model *m);
bool has_keypad(const struct model *m);
bool is_pcf8574(const struct model *m);
bool is_openlcd(const struct model *m);
bool is_openlcd_uart(const struct model *m);
bool is_qnap(const struct model *m);
bool has_light(const struct model *m);
bool has_a00(const struct model *m);
bool has_firmware(const struct model *m);
/* Whether the driver may put glyphs of its own into free slots */
bool lends_slots(const struct model *m);
bool has_several_sizes(const struct model *m);
bool on_uart(const struct model *m);
bool on_i2c(const struct model *m);
bool on_gpios(const struct model *m);

#endif
