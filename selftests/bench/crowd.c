// SPDX-License-Identifier: GPL-2.0
/* Eight PCF8574 backpacks on one bus, each written ten times a second, and a flood on the first */

#include <sys/param.h>

#include "../harness/harness.h"
#include "floor.h"
#include "measure.h"
#include "play.h"

#define DISPLAYS	8
#define FIRST_ADDRESS	0x20
/* The flood writes about 25 times as fast as the bus can carry its frames */
#define FLOOD_PAUSE_US	500

static struct rig *rigs[DISPLAYS];

/* Each frame is unlike the last in every cell */
static void flood(struct rig *r, int round)
{
	char frame[] = "0123456789012345\n0123456789012345";

	for (int i = 0; frame[i]; i++)
		if (frame[i] != '\n')
			frame[i] = '(' + (round + i) % 50;
	EQUAL(set(r, "message", frame), 0);
	usleep(FLOOD_PAUSE_US);
}

/* A frame that is not there when the next is written counts as two periods late */
static s64 time_taken(const struct rig *r, const char *frame, s64 written)
{
	return shows(r, frame) ? MAX(r->d.changed_at - written, 0) : 2 * CROWD_PERIOD;
}

/* Writes to the displays from number @first on. Returns the longest time to the glass. */
static s64 write_rounds(int first, bool staggered, s64 slowest[MAX_FRAMES])
{
	const struct workload *w = find_workload("status");
	s64 written[DISPLAYS], start, worst = 0;

	for (int i = first; i < DISPLAYS; i++) {
		SET(rigs[i], "message", w->frames[0]);
		GLASS(rigs[i], w->frames[0]);
	}

	start = now_ns();
	for (int n = 1; n <= w->count; n++) {
		slowest[n - 1] = 0;
		for (int i = first; i < DISPLAYS; i++) {
			s64 offset = staggered ? i * CROWD_PERIOD / DISPLAYS : 0, time;

			sleep_until(start + n * CROWD_PERIOD + offset);
			time = n > 1 ? time_taken(rigs[i], w->frames[n - 1], written[i]) : 0;
			slowest[n - 1] = MAX(slowest[n - 1], time);
			written[i] = now_ns();
			if (n < w->count)
				SET(rigs[i], "message", w->frames[n]);
		}
		worst = MAX(worst, slowest[n - 1]);
	}

	return worst;
}

static s64 flood_frame_time(struct rig *r)
{
	unsigned int before;

	flood(r, 0);
	await_quiet(r);
	before = traffic(r);
	flood(r, 1);
	await_quiet(r);

	return wire_time(r, traffic(r) - before);
}

static void measure(bool staggered)
{
	s64 calm[MAX_FRAMES] = { }, flooded[MAX_FRAMES] = { };
	struct crowd c = { &pcf8574_model, staggered };
	unsigned int before;
	s64 start;

	c.worst = write_rounds(0, staggered, calm);
	c.flood_frame = flood_frame_time(rigs[0]);
	/* The flood is compared with a first display that is silent */
	write_rounds(1, staggered, calm);

	background(flood, rigs[0]);
	before = traffic(rigs[0]);
	start = now_ns();
	c.worst_in_flood = write_rounds(1, staggered, flooded);
	/* If this fails, there was no flood to speak of */
	CHECK(wire_time(rigs[0], traffic(rigs[0]) - before) > (now_ns() - start) / 3);
	stop_background();
	await_quiet(rigs[0]);

	for (int n = 0; n < MAX_FRAMES; n++)
		c.delay = MAX(c.delay, flooded[n] - calm[n]);
	ADD_RESULT(crowds, c);
}

void measure_crowd(void)
{
	for (int i = 0; i < DISPLAYS; i++)
		rigs[i] = rig_up((struct config){
			&pcf8574_model, .address = FIRST_ADDRESS + i,
			.port = i ? rigs[0]->d.port : NULL
		});

	measure(false);
	measure(true);
}
