// SPDX-License-Identifier: GPL-2.0
/* Other programs, udev and systemd, and what sysfs says of any device */

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "machine.h"

#define POLLS_A_SECOND	20

bool run_program(const char *const *argv)
{
	int status;
	pid_t child;

	return !posix_spawnp(&child, *argv, NULL, NULL, (char *const *)argv, environ) &&
	       waitpid(child, &status, 0) == child && !status;
}

int take_lock(const char *name)
{
	int lock;

	mkdir("/run", 0755);
	mkdir(RUN_FOLDER, 0755);
	/* Only root can open it, so nobody else can hold root up */
	lock = open(format(RUN_FOLDER "/%s.lock", name), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	flock(lock, LOCK_EX);
	return lock;
}

bool has_systemd(void)
{
	return exists("/run/systemd", "system");
}

bool has_udev(void)
{
	return exists("/run/udev", "control");
}

bool udev_is_busy(void)
{
	return exists("/run/udev", "queue");
}

static char *status_unit(int number)
{
	return format("smartlcd-status@smartlcd%d.service", number);
}

bool status_screen_is_on(int number)
{
	return *find(format("/etc/systemd/system/*.wants/%s", status_unit(number)));
}

/* Only the smartlcd command knows the fields. Its status for a fault is 2. */
const char *status_screen_fault(int number)
{
	FILE *check = popen(format("smartlcd --display %d status --check 2>&1", number), "re");
	char line[500] = "";

	if (!check)
		return NULL;
	if (!fgets(line, sizeof(line), check))
		*line = '\0';
	if (pclose(check) != W_EXITCODE(2, 0) || !matches(line, "smartlcd: *"))
		return NULL;

	return format("%s", trim(line + strlen("smartlcd: ")));
}

bool tell_status_screen(const char *verb, int number)
{
	return run("systemctl", "--quiet", "--now", verb, status_unit(number));
}

void await_udev(void)
{
	if (has_udev())
		run("udevadm", "settle", "--timeout=30");
}

bool patient(int *counter, int seconds)
{
	usleep(1000000 / POLLS_A_SECOND);
	return ++*counter < seconds * POLLS_A_SECOND;
}

unsigned long long inode_of(const char *path)
{
	struct stat file;

	return stat(path, &file) ? 0 : file.st_ino;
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
