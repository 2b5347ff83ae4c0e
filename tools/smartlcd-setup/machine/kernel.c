// SPDX-License-Identifier: GPL-2.0
/* The installed kernels: their modules, and the log of the one that runs */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "machine.h"

#define KLOG_READ_ALL	3
#define KLOG_SIZE	10
#define MOST_LINES	256
#define OLDEST_KERNEL	"6.1"
#define BUILD_SCRIPT	"/usr/src/smartlcd-" VERSION "/tools/scripts/build-modules"

const char *kernel_release(void)
{
	static struct utsname system;

	uname(&system);
	return system.release;
}

/* These files are too long to be read whole */
static char **lines_with(const char *release, const char *name, const char *word)
{
	FILE *file = fopen(format("/lib/modules/%s/%s", release, name), "re");
	char **found = allocate((MOST_LINES + 1) * sizeof(*found));
	char *line = NULL;
	size_t size = 0;
	int count = 0;

	if (!file)
		return found;

	while (count < MOST_LINES && getline(&line, &size, file) > 0)
		if (strstr(line, word))
			found[count++] = format("%s", trim(line));
	fclose(file);
	return found;
}

char **driver_lines(const char *release, const char *file)
{
	return lines_with(release, file, "smartlcd");
}

static bool is_loaded(const char *name)
{
	return same(get(format("/sys/module/%s", name), "initstate"), "live");
}

bool load_module(const char *name)
{
	return is_loaded(name) || run("modprobe", "-q", name);
}

static bool lists_module(const char *release, const char *index, const char *name)
{
	for (char **line = lines_with(release, index, name); *line; line++)
		if (matches(last_part(strsep(line, ":")), format("%s.ko*", name)))
			return true;

	return false;
}

static bool has_module(const char *release, const char *name)
{
	return lists_module(release, "modules.dep", name) ||
	       lists_module(release, "modules.builtin", name);
}

bool explain_lack_of_driver(const char *release)
{
	bool built = has_module(release, "smartlcd"), has_charlcd = has_module(release, "charlcd");

	if (built && has_charlcd)
		return false;

	printf("Linux %s lacks the driver.\n", release);
	if (strverscmp(release, OLDEST_KERNEL) < 0) {
		puts("  The driver needs " OLDEST_KERNEL " or later, so boot a newer kernel.");
		return true;
	}

	/* Ubuntu keeps charlcd in a package that its virtual and cloud kernels leave out */
	if (!has_charlcd && strstr(get("/etc", "os-release") ?: "", "ubuntu"))
		printf("  For charlcd: sudo apt-get install linux-modules-extra-%s\n", release);
	/* The install's own check knows which package has the headers or the source */
	if (!built && !access(BUILD_SCRIPT, X_OK) &&
	    !run(BUILD_SCRIPT, "--check", format("/lib/modules/%s/build", release), release))
		puts("  See to that first.");

	printf("  To build it: sudo dkms autoinstall -k %s\n", release);
	return true;
}

bool load_driver(const char *module)
{
	const char *key = exists("/var/lib/shim-signed/mok", "MOK.der") ?
			  "/var/lib/shim-signed/mok/MOK.der" : "/var/lib/dkms/mok.pub";

	/* Without -q, so that modprobe gives its own reason */
	if (is_loaded(module) || run("modprobe", module))
		return true;

	if (explain_lack_of_driver(kernel_release()))
		return false;

	/* All the modules have one key, so Secure Boot would have let none of them in */
	if (*find("/sys/module/smartlcd*/initstate"))
		warnx("cannot load %s beside the modules from before the update; reboot first",
		      module);
	else
		warnx("cannot load %s. If Secure Boot has rejected its key, run this and reboot:\n"
		      "sudo mokutil --import %s", module, key);
	return false;
}

bool driver_is_old(void)
{
	const char *config = "/sys/module/smartlcd_config";

	if (!is_loaded("smartlcd"))
		return false;

	/* A modprobe of a new module that fails still loads this one, which nothing then uses */
	return !exists(config, ".") ||
	       (exists(config, "refcnt") && !*find(format("%s/holders/*", config)));
}

bool has_mainline_hd44780(void)
{
	for (char **file = find(PLATFORM_DEVICES "/*/modalias"); *file; file++)
		if (matches(get(folder_of(*file), "modalias"), "of:*Chit,hd44780"))
			return true;

	return exists("/sys/module", "hd44780");
}

char *kernel_log(const char *pattern, int count)
{
	int size = klogctl(KLOG_SIZE, NULL, 0);
	char *log, *line, *found = "";

	if (size <= 0)
		return found;

	log = allocate(size + 1);
	klogctl(KLOG_READ_ALL, log, size);
	/* A line begins with its level, as in <6> */
	while (count && (line = strrchr(log, '\n') ?: log, *log)) {
		if (matches(line, pattern) && strchr(line, '>')) {
			found = format("  %s\n%s", strchr(line, '>') + 1, found);
			count--;
		}
		*line = '\0';
	}

	return found;
}
