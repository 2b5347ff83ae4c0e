/* SPDX-License-Identifier: GPL-2.0 */
/* Puts together a text that comes in several writes */

#ifndef _SMARTLCD_PIECES_H
#define _SMARTLCD_PIECES_H

#include <linux/ktime.h>
#include <linux/types.h>

struct file;

/**
 * struct smartlcd_pieces - what was last written to one attribute
 * @bytes: the writes that may be one text
 * @len: their length
 * @frame: where the last frame begins, if they turn out to be frames without a final LF
 * @shown: where the part to show begins, which is 0 or @frame
 * @writer: the file whose next write may belong to this, or NULL; never dereferenced
 * @writer_pos: the offset that such a write would have
 * @written_at: the time of the last write
 * @piece_until: the rest of a line must come before this time
 * @line_until: a further line must begin before this time
 * @may_end: a line end alone still belongs to the text, however late it comes
 */
struct smartlcd_pieces {
	u8 *bytes;
	unsigned int len;
	unsigned int frame;
	unsigned int shown;
	const struct file *writer;
	loff_t writer_pos;
	ktime_t written_at;
	ktime_t piece_until;
	ktime_t line_until;
	bool may_end;
};

/* How a write relates to those before it */
enum smartlcd_piece {
	SMARTLCD_NEW_TEXT,
	SMARTLCD_SAME_LINE,
	SMARTLCD_NEXT_LINE,
};

int smartlcd_pieces_add(struct smartlcd_pieces *text, const struct file *file, loff_t pos,
			const u8 *bytes, size_t len, size_t limit);
ssize_t smartlcd_pieces_read(const struct smartlcd_pieces *text, char *buf, loff_t pos, size_t len);
void smartlcd_pieces_end(struct smartlcd_pieces *text);
void smartlcd_pieces_interrupt(struct smartlcd_pieces *text);
void smartlcd_pieces_forget(struct smartlcd_pieces *text);

#endif
