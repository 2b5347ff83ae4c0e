// SPDX-License-Identifier: GPL-2.0
/* Makes /dev/lcd fit for use once a display is behind it */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"

#define LCD		"/dev/lcd"
#define NEW_LCD		"/dev/.lcd.new"
#define LCD_NUMBER	makedev(10, 156)
/* Of a file that a script has gone on adding to, the end is more than fills any display */
#define LONGEST_TEXT	4096

static bool is_plain_file(void)
{
	struct stat file;

	return !lstat(LCD, &file) && S_ISREG(file.st_mode);
}

/*
 * A write by root before the first display makes a plain file, and the kernel then makes
 * no node. Returns the length of the file's text, which is 0 if there was no such file.
 */
static size_t replace_plain_file(char *text)
{
	struct stat file;
	ssize_t len;
	int fd;

	if (!is_plain_file())
		return 0;

	/* A rename leaves no moment in which another write could make a file again */
	fd = open(LCD, O_RDONLY | O_CLOEXEC);
	unlink(NEW_LCD);
	if (mknod(NEW_LCD, S_IFCHR | 0600, LCD_NUMBER) || rename(NEW_LCD, LCD))
		warn("cannot replace the plain file " LCD);
	/* udev then gives the node its group */
	put("/sys/class/misc/lcd", "uevent", "change");

	fstat(fd, &file);
	len = pread(fd, text, LONGEST_TEXT,
		    file.st_size > LONGEST_TEXT ? file.st_size - LONGEST_TEXT : 0);
	close(fd);
	return len > 0 ? len : 0;
}

/*
 * charlcd remembers the last ESC[L+ or ESC[L- since boot, starting from off, and drops the
 * one that it takes for a repeat. This escape tells it how the light is, and changes nothing.
 */
static const char *escape_for_light(const struct display *display)
{
	const char *level = get(display->folder, "backlight");

	if (!level)
		return "";

	return same(level, "0") ? "\033[L-" : "\033[L+";
}

void prepare_dev_lcd(const struct display *display)
{
	bool primary = same(get(display->folder, "primary"), "1");
	char text[LONGEST_TEXT];
	int lock, fd, waited = 0;
	const char *escape;
	size_t len;

	/* /dev/lcd may have passed to a display whose own event is over */
	if (!primary && !is_plain_file())
		return;

	lock = take_lock("dev-lcd");
	len = replace_plain_file(text);
	/* A program that has the node open already is not worth a wait, unless there is text */
	do {
		fd = open(LCD, O_WRONLY | O_CLOEXEC);
	} while (fd < 0 && errno == EBUSY && len && patient(&waited, 1));

	escape = primary ? escape_for_light(display) : "";
	if (fd >= 0 && (write(fd, escape, strlen(escape)) < 0 || write(fd, text, len) < 0))
		warn("cannot write to " LCD);
	close(fd);
	close(lock);
}
