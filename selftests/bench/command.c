// SPDX-License-Identifier: GPL-2.0
/* The smartlcd command: a flood through "log", and "status" beside a shell script */

#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"

#define MB		1000000
#define LINE		"Dec 24 21:05:00 K\xc3\xb6ln kernel: usb 1-1: new device " ESC "[32mOK\n"
#define LINES_A_WRITE	800
#define LAST_LINES	"\nthe\nend\n"

/* The program reads from @input, unless that is -1 */
static int launch(const char *command, int input)
{
	int pid = fork();

	CHECK(pid >= 0);
	if (pid)
		return pid;

	if (input >= 0)
		dup2(input, STDIN_FILENO);
	close_range(3, ~0U, 0);
	execl("/bin/sh", "sh", "-c", command, NULL);
	_exit(127);
}

/* A field of /proc/PID/status. rusage would count the copy of this program before the exec. */
static long peak_kib(int pid)
{
	const char *field = strstr(read_text(format("/proc/%d/status", pid)), "VmHWM:");

	CHECK(field);
	return atol(field + strlen("VmHWM:"));
}

/* The time is that until the pipe has taken the last line */
static struct piped pipe_into(struct rig *r, const char *command, int bytes, const char *glass)
{
	static char lines[LINES_A_WRITE * (sizeof(LINE) - 1) + 1];
	struct piped result;
	int ends[2], pid;
	s64 start;

	for (int i = 0; i < LINES_A_WRITE; i++)
		memcpy(lines + i * strlen(LINE), LINE, strlen(LINE));
	SET(r, "message", "\n");
	EQUAL(pipe(ends), 0);
	pid = launch(command, ends[0]);
	close(ends[0]);
	await_quiet(r);

	start = now_ns();
	for (int sent = 0; sent < bytes; sent += sizeof(lines) - 1)
		EQUAL(UNLOCKED(write(ends[1], lines, sizeof(lines) - 1)), sizeof(lines) - 1);
	write_all(ends[1], LAST_LINES);
	result.time = now_ns() - start;

	await_frame(r, glass);
	result.kib = peak_kib(pid);
	close(ends[1]);
	EQUAL(UNLOCKED(waitpid(pid, NULL, 0)), pid);
	return result;
}

/* The kernel gives out process ids in order, so the last one counts all that were started */
static int last_pid(void)
{
	return atoi(strrchr(read_text("/proc/loadavg"), ' '));
}

/* How many of the ids since @first went to its own threads, or to those of the kernel */
static int threads_since(int first)
{
	int count = 0;

	for (int pid = last_pid(); pid > first; pid--)
		count += exists(format("/proc/%d/task/%d", first, pid)) ||
			 strstr(read_text(format("/proc/%d/status", pid)), "\nPPid:\t2\n");

	return count;
}

/* The CPU time is that of the program and of its children, from its start */
static struct running keep_running(struct rig *r, const char *command)
{
	int pid = launch(command, -1);
	struct running result;
	struct rusage usage;

	sim_sleep(STATUS_TIME - SECOND);
	CHECK(hd_cell(&r->d.hd, 0, 0) == '1');
	result.processes = last_pid() - pid - threads_since(pid);
	kill(pid, SIGKILL);
	EQUAL(UNLOCKED(wait4(pid, NULL, 0, &usage)), pid);

	timeradd(&usage.ru_utime, &usage.ru_stime, &usage.ru_utime);
	result.cpu = usage.ru_utime.tv_sec * SECOND + usage.ru_utime.tv_usec * (MS / 1000);
	SET(r, "message", "\n");
	return result;
}

void measure_command(void)
{
	struct rig *r = rig_up((struct config){ &pcf8574_model, 16, 2 });
	struct command *c = &results.command;

	c->bare = pipe_into(r, "exec dd bs=64k of=/dev/null 2>/dev/null", 100 * MB, "");
	c->small_log = pipe_into(r, "exec smartlcd log", MB, "the\nend");
	c->large_log = pipe_into(r, "exec smartlcd log", 100 * MB, "the\nend");

	/* Both show the address, the load and the temperature, every five seconds */
	EQUAL(run("modprobe dummy numdummies=1 && ip link set dummy0 up"), 0);
	EQUAL(run("ip address add 192.168.1.23/24 dev dummy0 && echo 47612 >/tmp/heat"), 0);
	c->status = keep_running(r, "exec smartlcd status '{ip}' 'Load {load} {temp:/tmp/heat}'");
	c->script = keep_running(r, "SENSOR=/tmp/heat exec status-script");
	EQUAL(run("rmmod dummy"), 0);

	c->model = r->d.model;
	rig_down(r);
}
