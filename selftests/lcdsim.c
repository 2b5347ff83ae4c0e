// SPDX-License-Identifier: GPL-2.0
/* One simulated display, for shell scripts and the demo */

#include <err.h>
#include <fcntl.h>
#include <getopt.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/bystander.h"
#include "sim/draw.h"
#include "sim/gpio.h"
#include "sim/models.h"
#include "sim/port.h"
#include "sim/terminal.h"

#define PUBLISH_MS	10
/* For a key that has no latch */
#define TAP_TIME	(150 * MS)

static const char usage[] =
	"usage: lcdsim [OPTION...] DIR [-- COMMAND...]\n"
	"       lcdsim --list\n"
	"  --model NAME  the display (smartlcd)\n"
	"  --size CxR    its size (16x2)\n"
	"  --rom NAME    its character ROM (the model's own)\n"
	"  --baud N      its stored rate (the factory's)\n"
	"  --unbound     put it on a bare I2C bus, /dev/ttySIM port or GPIO chip;\n"
	"                --tty is the same\n"
	"  --pty         put it on a pty, which needs no simbus module\n"
	"  --address A   its I2C address, with --unbound (the factory's); for a GPIO chip,\n"
	"                the N of its parent simbus-gpio.N (the first free one from 1)\n"
	"  --odd-light   a PCF8574 whose light the driver takes to be the other way round\n"
	"  --bad-joint   a PCF8574 whose D7 does not reach the LCD\n"
	"  --supply-5v   an ST7032 on 5 V\n"
	"  --ws0010      the controller on GPIOs or on an expander is Winstar's\n"
	"  --built-in-keys  a Matrix Orbital with its maker's own seven keys\n"
	"  --unplugged   it has no power at first\n"
	"  --beside A    add a chip at this address, which records what it is sent\n"
	"  --adapter S   the name of the I2C adapter (simbus), or the GPIO chip's label\n"
	"  --flaw NAME   of the adapter: no-quick, quick-sends-byte or sda-low\n"
	"  --list        print each model's name, compatible and I2C address (00 on a UART,\n"
	"                gpio on GPIOs)\n"
	"  --check       only check the model, the size and the ROM\n"
	"With a COMMAND, it runs that below a live picture, and ends with it.\n"
	"DIR gets these files:\n"
	"  glass    the text, a line a row\n"
	"  status   lines of a name and a value\n"
	"  picture  the pixels\n"
	"  tty      a link to the port, with --unbound or --pty\n"
	"  bus      a link to the I2C adapter in sysfs\n"
	"  beside   the record of the other chips\n"
	"  control  a FIFO for: press N, release, tap N, adc N, unplug, plug, pull,\n"
	"           forgive (the violations so far), twin (adds a new one to its bus),\n"
	"           show N (updates the files, then sets \"shown N\" in status), quit\n"
	"  ready    appears when all that is there\n"
	"  ended    is the status at the end, once the port has gone\n";

static struct display display;
static struct simbus_setup setup;
static int beside[PORT_DISPLAYS - 1], beside_count;
static int shown;

static void put_glass(FILE *out)
{
	char text[ROW_TEXT_LEN];

	for (int row = 0; row < display.hd.rows; row++) {
		hd_row_text(&display.hd, row, text);
		fprintf(out, "%s\n", text);
	}
}

static void put_picture(FILE *out)
{
	draw_display(out, &display, (struct style){ }, now_ns());
}

static void put_status(FILE *out)
{
	const struct display *d = &display;

	fprintf(out, "shown %d\nbacklight %d\nbaud %d\neeprom_writes %u\nlatch %d\nnotes", shown,
		d->backlight, d->baud, d->eeprom_writes, d->fw.latch);
	for (int i = 0; i < d->note_count && i < MAX_NOTES; i++)
		if (!i || d->notes[i].note != d->notes[i - 1].note)
			fprintf(out, " %d", d->notes[i].note);
	fprintf(out, "\ncolumns %d\nrows %d\ncolour %d %d %d", d->hd.columns, d->hd.rows,
		d->colour[0], d->colour[1], d->colour[2]);
	fprintf(out, "\nbytes %u\noutputs %#x", d->bytes_in, d->lines.outputs);
	fprintf(out, "\nstarted %d", now_ns() > d->booted_at);
	fprintf(out, "\ncommands %u\nstored %d 0x%02x %d", d->commands, d->stored.baud,
		d->stored.address, d->stored.contrast);
	fprintf(out, "\nviolations %u%s%s\n", d->violations, d->violations ? " " : "",
		d->violation);
}

/* Readers see a whole file, old or new */
static void publish(const char *name, void (*put)(FILE *out))
{
	FILE *out = fopen("new", "w");

	if (!out)
		err(1, "%s", name);
	put(out);
	if (fclose(out) || rename("new", name))
		err(1, "%s", name);
}

static void publish_changes(void)
{
	static struct display last;
	static int last_shown = -1;

	if (shown == last_shown && !memcmp(&last.hd, &display.hd, sizeof(last.hd)) &&
	    last.backlight == display.backlight && last.note_count == display.note_count &&
	    last.violations == display.violations && last.fw.latch == display.fw.latch &&
	    last.eeprom_writes == display.eeprom_writes &&
	    last.light_changes == display.light_changes)
		return;

	if (shown != last_shown)
		publish("picture", put_picture);
	publish("glass", put_glass);
	publish("status", put_status);
	last = display;
	last_shown = shown;
}

static void end_tap(void)
{
	if (!display.model->keypad)
		sim_sleep(TAP_TIME);
	display_press(&display, 0);
	if (!display.model->keypad)
		sim_sleep(TAP_TIME);
}

/* It has no files, so only the driver can tell of it */
static void add_twin(void)
{
	static struct display twin;

	display_init(&twin, display.model, (struct size){ display.hd.columns, display.hd.rows },
		     display.baud);
	port_connect(display.port, &twin);
	sim_sleep(twin.booted_at - now_ns());
}

static bool obey(const char *line)
{
	int n;

	if ((sscanf(line, "press %d", &n) == 1 || sscanf(line, "tap %d", &n) == 1) && n >= 1 &&
	    n <= 6) {
		display_press(&display, n);
		if (*line == 't')
			end_tap();
	} else if (!strcmp(line, "release")) {
		display_press(&display, 0);
	} else if (!strcmp(line, "plug") || !strcmp(line, "unplug")) {
		display_power(&display, *line == 'p');
	} else if (!strcmp(line, "pull")) {
		port_ioctl(display.port, SIMBUS_REMOVE, NULL);
	} else if (!strcmp(line, "twin")) {
		add_twin();
	} else if (!strcmp(line, "forgive")) {
		display.violations = 0;
		display.violation[0] = '\0';
	} else if (!strcmp(line, "quit")) {
		return false;
	} else if (sscanf(line, "adc %d", &display.adc) != 1 &&
		   sscanf(line, "show %d", &shown) != 1) {
		warnx("unknown command: %s", line);
	}

	return true;
}

static bool read_commands(int control)
{
	char lines[512];
	ssize_t len = read(control, lines, sizeof(lines) - 1);

	lines[len > 0 ? len : 0] = '\0';
	for (char *line = strtok(lines, "\n"); line; line = strtok(NULL, "\n"))
		if (!obey(line))
			return false;

	return true;
}

static void describe(struct simbus_property *next, struct size size)
{
	*next++ = (struct simbus_property){ "display-width-chars", 1, { size.columns } };
	*next++ = (struct simbus_property){ "display-height-chars", 1, { size.rows } };
	if (display.model->uart_byte)
		*next++ = (struct simbus_property){ "current-speed", 1, { display.baud } };
	if (display.board.ws0010)
		*next++ = (struct simbus_property){ "controller", .text = "ws0010" };
	if (size.linear)
		*next++ = (struct simbus_property){ "linear-layout" };
	if (display.hd.rom != display.model->rom) {
		*next = (struct simbus_property){ "rom" };
		snprintf(next->text, sizeof(next->text), "%s", rom_names[display.hd.rom]);
	}
}

static void connect_bystanders(struct port *port)
{
	FILE *record = fopen("beside", "we");

	if (!record)
		err(1, "beside");
	for (int i = 0; i < beside_count; i++)
		bystander_connect(port, beside[i], record);
}

static void connect_display(int wiring, struct size size)
{
	const struct model *model = display.model;
	struct port *port = wiring == 'p' ? port_open_pty() : port_open();
	int ret = 0;

	if (model->gpio_lines)
		setup.param = display.address;
	else
		setup.param = model->address ? 100000 : 115200;
	port_connect(port, &display);
	connect_bystanders(port);
	if (!wiring) {
		describe(setup.properties, size);
		snprintf(setup.name, sizeof(setup.name), "%s", model->compatible);
	}

	if (model->gpio_lines)
		ret = port_add_gpio(port, &setup) ?:
		      (wiring ? 0 : gpio_bind(port, setup.properties, GPIO_PINS GPIO_LIGHT));
	else if (wiring != 'p')
		ret = model->address ? port_add_i2c(port, &setup) : port_add_uart(port, &setup);
	if (ret < 0)
		errx(1, "adding the port: %s", strerror(-ret));
	if (((wiring && model->uart_byte) || model->address) &&
	    symlink(port->path, model->address ? "bus" : "tty"))
		err(1, "linking to %s", port->path);
}

static void list_models(void)
{
	for (int i = 0; models[i]; i++)
		printf(models[i]->gpio_lines ? "%s %s gpio\n" : "%s %s %02x\n", models[i]->name,
		       models[i]->compatible, models[i]->address);
}

static const struct model *model_named(const char *name)
{
	if (find_model(name))
		return find_model(name);

	fprintf(stderr, "lcdsim: no model \"%s\"; there are:", name);
	for (int i = 0; models[i]; i++)
		fprintf(stderr, " %s", models[i]->name);
	fputc('\n', stderr);
	exit(2);
}

static struct size size_named(const struct model *model, const char *name)
{
	struct size size;

	if (strchr(name, ' ') || !parse_size(name, &size) || !has_size(model, size))
		errx(2, "%s has no size \"%s\"; there are: %s%s", model->name, name, model->sizes,
		     model->takes_smaller_sizes ? ", and any smaller" : "");

	return size;
}

static enum rom rom_named(const char *name)
{
	if (find_rom(name) != ROM_COUNT)
		return find_rom(name);

	fprintf(stderr, "lcdsim: no ROM \"%s\"; there are:", name);
	for (int i = 0; i < ROM_COUNT; i++)
		fprintf(stderr, " %s", rom_names[i]);
	fputc('\n', stderr);
	exit(2);
}

static enum simbus_adapter flaw_named(const char *name)
{
	if (!strcmp(name, "no-quick"))
		return SIMBUS_NO_QUICK;
	if (!strcmp(name, "quick-sends-byte"))
		return SIMBUS_QUICK_SENDS_BYTE;
	if (!strcmp(name, "sda-low"))
		return SIMBUS_SDA_LOW;

	errx(2, "no flaw \"%s\"", name);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "model", required_argument, NULL, 'm' }, { "size", required_argument, NULL, 's' },
		{ "baud", required_argument, NULL, 'b' }, { "tty", no_argument, NULL, 't' },
		{ "pty", no_argument, NULL, 'p' }, { "list", no_argument, NULL, 'l' },
		{ "check", no_argument, NULL, 'c' }, { "rom", required_argument, NULL, 'r' },
		{ "unbound", no_argument, NULL, 't' }, { "beside", required_argument, NULL, 'B' },
		{ "odd-light", no_argument, NULL, 'L' }, { "flaw", required_argument, NULL, 'F' },
		{ "address", required_argument, NULL, 'a' },
		{ "adapter", required_argument, NULL, 'A' },
		{ "bad-joint", no_argument, NULL, 'J' }, { "supply-5v", no_argument, NULL, '5' },
		{ "ws0010", no_argument, NULL, 'W' }, { "built-in-keys", no_argument, NULL, 'K' },
		{ "unplugged", no_argument, NULL, 'U' }, { }
	};
	const struct model *model = &smartlcd_i2c_model;
	bool running = true, bad = false, check = false, powered = true;
	struct pollfd control = { .events = POLLIN };
	int option, baud = 0, wiring = 0, address = 0;
	const char *size_name = "16x2";
	enum rom rom = ROM_COUNT;
	struct board board = { };
	struct size size;
	char **command;

	while ((option = getopt_long(argc, argv, "", options, NULL)) != -1) {
		switch (option) {
		case 'm':
			model = model_named(optarg);
			break;
		case 's':
			size_name = optarg;
			break;
		case 'r':
			rom = rom_named(optarg);
			break;
		case 'b':
			baud = atoi(optarg);
			break;
		case 'a':
			address = strtol(optarg, NULL, 0);
			break;
		case 'L':
			board.light_pin_reads_high = true;
			break;
		case 'J':
			board.d7_open = true;
			break;
		case 'W':
			board.ws0010 = true;
			break;
		case 'K':
			board.built_in_keys = true;
			break;
		case '5':
			board.supply_5v = true;
			break;
		case 'U':
			powered = false;
			break;
		case 'B':
			bad |= beside_count == ARRAY_SIZE(beside);
			if (!bad)
				beside[beside_count++] = strtol(optarg, NULL, 0);
			break;
		case 'A':
			snprintf(setup.adapter_name, sizeof(setup.adapter_name), "%s", optarg);
			break;
		case 'F':
			setup.adapter = flaw_named(optarg);
			break;
		case 't':
		case 'p':
			wiring = option;
			break;
		case 'l':
			list_models();
			return 0;
		case 'c':
			check = true;
			break;
		default:
			bad = true;
		}
	}
	size = size_named(model, size_name);
	if (bad || (optind == argc && !check) || baud < 0 || (wiring == 'p' && !model->uart_byte)) {
		fputs(usage, stderr);
		return 2;
	}
	if (check)
		return 0;

	mkdir(argv[optind], 0755);
	if (chdir(argv[optind]) || mkfifo("control", 0600))
		err(1, "%s", argv[optind]);
	control.fd = open("control", O_RDWR | O_NONBLOCK | O_CLOEXEC);
	command = argv[optind + 1] ? argv + optind + 1 : NULL;

	sim_start();
	display_init(&display, model, size, baud ?: factory_baud(model));
	display.board = board;
	if (address || !powered) {
		display.stored.address = address ?: model->address;
		display_power(&display, powered);
	}
	if (rom != ROM_COUNT)
		display.hd.rom = rom;
	connect_display(wiring, size);
	/* No driver waits for this display to start */
	if (wiring == 't' && model->address)
		sim_sleep(display.booted_at - now_ns());
	publish_changes();
	publish("ready", put_status);
	if (command)
		terminal_start(&display, command);

	while (running) {
		if (command)
			running = terminal_serve(&display);
		else
			UNLOCKED(poll(&control, 1, PUBLISH_MS));
		running &= read_commands(control.fd);
		publish_changes();
	}

	if (model->gpio_lines && !wiring)
		gpio_unbind(display.port);
	port_close(display.port);
	publish("ended", put_status);
	return !!display.violations;
}
