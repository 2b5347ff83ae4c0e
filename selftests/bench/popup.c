// SPDX-License-Identifier: GPL-2.0
/* Notices over the status screen, and the screen's return: as a popup, and through message */

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"

static const char *const notices[] = {
	"Backup failed", "Backup failed\nDisk 2 is full", "Volume       42%\n#######",
	">Reboot\n Power off", "   Door open",
};

#define ROUNDS	ARRAY_SIZE(notices)

/* Writes @frame to @fd, or with @by_closing brings it back that way, and adds to the means */
static void change(struct rig *r, int fd, const char *frame, bool by_closing, struct change *mean)
{
	char rows[GLASS_ROWS][GLASS_COLUMNS];
	unsigned int bytes = traffic(r);
	s64 start;

	split_rows(frame, rows);
	mean->least += (double)least_cost(&r->d, rows, true) / ROUNDS;

	sim_unlock();
	start = now_ns();
	if (by_closing)
		close(fd);
	else
		CHECK(write(fd, frame, strlen(frame)) > 0);
	sim_lock();

	await_frame(r, frame);
	mean->glass += (double)(r->d.changed_at - start) / ROUNDS;
	mean->bytes += (double)(traffic(r) - bytes) / ROUNDS;
}

/* The screen moves on to @frame below the popup, and both ways return to that */
static void play_round(struct rig *r, int message, const char *notice, const char *frame,
		       struct popup *p)
{
	int popup = UNLOCKED(open(format("/dev/%s-popup", r->name), O_WRONLY));
	unsigned int before;

	CHECK(popup >= 0);
	change(r, popup, notice, false, &p->appears);

	before = traffic(r);
	write_all(message, frame);
	await_quiet(r);
	p->below += traffic(r) - before;
	change(r, popup, frame, true, &p->returns);

	change(r, message, notice, false, &p->message_appears);
	change(r, message, frame, false, &p->message_returns);
}

void measure_popups(const struct model *model)
{
	const struct workload *w = find_workload("status");
	struct popup p = { model };
	struct rig *r;
	int message;

	r = rig_up((struct config){ model, w->columns, w->rows });
	message = hold(attribute(r, "message"), O_WRONLY);
	write_all(message, w->frames[0]);
	await_frame(r, w->frames[0]);

	for (size_t i = 0; i < ROUNDS; i++)
		play_round(r, message, notices[i], w->frames[i + 1], &p);

	ADD_RESULT(popups, p);
	let_go(message);
	rig_down(r);
}
