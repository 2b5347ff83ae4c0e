// SPDX-License-Identifier: GPL-2.0
/* Holds the worst of the results against each target */

#include "../harness/harness.h"
#include "report.h"
#include "results.h"

enum { BYTES, DELAY, DELAY_SHARE, PROPORTION, FLOOD_MEMORY, LAG, WAKE_UPS, MEMORY };

static struct target {
	const char *text;
	double limit;
	int decimals;
	const char *unit;
	double worst;
	char where[64];
} targets[] = {
	[BYTES] = { "bytes within 5% of the least", 5, 1, "%" },
	[DELAY] = { "median delay at most 5 ms", 5, 2, " ms" },
	[DELAY_SHARE] = { "delay at most 10% of LCDproc's", 10, 1, "%" },
	[PROPORTION] = { "flood time in proportion, to 10%", 10, 1, "%" },
	[FLOOD_MEMORY] = { "no extra memory in a flood", 0, 0, " bytes" },
	[LAG] = { "glass right within 2 frame times", 2, 2, "" },
	[WAKE_UPS] = { "no needless wake-ups when idle", 0, 0, "" },
	[MEMORY] = { "own memory at most 16 KiB", 16, 1, " KiB" },
};

static void consider(int which, double value, const struct model *model, const char *detail)
{
	struct target *t = &targets[which];

	if (t->where[0] && value <= t->worst)
		return;

	t->worst = value;
	snprintf(t->where, sizeof(t->where), "%s%s%s", model->name, *detail ? ", " : "", detail);
}

static void consider_play(const struct play *p)
{
	consider(BYTES, 100 * (p->bytes / p->least - 1), p->model, p->workload->name);
	consider(DELAY, p->delay / MS, p->model, p->workload->name);
	for (const struct play *peer = results.plays; peer->model; peer++)
		if (peer->driver == LCDPROC && peer->workload == p->workload)
			consider(DELAY_SHARE, 100 * p->delay / peer->delay, p->model,
				 p->workload->name);
}

static void consider_run(const struct flood *f, const struct flood_run *run, const char *size)
{
	consider(FLOOD_MEMORY, run->memory, f->model, size);
	consider(LAG, (double)run->lag / f->frame_time, f->model, size);
}

static void consider_flood(const struct flood *f)
{
	consider(PROPORTION, 10.0 * llabs(f->large.time - 10 * f->small.time) / f->small.time,
		 f->model, "");
	consider_run(f, &f->small, "1 MB");
	consider_run(f, &f->large, "10 MB");
	consider_run(f, &f->worst, "worst end");
}

static void consider_idle(const struct idle *i)
{
	int due = i->refresh_ms ? IDLE_TIME / MS / i->refresh_ms : 0;
	int needless = i->others;

	needless += i->keypad == KEYPAD_ON ? 0 : i->polls;
	needless += i->repaints > due ? i->repaints - due : 0;
	consider(WAKE_UPS, needless, i->model,
		 i->keypad == KEYPAD_SWITCHED_OFF ? "keypad off" : "");
}

void report_targets(void)
{
	for (const struct play *p = results.plays; p->model; p++)
		if (p->driver == SMARTLCD)
			consider_play(p);
	for (const struct flood *f = results.floods; f->model; f++)
		consider_flood(f);
	for (const struct idle *i = results.idles; i->model; i++)
		consider_idle(i);
	for (const struct memory *m = results.memories; m->model; m++)
		consider(MEMORY, m->message.own / 1024.0, m->model, "message");

	for (const struct target *t = targets; t < targets + ARRAY_SIZE(targets); t++) {
		/* A target without a measurement is neither met nor missed */
		CHECK(t->where[0]);
		report("%-6s %-33s %.*f%s%s", t->worst <= t->limit ? "met" : "MISSED", t->text,
		       t->decimals, t->worst, t->unit, t->worst ? format(": %s", t->where) : "");
	}
}
