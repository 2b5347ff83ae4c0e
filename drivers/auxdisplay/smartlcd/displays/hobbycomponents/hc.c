// SPDX-License-Identifier: GPL-2.0
/* What the three modes of the Hobby Components SmartLCD share */

#include <linux/input.h>

#include "hc.h"

const struct smartlcd_size smartlcd_hc_sizes[] = { { 16, 2 }, { 20, 4 }, { } };

const unsigned int smartlcd_hc_bauds[HC_BAUDS + 1] = {
	1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 0
};

/* Select is not Enter: the keys also reach the console, where Up and Enter repeat a command */
const u32 smartlcd_hc_keycodes[] = {
	KEY_BACK, KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT, 0
};

/*
 * The display latches the last @button until @clear is sent, which does not work
 * while it is held. So a latch with nothing held is the end of a press, or a tap
 * between two polls. It counts only once it is cleared, or it would count twice.
 */
int smartlcd_hc_keys(struct smartlcd_display *display, int button, bool held,
		     const struct smartlcd_cmd *clear, unsigned int *tapped)
{
	int ret;

	if (!button)
		return 0;
	if (held)
		return BIT(button - 1);

	ret = smartlcd_send(display, clear);
	if (ret)
		return ret;

	*tapped = BIT(button - 1);
	return 0;
}
