// SPDX-License-Identifier: GPL-2.0
/* How full a file system is */

#include <errno.h>
#include <limits.h>
#include <mntent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>

#include "fields.h"
#include "reader.h"

/* Enough for a line of fstab */
#define LINE_LEN	(2 * PATH_MAX)

/* A folder with no slash at its end, so the root is "" */
static bool lies_in(const char *path, const char *folder)
{
	size_t len = strlen(folder);

	return !strncmp(path, folder, len) && (!path[len] || path[len] == '/');
}

static bool is_mounted(const char *folder)
{
	char line[LINE_LEN], real[PATH_MAX];
	struct mntent mount;
	bool found = false;
	FILE *mounts;

	if (!realpath(folder, real))
		return false;
	mounts = setmntent("/proc/self/mounts", "re");
	if (!mounts)
		return true;

	/* An autofs only waits for the real one */
	while (!found && getmntent_r(mounts, &mount, line, sizeof(line)))
		found = !strcmp(mount.mnt_dir, real) && strcmp(mount.mnt_type, "autofs");
	endmntent(mounts);

	return found;
}

/* The empty folder that a missing disk leaves would give the figure of the disk that it is on */
static bool is_on_missing_disk(const char *path)
{
	char line[LINE_LEN], real[PATH_MAX];
	bool missing = false;
	struct mntent entry;
	FILE *fstab;

	if (!realpath(path, real))
		return false;
	fstab = setmntent("/etc/fstab", "re");
	if (!fstab)
		return false;

	while (!missing && getmntent_r(fstab, &entry, line, sizeof(line))) {
		char *folder = entry.mnt_dir, *end = strchr(folder, '\0');

		while (end > folder && end[-1] == '/')
			*--end = '\0';
		if (*folder == '/' && (lies_in(path, folder) || lies_in(real, folder)))
			missing = !is_mounted(folder);
	}
	endmntent(fstab);

	return missing;
}

/* As df counts: what is kept for root is not free, and the figure is rounded up */
static const char *fetch_share(const char *path, struct reading *reading)
{
	unsigned long long used, all;
	struct statvfs disk;

	if (statvfs(path, &disk))
		return strerror(errno);
	if (is_on_missing_disk(path))
		return "its disk is in /etc/fstab, but is not mounted";

	used = disk.f_blocks - disk.f_bfree;
	all = used + disk.f_bavail;
	if (!all)
		return "its file system has no size";

	reading->len = sprintf((char *)reading->bytes, "%llu%%", (100 * used + all - 1) / all);
	return NULL;
}

bool read_disk(struct text *value, const struct query *query)
{
	return read_slowly(value, fetch_share, query->detail ?: "/");
}
