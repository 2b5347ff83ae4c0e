// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../lib/clock.h"
#include "keypad.h"

/* smartlcd-setup keeps a folder here for each display, with links to its input devices */
#define KEYS_FOLDER	"/run/smartlcd/keys"

static void forget_down(struct keypad *keypad, struct key_down *down)
{
	*down = keypad->down[--keypad->down_count];
}

static void drop_source(struct keypad *keypad, int index)
{
	struct key_source *source = &keypad->sources[index];

	for (int i = keypad->down_count; i--;)
		if (keypad->down[i].device == source->device)
			forget_down(keypad, &keypad->down[i]);
	close(source->fd);
	*source = keypad->sources[--keypad->source_count];
}

/* Opens the device unless it is open, and marks it in @wanted. Returns 0 or a negative errno. */
static int add_source(struct keypad *keypad, const char *path, bool is_given, bool *wanted)
{
	struct stat node;
	int i = 0;

	if (stat(path, &node))
		return -errno;
	while (i < keypad->source_count && keypad->sources[i].device != node.st_rdev)
		i++;
	if (i == MAX_SOURCES)
		return -EMFILE;

	if (i == keypad->source_count) {
		if (source_open(&keypad->sources[i], path, is_given))
			return -errno;
		if (keypad->is_grabbed)
			ioctl(keypad->sources[i].fd, EVIOCGRAB, 1);
		keypad->source_count++;
	}

	wanted[i] = true;
	return 0;
}

/* Returns 0 if the devices that were given to the display are open, or just not plugged in */
static int add_given_sources(struct keypad *keypad, const struct lcd *lcd, bool *wanted)
{
	char path[PATH_MAX];
	glob_t found;
	int error = 0;

	snprintf(path, sizeof(path), KEYS_FOLDER "/%s", lcd->name);
	if (!*lcd->name || access(path, F_OK))
		return -ENXIO;

	snprintf(path, sizeof(path), KEYS_FOLDER "/%s/*", lcd->name);
	if (glob(path, 0, NULL, &found))
		return 0;
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (add_source(keypad, found.gl_pathv[i], true, wanted) == -EACCES)
			error = -EACCES;
	globfree(&found);

	return error;
}

/* A device that has gone may have left its number to a new one */
static void drop_dead_sources(struct keypad *keypad)
{
	for (int i = keypad->source_count; i--;)
		if (source_peek(&keypad->sources[i]) < 0)
			drop_source(keypad, i);
}

int keypad_follow(struct keypad *keypad, const struct lcd *lcd)
{
	bool wanted[MAX_SOURCES] = { };
	int own_error = -ENXIO, error;
	char node[LCD_NODE_LEN];

	drop_dead_sources(keypad);
	if (lcd_is(lcd, "keypad", "1") && !lcd_find_input(lcd, "keypad", node))
		own_error = add_source(keypad, node, false, wanted);
	error = add_given_sources(keypad, lcd, wanted);

	for (int i = keypad->source_count; i--;)
		if (!wanted[i])
			drop_source(keypad, i);
	if (keypad->source_count || (!error && own_error == -ENXIO))
		return 0;

	errno = own_error == -ENXIO ? -error : -own_error;
	return -1;
}

void keypad_close(struct keypad *keypad)
{
	while (keypad->source_count)
		drop_source(keypad, 0);
}

bool keypad_has(const struct keypad *keypad, int code)
{
	for (int i = 0; i < keypad->source_count; i++)
		if (source_has(&keypad->sources[i], code))
			return true;

	return false;
}

bool keypad_lacks_way_back(const struct keypad *keypad)
{
	return !keypad_has(keypad, KEY_BACK) && !keypad_has(keypad, KEY_LEFT);
}

void keypad_grab(struct keypad *keypad, bool grab)
{
	if (grab == keypad->is_grabbed)
		return;

	keypad->is_grabbed = grab;
	for (int i = 0; i < keypad->source_count; i++)
		ioctl(keypad->sources[i].fd, EVIOCGRAB, (unsigned long)grab);
}

/* Each button may be a device of its own, so the time of a change tells whose turn it is */
static struct key_source *earliest_source(struct keypad *keypad)
{
	struct key_source *earliest = NULL;

	drop_dead_sources(keypad);
	for (int i = 0; i < keypad->source_count; i++) {
		struct key_source *source = &keypad->sources[i];

		if (source->pending && (!earliest || source->next.at_us < earliest->next.at_us))
			earliest = source;
	}

	return earliest;
}

/* The key that will be the next to count as held, or NULL */
static struct key_down *longest_down(struct keypad *keypad)
{
	struct key_down *longest = NULL;

	for (struct key_down *down = keypad->down; down < keypad->down + keypad->down_count; down++)
		if (!down->is_held && (!longest || down->since_ms < longest->since_ms))
			longest = down;

	return longest;
}

static enum key_action note_change(struct keypad *keypad, dev_t device, struct key_change change)
{
	enum key_action action = NO_KEY;

	if (change.value == STAYS_DOWN)
		return REPEATED;

	for (int i = keypad->down_count; i--;) {
		struct key_down *down = &keypad->down[i];

		if (down->device != device || down->code != change.code)
			continue;
		if (!down->is_held)
			action = TAPPED;
		forget_down(keypad, down);
	}
	if (change.value == WENT_UP)
		return action;

	if (keypad->down_count < MAX_KEYS_DOWN)
		keypad->down[keypad->down_count++] =
			(struct key_down){ device, change.code, change.at_us / 1000, false };
	return PRESSED;
}

/* What has happened by now */
static struct key next_key(struct keypad *keypad)
{
	struct key key = { NO_KEY, 0 };

	while (key.action == NO_KEY) {
		struct key_source *source = earliest_source(keypad);
		struct key_down *down = longest_down(keypad);
		long long ms = source ? source->next.at_us / 1000 : monotonic_ms();

		if (down && ms >= down->since_ms + HOLD_MS) {
			down->is_held = true;
			return (struct key){ HELD, down->code };
		}
		if (!source)
			break;

		key.code = source->next.code;
		key.action = note_change(keypad, source->device, source_take(source));
	}

	return key;
}

/* Returns false if a signal came */
static bool wait_until(struct keypad *keypad, long long deadline)
{
	const struct key_down *down = longest_down(keypad);
	struct pollfd events[MAX_SOURCES];
	long long left;

	if (down && down->since_ms + HOLD_MS < deadline)
		deadline = down->since_ms + HOLD_MS;
	for (int i = 0; i < keypad->source_count; i++)
		events[i] = (struct pollfd){ .fd = keypad->sources[i].fd, .events = POLLIN };

	left = deadline - monotonic_ms();
	return poll(events, keypad->source_count, left > 0 ? left : 0) >= 0;
}

struct key keypad_read(struct keypad *keypad, int ms)
{
	long long deadline = monotonic_ms() + ms;
	struct key key;

	do
		key = next_key(keypad);
	while (key.action == NO_KEY && monotonic_ms() < deadline && wait_until(keypad, deadline));

	return key;
}

const char *key_name(int code)
{
	switch (code) {
	case KEY_UP:
		return "up";
	case KEY_DOWN:
		return "down";
	case KEY_LEFT:
		return "left";
	case KEY_RIGHT:
		return "right";
	case KEY_SELECT:
		return "select";
	case KEY_BACK:
		return "back";
	default:
		return NULL;
	}
}
