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

/**
 * enum smartlcd_write_kind - what a write is to the text before it
 * @WRITE_NEW_TEXT: it has nothing to do with that text
 * @WRITE_FRAME_OR_PIECE: it follows an unfinished line soon. It shows alone, but is kept
 *	with that line until a line end tells that they belong together.
 * @WRITE_LAST_PIECE: it does tell that, so the pieces show as one line
 * @WRITE_LATE_LINE_END: it is only a line end, and ends what shows now
 * @WRITE_NEXT_LINE: it follows a whole line soon, and is the next line of the same text
 * @WRITE_FRAME: it follows a run of frames that is too long or too old to be one line
 */
enum smartlcd_write_kind {
	WRITE_NEW_TEXT,
	WRITE_FRAME_OR_PIECE,
	WRITE_LAST_PIECE,
	WRITE_LATE_LINE_END,
	WRITE_NEXT_LINE,
	WRITE_FRAME,
};

/**
 * struct smartlcd_write - one write
 * @bytes: what it brings, without the CRs before the figure of a progress line
 * @len: their number
 * @at: its time
 * @follows: it comes through the same file as the last write, and with no seek between
 * @returns: there were such CRs
 * @fits: the text has room for it
 */
struct smartlcd_write {
	const u8 *bytes;
	size_t len;
	ktime_t at;
	bool follows;
	bool returns;
	bool fits;
};

static bool smartlcd_in_line(const struct smartlcd_pieces *text)
{
	return text->len && text->bytes[text->len - 1] != '\n';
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

/* All the cases are here. This changes nothing. */
static enum smartlcd_write_kind smartlcd_classify(const struct smartlcd_pieces *text,
						  const struct smartlcd_write *write)
{
	u8 first = write->bytes[0], last = write->bytes[write->len - 1];
	bool ends_line = last == '\n';

	if (!write->follows)
		return WRITE_NEW_TEXT;
	if (!smartlcd_in_line(text))
		return ktime_before(write->at, text->line_until) ? WRITE_NEXT_LINE : WRITE_NEW_TEXT;

	/* The next figure of a progress line */
	if (write->returns || (smartlcd_ends_in_return(text) && first != '\r' && first != '\n'))
		return WRITE_NEW_TEXT;

	if (write->fits && ktime_before(write->at, text->piece_until)) {
		/* After a frame of several lines, a line may be the start of the next such frame */
		if (memchr(text->bytes + text->frame, '\n', text->len - text->frame))
			return WRITE_FRAME_OR_PIECE;

		return ends_line || last == '\r' ? WRITE_LAST_PIECE : WRITE_FRAME_OR_PIECE;
	}

	if (!memchr_inv(write->bytes, '\r', write->len - ends_line) &&
	    (text->may_end || !ends_line))
		return WRITE_LATE_LINE_END;

	return ends_line || text->may_end ? WRITE_NEW_TEXT : WRITE_FRAME;
}

/* Stores the write. The first @drop bytes of the text go, and the last frame begins at @frame. */
static int smartlcd_keep(struct smartlcd_pieces *text, const struct smartlcd_write *write,
			 size_t drop, size_t frame, size_t limit)
{
	size_t kept = text->len - drop;
	u8 *copy;

	if (kept + write->len > limit)
		return -E2BIG;

	copy = kmalloc(kept + write->len, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	if (kept)
		memcpy(copy, text->bytes + drop, kept);
	memcpy(copy + kept, write->bytes, write->len);
	kfree(text->bytes);
	text->bytes = copy;
	text->len = kept + write->len;
	text->frame = frame - drop;
	text->shown = smartlcd_in_line(text) ? text->frame : 0;
	return 0;
}

/* Does to the text what a write of this @kind asks for. Returns its piece, or an error. */
static int smartlcd_join(struct smartlcd_pieces *text, const struct smartlcd_write *write,
			 enum smartlcd_write_kind kind, size_t limit)
{
	enum smartlcd_piece piece = SMARTLCD_SAME_LINE;
	size_t drop = 0, frame = text->frame;
	int ret;

	switch (kind) {
	case WRITE_NEW_TEXT:
	case WRITE_FRAME:
		piece = SMARTLCD_NEW_TEXT;
		drop = text->len;
		frame = text->len;
		break;
	case WRITE_FRAME_OR_PIECE:
		frame = text->len;
		break;
	case WRITE_LAST_PIECE:
		frame = 0;
		break;
	case WRITE_LATE_LINE_END:
		drop = frame;
		break;
	case WRITE_NEXT_LINE:
		piece = SMARTLCD_NEXT_LINE;
		drop = write->fits ? 0 : frame;
		break;
	}

	ret = smartlcd_keep(text, write, drop, frame, limit);
	return ret ? ret : piece;
}

/* Sets the times before which the rest of the line, and the next line, must come */
static void smartlcd_set_deadlines(struct smartlcd_pieces *text, const struct smartlcd_write *write,
				   enum smartlcd_write_kind kind, enum smartlcd_piece piece)
{
	if (piece == SMARTLCD_NEW_TEXT) {
		/* A run of frames that has grown too long stays so, until an LF ends it */
		text->piece_until = kind == WRITE_FRAME ? 0 : ktime_add_ms(write->at, PIECES_MS);
		text->line_until = ktime_add_ms(write->at, SMARTLCD_HOLD_MS);
	}

	if (piece == SMARTLCD_SAME_LINE && text->line_until)
		/* Only the time between lines counts */
		text->line_until += ktime_sub(write->at, text->written_at);
	else if (!smartlcd_in_line(text) && memchr(write->bytes, '\n', write->len - 1))
		/* Several whole lines in one write are a whole frame */
		text->line_until = 0;

	text->written_at = write->at;
}

/* Returns an enum smartlcd_piece; or -E2BIG or -ENOMEM, with the text unchanged */
int smartlcd_pieces_add(struct smartlcd_pieces *text, const struct file *file, loff_t pos,
			const u8 *bytes, size_t len, size_t limit)
{
	bool follows = text->writer == file && text->writer_pos == pos;
	size_t returns = smartlcd_leading_returns(bytes, len, follows && smartlcd_in_line(text));
	const struct smartlcd_write write = {
		.bytes = bytes + returns,
		.len = len - returns,
		.at = ktime_get(),
		.follows = follows,
		.returns = returns,
		.fits = text->len + len - returns <= limit,
	};
	enum smartlcd_write_kind kind = smartlcd_classify(text, &write);
	int piece;

	piece = smartlcd_join(text, &write, kind, limit);
	if (piece < 0)
		return piece;

	smartlcd_set_deadlines(text, &write, kind, piece);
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

/* Something else has taken the text's place, so nothing more belongs to it */
void smartlcd_pieces_interrupt(struct smartlcd_pieces *text)
{
	text->writer = NULL;
}

void smartlcd_pieces_forget(struct smartlcd_pieces *text)
{
	kfree(text->bytes);
	*text = (struct smartlcd_pieces){ };
}
