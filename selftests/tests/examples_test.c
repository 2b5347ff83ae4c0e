// SPDX-License-Identifier: GPL-2.0
/* The programs in Documentation/examples */

#include "commands.h"

NEEDS("python3")

TEST(the_menu_in_shell, BARE)
{
	int pid;

	r = with_keys(&smartlcd_i2c_model);
	DO("hostname kitchen; rmmod dummy; true");
	pid = start(r, "menu");
	SOON(r, "> Address\n  Disk");
	tap(r, SELECT);
	SOON(r, "kitchen\noffline");
	/* The program that reads the next key has to start first */
	WAIT_FOR((tap(r, RIGHT), shows(r, "> Address\n  Disk")));
	tap(r, BACK);
	EQUAL(exit_status(pid), 0);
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
