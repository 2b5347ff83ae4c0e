// SPDX-License-Identifier: GPL-2.0
/* The installed kernels: their modules, and the log of the one that runs */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>

#include "machine.h"

#define KLOG_READ_ALL	3
#define KLOG_SIZE	10
#define MOST_LINES	256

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

const char *cure_for_kernel(const char *release)
{
	bool built = has_module(release, "smartlcd"), has_charlcd = has_module(release, "charlcd");
	const char *steps = "";
	int major = 0, minor = 0;

	if (built && has_charlcd)
		return NULL;

	sscanf(release, "%d.%d", &major, &minor);
	if (major < 6 || (major == 6 && minor < 1))
		return "the driver needs 6.1 or later, so boot a newer kernel";

	/* Ubuntu keeps charlcd in a package that its virtual and cloud kernels leave out */
	if (!has_charlcd && strstr(get("/etc", "os-release") ?: "", "ubuntu"))
		steps = format("install linux-modules-extra-%s, ", release);
	else if (!has_charlcd && !*find("/usr/src/linux-source-*"))
		steps = format("install linux-source-%d.%d, ", major, minor);
	if (!built && !exists(format("/lib/modules/%s", release), "build"))
		steps = format("%sinstall its headers (linux-headers-%s), ", steps, release);

	return format("%s%srun: sudo dkms autoinstall -k %s", steps, *steps ? "and " : "", release);
}

bool load_driver(const char *module)
{
	const char *key = exists("/var/lib/shim-signed/mok", "MOK.der") ?
			  "/var/lib/shim-signed/mok/MOK.der" : "/var/lib/dkms/mok.pub";
	const char *cure;

	/* Without -q, so that modprobe gives its own reason */
	if (is_loaded(module) || run("modprobe", module))
		return true;

	cure = cure_for_kernel(kernel_release());
	if (cure)
		warnx("Linux %s lacks the driver; %s", kernel_release(), cure);
	else
		warnx("cannot load %s. If Secure Boot has rejected its key, run this and reboot:\n"
		      "sudo mokutil --import %s", module, key);
	return false;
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
