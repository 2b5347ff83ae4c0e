// SPDX-License-Identifier: GPL-2.0
/* smartlcd-setup: finds a display, sets it up, and brings it back after a reboot */

#include <err.h>
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/commands.h"

/* An option that gives a setting has the value of its key, plus this */
#define SETTING	0x100

static const char usage[] =
	"Usage: smartlcd-setup [OPTION...]\n"
	"Find a character LCD, show hello on it, and save it for each boot.\n"
	"\n"
	"  --yes         ask nothing; without a terminal, nothing is written unless it is given\n"
	"  --list        show the buses, the chips that could be displays, and the displays\n"
	"  --check       show each display's health; paste this into a bug report\n"
	"  --restore     bring up what is saved, or try a missing display again\n"
	"  --wait        wait until the displays are up, as the boot does\n"
	"  --remove      undo the set-up of one display\n"
	"  --version     show the version\n"
	"\n"
	"Where it is:  --bus N  --address 0x27  or  --port /dev/ttyUSB0  --baud N\n"
	"              or  --gpio LABEL  --pins rs=7,e=8,d4=25,d5=24,d6=23,d7=18\n"
	"What it is:   --model NAME  --size 20x4  --rom NAME  --charset NAME  --contrast N\n"
	"              --pin-map MAP  --backlight-polarity high|low  --write-only  --supply-5v\n"
	"              --controller ws0010  --sequential-segments\n"
	"              --keypad off  --autorepeat  --keycodes N,N...\n"
	"More keys:    --keys NAME|none, with the name of an input device as --list shows it\n"
	"At each boot: --number N  --backlight N  --goodbye TEXT  --status\n";

static const struct option other_options[] = {
	{ "yes", no_argument, NULL, 'y' },
	{ "list", no_argument, NULL, 'l' },
	{ "check", no_argument, NULL, 'c' },
	{ "restore", no_argument, NULL, 'r' },
	{ "remove", no_argument, NULL, 'd' },
	{ "wait", no_argument, NULL, 'w' },
	{ "event", no_argument, NULL, 'e' },
	{ "upgrade", no_argument, NULL, 'u' },
	{ "uninstall", no_argument, NULL, 'U' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'v' },
	{ "bus", required_argument, NULL, 'b' },
	{ "keys", required_argument, NULL, 'k' },
	{ "status", optional_argument, NULL, 's' },
};

/* Scripts may have these short forms, which newer options would make ambiguous */
static const struct {
	const char *name;
	enum key key;
} short_forms[] = {
	{ "a", ADDRESS }, { "s", SIZE }, { "pi", PIN_MAP }, { "pin", PIN_MAP },
	{ "co", CONTRAST }, { "con", CONTRAST }, { "cont", CONTRAST }, { "contr", CONTRAST },
	{ "bac", POLARITY }, { "back", POLARITY }, { "backl", POLARITY }, { "backli", POLARITY },
	{ "backlig", POLARITY }, { "backligh", POLARITY },
};

/* Each key is an option too, except the two that --bus stands for */
static const struct option *all_options(void)
{
	static struct option options[ARRAY_SIZE(other_options) + ARRAY_SIZE(short_forms) +
				     KEY_COUNT];
	struct option *next = mempcpy(options, other_options, sizeof(other_options));

	for (enum key key = 0; key < KEY_COUNT; key++) {
		int argument = key_is_switch(key) ? optional_argument : required_argument;

		if (key != ADAPTER && key != DEVICE)
			*next++ = (struct option){ key_option(key), argument, NULL, SETTING + key };
	}
	for (size_t i = 0; i < ARRAY_SIZE(short_forms); i++)
		*next++ = (struct option){
			short_forms[i].name, required_argument, NULL, SETTING + short_forms[i].key
		};

	return options;
}

/* A switch alone means on. Its value may also be the next word, as that of any other option. */
static const char *option_value(char **argv)
{
	if (optarg)
		return optarg;

	return argv[optind] && switch_named(argv[optind]) >= 0 ? argv[optind++] : "on";
}

static void show_help(void)
{
	printf("%s\nThe ROMs: " ROM_NAMES "\nThe models:\n", usage);
	for (const struct model *model = models; model->name; model++)
		printf("  %-18s %s\n", model->name, model->description);
	exit(EXIT_SUCCESS);
}

static void check_request(struct request *request)
{
	const char *gpio = request->settings.gpio;
	const struct gpio_chip *chip = gpio ? gpio_named(gpio) : NULL;
	struct settings together;

	/* A name such as gpiochip2 tells the chips of one label apart, but does not last */
	if (chip) {
		request->settings.gpio = chip->label;
		request->settings.device = chip->device;
	}

	/* As for smartlcd-attach, the bare name means AT mode on a serial port */
	if (request->settings.port && request->settings.model == model_named("smartlcd"))
		request->settings.model = model_named("smartlcd-at");

	if (!request->settings.model && (request->settings.gpio || request->settings.pins.given))
		request->settings.model = model_named("hd44780-gpio");

	together = request->settings;
	if (request->bus != ANY_BUS)
		together.adapter = "any";
	if (settings_conflict(&together))
		errx(EXIT_USAGE, "%s", settings_conflict(&together));
}

/* Returns the letter of the command, or 0 for the set-up */
static int parse_options(int argc, char **argv, struct request *request)
{
	const struct option *options = all_options();
	int option, index, command = 0;
	const char *fault, **keys;

	request->keys = allocate(argc * sizeof(*keys));
	keys = request->keys;
	while ((option = getopt_long(argc, argv, "yh", options, &index)) != -1) {
		/* With one of these words, --backlight is short for --backlight-polarity */
		if (option == SETTING + BACKLIGHT &&
		    (!strcasecmp(optarg, "high") || !strcasecmp(optarg, "low")))
			option = SETTING + POLARITY;

		if (option >= SETTING) {
			fault = settings_set(&request->settings, option - SETTING,
					     option_value(argv));
			if (fault)
				errx(EXIT_USAGE, "--%s %s", options[index].name, fault);
		} else if (option == 'b') {
			request->bus = decimal(optarg + (strncasecmp(optarg, "i2c-", 4) ? 0 : 4));
			if (request->bus < 0)
				errx(EXIT_USAGE, "--bus takes a number such as 1, not \"%s\"",
				     optarg);
		} else if (option == 's') {
			request->status.given = true;
			request->status.value = switch_named(option_value(argv));
			if (request->status.value < 0)
				errx(EXIT_USAGE, "--status takes on or off, not \"%s\"", optarg);
		} else if (option == 'k') {
			*keys++ = trim(optarg);
		} else if (option == 'y') {
			request->yes = true;
		} else if (option == 'h') {
			show_help();
		} else if (option == 'v') {
			print_version();
			exit(EXIT_SUCCESS);
		} else if (option == '?') {
			errx(EXIT_USAGE, "see --help");
		} else if (command && command != option) {
			errx(EXIT_USAGE,
			     "give only one of --list, --check, --restore, --wait, --remove");
		} else {
			command = option;
		}
	}

	if (command == 'r' && optind < argc)
		request->only = argv[optind++];
	if (optind < argc)
		errx(EXIT_USAGE, "\"%s\" is not an option; see --help", argv[optind]);

	check_request(request);
	return command;
}

/* Two runs could save one display twice. --restore takes no turn, since a set-up waits for it. */
static void take_turn(void)
{
	int lock;

	mkdir("/run", 0755);
	lock = open("/run/smartlcd-setup.lock", O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (lock >= 0 && flock(lock, LOCK_EX | LOCK_NB))
		errx(EXIT_FAILURE, "another smartlcd-setup is at work");
}

int main(int argc, char **argv)
{
	struct request request = { .bus = ANY_BUS };
	int command = parse_options(argc, argv, &request);

	/* Errors and other programs' output then come in the right order, even in a pipe */
	setvbuf(stdout, NULL, _IOLBF, 0);
	/* udev sets no PATH, and a user's has no sbin */
	setenv("PATH", format("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin:/bin"), 1);
	umask(022);

	if (command == 'l')
		return command_list(&request);
	if (command == 'c')
		return command_check(&request);
	if (geteuid())
		errx(EXIT_FAILURE, "this needs root: sudo smartlcd-setup");
	if (command == 'r')
		return command_restore(&request);
	if (command == 'e')
		return command_event(&request);
	if (command == 'u')
		return command_upgrade(&request);
	if (command == 'U')
		return command_uninstall(&request);
	if (command == 'w')
		return command_wait(&request);
	if (!request.yes && !isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "there is no terminal to ask at, so nothing was done; give --yes");

	take_turn();
	return command == 'd' ? command_remove(&request) : command_set_up(&request);
}
