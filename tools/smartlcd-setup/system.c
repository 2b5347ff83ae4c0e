// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"
#include "../lib/text.h"

#define LONGEST_FILE	65536
#define POLLS_A_SECOND	20
#define KLOG_READ_ALL	3
#define KLOG_SIZE	10

char *read_file(const char *path, size_t *len)
{
	static char buffer[LONGEST_FILE];
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC), error;
	ssize_t got;

	if (fd < 0)
		return NULL;

	*len = 0;
	while ((got = read(fd, buffer + *len, sizeof(buffer) - *len)) > 0)
		*len += got;
	error = got < 0 ? errno : EFBIG;
	close(fd);
	if (got < 0 || *len == sizeof(buffer)) {
		errno = error;
		return NULL;
	}

	return memcpy(allocate(*len + 1), buffer, *len);
}

void replace_file(const char *path, const char *text)
{
	const char *target = realpath(path, NULL) ?: path;
	char *draft = format("%s.new", target);
	FILE *file = fopen(draft, "we");
	struct stat old;
	int folder;

	/* A FAT partition has no modes to keep, so that may fail */
	if (file && !stat(target, &old))
		fchmod(fileno(file), old.st_mode);
	if (!file || fputs(text, file) < 0 || fflush(file) || fsync(fileno(file)) ||
	    fclose(file) || rename(draft, target)) {
		warn("cannot write %s", path);
		unlink(draft);
		exit(EXIT_FAILURE);
	}

	folder = open(folder_of(target), O_RDONLY | O_CLOEXEC);
	fsync(folder);
	close(folder);
}

char *get(const char *folder, const char *name)
{
	size_t len;
	char *text = read_file(format("%s/%s", folder, name), &len);

	return text ? trim(text) : NULL;
}

bool put(const char *folder, const char *name, const char *value)
{
	int fd = open(format("%s/%s", folder, name), O_WRONLY | O_CLOEXEC);
	bool written;

	if (fd < 0)
		return false;

	written = write(fd, value, strlen(value)) >= 0;
	close(fd);
	return written;
}

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

char *resolve(const char *folder, const char *name)
{
	return realpath(format("%s/%s", folder, name), NULL);
}

static int by_number(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

char **find(const char *pattern)
{
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return allocate(sizeof(char *));

	qsort(found.gl_pathv, found.gl_pathc, sizeof(char *), by_number);
	return found.gl_pathv;
}

bool run_program(const char *const *argv)
{
	int status;
	pid_t child;

	return !posix_spawnp(&child, *argv, NULL, NULL, (char *const *)argv, environ) &&
	       waitpid(child, &status, 0) == child && !status;
}

bool load_module(const char *name)
{
	return same(get(format("/sys/module/%s", name), "initstate"), "live") ||
	       run("modprobe", "-q", name);
}

void await_udev(void)
{
	if (exists("/run/udev", "control"))
		run("udevadm", "settle", "--timeout=30");
}

bool patient(int *counter, int seconds)
{
	usleep(1000000 / POLLS_A_SECOND);
	return ++*counter < seconds * POLLS_A_SECOND;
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

static const char *usb_device(const char *path)
{
	while (*path && !exists(path, "idVendor"))
		path = folder_of(path);

	return *path ? path : NULL;
}

bool has_usb_serial_number(const char *path)
{
	return usb_device(path) && get(usb_device(path), "serial");
}

char *usb_identity(const char *path)
{
	const char *device = usb_device(path), *controller = device;
	char *kind;

	if (!device)
		return NULL;

	kind = format("usb %s:%s", get(device, "idVendor") ?: "", get(device, "idProduct") ?: "");
	if (has_usb_serial_number(device))
		return format("%s serial %s", kind, get(device, "serial"));

	/* Only the socket tells it from another of its kind, which may have relays on it */
	while (exists(controller, "idVendor"))
		controller = folder_of(controller);
	return format("%s socket %s of %s", kind, get(device, "devpath") ?: "",
		      last_part(controller));
}
