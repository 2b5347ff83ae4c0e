// SPDX-License-Identifier: GPL-2.0

#include "../harness/harness.h"
#include "play.h"

/* Longer than any pause within an update, or between two passes of LCDd's main loop */
#define QUIET	(150 * MS)
/* LCDd draws this often. The frames come at even steps within it, for a fair median. */
#define CYCLE	(125 * MS)

s64 wire_time(const struct rig *r, unsigned int bytes)
{
	return bytes * (r->config.address ? 9 : 10) * SECOND / r->d.port->rate;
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

void write_frame(int fd, const char *frame)
{
	const char *text = format("\f%s", frame);

	EQUAL(UNLOCKED(write(fd, text, strlen(text))), strlen(text));
}

static int least_for(const struct rig *r, const char *frame)
{
	char rows[GLASS_ROWS][GLASS_COLUMNS];

	memset(rows, ' ', sizeof(rows));
	for (int row = 0; *frame; row++) {
		size_t len = strcspn(frame, "\n");

		memcpy(rows[row], frame, len);
		frame += len + !!frame[len];
	}

	return least_cost(&r->d, rows, true);
}

static int compare(const void *a, const void *b)
{
	const s64 *x = a, *y = b;

	return (*x > *y) - (*x < *y);
}

static double median(s64 *values, int count)
{
	qsort(values, count, sizeof(*values), compare);
	return (values[(count - 1) / 2] + values[count / 2]) / 2.0;
}

void play(enum driver driver, struct rig *r, const struct workload *workload, int fd,
	  void (*send)(int fd, const char *frame))
{
	int count = workload->count - 1, least = 0;
	s64 delays[MAX_FRAMES];
	unsigned int bytes;

	CHECK(count > 0);
	send(fd, workload->frames[0]);
	await_frame(r, workload->frames[0]);

	bytes = traffic(r);
	for (int i = 0; i < count; i++) {
		const char *frame = workload->frames[i + 1];
		s64 start;

		if (driver == SMARTLCD)
			least += least_for(r, frame);
		sim_sleep(CYCLE - now_ns() % CYCLE + i * CYCLE / count);

		r->d.first_byte_at = 0;
		start = now_ns();
		send(fd, frame);
		await_frame(r, frame);
		CHECK(r->d.first_byte_at >= start);
		delays[i] = r->d.first_byte_at - start;
	}
	bytes = traffic(r) - bytes;

	*NEW_RESULT(plays) = (struct play){
		.driver = driver,
		.model = r->d.model,
		.workload = workload,
		.bytes = (double)bytes / count,
		.least = (double)least / count,
		.wire = (double)wire_time(r, bytes) / count,
		.delay = median(delays, count),
	};
}
