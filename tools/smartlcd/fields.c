// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

#include "command.h"
#include "fields.h"

#define HEAD_LEN	256
/* The use of the CPU is measured over this time at least */
#define CPU_SAMPLE_MS	250
/* While there is no sensor, one is sought this often */
#define SENSOR_SEARCH_MS	30000

static bool __printf(2, 3) say(struct text *value, const char *text, ...)
{
	char string[HEAD_LEN];
	va_list values;

	va_start(values, text);
	vsnprintf(string, sizeof(string), text, values);
	va_end(values);
	text_add_string(value, string);

	return true;
}

static bool say_percent(struct text *value, double part, double whole)
{
	return whole > 0 && say(value, "%.0f%%", 100 * part / whole);
}

/* The start of a file, until the next call; empty if it cannot be read */
static const char *head_of(const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	static char head[HEAD_LEN];
	ssize_t len;

	if (fd < 0)
		return "";

	len = read(fd, head, sizeof(head) - 1);
	close(fd);
	head[len > 0 ? len : 0] = '\0';
	return head;
}

static bool read_host(struct text *value, const char *detail)
{
	char name[HOST_NAME_MAX + 1];

	return !gethostname(name, sizeof(name)) && say(value, "%s", name);
}

static bool read_time(struct text *value, const char *pattern)
{
	char string[HEAD_LEN];
	struct timespec now;

	/* time() can lag by a tick of the kernel, and so show the second before */
	clock_gettime(CLOCK_REALTIME, &now);
	return strftime(string, sizeof(string), pattern ?: "%H:%M", localtime(&now.tv_sec)) &&
	       say(value, "%s", string);
}

static bool read_date(struct text *value, const char *pattern)
{
	return read_time(value, pattern ?: "%Y-%m-%d");
}

/* A PC's first thermal zone is often the board's, so a sensor in the CPU comes before that */
static void find_sensor(char path[PATH_MAX])
{
	static const char *const in_cpu[] = { "coretemp\n", "k10temp\n", "cpu_thermal\n" };
	glob_t found;

	snprintf(path, PATH_MAX, "/sys/class/thermal/thermal_zone0/temp");
	if (glob("/sys/class/hwmon/*/temp1_input", 0, NULL, &found))
		return;

	if (access(path, F_OK))
		snprintf(path, PATH_MAX, "%s", found.gl_pathv[0]);
	for (size_t i = found.gl_pathc; i--;) {
		const char *sensor = found.gl_pathv[i];
		char name[PATH_MAX];

		snprintf(name, sizeof(name), "%.*sname", (int)(basename(sensor) - sensor), sensor);
		for (int k = 0; k < COUNT(in_cpu); k++)
			if (!strcmp(head_of(name), in_cpu[k]))
				snprintf(path, PATH_MAX, "%s", sensor);
	}
	globfree(&found);
}

static bool say_temperature(struct text *value, const char *path)
{
	int thousandths;

	return sscanf(head_of(path), "%9d", &thousandths) == 1 &&
	       say(value, "%d°C", (thousandths + (thousandths < 0 ? -500 : 500)) / 1000);
}

static bool read_temperature(struct text *value, const char *path)
{
	static char sensor[PATH_MAX];
	static long long next_search;

	if (path)
		return say_temperature(value, path);
	if (*sensor && say_temperature(value, sensor))
		return true;
	if (monotonic_ms() < next_search)
		return false;

	next_search = monotonic_ms() + SENSOR_SEARCH_MS;
	find_sensor(sensor);
	return say_temperature(value, sensor);
}

static bool read_load(struct text *value, const char *detail)
{
	char load[16];

	return sscanf(head_of("/proc/loadavg"), "%15s", load) == 1 && say(value, "%s", load);
}

struct cpu_times {
	double busy, all;
	long long at;
};

static struct cpu_times cpu_times(void)
{
	double user, nice, system, idle, waiting, irq, soft_irq, stolen, busy;

	if (sscanf(head_of("/proc/stat"), "cpu %lf %lf %lf %lf %lf %lf %lf %lf", &user, &nice,
		   &system, &idle, &waiting, &irq, &soft_irq, &stolen) != 8)
		return (struct cpu_times){ .at = monotonic_ms() };

	busy = user + nice + system + irq + soft_irq + stolen;
	return (struct cpu_times){ busy, busy + idle + waiting, monotonic_ms() };
}

static bool read_cpu(struct text *value, const char *detail)
{
	static struct cpu_times before, last;

	if (!last.at) {
		last = cpu_times();
		poll(NULL, 0, CPU_SAMPLE_MS);
	}
	if (monotonic_ms() - last.at >= CPU_SAMPLE_MS) {
		before = last;
		last = cpu_times();
	}

	return say_percent(value, last.busy - before.busy, last.all - before.all);
}

static bool read_memory(struct text *value, const char *detail)
{
	double all, available;

	return sscanf(head_of("/proc/meminfo"), "MemTotal: %lf kB %*s %*s kB MemAvailable: %lf",
		      &all, &available) == 2 && say_percent(value, all - available, all);
}

/* As df counts: what is kept for root is not free, and the figure is rounded up */
static bool read_disk(struct text *value, const char *path)
{
	unsigned long long used, all;
	struct statvfs disk;

	if (statvfs(path ?: "/", &disk))
		return false;

	used = disk.f_blocks - disk.f_bfree;
	all = used + disk.f_bavail;
	return all && say(value, "%llu%%", (100 * used + all - 1) / all);
}

static bool read_uptime(struct text *value, const char *detail)
{
	long minutes = atol(head_of("/proc/uptime")) / 60, hours = minutes / 60;

	if (hours >= 24)
		return say(value, "%ldd %ldh", hours / 24, hours % 24);

	return hours ? say(value, "%ldh %ldm", hours, minutes % 60) : say(value, "%ldm", minutes);
}

static bool read_first_line(struct text *value, const char *path)
{
	/* A FIFO or a terminal must not stop the screen */
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	bool failed;

	if (fd < 0)
		return false;

	failed = text_add_file(value, fd) && !value->len;
	close(fd);
	value->characters[wcscspn(value->characters, L"\n")] = '\0';
	return !failed;
}

static const struct field fields[] = {
	{ "ip", MAY_HAVE_DETAIL, read_address, "offline" },
	{ "host", NO_DETAIL, read_host, NULL },
	{ "time", MAY_HAVE_DETAIL, read_time, NULL },
	{ "date", MAY_HAVE_DETAIL, read_date, NULL },
	{ "temp", MAY_HAVE_DETAIL, read_temperature, NULL },
	{ "load", NO_DETAIL, read_load, NULL },
	{ "cpu", NO_DETAIL, read_cpu, NULL },
	{ "mem", NO_DETAIL, read_memory, NULL },
	{ "disk", MAY_HAVE_DETAIL, read_disk, NULL },
	{ "uptime", NO_DETAIL, read_uptime, NULL },
	{ "file", NEEDS_DETAIL, read_first_line, NULL },
};

const struct field *field_named(const char *name)
{
	for (int i = 0; i < COUNT(fields); i++)
		if (!strcmp(fields[i].name, name))
			return &fields[i];

	return NULL;
}

bool field_is_quick(const struct field *field, const char *detail)
{
	char first[HEAD_LEN] = "", second[HEAD_LEN] = "";

	if (field->read == read_first_line)
		return true;
	if (!detail || (field->read != read_time && field->read != read_date))
		return false;

	/* Does the pattern show seconds? */
	strftime(first, sizeof(first), detail, gmtime(&(time_t){ 0 }));
	strftime(second, sizeof(second), detail, gmtime(&(time_t){ 1 }));
	return strcmp(first, second);
}

void field_add(struct text *row, const struct field *field, const char *detail)
{
	static struct text value;

	text_clear(&value);
	if (!field->read(&value, detail)) {
		text_add_string(row, field->otherwise ?: "n/a");
		return;
	}

	for (const wchar_t *p = text_as_row(&value); *p; p++)
		if (*p >= ' ')
			text_take(row, *p);
}
