// SPDX-License-Identifier: GPL-2.0
/* Other programs, modules, the kernel's log, and the names of USB devices */

#include <spawn.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/wait.h>
#include <unistd.h>

#include "machine.h"

#define POLLS_A_SECOND	20
#define KLOG_READ_ALL	3
#define KLOG_SIZE	10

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

bool from_firmware(const char *device)
{
	return exists(device, "of_node") || exists(device, "firmware_node");
}

const char *tree_path(const char *device)
{
	char *node = resolve(device, "of_node");

	return matches(node, DEVICE_TREE "/*") ? node + strlen(DEVICE_TREE) : NULL;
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
