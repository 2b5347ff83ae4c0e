// SPDX-License-Identifier: GPL-2.0
/*
 * Puts together a text that comes in several writes.
 *
 * Shells, Python and Rust send a line in pieces, and bash sends each line of one
 * printf by itself. Other programs send frame after frame without a final LF.
 * Only a later LF tells a piece from such a frame, so a write without one shows
 * as a frame at once, and is kept in case it was a piece.
 *
 * A progress line has a CR before or after each figure, which replaces the one before.
 */

#include <linux/fdtable.h>
#include <linux/sched/task.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../screen/screen.h"
#include "pieces.h"

#define PIECES_MS	1000

static bool smartlcd_in_line(const struct smartlcd_pieces *text)
{
	return text->len && text->bytes[text->len - 1] != '\n';
}

/* Drops the first @drop bytes of the text, and adds @bytes to the rest */
static int smartlcd_pieces_store(struct smartlcd_pieces *text, size_t drop, const u8 *bytes, size_t len)
{
	size_t kept = text->len - drop;
	u8 *copy = kmalloc(kept + len, GFP_KERNEL);

	if (!copy)
		return -ENOMEM;

	if (kept)
		memcpy(copy, text->bytes + drop, kept);
	memcpy(copy + kept, bytes, len);
	kfree(text->bytes);
	text->bytes = copy;
	text->len = kept + len;
	return 0;
}

/* Whether the text ends in a CR of its own, and not in the second half of an LF CR */
static bool smartlcd_ends_in_return(const struct smartlcd_pieces *text)
{
	return text->len && text->bytes[text->len - 1] == '\r' &&
	       (text->len == 1 || text->bytes[text->len - 2] != '\n');
}

/* The number of CRs before the figure of a progress line, if the write is such a figure */
static size_t smartlcd_leading_returns(const u8 *bytes, size_t len, bool in_line)
{
	const u8 *figure = memchr_inv(bytes, '\r', len), *last = bytes + len - 1;

	if (!figure || *figure == '\n')
		return 0;
	/* Where no line has begun, a CR before several rows is an empty first row */
	if (!in_line && (memchr(bytes, '\n', len) || memchr(figure, '\r', last - figure)))
		return 0;

	return figure - bytes;
}

/* Adds a write to the text. It @follows the last one if it may be a part of the same text. */
static int smartlcd_pieces_join(struct smartlcd_pieces *text, bool follows, const u8 *bytes, size_t len,
			      size_t limit)
{
	bool in_line = follows && smartlcd_in_line(text);
	bool ends_line = bytes[len - 1] == '\n', fits = text->len + len <= limit;
	bool only_ends = !memchr_inv(bytes, '\r', len - ends_line);
	enum smartlcd_piece piece = SMARTLCD_NEW_TEXT;
	size_t drop = text->len, frame = text->len;
	ktime_t now = ktime_get();
	int ret;

	if (in_line && fits && ktime_before(now, text->piece_until)) {
		piece = SMARTLCD_SAME_LINE;
		drop = 0;
		/* After a frame of several lines, a line may be the start of the next such frame */
		if ((ends_line || bytes[len - 1] == '\r') &&
		    !memchr(text->bytes + text->frame, '\n', text->len - text->frame))
			frame = 0;
	} else if (in_line && only_ends && (text->may_end || !ends_line)) {
		piece = SMARTLCD_SAME_LINE;
		frame = text->frame;
		drop = frame;
	} else if (follows && !in_line && ktime_before(now, text->line_until)) {
		piece = SMARTLCD_NEXT_LINE;
		frame = text->frame;
		drop = fits ? 0 : frame;
	}

	ret = text->len - drop + len > limit ? -E2BIG : smartlcd_pieces_store(text, drop, bytes, len);
	if (ret)
		return ret;

	if (piece == SMARTLCD_NEW_TEXT) {
		/* A run of frames that has grown too long stays so, until an LF ends it */
		bool too_long = in_line && !ends_line && !text->may_end;

		text->piece_until = too_long ? 0 : ktime_add_ms(now, PIECES_MS);
		text->line_until = ktime_add_ms(now, SMARTLCD_HOLD_MS);
	}
	if (piece == SMARTLCD_SAME_LINE && text->line_until)
		/* Only the time between lines counts */
		text->line_until = ktime_add(text->line_until, ktime_sub(now, text->written_at));
	else if (ends_line && memchr(bytes, '\n', len - 1))
		/* Several whole lines in one write are a whole frame */
		text->line_until = 0;

	text->frame = frame - drop;
	text->shown = ends_line ? 0 : text->frame;
	text->written_at = now;
	return piece;
}

/* Returns an enum smartlcd_piece; or -E2BIG or -ENOMEM, with the text unchanged */
int smartlcd_pieces_add(struct smartlcd_pieces *text, const struct file *file, loff_t pos,
		      const u8 *bytes, size_t len, size_t limit)
{
	bool follows = text->writer == file && text->writer_pos == pos;
	bool in_line = follows && smartlcd_in_line(text);
	size_t returns = smartlcd_leading_returns(bytes, len, in_line);
	int piece;

	if (in_line && (returns || (smartlcd_ends_in_return(text) && *bytes != '\r' &&
				    *bytes != '\n')))
		follows = false;

	piece = smartlcd_pieces_join(text, follows, bytes + returns, len - returns, limit);
	if (piece < 0)
		return piece;

	text->may_end = returns || smartlcd_ends_in_return(text);
	text->writer = file;
	text->writer_pos = pos + len;
	return piece;
}

ssize_t smartlcd_pieces_read(const struct smartlcd_pieces *text, char *buf, loff_t pos, size_t len)
{
	return memory_read_from_buffer(buf, len, &pos, text->bytes + text->shown,
				       text->len - text->shown);
}

static int smartlcd_is_file(const void *wanted, struct file *file, unsigned int fd)
{
	return file == wanted;
}

/*
 * Whether the text is the caller's: it has the text's file open, or it was started since
 * the last write by a process that has, as a shell starts tee.
 */
static bool smartlcd_is_callers(const struct smartlcd_pieces *text)
{
	struct task_struct *task = current;
	bool has_it;

	rcu_read_lock();
	for (;; task = rcu_dereference(task->real_parent)) {
		task_lock(task);
		has_it = iterate_fd(task->files, 0, smartlcd_is_file, text->writer);
		task_unlock(task);
		if (has_it || task->group_leader->start_time <= ktime_to_ns(text->written_at))
			break;
	}
	rcu_read_unlock();

	return has_it;
}

/* If the text is the caller's, its next write begins a new one, unless it only ends the line */
void smartlcd_pieces_end(struct smartlcd_pieces *text)
{
	if (!text->writer || !smartlcd_is_callers(text))
		return;

	text->piece_until = 0;
	text->line_until = 0;
	text->may_end = true;
}

void smartlcd_pieces_forget(struct smartlcd_pieces *text)
{
	kfree(text->bytes);
	*text = (struct smartlcd_pieces){ };
}
