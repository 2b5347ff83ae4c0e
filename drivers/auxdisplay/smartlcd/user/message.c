// SPDX-License-Identifier: GPL-2.0
/* A whole screen in one write, with long rows scrolling */

#include <linux/fs.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "user.h"

/* sysfs cuts a longer write to a page, so a full page may be the start of more */
#define MAX_LEN			(SZ_4K - 1)
#define DEFAULT_STEP_MS		500
/* Blanks between the end of a scrolling row and its start */
#define SCROLL_GAP		3

/**
 * struct smartlcd_message - the text written to sysfs; the screen's lock guards it
 * @lcd: the display
 * @text: as it was written
 * @len: its length
 * @step_ms: the time between two steps of scrolling, or 0 for none
 * @steps: how far long rows have scrolled
 * @work: takes one step
 * @writer: the file whose next line may still belong to @text; never dereferenced
 * @writer_pos: the offset that such a line would have
 * @writer_until: how long it may take to come
 */
struct smartlcd_message {
	struct smartlcd *lcd;
	u8 *text;
	unsigned int len;
	unsigned int step_ms;
	unsigned int steps;
	struct delayed_work work;
	const struct file *writer;
	loff_t writer_pos;
	ktime_t writer_until;
};

static bool smartlcd_ends_row(u8 byte)
{
	return byte == '\n' || byte == '\r';
}

/* Decodes the next cell before @end, or returns SMARTLCD_NO_CELL */
static int smartlcd_next_cell(const u8 **text, const u8 *end, bool raw)
{
	int cell = SMARTLCD_NO_CELL;

	while (*text < end && cell == SMARTLCD_NO_CELL) {
		if (**text == '\t') {
			++*text;
			return ' ';
		}
		*text += smartlcd_decode(*text, end - *text, raw, &cell);
	}

	return cell;
}

/* Draws one row, as far as it has scrolled. Returns whether it is too long. */
static bool smartlcd_draw_row(struct smartlcd *lcd, unsigned int y, const u8 *text, const u8 *end)
{
	struct smartlcd_screen *screen = lcd->screen;
	unsigned int i, width = 0, first = 0, period;
	u16 cells[SMARTLCD_MAX_COLUMNS];
	const u8 *p = text;
	int cell;

	for (i = 1; (cell = smartlcd_next_cell(&p, end, screen->raw)) != SMARTLCD_NO_CELL; i++)
		if (cell != ' ')
			width = i;

	period = width + SCROLL_GAP;
	if (width > screen->columns)
		first = lcd->message->steps % period;

	memset16(cells, ' ', ARRAY_SIZE(cells));
	for (i = 0; i < width; i++) {
		unsigned int x = (i + period - first) % period;

		cell = smartlcd_next_cell(&text, end, screen->raw);
		if (x < screen->columns)
			cells[x] = cell;
	}
	smartlcd_screen_set_row(screen, y, cells);

	return width > screen->columns;
}

static void smartlcd_draw(struct smartlcd *lcd)
{
	struct smartlcd_message *message = lcd->message;
	const u8 *text = message->text, *end = text + message->len;
	bool scrolls = false;
	unsigned int y;

	for (y = 0; y < lcd->screen->rows && text < end; y++) {
		const u8 *row_end = text;

		while (row_end < end && !smartlcd_ends_row(*row_end))
			row_end++;
		scrolls |= smartlcd_draw_row(lcd, y, text, row_end);
		text = row_end + (end - row_end >= 2 && !memcmp(row_end, "\r\n", 2) ? 2 : 1);
	}

	if (scrolls && message->step_ms)
		mod_delayed_work(smartlcd_wq, &message->work, msecs_to_jiffies(message->step_ms));
	else
		cancel_delayed_work(&message->work);
	smartlcd_screen_changed(lcd->update);
}

static void smartlcd_scroll_work(struct work_struct *work)
{
	struct smartlcd *lcd = container_of(work, struct smartlcd_message, work.work)->lcd;

	mutex_lock(&lcd->screen->lock);
	/* If the work is pending, a new message has come since this run was due */
	if (lcd->screen->shows_message && lcd->message->step_ms &&
	    !delayed_work_pending(&lcd->message->work)) {
		lcd->message->steps++;
		smartlcd_draw(lcd);
	}
	mutex_unlock(&lcd->screen->lock);
}

/* Call with the screen's lock, after a change of the charset or the step */
void smartlcd_message_redraw(struct smartlcd *lcd)
{
	if (!lcd->message->step_ms)
		lcd->message->steps = 0;
	if (lcd->screen->shows_message)
		smartlcd_draw(lcd);
}

unsigned int smartlcd_message_step(struct smartlcd *lcd)
{
	guard(mutex)(&lcd->screen->lock);
	return lcd->message->step_ms;
}

void smartlcd_message_set_step(struct smartlcd *lcd, unsigned int ms)
{
	guard(mutex)(&lcd->screen->lock);
	lcd->message->step_ms = ms;
	smartlcd_message_redraw(lcd);
}

/*
 * bash splits the output of one echo or printf into a write for each line. So
 * a write that follows a single line at once, through the same open file, is
 * more of the same message.
 */
static bool smartlcd_continues(struct smartlcd *lcd, const struct file *file, loff_t pos)
{
	const struct smartlcd_message *message = lcd->message;

	return lcd->screen->shows_message && message->writer == file &&
	       message->writer_pos == pos && ktime_before(ktime_get(), message->writer_until);
}

static int smartlcd_replace(struct smartlcd *lcd, const struct file *file, loff_t pos,
			    const u8 *text, size_t len)
{
	struct smartlcd_message *message = lcd->message;
	struct smartlcd_screen *screen = lcd->screen;
	size_t kept = smartlcd_continues(lcd, file, pos) ? message->len : 0;
	bool one_line = memchr(text, '\n', len) == text + len - 1;
	u8 *copy;

	if (kept + len > MAX_LEN) {
		dev_warn_ratelimited(lcd->dev, "message refused: longer than %u bytes\n", MAX_LEN);
		return -EINVAL;
	}
	if (!screen->raw && smartlcd_is_wide_text(text, len)) {
		dev_warn_ratelimited(lcd->dev,
				     "message refused: UTF-16 or UTF-32; convert it to UTF-8\n");
		return -EINVAL;
	}

	copy = kmalloc(kept + len, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	if (kept) {
		memcpy(copy, message->text, kept);
	} else {
		smartlcd_screen_erase(screen);
		message->writer_until = ktime_add_ms(ktime_get(), SMARTLCD_HOLD_MS);
	}
	memcpy(copy + kept, text, len);
	kfree(message->text);
	message->text = copy;
	message->len = kept + len;
	message->steps = 0;
	message->writer = one_line ? file : NULL;
	message->writer_pos = pos + len;

	screen->shows_message = true;
	screen->shows_version = false;
	screen->sequence.len = 0;
	if (!one_line)
		screen->awaited_rows = 0;
	smartlcd_draw(lcd);

	return 0;
}

int smartlcd_message_write(struct smartlcd *lcd, const struct file *file, loff_t pos,
			   const u8 *text, size_t len)
{
	guard(mutex)(&lcd->screen->lock);
	return smartlcd_replace(lcd, file, pos, text, len);
}

ssize_t smartlcd_message_read(struct smartlcd *lcd, char *buf, loff_t pos, size_t len)
{
	guard(mutex)(&lcd->screen->lock);
	return memory_read_from_buffer(buf, len, &pos, lcd->message->text, lcd->message->len);
}

/* Makes the next write a new message, however soon it comes */
void smartlcd_message_end(struct smartlcd *lcd)
{
	guard(mutex)(&lcd->screen->lock);
	lcd->message->writer = NULL;
}

static void smartlcd_message_release(void *data)
{
	struct smartlcd_message *message = data;

	cancel_delayed_work_sync(&message->work);
	kfree(message->text);
}

int devm_smartlcd_message_init(struct smartlcd *lcd)
{
	lcd->message = devm_kzalloc(lcd->dev, sizeof(*lcd->message), GFP_KERNEL);
	if (!lcd->message)
		return -ENOMEM;

	lcd->message->lcd = lcd;
	lcd->message->step_ms = DEFAULT_STEP_MS;
	INIT_DELAYED_WORK(&lcd->message->work, smartlcd_scroll_work);

	return devm_add_action_or_reset(lcd->dev, smartlcd_message_release, lcd->message);
}
