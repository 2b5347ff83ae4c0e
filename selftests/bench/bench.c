// SPDX-License-Identifier: GPL-2.0
/*
 * The order of the measurements. Each is a test case, so that it fails on a
 * kernel warning or on anything that the simulator objects to.
 */

#include "../harness/harness.h"
#include "measure.h"
#include "report.h"

TEST(frames, BARE)
{
	measure_smartlcd();
}

TEST(floods, BARE)
{
	measure_floods();
}

TEST(idle, BARE)
{
	measure_idle();
}

TEST(memory, BARE)
{
	measure_memory();
}

TEST(lcdproc, BARE)
{
	measure_lcdproc();
}

/* This unloads our driver, so it comes after all that needs it */
TEST(hd44780, BARE)
{
	measure_mainline();
}

TEST(figures, BARE)
{
	report_tables();
	report_targets();
}
