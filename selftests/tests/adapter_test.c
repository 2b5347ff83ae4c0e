// SPDX-License-Identifier: GPL-2.0
/* What real I2C adapters and USB serial ports do, and users who wait for a dead display */

#include <linux/input.h>
#include <signal.h>
#include <sys/wait.h>
#include <termios.h>

#include "../harness/harness.h"

NEEDS("smartlcd-attach")

/* What adapters return for a NACK: most, a Raspberry Pi, a CP2112 and an FT260 */
static const int nack_codes[] = { ENXIO, EREMOTEIO, ETIMEDOUT, EIO };

static bool is_smartlcd_i2c(const struct model *m)
{
	return m == &smartlcd_i2c_model;
}

/* The next write that has this many bytes is obeyed up to there, and then refused */
static void cut_next_write(struct rig *r, int bytes)
{
	r->d.faults.cut_after = bytes;
	r->d.faults.nack_errno = PICK(nack_codes);
	/* Half a command is no fault of the driver */
	r->faulted = true;
}

TEST(text_that_was_cut_is_not_printed_twice, EVERY_MODEL, on_i2c)
{
	for (int bytes = 1; bytes <= 10; bytes++) {
		put("\f");
		SYNC(r);
		cut_next_write(r, bytes);
		put("1234.56_V");
		GLASS(r, "1234.56_V");
		r->d.faults.cut_after = 0;
	}
	EQUAL(logged("offline"), 0);
}

TEST(a_few_refused_messages_in_a_row_are_no_outage, EVERY_MODEL, on_i2c)
{
	r->faulted = true;
	for (int count = 1; count <= 4; count++) {
		r->d.faults.refusals = count;
		put_text(format("\f%d refused", count));
		GLASS(r, format("%d refused", count));
		EQUAL(r->d.faults.refusals, 0);
	}
	EQUAL(logged("offline"), 0);
}

TEST(any_command_may_be_cut, EVERY_MODEL, on_i2c)
{
	r->faulted = true;
	for (int round = 0; round < rounds(60); round++) {
		int row = pick(32), number = pick(100000);

		r->d.faults.cut_skips = pick(6);
		cut_next_write(r, 1 + pick(4));
		put_text(format("\f" ESC "[LG1%02x;\1%d\n%*d" ESC "[L%c", row, number, pick(16),
				round, round % 2 ? 'C' : 'c'));
		SYNC(r);
		CHECK(!strncmp(get(r, "screen"), "₁", 3));
		CHECK(shows(r, format("❶%s", get(r, "screen") + 3)));
		EQUAL(r->d.hd.cgram[1][0], row);
		EQUAL(r->d.hd.underline, round % 2);
	}
}

TEST(a_note_and_a_stored_setting_are_never_repeated, ONCE, is_smartlcd_i2c)
{
	int beeper = hold(input_node(r, "beeper"), O_WRONLY);

	cut_next_write(r, 3);
	sound_event(beeper, SND_TONE, 440);
	sound_event(beeper, SND_TONE, 0);
	WAIT_FOR(r->d.note_count);
	STAYS(r->d.note_count == 1, 200);

	SYNC(r);
	cut_next_write(r, 2);
	EQUAL(set(r, "contrast", "100"), -EIO);
	SAME(get(r, "contrast"), "ENODATA");
	EQUAL(logged("offline"), 0);
	EQUAL(r->d.eeprom_writes, 1);

	SYNC(r);
	cut_next_write(r, 2);
	SET(r, "address", "0x30");
	EQUAL(r->d.eeprom_writes, 2);
	EQUAL(r->d.port->strays, 0);
}

/* A new size takes a clear, and the simulator objects to whatever comes before that has ended */
TEST(a_slow_command_that_was_cut_still_gets_its_time, BARE)
{
	r = rig_up((struct config){ &aip31068_model });
	for (int skips = 0; !r->d.faults.cut_after; skips++) {
		SET(r, "size", "8x2");
		SYNC(r);
		r->d.faults.cut_skips = skips;
		r->d.faults.cut_after = 2;
		SET(r, "size", "16x2");
		SYNC(r);
	}
	r->d.faults.cut_after = 0;
	put("hello");
	GLASS(r, "hello");
}

TEST(a_few_refused_messages_do_not_delay_the_probe, EVERY_MODEL, on_i2c)
{
	rig_unbind(r);
	r->faulted = true;
	r->d.faults.refusals = 2;
	EQUAL(rig_bind(r), 0);
	CHECK(r->name[0]);
}

TEST(every_code_for_a_nack_is_waited_out_and_retried, BARE)
{
	for (size_t i = 0; i < ARRAY_SIZE(nack_codes); i++) {
		r = rig_new((struct config){ &smartlcd_i2c_model });
		r->d.faults.nack_errno = nack_codes[i];
		r->d.booted_at = now_ns() + 800 * MS;
		CHECK(rig_connect(r));

		r->d.faults.nack = 50;
		for (int round = 0; round < 10; round++) {
			SET(r, "message", format("%016d", round * 111111111));
			GLASS(r, format("%016d", round * 111111111));
		}
		EQUAL(logged("offline"), 0);
		rig_down(r);
	}
}

TEST(hello_shows_through_each_adapter, EVERY_BOARD, on_i2c)
{
	static const struct { int hz, nack; bool declared; } adapters[] = {
		{ 100000, ETIMEDOUT },		/* CP2112 */
		{ 60000, EIO },			/* FT260 */
		{ 400000, ENXIO },		/* MCP2221 */
		{ 10000, EREMOTEIO, true },	/* a Raspberry Pi that was slowed down */
	};
	static const char full[] = "0123456789abcdefghij\nABCDEFGHIJKLMNOPQRST\n"
				   "klmnopqrstuvwxyz+-*/\nUVWXYZ!#$%&()<=>?@[]";
	struct config config = r->config;

	if (has_size(config.model, (struct size){ 20, 4 })) {
		config.columns = 20;
		config.rows = 4;
	}
	rig_down(r);

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		config.hz = adapters[i].hz;
		config.secret_clock = !adapters[i].declared;
		r = rig_up(config);
		r->d.faults.nack_errno = adapters[i].nack;
		put("hello\n");
		GLASS(r, "hello");
		put_text(format("\f%.*s", config.rows * 21, full));
		GLASS(r, full);
		rig_down(r);
	}
}

static void read_adc(struct rig *r, int round)
{
	get_adc(r, "in_voltage0_raw");
}

static void change_light(struct rig *r, int round)
{
	set(r, "backlight", round % 2 ? "1" : "2");
}

static void set_contrast(struct rig *r, int round)
{
	set(r, "contrast", round % 2 ? "1" : "2");
}

static void sync_glass(struct rig *r, int round)
{
	set(r, "sync", "1");
}

TEST(an_offline_display_fails_fast, ONCE, is_at)
{
	unsigned int polls = r->d.polls;
	s64 start;

	SAME(get(r, "firmware_version"), "V1.4");
	EQUAL(r->d.polls, polls);

	display_power(&r->d, false);
	put("gone");
	WAIT_FOR(!strcmp(get(r, "state"), "offline"));
	start = now_ns();
	for (int i = 0; i < 10; i++) {
		SAME(get(r, "firmware_version"), "V1.4");
		SAME(get_adc(r, "in_voltage0_raw"), "EIO");
	}
	/* One wait for a reply would take 250 ms */
	BETWEEN((now_ns() - start) / MS, 0, 200);

	/* A setting waits for the try in progress and for one more, however many others write */
	for (int i = 0; i < 12; i++)
		background(set_contrast, r);
	for (int i = 0; i < 4; i++) {
		start = now_ns();
		EQUAL(set(r, i % 2 ? "backlight" : "contrast", "5"), -EIO);
		BETWEEN((now_ns() - start) / MS, 0, 1200);
	}
	start = now_ns();
	stop_background();
	BETWEEN((now_ns() - start) / MS, 0, 200);

	r->faulted = true;
	display_power(&r->d, true);
	WAIT_FOR(shows(r, "gone") && r->d.backlight == 5);
}

static bool answers_and_has_light(const struct model *m)
{
	return m->answers && has_light(m);
}

TEST(a_setting_works_as_soon_as_the_display_is_back, EVERY_MODEL, answers_and_has_light)
{
	r->faulted = is_at(r->d.model);
	for (int level = 0; level < 4; level++) {
		display_power(&r->d, false);
		SET(r, "message", format("gone %d", level));
		WAIT_FOR(!strcmp(get(r, "state"), "offline"));
		sim_sleep((1500 + pick(700)) * MS);

		display_power(&r->d, true);
		WAIT_FOR(now_ns() > r->d.booted_at);
		SET(r, "backlight", level % 2 ? "1" : "0");
		EQUAL(r->d.backlight, level % 2);
		CHECK(shows(r, format("gone %d", level)));
	}
}

TEST(whoever_waits_for_a_silent_display_can_be_killed, ONCE, is_at)
{
	void (*const users[])(struct rig *r, int round) = {
		read_adc, change_light, set_contrast, sync_glass
	};

	r->faulted = true;
	for (size_t i = 0; i < ARRAY_SIZE(users); i++) {
		unsigned int before;
		s64 start;

		WAIT_FOR(!set(r, "sync", "1"));
		r->d.faults.drop_out = 1000;
		before = r->d.bytes_in;
		put("x");
		for (int n = 0; n < 4; n++)
			background(users[i], r);
		WAIT_FOR(r->d.bytes_in > before);

		start = now_ns();
		stop_background();
		BETWEEN((now_ns() - start) / MS, 0, 200);
		r->d.faults.drop_out = 0;
	}
	GLASS(r, "xxxx");
}

static void read_adc_once(struct rig *r, int round)
{
	read_adc(r, round);
	pause();
}

TEST(readers_of_a_dead_display_do_not_stop_a_suspend, ONCE, is_at)
{
	display_power(&r->d, false);
	for (int i = 0; i < 24; i++)
		background(read_adc_once, r);

	EQUAL(write_text("/sys/power/pm_freeze_timeout", "3000"), 0);
	EQUAL(write_text("/sys/module/suspend/parameters/pm_test_delay", "0"), 0);
	EQUAL(write_text("/sys/power/pm_test", "devices"), 0);
	EQUAL(write_text("/sys/power/state", "freeze"), 0);
}

/* The load average counts the tasks in state D */
static bool a_worker_counts_as_load(void)
{
	for (int pid = 2; pid < 300; pid++) {
		const char *stat = read_text(format("/proc/%d/stat", pid));

		if (strstr(stat, "(kworker") && strstr(stat, ") D "))
			return true;
	}

	return false;
}

TEST(an_idle_display_adds_no_load, BARE)
{
	int samples = 0;

	/* At this rate the driver waits for a reply a third of the time */
	r = rig_up((struct config){ &smartlcd_at_model, .baud = 1200 });
	open_keypad(r);
	for (int i = 0; i < 20; i++, sim_sleep(37 * MS))
		samples += a_worker_counts_as_load();
	BETWEEN(samples, 0, 1);
}

TEST(the_poll_attribute_sets_the_keypads_interval, EVERY_MODEL, has_keypad)
{
	const char *poll;
	unsigned int polls;

	open_keypad(r);
	poll = strdupa(find_path(format("%s/input/input*/poll", r->device)));
	EQUAL(write_text(poll, "200"), 0);
	/* One poll may be under way, and the new interval begins with another */
	polls = r->d.polls;
	WAIT_FOR(r->d.polls >= polls + 2);
	polls = r->d.polls;
	BETWEEN(WAIT_FOR(r->d.polls >= polls + 10), 9 * 200, 11 * 240);
	SAME(read_text(poll), "200");
}

static void run_attach(struct rig *r, int round)
{
	execlp("smartlcd-attach", "smartlcd-attach", "-k", "-m", r->d.model->name, r->d.port->path,
	       NULL);
	_exit(127);
}

/* A display on a port that, like a USB adapter, cannot drop the bytes that it has taken */
static struct rig *on_usb_port(const struct model *model)
{
	struct rig *r = rig_new((struct config){ model });

	CHECK(port_add_uart(r->d.port, &(struct simbus_setup){ .param = 115200 }) >= 0);
	EQUAL(port_ioctl(r->d.port, SIMBUS_NO_FLUSH, NULL), 0);
	return r;
}

static int start_attach(struct rig *r)
{
	int child = background(run_attach, r);

	snprintf(r->name, sizeof(r->name), "smartlcd0");
	WAIT_FOR(!set(r, "sync", "1"));
	return child;
}

/* Returns how many milliseconds it took */
static int stop_attach(int child)
{
	siginfo_t end = { };
	int ms;

	kill(child, SIGTERM);
	ms = WAIT_FOR(!waitid(P_PID, child, &end, WEXITED | WNOHANG | WNOWAIT) && end.si_pid);
	CHECK(end.si_code == CLD_EXITED && !end.si_status);
	stop_background();

	return ms;
}

TEST(stopping_attach_keeps_the_last_text_and_the_ports_settings, BARE)
{
	for (int i = 0; i < 2; i++) {
		struct termios before = { }, after = { };
		int port, child;

		r = on_usb_port(i ? &serlcd_model : &smartlcd_at_model);
		port = hold(r->d.port->path, O_RDWR | O_NOCTTY);
		CHECK(!tcgetattr(port, &before) && !cfsetspeed(&before, B57600));
		CHECK(!tcsetattr(port, TCSANOW, &before) && !tcgetattr(port, &before));

		child = start_attach(r);
		put("\fthe very last\nwords of it");
		stop_attach(child);
		CHECK(shows(r, "the very last\nwords of it"));
		CHECK(!tcgetattr(port, &after) && !memcmp(&before, &after, sizeof(before)));
		let_go(port);
		rig_down(r);
	}
}

TEST(a_stalled_usb_port_collects_no_backlog, BARE)
{
	unsigned int before;
	int child;

	r = on_usb_port(&robokits_model);
	child = start_attach(r);
	port_ioctl(r->d.port, SIMBUS_STALL, (void *)1);
	SET(r, "message", "stalled");
	WAIT_FOR(!strcmp(get(r, "state"), "offline"));
	STAYS(shows(r, ""), 20000);

	before = r->d.bytes_in;
	port_ioctl(r->d.port, SIMBUS_STALL, NULL);
	WAIT_FOR(!strcmp(get(r, "state"), "online"));
	CHECK(shows(r, "stalled"));
	/* The frame that was stuck, and one repaint */
	BETWEEN(r->d.bytes_in - before, 1, 80);

	port_ioctl(r->d.port, SIMBUS_STALL, (void *)1);
	SET(r, "message", "stuck again");
	BETWEEN(stop_attach(child), 0, 5000);
}
