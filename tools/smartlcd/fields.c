// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "fields.h"
#include "reader.h"

/* The use of the CPU is measured over this time at least */
#define CPU_SAMPLE_MS	250
#define CPU_STALE_MS	30000

static bool say_percent(struct text *value, double part, double whole)
{
	return whole > 0 && say(value, "%.0f%%", 100 * part / whole);
}

static bool read_host(struct text *value, const struct query *query)
{
	char name[HOST_NAME_MAX + 1];

	return !gethostname(name, sizeof(name)) && say(value, "%s", name);
}

static bool read_load(struct text *value, const struct query *query)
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

static bool read_cpu(struct text *value, const struct query *query)
{
	static struct cpu_times before, last;

	/* On a page that comes back after long, the time since it went is not now */
	if (!last.at || monotonic_ms() - last.at > CPU_STALE_MS) {
		last = cpu_times();
		poll(NULL, 0, CPU_SAMPLE_MS);
	}
	if (monotonic_ms() - last.at >= CPU_SAMPLE_MS) {
		before = last;
		last = cpu_times();
	}

	return say_percent(value, last.busy - before.busy, last.all - before.all);
}

static bool read_memory(struct text *value, const struct query *query)
{
	double all, available;

	return sscanf(head_of("/proc/meminfo"), "MemTotal: %lf kB %*s %*s kB MemAvailable: %lf",
		      &all, &available) == 2 && say_percent(value, all - available, all);
}

static bool read_uptime(struct text *value, const struct query *query)
{
	long minutes = atol(head_of("/proc/uptime")) / 60, hours = minutes / 60;

	if (hours >= 24)
		return say(value, "%ldd %ldh", hours / 24, hours % 24);

	return hours ? say(value, "%ldh %ldm", hours, minutes % 60) : say(value, "%ldm", minutes);
}

static bool read_first_line(struct text *value, const struct query *query)
{
	if (!read_slowly(value, fetch_file, query->detail))
		return false;

	value->characters[wcscspn(value->characters, L"\n")] = '\0';
	return true;
}

static const struct field fields[] = {
	{ "ip", MAY_HAVE_DETAIL, read_address, "offline" },
	{ "host", NO_DETAIL, read_host, NULL },
	{ "time", MAY_HAVE_DETAIL, read_time, NULL },
	{ "date", MAY_HAVE_DETAIL, read_date, NULL },
	{ "temp", MAY_HAVE_DETAIL, read_celsius, NULL },
	{ "tempf", MAY_HAVE_DETAIL, read_fahrenheit, NULL },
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
	if (field->read == read_time || field->read == read_date)
		return detail && shows_seconds(detail);

	return field->read == read_first_line;
}

void field_add(struct text *row, const struct field *field, const struct query *query)
{
	static struct text value;

	text_clear(&value);
	if (!field->read(&value, query)) {
		text_add_string(row, field->otherwise ?: "n/a");
		return;
	}

	for (const wchar_t *p = text_as_row(&value); *p; p++)
		if (*p >= ' ')
			text_take(row, *p);
}
