// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "compiler.h"
#include "key-source.h"

/* No hand turns a knob further between two reports */
#define MAX_STEPS	100

static const struct meaning {
	int code, means;
	/* It suits a button on a GPIO, since it types nothing. A keypad's key keeps its code. */
	bool only_if_given;
} meanings[] = {
	{ KEY_ENTER, KEY_SELECT, false }, { KEY_KPENTER, KEY_SELECT, false },
	{ KEY_OK, KEY_SELECT, false }, { KEY_ESC, KEY_BACK, false },
	{ KEY_CHANNELUP, KEY_UP, true }, { KEY_CHANNELDOWN, KEY_DOWN, true },
	{ KEY_PREVIOUS, KEY_LEFT, true }, { KEY_NEXT, KEY_RIGHT, true },
	{ KEY_EXIT, KEY_BACK, true },
};

static int meaning_of(const struct key_source *source, int code)
{
	for (int i = 0; i < COUNT(meanings); i++)
		if (meanings[i].code == code && (source->is_given || !meanings[i].only_if_given))
			return meanings[i].means;

	return code;
}

static bool has_bit(int fd, int type, int code)
{
	unsigned long bits[KEY_CNT / LONG_BIT] = { };

	ioctl(fd, EVIOCGBIT(type, sizeof(bits)), bits);
	return bits[code / LONG_BIT] >> code % LONG_BIT & 1;
}

/* A device with several axes is a joystick or a touch screen, and no knob */
static int only_axis(int fd)
{
	int found = -1;

	for (int axis = 0; axis <= ABS_MISC; axis++) {
		if (!has_bit(fd, EV_ABS, axis))
			continue;
		if (found >= 0)
			return -1;
		found = axis;
	}

	return found;
}

int source_open(struct key_source *source, const char *path, bool is_given)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	struct stat node;

	if (fd < 0)
		return -1;
	if (ioctl(fd, EVIOCSCLOCKID, &(int){ CLOCK_MONOTONIC }) || fstat(fd, &node)) {
		close(fd);
		return -1;
	}

	*source = (struct key_source){
		.fd = fd,
		.device = node.st_rdev,
		.is_given = is_given,
		.is_pointer = has_bit(fd, EV_REL, REL_X) && has_bit(fd, EV_REL, REL_Y),
		.axis = only_axis(fd),
	};
	if (source->axis >= 0)
		ioctl(fd, EVIOCGABS(source->axis), &source->position);

	return 0;
}

bool source_has(const struct key_source *source, int code)
{
	for (int i = 0; i < COUNT(meanings); i++)
		if (meaning_of(source, meanings[i].code) == code &&
		    has_bit(source->fd, EV_KEY, meanings[i].code))
			return true;

	return has_bit(source->fd, EV_KEY, code);
}

/* Steps count downward, as the items of a menu do */
static long long relative_steps(const struct key_source *source, const struct input_event *event)
{
	switch (event->code) {
	case REL_X:
	case REL_Y:
		return source->is_pointer ? 0 : event->value;
	case REL_WHEEL:
		return -(long long)event->value;
	case REL_WHEEL_HI_RES:
	case REL_HWHEEL_HI_RES:
		return 0;
	default:
		return event->value;
	}
}

/* A leap over most of the range is one step across the place where the count starts again */
static long long absolute_steps(struct key_source *source, int value)
{
	struct input_absinfo *position = &source->position;
	long long range = (long long)position->maximum - position->minimum;
	long long steps = (long long)value - position->value;

	position->value = value;
	if (llabs(steps) > 1 && llabs(steps) > range / 2)
		return steps > 0 ? -1 : 1;

	return steps;
}

static void note_event(struct key_source *source, const struct input_event *event)
{
	long long steps = 0;

	source->next.at_us = event->input_event_sec * 1000000LL + event->input_event_usec;
	if (event->type == EV_KEY) {
		source->next.code = meaning_of(source, event->code);
		source->next.value = event->value;
		source->pending = 1;
		return;
	}

	if (event->type == EV_REL)
		steps = relative_steps(source, event);
	if (event->type == EV_ABS && event->code == source->axis)
		steps = absolute_steps(source, event->value);

	/* Each step is a key that goes down and up */
	source->next.code = steps > 0 ? KEY_DOWN : KEY_UP;
	source->next.value = WENT_DOWN;
	source->pending = 2 * (llabs(steps) < MAX_STEPS ? llabs(steps) : MAX_STEPS);
}

int source_peek(struct key_source *source)
{
	struct input_event event;

	while (!source->pending) {
		if (read(source->fd, &event, sizeof(event)) < 0)
			return errno == EAGAIN ? 0 : -1;
		note_event(source, &event);
	}

	return 1;
}

struct key_change source_take(struct key_source *source)
{
	struct key_change change = source->next;

	source->pending--;
	source->next.value = change.value == WENT_DOWN ? WENT_UP : WENT_DOWN;
	return change;
}
