// SPDX-License-Identifier: GPL-2.0
/* Displays that user space describes in configfs, and their numbers */

#include "../harness/harness.h"

/* Makes the device of a rig that is on a bus already, as smartlcd-setup does */
static bool add(struct rig *r)
{
	const char *id = r->config.bind_as ?: r->d.model->i2c_id;
	struct port *port = r->d.port;

	EQUAL(write_text(format("%s/new_device", port->path),
			 format("%s %#x", id, r->d.address)), 0);
	sprintf(r->device, "%s/%d-%04x", port->path, port->number, r->d.address);
	return rig_find(r);
}

static void delete(struct rig *r)
{
	EQUAL(write_text(format("%s/delete_device", r->d.port->path),
			 format("%#x", r->d.address)), 0);
}

static struct rig *described(struct config config, const char *properties)
{
	struct rig *r = rig_new(config);

	CHECK(port_add_i2c(r->d.port, &(struct simbus_setup){ .param = 100000 }) >= 0);
	describe(format("%d-%04x", r->d.port->number, r->d.address), properties);
	return r;
}

static struct rig *numbered(int number)
{
	return described((struct config){ &pcf8574_model }, format("number=%d", number));
}

TEST(an_openlcd_is_told_its_size_once, BARE)
{
	unsigned int writes;

	r = described((struct config){ &openlcd_i2c_model, 20, 4 },
		      "display-width-chars=20;display-height-chars=4;default-brightness=0");
	CHECK(add(r));
	SET(r, "message", "1\n2\n3\n4");
	GLASS(r, "1\n2\n3\n4");
	EQUAL(r->d.backlight, 0);

	writes = r->d.eeprom_writes;
	delete(r);
	display_power(&r->d, true);
	CHECK(add(r));
	SYNC(r);
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(every_kind_of_property_arrives, BARE)
{
	r = described((struct config){ &st7032_model, .board.supply_5v = true },
		      "sitronix,5v-supply=1;default-contrast=0x40;charset=raw;goodbye=a\nb");
	CHECK(add(r));
	SYNC(r);
	CHECK(!r->d.fw.booster && !r->d.hd.undriven);
	SAME(get(r, "contrast"), "64");
	SAME(get(r, "charset"), "raw");
	SAME(get(r, "goodbye"), "a\nb");

	r = described((struct config){ &pcf8574_model }, "write-only=1;linear-layout=0");
	CHECK(add(r));
	SYNC(r);
	EQUAL(r->d.polls, 0);

	r = described((struct config){ &smartlcd_i2c_model }, "linux,keycodes=2 3  4 5 6 7");
	CHECK(add(r));
	SAME(read_text(find_path(format("%s/input/input*/capabilities/key", r->device))), "fc");
	delete(r);
	CHECK(!exists(r->device));
}

TEST(a_tty_takes_the_description_of_its_name, BARE)
{
	for (int i = 0; i < 8; i++)
		describe(format("ttySIM%d", i), "number=5;rom=a02;display-width-chars=16");

	/* What smartlcd-attach gives wins */
	r = rig_up((struct config){ &serlcd_model, 20, 4, .tty = true });
	SAME(r->name, "smartlcd5");
	SAME(get(r, "rom"), "a02");
	SAME(get(r, "size"), "20x4");
}

TEST(a_description_outlasts_the_driver, BARE)
{
	r = numbered(3);
	CHECK(add(r));
	EQUAL(run(UNLOAD " && " LOAD), 0);
	CHECK(rig_find(r));
	SAME(r->name, "smartlcd3");

	forget_descriptions();
	put("still here");
	GLASS(r, "still here");
	rig_unbind(r);
	EQUAL(rig_bind(r), 0);
	SAME(r->name, "smartlcd0");
}

TEST(a_bad_value_changes_nothing, BARE)
{
	static const char *const bad[][2] = {
		{ "number", "x" }, { "number", "-1" }, { "number", "1 2" }, { "number", " " },
		{ "number", "4294967296" }, { "write-only", "2" }, { "linux,keycodes", "1,2" },
	};

	describe("name", "number=1;write-only=1;linux,keycodes=1");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		const char *path = format(DESCRIPTIONS "/name/%s", bad[i][0]);

		EQUAL(write_text(path, bad[i][1]), -EINVAL);
		SAME(read_text(path), "1");
		EQUAL(write_text(path, "\n"), 0);
		SAME(read_text(path), "");
		EQUAL(write_text(path, "1\n"), 0);
	}

	CHECK(!add(described((struct config){ &pcf8574_model }, "display-width-chars=17")));
	EQUAL(logged("are 17x2"), 1);
}

TEST(a_bad_light_contrast_or_charset_does_not_cost_the_display, BARE)
{
	r = described((struct config){ &pcf8574_model },
		      "default-brightness=200;default-contrast=9;charset=klingon");
	CHECK(add(r));
	SAME(get(r, "backlight"), "1");
	SAME(get(r, "charset"), "auto");
	EQUAL(logged("default-brightness is 200") + logged("takes no contrast") +
	      logged("charset is klingon"), 3);
}

TEST(a_description_of_another_model_does_not_count, BARE)
{
	static const char wide[] = "model=pcf8574-lcd;display-width-chars=40;number=3";

	r = described((struct config){ &smartlcd_i2c_model }, wide);
	CHECK(add(r));
	SAME(r->name, "smartlcd0");

	r = described((struct config){ &pcf8574_model, 40, 2 }, wide);
	CHECK(add(r));
	SAME(get(r, "size"), "40x2");

	for (int i = 0; i < 8; i++)
		describe(format("ttySIM%d", i), "model=robokits;rom=a02");
	SAME(get(rig_up((struct config){ &serlcd_model, 20, 4, .tty = true }), "rom"), "a00");
	SAME(get(rig_up((struct config){ &robokits_model, .tty = true }), "rom"), "a02");
}

TEST(a_backpacks_size_does_not_cost_the_smartlcd_that_is_there, BARE)
{
	r = described((struct config){ &smartlcd_i2c_model, .bind_as = "pcf8574-lcd" },
		      "display-width-chars=20");
	CHECK(add(r));
	SAME(get(r, "size"), "16x2");
	EQUAL(logged("smartlcd has no size 20x2"), 1);
	SET(r, "message", "a\nb");
	GLASS(r, "a\nb");
}

TEST(each_display_gets_its_number_in_any_order, BARE)
{
	struct rig *two = numbered(2), *one = numbered(1), *zero = numbered(0);

	CHECK(add(two) && add(one));
	SAME(two->name, "smartlcd2");
	SAME(one->name, "smartlcd1");
	SAME(get(two, "primary"), "1");

	CHECK(add(zero));
	SAME(zero->name, "smartlcd0");
	put("hello");
	GLASS(zero, "hello");
	GLASS(two, "");
}

TEST(number_0_leaves_dev_lcd_where_the_user_put_it, BARE)
{
	struct rig *zero = numbered(0), *one = numbered(1), *two = numbered(2);

	CHECK(add(one) && add(two));
	SET(two, "primary", "1");
	CHECK(add(zero));
	SAME(get(two, "primary"), "1");

	/* The choice ends with the display that was chosen */
	delete(zero);
	delete(two);
	CHECK(add(zero));
	SAME(get(zero, "primary"), "1");
}

TEST(a_number_that_is_taken_displaces_no_other, BARE)
{
	struct rig *zero = numbered(0), *one = numbered(1);

	r = rig_up((struct config){ &lcdrs2_model });
	SAME(r->name, "smartlcd0");
	CHECK(add(zero) && add(one));
	SAME(zero->name, "smartlcd2");
	SAME(one->name, "smartlcd1");
	EQUAL(logged("smartlcd0 is taken, so this display is smartlcd2"), 1);
}

TEST(a_late_display_appears_whole, BARE)
{
	r = described((struct config){ &pcf8574_model, 20, 4 },
		      "number=4;display-width-chars=20;display-height-chars=4");
	display_power(&r->d, false);
	CHECK(!add(r));
	display_power(&r->d, true);
	WAIT_FOR(rig_find(r) && !set(r, "message", "1\n2\n3\n4"));
	SAME(r->name, "smartlcd4");
	GLASS(r, "1\n2\n3\n4");
}
