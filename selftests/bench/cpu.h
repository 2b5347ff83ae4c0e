/* SPDX-License-Identifier: GPL-2.0 */
/* The CPU time of every process and kernel thread but this program, which is the simulator */

#ifndef BENCH_CPU_H
#define BENCH_CPU_H

#include "../sim/clock.h"

s64 read_clock(clockid_t clock);
void others_cpu_start(void);
/* Since others_cpu_start() */
s64 others_cpu(void);

#endif
