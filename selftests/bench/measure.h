/* SPDX-License-Identifier: GPL-2.0 */
/* The measurements. Each has a file of its own, and adds to the results. */

#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

void measure_smartlcd(void);
void measure_lcdproc(void);
void measure_mainline(void);
void measure_floods(void);
void measure_idle(void);
void measure_memory(void);

#endif
