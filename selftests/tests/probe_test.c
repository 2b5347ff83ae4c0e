// SPDX-License-Identifier: GPL-2.0
/* Binding, properties and what sysfs offers */

#include <dirent.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include "../harness/harness.h"

#define GLYPHS	" glyph0 glyph1 glyph2 glyph3 glyph4 glyph5 glyph6 glyph7"
#define TEXT	" charset draws_glyphs goodbye message rom row0 row1 screen scroll_step_ms sync"
#define DISPLAY	" available_roms available_sizes check columns model primary refresh_ms repairs " \
		"rows state stored"
#define LIGHT	" backlight max_backlight"

static bool takes_halves(const struct model *m)
{
	return m->half_commands[0];
}

TEST(binds_by_new_device, BARE)
{
	for (int i = 0; i < 2; i++) {
		const struct model *model = i ? &hobbytronics_i2c_model : &smartlcd_i2c_model;
		struct rig *r = rig_new((struct config){ model, .keypad = true });
		struct port *port = r->d.port;

		CHECK(port_add_i2c(port, &(struct simbus_setup){ .param = 400000 }) >= 0);
		EQUAL(write_text(format("%s/new_device", port->path),
				 format("%s %#x", model->i2c_id, model->address)), 0);
		sprintf(r->device, "%s/%d-%04x", port->path, port->number, model->address);
		CHECK(rig_find(r));

		put("hello\n");
		GLASS(r, "hello");
		/* At 400 kHz the bus is faster than the LCD */
		for (int round = 0; round < 20; round++) {
			SET(r, "message", format("%016d\n%016d", round % 2 * 111111111, round));
			SYNC(r);
		}
		EQUAL(r->d.eeprom_writes, 0);
		rig_down(r);
	}
}

TEST(binds_on_i2c_by_firmware, BARE)
{
	r = rig_up((struct config){ &hobbytronics_i2c_model, 8, 1, .firmware = true });
	SAME(get(r, "model"), "hobbytronics");
	r = rig_up((struct config){ &smartlcd_i2c_model, 20, 4, .firmware = true });
	SAME(get(r, "model"), "smartlcd");
	SET(r, "message", "1\n2\n3\n4");
	GLASS(r, "1\n2\n3\n4");
	/* Only the device tree has a vref-supply, of 4.59 V */
	SAME(get_adc(r, "in_voltage_scale"),
	     exists("/sys/firmware/devicetree") ? "18.000000000" : "19.607843137");
}

/* Whether udev would load @module for the device */
static bool autoloads(struct rig *r, const char *module)
{
	FILE *aliases = fopen(find_path("/lib/modules/*/modules.alias"), "r");
	const char *modalias = read_text(format("%s/modalias", r->device));
	char line[300], pattern[200], name[64];
	bool found = false;

	CHECK(aliases);
	while (fgets(line, sizeof(line), aliases))
		if (sscanf(line, "alias %199s %63s", pattern, name) == 2 && !strcmp(name, module))
			found |= !fnmatch(pattern, modalias, 0);
	fclose(aliases);

	return found;
}

TEST(each_model_autoloads_by_id_and_by_compatible, EVERY_BOARD)
{
	const struct model *m = r->d.model;

	CHECK(autoloads(r, on_i2c(m) ? "smartlcd_i2c" :
			   on_uart(m) ? "smartlcd_serdev" : "smartlcd_gpio"));
	if (!on_i2c(m))
		return;

	r = rig_up((struct config){ m, .firmware = true });
	CHECK(autoloads(r, "smartlcd_i2c"));
	SAME(get(r, "model"), m->driver_name ?: m->name);
	SET(r, "message", "by its\ncompatible");
	GLASS(r, "by its\ncompatible");
}

TEST(nothing_at_the_address, BARE)
{
	for (int i = 0; i < 2; i++) {
		s64 start = now_ns();

		r = rig_new((struct config){ i ? &hobbytronics_i2c_model : &smartlcd_i2c_model });
		display_power(&r->d, false);
		r->d.faults.nack_errno = EREMOTEIO;
		forget_log();
		CHECK(!rig_connect(r));
		BETWEEN((now_ns() - start) / MS, 0, 2000);
		EQUAL(logged("smartlcd-i2c"), 1);
		EQUAL(logged("nothing answers"), 1);
		CHECK(!find_path("/sys/class/smartlcd/*"));
	}
}

TEST(an_old_error_and_key_do_not_stop_the_probe, BARE)
{
	r = rig_new((struct config){ &smartlcd_i2c_model, .keypad = true });
	r->d.fw.error = true;
	r->d.fw.latch = 3;
	CHECK(rig_connect(r));
	put("hello");
	GLASS(r, "hello");
	SAME(keys(open_keypad(r)), "");
	EQUAL(r->d.fw.latch, 0);
}

TEST(bad_properties_are_named, BARE)
{
	static const struct {
		const struct model *model;
		struct simbus_property bad;
		const char *why;
	} cases[] = {
		{ &smartlcd_i2c_model,
		  { "display-width-chars", 1, { 20 } },
		  "display-height-chars are 20x2, but smartlcd takes 16x2 20x4" },
		{ &robokits_model, { "display-height-chars", 1, { 258 } }, "robokits takes 16x2" },
		{ &hobbytronics_uart_model,
		  { "display-width-chars", 1, { 0 } },
		  "takes 1x1 to 20x4" },
		{ &serlcd_model, { "display-width-chars" }, "width-chars must be a number" },
		{ &serlcd_model,
		  { "current-speed", 1, { 115200 } },
		  "current-speed is 115200, but serlcd takes 2400 4800 9600 14400 19200" },
		{ &lcdrs2_model, { "current-speed", 1, { 0 } }, "lcdrs2 takes 9600" },
		{ &serlcd_model, { "max-speed", 1, { 4800 } }, "9600, which the port cannot do" },
		{ &smartlcd_i2c_model,
		  { "default-brightness", 1, { 11 } },
		  "default-brightness is 11, but smartlcd takes 0 to 10" },
		{ &smartlcd_at_model, { "hobbycomponents,contrast", 1, { 256 } }, "0 to 255" },
		{ &serlcd_model,
		  { "hobbycomponents,contrast", 1, { 1 } },
		  "serlcd takes no contrast" },
		{ &smartlcd_i2c_model,
		  { "linux,keycodes", 5, { 1 } },
		  "linux,keycodes must be 6 codes" },
		{ &pcf8574_model, { "charset", .text = "utf-16" }, "charset is utf-16, but" },
		{ &smartlcd_i2c_model, { "linux,keycodes", 6, { 9999 } }, "from 0 to 767" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		r = rig_refused((struct config){ cases[i].model, .property = cases[i].bad },
				cases[i].why);
		EQUAL(r->d.eeprom_writes, 0);
		rig_down(r);
	}
}

TEST(brightness_and_contrast_properties, BARE)
{
	r = rig_up((struct config){
		&serlcd_model, .property = { "default-brightness", 1, { 0 } }
	});
	EQUAL(r->d.backlight, 0);
	put(ESC "[L+");
	WAIT_FOR(r->d.backlight == 29);

	r = rig_up((struct config){
		&smartlcd_at_model, .property = { "hobbycomponents,contrast", 1, { 100 } }
	});
	EQUAL(r->d.stored.contrast, 155);
	EQUAL(r->d.eeprom_writes, 1);
	SAME(get(r, "contrast"), "100");
}

/* Programs for the kernel's hd44780 driver send ROM codes, which may happen to be UTF-8 */
TEST(the_charset_property, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, .property = { "charset", .text = "raw" } });
	SAME(get(r, "charset"), "raw");
	put("\xc3\xb1\\~");
	GLASS(r, "ﾃｱ¥→");
}

TEST(boot_noise_left_half_a_command, EVERY_MODEL, takes_halves)
{
	struct stored stored = r->d.stored;

	r->faulted = true;
	for (int i = 0; i < 2; i++) {
		rig_unbind(r);
		for (const char *p = r->d.model->half_commands[i]; *p; p++)
			display_uart_byte(&r->d, *p, r->d.baud, now_ns());
		CHECK(!display_in_step(&r->d));
		EQUAL(rig_bind(r), 0);
		put("hello\nworld");
		GLASS(r, "hello\nworld");
		CHECK(!memcmp(&stored, &r->d.stored, sizeof(stored)));
	}
}

TEST(attributes_exist_only_where_they_work, EVERY_BOARD)
{
	const struct model *m = r->d.model;
	DIR *dir = opendir(attribute(r, ""));
	char wanted[500];
	struct stat file;
	int count = 0;

	snprintf(wanted, sizeof(wanted), TEXT DISPLAY "%s%s %s ", has_light(m) ? LIGHT : "",
		 has_several_sizes(m) ? " size" : "", m->attributes);
	if (has_glyphs(m))
		strcat(wanted, GLYPHS " ");
	for (struct dirent *entry; (entry = readdir(dir));) {
		if (entry->d_type != DT_REG || !strcmp(entry->d_name, "uevent"))
			continue;
		if (!strstr(wanted, format(" %s ", entry->d_name)))
			FAIL("%s should not exist", entry->d_name);
		count++;
	}
	closedir(dir);
	for (const char *p = wanted + 1; *p; p++)
		count -= *p == ' ' && p[-1] != ' ';
	EQUAL(count, 0);
	EQUAL(atoi(get(r, "draws_glyphs")), lends_slots(m));

	SAME(get(r, "model"), m->driver_name ?: m->name);
	if (m == &hobbytronics_i2c_model || (m->bare && on_i2c(m))) {
		SAME(get(r, "address"), format("%#x", m->address));
		CHECK(!stat(attribute(r, "address"), &file) && !(file.st_mode & 0222));
	}
}

TEST(it_lists_its_sizes_and_roms, EVERY_BOARD)
{
	const struct model *m = r->d.model;
	char *sizes = strdupa(get(r, "available_sizes"));
	const char *roms = rom_names[0];
	struct size size;
	int count = 0;

	for (int rom = 1; rom < ROM_COUNT; rom++)
		roms = format("%s %s", roms, rom_names[rom]);
	SAME(get(r, "available_roms"), roms);

	while (nth_size(sizes, count, &size)) {
		CHECK(has_size(m, size));
		count++;
	}
	if (m->takes_smaller_sizes)
		EQUAL(count, 20 * 4);
	else
		CHECK(nth_size(m->sizes, count - 1, &size) && !nth_size(m->sizes, count, &size));
}
