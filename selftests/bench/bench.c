// SPDX-License-Identifier: GPL-2.0
/*
 * The order of the measurements. Each is a test case, so that it fails on a
 * kernel warning or on anything that the simulator objects to, and so that the
 * program's argument can choose some of them by name.
 */

#include "../harness/harness.h"
#include "measure.h"
#include "report.h"

/* The measurements set up their own displays, and need only the model of the case's */
static const struct model *model_of(struct rig *r)
{
	const struct model *model = r->d.model;

	rig_down(r);
	return model;
}

/* These two come first, because our driver keeps /dev/lcd once it has had a display */
TEST(race_hd44780, BARE)
{
	race_mainline();
}

TEST(wired_race_of_hd44780, BARE)
{
	race_mainline_on_gpios();
}

TEST(race_lcdproc, BARE)
{
	race_lcdproc();
}

TEST(race_smartlcd, BARE)
{
	race_smartlcd();
}

TEST(wired_race_of_smartlcd, BARE)
{
	race_smartlcd_on_gpios();
}

TEST(race_lcdproc_with_our_driver, BARE)
{
	race_lcdproc_ours();
}

TEST(command, BARE)
{
	measure_command();
}

TEST(python, BARE)
{
	measure_python();
}

TEST(frames, EVERY_BOARD)
{
	measure_frames(model_of(r));
}

TEST(popups, EVERY_BOARD)
{
	measure_popups(model_of(r));
}

TEST(crowd, BARE)
{
	measure_crowd();
}

TEST(floods, BARE)
{
	measure_floods();
}

TEST(idle, BARE)
{
	for (int i = 0; models[i]; i++)
		measure_idle(models[i]);
}

TEST(read_back, BARE)
{
	for (int i = 0; models[i]; i++)
		measure_read_back(models[i]);
}

TEST(memory, BARE)
{
	for (int i = 0; models[i]; i++)
		measure_memory(models[i]);
}

/* This is no case, so that it follows whichever cases were chosen */
static void __attribute__((destructor)) report_results(void)
{
	report_tables();
	report_targets();
}
