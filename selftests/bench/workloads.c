// SPDX-License-Identifier: GPL-2.0
/* The workloads in workloads.tsv, and some of random text */

#include "../harness/harness.h"
#include "workloads.h"

#define MAX_WORKLOADS	12
#define RANDOM_FRAMES	31

static struct workload list[MAX_WORKLOADS + 1];
/* The harness seeds its numbers for each case, but all cases need the same frames */
static unsigned int seed;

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

/* It has a heading, and then a line for each frame with its workload, its size and its rows */
static struct workload *read_file(void)
{
	struct workload *w = list;
	char line[200];
	FILE *file;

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

	return w + 1;
}

static int below(int limit)
{
	return rand_r(&seed) % limit;
}

static char any_character(void)
{
	return below(6) ? 'a' + below(26) : ' ';
}

/* Makes a few edits of many sizes, at times on a blank screen */
static void edit(char *cells, int count)
{
	if (!below(4))
		memset(cells, ' ', count);

	for (int edits = 1 + below(6); edits; edits--) {
		int at = below(count), longest = below(2) ? 3 : 20, len = 1 + below(longest);
		bool blank = !below(4);

		for (; len && at < count; len--)
			cells[at++] = blank ? ' ' : any_character();
	}
}

static void scramble(char *cells, int count)
{
	for (int i = 0; i < count; i++)
		cells[i] = any_character();
}

static void make_random(struct workload *w, const char *name, int columns, int rows,
			void (*change)(char *cells, int count))
{
	char cells[GLASS_CELLS];

	CHECK(w < list + MAX_WORKLOADS);
	*w = (struct workload){ "", columns, rows, RANDOM_FRAMES, .random = true };
	snprintf(w->name, sizeof(w->name), "%s", name);
	scramble(cells, columns * rows);
	for (int i = 0; i < w->count; i++) {
		char *frame = w->frames[i];

		change(cells, columns * rows);
		for (int row = 0; row < rows; row++)
			frame += sprintf(frame, "%s%.*s", row ? "\n" : "", columns,
					 cells + row * columns);
	}
}

const struct workload *all_workloads(void)
{
	struct workload *w;

	if (list->count)
		return list;

	w = read_file();
	seed = atoi(getenv("SMARTLCD_SEED") ?: "1");
	make_random(w++, "edits", 16, 2, edit);
	make_random(w++, "edits", 20, 4, edit);
	make_random(w++, "noise", 16, 2, scramble);

	return list;
}

const struct workload *find_workload(const char *name)
{
	for (const struct workload *w = all_workloads(); w->count; w++)
		if (!strcmp(w->name, name))
			return w;

	FAIL("no workload is called %s", name);
}

const char *workload_label(const struct workload *w)
{
	return format("%s %dx%d", w->name, w->columns, w->rows);
}
