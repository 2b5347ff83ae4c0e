// SPDX-License-Identifier: GPL-2.0
/*
 * Tells the programs which input devices give a display keys. /run/smartlcd/keys/smartlcdN
 * has a link to the node of each that is plugged in, and the group can read that node.
 */

#include <err.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"

#define KEYS	RUN_FOLDER "/keys"

static int number_of(const char *folder)
{
	return number_in_name(format("keys.%s", last_part(folder)), "keys");
}

/* The programs read a display's own keypad anyway, and would get each of its keys twice */
static bool gives_keys(const struct input_device *device, const char *folder)
{
	return keys_have(number_of(folder), device->name) && !same(device->phys, last_part(folder));
}

static bool is_wanted(const char *link, const struct input_device *devices)
{
	for (; devices; devices = devices->next)
		if (same(last_part(devices->node), last_part(link)))
			return gives_keys(devices, folder_of(link));

	return false;
}

static void drop_old_links(const struct input_device *devices, const struct group *group)
{
	for (char **link = find(KEYS "/*/event*"); *link; link++) {
		const char *event = last_part(*link);

		if (is_wanted(*link, devices))
			continue;

		unlink(*link);
		if (group && !*find(format(KEYS "/*/%s", event)))
			acl_let_group_read(format("/dev/input/%s", event), group->gr_gid, false);
	}

	for (char **folder = find(KEYS "/*"); *folder; folder++)
		if (!has_keys_file(number_of(*folder)))
			rmdir(*folder);
}

static bool share(const struct input_device *device, const struct group *group)
{
	if (!group || acl_has_group(device->node, group->gr_gid))
		return true;

	/* After a replug the node is a new one, so the programs must see its links come again */
	for (char **link = find(format(KEYS "/*/%s", last_part(device->node))); *link; link++)
		unlink(*link);
	if (acl_let_group_read(device->node, group->gr_gid, true))
		return true;

	warn("only root can read the keys of \"%s\", since %s takes no ACL", device->name,
	     device->node);
	return false;
}

static bool add_links(const char *folder, const struct input_device *devices,
		      const struct group *group)
{
	bool good = true;

	mkdir(KEYS, 0755);
	mkdir(folder, 0755);
	for (; devices; devices = devices->next) {
		const char *link = format("%s/%s", folder, last_part(devices->node));

		if (!gives_keys(devices, folder))
			continue;

		good &= share(devices, group);
		if (symlink(devices->node, link) && errno != EEXIST) {
			warn("cannot make %s", link);
			good = false;
		}
	}

	return good;
}

bool keys_refresh(void)
{
	const struct input_device *devices;
	const struct group *group;
	bool good = true;
	int lock;

	if (!*keys_files() && !*find(KEYS "/*"))
		return true;

	lock = take_lock("keys");
	devices = input_list();
	group = getgrnam("smartlcd");
	drop_old_links(devices, group);
	for (char **file = keys_files(); *file; file++) {
		int number = number_in_name(*file, "keys");

		if (number >= 0)
			good &= add_links(format(KEYS "/smartlcd%d", number), devices, group);
	}
	close(lock);
	return good;
}

void keys_take_back(void)
{
	drop_old_links(NULL, getgrnam("smartlcd"));
}
