// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcd.h"

#define PREFIX		"smartlcd"
#define VALUE_LEN	32

static int fail_with(int error)
{
	errno = error;
	return -1;
}

static int read_value(int folder, const char *path, char value[VALUE_LEN])
{
	int fd = openat(folder, path, O_RDONLY | O_CLOEXEC);
	ssize_t len;

	if (fd < 0)
		return -1;
	len = read(fd, value, VALUE_LEN - 1);
	close(fd);
	if (len < 0)
		return -1;

	value[len] = '\0';
	value[strcspn(value, "\n")] = '\0';
	return 0;
}

bool lcd_has(const struct lcd *lcd, const char *attribute)
{
	return !faccessat(lcd->folder, attribute, F_OK, 0);
}

bool lcd_is(const struct lcd *lcd, const char *attribute, const char *value)
{
	char found[VALUE_LEN];

	return !read_value(lcd->folder, attribute, found) && !strcmp(found, value);
}

int lcd_number(const struct lcd *lcd, const char *attribute)
{
	char value[VALUE_LEN];

	return read_value(lcd->folder, attribute, value) ? -1 : atoi(value);
}

int lcd_hold(struct lcd *lcd, const char *attribute)
{
	struct lcd_file *file;

	if (lcd->folder < 0)
		return fail_with(ENODEV);
	for (file = lcd->files; file < lcd->files + lcd->file_count; file++)
		if (!strcmp(file->name, attribute))
			return file->fd;
	if (lcd->file_count == LCD_FILES)
		return fail_with(EMFILE);

	snprintf(file->name, sizeof(file->name), "%s", attribute);
	file->fd = openat(lcd->folder, attribute, O_WRONLY | O_CLOEXEC);
	lcd->file_count += file->fd >= 0;
	return file->fd;
}

int lcd_set(struct lcd *lcd, const char *attribute, const char *value)
{
	int fd = lcd_hold(lcd, attribute);

	/* At the start of the file, the driver never takes it for more of the last text */
	return fd < 0 || pwrite(fd, value, strlen(value), 0) < 0 ? -1 : 0;
}

int lcd_set_number(struct lcd *lcd, const char *attribute, int value)
{
	char digits[VALUE_LEN];

	snprintf(digits, sizeof(digits), "%d", value);
	return lcd_set(lcd, attribute, digits);
}

int lcd_init(struct lcd *lcd, const char *name)
{
	*lcd = (struct lcd){ .folder = -1 };
	if (!name)
		return 0;

	if (!strncmp(name, PREFIX, strlen(PREFIX)))
		name += strlen(PREFIX);
	if (!*name || name[strspn(name, "0123456789")] || strlen(name) > 9)
		return fail_with(EINVAL);

	snprintf(lcd->name, sizeof(lcd->name), PREFIX "%d", atoi(name));
	return 0;
}

/* The name then stays, so that a program does not move to another display at a replug */
static void name_primary(struct lcd *lcd)
{
	char value[VALUE_LEN];
	glob_t found;

	if (glob(LCD_CLASS "/*/primary", 0, NULL, &found))
		return;

	/* None is the primary if another driver has /dev/lcd, and then the first will do */
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (!i || (!read_value(AT_FDCWD, found.gl_pathv[i], value) && atoi(value)))
			sscanf(found.gl_pathv[i], LCD_CLASS "/%23[^/]", lcd->name);
	globfree(&found);
}

/* The table stays empty for "raw", and for a name that the C library does not know */
static void load_table(struct lcd *lcd, const char *charset)
{
	iconv_t converter = iconv_open("WCHAR_T", charset);

	memset(lcd->table, 0, sizeof(lcd->table));
	if (converter == (iconv_t)-1)
		return;

	for (int i = 0; i < 128; i++) {
		char byte = 0x80 + i, *in = &byte, *out = (char *)&lcd->table[i];
		size_t in_left = 1, out_left = sizeof(wchar_t);

		iconv(converter, &in, &in_left, &out, &out_left);
	}
	iconv_close(converter);
}

int lcd_open(struct lcd *lcd)
{
	char path[sizeof(LCD_CLASS) + sizeof(lcd->name)], charset[VALUE_LEN];
	int columns, rows;

	lcd_close(lcd);
	if (!*lcd->name)
		name_primary(lcd);
	if (!*lcd->name)
		return fail_with(ENODEV);

	snprintf(path, sizeof(path), LCD_CLASS "/%s", lcd->name);
	lcd->folder = open(path, O_PATH | O_DIRECTORY | O_CLOEXEC);
	columns = lcd_number(lcd, "columns");
	rows = lcd_number(lcd, "rows");
	if (columns < 1 || columns > MAX_COLUMNS || rows < 1 || rows > MAX_ROWS ||
	    read_value(lcd->folder, "charset", charset)) {
		lcd_close(lcd);
		return fail_with(ENODEV);
	}

	lcd->columns = columns;
	lcd->rows = rows;
	lcd->utf8 = !strcmp(charset, "auto");
	if (!lcd->utf8)
		load_table(lcd, charset);
	/* An OpenLCD stores each glyph in its EEPROM, so the driver draws none unasked */
	lcd->has_font = lcd->utf8 && lcd_has(lcd, "glyph0") && !lcd_is(lcd, "model", "openlcd");
	return 0;
}

void lcd_close(struct lcd *lcd)
{
	while (lcd->file_count)
		close(lcd->files[--lcd->file_count].fd);
	if (lcd->folder >= 0)
		close(lcd->folder);
	lcd->folder = -1;
}

bool lcd_follow(struct lcd *lcd)
{
	/* The folder of a display that has gone stays empty, even if the display returns */
	if (lcd->folder >= 0 && lcd_number(lcd, "columns") == lcd->columns &&
	    lcd_number(lcd, "rows") == lcd->rows && lcd_is(lcd, "charset", "auto") == lcd->utf8)
		return false;

	return !lcd_open(lcd);
}
