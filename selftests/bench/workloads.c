// SPDX-License-Identifier: GPL-2.0
/* Reads workloads.tsv: a heading, then a line a frame with its workload, its size and its rows */

#include "../harness/harness.h"
#include "workloads.h"

#define MAX_WORKLOADS	8

static struct workload list[MAX_WORKLOADS + 1];

static void add_frame(struct workload *w, char *rows)
{
	char *frame;

	CHECK(w->count < MAX_FRAMES);
	frame = w->frames[w->count++];
	for (int row = 0; row < w->rows; row++) {
		const char *text = strsep(&rows, "\t");

		CHECK(text && (int)strlen(text) <= w->columns);
		frame += sprintf(frame, "%s%s", row ? "\n" : "", text);
	}
	CHECK(!rows);
}

const struct workload *all_workloads(void)
{
	struct workload *w = list;
	char line[200];
	FILE *file;

	if (w->count)
		return list;

	file = fopen("workloads.tsv", "re");
	CHECK(file && fgets(line, sizeof(line), file));
	while (fgets(line, sizeof(line), file)) {
		char *rest = line, *name, *size;

		*strchrnul(line, '\n') = '\0';
		name = strsep(&rest, "\t");
		size = strsep(&rest, "\t");
		if (w->count && strcmp(w->name, name))
			w++;

		CHECK(rest && w < list + MAX_WORKLOADS && strlen(name) < sizeof(w->name));
		snprintf(w->name, sizeof(w->name), "%s", name);
		if (sscanf(size, "%dx%d", &w->columns, &w->rows) != 2)
			FAIL("%s has no size", name);
		BETWEEN(w->columns, 1, GLASS_COLUMNS);
		BETWEEN(w->rows, 1, GLASS_ROWS);
		add_frame(w, rest);
	}
	fclose(file);

	return list;
}
