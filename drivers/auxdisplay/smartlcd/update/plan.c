// SPDX-License-Identifier: GPL-2.0
/*
 * The cheapest commands that turn the cells of the glass into those of a frame.
 *
 * A walk visits the cells in order and gets to each one that differs either by
 * printing through the cells in between or by moving the cursor. These choices
 * do not affect each other, so taking the cheaper each time is the best. What
 * is left to choose is where to start and what to erase first: every such plan
 * is walked dry, and the cheapest is walked again for real.
 *
 * A position counts cells from the top left, and goes on counting when a walk
 * comes round to the top again.
 */

#include <linux/minmax.h>

#include "../core.h"

/* More than any plan can cost, and safe to add up */
#define IMPOSSIBLE	100000
/* So many characters in a row are text that stays, rather than a coincidence */
#define STEADY_RUN	3

/**
 * struct smartlcd_plan - the choices that a walk cannot make on the way
 * @clear: clear the display first
 * @erase: a bit for each row to erase on getting there
 * @start: the cell to start from
 */
struct smartlcd_plan {
	bool clear;
	unsigned int erase;
	int start;
};

/**
 * struct smartlcd_walk - one pass over the cells
 * @lcd: the display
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
	struct smartlcd *lcd;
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

static int walk_emit(struct smartlcd_walk *w, struct smartlcd_cmd *cmd, bool really)
{
	int cost = cmd->len ? cmd->len + w->lcd->protocol->overhead : IMPOSSIBLE;

	if (really) {
		w->cost += cost;
		if (w->live && !w->err)
			w->err = smartlcd_io(w->lcd, smartlcd_send(w->lcd, cmd));
	}

	return cost;
}

static int walk_print(struct smartlcd_walk *w, int from, int to, bool really)
{
	int cost = 0;

	while (from < to) {
		struct smartlcd_cmd cmd = { };

		from += w->lcd->protocol->text(&cmd, w->codes + from % w->cells,
					       min(to - from, w->columns - from % w->columns));
		cost += walk_emit(w, &cmd, really);
	}

	return cost;
}

static int walk_move(struct smartlcd_walk *w, int to, bool really)
{
	struct smartlcd_move move = {
		.from_x = w->lost ? -1 : w->end % w->columns,
		.from_y = w->lost ? -1 : w->end % w->cells / w->columns,
		.x = to % w->columns,
		.y = to % w->cells / w->columns,
		.columns = w->columns,
	};
	struct smartlcd_cmd cmd = { };

	w->lcd->protocol->move(&cmd, &move);
	return walk_emit(w, &cmd, really);
}

/* Prints what is pending, for a command that leaves the cursor at @position */
static void walk_jump(struct smartlcd_walk *w, int position)
{
	walk_print(w, w->run, w->end, true);
	w->run = position;
}

static void walk_land(struct smartlcd_walk *w)
{
	w->end = w->run;
	w->lost = false;
}

/* Whether printing alone takes the cursor from position @from to @to */
static bool walk_flows(const struct smartlcd_walk *w, int from, int to)
{
	unsigned int flags = w->lcd->protocol->flags;

	if (from / w->columns == to / w->columns)
		return true;

	return flags & (from / w->cells == to / w->cells ? SMARTLCD_WRAPS_ROWS :
							   SMARTLCD_WRAPS_SCREEN);
}

/* Gets the cursor to position @to, and prints @count cells there: one or none */
static void walk_reach(struct smartlcd_walk *w, int to, int count)
{
	int row = to - to % w->columns, end = to + count;
	int through = IMPOSSIBLE, direct, by_row;

	if (!w->lost && w->end <= to && walk_flows(w, w->end, to)) {
		/* One pending cell is enough to show what going on from it costs */
		int tail = max(w->run, w->end - 1);

		through = w->end == to ? 0 : walk_print(w, tail, end, false) -
					     walk_print(w, tail, w->end, false);
	}

	if (through) {
		direct = walk_move(w, to, false) + walk_print(w, to, end, false);
		by_row = walk_move(w, row, false) + walk_print(w, row, end, false);
		if (through == IMPOSSIBLE || min(direct, by_row) < through) {
			walk_jump(w, direct <= by_row ? to : row);
			walk_move(w, w->run, true);
			walk_land(w);
		}
	}

	w->end = end;
	w->lost = count && !walk_flows(w, to, end);
}

static void walk(struct smartlcd_walk *w, const struct smartlcd_plan *plan, int cursor)
{
	const struct smartlcd_protocol *protocol = w->lcd->protocol;
	const struct smartlcd_glass *glass = &w->lcd->glass;
	struct smartlcd_cmd cmd = { };
	int position;

	w->run = max(glass->cursor, 0);
	w->end = w->run;
	w->lost = glass->cursor < 0;
	w->cost = 0;

	if (plan->clear) {
		walk_jump(w, 0);
		protocol->clear(&cmd);
		walk_emit(w, &cmd, true);
		walk_land(w);
	}

	for (position = plan->start; position < plan->start + w->cells; position++) {
		int cell = position % w->cells;
		bool erased = plan->erase & BIT(cell / w->columns);

		if (erased && !(cell % w->columns)) {
			cmd = (struct smartlcd_cmd){ };
			walk_jump(w, position);
			protocol->erase_row(&cmd, cell / w->columns);
			walk_emit(w, &cmd, true);
			walk_land(w);
		}

		if (erased || plan->clear ? w->codes[cell] != ' ' :
					    !glass->known || w->codes[cell] != glass->codes[cell])
			walk_reach(w, position, 1);
	}

	if (cursor >= 0)
		walk_reach(w, w->end - w->end % w->cells + cursor, 0);
	walk_jump(w, w->end);
}

/*
 * Erasing text only to print it again makes it flicker. Returns a bit for each
 * row in which a whole word or STEADY_RUN characters stay, or may stay.
 */
static unsigned int smartlcd_steady_rows(const struct smartlcd_walk *w)
{
	const struct smartlcd_glass *glass = &w->lcd->glass;
	unsigned int rows = 0;
	int cell, word = 0, same = 0;

	if (!glass->known)
		return ~0U;

	for (cell = 0; cell < w->cells; cell++) {
		bool row_ends = !((cell + 1) % w->columns);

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

/* Needs the glass_lock */
int smartlcd_paint_cells(struct smartlcd *lcd, const struct smartlcd_frame *frame)
{
	struct smartlcd_walk w = {
		.lcd = lcd,
		.codes = frame->codes,
		.columns = lcd->screen.columns,
		.cells = smartlcd_cells(lcd),
	};
	struct smartlcd_glass *glass = &lcd->glass;
	unsigned int steady = smartlcd_steady_rows(&w);
	unsigned int erasures = lcd->protocol->erase_row ? BIT(lcd->screen.rows) : 1;
	/* For a display that cannot do without, a clear is the plan of last resort */
	struct smartlcd_plan best = { .clear = true }, plan;
	int variant, least = IMPOSSIBLE;

	/* Of two that cost the same the first wins, which erases less */
	for (variant = 0; variant < 3 * erasures && least; variant++) {
		enum { FROM_TOP, FROM_CURSOR, CLEARED } kind = variant / erasures;

		plan.clear = kind == CLEARED;
		plan.erase = variant % erasures;
		plan.start = kind == FROM_CURSOR ? glass->cursor : 0;
		if (plan.clear ? steady : plan.erase & steady)
			continue;
		if (kind == FROM_CURSOR &&
		    (plan.start <= 0 || (plan.erase & BIT(plan.start / w.columns))))
			continue;

		walk(&w, &plan, frame->cursor);
		if (w.cost < least) {
			least = w.cost;
			best = plan;
		}
	}

	w.live = true;
	walk(&w, &best, frame->cursor);
	if (w.err)
		return w.err;

	memcpy(glass->codes, frame->codes, sizeof(glass->codes));
	glass->known = true;
	glass->cursor = w.lost ? -1 : w.end % w.cells;
	return 0;
}
