// SPDX-License-Identifier: GPL-2.0
/* Hobby Components SmartLCD in passive mode: a terminal whose cursor only goes forward */

#include <linux/export.h>

#include "../serial-models.h"
#include "hc.h"

static void passive_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	int y;

	if (move->from_y < 0 || move->y <= move->from_y || move->x)
		return;

	/*
	 * Straight after a full row, CR LF might go down one row or two. Printing
	 * a blank first settles that, and is harmless, because all cells from the
	 * cursor on are blank.
	 */
	if (move->from_y && !move->from_x)
		smartlcd_cmd_add(cmd, " ", 1);
	for (y = move->from_y; y < move->y; y++)
		smartlcd_cmd_add(cmd, "\r\n", 2);
}

static void passive_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, '\f');
}

static int passive_bell(struct smartlcd_display *display)
{
	return smartlcd_send(display, &SMARTLCD_CMD(0, '\a'));
}

const struct smartlcd_model smartlcd_hc_passive = {
	.name = "smartlcd-passive",
	.link.power_up_ms = HC_POWER_UP_MS,
	.layout.sizes = smartlcd_hc_sizes,
	.layout.wrap = SMARTLCD_WRAPS_ROWS,
	.layout.no_last_cell = true,
	.paint.printable = (const struct smartlcd_range[]){ { 0x20, 0x7e }, { } },
	.paint.text = smartlcd_plain_text,
	.paint.move = passive_move,
	.paint.clear = passive_clear,
	.settings.bauds = smartlcd_hc_bauds,
	.extras.bell = passive_bell,
};
EXPORT_SYMBOL_GPL(smartlcd_hc_passive);
