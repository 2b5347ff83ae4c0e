// SPDX-License-Identifier: GPL-2.0
/* Every layout, and the size attribute */

#include "../harness/harness.h"

/* Printable in every ROM, and different in each of 80 cells */
#define CELLS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#$?&()*+,-./:;<=>"

static const char *name_of(struct size size)
{
	return format("%dx%d%s", size.columns, size.rows, size.linear ? "-linear" : "");
}

static void swap_glass(struct rig *r, struct size size)
{
	r->d.hd.columns = size.columns;
	r->d.hd.rows = size.rows;
	r->d.hd.split = r->d.model->bare && size.columns == 16 && size.rows == 1 && !size.linear;
}

static const char *full_frame(const struct hd44780 *hd)
{
	const char *frame = "";

	for (int row = 0; row < hd->rows; row++)
		frame = format("%s%.*s\n", frame, hd->columns, &CELLS[row * hd->columns]);

	return frame;
}

static void check_size(struct rig *r, int fd, struct size size)
{
	char frame[100];

	SAME(get(r, "size"), name_of(size));
	EQUAL(atoi(get(r, "columns")), size.columns);
	EQUAL(atoi(get(r, "rows")), size.rows);
	for (int row = 0; row < GLASS_ROWS; row++)
		EQUAL(exists(attribute(r, format("row%d", row))), row < size.rows);
	snprintf(frame, sizeof(frame), "%s", full_frame(&r->d.hd));
	CHECK(UNLOCKED(dprintf(fd, "%s", frame)) > 0);
	GLASS(r, frame);
}

TEST(each_cell_is_in_its_place, EVERY_LAYOUT, has_several_sizes)
{
	struct size size = { r->config.columns, r->config.rows, r->config.linear };

	check_size(r, hold("/dev/lcd", O_WRONLY), size);
}

TEST(a_new_size_clears_the_screen_and_dev_lcd_follows, EVERY_BOARD, has_several_sizes)
{
	int fd = hold("/dev/lcd", O_WRONLY), count = 0;
	struct size size;

	while (nth_size(r->d.model->sizes, count, &size))
		count++;

	/* Down the list, so that the first is not the size that it has, and up again */
	for (int i = 1 - count; i < count; i++) {
		nth_size(r->d.model->sizes, abs(i), &size);
		swap_glass(r, size);
		SET(r, "size", format("%s\n", name_of(size)));
		GLASS(r, "");
		/* This one takes a size only at its power-up */
		if (r->d.model == &adafruit_usb_model) {
			display_power(&r->d, true);
			WAIT_FOR(now_ns() > r->d.booted_at);
			SET(r, "check", "1");
		}
		check_size(r, fd, size);
	}
}

static bool stores_size(const struct model *m)
{
	return is_serlcd(m) || is_openlcd(m);
}

TEST(a_size_is_stored_once, EVERY_MODEL, stores_size)
{
	unsigned int writes;

	swap_glass(r, (struct size){ 20, 4 });
	SET(r, "size", "20x4");
	SYNC(r);
	CHECK(r->d.stored.columns == 20 && r->d.stored.rows == 4);
	writes = r->d.eeprom_writes;
	SET(r, "size", "20x4");
	SYNC(r);
	EQUAL(r->d.eeprom_writes, writes);
}

TEST(a_wrong_size_is_refused_with_a_list, EVERY_BOARD, has_several_sizes)
{
	static const char *const bad[] = {
		"\n", "16", "16x", "x2", "0x0", "-16x2", "16x2x1", "16x2 20x4", "16x2-linear",
		"4294967312x2", "16x258",
	};
	const struct model *m = r->d.model;

	SET(r, "message", "kept");
	/* The kernel limits the rate of this line, and the case before has used that up */
	for (int tries = 0; !logged(m->takes_smaller_sizes ? "1x1 to 20x4" : m->sizes); tries++) {
		CHECK(tries < 10);
		sim_sleep(SECOND);
		EQUAL(set(r, "size", "40x4"), -EINVAL);
	}

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		if (set(r, "size", bad[i]) != -EINVAL)
			FAIL("\"%s\" was not refused", bad[i]);
	EQUAL(set(r, "size", m->bare && has_a00(m) ? "20x1" : "16x1-linear"), -EINVAL);
	SAME(get(r, "size"), "16x2");
	GLASS(r, "kept");
}

TEST(a_wrong_size_in_the_properties_is_refused_with_a_list, BARE)
{
	for (int i = 0; models[i]; i++)
		if (models[i]->bare || is_openlcd(models[i]))
			rig_down(rig_refused((struct config){
				models[i], .property = { "display-height-chars", 1, { 3 } }
			}, models[i]->sizes));
}

TEST(new_device_and_then_the_size, BARE)
{
	struct port *port;

	r = rig_new((struct config){ &pcf8574_model, 20, 4 });
	port = r->d.port;
	CHECK(port_add_i2c(port, &(struct simbus_setup){ .param = 100000 }) >= 0);
	EQUAL(write_text(format("%s/new_device", port->path), "pcf8574-lcd 0x27"), 0);
	sprintf(r->device, "%s/%d-0027", port->path, port->number);
	CHECK(rig_find(r));

	SAME(get(r, "size"), "16x2");
	SET(r, "size", "20x4");
	check_size(r, hold("/dev/lcd", O_WRONLY), (struct size){ 20, 4 });
}

static void write_everywhere(struct rig *r, int round)
{
	static int fd;

	/* The child has closed what it inherited, and /dev/lcd allows only one open */
	if (!round)
		fd = open("/dev/lcd", O_WRONLY);
	dprintf(fd, ESC "[Lx%dy%d;" CELLS "€\b" ESC "[Lk" ESC "[L%c\n", pick(42), pick(5),
		"LRCcrl"[pick(6)]);
	usleep(pick(3000));
}

static void scroll_and_read(struct rig *r, int round)
{
	set(r, "message", CELLS "\n" CELLS "\n" CELLS "\n" CELLS);
	get(r, "screen");
	usleep(pick(20000));
}

TEST(the_size_changes_while_dev_lcd_is_being_written, ONCE, is_pcf8574)
{
	struct size size;

	SET(r, "refresh_ms", "50");
	SET(r, "scroll_step_ms", "5");
	background(write_everywhere, r);
	background(scroll_and_read, r);
	for (int round = 0; round < rounds(100); round++) {
		while (!nth_size(r->d.model->sizes, pick(10), &size))
			;
		SET(r, "size", name_of(size));
		sim_sleep(pick(15) * MS);
	}
	stop_background();

	SET(r, "refresh_ms", "0");
	SYNC(r);
	swap_glass(r, size);
	put("\n\f");
	check_size(r, hold("/dev/lcd", O_WRONLY), size);
}
