// SPDX-License-Identifier: GPL-2.0
/* Holds the worst of the results against each target */

#include "../harness/harness.h"
#include "report.h"
#include "results.h"

/* Each of the first four, and LCDPROC_BYTES, is followed by the same target for random text */
enum {
	BYTES = 0, DEV_LCD_TIME = 2, MESSAGE_TIME = 4, RACE = 6, CURRENT = 8, CROWD_FLOOD,
	PROPORTION, FLOOD_MEMORY, LAG, WAKE_UPS, KEYPAD_OFF, MEMORY,
	LCDPROC_BYTES, LOG_PACE = LCDPROC_BYTES + 2, LOG_MEMORY, LOG_GROWTH, STATUS_PROCESSES,
	STATUS_CPU, PYTHON_BYTES, GPIO_TIME, GPIO_CPU, POPUP_BYTES, POPUP_TIME, POPUP_BELOW
};

static struct target {
	const char *text;
	double limit;
	int decimals;
	const char *unit;
	bool at_least;
	double worst;
	char where[64];
} targets[] = {
	[BYTES] = { "bytes within 5% of the least", BYTES_ALLOWANCE, 1, "%" },
	{ "  on random text", BYTES_ALLOWANCE, 1, "%" },
	[DEV_LCD_TIME] = { "/dev/lcd within floor + 10% + 1.5 ms", DEV_LCD_ALLOWANCE, 2, " ms" },
	{ "  on random text", DEV_LCD_ALLOWANCE, 2, " ms" },
	[MESSAGE_TIME] = { "message within floor + 10% + 0.3 ms", MESSAGE_ALLOWANCE, 2, " ms" },
	{ "  on random text", MESSAGE_ALLOWANCE, 2, " ms" },
	[RACE] = { "4 times sooner than either peer", 4, 1, " times", .at_least = true },
	{ "  on random text", 4, 1, " times", .at_least = true },
	[CURRENT] = { "eight on a bus current within 100 ms", CROWD_PERIOD / MS, 1, " ms" },
	[CROWD_FLOOD] = { "a flood delays them by one frame", 1, 2, " frames" },
	[PROPORTION] = { "flood time in proportion, to 10%", 10, 1, "%" },
	[FLOOD_MEMORY] = { "no extra memory in a flood", 0, 0, " bytes" },
	[LAG] = { "glass right 2 frames after a flood", 2, 3, " frames" },
	[WAKE_UPS] = { "no needless wake-ups when idle", 0, 0, "" },
	[KEYPAD_OFF] = { "  with an open keypad switched off", 0, 0, "" },
	[MEMORY] = { "own memory at most 16 KiB", 16, 1, " KiB" },
	[LCDPROC_BYTES] = { "half the bytes of LCDproc's driver", 50, 0, "%" },
	{ "  on random text", 50, 0, "%" },
	[LOG_PACE] = { "log within 1.5 times the time of dd", 1.5, 2, " times" },
	[LOG_MEMORY] = { "log in under 4 MB", 4, 1, " MB" },
	[LOG_GROWTH] = { "  and in no more for 100 MB than 1", 1.1, 2, " times" },
	[STATUS_PROCESSES] = { "status starts no process", 0, 0, "" },
	[STATUS_CPU] = { "status under 10% of a script's CPU", 10, 1, "%" },
	[PYTHON_BYTES] = { "Python a tenth of RPLCD's 544 bytes", 54.4, 1, " bytes" },
	[GPIO_TIME] = { "on GPIOs 3 times sooner than hd44780", 3, 1, " times", .at_least = true },
	[GPIO_CPU] = { "  with a quarter of its CPU time", 25, 0, "%" },
	[POPUP_BYTES] = { "popups within 5% of the least bytes", BYTES_ALLOWANCE, 1, "%" },
	[POPUP_TIME] = { "  as soon as message, to 0.01 ms", 0.01, 3, " ms" },
	[POPUP_BELOW] = { "  and writes below send nothing", 0, 0, " bytes" },
};

static bool no_worse(const struct target *t, double value, double than)
{
	return t->at_least ? value >= than : value <= than;
}

static void consider(int which, double value, const struct model *model, const char *detail)
{
	struct target *t = &targets[which];

	if (t->where[0] && no_worse(t, value, t->worst))
		return;

	t->worst = value;
	snprintf(t->where, sizeof(t->where), "%s%s%s", model->name, *detail ? ", " : "", detail);
}

static void consider_workload(int which, double value, const struct play *p)
{
	consider(which + p->workload->random, value, p->model, workload_label(p->workload));
}

static void consider_play(const struct play *p)
{
	consider_workload(BYTES, percent_over(p), p);
	consider_workload(p->way == MESSAGE ? MESSAGE_TIME : DEV_LCD_TIME,
			  beyond_floor(p->glass, p->floor) / MS, p);
}

static void consider_change(const struct popup *p, const struct change *popup,
			    const struct change *message, const char *which)
{
	consider(POPUP_BYTES, 100 * (popup->bytes / popup->least - 1), p->model, which);
	consider(POPUP_TIME, (popup->glass - message->glass) / MS, p->model, which);
}

static void consider_popup(const struct popup *p)
{
	consider_change(p, &p->appears, &p->message_appears, "appearing");
	consider_change(p, &p->returns, &p->message_returns, "return");
	consider(POPUP_BELOW, p->below, p->model, "");
}

static bool same_heat(const struct play *p, const struct play *q)
{
	return p->workload == q->workload && p->rate == q->rate;
}

/* Our slower way is held against each way of each peer */
static void consider_race(const struct play *ours)
{
	for (const struct play *peer = results.races; peer->model; peer++)
		if (peer->way > MESSAGE && peer->way != LCDPROC_OURS && same_heat(peer, ours))
			consider_workload(RACE, peer->glass / ours->glass, ours);
}

static void consider_gpios(const struct play *ours)
{
	for (const struct play *peer = results.races; peer->model; peer++) {
		if (peer->way <= MESSAGE || !same_heat(peer, ours))
			continue;

		consider(GPIO_TIME, peer->glass / ours->glass, ours->model, "");
		consider(GPIO_CPU, 100 * ours->cpu / peer->cpu, ours->model, "");
	}
}

static void consider_lcdproc(const struct play *ours)
{
	for (const struct play *peer = results.races; peer->model; peer++)
		if ((peer->way == LCDPROC_DEFAULT || peer->way == LCDPROC_TUNED) &&
		    same_heat(peer, ours))
			consider_workload(LCDPROC_BYTES, 100 * ours->bytes / peer->bytes, ours);
}

static void consider_command(const struct command *c)
{
	consider(LOG_PACE, (double)c->large_log.time / c->bare.time, c->model, "");
	consider(LOG_MEMORY, c->large_log.kib * 1024 / 1e6, c->model, "");
	consider(LOG_GROWTH, (double)c->large_log.kib / c->small_log.kib, c->model, "");
	consider(STATUS_PROCESSES, c->status.processes, c->model, "");
	consider(STATUS_CPU, 100.0 * c->status.cpu / c->script.cpu, c->model, "");
}

static void consider_crowd(const struct crowd *c)
{
	const char *writes = c->staggered ? "staggered" : "all at once";

	consider(CURRENT, (double)c->worst / MS, c->model, writes);
	consider(CURRENT, (double)c->worst_in_flood / MS, c->model, format("%s, flood", writes));
	consider(CROWD_FLOOD, (double)c->delay / c->flood_frame, c->model, writes);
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
	consider_run(f, &f->small, "100 kB");
	consider_run(f, &f->large, "1 MB");
	consider_run(f, &f->worst, "worst end");
}

static void consider_idle(const struct idle *i)
{
	int due = i->refresh_ms ? IDLE_TIME / MS / i->refresh_ms : 0;
	int needless = i->others;

	needless += i->keypad == KEYPAD_ON ? 0 : i->polls;
	needless += i->repaints > due ? i->repaints - due : 0;
	consider(i->keypad == KEYPAD_SWITCHED_OFF ? KEYPAD_OFF : WAKE_UPS, needless, i->model, "");
}

void report_targets(void)
{
	for (const struct play *p = results.plays; p->model; p++)
		consider_play(p);
	for (const struct play *p = results.races; p->model; p++)
		if (p->way == DEV_LCD && p->rate == 100000)
			consider_race(p);
	for (const struct play *p = results.races; p->model; p++)
		if (p->way == LCDPROC_OURS && p->rate == 100000)
			consider_lcdproc(p);
	if (results.python.model)
		consider(PYTHON_BYTES, results.python.bytes, results.python.model, "status");
	if (results.command.model)
		consider_command(&results.command);
	for (const struct play *p = results.races; p->model; p++)
		if (p->way == MESSAGE && !p->rate && p->workload == find_workload("status"))
			consider_gpios(p);
	for (const struct popup *p = results.popups; p->model; p++)
		consider_popup(p);
	for (const struct crowd *c = results.crowds; c->model; c++)
		consider_crowd(c);
	for (const struct flood *f = results.floods; f->model; f++)
		consider_flood(f);
	for (const struct idle *i = results.idles; i->model; i++)
		consider_idle(i);
	for (const struct memory *m = results.memories; m->model; m++)
		consider(MEMORY, m->full.own / 1024.0, m->model, "");

	/* A target without a measurement is neither met nor missed */
	for (const struct target *t = targets; t < targets + ARRAY_SIZE(targets); t++)
		if (t->where[0])
			report("%-6s %-37s %.*f%s%s",
			       no_worse(t, t->worst, t->limit) ? "met" : "MISSED", t->text,
			       t->decimals, t->worst, t->unit,
			       t->worst ? format(": %s", t->where) : "");
}
