// SPDX-License-Identifier: GPL-2.0

#include <linux/acpi.h>

#include "simbus-firmware.h"

#define MAX_NODES	64

/* Guards nodes and node_count */
static DEFINE_MUTEX(nodes_lock);
static struct simbus_node nodes[MAX_NODES];
static int node_count;

void simbus_add_node(struct device *dev)
{
	struct fwnode_handle *child = device_get_next_child_node(dev, NULL);

	mutex_lock(&nodes_lock);
	if (child && !WARN_ON(node_count == MAX_NODES))
		nodes[node_count++] = (struct simbus_node){ .dev = dev, .child = child };
	mutex_unlock(&nodes_lock);
}

struct fwnode_handle *simbus_software_node(const struct simbus_property *properties)
{
	struct property_entry entries[SIMBUS_PROPERTIES + 1] = { };
	int i;

	for (i = 0; i < SIMBUS_PROPERTIES && properties[i].name[0]; i++) {
		const struct simbus_property *p = &properties[i];

		if (p->count > SIMBUS_VALUES || !memchr(p->name, 0, sizeof(p->name)) ||
		    !memchr(p->text, 0, sizeof(p->text)))
			return ERR_PTR(-EINVAL);

		if (p->text[0])
			entries[i] = PROPERTY_ENTRY_STRING(p->name, p->text);
		else if (p->count)
			entries[i] = PROPERTY_ENTRY_U32_ARRAY_LEN(p->name, p->values, p->count);
		else
			entries[i] = PROPERTY_ENTRY_BOOL(p->name);
	}

	return fwnode_create_software_node(entries, NULL);
}

static struct simbus_node *simbus_use_node(struct simbus_node *node,
					   const struct simbus_property *properties)
{
	struct fwnode_handle *extra = NULL;

	if (properties[0].name[0])
		extra = simbus_software_node(properties);
	if (IS_ERR(extra))
		return ERR_CAST(extra);

	node->used = true;
	node->extra = extra;
	node->child->secondary = extra;
#ifdef CONFIG_ACPI
	/* The buses would otherwise enumerate a node only once */
	acpi_device_clear_enumerated(to_acpi_device_node(node->child));
#endif
	return node;
}

struct simbus_node *simbus_take_node(const struct simbus_setup *setup, const char *bus)
{
	struct simbus_node *node, *taken = ERR_PTR(-ENOENT);

	mutex_lock(&nodes_lock);
	for (node = nodes; node < nodes + node_count; node++) {
		if (node->used || device_property_match_string(node->dev, "label", bus) ||
		    fwnode_property_match_string(node->child, "compatible", setup->name))
			continue;

		taken = simbus_use_node(node, setup->properties);
		break;
	}
	mutex_unlock(&nodes_lock);

	return taken;
}

void simbus_put_node(struct simbus_node *node)
{
	mutex_lock(&nodes_lock);
	/* The I2C core drops a client's software node itself */
	if (node->child->secondary)
		fwnode_remove_software_node(node->extra);
	node->child->secondary = NULL;
	node->used = false;
	mutex_unlock(&nodes_lock);
}
