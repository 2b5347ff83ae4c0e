// SPDX-License-Identifier: GPL-2.0
/* --wait, which holds the boot back until the displays can be written to */

#include <ftw.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../lib/clock.h"
#include "commands.h"

/* With this program's own start and end, an absent display costs less than 5 s */
#define ABSENT_MS	4000
/* From its binding, a display that answers is up within this time */
#define PROBE_MS	2500
/* For a udev that is slow, or never comes to rest */
#define LONGEST_SECONDS	60
#define POLL_MS		100

/* The patterns of the compatibles that the driver takes, and how many devices have one */
static char **aliases;
static int described;

static bool is_ours(const char *modalias)
{
	for (char **alias = aliases; *alias; alias++)
		if (matches(modalias, *alias))
			return true;

	return false;
}

static int count_tree_node(const char *path, const struct stat *file, int type, struct FTW *at)
{
	const char *names;
	size_t len;

	if (!same(last_part(path), "compatible") ||
	    !matches(get(folder_of(path), "status") ?: "okay", "ok*"))
		return 0;

	names = read_file(path, &len);
	for (const char *name = names; name && name < names + len; name += strlen(name) + 1) {
		if (is_ours(format("of:NTC%s", name))) {
			described++;
			break;
		}
	}

	return 0;
}

/* This goes by the firmware's own tables, since their buses may have no driver yet */
static int count_firmware_displays(void)
{
	char **next = aliases = driver_lines(kernel_release(), "modules.alias");

	for (char **line = aliases; *line; line++)
		if (matches(*line, "alias of:* smartlcd_*"))
			*next++ = words(*line)[1];
	*next = NULL;

	nftw(DEVICE_TREE, count_tree_node, 16, FTW_PHYS);
	for (char **file = find("/sys/bus/acpi/devices/PRP0001:*/modalias"); *file; file++)
		described += is_ours(get(folder_of(*file), "modalias"));

	return described;
}

/* How many of the displays that should come the driver lacks, and how many are not up */
struct missing {
	int unbound, not_up;
};

static struct missing count_missing(struct display *saved, int in_firmware)
{
	struct missing missing = { in_firmware, in_firmware };

	for (struct display *display = bound_displays(); display; display = display->next) {
		if (from_firmware(display->device) && in_firmware-- > 0) {
			missing.unbound--;
			missing.not_up -= !!display->folder;
		}
	}

	for (; saved; saved = saved->next) {
		if (!saved->file || saved->maker)
			continue;

		if (!saved->device)
			display_locate(saved);
		if (!saved->trouble)
			display_refresh(saved);
		missing.unbound += !saved->device;
		missing.not_up += !saved->folder;
	}

	return missing;
}

/* udev keeps the order of a device's events, so the end of a new one means the end of all */
static void await_sharing(void)
{
	static const char *const trigger[] = { "udevadm", "trigger", "--settle" };
	static const char *done = "";
	char **folders = find(CLASS "/smartlcd*");
	const char **command, **next;
	bool has_primary = false;
	size_t count = 0;

	while (folders[count])
		count++;
	command = allocate(sizeof(trigger) + (count + 1) * sizeof(*command));
	next = mempcpy(command, trigger, sizeof(trigger));

	for (; *folders && has_udev(); folders++) {
		char *device = resolve(*folders, "device");

		if (!device || has_word(done, last_part(*folders)))
			continue;

		done = format("%s %s", done, last_part(*folders));
		*next++ = format("--parent-match=%s", device);
		has_primary |= same(get(*folders, "primary"), "1");
	}

	/* One call serves them all, since each call reads all of sysfs */
	if (command[ARRAY_SIZE(trigger)])
		run_program(command);
	if (has_primary)
		run("udevadm", "trigger", "--settle", "/sys/class/misc/lcd");
}

static void give_up(int signal)
{
	static const char words[] = "Going on, although udev has not finished with the displays.\n";

	_exit(write(STDOUT_FILENO, words, strlen(words)) < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
}

int command_wait(const struct request *request)
{
	long long deadline = monotonic_ms() + ABSENT_MS;
	struct missing missing = { }, before;
	struct display *saved;
	bool damaged, busy, hopeful;
	int in_firmware;

	signal(SIGALRM, give_up);
	alarm(LONGEST_SECONDS);

	in_firmware = count_firmware_displays();
	saved = display_list(&damaged);
	for (;;) {
		/* Until udev has loaded the drivers of the buses, a missing one may yet come */
		busy = udev_is_busy();
		before = missing;
		missing = count_missing(saved, in_firmware);
		if (missing.unbound < before.unbound && deadline < monotonic_ms() + PROBE_MS)
			deadline = monotonic_ms() + PROBE_MS;

		/* This is settled first, since more displays can come up during the sharing */
		hopeful = (missing.unbound && busy) || monotonic_ms() < deadline;
		await_sharing();
		if (!missing.not_up || !hopeful)
			break;
		usleep(POLL_MS * 1000);
	}

	if (missing.not_up)
		printf("Going on without %d of the displays; smartlcd-setup --check says why.\n",
		       missing.not_up);
	return EXIT_SUCCESS;
}
