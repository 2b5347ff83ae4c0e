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

bool load_module(const char *name)
{
	return same(get(format("/sys/module/%s", name), "initstate"), "live") ||
	       run("modprobe", "-q", name);
}

bool load_driver(const char *module)
{
	if (load_module(module))
		return true;

	warnx("cannot load %s into Linux %s. See whether dkms status lists that kernel.\n"
	      "With Secure Boot, enrol the key and reboot: mokutil --import /var/lib/dkms/mok.pub",
	      module, kernel_release());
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
