/* SPDX-License-Identifier: GPL-2.0 */
/* One display, through its folder in sysfs. A function that fails returns -1 and sets errno. */

#ifndef CLIENT_LCD_H
#define CLIENT_LCD_H

#include <stdbool.h>
#include <sys/types.h>
#include <wchar.h>

#include "cells.h"

#define LCD_CLASS	"/sys/class/smartlcd"
#define LCD_GROUP	"smartlcd"
#define MAX_COLUMNS	40
#define MAX_ROWS	4
#define LCD_FILES	20
#define LCD_VALUE_LEN	32
#define LCD_NODE_LEN	64
/* Of the attribute screen, with a terminating zero */
#define LCD_SCREEN_LEN	(MAX_ROWS * (MAX_COLUMNS * UTF8_MAX + 1) + 1)
/* The driver takes a little more in one row, and four such rows in a message */
#define ROW_BYTES	1000

struct lcd {
	char name[24];		/* empty for the primary display, until one is found */
	int folder;		/* -1 while the display is away */
	int popup;		/* -1 unless we have one open */
	int columns, rows;
	ino_t last_row;		/* its file, which is made anew if the display had fewer rows */
	char charset[LCD_VALUE_LEN];
	bool utf8;		/* else it takes a byte for a character: ASCII, or one of @table */
	wchar_t table[128];
	bool has_font;		/* the driver draws characters that the ROM lacks */
	bool was_cut;		/* some row was longer than ROW_BYTES */
	char written[MAX_ROWS][ROW_BYTES + 1];	/* what each row was last given by us */
	/* Attributes stay open, so they stay writable after a program has given up root */
	struct lcd_file {
		char name[16];
		int fd;
	} files[LCD_FILES];
	int file_count;
};

/* @name is as smartlcd1 or 1, or NULL for the primary display. Fails if it is neither. */
int lcd_init(struct lcd *lcd, const char *name);
int lcd_open(struct lcd *lcd);
void lcd_close(struct lcd *lcd);
/* Opens the display anew if it has been replugged or changed. Returns whether it did. */
bool lcd_follow(struct lcd *lcd);

/* Gives as much of an attribute as fits, and a terminating zero. Returns its length. */
int lcd_read(const struct lcd *lcd, const char *attribute, char *text, size_t size);
bool lcd_has(const struct lcd *lcd, const char *attribute);
bool lcd_is(const struct lcd *lcd, const char *attribute, const char *value);
int lcd_number(const struct lcd *lcd, const char *attribute);
/* Opens an attribute for writing, unless it is open already, and returns its descriptor */
int lcd_hold(struct lcd *lcd, const char *attribute);
int lcd_set(struct lcd *lcd, const char *attribute, const char *value);
int lcd_set_number(struct lcd *lcd, const char *attribute, int value);
/* Gives the node in /dev/input of the display's own "keypad" or "beeper" */
int lcd_find_input(const struct lcd *lcd, const char *kind, char node[LCD_NODE_LEN]);

/* Opens a popup unless we have one. It appears at lcd_write_screen(), and goes at lcd_close(). */
int lcd_open_popup(struct lcd *lcd);
void lcd_close_popup(struct lcd *lcd);

/* These are in write.c. The text may hold shapes, and a row that is too long scrolls. */
int lcd_write_row(struct lcd *lcd, int row, const wchar_t *text);
/* @rows has a text for each row of the display. They go below all popups. */
int lcd_write_message(struct lcd *lcd, const wchar_t *const *rows);
/* The same, but they go to our popup if that is open */
int lcd_write_screen(struct lcd *lcd, const wchar_t *const *rows);
/* Whether nobody else has written a row since we did */
bool lcd_has_own_rows(const struct lcd *lcd);
/* Blanks the rows that nobody else has written since we did */
void lcd_erase_own_rows(struct lcd *lcd);
/* Whether a letter of some language would be readable. If in doubt, it says no. */
bool lcd_can_draw(const struct lcd *lcd, wchar_t c);

#endif
