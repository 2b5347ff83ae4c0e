// SPDX-License-Identifier: GPL-2.0
/* Text that replaces the whole screen or one row, with long rows scrolling */

#include <linux/fs.h>
#include <linux/sizes.h>

#include "pieces.h"
#include "user.h"

/* sysfs cuts a longer write to a page, so a full page may be the start of more */
#define MAX_MESSAGE_LEN		(SZ_4K - 1)
#define MAX_ROW_LEN		(SZ_1K - 1)
#define DEFAULT_STEP_MS		500
/* Blanks between the end of a scrolling row and its start */
#define SCROLL_GAP		3
/* A long row stays at its start for so many steps */
#define SCROLL_REST		3

/**
 * struct smartlcd_outline - enough of a line to tell whether another is nearly the same
 * @width: its cells, without the blanks at its end
 * @start: the low byte of each of its first cells
 */
struct smartlcd_outline {
	u16 width;
	u8 start[62];
};

/**
 * struct smartlcd_row - the line that one row shows
 * @line: it lies in the message or in the row's own text; NULL if there is none
 * @len: its length
 * @outline: tells whether the next line is nearly the same, and so keeps its place
 * @steps: how far it has come in one round of scrolling
 * @old_outline: that of the line before the first piece of the latest text
 * @old_steps: the place of that line, in case the pieces add up to it again
 */
struct smartlcd_row {
	const u8 *line;
	unsigned int len;
	struct smartlcd_outline outline;
	unsigned int steps;
	struct smartlcd_outline old_outline;
	unsigned int old_steps;
};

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

static struct smartlcd_reader smartlcd_row_reader(struct smartlcd_user *user, unsigned int y)
{
	const struct smartlcd_row *row = &user->message->rows[y];

	return (struct smartlcd_reader){ &user->screen->charset, row->line, row->line + row->len };
}

static struct smartlcd_outline smartlcd_measure_row(struct smartlcd_user *user, unsigned int y)
{
	struct smartlcd_reader reader = smartlcd_row_reader(user, y);
	struct smartlcd_outline outline = { };
	unsigned int i;
	int cell;

	for (i = 0; (cell = smartlcd_read_cell(&reader)) != SMARTLCD_NO_CELL; i++) {
		if (i < sizeof(outline.start))
			outline.start[i] = cell;
		if (cell != ' ')
			outline.width = i + 1;
	}
	if (!user->screen->stray)
		user->screen->stray = reader.stray;

	return outline;
}

/* Two lines are alike if they are as long, and at most a third differs, such as a clock */
static bool smartlcd_alike(const struct smartlcd_outline *a, const struct smartlcd_outline *b)
{
	unsigned int i, changed = 0, count = min_t(unsigned int, a->width, sizeof(a->start));

	for (i = 0; i < count; i++)
		changed += a->start[i] != b->start[i];

	return a->width == b->width && 3 * changed <= count;
}

/* Draws a row as far as it has scrolled, and sees to the next step if it is too long */
static void smartlcd_draw_row(struct smartlcd_user *user, unsigned int y)
{
	struct smartlcd_message *message = user->message;
	struct smartlcd_screen *screen = user->screen;
	struct smartlcd_row *row = &message->rows[y];
	struct smartlcd_reader reader = smartlcd_row_reader(user, y);
	unsigned int width = row->outline.width, period = width + SCROLL_GAP;
	bool scrolls = width > screen->columns && message->step_ms;
	u16 cells[SMARTLCD_MAX_COLUMNS];
	unsigned int i, first;

	row->steps = scrolls ? row->steps % (SCROLL_REST + period) : 0;
	first = row->steps > SCROLL_REST ? row->steps - SCROLL_REST : 0;

	memset16(cells, ' ', ARRAY_SIZE(cells));
	for (i = 0; i < width; i++) {
		unsigned int x = (i + period - first) % period;
		int cell = smartlcd_read_cell(&reader);

		if (x < screen->columns)
			cells[x] = cell;
	}
	smartlcd_screen_set_row(screen, y, cells);

	/* A step that is already due keeps its time, however often the text is written */
	if (scrolls)
		queue_delayed_work(smartlcd_wq, &message->work, msecs_to_jiffies(message->step_ms));
}

/* Draws the rows that hold text from sysfs, each after @steps more steps */
static void smartlcd_draw_rows(struct smartlcd_user *user, unsigned int steps)
{
	unsigned long rows = user->screen->message_rows;
	unsigned int y;

	for_each_set_bit(y, &rows, SMARTLCD_MAX_ROWS) {
		/* The charset may have changed */
		user->message->rows[y].outline = smartlcd_measure_row(user, y);
		user->message->rows[y].steps += steps;
		smartlcd_draw_row(user, y);
	}

	smartlcd_tell_of_stray(user);
	if (rows)
		smartlcd_screen_written(user->update);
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

/* Gives row @y the first line of @text, and moves @text on to the next */
static void smartlcd_set_line(struct smartlcd_user *user, unsigned int y, const u8 **text, const u8 *end)
{
	struct smartlcd_row *row = &user->message->rows[y];
	struct smartlcd_outline outline;

	row->line = *text;
	row->len = smartlcd_take_line(text, end);
	outline = smartlcd_measure_row(user, y);
	if (smartlcd_alike(&row->outline, &row->old_outline))
		row->old_steps = row->steps;
	if (!smartlcd_alike(&outline, &row->outline))
		row->steps = smartlcd_alike(&outline, &row->old_outline) ? row->old_steps : 0;

	row->outline = outline;
	user->screen->message_rows |= BIT(y);
	smartlcd_draw_row(user, y);
}

/* A row that the message does not reach keeps its place, because its line may be yet to come */
static void smartlcd_show_message(struct smartlcd_user *user)
{
	struct smartlcd_message *message = user->message;
	const struct smartlcd_pieces *whole = &message->texts[SMARTLCD_WHOLE_SCREEN];
	const u8 *text = whole->bytes + whole->shown, *end = whole->bytes + whole->len;
	unsigned int y;

	user->screen->message_rows = 0;
	for (y = 0; y < SMARTLCD_MAX_ROWS; y++) {
		smartlcd_pieces_forget(&message->texts[y]);
		message->rows[y].line = NULL;
		if (y < user->screen->rows && text < end)
			smartlcd_set_line(user, y, &text, end);
	}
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
			row->old_outline = row->outline;
	}
}

/* Checks a write and adds it to @text, under the screen's lock. Returns its piece, or an error. */
int smartlcd_take_text(struct smartlcd_user *user, unsigned int which, struct smartlcd_pieces *text,
		       const struct file *file, loff_t pos, const u8 *bytes, size_t len)
{
	unsigned int limit = which < SMARTLCD_MAX_ROWS ? MAX_ROW_LEN : MAX_MESSAGE_LEN;
	const char *what = which < SMARTLCD_MAX_ROWS ? "row" : "message";
	int piece;

	if (user->screen->charset.kind != SMARTLCD_RAW && smartlcd_is_wide_text(bytes, len)) {
		dev_warn_ratelimited(user->dev,
				     "%s refused: UTF-16 or UTF-32; convert it to UTF-8, or set charset=raw for ROM codes\n",
				     what);
		return -EINVAL;
	}

	piece = smartlcd_pieces_add(text, file, pos, bytes, len, limit);
	if (piece != -E2BIG)
		return piece;

	dev_warn_ratelimited(user->dev, "%s refused: longer than %u bytes\n", what, limit);
	return -EINVAL;
}

int smartlcd_message_write(struct smartlcd_user *user, unsigned int which, const struct file *file,
			   loff_t pos, const u8 *bytes, size_t len)
{
	struct smartlcd_pieces *text = &user->message->texts[which];
	struct smartlcd_screen *screen = user->screen;
	u8 last = bytes[len - 1], stray;
	unsigned int was_shown;
	const u8 *line;
	int piece;

	guard(mutex)(&screen->lock);
	if (which != SMARTLCD_WHOLE_SCREEN && which >= screen->rows)
		return -ENODEV;

	/* /dev/lcd or a new size has come between the writes */
	if (!screen->message_rows)
		text->writer = NULL;

	was_shown = text->shown;
	piece = smartlcd_take_text(user, which, text, file, pos, bytes, len);
	if (piece < 0)
		return piece;
	if (piece == SMARTLCD_NEW_TEXT)
		smartlcd_begin_text(user, which);

	smartlcd_screen_break(screen);
	screen->handed_over = false;
	stray = screen->stray;
	if (which == SMARTLCD_WHOLE_SCREEN) {
		if (piece != SMARTLCD_NEXT_LINE || text->shown != was_shown)
			smartlcd_screen_erase(screen);
		/* Only after a single line are more to be expected */
		if (memchr(bytes, '\n', len) != bytes + len - 1)
			screen->awaited_rows = 0;
		smartlcd_show_message(user);
	} else {
		line = text->bytes + text->shown;
		smartlcd_set_line(user, which, &line, text->bytes + text->len);
	}

	/* Half a character at either end of a piece is no sign of another encoding */
	if (last >= 0x80 || (last != '\n' && piece == SMARTLCD_SAME_LINE))
		screen->stray = stray;
	smartlcd_tell_of_stray(user);

	/* A line that was joined waits for a pause, since the next write may undo that */
	if (piece == SMARTLCD_SAME_LINE && last == '\n')
		smartlcd_screen_changed(user->update);
	else
		smartlcd_screen_written(user->update);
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
