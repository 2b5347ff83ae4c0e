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

static const char *workload_label(const struct workload *w)
{
	return format("%s %dx%d", w->name, w->columns, w->rows);
}

static void report_frames(void)
{
	const struct model *last = NULL;

	heading("Per frame: bytes beside the least possible, wire time, delay to the first byte");
	report("%-16s %-13s %6s %6s %7s %8s %9s", "model", "workload", "bytes", "least", "over",
	       "wire ms", "delay ms");
	for (const struct play *p = results.plays; p->model; p++) {
		if (p->driver != SMARTLCD)
			continue;

		report("%-16s %-13s %6.1f %6.1f %+6.1f%% %8.1f %9.2f",
		       p->model == last ? "" : p->model->name, workload_label(p->workload),
		       p->bytes, p->least, 100 * (p->bytes / p->least - 1), p->wire / MS,
		       p->delay / MS);
		last = p->model;
	}
}

static void report_peers(void)
{
	static const char *const names[] = { [LCDPROC] = "LCDproc", [MAINLINE] = "hd44780" };
	enum driver last = SMARTLCD;

	heading("Per frame: LCDproc on the SerLCD, and mainline's hd44780 on a PCF8574");
	report("%-16s %-13s %6s %8s %9s", "driver", "workload", "bytes", "wire ms",
	       "delay ms");
	for (const struct play *p = results.plays; p->model; p++) {
		if (p->driver == SMARTLCD)
			continue;

		report("%-16s %-13s %6.1f %8.1f %9.2f",
		       p->driver == last ? "" : names[p->driver],
		       workload_label(p->workload), p->bytes, p->wire / MS, p->delay / MS);
		last = p->driver;
	}
}

static void report_flood(const struct flood *f, const struct flood_run *run, const char *size)
{
	bool first = run == &f->small;

	report("%-16s %8s %-9s %8.1f %11ld %7.1f %10.2f", first ? f->model->name : "",
	       first ? format("%.1f", (double)f->frame_time / MS) : "", size,
	       (double)run->time / MS, run->memory, (double)run->lag / MS,
	       (double)run->lag / f->frame_time);
}

static void report_floods(void)
{
	heading("Floods at 9600 baud: time to write, extra memory, lag until the glass is right");
	report("%-16s %8s %-9s %8s %11s %7s %10s", "model", "frame ms", "flood", "write ms",
	       "extra bytes", "lag ms", "lag frames");
	for (const struct flood *f = results.floods; f->model; f++) {
		report_flood(f, &f->small, "1 MB");
		report_flood(f, &f->large, "10 MB");
		report_flood(f, &f->worst, "worst end");
	}
}

static void report_idle(void)
{
	static const char *const keypads[] = { "none", "on", "switched off" };
	const struct model *last = NULL;

	heading(format("Wake-ups in %lld idle seconds", IDLE_TIME / SECOND));
	report("%-16s %-12s %10s %7s %8s %6s", "model", "keypad", "refresh_ms", "polls",
	       "repaints", "others");
	for (const struct idle *i = results.idles; i->model; i++) {
		report("%-16s %-12s %10d %7d %8d %6d", i->model == last ? "" : i->model->name,
		       keypads[i->keypad], i->refresh_ms, i->polls, i->repaints, i->others);
		last = i->model;
	}
}

static void report_memory(void)
{
	heading("Bytes of memory per display: the driver's own, and with the kernel's objects");
	report("%-16s %9s %12s %9s %12s", "model", "own, idle", "own, message", "all, idle",
	       "all, message");
	for (const struct memory *m = results.memories; m->model; m++)
		report("%-16s %9ld %12ld %9ld %12ld", m->model->name, m->idle.own, m->message.own,
		       m->idle.all, m->message.all);
}

void report_tables(void)
{
	report("Simulated displays on Linux %s; UARTs at 9600 baud, I2C at 100 kHz.",
	       read_text("/proc/sys/kernel/osrelease"));
	report("Times are virtual: QEMU counts 1 ns an instruction, and skips idle time.");
	report_frames();
	report_peers();
	report_floods();
	report_idle();
	report_memory();
	heading("Targets, and the worst case of each");
}
