// SPDX-License-Identifier: GPL-2.0
/* The results as tables */

#include "../harness/harness.h"
#include "report.h"
#include "results.h"

static void heading(const char *title)
{
	report("");
	report("%s", title);
	report("");
}

/* Each play through /dev/lcd is followed by the same through message */
static void report_frames(void)
{
	const struct model *last = NULL;

	heading("Per frame: bytes, ms from write() to the glass, and frames that miss the target");
	report("%-17s %-12s %6s %6s %7s %7s %8s %4s %8s %4s", "model", "workload", "bytes", "least",
	       "over", "floor", "/dev/lcd", "late", "message", "late");
	for (const struct play *p = results.plays; p[0].model && p[1].model; p += 2) {
		report("%-17s %-12s %6.1f %6.1f %+6.1f%% %7.2f %8.2f %4d %8.2f %4d",
		       p->model == last ? "" : p->model->name, workload_label(p->workload),
		       p->bytes, p->least, percent_over(p), p->floor / MS,
		       p[0].glass / MS, p[0].late, p[1].glass / MS, p[1].late);
		last = p->model;
	}
}

static const char *missed_targets(const struct play *p)
{
	int workloads = 0, bytes = 0, late[WAYS] = { };

	for (const struct play *q = results.plays; q->model; q++) {
		if (q->model != p->model)
			continue;

		workloads += q->way == DEV_LCD;
		bytes += q->way == DEV_LCD && percent_over(q) > BYTES_ALLOWANCE;
		late[q->way] += is_late(q->way, q->glass, q->floor);
	}

	return format("%9d %5d %8d %7d", workloads, bytes, late[DEV_LCD], late[MESSAGE]);
}

static void report_summary(void)
{
	heading("Summary: the status workload, and on how many workloads each target is missed");
	report("%-17s %5s %5s %6s %8s %7s | %9s %5s %8s %7s", "model", "bytes", "least", "floor",
	       "/dev/lcd", "message", "workloads", "bytes", "/dev/lcd", "message");
	for (const struct play *p = results.plays; p[0].model && p[1].model; p += 2)
		if (p->workload == find_workload("status"))
			report("%-17s %5.0f %5.0f %6.1f %8.1f %7.1f | %s", p->model->name, p->bytes,
			       p->least, p->floor / MS, p[0].glass / MS, p[1].glass / MS,
			       missed_targets(p));
}

static const char *change_columns(const struct change *popup, const struct change *message)
{
	return format("%6.1f %6.1f %7.2f %7.2f", popup->bytes, popup->least, popup->glass / MS,
		      message->glass / MS);
}

static void report_popups(void)
{
	const char *columns = " bytes  least   popup message";

	heading("A popup | the screen's return, in bytes and ms | the bytes of writes below it");
	report("%-17s %s | %s | below", "model", columns, columns);
	for (const struct popup *p = results.popups; p->model; p++)
		report("%-17s %s | %s | %5u", p->model->name,
		       change_columns(&p->appears, &p->message_appears),
		       change_columns(&p->returns, &p->message_returns), p->below);
}

static int race_order(const void *a, const void *b)
{
	const struct play *p = a, *q = b;

	return p->rate - q->rate ?: p->workload - q->workload ?: (int)p->way - (int)q->way;
}

/* chart.awk reads this table */
static void report_race(void)
{
	static const char *const names[WAYS] = {
		[DEV_LCD] = "smartlcd /dev/lcd", [MESSAGE] = "smartlcd message",
		[MAINLINE_CLEAR] = "hd44780  clear", [MAINLINE_HOME] = "hd44780  home",
		[LCDPROC_DEFAULT] = "LCDproc  default", [LCDPROC_TUNED] = "LCDproc  tuned",
		[LCDPROC_OURS] = "LCDd     smartlcd",
	};

	heading("The race on a PCF8574 and on GPIOs, per frame");
	report("%-7s %-12s %-17s %7s %9s %10s %7s", "bus", "workload", "driver", "bytes",
	       "glass ms", "blocked ms", "CPU ms");
	qsort(results.races, results.races_count, sizeof(*results.races), race_order);
	for (const struct play *p = results.races; p->model; p++)
		report("%7s %-12s %-17s %7.1f %9.2f %10.2f %7.2f",
		       p->rate ? format("%d kHz", p->rate / 1000) : "GPIOs",
		       workload_label(p->workload), names[p->way], p->bytes, p->glass / MS,
		       p->blocked / MS, p->cpu / MS);
}

static void report_crowds(void)
{
	heading("Eight PCF8574s on one bus: the longest ms to the glass, and what a flood adds");
	report("%-17s %6s %10s %6s %12s", "writes", "calm", "in a flood", "added", "flood frame");
	for (const struct crowd *c = results.crowds; c->model; c++)
		report("%-17s %6.1f %10.1f %6.1f %12.1f",
		       c->staggered ? "staggered" : "all at once",
		       (double)c->worst / MS, (double)c->worst_in_flood / MS, (double)c->delay / MS,
		       (double)c->flood_frame / MS);
}

static void report_flood(const struct flood *f, const struct flood_run *run, const char *size)
{
	bool first = run == &f->small;

	report("%-17s %8s %-9s %8.1f %11ld %7.1f %10.2f", first ? f->model->name : "",
	       first ? format("%.1f", (double)f->frame_time / MS) : "", size,
	       (double)run->time / MS, run->memory, (double)run->lag / MS,
	       (double)run->lag / f->frame_time);
}

static void report_floods(void)
{
	heading("Floods at 9600 baud: time to write, extra memory, lag until the glass is right");
	report("%-17s %8s %-9s %8s %11s %7s %10s", "model", "frame ms", "flood", "write ms",
	       "extra bytes", "lag ms", "lag frames");
	for (const struct flood *f = results.floods; f->model; f++) {
		report_flood(f, &f->small, "100 kB");
		report_flood(f, &f->large, "1 MB");
		report_flood(f, &f->worst, "worst end");
	}
}

static void report_piped(const char *name, const struct piped *p)
{
	report("%-28s %8.1f %8ld", name, (double)p->time / MS, p->kib);
}

static void report_running(const char *name, const struct running *r)
{
	report("%-28s %8.2f %9d", name, (double)r->cpu / MS, r->processes);
}

static void report_command(const struct command *c)
{
	heading("Lines of text through a pipe: the time, and the reader's most memory");
	report("%-28s %8s %8s", "reader", "ms", "KiB");
	report_piped("dd of=/dev/null, 100 MB", &c->bare);
	report_piped("smartlcd log, 1 MB", &c->small_log);
	report_piped("smartlcd log, 100 MB", &c->large_log);

	heading(format("A status screen for %lld seconds", STATUS_TIME / SECOND));
	report("%-28s %8s %9s", "program", "CPU ms", "processes");
	report_running("status-script", &c->script);
	report_running("smartlcd status", &c->status);
}

static void report_idle(void)
{
	static const char *const keypads[] = { "none", "on", "switched off" };
	const struct model *last = NULL;

	heading(format("Wake-ups in %lld idle seconds", IDLE_TIME / SECOND));
	report("%-17s %-12s %10s %7s %8s %6s %7s", "model", "keypad", "refresh_ms", "polls",
	       "repaints", "others", "bytes");
	for (const struct idle *i = results.idles; i->model; i++) {
		report("%-17s %-12s %10d %7d %8d %6d %7u", i->model == last ? "" : i->model->name,
		       keypads[i->keypad], i->refresh_ms, i->polls, i->repaints, i->others,
		       i->bytes);
		last = i->model;
	}
}

static void report_read_backs(void)
{
	heading("What the read-back adds to a frame, on the models that have one");
	report("%-17s %6s %8s", "model", "bytes", "wire ms");
	for (const struct read_back *b = results.read_backs; b->model; b++)
		report("%-17s %6.1f %8.2f", b->model->name, b->bytes, b->wire / MS);
}

static void report_memory(void)
{
	heading("Bytes of memory per display: the driver's own, and with the kernel's objects");
	report("%-17s %-4s %9s %9s %9s %9s", "model", "size", "own, idle", "own, full", "all, idle",
	       "all, full");
	for (const struct memory *m = results.memories; m->model; m++)
		report("%-17s %dx%d %9ld %9ld %9ld %9ld", m->model->name, m->size.columns,
		       m->size.rows, m->idle.own, m->full.own, m->idle.all, m->full.all);
}

void report_tables(void)
{
	report("Simulated displays on Linux %s.", read_text("/proc/sys/kernel/osrelease"));
	report("UARTs have the factory's rate, and I2C 100 kHz unless a table says otherwise.");
	report("Times are virtual: QEMU counts 1 ns an instruction, and skips idle time.");
	if (results.plays_count)
		report_frames();
	if (results.popups_count)
		report_popups();
	if (results.races_count)
		report_race();
	if (results.crowds_count)
		report_crowds();
	if (results.floods_count)
		report_floods();
	if (results.command.model)
		report_command(&results.command);
	if (results.idles_count)
		report_idle();
	if (results.read_backs_count)
		report_read_backs();
	if (results.memories_count)
		report_memory();
	if (results.plays_count)
		report_summary();
	heading("Targets, and the worst case of each among the cases that ran");
}
