// SPDX-License-Identifier: GPL-2.0
/* Finds which addresses of a bus answer, without sending a data byte */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "machine.h"

/* No board has so many chips at these addresses */
#define TOO_MANY	14
#define STUCK_LOW	"every address answers, so SDA is held low.\n" \
	"    Check that SDA touches neither ground nor SCL, and that the display has power"
#define NEVER_FREE	"the bus is never free, so SDA or SCL is held low.\n" \
	"    Check both wires and their pull-ups, and that the display has power"

struct asker {
	int fd;
	bool can_knock;		/* send an address and nothing after it */
	bool can_read;
	bool blocked;		/* a transfer could not even start */
};

/* With @force, it asks even where the kernel has a device */
static enum answer ask_at(struct asker *asker, int address, bool force)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data knock = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	struct i2c_smbus_ioctl_data read = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	if (ioctl(asker->fd, force ? I2C_SLAVE_FORCE : I2C_SLAVE, address))
		return TAKEN;

	if (asker->can_knock) {
		if (!ioctl(asker->fd, I2C_SMBUS, &knock))
			return ANSWERS;
		/* Some adapters claim that they can, and then refuse an empty message */
		asker->can_knock = errno != EOPNOTSUPP;
	}
	if (!asker->can_knock) {
		if (!asker->can_read || !is_safe_to_read(address))
			return UNKNOWN;
		if (!ioctl(asker->fd, I2C_SMBUS, &read))
			return ANSWERS;
	}

	asker->blocked |= errno == EAGAIN || errno == EBUSY;
	return SILENT;
}

/* Returns NULL, or why the bus cannot be used */
static const char *open_bus(const struct bus *bus, struct asker *asker)
{
	char *node = format("/dev/i2c-%d", bus->number);
	unsigned long can = 0;

	if (access(node, F_OK) && !geteuid())
		load_module("i2c_dev");
	asker->fd = open(node, O_RDWR | O_CLOEXEC);
	if (asker->fd < 0)
		return format("cannot open %s: %m; that needs root and the module i2c-dev", node);

	ioctl(asker->fd, I2C_FUNCS, &can);
	/* The driver of the MCP2221 sends a byte after the address, which would switch relays */
	asker->can_knock = (can & I2C_FUNC_SMBUS_QUICK) && !matches(bus->adapter, "MCP2221*");
	asker->can_read = can & I2C_FUNC_SMBUS_READ_BYTE;

	return NULL;
}

struct scan *scan_bus(const struct bus *bus, int also)
{
	struct scan *scan = allocate(sizeof(*scan));
	struct asker asker = { };
	int answers = 0;

	scan->fault = open_bus(bus, &asker);
	if (scan->fault)
		return scan;

	for (int address = 0; address < ADDRESS_COUNT; address++) {
		if (!*models_at(address) && !is_multiplexer_address(address) &&
		    (!also || address != also))
			continue;

		if (!exists(bus->path, bus_client_name(bus, address)))
			scan->at[address] = ask_at(&asker, address, false);
		else if (bus_address_is_vacated(bus, address))
			scan->at[address] = ask_at(&asker, address, true);
		else
			scan->at[address] = TAKEN;
		answers += scan->at[address] == ANSWERS && !is_multiplexer_address(address);
	}

	/* The chip of a light hints at the model. It is not a candidate itself. */
	for (const struct model *model = models; model->name && asker.can_knock; model++)
		if (model->light_address && scan->at[*model->addresses] == ANSWERS)
			scan->at[model->light_address] = ask_at(&asker, model->light_address,
								false);
	close(asker.fd);

	if (answers >= TOO_MANY)
		scan->fault = STUCK_LOW;
	else if (asker.blocked && !answers)
		scan->fault = NEVER_FREE;
	if (scan->fault)
		memset(scan->at, 0, sizeof(scan->at));

	return scan;
}
