// SPDX-License-Identifier: GPL-2.0
/* smartlcd log, also behind Debian's own rsync, pv and journalctl */

#include <regex.h>

#include "commands.h"

NEEDS("rsync")

/* Whether the rows of the glass, put end to end, match this */
static bool glass_matches(struct rig *r, const char *pattern)
{
	char text[GLASS_ROWS * ROW_TEXT_LEN] = "";
	regex_t compiled;
	bool matches;

	for (int row = 0; row < r->d.hd.rows; row++)
		hd_row_text(&r->d.hd, row, text + strlen(text));
	EQUAL(regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB), 0);
	matches = !regexec(&compiled, text, 0, NULL, 0);
	regfree(&compiled);

	return matches;
}

static void await_match(struct rig *r, const char *pattern)
{
	for (s64 deadline = now_ns() + PATIENCE; !glass_matches(r, pattern); sim_sleep(100 * MS))
		if (now_ns() > deadline)
			FAIL("%s\n%s", glass_mismatch(&r->d, pattern), read_text(ERRORS));
}

TEST(it_is_a_small_terminal, ANY_MODEL)
{
	static const char *const steps[][2] = {
		{ "Wait", "Wait" },
		{ "ing\r\n", "Waiting" },
		{ "exactly 16 cells\n", "Waiting\nexactly 16 cells" },
		{ "a line that is too long\n", "a line that is t\noo long" },
		{ "\n", "oo long\n" },
		{ "10% done", "\n10% done" },
		{ "\r40", "\n40% done" },
		{ ESC "[K", "\n40" },
		{ "|\b/\b-", "\n40-" },
		{ ESC "[2K\r" ESC "[3", "\n" },
		{ "2m\a\001ok" ESC "[m" ESC "[2J" ESC "]0;title\a\tx\n", "\nok x" },
		{ "abcd\b\b" ESC "[1K", "ok x\n   d" },
		{ "\nK\xc3", "   d\nK" },
		{ "\xb6ln\nK\xf6ln\n", "Köln\nKöln" },
		{ "fifteen cells, ℃e\u0301", "fifteen cells,\n°C" SLOT },
		{ "\n1\n2\n3\n4\n5\n6\n7\n8\n9\n", "8\n9" },
	};
	int input = open_feed(), pid = start(r, "smartlcd log <" FEED);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		feed(input, steps[i][0]);
		SOON(r, steps[i][1]);
	}

	replug(r, 100);
	SOON(r, "8\n9");
	feed(input, "Caf\xe4");
	let_go(input);
	EQUAL(exit_status(pid), 0);
	GLASS(r, "9\nCafä");
}

TEST(it_takes_utf16_and_endless_lines, ANY_MODEL)
{
	save("/tmp/pieces", "printf '\\377'; sleep 1; printf '\\376a\\0\\r\\0\\n'; sleep 1\n"
			    "printf '\\0\\344\\0'\n");
	DO("sh /tmp/pieces | smartlcd log");
	GLASS(r, "a\nä");
	DO("printf '%0100000dend' 0 | smartlcd log");
	GLASS(r, "0000000000000000\nend");
}

/* It reads on while the display is away */
TEST(it_holds_no_program_up, ANY_MODEL)
{
	int input = open_feed(), pid = start(r, "smartlcd log <" FEED);

	feed(input, "first\n");
	SOON(r, "first");
	rig_unbind(r);
	DO("seq 30000 >" FEED);
	EQUAL(rig_bind(r), 0);
	SOON(r, "29999\n30000");
	let_go(input);
	EQUAL(exit_status(pid), 0);
}

static void copy_with_rsync(int columns, int rows, const char *half_way, const char *end)
{
	struct rig *r = rig_up((struct config){ &pcf8574_model, columns, rows });
	int pid;

	DO("head -c 400000 /dev/zero >/tmp/source; rm -f /tmp/copy");
	save("/tmp/job",
	     "echo Copying; rsync --info=progress2 --bwlimit=100 /tmp/source /tmp/copy");
	pid = start(r, "sh -c 'sh /tmp/job | smartlcd log'");
	await_match(r, half_way);
	EQUAL(exit_status(pid), 0);
	await_match(r, end);
	rig_down(r);
}

TEST(rsync_shows_its_progress_in_place, BARE)
{
	copy_with_rsync(20, 4, "^Copying +[0-9,]+ +[4-7][0-9]% +[0-9.]+kB/s +0:00:0[0-9] *$",
			"^ +400,000 100% .*to-chk=0/1\\) *$");
	copy_with_rsync(16, 2, "^[0-9,]+ [4-7][0-9]% [0-9.]+kB/s 0:00:0[0-9] *$", "^400,000 100% ");
}

TEST(pv_shows_its_progress_in_place, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 20, 4 });
	DO("head -c 400000 /dev/zero >/tmp/source");
	start(r, "sh -c 'pv -f -L 100k /tmp/source 2>&1 >/dev/null | smartlcd log'");
	await_match(r, "^ ?[0-9.]+KiB 0:00:02 .*=> +\\] +[4-7][0-9]% ETA 0:00:0[0-9] *$");
	await_match(r, "^ ?[0-9.]+KiB .*=>\\] 100% *$");

	start(r, "sh -c 'pv -n -L 200k /tmp/source 2>&1 >/dev/null | smartlcd bar - Copying'");
	WAIT_FOR(bar_length(r, 1, 0) == 100);
}

TEST(journalctl_is_followed, ANY_MODEL)
{
	int input = open_feed();

	save("/etc/machine-id", "0123456789abcdef0123456789abcdef\n");
	DO("mkdir -p /run/log/journal /run/systemd/journal /etc/systemd");
	DO("mount -t cgroup2 none /sys/fs/cgroup");
	save("/etc/systemd/journald.conf", "[Journal]\nReadKMsg=no\nRuntimeMaxUse=2M\n");
	start(r, "systemd-journald");
	WAIT_FOR(find_path("/run/log/journal/*/system.journal"));
	start(r, "env SYSTEMD_COLORS=1 journalctl -f -o cat -t test >" FEED);
	start(r, "smartlcd log <" FEED);

	DO("echo Köln is up | systemd-cat -t test");
	SOON(r, "Köln is up");
	DO("echo The disk is nearly full | systemd-cat -t test -p err");
	SOON(r, "The disk is near\nly full");
	let_go(input);
}

/* This is here because only this guest has the C library's tables */
TEST(another_charset_gets_its_own_bytes, ANY_MODEL)
{
	SET(r, "charset", "iso8859-1");
	DO("echo 'Köln 5€ ℃|' | smartlcd log && smartlcd bar --row 1 41");
	CHECK(glass_has(r, 0, "Köln 5? ??|"));
	EQUAL(bar_length(r, 1, 0), 33);
}

TEST(a_running_verb_follows_the_charset, ANY_MODEL)
{
	int input = open_feed();

	SET(r, "charset", "raw");
	start(r, "smartlcd log <" FEED);
	feed(input, "Köln\n");
	SOON(r, "K?ln");
	SET(r, "charset", "iso8859-1");
	SOON(r, "Köln");
}
