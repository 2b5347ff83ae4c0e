// SPDX-License-Identifier: GPL-2.0
/* An HD44780 on GPIOs, and a WS0010 there and on the expanders */

#include "../harness/harness.h"
#include "../sim/gpio.h"
#include "../sim/pins.h"

TEST(rw_is_low_before_e_moves, BARE)
{
	r = rig_up((struct config){
		&hd44780_gpio_model, .board.rw_wired = true, .pins = GPIO_PINS GPIO_RW
	});
	SET(r, "message", "never\nread");
	GLASS(r, "never\nread");
	EQUAL(r->d.reads, 0);
	CHECK(!exists(attribute(r, "backlight")));
}

TEST(e_is_long_enough_for_a_pi_5, BARE)
{
	r = rig_up((struct config){ &hd44780_gpio_model, .board.least_pulse = 10 * US });
	SET(r, "message", "slow\nenough");
	GLASS(r, "slow\nenough");
}

TEST(a_chip_that_sleeps, BARE)
{
	r = rig_up((struct config){ &hd44780_gpio_model, .adapter = SIMBUS_GPIO_SLEEPS });
	put("behind an\nexpander €");
	GLASS(r, "behind an\nexpander " SLOT);
}

TEST(bad_pins_are_refused_and_leave_nothing_behind, BARE)
{
	static const struct {
		const char *pins;
		int error;
	} cases[] = {
		{ "rs=7,e=8,d4=25,d5=24,d6=23", EINVAL }, { GPIO_PINS ",rs=9", EINVAL },
		{ GPIO_PINS ",", EINVAL }, { GPIO_PINS ",x=1", EINVAL }, { GPIO_PINS "x", EINVAL },
		{ GPIO_PINS ",rw=-1", EINVAL }, { GPIO_PINS ",rw=32", EINVAL },
		{ GPIO_PINS ",rw=31", EBUSY }, { GPIO_PINS ",light=7", EBUSY },
	};
	const struct simbus_property none[1] = { }, elsewhere[2] = { { "gpio-chip", .text = "x" } };
	struct port *port;

	r = rig_new((struct config){ &hd44780_gpio_model });
	port = r->d.port;
	EQUAL(port_add_gpio(port, &(struct simbus_setup){ }), 0);
	EQUAL(write_text(GPIO_DRIVER "/new_device", "smartlcd-gpio.0"), -ENOENT);
	EQUAL(write_text(GPIO_DRIVER "/new_device", "lcd"), -EINVAL);
	EQUAL(gpio_bind(port, elsewhere, GPIO_PINS), -ENODEV);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EQUAL(gpio_bind(port, none, cases[i].pins), -cases[i].error);
		CHECK(!exists(port->path) && !r->d.lines.outputs);
	}

	EQUAL(gpio_bind(port, none, GPIO_PINS), 0);
	EQUAL(gpio_bind(port, none, GPIO_PINS), -EEXIST);
}

TEST(two_displays_on_gpios, BARE)
{
	struct rig *other = rig_up((struct config){ &hd44780_gpio_model, 20, 4 });

	r = rig_up((struct config){ &hd44780_gpio_model });
	SET(other, "message", "one");
	SET(r, "message", "two");
	GLASS(other, "one");
	GLASS(r, "two");
}

static struct rig *on_a_chip_labelled_twin(void)
{
	struct rig *r = rig_new((struct config){ &hd44780_gpio_model });

	EQUAL(port_add_gpio(r->d.port, &(struct simbus_setup){ .adapter_name = "twin" }), 0);
	sprintf(r->device, "%s", r->d.port->path);
	return r;
}

static int bind_with_parent(struct rig *r, int parent)
{
	struct simbus_property properties[2] = { { "gpio-parent" } };

	snprintf(properties[0].text, sizeof(properties[0].text), "simbus-gpio.%hhu", parent);
	return gpio_bind(r->d.port, properties, GPIO_PINS);
}

TEST(of_two_chips_with_one_label_only_the_right_one_is_driven, BARE)
{
	struct rig *twins[] = { on_a_chip_labelled_twin(), on_a_chip_labelled_twin() };
	const struct simbus_property none[1] = { };
	int reached = 0;

	EQUAL(gpio_bind(twins[0]->d.port, none, GPIO_PINS), -ENOTUNIQ);
	EQUAL(logged("2 GPIO chips have the label twin"), 1);

	/* Which of them a label reaches depends on the kernel */
	for (int i = 0; i < 2; i++) {
		unsigned int others = twins[!i]->d.bytes_in;
		int ret = bind_with_parent(twins[i], twins[i]->d.port->parent);

		if (ret) {
			EQUAL(ret, -ENOTUNIQ);
			EQUAL(twins[i]->d.bytes_in, 0);
		} else {
			CHECK(rig_find(twins[i]));
			SET(twins[i], "message", "right");
			GLASS(twins[i], "right");
			gpio_unbind(twins[i]->d.port);
			reached++;
		}
		EQUAL(twins[!i]->d.bytes_in, others);
	}
	EQUAL(reached, 1);
}

TEST(a_chip_with_the_label_but_another_parent_is_left_alone, BARE)
{
	r = on_a_chip_labelled_twin();
	EQUAL(bind_with_parent(r, 99), -ENOTUNIQ);
	EQUAL(logged("not on simbus-gpio.99"), 1);
	EQUAL(r->d.bytes_in, 0);
}

static bool has_pins(const struct model *m)
{
	return m->costs.begin == pins_begin_cost;
}

static struct rig *with_ws0010(struct rig *r)
{
	struct config config = r->config;

	rig_down(r);
	config.board.ws0010 = true;
	return rig_up(config);
}

TEST(a_ws0010_starts_from_any_state, EVERY_BOARD, has_pins)
{
	r = with_ws0010(r);
	for (int round = 0; round < rounds(16); round++) {
		SET(r, "message", format("OLED €\nround %d", round));
		GLASS(r, format("OLED " SLOT "\nround %d", round));
		CHECK(r->d.hd.on);

		/* A warm restart of the host, in the middle of a byte with any first nibble */
		rig_unbind(r);
		r->d.upset = true;
		r->d.pins.second = true;
		r->d.pins.first = round % 16;
		r->d.hd.undriven = round % 2;
		EQUAL(rig_bind(r), 0);
	}
}

TEST(a_ws0010_heals_after_noise_and_a_power_dip, EVERY_BOARD, has_pins)
{
	r = with_ws0010(r);
	SET(r, "message", "still\nhere");
	GLASS(r, "still\nhere");
	pins_glitch(&r->d);
	SET(r, "check", "1");
	GLASS(r, "still\nhere");

	display_power(&r->d, true);
	SET(r, "refresh_ms", "1000");
	WAIT_FOR(shows(r, "still\nhere") && r->d.hd.on);
}

TEST(a_ws0010_keeps_text_that_runs_from_line_to_line, BARE)
{
	static const char *const texts[][2] = {
		{ "0123456789012345678901234567890123456789\nsecond line", "40x2" },
		{ "first\nsecond\nthird row, to an end\nfourth row, its end.", "20x4" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		struct config config = { &pcf8574_model, .board.ws0010 = true };

		CHECK(sscanf(texts[i][1], "%dx%d", &config.columns, &config.rows) == 2);
		r = rig_up(config);
		SET(r, "message", texts[i][0]);
		GLASS(r, texts[i][0]);
		SET(r, "check", "1");
		GLASS(r, texts[i][0]);
	}
}

static void check_light_switches_it_off(struct rig *r)
{
	SET(r, "message", "glows");
	GLASS(r, "glows");
	SET(r, "backlight", "0");
	CHECK(!r->d.hd.on);

	SET(r, "message", "in the dark");
	SET(r, "check", "1");
	CHECK(!r->d.hd.on);
	SET(r, "backlight", "1");
	GLASS(r, "in the dark");
	CHECK(r->d.hd.on);
}

TEST(a_ws0010_is_dark_without_its_light, EVERY_BOARD, has_pins)
{
	check_light_switches_it_off(with_ws0010(r));
}

TEST(a_ws0010_needs_no_line_for_its_light, BARE)
{
	r = rig_up((struct config){ &hd44780_gpio_model, .board.ws0010 = true, .pins = GPIO_PINS });
	check_light_switches_it_off(r);
}

TEST(an_unknown_controller_is_named, BARE)
{
	rig_refused((struct config){
		&hd44780_gpio_model, .property = { "controller", .text = "ks0066" }
	}, "controller is ks0066, but it takes hd44780 ws0010");
}
