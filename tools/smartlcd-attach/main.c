// SPDX-License-Identifier: GPL-2.0
/* Hands a tty to the smartlcd-tty line discipline, and stays for as long as the display should */

#include <asm/termbits.h>
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/time.h>
#include <unistd.h>

#include "../../drivers/auxdisplay/smartlcd/uapi/smartlcd.h"
#include "../lib/files.h"
#include "../lib/program.h"

#define DRIVER		"/sys/bus/platform/drivers/smartlcd-tty"
#define NEEDS_ROOT	"%s: needs CAP_SYS_ADMIN; run it as root"

static const char usage[] =
	"Usage: smartlcd-attach --model MODEL [--baud N] [--size CxR] [OPTION...] TTY\n"
	"Drive the character LCD on TTY until this program ends or the port goes away.\n"
	"\n"
	"  -m, --model MODEL  such as serlcd; a name that the driver lacks lists them all\n"
	"  -b, --baud N       the rate that the display is at (the model's own, mostly 9600)\n"
	"  -s, --size CxR     columns and rows, such as 20x4 (16x2)\n"
	"  -k, --no-keypad    do not poll the SmartLCD's keypad\n"
	"  -w, --wait         if the display does not answer, wait until it does\n"
	"  -h, --help         show this text\n"
	"      --version      show the version\n"
	"\n"
	"It needs CAP_SYS_ADMIN. Example: smartlcd-attach --model serlcd /dev/ttyUSB0\n";

/* Reads a positive number that ends in @separator. Returns what follows that, or NULL. */
static const char *parse_number(const char *text, char separator, __u32 *value)
{
	unsigned long long number;
	char *end;

	if (!text || !isdigit((unsigned char)*text))
		return NULL;

	number = strtoull(text, &end, 10);
	if (!number || number > UINT_MAX || tolower((unsigned char)*end) != separator)
		return NULL;

	*value = number;
	return end + 1;
}

static void parse_options(int argc, char **argv, struct smartlcd_attach *args)
{
	static const struct option options[] = {
		{ "model", required_argument, NULL, 'm' },
		{ "baud", required_argument, NULL, 'b' },
		{ "size", required_argument, NULL, 's' },
		{ "no-keypad", no_argument, NULL, 'k' },
		{ "wait", no_argument, NULL, 'w' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'v' },
		{ }
	};
	int option;

	while ((option = getopt_long(argc, argv, "m:b:s:kwh", options, NULL)) != -1) {
		switch (option) {
		case 'm':
			/* As in the overlay, the bare name means AT mode on a serial port */
			snprintf(args->model, sizeof(args->model), "%s",
				 strcmp(optarg, "smartlcd") ? optarg : "smartlcd-at");
			break;
		case 'b':
			if (!parse_number(optarg, '\0', &args->baud))
				errx(EXIT_USAGE, "--baud takes a number such as 9600, not \"%s\"",
				     optarg);
			break;
		case 's':
			if (!parse_number(parse_number(optarg, 'x', &args->columns), '\0',
					  &args->rows))
				errx(EXIT_USAGE, "--size takes a size such as 20x4, not \"%s\"",
				     optarg);
			break;
		case 'k':
			args->flags |= SMARTLCD_ATTACH_NO_KEYPAD;
			break;
		case 'w':
			args->flags |= SMARTLCD_ATTACH_WAIT;
			break;
		case 'h':
			fputs(usage, stdout);
			exit(EXIT_SUCCESS);
		case 'v':
			print_version();
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "see --help");
		}
	}

	if (!args->model[0] || optind != argc - 1)
		errx(EXIT_USAGE, "needs --model and one tty; see --help");
}

static void set_discipline(int fd, const char *path)
{
	int discipline = N_SMARTLCD;

	if (!ioctl(fd, TIOCSETD, &discipline))
		return;

	if (errno == EPERM)
		errx(EXIT_FAILURE, NEEDS_ROOT, path);
	if (errno == EINVAL)
		errx(EXIT_FAILURE, "%s: the smartlcd-tty module cannot be loaded%s", path,
		     exists("/sys/module", "smartlcd") ? "; after an update, reboot first" : "");
	err(EXIT_FAILURE, "%s: cannot set the line discipline", path);
}

/* Returns 0 or an errno */
static int attach(int fd, struct smartlcd_attach args)
{
	if (!ioctl(fd, SMARTLCD_IOC_ATTACH, &args))
		return 0;
	if (errno != EINVAL || !(args.flags & SMARTLCD_ATTACH_WAIT))
		return errno;

	/* After an update the old module stays loaded, and it may be one that cannot wait */
	args.flags &= ~SMARTLCD_ATTACH_WAIT;
	return ioctl(fd, SMARTLCD_IOC_ATTACH, &args) ? errno : 0;
}

static void report(int error, const char *path, const struct smartlcd_attach *args)
{
	switch (error) {
	case ENOENT:
		errx(EXIT_USAGE, "no model \"%s\"; there are: %s", args->model,
		     get(DRIVER, "models") ?: "none");
	case EINVAL:
		errx(EXIT_USAGE, "%s or %s cannot take that size or rate; dmesg says what they can",
		     args->model, path);
	case ENODEV:
		errx(EXIT_FAILURE, "%s: the display does not answer; see dmesg", path);
	case EPERM:
		errx(EXIT_FAILURE, NEEDS_ROOT, path);
	case EBUSY:
		errx(EXIT_FAILURE, "%s: a display is attached there already", path);
	default:
		errx(EXIT_FAILURE, "%s: %s", path, strerror(error));
	}
}

static void wake(int signal)
{
}

/* Removes the display, and leaves the port as it was found */
static void restore(int fd, int discipline, const struct termios2 *settings)
{
	const struct itimerval every_second = { { 1, 0 }, { 1, 0 } };
	const struct sigaction interrupt = { .sa_handler = wake };

	ioctl(fd, SMARTLCD_IOC_DETACH);

	/* What follows waits for the port to drain, which a stalled USB adapter never does */
	sigaction(SIGALRM, &interrupt, NULL);
	setitimer(ITIMER_REAL, &every_second, NULL);
	if (!ioctl(fd, TIOCSETD, &discipline) && settings)
		ioctl(fd, TCSETS2, settings);
	close(fd);
}

int main(int argc, char **argv)
{
	const int signals[] = { SIGHUP, SIGINT, SIGTERM };
	struct smartlcd_attach args = { };
	struct pollfd port = { };
	struct termios2 settings;
	sigset_t stops, others;
	int before, error;
	bool has_settings;
	const char *path;

	parse_options(argc, argv, &args);
	path = argv[optind];

	/* Held back until we wait, so that the discipline is always put back */
	sigemptyset(&stops);
	for (size_t i = 0; i < sizeof(signals) / sizeof(*signals); i++) {
		signal(signals[i], wake);
		sigaddset(&stops, signals[i]);
	}

	port.fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (port.fd < 0)
		err(EXIT_FAILURE, "%s", path);
	if (ioctl(port.fd, TIOCGETD, &before))
		errx(EXIT_FAILURE, "%s is not a tty", path);
	has_settings = !ioctl(port.fd, TCGETS2, &settings);

	sigprocmask(SIG_BLOCK, &stops, &others);
	set_discipline(port.fd, path);
	error = attach(port.fd, args);
	if (!error && ppoll(&port, 1, NULL, &others) > 0) {
		if (port.revents & POLLHUP)
			warnx("%s has gone away", path);
		else
			error = ENODEV;	/* the driver has given up waiting for it */
	}

	/* A run that was killed leaves its discipline behind if others have the port open */
	if (before == N_SMARTLCD)
		before = N_TTY;
	/* After these two the port may have another's display, which a new discipline would end */
	if (error != EBUSY && error != EPERM)
		restore(port.fd, before, has_settings ? &settings : NULL);
	if (error)
		report(error, path, &args);

	return EXIT_SUCCESS;
}
