// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "gpio.h"

#define DESCRIPTION	"/sys/kernel/config/smartlcd/smartlcd-gpio.%d"

int port_add_gpio(struct port *port, const struct simbus_setup *wanted)
{
	struct simbus_setup setup = *wanted;

	for (const struct port *other = port->next; other; other = other->next)
		if (other->number >= port->number && strstr(other->path, "gpio"))
			port->number = other->number + 1;

	port->rate = 0;
	snprintf(port->path, sizeof(port->path), "/sys/bus/platform/devices/smartlcd-gpio.%d",
		 port->number);

	if (!setup.adapter_name[0])
		sprintf(setup.adapter_name, port->number ? "simbus-gpio%d" : "simbus-gpio",
			port->number);
	sprintf(port->label, "%s", setup.adapter_name);
	setup.param = setup.param ?: 1;
	port->parent = port_ioctl(port, SIMBUS_ADD_GPIO, &setup);
	return port->parent < 0 ? port->parent : 0;
}

static int put(const char *folder, const char *name, const char *value)
{
	char path[128];
	int fd, ret;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return -errno;

	ret = UNLOCKED(write(fd, value, strlen(value))) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

int gpio_bind(struct port *port, const struct simbus_property *properties, const char *pins)
{
	char folder[64], value[48];
	int ret;

	snprintf(folder, sizeof(folder), DESCRIPTION, port->number);
	mkdir(folder, 0755);
	ret = put(folder, "gpio-chip", port->label) ?: put(folder, "pins", pins);

	for (const struct simbus_property *p = properties; p->name[0] && !ret; p++) {
		snprintf(value, sizeof(value), "%u", p->count ? p->values[0] : 1);
		ret = put(folder, p->name, p->text[0] ? p->text : value);
	}

	return ret ?: put(GPIO_DRIVER, "new_device", strrchr(folder, '/') + 1);
}

void gpio_unbind(struct port *port)
{
	char folder[64];

	snprintf(folder, sizeof(folder), DESCRIPTION, port->number);
	put(GPIO_DRIVER, "delete_device", strrchr(folder, '/') + 1);
	rmdir(folder);
}
