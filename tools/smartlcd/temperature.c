// SPDX-License-Identifier: GPL-2.0
/* The temperature of the CPU, or that in a file */

#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../lib/text.h"
#include "command.h"
#include "fields.h"
#include "reader.h"

/* Sensors come late at a boot, and change their numbers when a module is loaded again */
#define SEARCH_MS	10000
#define COLDEST		(-273)
#define HOTTEST		2000
#define FIGURE_LEN	160

static bool is_in_cpu(const char *sensor)
{
	static const char *const chips[] = { "coretemp\n", "k10temp\n", "cpu_thermal\n" };
	char path[PATH_MAX];
	const char *name;

	snprintf(path, sizeof(path), "%.*sname", (int)(last_part(sensor) - sensor), sensor);
	name = head_of(path);
	for (int i = 0; i < COUNT(chips); i++)
		if (same(name, chips[i]))
			return true;

	return false;
}

/* The sensor with the lowest number, or NULL. Some of Intel's CPUs start at temp2. */
static const char *first_sensor(const glob_t *found, bool in_cpu)
{
	const char *first = NULL;

	for (size_t i = 0; i < found->gl_pathc; i++) {
		const char *sensor = found->gl_pathv[i];

		if ((!first || strverscmp(sensor, first) < 0) && (!in_cpu || is_in_cpu(sensor)))
			first = sensor;
	}

	return first;
}

/* A PC's first thermal zone is often the board's, so a sensor in the CPU comes before that */
static void find_sensor(char path[PATH_MAX])
{
	const char *sensor;
	glob_t found;

	snprintf(path, PATH_MAX, "/sys/class/thermal/thermal_zone0/temp");
	if (glob("/sys/class/hwmon/*/temp*_input", 0, NULL, &found))
		return;

	sensor = first_sensor(&found, true);
	if (!sensor && access(path, F_OK))
		sensor = first_sensor(&found, false);
	if (sensor)
		snprintf(path, PATH_MAX, "%s", sensor);
	globfree(&found);
}

/* One line: degrees if it has a point or a comma, and else thousandths, as the kernel gives */
static bool parse_number(const char *text, double *degrees)
{
	const char *digits, *rest;

	text += strspn(text, " ");
	digits = text + (*text == '-' || *text == '+');
	rest = parse_figure(digits, degrees);
	if (!rest || !strchr("\n", rest[strspn(rest, " ")]))
		return false;

	if (digits + strspn(digits, "0123456789") == rest)
		*degrees /= 1000;
	if (*text == '-')
		*degrees = -*degrees;
	return *degrees >= COLDEST && *degrees <= HOTTEST;
}

/* Returns NULL, or why the text holds no temperature */
static const char *parse_temperature(const char *text, double *degrees)
{
	/* A DS18B20's w1_slave has nine bytes and their check, and then a line with the figure */
	if (strstr(text, " : crc=")) {
		if (!strstr(text, " YES\n") || !strstr(text, " t="))
			return "the sensor's checksum is wrong";
		/* Both of these have a right checksum */
		if (matches(text, "00 00 00 00 00 00 00 00 00 *"))
			return "the sensor's wire is held low";
		if (matches(text, "50 05 ?? ?? ?? ?? 0c *"))
			return "the sensor has lost its power";
		text = strstr(text, " t=") + strlen(" t=");
	}

	return parse_number(text, degrees) ? NULL : "it holds no temperature";
}

static bool read_cpu_sensor(double *degrees)
{
	static char sensor[PATH_MAX];
	static long long next_search;

	if (monotonic_ms() >= next_search) {
		next_search = monotonic_ms() + SEARCH_MS;
		find_sensor(sensor);
	}

	return parse_number(head_of(sensor), degrees);
}

static bool read_degrees(const char *path, double *degrees)
{
	char ascii[FIGURE_LEN] = "";
	static struct text text;
	const char *failure;

	if (!path)
		return read_cpu_sensor(degrees);

	text_clear(&text);
	if (!read_slowly(&text, fetch_file, path))
		return false;
	for (size_t i = 0; i < text.len && i < sizeof(ascii) - 1; i++)
		ascii[i] = text.characters[i] < 0x80 ? text.characters[i] : '?';

	failure = parse_temperature(ascii, degrees);
	if (failure)
		complain_once(path, failure);
	return !failure;
}

static int rounded(double figure)
{
	return figure + (figure < 0 ? -0.5 : 0.5);
}

bool read_celsius(struct text *value, const struct query *query)
{
	double degrees;

	return read_degrees(query->detail, &degrees) && say(value, "%d°C", rounded(degrees));
}

bool read_fahrenheit(struct text *value, const struct query *query)
{
	double degrees;

	return read_degrees(query->detail, &degrees) &&
	       say(value, "%d°F", rounded(degrees * 9 / 5 + 32));
}
