// SPDX-License-Identifier: GPL-2.0

#include "firmware.h"

bool in_range(struct display *d, const char *what, int value, int min, int max)
{
	if (value >= min && value <= max)
		return true;

	violate(d, "%s %d is outside %d to %d", what, value, min, max);
	d->fw.error = true;
	return false;
}

void write_eeprom(struct display *d, int us)
{
	d->eeprom_writes++;
	work(d, us);
	d->deaf_until = d->busy_until;
}

/* For a model whose manual does not say what follows the end of a row */
void print_in_row(struct display *d, u8 code)
{
	int column, row;

	if (!hd_cursor(&d->hd, &column, &row) || d->fw.row_full)
		violate(d, "printed 0x%02x without a cursor on the glass", code);
	d->fw.row_full = column == d->hd.columns - 1;
	work(d, hd_data(&d->hd, code));
}

void move_to(struct display *d, int column, int row)
{
	if (!in_range(d, "column", column, 0, d->hd.columns - 1) ||
	    !in_range(d, "row", row, 0, d->hd.rows - 1))
		return;

	d->fw.row_full = false;
	work(d, hd_goto(&d->hd, column, row));
}

void pass_instruction(struct display *d, u8 instruction)
{
	if (instruction < 0x04 || instruction >= 0x80)
		d->fw.row_full = false;
	work(d, hd_instruction(&d->hd, instruction));
}

void clear(struct display *d)
{
	pass_instruction(d, 0x01);
}

void define_glyph(struct display *d, int slot, const u8 *rows)
{
	in_range(d, "slot", slot, 0, 7);
	for (int i = 0; i < 8; i++)
		in_range(d, "glyph row", rows[i], 0, 31);
	work(d, hd_define(&d->hd, slot, rows));
}

/* A note waits for the one before it to end, which makes a tone hardest to stop in time */
void sound(struct display *d, int note, int ms)
{
	s64 free = d->note_count ? d->notes[(d->note_count - 1) % MAX_NOTES].end : 0;
	s64 start = free > d->now ? free : d->now;

	d->notes[d->note_count++ % MAX_NOTES] = (struct note){ note, start, start + ms * MS };
}

/* Adds a byte to the command in progress; false if that has outgrown any command */
bool collect(struct display *d, u8 byte)
{
	if (d->fw.len == sizeof(d->fw.command) - 1) {
		violate(d, "a command without an end");
		return false;
	}

	d->fw.command[d->fw.len++] = byte;
	d->fw.command[d->fw.len] = '\0';
	return true;
}
