/* SPDX-License-Identifier: GPL-2.0 */
/* An HD44780, and the glass in front of it */

#ifndef SIM_HD44780_H
#define SIM_HD44780_H

#include "rom.h"

#define GLASS_ROWS	4
#define GLASS_COLUMNS	40
#define GLASS_CELLS	80
/* For one row as UTF-8 */
#define ROW_TEXT_LEN	(4 * GLASS_COLUMNS + 1)
/* The datasheet's times, which hold at an oscillator of 270 kHz */
#define INSTRUCTION_US	37
#define RAM_ACCESS_US	41
#define HOME_US		1520
/* What firmware allows for a character or an instruction, and for a clear or a home */
#define SHORT_US	43
#define LONG_US		2000

struct hd44780 {
	/* How the module is made; the rest is lost without power */
	int columns, rows;
	bool split;		/* one row, whose right half is the controller's second line */
	enum rom rom;

	u8 ddram[128];
	u8 cgram[8][8];
	int address;
	bool in_cgram;
	bool backwards, autoshift;
	bool on, underline, blink;
	bool one_line;
	int row_stride;		/* between the addresses of two rows; 0 for an HD44780's lines */
	bool long_lines;	/* each line has 64 addresses, of which the glass shows 40 */
	bool undriven;		/* the glass gets no voltage, and stays blank */
	int shift;

	/* What an eye would have seen */
	unsigned int changes[128];	/* of looks, by DDRAM address */
	unsigned int clears;
	unsigned int morphs;		/* of a glyph, while some cell showed it */
	unsigned int edits;		/* of any text or glyph on show, or of the mode */
};

void hd_power_on(struct hd44780 *hd);
/* Both return the execution time in microseconds, as firmware would allow for it */
int hd_instruction(struct hd44780 *hd, u8 instruction);
int hd_data(struct hd44780 *hd, u8 byte);
/* The byte at the address counter, and the step that follows a read of it */
u8 hd_peek(const struct hd44780 *hd);
void hd_advance(struct hd44780 *hd);

int hd_goto(struct hd44780 *hd, int column, int row);
int hd_control(struct hd44780 *hd, bool on, bool underline, bool blink);
int hd_define(struct hd44780 *hd, int slot, const u8 *rows);
void hd_puts(struct hd44780 *hd, int row, const char *text);

int hd_address(const struct hd44780 *hd, int column, int row);
bool hd_cursor(const struct hd44780 *hd, int *column, int *row);
u8 hd_cell(const struct hd44780 *hd, int column, int row);
unsigned int hd_character(const struct hd44780 *hd, int column, int row);
void hd_pixels(const struct hd44780 *hd, int column, int row, u8 pixels[8]);
void hd_row_text(const struct hd44780 *hd, int row, char text[ROW_TEXT_LEN]);

#endif
