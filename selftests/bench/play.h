/* SPDX-License-Identifier: GPL-2.0 */
/* Plays a workload through any driver, and watches the wire and the glass */

#ifndef BENCH_PLAY_H
#define BENCH_PLAY_H

#include "../harness/rig.h"
#include "results.h"

/* Each of these turns a frame into what is written for it. The first is usual for /dev/lcd. */
const char *after_form_feed(const struct workload *workload, const char *frame);
const char *as_it_is(const struct workload *workload, const char *frame);

void split_rows(const char *frame, char rows[GLASS_ROWS][GLASS_COLUMNS]);
void sleep_until(s64 when);
void await_quiet(struct rig *r);
void await_frame(struct rig *r, const char *frame);
void write_all(int fd, const char *text);
struct play play(enum way how, struct rig *r, const struct workload *workload, int fd,
		 const char *(*word)(const struct workload *workload, const char *frame));

#endif
