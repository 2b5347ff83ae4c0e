// SPDX-License-Identifier: GPL-2.0
/* Serial ports, and the smartlcd-attach that keeps a display on one */

#include <ctype.h>
#include <fcntl.h>
#include <linux/capability.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "machine.h"

#define ATTACH	"smartlcd-attach"

/* A name that was typed by hand may have the wrong capitals */
static char *in_any_case(const char *name)
{
	char *pattern = "", **found;

	for (const unsigned char *c = (const unsigned char *)name; *c; c++) {
		if (isalpha(*c))
			pattern = format("%s[%c%c]", pattern, tolower(*c), toupper(*c));
		else
			pattern = format("%s%s%c", pattern, *c == '/' ? "" : "\\", *c);
	}

	found = find(pattern);
	return found[0] && !found[1] ? realpath(found[0], NULL) : NULL;
}

char *port_resolve(const char *name)
{
	return realpath(name, NULL) ?: in_any_case(name);
}

char *port_device(const char *tty)
{
	return resolve("/sys/class/tty", last_part(tty)) ?: "";
}

const char *port_lasting_name(const char *name)
{
	char *tty = port_resolve(name), *device = port_device(tty);
	/* Adapters of one kind without a serial number share an id, and one may be a printer's */
	char *links = format("/dev/serial/by-%s/*", has_usb_serial_number(device) ? "id" : "path");

	if (matches(lower_case(name), "/dev/serial*"))
		return name;

	for (char **link = find(links); *link && usb_identity(device); link++)
		if (same(realpath(*link, NULL), tty) && !strchr(*link, '#'))
			return *link;

	return tty;
}

const char *port_loss(const char *name)
{
	bool on_usb = matches(lower_case(name), "/dev/ttyusb*") ||
		      matches(lower_case(name), "/dev/serial/by-*");

	if (!on_usb || !(exists("/usr/bin", "brltty") || exists("/sbin", "brltty") ||
			 exists("/bin", "brltty")))
		return "";

	return ".\nbrltty is installed, and takes CH340 and CP210x adapters for braille displays.\n"
	       "If you have none of those, remove that package and plug the adapter in again";
}

const char *port_objection(const char *tty)
{
	char *device = port_device(tty);

	if (!matches(tty, "/dev/*") || !*device || (matches(device, "*/virtual/*") &&
						    !matches(tty, "/dev/rfcomm*")))
		return "is not a serial port";
	if (has_word(get("/sys/class/tty/console", "active") ?: "", last_part(tty)))
		return "is the kernel's console, whose messages a display may take for commands.\n"
		       "Take it off the command line (on a Pi, with raspi-config), and reboot";

	return NULL;
}

static bool start_in_background(const char *const *argv)
{
	posix_spawn_file_actions_t files;
	posix_spawnattr_t session;
	pid_t child;

	posix_spawnattr_init(&session);
	posix_spawnattr_setflags(&session, POSIX_SPAWN_SETSID);
	posix_spawn_file_actions_init(&files);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		posix_spawn_file_actions_addopen(&files, fd, "/dev/null", O_RDWR, 0);

	return !posix_spawn(&child, *argv, &files, &session, (char *const *)argv, environ);
}

bool port_attach(const char *tty, const struct settings *settings, bool wait)
{
	const char *program = format("%s/" ATTACH, folder_of(resolve("/proc/self", "exe") ?: "."));
	/* udev ends what its rules leave running, so the program needs a unit of its own */
	const char *const argv[] = {
		"systemd-run", "--quiet", "--collect", "--property=Type=exec",
		format("--unit=smartlcd-setup-%s-%d", last_part(tty), getpid()),
		format("--description=Character LCD on %s", tty),
		/* An ordinary service starts only after the boot has waited for the displays */
		"--property=DefaultDependencies=no", "--property=Conflicts=shutdown.target",
		"--property=Before=shutdown.target",
		"--property=CapabilityBoundingSet=CAP_SYS_ADMIN", "--property=NoNewPrivileges=yes",
		"--property=ProtectHome=yes", "--property=ProtectSystem=strict",
		program, "--model", settings->model->name,
		"--baud", format("%d", settings->baud ?: settings->model->baud),
		"--size", settings_text(settings, SIZE) ?: "16x2", wait ? "--wait" : "--", tty, NULL
	};
	const char *const *command = argv;

	if (has_systemd())
		return run_program(argv);

	while (*command != program)
		command++;
	return start_in_background(command);
}

/* Anybody can give a program our name, or have every capability in a namespace of their own */
static bool may_attach(const char *process)
{
	const char *field = strstr(get(process, "status") ?: "", "\nCapEff:");

	return field && (strtoull(strchr(field, ':') + 1, NULL, 16) >> CAP_SYS_ADMIN & 1) &&
	       same(get(process, "uid_map") ?: "", get("/proc/self", "uid_map") ?: "");
}

pid_t port_owner(const char *tty)
{
	for (char **process = find("/proc/[0-9]*"); *process; process++) {
		if (!same(get(*process, "comm"), ATTACH) || !may_attach(*process))
			continue;

		for (char **file = find(format("%s/fd/*", *process)); *file; file++)
			if (decimal(last_part(*file)) > STDERR_FILENO &&
			    same(realpath(*file, NULL), tty))
				return decimal(last_part(*process));
	}

	return 0;
}

bool port_has_own_unit(const char *tty)
{
	return matches(get(format("/proc/%d", port_owner(tty)), "cgroup"), "*/" ATTACH "@*");
}

bool port_detach(const char *tty)
{
	pid_t owner = port_owner(tty);
	int waited = 0;

	if (owner)
		kill(owner, SIGTERM);
	while (port_owner(tty))
		if (!patient(&waited, 15))
			return false;

	return true;
}
