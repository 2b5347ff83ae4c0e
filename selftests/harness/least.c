// SPDX-License-Identifier: GPL-2.0
/*
 * The fewest bytes that can turn a glass into a frame of ASCII, found by trying
 * every way to print, move and erase in screen order. The costs are from the
 * manuals, and count both directions: I2C addresses, status reads and replies.
 */

#include "harness.h"

#define NEVER	10000
#define CELLS	(GLASS_ROWS * GLASS_COLUMNS)
#define NOWHERE	CELLS

static const struct costs {
	const struct model *model;
	int run, character, move, clear, erase_row;
	bool wraps;
} table[] = {
	{ &smartlcd_i2c_model, 0, 3 + 2, 4 + 2, 2 + 2, NEVER },
	{ &smartlcd_at_model, 8 + 4, 1, 11 + 4, 8 + 4, NEVER },
	{ &smartlcd_passive_model, 0, 1, NEVER, 1, NEVER, true },
	{ &hobbytronics_i2c_model, 2, 1, 4, 2, 3 },
	{ &hobbytronics_uart_model, 2, 1, 4, 2, 3 },
	{ &serlcd_model, 0, 1, 2, 2, NEVER, true },
	{ &robokits_model, 0, 1, 1, 1, NEVER },
	{ &lcdrs2_model, 0, 1, 4, 2, NEVER },
};

struct search {
	const struct costs *costs;
	const struct hd44780 *hd;
	const char (*rows)[GLASS_COLUMNS];
	int cells;
	bool cleared, may_erase;
	short known[CELLS][CELLS + 1][2][2];	/* a result plus one */
};

static int lesser(int a, int b)
{
	return a < b ? a : b;
}

static int move_cost(const struct search *s, int from, int to)
{
	int columns = s->hd->columns, down = to / columns - from / columns;
	const struct model *model = s->costs->model;

	if (from == to)
		return 0;
	if (is_at(model))
		return s->costs->move + (to % columns > 9);
	if (model == &lcdrs2_model && (!to || (from != NOWHERE && from == to + 1 && !down)))
		return 2;
	/* CR LF, after a blank if the row before may have been full */
	if (is_passive(model) && from != NOWHERE && down > 0 && to % columns == 0)
		return 2 * down + (from && from % columns == 0);

	return s->costs->move;
}

static int from_cell(struct search *s, int cell, int cursor, bool in_run, bool erased);

static int next_cell(struct search *s, int cell, int cursor, bool in_run, bool erased)
{
	int best;

	if (cell == s->cells)
		return 0;
	if (cell % s->hd->columns)
		return from_cell(s, cell, cursor, in_run, erased);

	best = from_cell(s, cell, cursor, false, s->cleared);
	if (s->may_erase && s->costs->erase_row != NEVER)
		best = lesser(best, s->costs->erase_row + from_cell(s, cell, cell, false, true));

	return best;
}

static int from_cell(struct search *s, int cell, int cursor, bool in_run, bool erased)
{
	int column = cell % s->hd->columns, row = cell / s->hd->columns;
	int after = column + 1 < s->hd->columns || s->costs->wraps ? cell + 1 : NOWHERE;
	short *known = &s->known[cell][cursor][in_run][erased];
	int best;

	if (*known)
		return *known - 1;

	best = move_cost(s, cursor, cell) + (in_run ? 0 : s->costs->run) + s->costs->character +
	       next_cell(s, cell + 1, after, true, erased);
	if (s->rows[row][column] == (erased ? ' ' : hd_cell(s->hd, column, row)))
		best = lesser(best, next_cell(s, cell + 1, cursor, false, erased));

	*known = lesser(best, NEVER) + 1;
	return *known - 1;
}

int least_cost(const struct display *d, const char rows[GLASS_ROWS][GLASS_COLUMNS], bool may_erase)
{
	static struct search s;
	int column, row, cursor = NOWHERE, best;

	s = (struct search){ table, &d->hd, rows, d->hd.columns * d->hd.rows, false, may_erase };
	while (s.costs->model != d->model)
		s.costs++;

	if (is_passive(d->model)) {
		cursor = d->fw.position;
		s.cells--;
	} else if (hd_cursor(&d->hd, &column, &row) && !d->fw.row_full) {
		cursor = row * d->hd.columns + column;
	}

	best = next_cell(&s, 0, cursor, false, false);
	if (!may_erase && best < NEVER)
		return best;

	memset(s.known, 0, sizeof(s.known));
	s.cleared = true;
	return lesser(best, s.costs->clear + next_cell(&s, 0, 0, false, false));
}
