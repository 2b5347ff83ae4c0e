// SPDX-License-Identifier: GPL-2.0
/* Reads, writes and finds small files, such as those of sysfs */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "text.h"

#define LONGEST_FILE	65536

char *read_file(const char *path, size_t *len)
{
	static char buffer[LONGEST_FILE];
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC), error;
	ssize_t got;

	if (fd < 0)
		return NULL;

	*len = 0;
	while ((got = read(fd, buffer + *len, sizeof(buffer) - *len)) > 0)
		*len += got;
	error = got < 0 ? errno : EFBIG;
	close(fd);
	if (got < 0 || *len == sizeof(buffer)) {
		errno = error;
		return NULL;
	}

	return memcpy(allocate(*len + 1), buffer, *len);
}

/* Writes the text and closes the file. Returns 0 or an errno. */
static int fill_file(FILE *file, const char *text)
{
	int error = fputs(text, file) < 0 || fflush(file) || fsync(fileno(file)) ? errno : 0;

	return fclose(file) && !error ? errno : error;
}

bool replace_file(const char *path, const char *text)
{
	const char *target = realpath(path, NULL) ?: path;
	char *draft = format("%s.new", target);
	FILE *file = fopen(draft, "we");
	int folder, error;
	struct stat old;

	if (!file)
		return false;

	/* A FAT partition has no modes to keep, so that may fail */
	if (!stat(target, &old))
		fchmod(fileno(file), old.st_mode);
	error = fill_file(file, text);
	if (!error && rename(draft, target))
		error = errno;
	if (error) {
		unlink(draft);
		errno = error;
		return false;
	}

	folder = open(folder_of(target), O_RDONLY | O_CLOEXEC);
	fsync(folder);
	close(folder);
	return true;
}

char *get(const char *folder, const char *name)
{
	size_t len;
	char *text = read_file(format("%s/%s", folder, name), &len);

	return text ? trim(text) : NULL;
}

bool put(const char *folder, const char *name, const char *value)
{
	int fd = open(format("%s/%s", folder, name), O_WRONLY | O_CLOEXEC);
	bool written;

	if (fd < 0)
		return false;

	written = write(fd, value, strlen(value)) >= 0;
	close(fd);
	return written;
}

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

char *resolve(const char *folder, const char *name)
{
	return realpath(format("%s/%s", folder, name), NULL);
}

static int by_number(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

char **find(const char *pattern)
{
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return allocate(sizeof(char *));

	qsort(found.gl_pathv, found.gl_pathc, sizeof(char *), by_number);
	return found.gl_pathv;
}
