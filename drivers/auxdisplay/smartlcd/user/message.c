// SPDX-License-Identifier: GPL-2.0
/* Text that replaces the whole screen or one row, with long rows scrolling */

#include <linux/fs.h>
#include <linux/sizes.h>

#include "../screen/row.h"
#include "pieces.h"
#include "user.h"

#define MAX_ROW_LEN		(SZ_1K - 1)
#define DEFAULT_STEP_MS		500

/**
 * struct smartlcd_message - the text written to sysfs; the screen's lock guards it
 * @user: the display
 * @texts: that of each row, and then that of the whole screen
 * @rows: what each row shows
 * @step_ms: the time between two steps of scrolling, or 0 for none
 * @work: takes one step
 */
struct smartlcd_message {
	struct smartlcd_user *user;
	struct smartlcd_pieces texts[SMARTLCD_WHOLE_SCREEN + 1];
	struct smartlcd_row rows[SMARTLCD_MAX_ROWS];
	unsigned int step_ms;
	struct delayed_work work;
};

/* Call with the screen's lock, after text has been decoded */
void smartlcd_tell_of_stray(struct smartlcd_user *user)
{
	if (!user->screen->stray || user->told_of_stray)
		return;

	user->told_of_stray = true;
	dev_info(user->dev,
		 "byte 0x%02x is not UTF-8, and shows as a ROM code: for Latin-1 or the like, write iso8859-1 or cp1251 to %s/charset\n",
		 user->screen->stray, user->name);
}

/* Draws a row as far as it has scrolled, and sees to the next step if it is too long */
static void smartlcd_draw_row(struct smartlcd_user *user, unsigned int y)
{
	struct smartlcd_message *message = user->message;
	u16 cells[SMARTLCD_MAX_COLUMNS];

	/* A step that is already due keeps its time, however often the text is written */
	if (smartlcd_row_draw(&message->rows[y], user->screen, message->step_ms, cells))
		queue_delayed_work(smartlcd_wq, &message->work, msecs_to_jiffies(message->step_ms));
	smartlcd_screen_set_message_row(user->screen, y, cells);
}

/* Draws the rows that hold text from sysfs, each after @steps more steps */
static void smartlcd_draw_rows(struct smartlcd_user *user, unsigned int steps)
{
	unsigned long rows = user->screen->message_rows;
	unsigned int y;

	for_each_set_bit(y, &rows, SMARTLCD_MAX_ROWS) {
		u8 stray = smartlcd_row_step(&user->message->rows[y], user->screen, steps);

		smartlcd_screen_note_stray(user->screen, stray);
		smartlcd_draw_row(user, y);
	}

	smartlcd_tell_of_stray(user);
	if (rows)
		smartlcd_text_changed(user->update, true);
}

static void smartlcd_scroll_work(struct work_struct *work)
{
	struct smartlcd_user *user = container_of(work, struct smartlcd_message, work.work)->user;

	guard(mutex)(&user->screen->lock);
	smartlcd_draw_rows(user, 1);
}

/* Call with the screen's lock, after a change of the charset */
void smartlcd_message_redraw(struct smartlcd_user *user)
{
	smartlcd_draw_rows(user, 0);
}

unsigned int smartlcd_message_step(struct smartlcd_user *user)
{
	guard(mutex)(&user->screen->lock);
	return user->message->step_ms;
}

void smartlcd_message_set_step(struct smartlcd_user *user, unsigned int ms)
{
	guard(mutex)(&user->screen->lock);
	user->message->step_ms = ms;
	cancel_delayed_work(&user->message->work);
	smartlcd_draw_rows(user, 0);
}

/* Shows a row's own text. Returns its first byte that is not UTF-8, or 0. */
static u8 smartlcd_show_row(struct smartlcd_user *user, unsigned int y)
{
	const struct smartlcd_pieces *text = &user->message->texts[y];
	const u8 *line = text->bytes + text->shown;
	u8 stray;

	stray = smartlcd_row_set(&user->message->rows[y], user->screen, &line,
				 text->bytes + text->len);
	smartlcd_draw_row(user, y);
	return stray;
}

/* The same for the message. A row that it does not reach keeps its place: its line may follow. */
static u8 smartlcd_show_message(struct smartlcd_user *user)
{
	struct smartlcd_message *message = user->message;
	const struct smartlcd_pieces *whole = &message->texts[SMARTLCD_WHOLE_SCREEN];
	const u8 *text = whole->bytes + whole->shown, *end = whole->bytes + whole->len;
	u8 stray, first_stray = 0;
	unsigned int y;

	smartlcd_screen_end_message(user->screen);
	for (y = 0; y < SMARTLCD_MAX_ROWS; y++) {
		smartlcd_pieces_forget(&message->texts[y]);
		message->rows[y].line = NULL;
		if (y >= user->screen->rows || text == end)
			continue;

		stray = smartlcd_row_set(&message->rows[y], user->screen, &text, end);
		smartlcd_draw_row(user, y);
		first_stray = first_stray ?: stray;
	}

	return first_stray;
}

/* A row that shows something else by now starts from the beginning when its text returns */
static void smartlcd_begin_text(struct smartlcd_user *user, unsigned int which)
{
	unsigned int y;

	for (y = 0; y < SMARTLCD_MAX_ROWS; y++) {
		struct smartlcd_row *row = &user->message->rows[y];

		if (!(user->screen->message_rows & BIT(y)))
			row->steps = 0;
		if (which == y || which == SMARTLCD_WHOLE_SCREEN)
			smartlcd_row_begin_text(row);
	}
}

/* Refuses UTF-16 and UTF-32. Needs the screen's lock. The log calls the text @what. */
int smartlcd_check_encoding(struct smartlcd_user *user, const char *what, const u8 *bytes,
			    size_t len)
{
	if (user->screen->charset.kind == SMARTLCD_RAW || !smartlcd_is_wide_text(bytes, len))
		return 0;

	dev_warn_ratelimited(user->dev,
			     "%s refused: UTF-16 or UTF-32; convert it to UTF-8, or set charset=raw for ROM codes\n",
			     what);
	return -EINVAL;
}

int smartlcd_refuse_length(struct smartlcd_user *user, const char *what, unsigned int limit)
{
	dev_warn_ratelimited(user->dev, "%s refused: longer than %u bytes\n", what, limit);
	return -EINVAL;
}

/* Checks a write and adds it to @text, under the screen's lock. Returns its piece, or an error. */
int smartlcd_take_text(struct smartlcd_user *user, unsigned int which, struct smartlcd_pieces *text,
		       const struct file *file, loff_t pos, const u8 *bytes, size_t len)
{
	unsigned int limit = which < SMARTLCD_MAX_ROWS ? MAX_ROW_LEN : SMARTLCD_MAX_MESSAGE;
	const char *what = which < SMARTLCD_MAX_ROWS ? "row" : "message";
	int ret;

	ret = smartlcd_check_encoding(user, what, bytes, len);
	if (ret)
		return ret;

	ret = smartlcd_pieces_add(text, file, pos, bytes, len, limit);
	return ret == -E2BIG ? smartlcd_refuse_length(user, what, limit) : ret;
}

int smartlcd_message_write(struct smartlcd_user *user, unsigned int which, const struct file *file,
			   loff_t pos, const u8 *bytes, size_t len)
{
	struct smartlcd_pieces *text = &user->message->texts[which];
	struct smartlcd_screen *screen = user->screen;
	u8 last = bytes[len - 1], stray;
	unsigned int was_shown;
	int piece;

	guard(mutex)(&screen->lock);
	if (which != SMARTLCD_WHOLE_SCREEN && which >= screen->rows)
		return -ENODEV;

	/* /dev/lcd or a new size has come between the writes */
	if (!screen->message_rows)
		smartlcd_pieces_interrupt(text);

	was_shown = text->shown;
	piece = smartlcd_take_text(user, which, text, file, pos, bytes, len);
	if (piece < 0)
		return piece;
	if (piece == SMARTLCD_NEW_TEXT)
		smartlcd_begin_text(user, which);

	smartlcd_screen_break(screen);
	smartlcd_screen_take_back(screen);
	if (which == SMARTLCD_WHOLE_SCREEN) {
		if (piece != SMARTLCD_NEXT_LINE || text->shown != was_shown)
			smartlcd_screen_erase(screen);
		/* Only after a single line are more to be expected */
		if (memchr(bytes, '\n', len) != bytes + len - 1)
			smartlcd_screen_await_no_more(screen);
		stray = smartlcd_show_message(user);
	} else {
		stray = smartlcd_show_row(user, which);
	}

	/* Half a character at either end of a piece is no sign of another encoding */
	if (last < 0x80 && (last == '\n' || piece != SMARTLCD_SAME_LINE))
		smartlcd_screen_note_stray(screen, stray);
	smartlcd_tell_of_stray(user);

	/* A line that was joined waits for a pause, since the next write may undo that */
	smartlcd_text_changed(user->update, piece != SMARTLCD_SAME_LINE || last != '\n');
	return 0;
}

/* The whole screen reads as it was written. A row reads as its line, from either source. */
ssize_t smartlcd_message_read(struct smartlcd_user *user, unsigned int which, char *buf, loff_t pos,
			      size_t len)
{
	const struct smartlcd_pieces *text = &user->message->texts[which];
	const struct smartlcd_row *row;
	ssize_t count;

	guard(mutex)(&user->screen->lock);
	if (which == SMARTLCD_WHOLE_SCREEN)
		return smartlcd_pieces_read(text, buf, pos, len);

	row = &user->message->rows[which];
	if (!row->line)
		return 0;

	count = memory_read_from_buffer(buf, len, &pos, row->line, row->len);
	if (pos == row->len && count < len)
		buf[count++] = '\n';

	return count;
}

/* Ends the texts that the caller is writing in pieces */
void smartlcd_message_end(struct smartlcd_user *user)
{
	unsigned int i;

	guard(mutex)(&user->screen->lock);
	for (i = 0; i < ARRAY_SIZE(user->message->texts); i++)
		smartlcd_pieces_end(&user->message->texts[i]);
}

static void smartlcd_message_release(void *data)
{
	struct smartlcd_message *message = data;
	unsigned int i;

	cancel_delayed_work_sync(&message->work);
	for (i = 0; i < ARRAY_SIZE(message->texts); i++)
		smartlcd_pieces_forget(&message->texts[i]);
}

int devm_smartlcd_message_init(struct smartlcd_user *user)
{
	user->message = devm_kzalloc(user->dev, sizeof(*user->message), GFP_KERNEL);
	if (!user->message)
		return -ENOMEM;

	user->message->user = user;
	user->message->step_ms = DEFAULT_STEP_MS;
	INIT_DELAYED_WORK(&user->message->work, smartlcd_scroll_work);

	return devm_add_action_or_reset(user->dev, smartlcd_message_release, user->message);
}
