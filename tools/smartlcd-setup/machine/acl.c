// SPDX-License-Identifier: GPL-2.0
/*
 * Lets one more group read a file, by its access control list. That takes nothing from the
 * file's own group, and no rule of udev's can undo it. Small systems lack setfacl.
 */

#include <endian.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#include "machine.h"

#define ATTRIBUTE	"system.posix_acl_access"
#define MOST_ENTRIES	32

/* As the kernel has it in that attribute, with the entries in the order of their tags */
struct acl {
	struct posix_acl_xattr_header header;
	struct posix_acl_xattr_entry entries[MOST_ENTRIES + 2];
	size_t count;
};

static size_t size_with(size_t count)
{
	return sizeof(struct posix_acl_xattr_header) + count * sizeof(struct posix_acl_xattr_entry);
}

static void add_entry(struct acl *acl, int tag, int permissions, unsigned int id)
{
	size_t at = acl->count++;

	for (; at && le16toh(acl->entries[at - 1].e_tag) > tag; at--)
		acl->entries[at] = acl->entries[at - 1];
	acl->entries[at] = (struct posix_acl_xattr_entry){
		htole16(tag), htole16(permissions & 7), htole32(id)
	};
}

/* A file that has no list gets the one that says the same as its mode */
static bool read_acl(const char *path, struct acl *acl)
{
	ssize_t len = getxattr(path, ATTRIBUTE, acl, size_with(MOST_ENTRIES));
	struct stat file;

	if (len > 0) {
		acl->count = (len - sizeof(acl->header)) / sizeof(*acl->entries);
		return true;
	}
	if (errno != ENODATA || stat(path, &file))
		return false;

	*acl = (struct acl){ .header.a_version = htole32(POSIX_ACL_XATTR_VERSION) };
	add_entry(acl, ACL_USER_OBJ, file.st_mode >> 6, ACL_UNDEFINED_ID);
	add_entry(acl, ACL_GROUP_OBJ, file.st_mode >> 3, ACL_UNDEFINED_ID);
	add_entry(acl, ACL_OTHER, file.st_mode, ACL_UNDEFINED_ID);
	return true;
}

static bool is_for_group(const struct posix_acl_xattr_entry *entry, gid_t group)
{
	return le16toh(entry->e_tag) == ACL_GROUP && le32toh(entry->e_id) == group;
}

bool acl_has_group(const char *path, gid_t group)
{
	struct acl acl = { };

	read_acl(path, &acl);
	for (size_t i = 0; i < acl.count; i++)
		if (is_for_group(&acl.entries[i], group))
			return true;

	return false;
}

/* A list that names a user or a group needs a mask, which limits those and the file's group */
static void add_mask(struct acl *acl)
{
	bool needed = false;
	int mask = 0;

	for (size_t i = 0; i < acl->count; i++) {
		int tag = le16toh(acl->entries[i].e_tag);

		needed |= tag == ACL_USER || tag == ACL_GROUP;
		if (tag != ACL_USER_OBJ && tag != ACL_OTHER)
			mask |= le16toh(acl->entries[i].e_perm);
	}
	if (needed)
		add_entry(acl, ACL_MASK, mask, ACL_UNDEFINED_ID);
}

bool acl_let_group_read(const char *path, gid_t group, bool allowed)
{
	struct acl old, new = { };

	if (!read_acl(path, &old))
		return false;

	new.header = old.header;
	for (size_t i = 0; i < old.count; i++)
		if (!is_for_group(&old.entries[i], group) &&
		    le16toh(old.entries[i].e_tag) != ACL_MASK)
			new.entries[new.count++] = old.entries[i];
	if (allowed)
		add_entry(&new, ACL_GROUP, ACL_READ, group);
	add_mask(&new);

	return !setxattr(path, ATTRIBUTE, &new, size_with(new.count), 0);
}
