// SPDX-License-Identifier: GPL-2.0
/* What the attributes share, above all the reading of values. Each may have blanks around it. */

#include <linux/kernel.h>

#include "user.h"

/* Copies the value into @copy, and returns it without its blanks; or NULL if it is too long */
char *smartlcd_trim(const char *buf, size_t len, char copy[SMARTLCD_VALUE_LEN])
{
	return strscpy(copy, buf, SMARTLCD_VALUE_LEN) == len ? strim(copy) : NULL;
}

/* A number is decimal or starts with 0x. A leading zero does not mean octal. */
static int smartlcd_to_number(const char *digits, unsigned int limit, unsigned int *value)
{
	if (!digits || kstrtouint(digits, strncasecmp(digits, "0x", 2) ? 10 : 16, value))
		return -EINVAL;

	return *value > limit ? -EINVAL : 0;
}

int smartlcd_parse_number(const char *buf, size_t len, unsigned int *value)
{
	char copy[SMARTLCD_VALUE_LEN];

	return smartlcd_to_number(smartlcd_trim(buf, len, copy), INT_MAX, value);
}

/* Takes exactly @count numbers from 0 to 255, with blanks between them */
int smartlcd_parse_bytes(const char *buf, size_t len, u8 *bytes, size_t count)
{
	char copy[SMARTLCD_VALUE_LEN], *rest = smartlcd_trim(buf, len, copy);
	unsigned int value;

	while (count--) {
		if (rest)
			rest = skip_spaces(rest);
		if (smartlcd_to_number(strsep(&rest, " \t"), U8_MAX, &value))
			return -EINVAL;
		*bytes++ = value;
	}

	return rest ? -EINVAL : 0;
}

/* Takes a size such as 20x4 or 16x1-linear */
int smartlcd_parse_size(const char *buf, size_t len, struct smartlcd_size *size)
{
	char copy[SMARTLCD_VALUE_LEN], *rest = smartlcd_trim(buf, len, copy);
	const char *columns = strsep(&rest, "xX"), *rows = strsep(&rest, "-");

	if (!rows || kstrtou8(columns, 10, &size->columns) || kstrtou8(rows, 10, &size->rows))
		return -EINVAL;

	size->linear = rest;
	return rest && strcmp(rest, "linear") ? -EINVAL : 0;
}

/* Returns the index of the word in @words */
int smartlcd_parse_word(const char *buf, size_t len, const char *const *words, size_t count)
{
	char copy[SMARTLCD_VALUE_LEN], *word = smartlcd_trim(buf, len, copy);

	return word ? match_string(words, count, word) : -EINVAL;
}

/* The whole store op of an attribute that passes a number to @set */
ssize_t smartlcd_store_number(struct device *dev, const char *buf, size_t len,
			      int (*set)(struct smartlcd_update *update, unsigned int value))
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	ret = smartlcd_parse_number(buf, len, &value);
	if (ret)
		return ret;

	ret = set(user->update, value);
	return ret ? ret : len;
}

/* The whole store op of an attribute that takes a 1 to do something */
ssize_t smartlcd_store_trigger(struct device *dev, const char *buf, size_t len,
			       int (*action)(struct smartlcd_update *update))
{
	struct smartlcd_user *user = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	if (smartlcd_parse_number(buf, len, &value) || value != 1)
		return -EINVAL;

	ret = action(user->update);
	return ret ? ret : len;
}

/* For the is_visible op of a group */
umode_t smartlcd_mode_if_able(const struct attribute *attr, const struct smartlcd_ability *ability)
{
	while (ability->attr && &ability->attr->attr != attr)
		ability++;

	return ability->present ? attr->mode : 0;
}
