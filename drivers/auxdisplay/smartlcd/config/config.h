/* SPDX-License-Identifier: GPL-2.0 */
/* The interface of smartlcd-config, which holds the descriptions that user space has made */

#ifndef _SMARTLCD_CONFIG_H
#define _SMARTLCD_CONFIG_H

#include <linux/property.h>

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

#endif
