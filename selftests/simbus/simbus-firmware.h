/* SPDX-License-Identifier: GPL-2.0 */
/* The firmware nodes that let displays bind by ACPI or device tree, and their properties */

#ifndef SIMBUS_FIRMWARE_H
#define SIMBUS_FIRMWARE_H

#include <linux/property.h>

#include "simbus.h"

/**
 * struct simbus_node - a controller in the test firmware
 * @dev: the controller
 * @child: the display on it
 * @used: by a port
 * @extra: more properties for @child, if the port has any
 */
struct simbus_node {
	struct device *dev;
	struct fwnode_handle *child;
	bool used;
	struct fwnode_handle *extra;
};

void simbus_add_node(struct device *dev);
/* Takes a free controller for @bus ("i2c" or "uart") whose display has the setup's compatible */
struct simbus_node *simbus_take_node(const struct simbus_setup *setup, const char *bus);
void simbus_put_node(struct simbus_node *node);
struct fwnode_handle *simbus_software_node(const struct simbus_property *properties);

#endif
