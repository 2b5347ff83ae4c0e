// SPDX-License-Identifier: GPL-2.0
/* What SparkFun's SerLCD v2.5 and OpenLCD share: a splash, and a way back to 9600 baud */

#include "sparkfun.h"

#define RESET_BYTE	0x12
/*
 * A reset byte must fall into the half second of the splash. But two bytes close
 * together early in a power-up can overrun the display's UART and leave it deaf.
 */
#define RESET_GAP_US	200000

/* Prints every cell from the cursor on. Text wraps from row to row on both models. */
int smartlcd_sparkfun_print(struct smartlcd_display *display, const u8 *codes)
{
	unsigned int cell = 0, columns = display->size.columns;
	int ret = 0;

	while (cell < columns * display->size.rows && !ret) {
		struct smartlcd_cmd cmd = { };

		cell += display->model->paint.text(&cmd, codes + cell, columns - cell % columns);
		cmd.once = true;
		ret = smartlcd_send(display, &cmd);
	}

	return ret;
}

int smartlcd_sparkfun_reset_baud(struct smartlcd_display *display)
{
	int ret;

	ret = smartlcd_send(display, &SMARTLCD_CMD(0, RESET_BYTE));
	if (ret)
		return ret;

	return smartlcd_bus_sleep_us(display->bus, RESET_GAP_US);
}
