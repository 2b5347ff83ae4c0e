/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface of smartlcd-config, which holds the descriptions that user space has made.
 * They pin that module, so a newer driver may meet an older one: do not change its functions.
 */

#ifndef _SMARTLCD_CONFIG_H
#define _SMARTLCD_CONFIG_H

#include <linux/property.h>
#include <linux/string.h>

/* Every node that is made from a description has this flag */
#define SMARTLCD_DESCRIBED	"linux,from-configfs"

#if IS_REACHABLE(CONFIG_CONFIGFS_FS)
struct fwnode_handle *smartlcd_config_node(const char *name, const struct property_entry *given);
bool smartlcd_config_has_number(u32 number);
#else
static inline struct fwnode_handle *smartlcd_config_node(const char *name,
							 const struct property_entry *given)
{
	return given ? fwnode_create_software_node(given, NULL) : NULL;
}

static inline bool smartlcd_config_has_number(u32 number) { return false; }
#endif

/* As smartlcd_config_node(), but a description that names another model than @model is ignored */
static inline struct fwnode_handle *smartlcd_model_node(const char *name, const char *model,
							const struct property_entry *given)
{
	struct fwnode_handle *node = smartlcd_config_node(name, given);
	const char *named;

	if (IS_ERR_OR_NULL(node) || fwnode_property_read_string(node, "model", &named) ||
	    !strcmp(named, model))
		return node;

	fwnode_remove_software_node(node);
	return given ? fwnode_create_software_node(given, NULL) : NULL;
}

#endif
