// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <regex.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"
#include "system.h"
#include "warnings.h"

#define TEXT_LEN	4200
#define MAX_HELD	32

static char log_lines[1 << 18];
static size_t log_len;
static char complaint[256];
static int held[MAX_HELD], children[MAX_HELD];
static int held_count, child_count;
static bool traces;

/* The result lasts for some more calls */
static char *scratch(void)
{
	static char buffers[16][TEXT_LEN];
	static unsigned int next;

	return buffers[next++ % ARRAY_SIZE(buffers)];
}

const char *format(const char *format, ...)
{
	char *text = scratch();
	va_list args;

	va_start(args, format);
	vsnprintf(text, TEXT_LEN, format, args);
	va_end(args);

	return text;
}

static int transfer(const char *path, int flags, void *bytes, size_t len)
{
	int fd = open(path, flags), ret;

	if (fd < 0)
		return -errno;

	ret = flags == O_RDONLY ? read(fd, bytes, len) : write(fd, bytes, len);
	ret = ret < 0 ? -errno : ret;
	close(fd);

	return ret;
}

int write_file(const char *path, const void *bytes, size_t len)
{
	int ret = UNLOCKED(transfer(path, O_WRONLY, (void *)bytes, len));

	traces |= memmem(bytes, len, "[LG", 3) || memmem(bytes, len, "[L*", 3);
	if (ret < 0)
		return ret;

	return ret == (int)len ? 0 : -EMSGSIZE;
}

int write_text(const char *path, const char *text)
{
	return write_file(path, text, strlen(text));
}

void put_bytes(const void *bytes, size_t len)
{
	EQUAL(write_file("/dev/lcd", bytes, len), 0);
}

const char *read_text(const char *path)
{
	char *text = scratch();
	int len = UNLOCKED(transfer(path, O_RDONLY, text, TEXT_LEN - 1));

	if (len < 0)
		return strerrorname_np(-len);

	text[len - (len && text[len - 1] == '\n')] = '\0';
	return text;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

const char *find_path(const char *pattern)
{
	const char *path;
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return NULL;

	path = format("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

int run(const char *command)
{
	return UNLOCKED(system(command));
}

static void read_log(void)
{
	static regex_t warning;
	static int fd = -1;
	char record[8192];
	ssize_t len;

	if (fd < 0) {
		fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
		lseek(fd, 0, SEEK_END);
		regcomp(&warning, KERNEL_WARNING, REG_EXTENDED | REG_NOSUB);
	}

	while ((len = read(fd, record, sizeof(record) - 1)) > 0) {
		char *line;

		record[len] = '\0';
		line = strchr(record, ';') + 1;
		*strchrnul(line, '\n') = '\0';
		if (!complaint[0] && !regexec(&warning, line, 0, NULL, 0))
			snprintf(complaint, sizeof(complaint), "%s", line);

		len = strlen(line) + 1;
		if (log_len + len <= sizeof(log_lines)) {
			memcpy(log_lines + log_len, line, len);
			log_len += len;
		}
	}
}

void describe(const char *name, const char *properties)
{
	char *folder = strdupa(format(DESCRIPTIONS "/%s", name)), *rest = strdupa(properties);

	CHECK(!mkdir(folder, 0755));
	for (char *value; (value = strsep(&rest, ";"));) {
		const char *key = strsep(&value, "=");

		EQUAL(write_text(format("%s/%s", folder, key), value), 0);
	}
}

void forget_descriptions(void)
{
	for (const char *folder; (folder = find_path(DESCRIPTIONS "/*")) && !rmdir(folder);)
		;
}

void forget_given_keys(void)
{
	if (exists("/run/smartlcd/keys"))
		run("rm -r /run/smartlcd/keys");
}

void forget_log(void)
{
	read_log();
	log_len = 0;
}

int logged(const char *text)
{
	int count = 0;

	read_log();
	for (char *line = log_lines; line < log_lines + log_len; line += strlen(line) + 1)
		count += !!strstr(line, text);

	return count;
}

const char *kernel_complaint(void)
{
	const char *text;

	read_log();
	text = complaint[0] ? format("%s", complaint) : NULL;
	complaint[0] = '\0';

	return text;
}

/* The child has no simulator thread, so it must not touch a display */
int background(void (*work)(struct rig *r, int round), struct rig *r)
{
	int child = fork();

	CHECK(child >= 0 && child_count < MAX_HELD);
	if (child) {
		children[child_count++] = child;
		traces = true;
		return child;
	}

	close_range(3, ~0U, 0);
	sim_leave();
	for (int round = 0; ; round++)
		work(r, round);
}

void stop_background(void)
{
	for (int i = 0; i < child_count; i++)
		kill(children[i], SIGKILL);
	/* A child that is stopping the machine never ends, so do not wait for it */
	while (child_count--)
		if (!machine_is_stopping())
			UNLOCKED(waitpid(children[child_count], NULL, 0));
	child_count = 0;
}

int hold(const char *path, int flags)
{
	int fd;

	CHECK(path && held_count < MAX_HELD);
	fd = UNLOCKED(open(path, flags | O_CLOEXEC));
	if (fd < 0)
		FAIL("%s: %m", path);

	traces |= !strcmp(path, "/dev/lcd");
	held[held_count++] = fd;
	return fd;
}

void let_go(int fd)
{
	for (int i = 0; i < held_count; i++)
		if (held[i] == fd)
			held[i] = held[--held_count];
	UNLOCKED(close(fd));
}

void let_go_of_all(void)
{
	while (held_count)
		let_go(held[0]);
}

bool may_have_left_traces(void)
{
	bool result = traces;

	traces = false;
	return result;
}
