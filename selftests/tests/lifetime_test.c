// SPDX-License-Identifier: GPL-2.0
/* Displays and modules that come and go under their users */

#include <linux/input.h>
#include <sys/ioctl.h>

#include "../harness/harness.h"
#include "../sim/gpio.h"

static bool unloads(const char *module)
{
	return !run(format("rmmod %s 2>/dev/null", module));
}

TEST(dev_lcd_outlives_its_display, EVERY_MODEL)
{
	int fd = hold("/dev/lcd", O_WRONLY);

	EQUAL(write_text("/dev/lcd", "second opener"), -EBUSY);
	CHECK(UNLOCKED(dprintf(fd, "last words")) > 0);
	rig_unbind(r);
	CHECK(shows(r, "last words"));
	CHECK(UNLOCKED(dprintf(fd, "\fnobody\b\n" ESC "[L*" ESC "[LG11f;" ESC "[Lk" ESC
				   "[Lx9y9;€")) > 0);

	EQUAL(rig_bind(r), 0);
	CHECK(UNLOCKED(dprintf(fd, "back\1")) > 0);
	GLASS(r, has_glyphs(r->d.model) ? "back❶" : "back?");
}

TEST(a_script_that_writes_while_no_display_is_there, ANY_MODEL)
{
	rig_unbind(r);
	EQUAL(run("echo x > /dev/lcd && test -c /dev/lcd"), 0);
	EQUAL(rig_bind(r), 0);
	EQUAL(run("echo hello > /dev/lcd"), 0);
	WAIT_FOR(shows(r, "x\nhello"));

	/* Text that a display has had does not return on the next */
	rig_unbind(r);
	EQUAL(rig_bind(r), 0);
	GLASS(r, "");
}

TEST(early_text_fits_the_display_that_comes, BARE)
{
	rig_down(rig_up((struct config){ &pcf8574_model }));
	put("a row of twenty: 1°C\ntwo\nthree\nfour");
	r = rig_new((struct config){ &pcf8574_model, 20, 4 });
	CHECK(rig_connect(r));
	WAIT_FOR(shows(r, "a row of twenty: 1°C\ntwo\nthree\nfour"));
	rig_down(r);

	put("one\ntwo\nthree\nfour\nfive");
	r = rig_new((struct config){ &smartlcd_at_model, .tty = true });
	CHECK(rig_connect(r));
	put("!");
	GLASS(r, "five!\nfour");
}

TEST(early_text_is_kept_from_the_moment_the_driver_is_loaded, BARE)
{
	rig_down(rig_up((struct config){ &pcf8574_model }));
	EQUAL(run(UNLOAD " && " LOAD " && echo ready > /dev/lcd"), 0);
	r = rig_new((struct config){ &pcf8574_model });
	CHECK(rig_connect(r));
	WAIT_FOR(shows(r, "ready"));
}

/* A display on GPIOs goes with the module that has made its device */
static bool switches_and_returns(const struct model *m)
{
	return !m->always_on && !on_gpios(m);
}

TEST(a_new_display_is_switched_on, ANY_MODEL, switches_and_returns)
{
	for (int reload = 0; reload < 2; reload++) {
		put(ESC "[LD" ESC "[Ld");
		WAIT_FOR(!r->d.hd.on);
		if (reload) {
			EQUAL(run(UNLOAD " && " LOAD), 0);
			CHECK(rig_find(r));
		} else {
			rig_unbind(r);
			EQUAL(rig_bind(r), 0);
		}
		SET(r, "message", "hi\n");
		GLASS(r, "hi");
		CHECK(r->d.hd.on);
	}
}

/* charlcd still takes them to be on, and so would not pass on an ESC[LC or ESC[LB */
TEST(a_new_display_has_the_cursor_of_the_last, BARE)
{
	r = rig_up((struct config){ &pcf8574_model });
	put(ESC "[LC" ESC "[LB");
	EQUAL(run(UNLOAD " && " LOAD), 0);
	CHECK(rig_find(r));
	put("a" ESC "[LC" ESC "[LB");
	GLASS(r, "a");
	CHECK(r->d.hd.underline && r->d.hd.blink);
}

TEST(modules_unload_whatever_became_of_dev_lcd, BARE)
{
	enum { CLOSED, OPEN, DELETED };

	for (int state = CLOSED; state <= DELETED; state++) {
		int fd;

		r = rig_up((struct config){ &smartlcd_i2c_model, .keypad = true });
		fd = state == CLOSED ? -1 : hold("/dev/lcd", O_WRONLY);
		CHECK(state != DELETED || !rename("/dev/lcd", "/dev/away"));
		EQUAL(run(UNLOAD), 0);
		CHECK(state != DELETED || !rename("/dev/away", "/dev/lcd"));

		CHECK(!unloads("smartlcd-devlcd") && !unloads("charlcd"));
		if (state == CLOSED)
			fd = hold("/dev/lcd", O_WRONLY);
		CHECK(UNLOCKED(dprintf(fd, "no oops\n\b" ESC "[L+" ESC "[LG11f;" ESC "[LC")) > 0);
		CHECK(UNLOCKED(dprintf(fd, state == OPEN ? ESC "[LB" : ESC "[Lb")) > 0);

		EQUAL(run(LOAD), 0);
		CHECK(rig_find(r));
		CHECK(UNLOCKED(dprintf(fd, "again")) > 0);
		GLASS(r, "again");
		/* charlcd takes the cursor to be on, and would not pass that escape again */
		CHECK(r->d.hd.underline);
		EQUAL(r->d.hd.blink, state == OPEN);
		CHECK(UNLOCKED(dprintf(fd, ESC "[Lc" ESC "[Lb")) > 0);
		let_go(fd);
		rig_down(r);
	}
}

static void write_dev_lcd(struct rig *r, int round)
{
	int fd = open("/dev/lcd", O_WRONLY);

	for (int i = 0; i < round % 8; i++, usleep(9000))
		dprintf(fd, "\f%d é\n" ESC "[L%c", round, "+-*LkI"[pick(6)]);
	close(fd);
	usleep(5000 + pick(30000));
}

static void change_settings(struct rig *r, int round)
{
	static const char *const settings[][2] = {
		{ "message", "a row that is too long for it" },
		{ "scroll_step_ms", "5" },
		{ "sync", "1" },
		{ "backlight", "1" },
		{ "contrast", "9" },
		{ "keypad", "0" },
		{ "keypad", "1" },
		{ "refresh_ms", "20" },
		{ "primary", "1" },
		{ "charset", "raw" },
	};
	const char *const *setting = PICK(settings);

	write_text(format("/sys/class/smartlcd/smartlcd%d/%s", pick(2), setting[0]), setting[1]);
	read_text(format("/sys/class/smartlcd/smartlcd%d/screen", pick(2)));
	read_text("/sys/bus/iio/devices/iio:device0/in_voltage0_raw");
	write_text("/sys/class/backlight/smartlcd0/brightness", "0");
	usleep(pick(20000));
}

static void read_keys_and_beep(struct rig *r, int round)
{
	struct input_event event = { .type = EV_SND, .code = SND_TONE, .value = 440 };
	const char *node = input_node(r, round % 2 ? "beeper" : "keypad");
	int fd = node ? open(node, O_RDWR | O_NONBLOCK) : -1;
	ssize_t len = write(fd, &event, sizeof(event));

	usleep(10000 + pick(30000));
	while (len > 0)
		len = read(fd, &event, sizeof(event));
	close(fd);
}

static void churn(struct rig *r, struct rig *other, int count)
{
	background(write_dev_lcd, r);
	background(change_settings, r);
	background(read_keys_and_beep, r);
	for (int round = 0; round < count; round++) {
		struct rig *victim = other && pick(3) == 0 ? other : r;

		display_press(&r->d, pick(7));
		if (victim->name[0])
			rig_unbind(victim);
		/* The second stays away at times, so that no display is left */
		if (victim == r || pick(2))
			EQUAL(rig_bind(victim), 0);
		sim_sleep(pick(30) * MS);
	}
	stop_background();

	SET(r, "message", "survived");
	GLASS(r, "survived");
}

TEST(bind_and_unbind_200_times_on_i2c, BARE)
{
	r = rig_up((struct config){ &smartlcd_i2c_model, .keypad = true });
	churn(r, NULL, rounds(200));
}

TEST(bind_and_unbind_200_times_on_serdev, BARE)
{
	struct rig *other = rig_up((struct config){ &robokits_model });

	r = rig_up((struct config){ &smartlcd_at_model, .baud = 115200, .keypad = true });
	/* An unbind may cut a command short */
	other->faulted = true;
	r->faulted = true;
	churn(r, other, rounds(200));
}

TEST(an_adapter_is_pulled_in_the_middle_of_a_write, BARE)
{
	background(write_dev_lcd, NULL);
	for (int round = 0; round < rounds(10); round++) {
		unsigned int before;

		r = rig_new((struct config){
			round % 2 ? &serlcd_model : &smartlcd_at_model, .tty = true, .keypad = true
		});
		CHECK(rig_connect(r));
		before = r->d.bytes_in;
		WAIT_FOR(r->d.bytes_in > before + 40 + pick(40));
		EQUAL(port_ioctl(r->d.port, SIMBUS_REMOVE, NULL), 0);
		CHECK(!find_path("/sys/class/smartlcd/*"));
		rig_down(r);
	}
}

static void start_scrolling(struct rig *r)
{
	unsigned int before = r->d.bytes_in;

	SET(r, "scroll_step_ms", "5");
	SET(r, "row0", "a row that is too long, and so scrolls");
	WAIT_FOR(r->d.bytes_in > before + 200 + pick(100));
}

TEST(a_display_goes_before_its_gpio_chip_and_returns_with_it, ONCE, on_gpios)
{
	const char *parent = strdupa(format("simbus-gpio.%d", r->d.port->parent));

	for (int round = 0; round < rounds(6); round++) {
		start_scrolling(r);
		EQUAL(write_text(GPIO_CHIP_DRIVER "/unbind", parent), 0);
		CHECK(!rig_find(r) && !r->d.lines.outputs);

		EQUAL(write_text(GPIO_CHIP_DRIVER "/bind", parent), 0);
		WAIT_FOR(rig_find(r) && !set(r, "message", "back"));
		GLASS(r, "back");
	}

	/* As when a USB adapter is pulled */
	start_scrolling(r);
	EQUAL(port_ioctl(r->d.port, SIMBUS_REMOVE, NULL), 0);
	CHECK(!rig_find(r));
}
