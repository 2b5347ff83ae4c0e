// SPDX-License-Identifier: GPL-2.0
/* The smartlcd command: reads the command line, finds the display, and runs the verb */

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "../lib/program.h"
#include "../lib/text.h"
#include "command.h"

#define MAX_SECONDS	1000000

static const char usage[] =
	"Usage: smartlcd [--display N] VERB [ARGUMENT...]\n"
	"Shows things on a character LCD, and reads its keys.\n"
	"\n"
	"  show [--row R] [--center] [TEXT...]  text, or else the input, broken between words\n"
	"  show [--row R] [--center] --follow   each line of the input in place of the last\n"
	"  log                                  the input, as a small terminal would show it\n"
	"  bar [--row R] [PERCENT [LABEL]]      a bar; with no figure or -, one for each line\n"
	"  big [TEXT]                           high digits, : . and -; with no text, a clock\n"
	"  status [--once | --wait | --check] [--file FILE | ROW...]\n"
	"                                       address, time and temperature, or your own rows\n"
	"  menu [--title TEXT] ITEM...          prints the item that is chosen with the keys\n"
	"  key [--timeout S] [--follow]         prints the name of the next key, or of each\n"
	"  light LEVEL                          a level, on, off, or a percentage such as 50%\n"
	"  light --idle S [--wake-only]         off after S seconds with no key\n"
	"  screen [--follow]                    prints what the display shows\n"
	"  beep [HZ [MS]]                       a tone, or the bell\n"
	"\n"
	"With --for S, show, bar and big cover the screen for S seconds, and a menu until it has\n"
	"had no key for that long. Then the screen and its light are as they were.\n"
	"\n"
	"A ROW is text with fields: {ip} {ip:wlan0} {host} {time} {time:%H:%M} {date} {temp}\n"
	"{tempf} {load} {cpu} {mem} {disk} {disk:/path} {uptime} {file:/path} {fill}\n"
	"\n"
	"The display is N, or the one that the variable LCD names, or else the primary one.\n"
	"Rows count from 0. The status is 1 for Back or a timeout, and 2 for an error.\n";

static const struct verb {
	const char *name;
	int (*run)(struct lcd *lcd, const struct request *request);
	const char *options;
	int max_arguments;
} verbs[] = {
	{ "show", verb_show, "row center follow for", INT_MAX },
	{ "log", verb_log, "", 0 },
	{ "bar", verb_bar, "row for", INT_MAX },
	{ "big", verb_big, "for", INT_MAX },
	{ "status", verb_status, "once wait check file", INT_MAX },
	{ "menu", verb_menu, "title for", INT_MAX },
	{ "key", verb_key, "timeout follow", 0 },
	{ "light", verb_light, "idle wake-only", 1 },
	{ "screen", verb_screen, "follow", 0 },
	{ "beep", verb_beep, "", 2 },
};

struct command_line {
	const char *display;
	const struct verb *verb;
	struct request request;
};

static const struct verb *verb_named(const char *name)
{
	for (int i = 0; i < COUNT(verbs); i++)
		if (same(verbs[i].name, name))
			return &verbs[i];

	die("there is no verb \"%s\"; try: smartlcd --help", name);
}

static int parse_row(const char *value)
{
	if (decimal(value) < 0)
		die("--row takes a number from 0, not \"%s\"", value);

	return decimal(value);
}

static int parse_ms(const char *option, const char *value)
{
	double seconds;
	const char *rest = parse_figure(value, &seconds);

	if (!rest || *rest || seconds > MAX_SECONDS)
		die("--%s takes seconds, up to %d, not \"%s\"", option, MAX_SECONDS, value);

	return seconds * 1000 + 0.5;
}

static int parse_span(const char *option, const char *value)
{
	int ms = parse_ms(option, value);

	if (!ms)
		die("--%s takes more than 0 seconds", option);

	return ms;
}

static void give_help(void)
{
	fputs(usage, stdout);
	exit(EXIT_SUCCESS);
}

/* After a verb that takes any text, -h is text */
static bool asks_for_help(const struct command_line *line, const char *argument)
{
	return same(argument, "-h") && (!line->verb || line->verb->max_arguments < INT_MAX);
}

/* Takes --NAME, --NAME VALUE or --NAME=VALUE, and returns the last argument that it took */
static char **take_option(struct command_line *line, char **argument)
{
	char *value = *argument + strlen("--"), *name = lower_case(strsep(&value, "="));
	bool has_value = has_word("display row file title timeout idle for", name);
	bool is_general = has_word("help version display", name);
	struct request *request = &line->request;

	if (!is_general && !line->verb)
		die("--%s cannot come before a verb; try: smartlcd --help", name);
	if (!is_general && !has_word(line->verb->options, name))
		die("%s has no option --%s; try: smartlcd --help", line->verb->name, name);
	if (has_value && !value)
		value = *++argument;
	if (has_value != !!value)
		die("--%s %s value", name, has_value ? "needs a" : "takes no");

	if (same(name, "help"))
		give_help();
	if (same(name, "version")) {
		print_version();
		exit(EXIT_SUCCESS);
	}

	if (same(name, "display"))
		line->display = value;
	else if (same(name, "row"))
		request->row = parse_row(value);
	else if (same(name, "file"))
		request->file = value;
	else if (same(name, "title"))
		request->title = value;
	else if (same(name, "timeout"))
		request->timeout_ms = parse_ms(name, value);
	else if (same(name, "idle"))
		request->idle_ms = parse_span(name, value);
	else if (same(name, "for"))
		request->for_ms = parse_span(name, value);
	request->center |= same(name, "center");
	request->once |= same(name, "once");
	request->wait |= same(name, "wait");
	request->check |= same(name, "check");
	request->follow |= same(name, "follow");
	request->wake_only |= same(name, "wake-only");

	return argument;
}

/* getopt() would take text such as -5 or "--- Menu ---" for options */
static void parse_command_line(struct command_line *line, char **arguments)
{
	struct request *request = &line->request;
	bool options = true;

	request->arguments = arguments;
	for (char **next = arguments; *next; next++) {
		if (options && same(*next, "--"))
			options = false;
		else if (options && !strncmp(*next, "--", 2) && isalpha((unsigned char)(*next)[2]))
			next = take_option(line, next);
		else if (options && asks_for_help(line, *next))
			give_help();
		else if (!line->verb)
			line->verb = verb_named(*next);
		else if (request->count == line->verb->max_arguments)
			die("%s has no use for \"%s\"", line->verb->name, *next);
		else
			request->arguments[request->count++] = *next;
	}

	if (!line->verb) {
		fputs(usage, stderr);
		exit(EXIT_TROUBLE);
	}
	if (request->for_ms && request->row != WHOLE_SCREEN)
		die("--for covers the whole screen, so it cannot have --row");
}

static void open_display(struct lcd *lcd, const char *name, bool may_be_away)
{
	if (lcd_init(lcd, name))
		die("\"%s\" is no display; name one as 1 or smartlcd1", name);
	if (!lcd_open(lcd) || may_be_away)
		return;

	if (name)
		die("there is no display %s in " LCD_CLASS, lcd->name);
	die("there is no display; try: sudo smartlcd-setup --check");
}

int main(int argc, char **argv)
{
	struct command_line line = { .request = { .row = WHOLE_SCREEN, .timeout_ms = -1 } };
	const char *variable = getenv("LCD");
	static struct lcd lcd;
	int status;

	if (variable && *variable)
		line.display = variable;
	parse_command_line(&line, argv + !!argc);

	open_display(&lcd, line.display, line.request.wait || line.request.check);
	if (line.request.row >= lcd.rows)
		die("%s has no row %d; its last is %d", lcd.name, line.request.row, lcd.rows - 1);

	status = line.verb->run(&lcd, &line.request);
	must_flush();

	return status;
}
