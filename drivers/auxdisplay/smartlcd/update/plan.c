// SPDX-License-Identifier: GPL-2.0
/*
 * The cheapest commands that turn the cells of the glass into those of the screen.
 *
 * A walk visits the cells in order. It gets to each one that differs either by
 * printing through the cells in between or by moving the cursor. These choices do
 * not affect each other, so taking the cheaper each time is the best. What is left
 * to choose is where to start and what to erase first. Every such plan is walked
 * without sending anything, and the cheapest is walked again for real.
 *
 * A position counts cells from the top left, and goes on counting when a walk
 * comes round to the top again. The rows here are the display's lines.
 */

#include <linux/minmax.h>

#include "glass.h"

/* This is more than any plan can cost, and yet safe to add up */
#define IMPOSSIBLE	100000
/* So many characters in a row are text that stays, rather than a coincidence */
#define STEADY_RUN	3

/**
 * struct smartlcd_plan - the choices that a walk cannot make on the way
 * @erase: a bit for each row to erase on getting there
 * @start: the cell to start from
 * @clear: clear the display first
 * @cost: the bytes that it takes, and any penalty for its clear
 */
struct smartlcd_plan {
	unsigned int erase;
	int start;
	bool clear;
	int cost;
};

/**
 * struct smartlcd_walk - one pass over the cells
 * @glass: what the display holds
 * @model: the kind of display
 * @wrap: how far text runs on at this size
 * @codes: what the cells must hold
 * @columns: cells in a row
 * @cells: cells in all
 * @live: send the commands, rather than just count them
 * @cost: bytes so far
 * @err: the first error in sending
 * @run: the first position of the text that is yet to be printed
 * @end: the position after its last
 * @lost: where the cursor is after that text is unknown; else it is at @end
 */
struct smartlcd_walk {
	const struct smartlcd_glass *glass;
	const struct smartlcd_model *model;
	enum smartlcd_wrap wrap;
	const u8 *codes;
	int columns;
	int cells;
	bool live;
	int cost;
	int err;
	int run;
	int end;
	bool lost;
};

static int walk_cost(const struct smartlcd_walk *w, const struct smartlcd_cmd *cmd)
{
	if (!cmd->len)
		return IMPOSSIBLE;
	if (w->model->paint.cost)
		return w->model->paint.cost(w->glass->display, cmd);

	return cmd->len + w->model->paint.overhead;
}

/* Encodes the text from position @from on, up to @to at most. Returns where it ends. */
static int walk_encode_text(const struct smartlcd_walk *w, struct smartlcd_cmd *cmd, int from,
			    int to)
{
	return from + w->model->paint.text(cmd, w->codes + from % w->cells,
					   min(to - from, w->columns - from % w->columns));
}

/* Encodes a move to position @to, from position @from or with -1 from anywhere */
static void walk_encode_move(const struct smartlcd_walk *w, struct smartlcd_cmd *cmd, int from,
			     int to)
{
	struct smartlcd_move move = {
		.from_x = from < 0 ? -1 : from % w->columns,
		.from_y = from < 0 ? -1 : from % w->cells / w->columns,
		.x = to % w->columns,
		.y = to % w->cells / w->columns,
		.columns = w->columns,
	};

	w->model->paint.move(cmd, &move);
}

static int walk_text_cost(const struct smartlcd_walk *w, int from, int to)
{
	int cost = 0;

	while (from < to) {
		struct smartlcd_cmd cmd = { };

		from = walk_encode_text(w, &cmd, from, to);
		cost += walk_cost(w, &cmd);
	}

	return cost;
}

/*
 * Text that was not acknowledged may have been printed in part. It is safe to
 * repeat only after the cursor has gone back to the position where it starts.
 */
static int walk_send_text(const struct smartlcd_walk *w, const struct smartlcd_cmd *cmd, int start)
{
	struct smartlcd_display *display = w->glass->display;
	struct smartlcd_cmd again[2] = { };
	int ret;

	/* A stream has lost more than this text, so the worker repeats it all */
	ret = smartlcd_send(display, cmd);
	if (ret != -ENXIO || display->stream || display->bus->given_up)
		return ret;

	walk_encode_move(w, &again[0], -1, start);
	again[1] = *cmd;
	return SMARTLCD_RETRY(display->bus, smartlcd_send_all(display, again, ARRAY_SIZE(again)));
}

/* Adds a command to the walk. @text_start is the position of its text, or -1 if it has none. */
static void walk_emit(struct smartlcd_walk *w, const struct smartlcd_cmd *cmd, int text_start)
{
	struct smartlcd_display *display = w->glass->display;

	w->cost += walk_cost(w, cmd);
	if (!w->live || w->err)
		return;

	smartlcd_bus_give_way(display->bus);
	w->err = text_start < 0 ? smartlcd_send(display, cmd) : walk_send_text(w, cmd, text_start);
}

static void walk_print_pending(struct smartlcd_walk *w)
{
	while (w->run < w->end) {
		struct smartlcd_cmd cmd = { };
		int start = w->run;

		w->run = walk_encode_text(w, &cmd, start, w->end);
		cmd.once = true;
		walk_emit(w, &cmd, start);
	}
}

/* Adds a command that leaves the cursor at @position */
static void walk_jump(struct smartlcd_walk *w, const struct smartlcd_cmd *cmd, int position)
{
	walk_print_pending(w);
	walk_emit(w, cmd, -1);
	w->run = position;
	w->end = position;
	w->lost = false;
}

/* Whether printing alone takes the cursor from position @from to @to */
static bool walk_flows(const struct smartlcd_walk *w, int from, int to)
{
	if (from / w->columns == to / w->columns)
		return true;
	if (from / w->cells == to / w->cells)
		return w->wrap != SMARTLCD_WRAPS_NOT;

	return w->wrap == SMARTLCD_WRAPS_SCREEN;
}

/* Moves to @to, or to the start of its row, unless that costs @limit or more up to @end */
static void walk_move_if_cheaper(struct smartlcd_walk *w, int to, int end, int limit)
{
	int from = w->lost ? -1 : w->end, row = to - to % w->columns;
	struct smartlcd_cmd to_cell = { }, to_row = { };
	int direct, by_row;

	walk_encode_move(w, &to_cell, from, to);
	walk_encode_move(w, &to_row, from, row);
	direct = walk_cost(w, &to_cell) + walk_text_cost(w, to, end);
	by_row = walk_cost(w, &to_row) + walk_text_cost(w, row, end);
	if (min(direct, by_row) >= limit)
		return;

	if (direct <= by_row)
		walk_jump(w, &to_cell, to);
	else
		walk_jump(w, &to_row, row);
}

/* Gets the cursor to position @to, and prints @count cells there: one or none */
static void walk_reach(struct smartlcd_walk *w, int to, int count)
{
	/* The last pending cell is enough to show what it costs to print on from there */
	int tail = max(w->run, w->end - 1), end = to + count;

	if (w->lost || w->end > to || !walk_flows(w, w->end, to))
		walk_move_if_cheaper(w, to, end, INT_MAX);
	else if (w->end < to)
		walk_move_if_cheaper(w, to, end, walk_text_cost(w, tail, end) -
						 walk_text_cost(w, tail, w->end));

	w->end = end;
	w->lost = count && !walk_flows(w, to, end);
}

/* Whether a cell must be printed. The glass is @blank there if the plan has erased it. */
static bool walk_differs(const struct smartlcd_walk *w, int cell, bool blank)
{
	int count = w->model->layout.whole_rows ? w->columns : 1;
	int first = cell - cell % count;

	if (blank)
		return memchr_inv(w->codes + first, ' ', count);

	return !w->glass->known || memcmp(w->codes + first, w->glass->codes + first, count);
}

static void walk(struct smartlcd_walk *w, const struct smartlcd_plan *plan, int cursor)
{
	const struct smartlcd_glass *glass = w->glass;
	int position;

	w->run = max(glass->cursor, 0);
	w->end = w->run;
	w->lost = glass->cursor < 0;
	w->cost = 0;

	if (plan->clear) {
		struct smartlcd_cmd cmd = { };

		w->model->paint.clear(&cmd);
		walk_jump(w, &cmd, 0);
	}

	for (position = plan->start; position < plan->start + w->cells; position++) {
		int cell = position % w->cells;
		bool erased = plan->erase & BIT(cell / w->columns);

		if (erased && !(cell % w->columns)) {
			struct smartlcd_cmd cmd = { };

			w->model->paint.erase_row(&cmd, cell / w->columns);
			walk_jump(w, &cmd, position);
		}

		if (walk_differs(w, cell, erased || plan->clear))
			walk_reach(w, position, 1);
	}

	if (cursor >= 0)
		walk_reach(w, w->end - w->end % w->cells + cursor, 0);
	walk_print_pending(w);
}

/*
 * Erasing text only to print it again makes it flicker. Returns a bit for each
 * row in which a whole word or STEADY_RUN characters stay, or may stay.
 */
static unsigned int smartlcd_steady_rows(const struct smartlcd_walk *w)
{
	const struct smartlcd_glass *glass = w->glass;
	unsigned int rows = 0;
	int cell, word = 0, same = 0;

	if (!glass->known)
		return ~0U;

	for (cell = 0; cell < w->cells; cell++) {
		bool row_ends = !((cell + 1) % glass->display->size.columns);

		if (w->codes[cell] == ' ')
			continue;

		word++;
		same = w->codes[cell] == glass->codes[cell] ? same + 1 : 0;
		if (same == STEADY_RUN)
			rows |= BIT(cell / w->columns);

		if (row_ends || w->codes[cell + 1] == ' ') {
			if (same == word)
				rows |= BIT(cell / w->columns);
			word = 0;
			same = 0;
		}
	}

	return rows;
}

/*
 * A bare controller could take dozens of bytes in the time that it needs for a clear.
 * So there a clear is worth its wait only if it saves a tenth of the bytes.
 */
static int smartlcd_clear_penalty(const struct smartlcd_walk *w)
{
	return w->model->layout.bare_controller ? w->cost / 10 : 0;
}

/* Walks @plan, and makes it the best if it is cheaper. Of two equal plans the first stays. */
static void smartlcd_try_plan(struct smartlcd_walk *w, struct smartlcd_plan plan, int cursor,
			      struct smartlcd_plan *best)
{
	if (!best->cost)
		return;

	walk(w, &plan, cursor);
	plan.cost = w->cost + (plan.clear ? smartlcd_clear_penalty(w) : 0);
	if (plan.cost < best->cost)
		*best = plan;
}

static struct smartlcd_plan smartlcd_choose_plan(struct smartlcd_walk *w, int cursor)
{
	/* A display that can reach its cells in no other way gets a clear */
	struct smartlcd_plan best = { .clear = true, .cost = IMPOSSIBLE };
	unsigned int choices = w->model->paint.erase_row ? BIT(w->cells / w->columns) : 1;
	unsigned int erase, steady = smartlcd_steady_rows(w);
	int here = w->glass->cursor;

	for (erase = 0; erase < choices; erase++)
		if (!(erase & steady))
			smartlcd_try_plan(w, (struct smartlcd_plan){ erase }, cursor, &best);

	for (erase = 0; erase < choices && here > 0; erase++)
		if (!(erase & (steady | BIT(here / w->columns))))
			smartlcd_try_plan(w, (struct smartlcd_plan){ erase, here }, cursor, &best);

	for (erase = 0; erase < choices && !steady; erase++)
		smartlcd_try_plan(w, (struct smartlcd_plan){ erase, 0, true }, cursor, &best);

	return best;
}

/* A bare controller runs on from the last address of a line, which a narrow glass does not show */
static enum smartlcd_wrap smartlcd_wrap_at_size(const struct smartlcd_display *display)
{
	if (display->model->layout.bare_controller &&
	    smartlcd_line_length(display) < SMARTLCD_MAX_COLUMNS)
		return SMARTLCD_WRAPS_NOT;

	return display->wrap;
}

int smartlcd_paint_cells(struct smartlcd_glass *glass, const struct smartlcd_screen_codes *wanted)
{
	struct smartlcd_walk w = {
		.glass = glass,
		.model = glass->display->model,
		.codes = wanted->codes,
		.wrap = smartlcd_wrap_at_size(glass->display),
		.columns = smartlcd_line_length(glass->display),
		.cells = smartlcd_cells(glass),
	};
	struct smartlcd_plan best = smartlcd_choose_plan(&w, wanted->cursor);

	w.live = true;
	walk(&w, &best, wanted->cursor);
	if (w.err)
		return w.err;

	memcpy(glass->codes, wanted->codes, sizeof(glass->codes));
	glass->known = true;
	glass->cursor = w.lost ? -1 : w.end % w.cells;
	return !!w.cost;
}
