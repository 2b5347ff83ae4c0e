/* SPDX-License-Identifier: GPL-2.0 */
/* All that user space sees of a display: /dev/lcd, sysfs, and devices of other subsystems */

#ifndef _SMARTLCD_USER_H
#define _SMARTLCD_USER_H

#include <linux/list.h>
#include <linux/sizes.h>

#include "../update/update.h"

struct backlight_device;
struct file;
struct smartlcd_goodbye;
struct smartlcd_keypad;
struct smartlcd_message;
struct smartlcd_pieces;
struct smartlcd_popups;

/**
 * struct smartlcd_model_file - the file for one of a model's own attributes
 * @attr: what sysfs sees
 * @attribute: what the model has given
 */
struct smartlcd_model_file {
	struct device_attribute attr;
	const struct smartlcd_attribute *attribute;
};

/**
 * struct smartlcd_model_files - all those of one display. Its other files come with the class.
 * @files: the files
 * @attrs: their list
 * @group: the group of that list
 * @groups: the list of that one group
 */
struct smartlcd_model_files {
	struct smartlcd_model_file files[SMARTLCD_MAX_ATTRIBUTES];
	struct attribute *attrs[SMARTLCD_MAX_ATTRIBUTES + 1];
	struct attribute_group group;
	const struct attribute_group *groups[2];
};

/**
 * struct smartlcd_user - one display, as user space sees it
 * @name: smartlcdN
 * @dev: the device on the bus
 * @screen: what the user wants to see
 * @display: the hardware
 * @update: brings the one to the other
 * @class_dev: /sys/class/smartlcd/smartlcdN
 * @model_files: the attributes of its model
 * @node: in the list of displays that /dev/lcd can drive
 * @claims_devlcd: it takes /dev/lcd from another display, unless the user picked that one
 * @message: the text written to sysfs
 * @goodbye: the text to show when the machine stops
 * @popups: the texts that cover the screen, and their device
 * @backlight: the class device, if there is a light and the kernel has that class
 * @keypad: the keypad, if there is one
 * @size_lock: held for a whole change of the size, before any other lock
 * @offered_rows: how many of the row attributes exist; @size_lock guards it
 * @told_of_stray: the log has named a byte that was not UTF-8; the screen's lock guards it
 *
 * Each part has its own lock. The pointers do not change after the probe.
 */
struct smartlcd_user {
	const char *name;
	struct device *dev;
	struct smartlcd_screen *screen;
	struct smartlcd_display *display;
	struct smartlcd_update *update;
	struct device *class_dev;
	struct smartlcd_model_files model_files;
	struct list_head node;
	bool claims_devlcd;
	struct smartlcd_message *message;
	struct smartlcd_goodbye *goodbye;
	struct smartlcd_popups *popups;
	struct backlight_device *backlight;
	struct smartlcd_keypad *keypad;
	struct mutex size_lock; /* see above */
	unsigned int offered_rows;
	bool told_of_stray;
};

/**
 * struct smartlcd_ability - whether a display has an attribute
 * @attr: the attribute, or NULL at the end of a list
 * @present: it has
 */
struct smartlcd_ability {
	const struct device_attribute *attr;
	bool present;
};

/* user.c */
extern const struct attribute_group *smartlcd_class_groups[];

int devm_smartlcd_user_init(struct smartlcd_user *user, struct smartlcd_update *update,
			    struct class *class);

/* sysfs-*.c */
extern const struct attribute_group smartlcd_firmware_group;
extern const struct attribute_group smartlcd_screen_group;
extern const struct attribute_group smartlcd_settings_group;
extern const struct attribute_group smartlcd_text_group;

void smartlcd_model_files_init(struct smartlcd_user *user);
int smartlcd_offer_rows(struct device *class_dev);

/* parse.c */
#define SMARTLCD_VALUE_LEN	32

char *smartlcd_trim(const char *buf, size_t len, char copy[SMARTLCD_VALUE_LEN]);
int smartlcd_parse_number(const char *buf, size_t len, unsigned int *value);
int smartlcd_parse_bytes(const char *buf, size_t len, u8 *bytes, size_t count);
int smartlcd_parse_size(const char *buf, size_t len, struct smartlcd_size *size);
int smartlcd_parse_word(const char *buf, size_t len, const char *const *words, size_t count);
ssize_t smartlcd_store_number(struct device *dev, const char *buf, size_t len,
			      int (*set)(struct smartlcd_update *update, unsigned int value));
ssize_t smartlcd_store_trigger(struct device *dev, const char *buf, size_t len,
			       int (*action)(struct smartlcd_update *update));
umode_t smartlcd_mode_if_able(const struct attribute *attr, const struct smartlcd_ability *ability);

/* primary.c */
int devm_smartlcd_primary_init(struct smartlcd_user *user);
int smartlcd_make_primary(struct smartlcd_user *user);

/* charlcd-ops.c */
void smartlcd_charlcd_init(void);
void smartlcd_charlcd_exit(void);
int smartlcd_charlcd_switch(struct smartlcd_user *user);
void smartlcd_charlcd_resized(struct smartlcd_user *user);
struct smartlcd_user *smartlcd_primary(void);

/* message.c. Its writes and reads take a row's number, or this for the whole screen. */
#define SMARTLCD_WHOLE_SCREEN	SMARTLCD_MAX_ROWS
#define SMARTLCD_GOODBYE	(SMARTLCD_WHOLE_SCREEN + 1)
/* sysfs cuts a longer write to a page, so a full page may be the start of more */
#define SMARTLCD_MAX_MESSAGE	(SZ_4K - 1)

int devm_smartlcd_message_init(struct smartlcd_user *user);
int smartlcd_check_encoding(struct smartlcd_user *user, const char *what, const u8 *bytes,
			    size_t len);
int smartlcd_refuse_length(struct smartlcd_user *user, const char *what, unsigned int limit);
int smartlcd_take_text(struct smartlcd_user *user, unsigned int which, struct smartlcd_pieces *text,
		       const struct file *file, loff_t pos, const u8 *bytes, size_t len);
int smartlcd_message_write(struct smartlcd_user *user, unsigned int which, const struct file *file,
			   loff_t pos, const u8 *text, size_t len);
ssize_t smartlcd_message_read(struct smartlcd_user *user, unsigned int which, char *buf, loff_t pos,
			      size_t len);
void smartlcd_tell_of_stray(struct smartlcd_user *user);
void smartlcd_message_end(struct smartlcd_user *user);
void smartlcd_message_redraw(struct smartlcd_user *user);
unsigned int smartlcd_message_step(struct smartlcd_user *user);
void smartlcd_message_set_step(struct smartlcd_user *user, unsigned int ms);

/* popup.c */
int devm_smartlcd_popups_init(struct smartlcd_user *user);
void smartlcd_popups_redraw(struct smartlcd_user *user);
void smartlcd_popups_end(struct smartlcd_user *user);

/* goodbye.c */
int devm_smartlcd_goodbye_init(struct smartlcd_user *user);
int smartlcd_goodbye_write(struct smartlcd_user *user, const struct file *file, loff_t pos,
			   const u8 *bytes, size_t len);
ssize_t smartlcd_goodbye_read(struct smartlcd_user *user, char *buf, loff_t pos, size_t len);
bool smartlcd_has_goodbye(struct smartlcd_user *user);
void smartlcd_say_goodbye(struct smartlcd_user *user);

#ifdef CONFIG_SMARTLCD_KEYPAD
int devm_smartlcd_keypad_init(struct smartlcd_user *user);
bool smartlcd_keypad_enabled(const struct smartlcd_keypad *keypad);
int smartlcd_keypad_enable(struct smartlcd_keypad *keypad, bool enable);
void smartlcd_keypad_release_keys(struct smartlcd_keypad *keypad);
#else
static inline int devm_smartlcd_keypad_init(struct smartlcd_user *user) { return 0; }
static inline bool smartlcd_keypad_enabled(const struct smartlcd_keypad *keypad) { return false; }
static inline int smartlcd_keypad_enable(struct smartlcd_keypad *keypad, bool enable) { return 0; }
static inline void smartlcd_keypad_release_keys(struct smartlcd_keypad *keypad) { }
#endif

#ifdef CONFIG_SMARTLCD_BEEPER
int devm_smartlcd_beeper_init(struct smartlcd_user *user);
#else
static inline int devm_smartlcd_beeper_init(struct smartlcd_user *user) { return 0; }
#endif

#if IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)
int devm_smartlcd_backlight_init(struct smartlcd_user *user);
void smartlcd_backlight_mirror(struct smartlcd_user *user, unsigned int level);
#else
static inline int devm_smartlcd_backlight_init(struct smartlcd_user *user) { return 0; }
static inline void smartlcd_backlight_mirror(struct smartlcd_user *user, unsigned int level) { }
#endif

#if IS_REACHABLE(CONFIG_IIO)
int devm_smartlcd_adc_init(struct smartlcd_user *user);
#else
static inline int devm_smartlcd_adc_init(struct smartlcd_user *user) { return 0; }
#endif

#endif
