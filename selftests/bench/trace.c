// SPDX-License-Identifier: GPL-2.0

#include "../harness/harness.h"
#include "trace.h"

#define TRACING	"/sys/kernel/debug/tracing/"

static FILE *trace_pipe;

void trace_set(const char *file, const char *value)
{
	int ret = write_text(format(TRACING "%s", file), value);

	if (ret)
		FAIL("writing \"%s\" to %s: %s", value, file, strerror(-ret));
}

void trace_start(const char *const *events)
{
	trace_stop();
	trace_set("buffer_size_kb", "8192");
	trace_set("options/hash-ptr", "0");
	/* With the offset comes the name of the module */
	trace_set("options/sym-offset", "1");

	trace_pipe = fdopen(open(TRACING "trace_pipe", O_RDONLY | O_NONBLOCK | O_CLOEXEC), "r");
	CHECK(trace_pipe);
	for (; *events; events++)
		trace_set(format("events/%s/enable", *events), "1");
}

const char *trace_line(void)
{
	static char line[512];

	clearerr(trace_pipe);
	if (!fgets(line, sizeof(line), trace_pipe))
		return NULL;

	CHECK(!strstr(line, "[LOST "));
	return line;
}

void trace_stop(void)
{
	if (!trace_pipe)
		return;

	trace_set("events/enable", "0");
	fclose(trace_pipe);
	trace_pipe = NULL;
	/* That empties the buffer */
	EQUAL(close(open(TRACING "trace", O_WRONLY | O_TRUNC)), 0);
}
