// SPDX-License-Identifier: GPL-2.0
/* The files in /etc/smartlcd, of which each describes one display */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "settings.h"

/* Not .conf, which the files of smartlcd-attach@.service have */
#define SUFFIX		".display"
#define HEADING		"# A character LCD. \"man smartlcd-setup\" explains the keys.\n"
#define NO_BREAK_SPACE	"\xc2\xa0"

/* One line of a file. The key is NULL if it has only blanks and a comment. */
struct line {
	const char *whole;
	const char *key;
	const char *value;	/* NULL if there is no = */
	const char *comment;	/* with the blanks before it */
	const char *doubt;	/* why the value may not be what was meant, or NULL */
};

char **saved_files(void)
{
	return find(SAVED_FOLDER "/*" SUFFIX);
}

int number_in_name(const char *path, const char *kind)
{
	const char *name = last_part(path), *start = format("%s.smartlcd", kind);

	return matches(name, format("%s*", start)) ? decimal(name + strlen(start)) : -1;
}

char **ignored_files(void)
{
	char **all = find(SAVED_FOLDER "/*"), **next = all;

	for (char **path = all; *path; path++)
		if (!matches(*path, "*" SUFFIX) && !matches(*path, "*.conf") &&
		    !same(last_part(*path), "status") && !exists(*path, ".") &&
		    number_in_name(*path, "status") < 0 && number_in_name(*path, "keys") < 0)
			*next++ = *path;
	*next = NULL;

	return all;
}

char *fit_to_save(char *name)
{
	for (char *c = name; *c; c++)
		if (*c < ' ' || *c > '~' || strchr("#\"'", *c))
			*c = '_';

	return trim(name);
}

static char *unquote(char *value)
{
	if (!matches(value, "\"*\"") && !matches(value, "'*'"))
		return value;

	value[strlen(value) - 1] = '\0';
	return trim(value + 1);
}

/* The text of a goodbye keeps its blanks and any # if it is in quotes. False if it is not. */
static bool take_quoted_text(struct line *line)
{
	const char *start = strchr(line->whole, '=') + 1;

	start += strspn(start, " \t");
	if (*start != '"' && *start != '\'')
		return false;

	/* A quote that more text follows is a part of the text, as in 'It's off' */
	for (const char *end = start + 1; *end; end++) {
		const char *rest = end + 1 + strspn(end + 1, " \t");

		if (end[0] == '\\' && end[1]) {
			end++;
		} else if (*end == *start && (!*rest || *rest == '#' || *rest == ';')) {
			line->value = format("%.*s", (int)(end - start - 1), start + 1);
			line->comment = end + 1;
			return true;
		}
	}

	return false;
}

static void take_value(struct line *line, char *value)
{
	bool is_text = key_named(line->key) == GOODBYE;

	if (is_text && take_quoted_text(line))
		return;

	line->value = unquote(value);
	if (is_text && matches(line->value, "[\"']*"))
		line->doubt = "the goodbye starts with a quote, but does not end with one";
	else if (is_text && matches(trim(format("%s", line->comment)), "#[! \t]*"))
		line->doubt = "the goodbye ends before the #, since it is not in quotes";
}

/* Takes the first line off @text, which may end in LF, CR LF or CR. False if there is none. */
static bool next_line(char **text, struct line *line)
{
	int len = strcspn(*text, "\r\n"), used;
	char *content, *space;

	if (!**text)
		return false;

	*line = (struct line){ .whole = format("%.*s", len, *text) };
	*text += len;
	*text += strncmp(*text, "\r\n", 2) ? !!**text : 2;

	used = strcspn(line->whole, "#");
	while (used && strchr(" \t", line->whole[used - 1]))
		used--;
	line->comment = line->whole + used;

	content = format("%.*s", used, line->whole);
	while ((space = strstr(content, NO_BREAK_SPACE)))
		memset(space, ' ', strlen(NO_BREAK_SPACE));
	content = trim(content);
	if (*content && *content != ';') {
		line->key = trim(strsep(&content, "="));
		if (content)
			take_value(line, trim(content));
	}

	return true;
}

/* Returns NULL, or what is wrong with the line */
static const char *take_line(const struct line *line, struct settings *settings)
{
	enum key key = key_named(line->key);
	const char *before, *fault;

	if (!line->value)
		return format("\"%s\" is not of the form key=value", line->key);
	if (key == KEY_COUNT)
		return format("there is no key \"%s\"", line->key);

	before = settings_text(settings, key);
	fault = settings_set(settings, key, line->value);
	if (fault)
		return format("%s %s", key_name(key), fault);
	if (before && !same_word(before, settings_text(settings, key)))
		return format("%s is given twice, first as %s", key_name(key), before);

	return NULL;
}

static const char *what_is_missing(const struct settings *settings)
{
	static const enum key place[] = { ADAPTER, DEVICE, ADDRESS };

	if (!settings->model)
		return "it has no line for the model";
	if (settings->model->on_gpios)
		return settings->gpio && settings->pins.given ? NULL :
		       "it needs a line for the gpio, and one for the pins";
	if (settings->port)
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(place); i++)
		if (!settings_text(settings, place[i]))
			return format("it has no line for the %s, nor for a port",
				      key_name(place[i]));

	return NULL;
}

bool saved_read(const char *path, struct settings *settings)
{
	const char *fault, *doubt = NULL;
	char *text = load_text(path);
	int goodbye_line = 0;
	struct line line;

	if (!text)
		return false;

	for (int number = 1; next_line(&text, &line); number++) {
		fault = line.key ? take_line(&line, settings) : NULL;
		if (fault) {
			warnx("%s, line %d: %s", path, number, fault);
			return false;
		}
		if (line.key && key_named(line.key) == GOODBYE) {
			goodbye_line = number;
			doubt = line.doubt;
		}
	}

	/* A display must not be lost over its goodbye, so this is no damage */
	doubt = doubt ?: goodbye_doubt(settings);
	if (doubt)
		settings->doubt = format("%s, line %d: %s", path, goodbye_line, doubt);

	fault = what_is_missing(settings) ?: settings_conflict(settings);
	if (fault)
		warnx("%s: %s", path, fault);
	return !fault;
}

char *saved_new_path(const struct settings *settings)
{
	const char *model = settings->model->name;
	char *name = format("%s" SUFFIX, model);

	for (int number = 2; exists(SAVED_FOLDER, name); number++)
		name = format("%s-%d" SUFFIX, model, number);

	return format(SAVED_FOLDER "/%s", name);
}

static bool differs(const struct settings *old, const struct settings *new, enum key key)
{
	const char *before = settings_text(old, key), *value = settings_text(new, key);

	/* Capitals make a difference only in a text */
	return value && !(key == GOODBYE ? same(before, value) : same_word(before, value));
}

static void print_line(FILE *out, const struct settings *settings, enum key key,
		       const char *comment)
{
	const char *quote = key == GOODBYE ? "\"" : "";

	fprintf(out, "%s=%s%s%s%s\n", key_name(key), quote, settings_text(settings, key), quote,
		comment);
}

static bool any_differs(const struct settings *old, const struct settings *new)
{
	for (enum key key = 0; key < KEY_COUNT; key++)
		if (differs(old, new, key))
			return true;

	return false;
}

/* Returns the new text of the file, or NULL with errno set */
static char *rewrite(char *text, const struct settings *old, const struct settings *new)
{
	struct line line;
	char *result;
	size_t len;
	FILE *out = open_memstream(&result, &len);

	if (!out)
		return NULL;

	while (next_line(&text, &line)) {
		enum key key = line.key ? key_named(line.key) : KEY_COUNT;

		if (key != KEY_COUNT && differs(old, new, key))
			print_line(out, new, key, line.comment);
		else
			fprintf(out, "%s\n", line.whole);
	}
	for (enum key key = 0; key < KEY_COUNT; key++)
		if (settings_text(new, key) && !settings_text(old, key))
			print_line(out, new, key, "");

	return fclose(out) ? NULL : result;
}

enum outcome saved_write(const char *path, const struct settings *settings)
{
	struct settings old = { };
	char *text = HEADING;

	if (!access(path, F_OK))
		text = saved_read(path, &old) ? load_text(path) : NULL;
	if (!text)
		return FAILED;
	if (!any_differs(&old, settings))
		return UNCHANGED;

	text = rewrite(text, &old, settings);
	if (text && (!mkdir(SAVED_FOLDER, 0755) || errno == EEXIST) && replace_file(path, text))
		return CHANGED;

	warn("cannot write %s", path);
	return FAILED;
}
