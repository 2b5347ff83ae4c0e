// SPDX-License-Identifier: GPL-2.0
/* The programs in Documentation/examples */

#include "commands.h"

NEEDS("python3")

#define ASKED	"/tmp/asked"

static void choose_power_off(struct rig *r)
{
	tap(r, SELECT);
	SOON(r, "> Back\n  Reboot");
	tap(r, UP);
	SOON(r, "  Reboot\n> Power off");
	tap(r, SELECT);
	SOON(r, "Power off?\n> No");
	tap(r, DOWN);
	SOON(r, "Power off?\n> Yes");
}

/* Returns the process id of the smartlcd command with that verb, or 0 */
static int running(const char *verb)
{
	DO(format("ps -o pid,args | grep '^ *[0-9]* smartlcd %s' || true", verb));
	return atoi(read_text(OUTPUT));
}

/* The next program that reads a key has to start first */
static void await_the_pages(struct rig *r)
{
	WAIT_FOR(glass_has(r, 0, "kitchen") || glass_has(r, 1, "Disk "));
	WAIT_FOR(reads_keys(running("key")));
}

/* selftests/install runs it as a unit, and lets it reboot */
TEST(the_front_panel, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	DO("hostname kitchen; rmmod dummy; mkdir -p /tmp/panel");
	save(ASKED, "");
	save("/tmp/panel/systemctl", "#!/bin/sh\necho \"$@\" >>" ASKED "\n");
	EQUAL(chmod("/tmp/panel/systemctl", 0755), 0);
	pid = start(r, "env PATH=/tmp/panel:$PATH front-panel");
	SOON(r, "kitchen\noffline");
	tap(r, DOWN);
	CHECK(glass_has(r, 1, "Disk "));

	/* A question that is left open counts as No */
	await_the_pages(r);
	choose_power_off(r);
	sim_sleep(20000 * MS);
	await_the_pages(r);
	CHECK(!*read_text(ASKED));

	choose_power_off(r);
	tap(r, SELECT);
	WAIT_FOR(!strcmp(read_text(ASKED), "poweroff"));

	/* It ends with its display, so that its unit starts it anew */
	rig_unbind(r);
	EQUAL(exit_status(pid), 1);
	WAIT_FOR(!running("status") && !running("light"));
}

TEST(the_graph_in_python, ANY_MODEL)
{
	start(r, "python3 -I /tests/load-graph.py");
	WAIT_FOR(glass_has(r, 0, "Load ") && hd_cell(&r->d.hd, 15, 1) != ' ');
	replug(r, 6000);
	/* It has gone on reading meanwhile */
	WAIT_FOR(glass_has(r, 0, "Load ") && hd_cell(&r->d.hd, 13, 1) != ' ');
	EQUAL(hd_cell(&r->d.hd, 0, 1), ' ');
}
