// SPDX-License-Identifier: GPL-2.0
/* /sys/class/smartlcd/smartlcdN/, as in Documentation/ABI/testing/sysfs-class-smartlcd */

#include <linux/fs.h>
#include <linux/nls.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "../core.h"

/* Decimal or 0x, with blanks around it. A leading zero does not mean octal. */
static int smartlcd_parse(const char *buf, size_t len, unsigned int *value)
{
	char copy[24], *digits;

	if (strscpy(copy, buf, sizeof(copy)) != len)
		return -EINVAL;

	digits = strim(copy);
	if (kstrtouint(digits, strncasecmp(digits, "0x", 2) ? 10 : 16, value) || *value > INT_MAX)
		return -EINVAL;

	return 0;
}

/* The index of the word in @buf, which may have blanks around it */
static int smartlcd_parse_word(const char *buf, size_t len, const char *const *words, size_t count)
{
	char copy[24];

	if (strscpy(copy, buf, sizeof(copy)) != len)
		return -EINVAL;

	return match_string(words, count, strim(copy));
}

static ssize_t smartlcd_emit_stored(char *buf, int value, bool hex)
{
	if (value == SMARTLCD_UNSET)
		return -ENODATA;

	return hex ? sysfs_emit(buf, "0x%02x\n", value) : sysfs_emit(buf, "%d\n", value);
}

/* Defines NAME_show(), which returns an expression of lcd and buf */
#define SMARTLCD_SHOW(name, result)							\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	struct smartlcd *lcd = dev_get_drvdata(dev);					\
											\
	return (result);								\
}

/* Defines NAME_store(), which passes a number to @set */
#define SMARTLCD_STORE(name, set)							\
static ssize_t name##_store(struct device *dev, struct device_attribute *attr,		\
			    const char *buf, size_t len)				\
{											\
	unsigned int value;								\
											\
	return smartlcd_parse(buf, len, &value) ?: set(dev_get_drvdata(dev), value) ?: len;	\
}

SMARTLCD_SHOW(model, sysfs_emit(buf, "%s\n", lcd->protocol->model))
static DEVICE_ATTR_RO(model);

SMARTLCD_SHOW(rows, sysfs_emit(buf, "%u\n", lcd->screen.rows))
static DEVICE_ATTR_RO(rows);

SMARTLCD_SHOW(columns, sysfs_emit(buf, "%u\n", lcd->screen.columns))
static DEVICE_ATTR_RO(columns);

SMARTLCD_SHOW(state, sysfs_emit(buf, "%s\n", smartlcd_is_offline(lcd) ? "offline" : "online"))
static DEVICE_ATTR_RO(state);

static ssize_t screen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd *lcd = dev_get_drvdata(dev);
	struct smartlcd_view view;
	unsigned int i;
	int len = 0;

	mutex_lock(&lcd->screen.lock);
	smartlcd_screen_view(&lcd->screen, &lcd->screen.page, &view);
	mutex_unlock(&lcd->screen.lock);

	for (i = 0; i < smartlcd_cells(lcd); i++) {
		u8 utf8[SMARTLCD_UTF8_MAX + 1] = { };

		utf32_to_utf8(smartlcd_cell_character(view.cells[i]), utf8, SMARTLCD_UTF8_MAX);
		len += sysfs_emit_at(buf, len, "%s%s", utf8,
				     (i + 1) % lcd->screen.columns ? "" : "\n");
	}

	return len;
}
static DEVICE_ATTR_RO(screen);

static ssize_t sync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct smartlcd *lcd = dev_get_drvdata(dev);
	int ret;

	if (mutex_lock_interruptible(&lcd->glass_lock))
		return -ERESTARTSYS;
	ret = smartlcd_refresh_sync(lcd);
	mutex_unlock(&lcd->glass_lock);

	return ret ?: len;
}
static DEVICE_ATTR_WO(sync);

static int smartlcd_store_period(struct smartlcd *lcd, unsigned int ms)
{
	smartlcd_refresh_set_period(lcd, ms);
	return 0;
}

SMARTLCD_SHOW(refresh_ms, sysfs_emit(buf, "%u\n", READ_ONCE(lcd->refresh.period_ms)))
SMARTLCD_STORE(refresh_ms, smartlcd_store_period)
static DEVICE_ATTR_RW(refresh_ms);

/* A display stops being the primary only when another becomes it */
static int smartlcd_store_primary(struct smartlcd *lcd, unsigned int value)
{
	if (value == 1)
		return smartlcd_make_primary(lcd);

	return value || smartlcd_is_primary(lcd) ? -EINVAL : 0;
}

SMARTLCD_SHOW(primary, sysfs_emit(buf, "%d\n", smartlcd_is_primary(lcd)))
SMARTLCD_STORE(primary, smartlcd_store_primary)
static DEVICE_ATTR_RW(primary);

static const char *const charsets[] = { [false] = "auto", [true] = "raw" };

static ssize_t charset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	int raw = smartlcd_parse_word(buf, len, charsets, ARRAY_SIZE(charsets));
	struct smartlcd *lcd = dev_get_drvdata(dev);

	if (raw < 0)
		return raw;

	mutex_lock(&lcd->screen.lock);
	WRITE_ONCE(lcd->screen.raw, raw);
	smartlcd_message_redraw(lcd);
	mutex_unlock(&lcd->screen.lock);

	return len;
}

SMARTLCD_SHOW(charset, sysfs_emit(buf, "%s\n", charsets[READ_ONCE(lcd->screen.raw)]))
static DEVICE_ATTR_RW(charset);

static int smartlcd_store_step(struct smartlcd *lcd, unsigned int ms)
{
	mutex_lock(&lcd->screen.lock);
	WRITE_ONCE(lcd->message.step_ms, ms);
	smartlcd_message_redraw(lcd);
	mutex_unlock(&lcd->screen.lock);

	return 0;
}

SMARTLCD_SHOW(scroll_step_ms, sysfs_emit(buf, "%u\n", READ_ONCE(lcd->message.step_ms)))
SMARTLCD_STORE(scroll_step_ms, smartlcd_store_step)
static DEVICE_ATTR_RW(scroll_step_ms);

/* Binary, because the text may hold glyph 0, and the offset tells a continued write */
static ssize_t message_read(struct file *file, struct kobject *kobj,
			    smartlcd_bin_attribute_t *attr, char *buf, loff_t pos, size_t len)
{
	struct smartlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	ssize_t ret;

	mutex_lock(&lcd->screen.lock);
	ret = memory_read_from_buffer(buf, len, &pos, lcd->message.text, lcd->message.len);
	mutex_unlock(&lcd->screen.lock);

	return ret;
}

static ssize_t message_write(struct file *file, struct kobject *kobj,
			     smartlcd_bin_attribute_t *attr, char *buf, loff_t pos, size_t len)
{
	struct smartlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return smartlcd_message_write(lcd, file, pos, buf, len) ?: len;
}

static smartlcd_bin_attribute_t bin_attr_message = __BIN_ATTR_RW(message, 0);

static int smartlcd_store_backlight(struct smartlcd *lcd, unsigned int level)
{
	if (level > lcd->protocol->max_backlight)
		return -EINVAL;

	smartlcd_backlight_mirror(lcd, level);
	return smartlcd_apply_backlight(lcd, level);
}

SMARTLCD_SHOW(backlight, sysfs_emit(buf, "%u\n", READ_ONCE(lcd->screen.backlight)))
SMARTLCD_STORE(backlight, smartlcd_store_backlight)
static DEVICE_ATTR_RW(backlight);

SMARTLCD_SHOW(max_backlight, sysfs_emit(buf, "%u\n", lcd->protocol->max_backlight))
static DEVICE_ATTR_RO(max_backlight);

SMARTLCD_SHOW(contrast, smartlcd_emit_stored(buf, READ_ONCE(lcd->contrast), false))
SMARTLCD_STORE(contrast, smartlcd_set_contrast)
static DEVICE_ATTR_RW(contrast);

SMARTLCD_SHOW(address, smartlcd_emit_stored(buf, READ_ONCE(lcd->address), true))
SMARTLCD_STORE(address, smartlcd_set_address)
static DEVICE_ATTR_RW(address);

SMARTLCD_SHOW(command_timeout_ms, smartlcd_emit_stored(buf, READ_ONCE(lcd->timeout_ms), false))
SMARTLCD_STORE(command_timeout_ms, smartlcd_set_timeout)
static DEVICE_ATTR_RW(command_timeout_ms);

SMARTLCD_SHOW(baud, sysfs_emit(buf, "%d\n", READ_ONCE(lcd->baud)))
SMARTLCD_STORE(baud, smartlcd_set_baud)
static DEVICE_ATTR_RW(baud);

SMARTLCD_SHOW(host_baud, sysfs_emit(buf, "%u\n", READ_ONCE(lcd->bus->baud)))
SMARTLCD_STORE(host_baud, smartlcd_set_host_baud)
static DEVICE_ATTR_RW(host_baud);

SMARTLCD_SHOW(available_bauds, smartlcd_print_bauds(lcd, buf, PAGE_SIZE))
static DEVICE_ATTR_RO(available_bauds);

static int smartlcd_store_reset(struct smartlcd *lcd, unsigned int value)
{
	return value == 1 ? smartlcd_reset_baud(lcd) : -EINVAL;
}

SMARTLCD_STORE(reset_baud, smartlcd_store_reset)
static DEVICE_ATTR_WO(reset_baud);

static int smartlcd_store_version(struct smartlcd *lcd, unsigned int value)
{
	return value == 1 ? smartlcd_show_version(lcd) : -EINVAL;
}

SMARTLCD_STORE(show_version, smartlcd_store_version)
static DEVICE_ATTR_WO(show_version);

static ssize_t firmware_version_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd *lcd = dev_get_drvdata(dev);
	char version[SMARTLCD_VERSION_LEN];
	int ret = smartlcd_io(lcd, lcd->protocol->read_version(lcd, version));

	return smartlcd_refresh_check(lcd, ret) ?: sysfs_emit(buf, "%s\n", version);
}
static DEVICE_ATTR_RO(firmware_version);

static ssize_t splash_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t len)
{
	static const char *const actions[] = { [false] = "toggle", [true] = "save" };
	int save = smartlcd_parse_word(buf, len, actions, ARRAY_SIZE(actions));

	return save < 0 ? save : smartlcd_splash(dev_get_drvdata(dev), save) ?: len;
}
static DEVICE_ATTR_WO(splash);

static int smartlcd_store_keypad(struct smartlcd *lcd, unsigned int value)
{
	return value > 1 ? -EINVAL : smartlcd_keypad_enable(lcd, value);
}

SMARTLCD_SHOW(keypad, sysfs_emit(buf, "%d\n", smartlcd_keypad_enabled(lcd)))
SMARTLCD_STORE(keypad, smartlcd_store_keypad)
static DEVICE_ATTR_RW(keypad);

static struct attribute *smartlcd_attrs[] = {
	&dev_attr_address.attr,
	&dev_attr_available_bauds.attr,
	&dev_attr_backlight.attr,
	&dev_attr_baud.attr,
	&dev_attr_charset.attr,
	&dev_attr_columns.attr,
	&dev_attr_command_timeout_ms.attr,
	&dev_attr_contrast.attr,
	&dev_attr_firmware_version.attr,
	&dev_attr_host_baud.attr,
	&dev_attr_keypad.attr,
	&dev_attr_max_backlight.attr,
	&dev_attr_model.attr,
	&dev_attr_primary.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_reset_baud.attr,
	&dev_attr_rows.attr,
	&dev_attr_screen.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_show_version.attr,
	&dev_attr_splash.attr,
	&dev_attr_state.attr,
	&dev_attr_sync.attr,
	NULL
};

static smartlcd_bin_attributes_t smartlcd_bin_attrs[] = { &bin_attr_message, NULL };

static umode_t smartlcd_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct smartlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	const struct smartlcd_protocol *protocol = lcd->protocol;
	const struct {
		const struct device_attribute *attr;
		bool present;
	} optional[] = {
		{ &dev_attr_address, protocol->set_address },
		{ &dev_attr_available_bauds, protocol->bauds },
		{ &dev_attr_backlight, protocol->set_backlight },
		{ &dev_attr_baud, protocol->set_baud },
		{ &dev_attr_command_timeout_ms, protocol->set_timeout },
		{ &dev_attr_contrast, protocol->set_contrast },
		{ &dev_attr_firmware_version, protocol->read_version },
		{ &dev_attr_host_baud, protocol->bauds },
		{ &dev_attr_keypad, protocol->read_key },
		{ &dev_attr_max_backlight, protocol->set_backlight },
		{ &dev_attr_reset_baud, protocol->reset_baud },
		{ &dev_attr_show_version, protocol->show_version },
		{ &dev_attr_splash, protocol->splash },
	};
	unsigned int i;

	if (attr == &dev_attr_address.attr && lcd->bus->i2c && !protocol->set_address)
		return 0444;

	for (i = 0; i < ARRAY_SIZE(optional); i++)
		if (attr == &optional[i].attr->attr && !optional[i].present)
			return 0;

	return attr->mode;
}

static const struct attribute_group smartlcd_group = {
	.attrs = smartlcd_attrs,
	.bin_attrs = smartlcd_bin_attrs,
	.is_visible = smartlcd_is_visible,
};

const struct attribute_group *smartlcd_groups[] = { &smartlcd_group, NULL };
