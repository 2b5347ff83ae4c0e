// SPDX-License-Identifier: GPL-2.0
/* A root file system under an overlay in memory, as raspi-config makes to spare the SD card */

#include <linux/magic.h>
#include <mntent.h>
#include <string.h>
#include <sys/vfs.h>

#include "machine.h"

/* Where the overlay that holds this path keeps its changes, or "" */
static const char *upper_folder(const char *path)
{
	FILE *mounts = setmntent("/proc/self/mounts", "re");
	const struct mntent *mount;
	const char *upper = "";

	/* Later mounts cover earlier ones */
	while (mounts && (mount = getmntent(mounts))) {
		const char *option = hasmntopt(mount, "upperdir");

		if (option && (same(mount->mnt_dir, "/") ||
			       matches(format("%s/", path), format("%s/*", mount->mnt_dir)))) {
			option += strlen("upperdir=");
			upper = format("%.*s", (int)strcspn(option, ","), option);
		}
	}
	if (mounts)
		endmntent(mounts);

	return upper;
}

bool saves_are_lost(void)
{
	const char *path = resolve(SAVED_FOLDER, ".") ?: "/etc";
	struct statfs disk;

	if (statfs(path, &disk) || disk.f_type != OVERLAYFS_SUPER_MAGIC)
		return false;

	/* Older versions of raspi-config leave that folder out of sight, in the initramfs */
	return statfs(upper_folder(path), &disk) || disk.f_type == TMPFS_MAGIC;
}
