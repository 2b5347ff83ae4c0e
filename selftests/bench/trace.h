/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's trace events, as lines of text */

#ifndef BENCH_TRACE_H
#define BENCH_TRACE_H

void trace_set(const char *file, const char *value);
/* @events ends with NULL */
void trace_start(const char *const *events);
/* The next line, or NULL if there is none yet */
const char *trace_line(void);
void trace_stop(void);

#endif
