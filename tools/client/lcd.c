// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcd.h"

#define PREFIX		"smartlcd"

static int fail_with(int error)
{
	errno = error;
	return -1;
}

static int read_file(int folder, const char *path, char *text, size_t size)
{
	int fd = openat(folder, path, O_RDONLY | O_CLOEXEC);
	ssize_t len;

	if (fd < 0)
		return -1;
	len = read(fd, text, size - 1);
	close(fd);
	if (len >= 0)
		text[len] = '\0';

	return len;
}

static int read_value(int folder, const char *path, char value[LCD_VALUE_LEN])
{
	if (read_file(folder, path, value, LCD_VALUE_LEN) < 0)
		return -1;

	value[strcspn(value, "\n")] = '\0';
	return 0;
}

int lcd_read(const struct lcd *lcd, const char *attribute, char *text, size_t size)
{
	return read_file(lcd->folder, attribute, text, size);
}

bool lcd_has(const struct lcd *lcd, const char *attribute)
{
	return !faccessat(lcd->folder, attribute, F_OK, 0);
}

bool lcd_is(const struct lcd *lcd, const char *attribute, const char *value)
{
	char found[LCD_VALUE_LEN];

	return !read_value(lcd->folder, attribute, found) && !strcmp(found, value);
}

int lcd_number(const struct lcd *lcd, const char *attribute)
{
	char value[LCD_VALUE_LEN];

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
	char digits[LCD_VALUE_LEN];

	snprintf(digits, sizeof(digits), "%d", value);
	return lcd_set(lcd, attribute, digits);
}

int lcd_find_input(const struct lcd *lcd, const char *kind, char node[LCD_NODE_LEN])
{
	char path[PATH_MAX], name[LCD_VALUE_LEN];
	glob_t found;

	*node = '\0';
	snprintf(name, sizeof(name), "SmartLCD %s", kind);
	snprintf(path, sizeof(path), LCD_CLASS "/%s/device/input/input*/event*", lcd->name);
	if (glob(path, 0, NULL, &found))
		return fail_with(ENXIO);

	for (size_t i = 0; i < found.gl_pathc; i++) {
		snprintf(path, sizeof(path), "%s/device/name", found.gl_pathv[i]);
		if (lcd_is(lcd, path, name))
			snprintf(node, LCD_NODE_LEN, "/dev/input/%s", basename(found.gl_pathv[i]));
	}
	globfree(&found);

	return *node ? 0 : fail_with(ENXIO);
}

int lcd_open_popup(struct lcd *lcd)
{
	char node[LCD_NODE_LEN];
	struct stat file;

	if (lcd->popup >= 0)
		return 0;

	/* A shell makes a plain file of that name if it writes there while the display is away */
	snprintf(node, sizeof(node), "/dev/%s-popup", lcd->name);
	if (lcd->folder < 0 || stat(node, &file) || !S_ISCHR(file.st_mode))
		return fail_with(ENODEV);

	lcd->popup = open(node, O_WRONLY | O_CLOEXEC);
	return lcd->popup < 0 ? -1 : 0;
}

void lcd_close_popup(struct lcd *lcd)
{
	if (lcd->popup >= 0)
		close(lcd->popup);
	lcd->popup = -1;
}

int lcd_init(struct lcd *lcd, const char *name)
{
	*lcd = (struct lcd){ .folder = -1, .popup = -1 };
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
	char value[LCD_VALUE_LEN];
	glob_t found;

	if (glob(LCD_CLASS "/*/primary", 0, NULL, &found))
		return;

	/* None is the primary if another driver has /dev/lcd, and then the first will do */
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (!i || (!read_value(AT_FDCWD, found.gl_pathv[i], value) && atoi(value)))
			sscanf(found.gl_pathv[i], LCD_CLASS "/%23[^/]", lcd->name);
	globfree(&found);
}

static ino_t last_row_file(const struct lcd *lcd)
{
	char attribute[16];
	struct stat file;

	snprintf(attribute, sizeof(attribute), "row%d", lcd->rows - 1);
	return fstatat(lcd->folder, attribute, &file, 0) ? 0 : file.st_ino;
}

int lcd_open(struct lcd *lcd)
{
	char path[sizeof(LCD_CLASS) + sizeof(lcd->name)];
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
	    read_value(lcd->folder, "charset", lcd->charset)) {
		lcd_close(lcd);
		return fail_with(ENODEV);
	}

	lcd->columns = columns;
	lcd->rows = rows;
	lcd->last_row = last_row_file(lcd);
	lcd->utf8 = !strcmp(lcd->charset, "auto");
	if (!lcd->utf8)
		load_charset(lcd->table, lcd->charset);
	lcd->has_font = lcd->utf8 && lcd_is(lcd, "draws_glyphs", "1");
	return 0;
}

void lcd_close(struct lcd *lcd)
{
	lcd_close_popup(lcd);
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
	    lcd_number(lcd, "rows") == lcd->rows && last_row_file(lcd) == lcd->last_row &&
	    lcd_is(lcd, "charset", lcd->charset))
		return false;

	return !lcd_open(lcd);
}
