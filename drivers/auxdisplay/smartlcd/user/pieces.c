// SPDX-License-Identifier: GPL-2.0
/*
 * Puts together a text that comes in several writes.
 *
 * Shells, Python and Rust send a line in pieces, and bash sends each line of one
 * printf by itself. Other programs send frame after frame without a final LF.
 * Only a later LF tells a piece from such a frame, so a write without one shows
 * as a frame at once, and is kept in case it was a piece.
 */

#include <linux/slab.h>
#include <linux/string.h>

#include "../screen/screen.h"
#include "pieces.h"

#define PIECES_MS	1000

static bool smartlcd_in_line(const struct smartlcd_text *text)
{
	return text->len && text->bytes[text->len - 1] != '\n';
}

/* Drops the first @drop bytes of the text, and adds @bytes to the rest */
static int smartlcd_text_store(struct smartlcd_text *text, size_t drop, const u8 *bytes, size_t len)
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

/* Returns an enum smartlcd_piece; or -E2BIG or -ENOMEM, with the text unchanged */
int smartlcd_text_add(struct smartlcd_text *text, const struct file *file, loff_t pos,
		      const u8 *bytes, size_t len, size_t limit)
{
	bool follows = text->writer == file && text->writer_pos == pos;
	bool in_line = follows && smartlcd_in_line(text);
	bool ends_line = bytes[len - 1] == '\n', fits = text->len + len <= limit;
	enum smartlcd_piece piece = SMARTLCD_NEW_TEXT;
	size_t drop = text->len, frame = text->len;
	ktime_t now = ktime_get();
	int ret;

	if (in_line && fits && ktime_before(now, text->piece_until)) {
		piece = SMARTLCD_SAME_LINE;
		drop = 0;
		/* After a frame of several lines, a line may be the start of the next such frame */
		if (ends_line && !memchr(text->bytes + text->frame, '\n', text->len - text->frame))
			frame = 0;
	} else if (follows && !in_line && ktime_before(now, text->line_until)) {
		piece = SMARTLCD_NEXT_LINE;
		frame = text->frame;
		drop = fits ? 0 : frame;
	}

	ret = text->len - drop + len > limit ? -E2BIG : smartlcd_text_store(text, drop, bytes, len);
	if (ret)
		return ret;

	if (piece == SMARTLCD_NEW_TEXT) {
		/* A run of frames that has grown too long stays so, until an LF ends it */
		text->piece_until = in_line && !ends_line ? 0 : ktime_add_ms(now, PIECES_MS);
		text->line_until = ktime_add_ms(now, SMARTLCD_HOLD_MS);
	}
	if (piece == SMARTLCD_SAME_LINE)
		/* Only the time between lines counts */
		text->line_until = ktime_add(text->line_until, ktime_sub(now, text->written_at));
	else if (ends_line && memchr(bytes, '\n', len - 1))
		/* Several whole lines in one write are a whole frame */
		text->line_until = 0;

	text->frame = frame - drop;
	text->shown = ends_line ? 0 : text->frame;
	text->writer = file;
	text->writer_pos = pos + len;
	text->written_at = now;
	return piece;
}

ssize_t smartlcd_text_read(const struct smartlcd_text *text, char *buf, loff_t pos, size_t len)
{
	return memory_read_from_buffer(buf, len, &pos, text->bytes + text->shown,
				       text->len - text->shown);
}

/* Makes the next line a new text, however soon it comes. A line that has begun may still end. */
void smartlcd_text_end_lines(struct smartlcd_text *text)
{
	if (!smartlcd_in_line(text))
		text->writer = NULL;
}

void smartlcd_text_forget(struct smartlcd_text *text)
{
	kfree(text->bytes);
	*text = (struct smartlcd_text){ };
}
