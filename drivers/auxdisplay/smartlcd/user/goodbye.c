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
	struct smartlcd_pieces text;
};

/* It takes text as message does. A lone NUL takes the text away. */
int smartlcd_goodbye_write(struct smartlcd_user *user, const struct file *file, loff_t pos,
			   const u8 *bytes, size_t len)
{
	struct smartlcd_pieces *text = &user->goodbye->text;

	guard(mutex)(&user->goodbye->lock);
	if (len == 1 && !*bytes && !pos) {
		smartlcd_pieces_forget(text);
		return 0;
	}

	guard(mutex)(&user->screen->lock);
	return min(smartlcd_take_text(user, SMARTLCD_GOODBYE, text, file, pos, bytes, len), 0);
}

ssize_t smartlcd_goodbye_read(struct smartlcd_user *user, char *buf, loff_t pos, size_t len)
{
	guard(mutex)(&user->goodbye->lock);
	return smartlcd_pieces_read(&user->goodbye->text, buf, pos, len);
}

bool smartlcd_has_goodbye(struct smartlcd_user *user)
{
	return READ_ONCE(user->goodbye->text.len);
}

void smartlcd_say_goodbye(struct smartlcd_user *user)
{
	const struct smartlcd_pieces *text = &user->goodbye->text;
	struct smartlcd_screen *screen = user->screen;

	guard(mutex)(&user->goodbye->lock);
	if (!text->len)
		return;

	smartlcd_message_write(user, SMARTLCD_WHOLE_SCREEN, NULL, 0, text->bytes + text->shown,
			       text->len - text->shown);
	smartlcd_popups_end(user);

	guard(mutex)(&screen->lock);
	smartlcd_screen_set_mode(screen, SMARTLCD_MODE_DISPLAY);
	if (!smartlcd_screen_used_rows(screen))
		smartlcd_screen_light(screen, 0);
	smartlcd_screen_written(user->update);
}

static void smartlcd_goodbye_release(void *text)
{
	smartlcd_pieces_forget(text);
}

int devm_smartlcd_goodbye_init(struct smartlcd_user *user)
{
	const char *text;
	int ret;

	user->goodbye = devm_kzalloc(user->dev, sizeof(*user->goodbye), GFP_KERNEL);
	if (!user->goodbye)
		return -ENOMEM;

	mutex_init(&user->goodbye->lock);
	ret = devm_add_action_or_reset(user->dev, smartlcd_goodbye_release, &user->goodbye->text);
	if (ret || device_property_read_string(user->dev, "goodbye", &text) || !*text)
		return ret;

	return smartlcd_goodbye_write(user, NULL, 0, text, strlen(text));
}
