// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "keypad.h"

int keypad_open(const struct lcd *lcd)
{
	char path[PATH_MAX], node[PATH_MAX] = "";
	glob_t found;

	snprintf(path, sizeof(path), LCD_CLASS "/%s/device/input/input*/event*", lcd->name);
	if (!glob(path, 0, NULL, &found)) {
		for (size_t i = 0; i < found.gl_pathc; i++) {
			snprintf(path, sizeof(path), "%s/device/name", found.gl_pathv[i]);
			if (lcd_is(lcd, path, "SmartLCD keypad"))
				snprintf(node, sizeof(node), "/dev/input/%s",
					 basename(found.gl_pathv[i]));
		}
		globfree(&found);
	}
	if (!*node) {
		errno = ENXIO;
		return -1;
	}

	return open(node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

bool keypad_has(int keypad, int code)
{
	unsigned long bits[KEY_CNT / LONG_BIT] = { };

	ioctl(keypad, EVIOCGBIT(EV_KEY, sizeof(bits)), bits);
	return bits[code / LONG_BIT] >> code % LONG_BIT & 1;
}

int keypad_read(int keypad)
{
	struct input_event event;

	do {
		if (read(keypad, &event, sizeof(event)) < 0)
			return errno == EAGAIN ? 0 : -1;
	} while (event.type != EV_KEY || !event.value);

	switch (event.code) {
	case KEY_ENTER:
	case KEY_KPENTER:
	case KEY_OK:
		return KEY_SELECT;
	case KEY_ESC:
		return KEY_BACK;
	default:
		return event.code;
	}
}
