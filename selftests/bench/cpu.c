// SPDX-License-Identifier: GPL-2.0

#include <dirent.h>

#include "../harness/harness.h"
#include "cpu.h"

#define MAX_PID	32768

/* Each process has its own, so that one that ends takes nothing away from the sum */
static s64 last_seen[MAX_PID];

s64 read_clock(clockid_t clock)
{
	struct timespec time;

	return clock_gettime(clock, &time) ? 0 : time.tv_sec * SECOND + time.tv_nsec;
}

s64 others_cpu(void)
{
	DIR *proc = opendir("/proc");
	struct dirent *entry;
	s64 sum = 0;

	CHECK(proc);
	while ((entry = readdir(proc))) {
		int pid = atoi(entry->d_name);
		clockid_t clock;
		s64 time;

		if (!pid || pid == getpid() || clock_getcpuclockid(pid, &clock))
			continue;

		CHECK(pid < MAX_PID);
		time = read_clock(clock);
		if (time > last_seen[pid])
			sum += time - last_seen[pid];
		last_seen[pid] = time;
	}
	closedir(proc);

	return sum;
}

void others_cpu_start(void)
{
	others_cpu();
}
