// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../sim/gpio.h"
#include "rig.h"
#include "system.h"
#include "uapi/smartlcd.h"

#define MAX_RIGS	16

static struct rig *rigs[MAX_RIGS];
static int rig_count;
static char violation[256];

struct rig *rig_new(struct config config)
{
	struct rig *r = calloc(1, sizeof(*r));

	CHECK(r && rig_count < MAX_RIGS);
	config.columns = config.columns ?: 16;
	config.rows = config.rows ?: 2;
	config.baud = config.baud ?: factory_baud(config.model);
	config.speed = config.speed ?: config.baud;
	config.address = config.address ?: config.model->address;
	r->config = config;
	r->tty_fd = -1;

	display_init(&r->d, config.model,
		     (struct size){ config.columns, config.rows, config.linear }, config.baud);
	r->d.board = config.board;
	r->d.hd.undriven |= config.board.ws0010;
	if (config.rom)
		r->d.hd.rom = find_rom(config.rom);
	CHECK(r->d.hd.rom != ROM_COUNT);
	r->d.stored.address = config.address;
	r->d.address = config.address;
	r->d.seed = pick(1000000);
	port_connect(config.port ?: port_open(), &r->d);
	rigs[rig_count++] = r;

	return r;
}

/* Lists only the properties that differ from the default, so that the defaults get tested too */
static void list_properties(const struct config *c, struct simbus_property *next)
{
	if (c->property.name[0])
		*next++ = c->property;
	if (c->second_property.name[0])
		*next++ = c->second_property;
	if (c->board.ws0010)
		*next++ = (struct simbus_property){ "controller", .text = "ws0010" };
	if (c->linear)
		*next++ = (struct simbus_property){ "linear-layout" };
	if (c->rom) {
		*next = (struct simbus_property){ "rom" };
		snprintf(next->text, sizeof(next->text), "%s", c->rom);
		next++;
	}
	if (c->columns != 16 && !strstr(c->property.name, "width"))
		*next++ = (struct simbus_property){ "display-width-chars", 1, { c->columns } };
	if (c->rows != 2 && !strstr(c->property.name, "height"))
		*next++ = (struct simbus_property){ "display-height-chars", 1, { c->rows } };
	if (c->speed != factory_baud(c->model))
		*next++ = (struct simbus_property){ "current-speed", 1, { c->speed } };
	if (!c->keypad)
		*next++ = (struct simbus_property){ "hobbycomponents,no-keypad" };
}

static void attach(struct rig *r)
{
	const struct config *c = &r->config;
	struct smartlcd_attach args = {
		"", c->speed == factory_baud(c->model) ? 0 : c->speed, c->columns, c->rows,
		(c->keypad ? 0 : SMARTLCD_ATTACH_NO_KEYPAD) | (c->waits ? SMARTLCD_ATTACH_WAIT : 0)
	};
	int discipline = N_SMARTLCD;

	snprintf(args.model, sizeof(args.model), "%s", c->model->name);
	r->tty_fd = open(r->d.port->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	CHECK(r->tty_fd >= 0 && !ioctl(r->tty_fd, TIOCSETD, &discipline));
	UNLOCKED(ioctl(r->tty_fd, SMARTLCD_IOC_ATTACH, &args));
}

/* Finds the serdev device on a simbus port that belongs to no rig yet */
static const char *newest_serdev(void)
{
	const char *path = NULL;

	for (int i = 0; i < 2 * MAX_RIGS && !path; i++) {
		path = format("/sys/bus/serial/devices/serial%d-0", i);
		if (!exists(format("%s/../../driver/simbus", path)))
			path = NULL;
		for (int k = 0; path && k < rig_count; k++)
			if (!strcmp(rigs[k]->device, path))
				path = NULL;
	}

	return path;
}

bool rig_connect(struct rig *r)
{
	const struct config *c = &r->config;
	struct simbus_setup setup = {
		.adapter = c->adapter, .max_write_len = c->max_write_len,
		.secret_clock = c->secret_clock,
	};
	struct simbus_setup plain = setup;
	const char *i2c_id = c->bind_as ?: c->model->i2c_id;
	struct port *port = r->d.port;
	const char *device;

	list_properties(c, setup.properties);
	snprintf(setup.name, sizeof(setup.name), "%s",
		 c->address && !c->firmware ? i2c_id : c->model->compatible);
	if (c->address)
		setup.param = c->hz ?: 100000;
	else
		setup.param = c->max_baud ?: 115200;
	plain.param = setup.param;

	if (c->model->gpio_lines) {
		EQUAL(port_add_gpio(port, &(struct simbus_setup){ .adapter = c->adapter }), 0);
		gpio_bind(port, setup.properties, c->pins ?: GPIO_PINS GPIO_LIGHT);
		device = port->path;
	} else if (c->address) {
		if (!c->port)
			CHECK(port_add_i2c(port, c->firmware ? &setup : &plain) >= 0);
		setup.param = c->address;
		if (!c->firmware)
			EQUAL(port_ioctl(port, SIMBUS_ADD_CLIENT, &setup), 0);
		device = find_path(format("%s/%d-%04x", port->path, port->number, c->address)) ?:
			 find_path(format("%s/i2c-PRP*", port->path));
	} else if (c->tty) {
		CHECK(port_add_uart(port, &plain) >= 0);
		attach(r);
		device = find_path(format("/sys/class/tty/ttySIM%d/smartlcd-tty.*", port->number));
	} else {
		CHECK(port_add_uart(port, &setup) >= 0);
		device = newest_serdev();
	}

	snprintf(r->device, sizeof(r->device), "%s", device ?: "");
	return rig_find(r);
}

bool rig_find(struct rig *r)
{
	const char *path = find_path(format("%s/smartlcd/smartlcd*", r->device));

	snprintf(r->name, sizeof(r->name), "%s", path ? strrchr(path, '/') + 1 : "");
	return path;
}

struct rig *rig_up(struct config config)
{
	struct rig *r = rig_new(config);

	CHECK(rig_connect(r));
	SET(r, "refresh_ms", "0");
	/* The line discipline has no properties */
	if (config.tty && config.rom)
		SET(r, "rom", config.rom);
	if (!strcmp(get(r, "primary"), "1"))
		put("\f");
	GLASS(r, "");

	return r;
}

struct rig *rig_refused(struct config config, const char *why)
{
	struct rig *r = rig_new(config);

	forget_log();
	CHECK(!rig_connect(r));
	if (logged(why) != 1)
		FAIL("no line in the log says \"%s\"", why);

	return r;
}

const char *driver_file(const struct rig *r, const char *name)
{
	if (r->d.model->gpio_lines)
		return format(GPIO_DRIVER "/%s", name);

	return format(r->config.address ? "/sys/bus/i2c/drivers/smartlcd-i2c/%s" :
					  "/sys/bus/serial/drivers/smartlcd-serdev/%s", name);
}

static int tell_driver(struct rig *r, const char *file)
{
	int ret = write_text(driver_file(r, file), strrchr(r->device, '/') + 1);

	rig_find(r);
	return ret;
}

void rig_unbind(struct rig *r)
{
	EQUAL(tell_driver(r, "unbind"), 0);
}

int rig_bind(struct rig *r)
{
	return tell_driver(r, "bind");
}

static void note_violation(const struct rig *r)
{
	if (r->d.violations && !r->faulted && !violation[0])
		snprintf(violation, sizeof(violation), "%s: %s", r->d.model->name, r->d.violation);
}

/* A shared bus is removed with the rig that made it, so take that rig down last */
void rig_down(struct rig *r)
{
	struct port *port = r->d.port;
	int i = 0;

	if (r->tty_fd >= 0)
		UNLOCKED(close(r->tty_fd));
	if (r->d.model->gpio_lines)
		gpio_unbind(port);
	if (r->config.port) {
		while (port->displays[i] != &r->d)
			i++;
		port->displays[i] = port->displays[--port->count];
	} else {
		port_close(port);
	}

	note_violation(r);
	for (i = 0; rigs[i] != r; i++)
		;
	memmove(rigs + i, rigs + i + 1, (--rig_count - i) * sizeof(*rigs));
	free(r);
}

/* Returns the first violation since the last call */
const char *rigs_down(void)
{
	const char *text;

	for (int i = 0; i < rig_count; i++)
		note_violation(rigs[i]);
	/* Remove the buses first, since the driver still writes to each display as it unbinds */
	for (int i = 0; i < rig_count && !machine_is_stopping(); i++)
		if (rigs[i]->config.address && !rigs[i]->config.port)
			port_ioctl(rigs[i]->d.port, SIMBUS_REMOVE, NULL);
	while (rig_count && !machine_is_stopping())
		rig_down(rigs[rig_count - 1]);

	text = violation[0] ? format("%s", violation) : NULL;
	violation[0] = '\0';
	return text;
}

const char *attribute(const struct rig *r, const char *name)
{
	return format("/sys/class/smartlcd/%s/%s", r->name, name);
}

int set(struct rig *r, const char *name, const char *value)
{
	return write_text(attribute(r, name), value);
}

const char *get(struct rig *r, const char *name)
{
	return read_text(attribute(r, name));
}

const char *get_adc(struct rig *r, const char *name)
{
	return read_text(find_path(format("%s/iio:device*/%s", r->device, name)));
}

unsigned int traffic(const struct rig *r)
{
	return r->d.bytes_in + r->d.bytes_out;
}

bool has_replied(const struct rig *r)
{
	return r->d.port->out.head == r->d.port->out.tail;
}

void check_glass(const char *file, int line, struct rig *r, const char *rows)
{
	const char *mismatch;

	check_equal(file, line, "sync", set(r, "sync", "1"), 0);
	mismatch = glass_mismatch(&r->d, rows);
	if (mismatch)
		fail_at(file, line, "%s", mismatch);
	if (r->d.model->bare && r->d.hd.one_line != (r->d.hd.rows == 1 && !r->d.hd.split))
		fail_at(file, line, "the controller drives the wrong number of lines");
	if (!display_in_step(&r->d) && !r->config.keypad)
		fail_at(file, line, "the display is in the middle of a command");
}
