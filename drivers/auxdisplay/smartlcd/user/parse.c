// SPDX-License-Identifier: GPL-2.0
/* The values that users write to attributes. Each may have blanks around it. */

#include <linux/kernel.h>

#include "user.h"

#define MAX_VALUE_LEN	24

/* A number is decimal or starts with 0x. A leading zero does not mean octal. */
int smartlcd_parse_number(const char *buf, size_t len, unsigned int *value)
{
	char copy[MAX_VALUE_LEN], *digits;

	if (strscpy(copy, buf, sizeof(copy)) != len)
		return -EINVAL;

	digits = strim(copy);
	if (kstrtouint(digits, strncasecmp(digits, "0x", 2) ? 10 : 16, value) || *value > INT_MAX)
		return -EINVAL;

	return 0;
}

/* Returns the index of the word in @words */
int smartlcd_parse_word(const char *buf, size_t len, const char *const *words, size_t count)
{
	char copy[MAX_VALUE_LEN];

	if (strscpy(copy, buf, sizeof(copy)) != len)
		return -EINVAL;

	return match_string(words, count, strim(copy));
}

/* The whole store op of an attribute that passes a number to @set */
ssize_t smartlcd_store_number(struct device *dev, const char *buf, size_t len,
			      int (*set)(struct smartlcd_update *update, unsigned int value))
{
	struct smartlcd *lcd = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	ret = smartlcd_parse_number(buf, len, &value);
	if (ret)
		return ret;

	ret = set(lcd->update, value);
	return ret ? ret : len;
}
