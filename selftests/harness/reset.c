// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd outlives its displays, so each test must leave it as the next expects it */

#include "harness.h"

#define FLASH_TIME	(4500 * MS)

bool reset_dev_lcd(void)
{
	if (!exists("/dev/lcd"))
		return true;

	/* The newline ends half an escape */
	if (write_text("/dev/lcd", "\n" ESC "[LI" ESC "[Lc" ESC "[Lb"))
		return false;

	if (!may_have_left_traces())
		return true;

	/* Nothing shows that a flash of the backlight is under way, and idle time is free */
	sim_sleep(FLASH_TIME);

	/* Glyphs stay until the driver is unloaded */
	return !run(UNLOAD " && " LOAD);
}
