// SPDX-License-Identifier: GPL-2.0
/* The status workload through the module for Python */

#include <sys/stat.h>

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"

#define FRAMES	"/tmp/frames"

static void run_script(struct rig *r, int round)
{
	if (freopen(FRAMES, "r", stdin))
		execlp("python3", "python3", "-I", "/tests/rplcd-script.py", NULL);
	_exit(127);
}

static const char *as_one_line(const struct workload *workload, const char *frame)
{
	static char line[FRAME_LEN + 1];

	snprintf(line, sizeof(line), "%s\n", frame);
	for (char *c = line; c[1]; c++)
		if (*c == '\n')
			*c = '\t';

	return line;
}

void measure_python(void)
{
	const struct workload *w = find_workload("status");
	struct rig *r = rig_up((struct config){ &pcf8574_model, w->columns, w->rows });
	int fd;

	EQUAL(mkfifo(FRAMES, 0600), 0);
	fd = hold(FRAMES, O_RDWR);
	background(run_script, r);
	results.python = play(MESSAGE, r, w, fd, as_one_line);
	stop_background();
	unlink(FRAMES);
	rig_down(r);
}
