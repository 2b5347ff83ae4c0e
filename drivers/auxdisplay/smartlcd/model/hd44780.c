// SPDX-License-Identifier: GPL-2.0
/*
 * The ops of a display whose controller the driver talks to itself. Each command
 * is HD44780_INSTRUCTION or HD44780_DATA, followed by the bytes of that kind.
 * How these get to the controller is up to the model's send op.
 */

#include "hd44780.h"

const struct smartlcd_size smartlcd_hd44780_sizes[] = {
	{ 8, 1 }, { 8, 2 }, { 16, 1 }, { 16, 1, .linear = true }, { 16, 2 }, { 16, 4 },
	{ 20, 2 }, { 20, 4 }, { 24, 2 }, { 40, 2 }, { }
};

const struct smartlcd_range smartlcd_hd44780_codes[] = { { 0x10, 0xff }, { } };

/* The function instruction for the display's size, with a 4-bit bus */
u8 smartlcd_hd44780_function(const struct smartlcd_display *display)
{
	struct smartlcd_size size = display->size;
	bool one_line = smartlcd_line_length(display) == size.columns * size.rows;

	return HD44780_FUNCTION | (one_line ? 0 : HD44780_2_LINES);
}

int smartlcd_hd44780_instruct(struct smartlcd_display *display, u8 instruction)
{
	return smartlcd_send(display, &SMARTLCD_CMD(0, HD44780_INSTRUCTION, instruction));
}

/* Undoes a display shift or a change of direction that noise may have caused */
int smartlcd_hd44780_go_home(struct smartlcd_display *display)
{
	int ret;

	ret = smartlcd_hd44780_instruct(display, HD44780_LEFT_TO_RIGHT);
	if (ret)
		return ret;

	return smartlcd_send(display,
			     &SMARTLCD_CMD(HD44780_CLEAR_US, HD44780_INSTRUCTION, HD44780_HOME));
}

/* The same, and a change of the number of lines too */
int smartlcd_hd44780_straighten(struct smartlcd_display *display, u8 function)
{
	int ret;

	ret = smartlcd_hd44780_instruct(display, function);
	if (ret)
		return ret;

	return smartlcd_hd44780_go_home(display);
}

unsigned int smartlcd_hd44780_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len)
{
	*cmd = SMARTLCD_CMD(0, HD44780_DATA);
	return smartlcd_plain_text(cmd, codes, len);
}

void smartlcd_hd44780_move(struct smartlcd_cmd *cmd, const struct smartlcd_move *move)
{
	u8 address = hd44780_address(move->x, move->y, move->columns);

	*cmd = SMARTLCD_CMD(0, HD44780_INSTRUCTION, HD44780_DDRAM | address);
}

void smartlcd_hd44780_clear(struct smartlcd_cmd *cmd)
{
	*cmd = SMARTLCD_CMD(HD44780_CLEAR_US, HD44780_INSTRUCTION, HD44780_CLEAR);
}

int smartlcd_hd44780_set_mode(struct smartlcd_display *display, u8 mode, u8 changed)
{
	return smartlcd_hd44780_instruct(display, HD44780_MODE | mode);
}

int smartlcd_hd44780_set_glyph(struct smartlcd_display *display, u8 slot, const u8 *rows)
{
	struct smartlcd_cmd cmd = SMARTLCD_CMD(0, HD44780_DATA);
	int ret;

	ret = smartlcd_hd44780_instruct(display, HD44780_CGRAM + slot * SMARTLCD_GLYPH_ROWS);
	if (ret)
		return ret;

	smartlcd_cmd_add(&cmd, rows, SMARTLCD_GLYPH_ROWS);
	return smartlcd_send(display, &cmd);
}
