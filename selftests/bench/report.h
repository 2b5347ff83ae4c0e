/* SPDX-License-Identifier: GPL-2.0 */
/* Prints the results */

#ifndef BENCH_REPORT_H
#define BENCH_REPORT_H

/* The bar tells the report's lines from the rest of the console */
#define report(text, ...)	printf("|" text "\n", ##__VA_ARGS__)

void report_tables(void);
void report_targets(void);

#endif
