/* SPDX-License-Identifier: GPL-2.0 */
/* For TEST(): which models a test applies to */

#ifndef HARNESS_FILTERS_H
#define HARNESS_FILTERS_H

#include "../sim/model.h"

bool is_passive(const struct model *m);
bool not_passive(const struct model *m);
bool is_at(const struct model *m);
bool is_serlcd(const struct model *m);
bool has_keypad(const struct model *m);
bool on_uart(const struct model *m);
bool on_i2c(const struct model *m);

#endif
