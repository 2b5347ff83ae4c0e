// SPDX-License-Identifier: GPL-2.0

#include "results.h"

struct results results;

double percent_over(const struct play *p)
{
	return 100 * (p->bytes / p->least - 1);
}

double beyond_floor(double time, double floor)
{
	return time - 1.1 * floor;
}

double allowance(enum way way)
{
	return way == MESSAGE ? 300 * US : 1500 * US;
}
