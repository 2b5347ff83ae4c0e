// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <string.h>
#include <unistd.h>

#include "input.h"
#include "system.h"

static char key_log[128][2048];

/* The node of "SmartLCD @name", or NULL */
const char *input_node(struct rig *r, const char *name)
{
	const char *node = NULL;
	glob_t found;

	if (glob(format("%s/input/input*/event*", r->device), 0, NULL, &found))
		return NULL;

	for (size_t i = 0; i < found.gl_pathc; i++)
		if (!strcmp(read_text(format("%s/device/name", found.gl_pathv[i])),
			    format("SmartLCD %s", name)))
			node = format("/dev/input%s", strrchr(found.gl_pathv[i], '/'));
	globfree(&found);

	return node;
}

int open_keypad(struct rig *r)
{
	int fd;

	SET(r, "keypad", "1");
	r->config.keypad = true;
	fd = hold(input_node(r, "keypad"), O_RDONLY | O_NONBLOCK);
	key_log[fd][0] = '\0';

	return fd;
}

const char *keys(int fd)
{
	char *log = key_log[fd];
	struct input_event event;

	while (read(fd, &event, sizeof(event)) == sizeof(event)) {
		size_t len = strlen(log);

		if (event.type == EV_KEY)
			snprintf(log + len, sizeof(*key_log) - len, "%s%c%d", len ? " " : "",
				 "-+*"[event.value], event.code);
	}

	return log;
}

void sound_event(int fd, int code, int value)
{
	struct input_event event = { .type = EV_SND, .code = code, .value = value };

	EQUAL(UNLOCKED(write(fd, &event, sizeof(event))), sizeof(event));
}
