// SPDX-License-Identifier: GPL-2.0
/* smartlcd.so in Debian's own LCDd, which listens on the guest's loopback */

#include <arpa/inet.h>

#include "../sim/draw.h"
#include "commands.h"

NEEDS("LCDd")

#define CONFIG	"/tmp/LCDd.conf"
/* As in Debian's LCDd.conf */
#define MENU_KEYS	"[menu]\nMenuKey=Escape\nEnterKey=Enter\nUpKey=Up\nDownKey=Down\n"

/* A port stays taken for a while after its server has gone */
static int tcp_port = 13666;
static int server, client = -1;

static bool has_given_up_root(void)
{
	return strstr(read_text(format("/proc/%d/status", server)), "\nUid:\t65534\t65534\t");
}

/* It starts as root and goes on as nobody, who can write no file of the display */
static void start_server(struct rig *r, const char *settings)
{
	add_users();
	DO("ip link set lo up");
	save(CONFIG, format("[server]\nDriverPath=/tests/\nDriver=smartlcd\nPort=%d\n%s",
			    ++tcp_port, settings));
	server = start(r, "LCDd -f -c " CONFIG);
	WAIT_FOR(has_given_up_root());
}

static void tell(const char *commands)
{
	feed(client, format("%s\n", commands));
}

static bool has_heard(const char *words)
{
	static char heard[8192];
	size_t len = strlen(heard);
	ssize_t more = recv(client, heard + len, sizeof(heard) - len - 1, MSG_DONTWAIT);
	const char *found;

	heard[len + (more > 0 ? more : 0)] = '\0';
	found = strstr(heard, words);
	if (found)
		memmove(heard, found + 1, strlen(found));

	return found;
}

/* A client with the screen s */
static void connect_client(void)
{
	struct sockaddr_in address = { AF_INET, htons(tcp_port), { htonl(INADDR_LOOPBACK) } };

	close(client);
	client = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
	EQUAL(UNLOCKED(connect(client, (struct sockaddr *)&address, sizeof(address))), 0);
	tell("hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off");
}

static void set_widget(const char *name, const char *kind, const char *values)
{
	tell(format("widget_add s %s %s\nwidget_set s %s %s", name, kind, name, values));
}

TEST(text_is_latin_1_at_the_displays_size, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 20, 4 });
	start_server(r, "");
	WAIT_FOR(glass_has(r, 0, "LCDproc Server"));

	connect_client();
	WAIT_FOR(has_heard("wid 20 hgt 4 cellwid 5 cellhgt 8"));
	set_widget("a", "string", "1 1 {K\xf6ln \xe9\xad\x80|}");
	set_widget("b", "string", "15 4 {" ESC "[2J\001far too long}");
	SOON(r, "Köln " SLOT "-" SLOT "|\n\n\n               [2J f");
	STAYS(glass_has(r, 3, " [2J f"), 3000);
}

TEST(bars_are_exact, ANY_MODEL)
{
	start_server(r, "");
	connect_client();
	tell("widget_add s h hbar");
	for (int pixels = 1; pixels <= 70; pixels += pixels < 11 ? 1 : 59) {
		tell(format("widget_set s h 3 2 %d", pixels));
		WAIT_FOR(bar_length(r, 1, 2) == pixels);
	}

	tell("widget_del s h");
	for (int x = 1; x <= 16; x++)
		set_widget(format("v%d", x), "vbar", format("%d 2 %d", x, x));
	WAIT_FOR(strstr(wanted_row(r, 0), "█"));
	SAME(wanted_row(r, 0), "        ▁▂▃▄▅▆▇█");
	SAME(wanted_row(r, 1), "▁▂▃▄▅▆▇█████████");
}

TEST(icons_big_digits_and_the_heartbeat, ANY_MODEL)
{
	start_server(r, "");
	connect_client();
	set_widget("a", "icon", "1 1 ARROW_UP");
	set_widget("b", "icon", "2 1 CHECKBOX_ON");
	set_widget("c", "icon", "3 1 FF");
	set_widget("d", "num", "6 2");
	set_widget("e", "num", "9 10");
	set_widget("f", "num", "10 4");
	WAIT_FOR(!strcmp(wanted_row(r, 0), "↑✓▶▶  ⚌▌·▐▂▌"));
	SAME(wanted_row(r, 1), "     ▐▂ ·  ▌");

	tell("screen_set s -heartbeat on");
	WAIT_FOR(strstr(wanted_row(r, 0), "♥"));
	WAIT_FOR(strstr(wanted_row(r, 0), "♡"));
}

/* How many columns of pixels are dark from top to bottom between the digits in two places */
static int gap_after(struct rig *r, int first_column)
{
	u8 left = 0, right = 0, pixels[8];
	int gap = 0;

	for (int row = 0; row < r->d.hd.rows; row++) {
		for (int y = 0; y < 8; y++) {
			hd_pixels(&r->d.hd, first_column + 2, row, pixels);
			left |= pixels[y];
			hd_pixels(&r->d.hd, first_column + 3, row, pixels);
			right |= pixels[y];
		}
	}
	for (int x = 0; x < 5 && !(left >> x & 1); x++)
		gap++;
	for (int x = 4; x >= 0 && !(right >> x & 1); x--)
		gap++;

	return gap;
}

/* The log gets a picture of the first, for a person to look at */
TEST(big_digits_stay_apart_at_kodis_places, BARE)
{
	static const int places[] = { 1, 4, 7, 8, 11, 14, 15, 18 };
	static const struct {
		const struct model *model;
		int rows, gap;
		const char *time;
	} cases[] = {
		{ &pcf8574_model, 4, 4, "10:08:23" }, { &pcf8574_model, 2, 4, "10:08:23" },
		{ &pcf8574_model, 2, 4, "45:67:98" }, { &openlcd_i2c_model, 4, 2, "10:08:26" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		r = rig_up((struct config){ cases[i].model, 20, cases[i].rows });
		start_server(r, "");
		connect_client();
		for (int k = 0; k < 8; k++)
			set_widget(format("n%d", k), "num",
				   format("%d %d", places[k], cases[i].time[k] - '0'));
		WAIT_FOR(strchr(strokes(r, cases[i].rows - 1), '_') && !glass_has(r, 0, "LCD"));
		WAIT_FOR(strokes(r, cases[i].rows - 1)[18] == '_');
		SYNC(r);
		if (!i)
			draw_display(stdout, &r->d, (struct style){ }, now_ns());
		for (int k = 0; k < 8; k += 3)
			BETWEEN(gap_after(r, places[k] - 1), cases[i].gap, 10);
		stop_background();
		rig_down(r);
	}
}

static void show_in(struct rig *r, const char *charset, const char *text)
{
	stop_background();
	start_server(r, format("[smartlcd]\nCharset=%s\n", charset));
	connect_client();
	set_widget("a", "string", format("1 1 {%s}", text));
}

TEST(clients_may_have_another_charset, ANY_MODEL)
{
	show_in(r, "cp1251", "\xcf\xee\xe3\xee\xe4\xe0 \xb9\x98!");
	WAIT_FOR(!strcmp(wanted_row(r, 0), "Погода N?!"));
	show_in(r, "ISO-8859-2", "\xa3\xf3\x64\xbc");
	WAIT_FOR(!strcmp(wanted_row(r, 0), "Łódź"));

	/* The first two would also be one character of UTF-8 */
	show_in(r, "raw", "\xdf\xb1\xe1~\xff!");
	WAIT_FOR(!memcmp(r->d.hd.ddram, "\xdf\xb1\xe1~\xff!", 6));

	stop_background();
	save(CONFIG, "[server]\nDriverPath=/tests/\nDriver=smartlcd\n[smartlcd]\nCharset=utf-8\n");
	CHECK(status_of("LCDd -f -c " CONFIG));
	CHECK(strstr(read_text(ERRORS), "Charset=utf-8 is not raw"));
}

TEST(an_openlcd_is_not_worn_out, ONCE, is_openlcd)
{
	unsigned int writes;

	start_server(r, "");
	connect_client();
	tell("screen_set s -heartbeat on");
	set_widget("h", "hbar", "1 2 13");
	set_widget("i", "icon", "1 1 CHECKBOX_ON");
	WAIT_FOR(bar_length(r, 1, 0) == 13 && glass_has(r, 0, "Y              -"));
	writes = r->d.eeprom_writes;
	STAYS(r->d.eeprom_writes == writes, 3000);
}

TEST(the_cursor_is_the_displays_own_where_it_can_be, ANY_MODEL)
{
	int column, row, other_program;

	share_with_group(r);
	start_server(r, "");
	connect_client();
	set_widget("a", "string", "1 2 PIN:");
	tell("screen_set s -cursor under -cursor_x 6 -cursor_y 2");
	WAIT_FOR(r->d.hd.underline && !r->d.hd.blink && shows(r, "\nPIN:") &&
		 hd_cursor(&r->d.hd, &column, &row) && column == 5 && row == 1);
	tell("screen_set s -cursor block");
	WAIT_FOR(!r->d.hd.underline && r->d.hd.blink);
	tell("screen_set s -cursor off");
	WAIT_FOR(!r->d.hd.blink);

	other_program = hold("/dev/lcd", O_WRONLY);
	tell("screen_set s -cursor under");
	SOON(r, "\nPIN: _");
	SOON(r, "\nPIN:");
	let_go(other_program);
	WAIT_FOR(r->d.hd.underline);
	kill(server, SIGTERM);
	WAIT_FOR(!r->d.hd.underline);
}

static void choose(struct rig *r, const char *item)
{
	for (int tries = 0; !strstr(get(r, "screen"), format("▶%s", item)) &&
	     !strstr(get(r, "screen"), format(">%s", item)); tries++) {
		if (tries == 8)
			FAIL("the menu has no %s:\n%s", item, get(r, "screen"));
		tap(r, DOWN);
		sim_sleep(200 * MS);
	}
	tap(r, SELECT);
	sim_sleep(200 * MS);
}

TEST(keys_work_the_menu_and_its_contrast, BARE)
{
	r = with_keys(&smartlcd_i2c_model);
	SET(r, "contrast", "102");
	start_server(r, MENU_KEYS);
	connect_client();
	tell("client_set -name Kettle\nmenu_add_item {} boil action Boil");
	tell("client_add_key Left Right");
	WAIT_FOR(has_heard("listen s"));
	tap(r, LEFT);
	WAIT_FOR(has_heard("key Left"));
	tap(r, RIGHT);
	WAIT_FOR(has_heard("key Right"));

	tap(r, BACK);
	choose(r, "Kettle");
	choose(r, "Boil");
	WAIT_FOR(has_heard("menuevent select boil"));

	tap(r, BACK);
	choose(r, "Options");
	choose(r, "smartlcd");
	choose(r, "Contrast");
	tap(r, UP);
	WAIT_FOR(!strcmp(get(r, "contrast"), "108"));
}

TEST(keys_can_be_renamed, BARE)
{
	r = with_keys(&smartlcd_i2c_model);
	start_server(r, "[smartlcd]\nKeyUp=A\nKeyBack=F\nKeyBackHeld=Home\n");
	connect_client();
	tell("client_add_key A F Home Down");
	WAIT_FOR(has_heard("listen s"));
	tap(r, UP);
	WAIT_FOR(has_heard("key A"));
	hold_down(r, BACK);
	tap(r, DOWN);
	WAIT_FOR(has_heard("ey A\nkey Home\nkey Down"));
	tap(r, BACK);
	WAIT_FOR(has_heard("key F"));
}

TEST(two_keys_work_the_menu, BARE)
{
	r = with_keys(find_model("qnap-a125"));
	start_server(r, MENU_KEYS);
	connect_client();
	tell("client_set -name Kettle\nmenu_add_item {} boil action Boil");
	WAIT_FOR(has_heard("listen s"));

	hold_down(r, SELECT);
	choose(r, "Kettle");
	choose(r, "Boil");
	WAIT_FOR(has_heard("menuevent select boil"));
	hold_down(r, SELECT);
	WAIT_FOR(!strstr(get(r, "screen"), "Boil"));
}

/* Runs the page's commands that change the file, and then the server as Debian's unit does */
static void follow_the_page(struct rig *r)
{
	add_users();
	DO("ip link set lo up; ln -sfn /tests /usr/lib/x86_64-linux-gnu/lcdproc\n"
	   "sed -n '/^    .*LCDd.conf/s/sudo //gp' /tests/lcdproc.rst >/tmp/page && . /tmp/page");
	SET(r, "message", "\n");
	start(r, "LCDd -s 1 -f -c /etc/LCDd.conf");
	WAIT_FOR(glass_has(r, 0, "LCDproc"));
	stop_background();
}

TEST(the_page_works_on_a_new_install, ANY_MODEL)
{
	/* The settings that Debian 12's install writes */
	save("/etc/LCDd.conf",
	     "[server]\nDriverPath = /usr/lib/x86_64-linux-gnu/lcdproc/\nNextScreenKey = Right\n"
	     "PrevScreenKey = Left\nReportToSyslog = yes\nToggleRotateKey = Enter\n\n" MENU_KEYS);
	follow_the_page(r);

	/* It writes none if its question is answered with no */
	unlink("/etc/LCDd.conf");
	follow_the_page(r);
	DO("test $(grep -c ^Driver= /etc/LCDd.conf) = 1");
}

TEST(it_survives_a_replug_without_root, BARE)
{
	r = with_keys(&smartlcd_i2c_model);
	SET(r, "backlight", "7");
	start_server(r, "");
	connect_client();
	set_widget("a", "string", "1 1 Hello");
	tell("client_add_key Enter\nbacklight off");
	WAIT_FOR(shows(r, "Hello") && r->d.backlight == 0);

	replug(r, 3000);
	STAYS(!glass_has(r, 0, "Hello"), 2000);
	share_with_group(r);
	WAIT_FOR(shows(r, "Hello") && r->d.backlight == 0 && reads_keys(server));
	tap(r, SELECT);
	WAIT_FOR(has_heard("key Enter"));
	tell("backlight on");
	WAIT_FOR(r->d.backlight == 7);
}

TEST(another_display_can_be_named_and_come_later, ANY_MODEL)
{
	struct rig *other;

	start_server(r, "[smartlcd]\nDisplay=1\n");
	CHECK(strstr(read_text(ERRORS), "smartlcd1 is not there yet"));
	other = rig_up((struct config){ &pcf8574_model, 16, 2 });
	share_with_group(other);
	WAIT_FOR(glass_has(other, 0, "LCDproc"));
	GLASS(r, "");
}

TEST(lcdproc_shows_its_screens, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 20, 4 });
	start_server(r, "ServerScreen=no\nWaitTime=2\n");
	save("/tmp/lcdproc.conf", "");
	start(r, format("lcdproc -f -c /tmp/lcdproc.conf -s 127.0.0.1 -p %d C K", tcp_port));
	WAIT_FOR(glass_has(r, 0, "CPU") && glass_has(r, 1, "Usr"));
	/* The big clock */
	WAIT_FOR(strstr(wanted_row(r, 3), "▌") && strchr(strokes(r, 0), '^'));
}

TEST(keys_come_from_other_devices_too, ANY_MODEL)
{
	int knob;

	start_server(r, "");
	connect_client();
	tell("client_add_key Down");
	WAIT_FOR(has_heard("listen s"));
	knob = plug_in(r, "knob", "rel:0");
	share_with_group(r);
	WAIT_FOR(reads_keys(server));
	feed(knob, "rel 0 1\n");
	WAIT_FOR(has_heard("key Down"));
}
