// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "glass.h"
#include "system.h"

bool holds_glyph(const struct hd44780 *hd, int column, int row)
{
	static const u8 blank[8], junk[8] = { [0 ... 7] = 0x15 };
	u8 code = hd_cell(hd, column, row);

	return code < 8 && memcmp(hd->cgram[code], blank, 8) && memcmp(hd->cgram[code], junk, 8);
}

/* @want is one character of @len bytes */
static bool cell_matches(const struct display *d, int column, int row, const char *want, int len)
{
	bool last = column == d->hd.columns - 1 && row == d->hd.rows - 1;
	char shown[5];

	put_utf8(shown, hd_character(&d->hd, column, row));
	if (last && d->model->last_cell_unused)
		return !strcmp(shown, " ");
	if (!strncmp(want, SLOT, strlen(SLOT)))
		return holds_glyph(&d->hd, column, row);

	return !strncmp(want, shown, len);
}

/* If the row matches, *@want moves on to the next */
static bool row_matches(const struct display *d, int row, const char **want)
{
	for (int column = 0; column < d->hd.columns; column++) {
		const char *cell = *want;
		int len = 1;

		if (!*cell || *cell == '\n') {
			cell = " ";
		} else {
			while ((cell[len] & 0xc0) == 0x80)
				len++;
			*want += len;
		}

		if (!cell_matches(d, column, row, cell, len))
			return false;
	}

	/* Tests may give more than a narrow display has room for */
	*want = strchrnul(*want, '\n');
	*want += **want == '\n';
	return true;
}

const char *glass_mismatch(const struct display *d, const char *rows)
{
	const char *want = rows, *report = "the glass shows";
	char text[ROW_TEXT_LEN];
	int row = 0;

	while (row < d->hd.rows && row_matches(d, row, &want))
		row++;
	if (row == d->hd.rows)
		return NULL;

	for (row = 0; row < d->hd.rows; row++) {
		hd_row_text(&d->hd, row, text);
		report = format("%s\n[%s]", report, text);
	}

	return format("%s\ninstead of\n%s", report, rows);
}
