// SPDX-License-Identifier: GPL-2.0
/* Takes away what is left in the kernel of displays that have gone */

#include <unistd.h>

#include "display.h"

struct display *tidy_up(bool *damaged)
{
	int lock = take_lock("bind");
	struct display *all = display_list(damaged);

	/* Another device may get the name of one that has gone, but must not get its settings */
	drop_unused_descriptions(all);
	close(lock);
	return all;
}
