// SPDX-License-Identifier: GPL-2.0
/* The text that a display shows when the machine halts, powers off or restarts */

#include <linux/fs.h>
#include <linux/property.h>

#include "pieces.h"
#include "user.h"

/**
 * struct smartlcd_goodbye - the last words of one display
 * @lock: guards @text; taken before the screen's lock
 * @text: empty if the user has given none
 */
struct smartlcd_goodbye {
	struct mutex lock; /* see above */
	struct smartlcd_text text;
};

/* It takes text as message does. A lone NUL takes the text away. */
int smartlcd_goodbye_write(struct smartlcd *lcd, const struct file *file, loff_t pos,
			   const u8 *bytes, size_t len)
{
	struct smartlcd_text *text = &lcd->goodbye->text;

	guard(mutex)(&lcd->goodbye->lock);
	if (len == 1 && !*bytes && !pos) {
		smartlcd_text_forget(text);
		return 0;
	}

	guard(mutex)(&lcd->screen->lock);
	return min(smartlcd_take_text(lcd, SMARTLCD_GOODBYE, text, file, pos, bytes, len), 0);
}

ssize_t smartlcd_goodbye_read(struct smartlcd *lcd, char *buf, loff_t pos, size_t len)
{
	guard(mutex)(&lcd->goodbye->lock);
	return smartlcd_text_read(&lcd->goodbye->text, buf, pos, len);
}

bool smartlcd_has_goodbye(struct smartlcd *lcd)
{
	return READ_ONCE(lcd->goodbye->text.len);
}

void smartlcd_say_goodbye(struct smartlcd *lcd)
{
	const struct smartlcd_text *text = &lcd->goodbye->text;
	struct smartlcd_screen *screen = lcd->screen;

	guard(mutex)(&lcd->goodbye->lock);
	if (!text->len)
		return;

	smartlcd_message_write(lcd, SMARTLCD_WHOLE_SCREEN, NULL, 0, text->bytes + text->shown,
			       text->len - text->shown);

	guard(mutex)(&screen->lock);
	screen->mode = SMARTLCD_MODE_DISPLAY;
	if (!smartlcd_screen_used_rows(screen))
		smartlcd_screen_light(screen, 0);
	smartlcd_screen_written(lcd->update);
}

static void smartlcd_goodbye_release(void *text)
{
	smartlcd_text_forget(text);
}

int devm_smartlcd_goodbye_init(struct smartlcd *lcd)
{
	const char *text;
	int ret;

	lcd->goodbye = devm_kzalloc(lcd->dev, sizeof(*lcd->goodbye), GFP_KERNEL);
	if (!lcd->goodbye)
		return -ENOMEM;

	mutex_init(&lcd->goodbye->lock);
	ret = devm_add_action_or_reset(lcd->dev, smartlcd_goodbye_release, &lcd->goodbye->text);
	if (ret || device_property_read_string(lcd->dev, "goodbye", &text) || !*text)
		return ret;

	return smartlcd_goodbye_write(lcd, NULL, 0, text, strlen(text));
}
