/* SPDX-License-Identifier: GPL-2.0 */
/* Plays a workload through any driver, and watches the wire and the glass */

#ifndef BENCH_PLAY_H
#define BENCH_PLAY_H

#include "../harness/rig.h"
#include "results.h"

s64 wire_time(const struct rig *r, unsigned int bytes);
void await_quiet(struct rig *r);
void await_frame(struct rig *r, const char *frame);
/* As programs write to /dev/lcd */
void write_frame(int fd, const char *frame);
void play(enum driver driver, struct rig *r, const struct workload *workload, int fd,
	  void (*send)(int fd, const char *frame));

#endif
