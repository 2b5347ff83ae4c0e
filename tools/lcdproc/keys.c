// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>

#include "keys.h"
#include "lcdd.h"

struct keypad keypad;

/* What a line such as KeySelect=A, KeySelectHeld=B or Key662=C says, or NULL */
static const char *given_name(int code, const char *how)
{
	char setting[32];
	const char *name;

	if (key_name(code))
		snprintf(setting, sizeof(setting), "Key%s%s", key_name(code), how);
	else
		snprintf(setting, sizeof(setting), "Key%d%s", code, how);

	name = config_get_string("smartlcd", setting, 0, NULL);
	return name && *name ? name : NULL;
}

static const char *plain_name(int code)
{
	static const char *const usual[KEY_CNT] = {
		[KEY_UP] = "Up", [KEY_DOWN] = "Down", [KEY_LEFT] = "Left", [KEY_RIGHT] = "Right",
		[KEY_SELECT] = "Enter", [KEY_BACK] = "Escape",
	};
	const char *name = given_name(code, "");
	static char other[16];

	if (name)
		return name;
	if (usual[code])
		return usual[code];

	snprintf(other, sizeof(other), "Key%d", code);
	return other;
}

/* NULL for a key that does the same however long it is down */
static const char *held_name(int code)
{
	const char *name = given_name(code, "Held");

	if (!name && code == KEY_SELECT && keypad_lacks_way_back(&keypad))
		return "Escape";

	return name;
}

/* Of a key with two names, we know only when it is let go, or has been held, which was meant */
static const char *name_of(struct key key)
{
	const char *held = held_name(key.code);

	if (held ? key.action == TAPPED : is_stroke(key))
		return plain_name(key.code);

	return key.action == HELD ? held : NULL;
}

EXPORTED const char *smartlcd_get_key(void *driver)
{
	for (;;) {
		struct key key = keypad_read(&keypad, 0);
		const char *name;

		if (key.action == NO_KEY)
			return NULL;

		name = name_of(key);
		if (name)
			return name;
	}
}
