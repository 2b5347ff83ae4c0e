// SPDX-License-Identifier: GPL-2.0
/* The fields of smartlcd status, on machines that could mislead them */

#include <sys/mount.h>

#include "commands.h"

/* Of the programs that come with the locales */
NEEDS("rsync")

/* What @row shows after @commands, in a network and with mounts that end with them */
static const char *after(struct rig *r, const char *commands, const char *row)
{
	save("/tmp/machine",
	     format("set -e\n"
		    "add() { ip link add $1 type ${3:-dummy}; ip link set $1 up\n"
		    "	[ $2 = - ] || ip address add $2 dev $1; }\n"
		    "%s\nsmartlcd status --once '%s'\n", commands, row));
	DO("unshare -m sh /tmp/machine");
	return get(r, "row0");
}

static const char *address_after(struct rig *r, const char *commands)
{
	const char *shown = after(r, commands, "{ip}");

	shown = strdupa(shown);
	DO("for name in $(ls /sys/class/net); do ip link delete $name; done; true");
	return format("%s", shown);
}

#define DOCKER	"add docker0 172.17.0.1/16; "

TEST(the_address_is_the_one_that_leads_outside, ANY_MODEL)
{
	DO("modprobe bridge; modprobe dummy numdummies=0");
	SAME(address_after(r, DOCKER "add eth0 -"), "offline");
	SAME(address_after(r, DOCKER "add eth0 169.254.7.8/16"), "169.254.7.8");
	SAME(address_after(r, DOCKER "add wg0 10.8.0.2/24; add virbr0 192.168.122.1/24; "
			   "add br-3f2a9c81d0e4 172.18.0.1/16; add eth0 192.168.1.23/24"),
	     "192.168.1.23");

	/* A bridge counts by its ports, whatever its name */
	SAME(address_after(r, "add guests 10.0.3.1/24 bridge; add vnet0 -;"
			   "add br-lan 192.168.1.5/24 bridge; add eth0 -;"
			   "brctl addif guests vnet0; brctl addif br-lan eth0;"
			   "until grep -q up /sys/class/net/br-lan/operstate; do sleep 1; done"),
	     "192.168.1.5");

	SAME(address_after(r, DOCKER "add eth1 10.1.1.1/24; add eth0 2001:db8::23/64;"
			   "ip -6 route add default via 2001:db8::1 dev eth0"), "2001:db8::23");
	SAME(address_after(r, "add wlan0 192.168.2.7/24; add eth0 192.168.1.23/24;"
			   "ip route add default via 192.168.2.1 metric 600;"
			   "ip route add default via 192.168.1.1 metric 100"), "192.168.1.23");
}

TEST(a_temperature_is_read_as_it_is_meant_or_not_at_all, ANY_MODEL)
{
	static const char *const cases[][2] = {
		{ "47612\n", "48°C 118°F" },
		{ "21", "0°C 32°F" },
		{ "21.5\n", "22°C 71°F" },
		{ "\xef\xbb\xbf -21,5 \r\n", "-22°C -7°F" },
		{ "-0.2", "0°C 32°F" },
		{ "72 01 4b 46 7f ff 0e 10 57 : crc=57 YES\n72 01 4b 46 7f ff 0e 10 57 t=23125\n",
		  "23°C 74°F" },
		{ "5e ff 4b 46 7f ff 02 10 b6 : crc=b6 YES\n5e ff 4b 46 7f ff 02 10 b6 t=-10125\n",
		  "-10°C 14°F" },
		{ "72 01 4b 46 7f ff 0e 10 57 : crc=12 NO\n72 01 4b 46 7f ff 0e 10 57 t=23125\n" },
		{ "00 00 00 00 00 00 00 00 00 : crc=00 YES\n00 00 00 00 00 00 00 00 00 t=0\n" },
		{ "50 05 4b 46 7f ff 0c 10 1c : crc=1c YES\n50 05 4b 46 7f ff 0c 10 1c t=85000\n" },
		{ "72 01 4b 46" }, { "temp=48.3'C\n" }, { "1,234.5" }, { "2e1" },
		{ "48312.0" }, { "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		save("/tmp/heat", cases[i][0]);
		DO("smartlcd status --once '{temp:/tmp/heat} {tempf:/tmp/heat}'");
		SAME(get(r, "row0"), cases[i][1] ?: "n/a n/a");
	}
}

#define HWMON	"/sys/class/hwmon"

TEST(the_cpus_sensor_may_be_temp2_and_come_late, ANY_MODEL)
{
	int cue = open_feed();

	save("/tmp/machine",
	     "mount -t tmpfs none " HWMON " && cd " HWMON " && mkdir hwmon0 hwmon1 || exit\n"
	     "echo nvme >hwmon0/name; echo 30000 >hwmon0/temp1_input\n"
	     "(read -r _ <" FEED "; cd hwmon1; echo coretemp >name\n"
	     " echo 61000 >temp10_input; echo 48000 >temp2_input) &\n"
	     "exec smartlcd status '{temp} {tempf}'\n");
	start(r, "unshare -m sh /tmp/machine");
	SOON(r, "30°C 86°F");
	feed(cue, "now\n");
	SOON(r, "48°C 118°F");
}

TEST(a_disk_that_is_not_mounted_has_no_figure, ANY_MODEL)
{
	const char *small_root = "mkdir -p /mnt; mount -t tmpfs -o size=400k none /mnt;"
		"mkdir -p '/mnt/my nas/films' /mnt/my; ln -s 'my nas' /mnt/link;";
	const char *row =
		"{disk:/mnt/my nas} {disk:/mnt/link} {disk:/mnt/my nas/films} {disk:/mnt/my}";

	save("/etc/fstab", "# Disks\n/dev/sda2 / ext4 defaults 0 1\n/dev/sda3 none swap sw 0 0\n"
	     "nas:/films /mnt/my\\040nas/ nfs nofail 0 0\n");
	SAME(after(r, small_root, row), "n/a n/a n/a 0%");
	CHECK(strstr(read_text(ERRORS), "is not mounted"));
	SAME(after(r, format("%s mount -t tmpfs -o size=400k none /mnt/link/;"
			     "mkdir /mnt/link/films; head -c 120k /dev/zero >/mnt/link/a",
			     small_root), row),
	     "30% 30% 30% 0%");
	unlink("/etc/fstab");
}

static int count_of(const char *text, const char *words)
{
	int count = 0;

	for (; (text = strstr(text, words)); text++)
		count++;

	return count;
}

/* A file system in user space whose server never answers hangs as a dead NFS server's does */
TEST(a_mount_that_hangs_stops_no_clock, ANY_MODEL)
{
	int server, pid;

	DO("modprobe fuse; mkdir -p /nas; echo Song >/nas/song; date -s 21:05:00");
	pid = start(r, "smartlcd status '{time:%T}' '{file:/nas/song} {disk:/nas}'");
	WAIT_FOR(glass_has(r, 1, "Song"));

	server = hold("/dev/fuse", O_RDWR);
	EQUAL(mount("nas", "/nas", "fuse", 0,
		    format("fd=%d,rootmode=40000,user_id=0,group_id=0", server)), 0);
	for (int second = 2; second < 12; second++)
		WAIT_FOR(glass_has(r, 0, format("21:05:%02d", second)));
	SOON(r, "21:05:12\nn/a n/a");
	EQUAL(count_of(read_text(ERRORS), "/nas/song: it does not answer"), 1);
	DO("smartlcd status --once '{disk:/nas}'");

	let_go(server);
	EQUAL(umount2("/nas", MNT_DETACH), 0);
	WAIT_FOR(glass_has(r, 1, "Song"));
	kill(pid, SIGTERM);
	exit_status(pid);
}

TEST(a_fifos_writer_lives_and_each_reason_is_logged_once, ANY_MODEL)
{
	int writer;

	DO("rm -f /tmp/fifo /tmp/none; mkfifo /tmp/fifo");
	writer = start(r, "sh -c 'exec yes >/tmp/fifo'");
	start(r, "smartlcd status '{file:/tmp/fifo}' '{file:/tmp/none} {temp:/tmp/fifo}'");
	SOON(r, "n/a\nn/a n/a");
	STAYS(!waitpid(writer, NULL, WNOHANG), 4000);
	SAME(read_text(ERRORS),
	     "smartlcd: cannot read /tmp/fifo: it is a FIFO; write to a plain file instead\n"
	     "smartlcd: cannot read /tmp/none: No such file or directory");
}

static const char *day_in(struct rig *r, const char *locale)
{
	DO(format("date -s '2026-03-05 21:05'; %s.UTF-8 smartlcd status --once '{date:%%a %%b}'",
		  locale));
	return get(r, "row0");
}

TEST(the_date_follows_the_locale_where_it_can_be_drawn, ANY_MODEL)
{
	SAME(day_in(r, "LANG=de_DE"), "Do Mär");
	SAME(day_in(r, "LANG=de_DE.UTF-8 LC_TIME=ru_RU"), "Чт мар");
	CHECK(!strchr(get(r, "screen"), '?'));
	SAME(day_in(r, "LANG=ja_JP"), "Thu Mar");

	rig_down(r);
	r = rig_up((struct config){ &openlcd_i2c_model });
	SAME(day_in(r, "LC_ALL=de_DE"), "Do Mär");
	SAME(day_in(r, "LC_ALL=ru_RU"), "Thu Mar");
}
