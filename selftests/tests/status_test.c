// SPDX-License-Identifier: GPL-2.0
/* smartlcd status. The guest has no network and no sensor, so dummies and files stand in. */

#include "commands.h"

#define ROWS_FILE	"/etc/smartlcd/status"
#define HWMON		"/sys/class/hwmon"

/* Its mounts end with it. The CPU's sensor is not the first, and reads 48°C. */
static const char *in_pretence(const char *command)
{
	save("/tmp/pretence",
	     "mount -t tmpfs none " HWMON " && cd " HWMON " && mkdir hwmon0 hwmon1 || exit\n"
	     "echo nvme >hwmon0/name; echo 30000 >hwmon0/temp1_input\n"
	     "echo coretemp >hwmon1/name; echo 47612 >hwmon1/temp1_input\n"
	     "exec \"$@\"\n");
	return format("unshare -m sh /tmp/pretence %s", command);
}

static void connect_network(void)
{
	DO("rmmod dummy; modprobe dummy numdummies=2 && hostname kitchen");
	DO("ip link set dummy0 up && ip address add 172.17.0.1/16 dev dummy0");
	DO("ip link set dummy1 up && ip address add 192.168.100.200/24 dev dummy1");
	DO("ip route add default via 192.168.100.1");
}

TEST(each_size_has_a_default, BARE)
{
	static const struct { int columns, rows; const char *pages[3]; } cases[] = {
		{ 16, 2, { "192.168.100.200\n21:05       48°C" } },
		{ 20, 2, { "192.168.100.200\n21:05  CPU 0%   48°C" } },
		{ 20, 4, { "kitchen\n192.168.100.200\n"
			   "CPU 0%          48°C\n2026-12-24     21:05" } },
		{ 40, 2, { "kitchen                  192.168.100.200\n"
			   "2026-12-24 21:05       CPU 0%       48°C" } },
		{ 16, 1, { "192.168.100.200", "21:05       48°C" } },
		{ 8, 2, { "192.168.\n21:05", ".100.200\n21:05", "192.168.\n48°C" } },
		{ 8, 1, { ".100.200", "21:05", "48°C" } },
	};

	connect_network();
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		r = rig_up((struct config){ &pcf8574_model, cases[i].columns, cases[i].rows });
		DO("date -s '2026-12-24 21:05:00'");
		start(r, in_pretence("smartlcd status"));
		for (int page = 0; page < 3 && cases[i].pages[page]; page++)
			SOON(r, cases[i].pages[page]);
		stop_background();
		rig_down(r);
	}
}

TEST(a_field_that_is_not_there_yet_shows_a_word, ANY_MODEL)
{
	DO("rmmod dummy; rm -f /tmp/song /tmp/heat");
	start(r, "smartlcd status '{ip}' '{file:/tmp/song} {temp:/tmp/heat}'");
	SOON(r, "offline\nn/a n/a");

	connect_network();
	save("/tmp/song", "Yesterday\r\nThe second line\n");
	save("/tmp/heat", "-4500\n");
	SOON(r, "192.168.100.200\nYesterday -5°C");
}

TEST(each_field_has_its_value, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 40, 2 });
	connect_network();
	save("/tmp/loadavg", "0.42 0.30 0.20 1/99 123\n");
	save("/tmp/meminfo", "MemTotal: 1000 kB\nMemFree: 100 kB\nMemAvailable: 750 kB\n");
	save("/tmp/uptime", "273720.15 1.00\n");
	save("/tmp/fields",
	     "for file in loadavg meminfo uptime; do mount --bind /tmp/$file /proc/$file; done\n"
	     "mkdir -p /mnt; mount -t tmpfs -o size=400k none /mnt; head -c 120k /dev/zero >/mnt/a\n"
	     "date -s '2026-12-24 21:05:00'\n"
	     "smartlcd status --once '{load} {mem} {uptime} {disk:/mnt} {ip:dummy0} {ip:none}' \\\n"
	     "	'{date} {time:%Hh%M} {date:%a} {{x}} {host}'\n");
	DO("unshare -m sh /tmp/fields");
	GLASS(r, "0.42 25% 3d 4h 30% 172.17.0.1 offline\n2026-12-24 21h05 Thu {x} kitchen");

	DO("timeout 5 sh -c 'while :; do :; done' & smartlcd status --once '{cpu}'; kill $!");
	GLASS(r, "100%\n2026-12-24 21h05 Thu {x} kitchen");
}

TEST(seconds_tick_and_other_rows_are_left_alone, ANY_MODEL)
{
	SET(r, "message", "mine\nold\n");
	DO("date -s 21:05:00");
	start(r, "smartlcd status '' '{time:%T}'");
	for (int second = 1; second < 4; second++)
		SOON(r, format("mine\n21:05:0%d", second));
}

TEST(pages_turn_once_their_rows_have_scrolled, ANY_MODEL)
{
	start(r, "smartlcd status one two 'a row that is much too long for the glass'");
	SOON(r, "one\ntwo");
	SOON(r, "a row that is mu");
	SOON(r, "ng for the glass");
	SOON(r, "one\ntwo");
}

TEST(text_is_shown_and_never_obeyed, ANY_MODEL)
{
	static const char name[] = "a\nb" ESC "[2J\001{ip}%s";

	EQUAL(sethostname(name, strlen(name)), 0);
	save("/tmp/song", ESC "[L-\f\b$(reboot) {x\xe4\nmore");
	DO("smartlcd status --once '{host}' '{file:/tmp/song}'");
	GLASS(r, "a b{ip}%s\n-$(reboot) {xä");
	EQUAL(r->d.backlight, 1);

	/* Nor can a file hold the screen up */
	open_feed();
	DO("smartlcd status --once '{file:" FEED "}' '<{file:/dev/zero}>'");
	GLASS(r, "n/a\n<>");
}

TEST(rows_come_from_the_file, ANY_MODEL)
{
	DO("mkdir -p /etc/smartlcd; hostname kitchen");
	save(ROWS_FILE, "\xef\xbb\xbf# My rows\r\nK\xc3\xb6ln\r\n{fill}{host}  \r\n\r\n");
	DO("smartlcd status --once");
	GLASS(r, "Köln\n         kitchen");

	save(ROWS_FILE, "{host}\n\n{IP}\n");
	refused(r, "smartlcd status", ROWS_FILE ", line 3: there is no field {IP}");
	unlink(ROWS_FILE);

	refused(r, "smartlcd status --file /tmp/none", "/tmp/none: No such file");
	refused(r, "smartlcd status ok '{time'", "\"{time\" has no closing brace");
	refused(r, "smartlcd status '{file}'", "{file} needs something after a colon");
	refused(r, "smartlcd status '{load:5}'", "{load} takes no colon");
}

TEST(it_survives_a_replug_and_a_new_size, ANY_MODEL)
{
	struct rig *other;
	int pid = start(r, "smartlcd status 'left{fill}right'");

	SOON(r, "left       right");
	other = rig_up((struct config){ &pcf8574_model, 16, 2 });
	replug(r, 12000);
	SOON(r, "left       right");
	GLASS(other, "");

	SET(r, "size", "20x2");
	WAIT_FOR(!strcmp(wanted_row(r, 0), "left           right"));
	EQUAL(waitpid(pid, NULL, WNOHANG), 0);
}

TEST(it_can_wait_for_its_display, BARE)
{
	int pid = start(r, "smartlcd --display smartlcd0 status --wait here");

	STAYS(!waitpid(pid, NULL, WNOHANG), 3000);
	r = rig_new((struct config){ &pcf8574_model, 16, 2 });
	CHECK(rig_connect(r));
	WAIT_FOR(glass_has(r, 0, "here"));
}

TEST(each_display_can_have_its_own_file, ANY_MODEL)
{
	struct rig *other = rig_up((struct config){ &pcf8574_model, 16, 2 });

	DO("mkdir -p /etc/smartlcd");
	save(ROWS_FILE, "for all\n");
	save(ROWS_FILE ".smartlcd1", "its own\n");
	DO("smartlcd status --once && smartlcd --display 1 status --once; rm " ROWS_FILE "*");
	GLASS(r, "for all");
	GLASS(other, "its own");
}

/* As version 0.4.0's manual gives it. Every later version must show the same. */
TEST(a_file_of_version_1_is_read, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 20, 4 });
	DO("mkdir -p /etc/smartlcd /run; hostname kitchen; date -s 21:05:00");
	save("/run/now-playing", "Yesterday\n");
	save(ROWS_FILE, "# A line for each row. More lines than rows make pages.\n"
	     "{host}{fill}{time}\n{ip:wlan0}\nDisk {disk:/srv}\n{file:/run/now-playing}\n");
	DO("smartlcd status --once");
	GLASS(r, "kitchen        21:05\noffline\nDisk n/a\nYesterday");

	/* And the rest of what that version read */
	DO("rmmod dummy; date -s '2026-12-24 21:05:00'; echo 47612 >/run/heat");
	save(ROWS_FILE, "\xef\xbb\xbf# Comment\r\n{date}{fill}{time:%Hh}  \r\n\r\n"
	     " # {{x}} K\xf6ln\r\n{fill}{temp:/run/heat}{fill}\r\n{date:%a %b}\r\n"
	     "{ip}{load}{cpu}{mem}{disk}{uptime}{temp}\r\n\r\n");
	start(r, "smartlcd status");
	SOON(r, "2026-12-24       21h\n\n # {x} Köln\n        48°C");
	unlink(ROWS_FILE);
	WAIT_FOR(glass_has(r, 0, "Thu Dec") && glass_has(r, 1, "offline"));
}

TEST(the_unit_names_a_wrong_line_on_the_glass, BARE)
{
	int pid;

	DO("mkdir -p /etc/smartlcd");
	save(ROWS_FILE, "{time}\n{hostname}\n");
	EQUAL(status_of("smartlcd --display 0 status --check"), 2);
	CHECK(strstr(read_text(ERRORS), "line 2: there is no field {hostname}"));

	/* At a boot, the display may come later */
	pid = start(r, "smartlcd --display smartlcd0 status --wait");
	WAIT_FOR(strstr(read_text(ERRORS), "line 2"));
	unlink(ROWS_FILE);
	r = rig_new((struct config){ &pcf8574_model, 16, 2 });
	CHECK(rig_connect(r));
	EQUAL(exit_status(pid), 2);
	SOON(r, "Status, line 2:\nthere is no fiel");
}

TEST(a_clock_that_is_stopped_does_not_stay, ANY_MODEL)
{
	static const char *const clocks[] = { "smartlcd status '{time}' two", "smartlcd big" };

	for (size_t i = 0; i < ARRAY_SIZE(clocks); i++) {
		int pid = start(r, clocks[i]);

		WAIT_FOR(*wanted_row(r, 0));
		SET(r, "row1", "not its own");
		kill(pid, SIGTERM);
		EQUAL(exit_status(pid), -1);
		GLASS(r, "\nnot its own");
	}
}
