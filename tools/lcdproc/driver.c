// SPDX-License-Identifier: GPL-2.0
/* smartlcd.so, a driver for LCDproc's server: its start, and all that touches the display */

#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../client/shapes.h"
#include "../lib/clock.h"
#include "charset.h"
#include "frame.h"
#include "keys.h"
#include "lcdd.h"

#define MAX_CONTRAST	255
#define MAX_GROUPS	256
#define CHECK_MS	1000
#define UNKNOWN		(-1)

EXPORTED const char *api_version = "0.5";
EXPORTED const char *symbol_prefix = "smartlcd_";
EXPORTED int stay_in_foreground;
EXPORTED int supports_multiple;

struct lcd lcd;

/* In thousandths, for the light when it is off and when it is on */
static int brightness[2];
/* What the display has been given */
static struct frame shown;
static struct cursor shown_cursor;
static int shown_brightness;
static long long next_check_ms;

/*
 * The server gives up root after it has loaded its drivers, but keeps its groups. So with
 * this one it can open a display that is plugged in later.
 */
static void join_group(void)
{
	const struct group *group = getgrnam(LCD_GROUP);
	gid_t groups[MAX_GROUPS];
	int count = getgroups(MAX_GROUPS - 1, groups);

	if (!group || count < 0 || geteuid())
		return;

	groups[count] = group->gr_gid;
	if (setgroups(count + 1, groups))
		report(REPORT_WARNING, "smartlcd: cannot join the group " LCD_GROUP);
}

/* Opens all that may be written later. Only root can open the contrast. */
static void take_display(void)
{
	static const char *const attributes[] = {
		"message", "backlight", "contrast", "glyph0", "glyph1", "glyph2", "glyph3",
		"glyph4", "glyph5", "glyph6", "glyph7",
	};

	for (int i = 0; i < COUNT(attributes); i++)
		lcd_hold(&lcd, attributes[i]);

	shown_cursor.type = shown_cursor.type ? UNKNOWN : CURSOR_OFF;
	shown_brightness = UNKNOWN;
}

/* Once a second. Returns whether it was time. */
static bool check_display(void)
{
	if (monotonic_ms() < next_check_ms)
		return false;

	next_check_ms = monotonic_ms() + CHECK_MS;
	if (lcd_follow(&lcd))
		take_display();
	keypad_follow(&keypad, &lcd);

	return true;
}

EXPORTED int smartlcd_init(void *driver)
{
	const char *name = config_get_string("smartlcd", "Display", 0, NULL);
	const char *charset = config_get_string("smartlcd", "Charset", 0, NULL);
	int level, max;

	if (lcd_init(&lcd, name)) {
		report(REPORT_ERROR, "smartlcd: \"%s\" is no display; name one as 1 or smartlcd1",
		       name);
		return -1;
	}

	if (!choose_charset(charset)) {
		report(REPORT_ERROR, "smartlcd: Charset=%s is not raw, nor a single-byte charset",
		       charset);
		return -1;
	}

	join_group();
	if (lcd_open(&lcd)) {
		report(REPORT_WARNING, "smartlcd: %s is not there yet, and is taken to be 16x2",
		       *lcd.name ? lcd.name : "the display");
	} else if (lcd_hold(&lcd, "message") < 0) {
		report(REPORT_ERROR, "smartlcd: cannot write to %s; start LCDd as root", lcd.name);
		return -1;
	}
	take_display();
	keypad_follow(&keypad, &lcd);
	frame = (struct frame){ .columns = lcd.columns ?: 16, .rows = lcd.rows ?: 2 };

	level = lcd_number(&lcd, "backlight");
	max = lcd_number(&lcd, "max_backlight");
	brightness[0] = 0;
	brightness[1] = level > 0 && max > 0 ? 1000 * level / max : 1000;
	return 0;
}

/*
 * The cursor can be set only through /dev/lcd, which has one opener at a time and drives the
 * primary display. The models that lack glyphs also lack a cursor.
 */
static bool set_cursor(struct cursor cursor)
{
	bool on = cursor.type != CURSOR_OFF, blinks = on && cursor.type != CURSOR_UNDERLINE;
	bool done;
	int fd;

	if (!lcd_is(&lcd, "primary", "1") || !lcd_has(&lcd, "glyph0"))
		return false;
	fd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	done = dprintf(fd, "\033[Lx%dy%d;\033[L%c\033[L%c", cursor.x - on, cursor.y - on,
		       on && cursor.type != CURSOR_BLOCK ? 'C' : 'c', blinks ? 'B' : 'b') > 0;
	close(fd);
	return done;
}

/* Where the display's own cursor is out of reach, a cell of the frame blinks */
static void show_cursor(void)
{
	static unsigned int frames;
	struct cursor cursor = frame.cursor;

	if (!memcmp(&cursor, &shown_cursor, sizeof(cursor)))
		return;

	if (set_cursor(cursor))
		shown_cursor = cursor;
	else if (frames++ & 2)
		put_cell(cursor.x, cursor.y, cursor.type == CURSOR_UNDERLINE ? '_' : FULL_BLOCK);
}

EXPORTED void smartlcd_flush(void *driver)
{
	/* Writing the same frame again sends nothing, unless another program has written */
	bool is_due = check_display();
	const wchar_t *rows[MAX_ROWS];

	show_cursor();
	if (!is_due && !memcmp(&frame, &shown, sizeof(frame)))
		return;

	/* A display that came after the start may be narrower, and its rows must not scroll */
	shown = frame;
	for (int y = 0; y < MAX_ROWS; y++) {
		shown.cells[y][lcd.columns] = '\0';
		rows[y] = shown.cells[y];
	}
	lcd_write_screen(&lcd, rows);
}

EXPORTED void smartlcd_close(void *driver)
{
	if (shown_cursor.type != CURSOR_OFF)
		set_cursor((struct cursor){ });
	lcd_close(&lcd);
	keypad_close(&keypad);
}

EXPORTED int smartlcd_width(void *driver)
{
	return frame.columns;
}

EXPORTED int smartlcd_height(void *driver)
{
	return frame.rows;
}

EXPORTED const char *smartlcd_get_info(void *driver)
{
	return "smartlcd";
}

/* The server calls this for every frame */
EXPORTED void smartlcd_backlight(void *driver, int on)
{
	int permille = brightness[!!on], max;

	if (permille == shown_brightness)
		return;

	/* Only 0 is dark, even where the light has few levels */
	max = lcd_number(&lcd, "max_backlight");
	if (max < 0 || lcd_hold(&lcd, "backlight") >= 0)
		shown_brightness = permille;
	if (max > 0)
		lcd_set_number(&lcd, "backlight", (permille * max + 500) / 1000 ?: permille > 0);
}

EXPORTED int smartlcd_get_brightness(void *driver, int on)
{
	return brightness[!!on];
}

EXPORTED void smartlcd_set_brightness(void *driver, int on, int permille)
{
	brightness[!!on] = permille;
}

/* Most displays cannot report theirs until it has been set */
EXPORTED int smartlcd_get_contrast(void *driver)
{
	int contrast = lcd_number(&lcd, "contrast");

	return contrast < 0 ? 500 : 1000 * contrast / MAX_CONTRAST;
}

EXPORTED void smartlcd_set_contrast(void *driver, int permille)
{
	if (lcd_set_number(&lcd, "contrast", (permille * MAX_CONTRAST + 500) / 1000))
		report(REPORT_WARNING, "smartlcd: %s", lcd_has(&lcd, "contrast") ?
		       "cannot set the contrast; after a replug, restart LCDd as root" :
		       "this display has no contrast that can be set");
}
