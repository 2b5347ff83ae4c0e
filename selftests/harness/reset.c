// SPDX-License-Identifier: GPL-2.0

#include "check.h"
#include "reset.h"
#include "system.h"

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

	/* There is no way to ask whether a flash of the light is over, so wait out the longest */
	sim_sleep(FLASH_TIME);

	/* Glyphs stay until the driver is unloaded */
	return !run(UNLOAD " && " LOAD);
}
