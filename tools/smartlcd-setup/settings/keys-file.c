// SPDX-License-Identifier: GPL-2.0
/*
 * /etc/smartlcd/keys.smartlcdN, which names the input devices that give a display keys. It is
 * not a part of the display's own file, since a display that an overlay makes has none.
 */

#include <err.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "settings.h"

#define HEADING	"# Input devices that give a character LCD keys, with one name on each line\n"

static char *path_for(int number)
{
	return format(SAVED_FOLDER "/keys.smartlcd%d", number);
}

char **keys_files(void)
{
	return find(SAVED_FOLDER "/keys.smartlcd[0-9]*");
}

bool has_keys_file(int number)
{
	return !access(path_for(number), F_OK);
}

/* Returns NULL if the file is damaged. It is read for each input device, but named only once. */
static char *load(int number)
{
	static int damaged = -1;
	char *text;

	if (number == damaged && has_keys_file(number))
		return NULL;

	text = has_keys_file(number) ? load_text(path_for(number)) : format(HEADING);
	if (!text)
		damaged = number;
	return text;
}

bool keys_are_damaged(void)
{
	bool damaged = false;

	for (char **file = keys_files(); *file; file++)
		damaged |= !load(number_in_name(*file, "keys"));

	return damaged;
}

char **keys_read(int number)
{
	char *text = load(number);
	char **names = allocate((strlen(text ?: "") + 1) * sizeof(*names)), **next = names;

	while (text) {
		char *name = trim(strsep(&text, "\r\n"));

		/* A name may have any character, so only a # and a blank start a comment */
		if (*name && !matches(format("%s ", name), "#[ \t]*"))
			*next++ = name;
	}

	return names;
}

bool keys_have(int number, const char *name)
{
	for (char **each = keys_read(number); *each; each++)
		if (same_word(*each, name))
			return true;

	return false;
}

bool keys_add(int number, const char *name)
{
	char *text = load(number);

	if (!text)
		return false;
	if (keys_have(number, name))
		return true;

	mkdir(SAVED_FOLDER, 0755);
	if (replace_file(path_for(number), format("%s\n%s\n", trim(text), name)))
		return true;

	warn("cannot write %s", path_for(number));
	return false;
}

bool keys_forget(int number)
{
	if (!has_keys_file(number) || !unlink(path_for(number)))
		return true;

	warn("cannot delete %s", path_for(number));
	return false;
}

bool keys_move(int from, int to)
{
	if (from == to || !has_keys_file(from) || !rename(path_for(from), path_for(to)))
		return true;

	warn("cannot rename %s", path_for(from));
	return false;
}
