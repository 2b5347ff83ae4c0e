// SPDX-License-Identifier: GPL-2.0
/*
 * The fewest bytes that can turn a glass into a frame of ASCII, found by trying
 * every way to print, move and erase in screen order. The costs are the model's.
 */

#include <sys/param.h>

#include "least.h"

struct search {
	const struct costs *costs;
	const struct hd44780 *hd;
	const char (*rows)[GLASS_COLUMNS];
	int cells;
	bool cleared, may_erase;
	short known[GLASS_CELLS][GLASS_CELLS + 2][2][2];	/* each result plus one, or 0 */
};

static int lesser(int a, int b)
{
	return a < b ? a : b;
}

static int move_cost(const struct search *s, int from, int to)
{
	if (from == to)
		return 0;
	if (s->costs->move_between)
		return s->costs->move_between(from, to, s->hd->columns);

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
	if (s->may_erase && s->costs->erase_row)
		best = lesser(best, s->costs->erase_row + from_cell(s, cell, cell, false, true));

	return best;
}

/* Where the cursor is after @cell has been printed */
static int cursor_after(const struct search *s, int cell)
{
	int line_len = s->hd->split ? s->hd->columns / 2 : s->hd->columns;

	return (cell + 1) % line_len || s->costs->wraps ? cell + 1 : NOWHERE;
}

static bool is_right(const struct search *s, int cell, bool erased)
{
	int first = cell % s->hd->columns, last = first, row = cell / s->hd->columns;

	if (s->costs->whole_rows) {
		first = 0;
		last = s->hd->columns - 1;
	}
	for (int column = first; column <= last; column++)
		if (s->rows[row][column] != (erased ? ' ' : hd_cell(s->hd, column, row)))
			return false;

	return true;
}

static int from_cell(struct search *s, int cell, int cursor, bool in_run, bool erased)
{
	int after = cursor_after(s, cell);
	short *known = &s->known[cell][cursor - NOWHERE][in_run][erased];
	int best;

	if (*known)
		return *known - 1;

	best = move_cost(s, cursor, cell) + (in_run ? 0 : s->costs->run) + s->costs->character +
	       next_cell(s, cell + 1, after, after != NOWHERE, erased);
	if (is_right(s, cell, erased))
		best = lesser(best, next_cell(s, cell + 1, cursor, false, erased));

	*known = lesser(best, IMPOSSIBLE) + 1;
	return *known - 1;
}

static int cursor_cell(const struct display *d)
{
	int column, row;

	if (d->model->costs.cursor)
		return d->model->costs.cursor(d);
	if (!hd_cursor(&d->hd, &column, &row) || d->fw.row_full)
		return NOWHERE;

	return row * d->hd.columns + column;
}

/* Adds what an update of @bytes costs as a whole */
static int with_overhead(const struct display *d, int bytes)
{
	const struct costs *costs = &d->model->costs;

	if (bytes && costs->begin)
		bytes += costs->begin(d);
	if (costs->message_len)
		bytes += howmany(bytes, costs->message_len) * costs->message_head;

	return bytes;
}

/* The result lasts until the next call */
static struct search *new_search(const struct display *d,
				 const char rows[GLASS_ROWS][GLASS_COLUMNS], bool cleared,
				 bool may_erase)
{
	int cells = d->hd.columns * d->hd.rows - d->model->last_cell_unused;
	static struct search s;

	s = (struct search){ &d->model->costs, &d->hd, rows, cells, cleared, may_erase };
	return &s;
}

int least_cost(const struct display *d, const char rows[GLASS_ROWS][GLASS_COLUMNS], bool may_erase)
{
	struct search *s = new_search(d, rows, false, may_erase);
	int best = next_cell(s, 0, cursor_cell(d), false, false);

	if (!may_erase && best < IMPOSSIBLE)
		return with_overhead(d, best);

	s = new_search(d, rows, true, may_erase);
	return with_overhead(d, lesser(best, s->costs->clear + next_cell(s, 0, 0, false, false)));
}

/* Follows the choices that the search has made, and writes them down */
static int retrace(struct search *s, int cursor, struct step *steps, int count)
{
	const struct costs *costs = s->costs;
	bool in_run = false, erased = false;

	for (int cell = 0; cell < s->cells; cell++) {
		int best = next_cell(s, cell, cursor, in_run, erased);

		if (!(cell % s->hd->columns)) {
			in_run = false;
			erased = s->cleared;
			if (best < from_cell(s, cell, cursor, false, erased)) {
				steps[count++] = (struct step){ STEP_ERASE_ROW, costs->erase_row };
				cursor = cell;
				erased = true;
				best -= costs->erase_row;
			}
		}

		if (is_right(s, cell, erased) &&
		    best == next_cell(s, cell + 1, cursor, false, erased)) {
			in_run = false;
			continue;
		}

		if (cursor != cell)
			steps[count++] = (struct step){ STEP_MOVE, move_cost(s, cursor, cell) };
		if (!in_run)
			steps[count++] = (struct step){ STEP_TEXT, costs->run };
		steps[count - 1].bytes += costs->character;
		steps[count - 1].characters++;
		cursor = cursor_after(s, cell);
		in_run = cursor != NOWHERE;
	}

	return count;
}

int least_steps(const struct display *d, const char rows[GLASS_ROWS][GLASS_COLUMNS], bool clear,
		struct step steps[MAX_STEPS])
{
	struct search *s = new_search(d, rows, clear, true);
	int cursor = clear ? 0 : cursor_cell(d);

	if (next_cell(s, 0, cursor, false, false) >= IMPOSSIBLE)
		return -1;

	if (clear)
		steps[0] = (struct step){ STEP_CLEAR, s->costs->clear };
	return retrace(s, cursor, steps, clear);
}
