// SPDX-License-Identifier: GPL-2.0
/*
 * usage: fake-input NAME key:CODE|rel:CODE|abs:CODE:MAX...
 *
 * An input device, as push buttons, a knob or a remote control make one. It prints the path
 * of its node, and lasts until its input ends. Each line of that is an event, as "key 353 1".
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static int device;

static void must(int result, const char *what)
{
	if (result < 0)
		err(1, "%s", what);
}

static int type_named(const char *name)
{
	if (!strcmp(name, "key"))
		return EV_KEY;
	if (!strcmp(name, "rel"))
		return EV_REL;
	if (!strcmp(name, "abs"))
		return EV_ABS;

	errx(2, "no type \"%s\"", name);
}

static void add_ability(const char *text)
{
	struct uinput_abs_setup axis = { };
	char name[4];
	int type;

	if (sscanf(text, "%3[a-z]:%hu:%d", name, &axis.code, &axis.absinfo.maximum) < 2)
		errx(2, "what is \"%s\"?", text);

	type = type_named(name);
	must(ioctl(device, UI_SET_EVBIT, type), text);
	if (type == EV_ABS)
		must(ioctl(device, UI_ABS_SETUP, &axis), text);
	else
		must(ioctl(device, type == EV_KEY ? UI_SET_KEYBIT : UI_SET_RELBIT, axis.code),
		     text);
}

static void print_node(void)
{
	char name[32], pattern[100];
	glob_t found;

	must(ioctl(device, UI_GET_SYSNAME(sizeof(name)), name), "asking its name");
	snprintf(pattern, sizeof(pattern), "/sys/class/input/%s/event*", name);
	if (glob(pattern, 0, NULL, &found))
		errx(1, "the module evdev is not loaded");

	printf("/dev/input/%s\n", basename(found.gl_pathv[0]));
	fflush(stdout);
}

int main(int argc, char **argv)
{
	struct uinput_setup setup = { .id.bustype = BUS_HOST };
	struct input_event events[2] = { };
	char type[4];

	if (argc < 3)
		errx(2, "usage: fake-input NAME key:CODE|rel:CODE|abs:CODE:MAX...");

	device = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	must(device, "/dev/uinput");
	for (int i = 2; i < argc; i++)
		add_ability(argv[i]);
	snprintf(setup.name, sizeof(setup.name), "%s", argv[1]);
	must(ioctl(device, UI_DEV_SETUP, &setup), argv[1]);
	must(ioctl(device, UI_DEV_CREATE), argv[1]);
	print_node();

	/* The second event is the EV_SYN that ends a report */
	while (scanf("%3s %hu %d", type, &events->code, &events->value) == 3) {
		events->type = type_named(type);
		must(write(device, events, sizeof(events)), "sending an event");
	}

	return 0;
}
