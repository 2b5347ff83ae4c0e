// SPDX-License-Identifier: GPL-2.0

#include "../harness/harness.h"
#include "cpu.h"
#include "floor.h"
#include "play.h"

/* Longer than any pause within an update, or between two passes of LCDd's main loop */
#define QUIET	(150 * MS)
/* The time from one frame to the next, in which the slowest must have finished */
#define PERIOD	(500 * MS)
/* LCDd draws this often. The frames come at even steps within it, for a fair mean. */
#define CYCLE	(125 * MS)

const char *after_form_feed(const struct workload *workload, const char *frame)
{
	return format("\f%s", frame);
}

const char *as_it_is(const struct workload *workload, const char *frame)
{
	return frame;
}

void sleep_until(s64 when)
{
	sim_sleep(when - now_ns());
}

void await_quiet(struct rig *r)
{
	s64 deadline = now_ns() + PATIENCE;
	unsigned int before;

	do {
		CHECK(now_ns() < deadline);
		before = traffic(r);
		sim_sleep(QUIET);
	} while (traffic(r) != before);
}

/* Whatever follows the right glass, such as a reply, still belongs to the frame */
void await_frame(struct rig *r, const char *frame)
{
	s64 deadline = now_ns() + PATIENCE;

	do {
		await_quiet(r);
		if (now_ns() > deadline)
			FAIL("%s: %s", r->d.model->name,
			     glass_mismatch(&r->d, frame) ?: "too late");
	} while (!shows(r, frame));
}

void write_all(int fd, const char *text)
{
	EQUAL(UNLOCKED(write(fd, text, strlen(text))), strlen(text));
}

void split_rows(const char *frame, char rows[GLASS_ROWS][GLASS_COLUMNS])
{
	memset(rows, ' ', GLASS_ROWS * GLASS_COLUMNS);
	for (int row = 0; *frame; row++) {
		size_t len = strcspn(frame, "\n");

		memcpy(rows[row], frame, len);
		frame += len + !!frame[len];
	}
}

/* Returns when the write began. The simulator's lock is not part of what is timed. */
static s64 timed_write(int fd, const char *text, struct play *sums)
{
	ssize_t len = strlen(text), written;
	s64 cpu, start;

	sim_unlock();
	cpu = read_clock(CLOCK_THREAD_CPUTIME_ID);
	start = now_ns();
	written = write(fd, text, len);
	sums->blocked += now_ns() - start;
	sums->cpu += read_clock(CLOCK_THREAD_CPUTIME_ID) - cpu;
	sim_lock();
	EQUAL(written, len);

	return start;
}

static void play_frame(struct rig *r, int fd, const char *frame, const char *text, s64 when,
		       struct play *sums)
{
	char rows[GLASS_ROWS][GLASS_COLUMNS];
	s64 floor, start, time;
	const char *mismatch;

	split_rows(frame, rows);
	sums->least += least_cost(&r->d, rows, true);
	floor = floor_time(r, rows);

	sleep_until(when);
	start = timed_write(fd, text, sums);
	sleep_until(when + PERIOD - 20 * MS);
	mismatch = glass_mismatch(&r->d, frame);
	if (mismatch)
		FAIL("%s: %s", r->d.model->name, mismatch);

	time = r->d.changed_at > start ? r->d.changed_at - start : 0;
	sums->floor += floor;
	sums->glass += time;
	sums->late += is_late(sums->way, time, floor);
}

struct play play(enum way how, struct rig *r, const struct workload *workload, int fd,
		 const char *(*word)(const struct workload *workload, const char *frame))
{
	struct play p = { r->d.model, how, workload, r->d.port->rate };
	int count = workload->count - 1;
	unsigned int bytes;
	s64 first;

	CHECK(count > 0);
	write_all(fd, word(workload, workload->frames[0]));
	await_frame(r, workload->frames[0]);

	bytes = traffic(r);
	others_cpu_start();
	first = now_ns() + 20 * MS;
	for (int i = 0; i < count; i++) {
		const char *frame = workload->frames[i + 1];

		play_frame(r, fd, frame, strdupa(word(workload, frame)),
			   first + i * PERIOD + i * CYCLE / count, &p);
	}

	p.cpu = (p.cpu + others_cpu()) / count;
	p.bytes = (double)(traffic(r) - bytes) / count;
	p.least /= count;
	p.floor /= count;
	p.glass /= count;
	p.blocked /= count;

	return p;
}
