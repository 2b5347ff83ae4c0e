/* SPDX-License-Identifier: GPL-2.0 */
/* The measurements. Each adds to the results. */

#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "../sim/model.h"

void measure_frames(const struct model *model);
void measure_popups(const struct model *model);
void race_smartlcd(void);
void race_lcdproc(void);
void race_lcdproc_ours(void);
void race_mainline(void);
void race_smartlcd_on_gpios(void);
void race_mainline_on_gpios(void);
void measure_crowd(void);
void measure_floods(void);
void measure_command(void);
void measure_python(void);
void measure_idle(const struct model *model);
void measure_read_back(const struct model *model);
void measure_memory(const struct model *model);

#endif
