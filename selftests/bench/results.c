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

bool is_late(enum way how, double time, double floor)
{
	double allowance = how == MESSAGE ? MESSAGE_ALLOWANCE : DEV_LCD_ALLOWANCE;

	return beyond_floor(time, floor) > allowance * MS;
}
