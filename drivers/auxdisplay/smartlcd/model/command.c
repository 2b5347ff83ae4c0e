// SPDX-License-Identifier: GPL-2.0
/* Building and sending commands, for all models */

#include "display.h"

void smartlcd_cmd_add(struct smartlcd_cmd *cmd, const u8 *bytes, unsigned int len)
{
	memcpy(cmd->data + cmd->len, bytes, len);
	cmd->len += len;
}

/* The text op of a display that prints whatever is not a command */
unsigned int smartlcd_plain_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len)
{
	smartlcd_cmd_add(cmd, codes, len);
	return len;
}

/* Sends a command in the way of the display's model */
int smartlcd_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd)
{
	if (display->model->link.send)
		return display->model->link.send(display, cmd);

	return smartlcd_bus_write(display->bus, cmd);
}

int smartlcd_send_all(struct smartlcd_display *display, const struct smartlcd_cmd *cmds,
		      unsigned int count)
{
	unsigned int i;
	int ret;

	for (i = 0; i < count; i++) {
		ret = smartlcd_send(display, &cmds[i]);
		if (ret)
			return ret;
	}

	return 0;
}
