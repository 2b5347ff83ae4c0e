// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "guard.h"
#include "system.h"

/* On the kernel's command line, where nothing can pass it on to another machine */
#define GUEST_MARK	"smartlcd_test_guest=1"

static void skip_unless(bool condition, const char *reason)
{
	if (condition)
		return;

	printf("TAP version 13\n1..0 # SKIP %s\n", reason);
	fflush(stdout);
	/* Nothing else of the program may run, not even what it does at its end */
	_exit(KSFT_SKIP);
}

static bool is_guest(void)
{
	FILE *file = fopen("/proc/cmdline", "re");
	bool found = false;
	char word[100];

	if (!file)
		return false;

	while (!found && fscanf(file, "%99s", word) == 1)
		found = !strcmp(word, GUEST_MARK);
	fclose(file);

	return found;
}

/* With this priority it comes before main(), and before the constructors of any test */
static void __attribute__((constructor(101))) skip_unless_in_guest(void)
{
	skip_unless(is_guest(), "this changes the system, so it runs only in a guest of make test");
	skip_unless(exists("/dev/simbus"), "the simulator's module simbus is not loaded");
	skip_unless(exists("/sys/class/smartlcd") || !system(LOAD), "the driver is not installed");
}

void skip_unless_installed(const char *program)
{
	char *folders = strdupa(getenv("PATH") ?: "");

	for (const char *folder; (folder = strsep(&folders, ":"));)
		if (exists(format("%s/%s", folder, program)))
			return;

	skip_unless(false, format("the program %s is not installed", program));
}
