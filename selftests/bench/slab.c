// SPDX-License-Identifier: GPL-2.0

#include "../harness/harness.h"
#include "slab.h"
#include "trace.h"

#define MAX_BLOCKS	4096
#define DRIVER		" [smartlcd"

struct block {
	unsigned long long address;
	long size;
	bool own;
};

static struct block blocks[MAX_BLOCKS];
/* The last allocation, until its stack shows that it is the driver's */
static struct block candidate;
static int count;
static struct usage in_use;
static long peak;

static unsigned long long field(const char *line, const char *name, int base)
{
	const char *start = strstr(line, name);

	CHECK(start);
	return strtoull(start + strlen(name), NULL, base);
}

static void account(const struct block *block, int sign)
{
	in_use.all += sign * block->size;
	in_use.own += block->own ? sign * block->size : 0;
	if (in_use.all > peak)
		peak = in_use.all;
}

static void keep_candidate(void)
{
	CHECK(count < MAX_BLOCKS);
	blocks[count++] = candidate;
	account(&candidate, 1);
	candidate.address = 0;
}

static void release(unsigned long long address)
{
	for (int i = 0; i < count; i++) {
		if (blocks[i].address == address) {
			account(&blocks[i], -1);
			blocks[i] = blocks[--count];
			return;
		}
	}
}

static void follow(void)
{
	const char *line;

	while ((line = trace_line())) {
		if (strstr(line, " ptr="))
			release(field(line, " ptr=", 16));

		if (strstr(line, " bytes_alloc=")) {
			candidate.address = field(line, " ptr=", 16);
			candidate.size = field(line, " bytes_alloc=", 10);
			candidate.own = strstr(line, DRIVER);
		} else if (!strstr(line, " => ")) {
			continue;
		}

		if (candidate.address && strstr(line, DRIVER))
			keep_candidate();
	}
}

void slab_start(void)
{
	static const char *const events[] = {
		"kmem/kfree", "kmem/kmem_cache_free", "kmem/kmalloc", "kmem/kmem_cache_alloc", NULL
	};

	count = 0;
	peak = 0;
	candidate.address = 0;
	in_use = (struct usage){ };

	trace_start(events);
	trace_set("events/kmem/kmalloc/trigger", "stacktrace");
	trace_set("events/kmem/kmem_cache_alloc/trigger", "stacktrace");
}

struct usage slab_in_use(void)
{
	follow();
	return in_use;
}

long slab_peak(void)
{
	follow();
	return peak;
}

void slab_stop(void)
{
	trace_set("events/kmem/kmalloc/trigger", "!stacktrace");
	trace_set("events/kmem/kmem_cache_alloc/trigger", "!stacktrace");
	trace_stop();
}
