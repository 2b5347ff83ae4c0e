// SPDX-License-Identifier: GPL-2.0

#include "results.h"

struct results results;

double beyond_floor(double time, double floor)
{
	return time - 1.1 * floor;
}

double allowance(enum way way)
{
	return way == MESSAGE ? 300 * US : 1500 * US;
}
