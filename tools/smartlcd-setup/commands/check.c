// SPDX-License-Identifier: GPL-2.0
/* --list and --check, which change no setting */

#include <stdlib.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "commands.h"

#define LOG_LINES	12

/* Returns false if the next boot will look for the display at another address or rate */
static bool is_expected_at(const struct display *display, enum key key, const char *old,
			   const char *new)
{
	const char *parameter = key == ADDRESS ? "addr" : "baud";
	const char *line = NULL;

	if (same(old, new))
		return true;

	if (display->maker && from_firmware(display->device))
		line = pi_overlay_line(display->bus ? "smartlcd-i2c" : "smartlcd-uart", parameter,
				       old);
	printf("  its %s is now %s, but the next boot looks for it at %s:\n", key_name(key), new,
	       old);
	if (!display->maker && saves_are_lost())
		printf("  write the old one to %s/%s again before the reboot, or it is lost\n",
		       display->folder, key_name(key));
	else if (!display->maker)
		puts("  to save the new one, run: sudo smartlcd-setup --yes");
	else if (line)
		printf("  put %s=%s in %s\n", parameter, new, line);
	else if (from_firmware(display->device))
		printf("  change its property %s, which is %s=%s in an overlay's line\n",
		       key == ADDRESS ? "reg" : "current-speed", parameter, new);
	else
		printf("  put --baud %s in its .conf file in " SAVED_FOLDER "\n", new);
	return false;
}

bool will_be_found(const struct display *display)
{
	struct link expected = display->expected;

	if (!display->maker && !display_lasting_link(display, &expected)) {
		puts("  its file is gone at the next boot");
		return false;
	}

	if (display->bus)
		return is_expected_at(display, ADDRESS, format("0x%02x", expected.address),
				      format("0x%02x", display->address));

	return !display_baud(display) ||
	       is_expected_at(display, BAUD, format("%d", expected.baud),
			      format("%d", display_baud(display)));
}

bool warn_of_overlay_root(void)
{
	if (!saves_are_lost())
		return false;

	puts("Warning: the root file system is an overlay, so changes in " SAVED_FOLDER "\n"
	     "are gone at the next boot. Above all, a display that stores a new address or rate\n"
	     "is not found again. Switch the overlay off first, as with raspi-config.");
	return true;
}

/* Returns whether the next boot will bring back a display that is up, as it is now */
static bool will_come_back(const struct display *display)
{
	const struct settings *saved = &display->settings;
	bool well;

	if (!display->maker && !display->file)
		return true;

	well = will_be_found(display);
	if (display->maker)
		return well;

	for (enum key key = 0; key < KEY_COUNT; key++) {
		if (driver_refuses(display, key)) {
			printf("  it cannot take the saved %s=%s\n", key_name(key),
			       settings_text(saved, key));
			well = false;
		}
	}
	if (saved->number.given && saved->number.value != display_number(display)) {
		printf("  it is saved as smartlcd%d, which was taken when it came up\n",
		       saved->number.value);
		well = false;
	}
	return well;
}

static bool is_refused(const struct display *display)
{
	const struct bus *bus = display->bus;

	return bus && !display->device &&
	       same(get(bus->path, format("%s/name", bus_client_name(bus, display->address))),
		    display->settings.model->i2c_name);
}

/* Returns whether it is online and, if it was @asked, whether all else is well too */
static bool print_display(const struct display *display, bool asked)
{
	const struct model *model = display_model(display);
	const char *folder = display->folder, *state = NULL;

	if (folder)
		state = asked ? driver_ask_state(display) : get(folder, "state");

	printf("%s: %s at %s", folder ? last_part(folder) : "missing",
	       model ? model->name : "a display", display_place(display));
	if (display->bus)
		printf(" (%s)", display->bus->adapter);

	if (state)
		printf(", %s, ROM %s, %s, repairs %s\n", size_name(display_size(display)),
		       get(folder, "rom") ?: "?", state, get(folder, "repairs") ?: "unknown");
	else if (display->trouble)
		printf(": %s\n", display->trouble);
	else if (is_refused(display))
		puts(": the driver has refused the chip or a saved value, and its log says why");
	else if (display->device)
		puts(": it does not answer; check its wires and its power");
	else
		puts(": the driver does not have it; try smartlcd-setup --restore");

	if (display->maker)
		printf("  made by %s\n", display->maker);
	if (display->file)
		printf("  saved in %s\n", display->file);
	else if (!display->maker)
		puts("  not saved, so it is gone after a reboot");
	if (display->settings.doubt)
		printf("  %s\n", display->settings.doubt);
	if (asked)
		warn_of_busy_lines(&display->settings);
	print_keys(display);
	if (state && decimal(get(folder, "repairs") ?: "") > 0)
		puts("  repairs that keep rising mean a loose wire, noise or a weak supply");

	if (state && asked && exists(folder, "check") && access(format("%s/check", folder), W_OK))
		puts("  it was not asked, since that takes root or the group smartlcd");

	return state && (!asked || will_come_back(display)) && same(state, "online");
}

/* Returns false if the display has a status screen that cannot run */
static bool check_status_screen(const struct display *display)
{
	int number = display_lasting_number(display);
	const char *fault = status_screen_is_on(number) ? status_screen_fault(number) : NULL;

	if (fault)
		printf("  its status screen cannot run: %s\n", fault);
	return !fault;
}

/* Returns whether there are any, and all are well */
static bool print_displays(const struct request *request, bool asked)
{
	bool any = false, failed;

	for (struct display *display = display_list(&failed); display; display = display->next) {
		if (display_fits(display, request)) {
			failed |= !print_display(display, asked);
			failed |= asked && !check_status_screen(display);
			any = true;
		}
	}

	if (!any)
		puts("No display is set up.");
	return any && !failed;
}

static void print_chips(const struct bus *bus, int also)
{
	const struct scan *scan = scan_bus(bus, also);
	bool any = false;

	for (int address = 0; address < ADDRESS_COUNT; address++) {
		const struct model **model = models_at(address);

		if (scan->at[address] == SILENT ||
		    (!*model && address != also && !is_multiplexer_address(address)))
			continue;

		printf("  0x%02x ", address);
		if (scan->at[address] == TAKEN) {
			printf("is in use as %s\n",
			       get(bus->path, format("%s/name", bus_client_name(bus, address))) ?:
			       "part of another device");
		} else if (scan->at[address] == UNKNOWN) {
			puts("cannot be asked safely on this adapter");
		} else {
			fputs(*model ? "answers, and could be" : "answers", stdout);
			for (; *model; model++)
				printf(" %s", (*model)->name);
			puts(is_multiplexer_address(address) ? "; it may be a multiplexer" : "");
		}
		any |= scan->at[address] != UNKNOWN;
	}

	if (!any)
		printf("  %s\n", scan->fault ?: "nothing answers");
}

void warn_of_mainline_driver(void)
{
	const char *line = pi_overlay_line("hd44780*", "", "");

	if (line || has_mainline_hd44780())
		printf("Warning: the kernel's own driver hd44780 is configured too. Only one can\n"
		       "have /dev/lcd, and if that one comes second, the machine can lock up.\n"
		       "Remove %s before the next boot.\n", line ?: "its overlay or its node");
}

int command_list(const struct request *request)
{
	for (const struct bus *bus = bus_list(); bus; bus = bus->next) {
		bool named = bus->number == request->bus;

		if (!named && request->bus != ANY_BUS)
			continue;

		printf("i2c-%d: adapter=%s, device=%s\n", bus->number, bus->adapter, bus->device);
		if (bus->reserved && !named)
			printf("  left alone, since it is %s\n", bus->reserved);
		else if (bus->shared && !named)
			printf("  left alone, since the board's own \"%s\" is on it\n",
			       bus->shared);
		else
			print_chips(bus, request->settings.address);
	}

	if (request->bus != ANY_BUS && !bus_numbered(request->bus))
		printf("There is no i2c-%d.\n", request->bus);
	else if (!bus_list())
		puts("There is no I2C bus.");
	if (pi_header_is_off())
		puts("The I2C bus on the Pi's header is off.");
	for (const struct gpio_chip *chip = gpio_list(); chip; chip = chip->next)
		printf("%s: gpio=%s, with %d lines\n  device=%s\n", last_part(chip->node),
		       chip->label, chip->lines, chip->device);

	list_input_devices();
	print_displays(request, false);
	return EXIT_SUCCESS;
}

static void print_modules(void)
{
	const char *loaded = "";

	for (char **module = find("/sys/module/smartlcd*"); *module; module++)
		loaded = format("%s %s", loaded, last_part(*module));
	if (exists("/sys/module", "charlcd"))
		loaded = format("%s charlcd", loaded);

	printf("Modules:%s\n", *loaded ? loaded : " none loaded");
	if (driver_is_old())
		puts("  They are from before the update, so some settings need a reboot first.");

	/* A folder without modules of the kernel's own is left from one that has been removed */
	for (char **index = find("/lib/modules/*/modules.dep"); *index; index++) {
		const char *release = last_part(folder_of(*index));

		if (exists(folder_of(*index), "kernel") || same(release, kernel_release()))
			explain_lack_of_driver(release);
	}
}

/* Returns false if a plain file is in its way */
static bool print_dev_lcd(void)
{
	struct stat node;

	if (stat("/dev/lcd", &node)) {
		puts("/dev/lcd: not there");
		return true;
	}

	printf("/dev/lcd: %s\n", S_ISCHR(node.st_mode) ? "there" :
	       "a plain file, made by a write before any display was there; the first replaces it");
	return S_ISCHR(node.st_mode);
}

int command_check(const struct request *request)
{
	const char *board = get(DEVICE_TREE, "model");
	const char *log = kernel_log("*smartlcd*", LOG_LINES);
	struct utsname system;
	bool well;

	uname(&system);
	print_version();
	printf("Kernel: %s %s\n", system.release, system.machine);
	if (board)
		printf("Board: %s\n", board);
	print_modules();
	warn_of_mainline_driver();
	warn_of_overlay_root();
	well = print_dev_lcd();
	well &= print_displays(request, true);
	well &= !keys_are_damaged();
	for (char **file = ignored_files(); *file; file++)
		printf("%s is ignored, since its name does not end in .display\n", *file);
	if (*log)
		printf("The kernel's log:\n%s", log);

	return well ? EXIT_SUCCESS : EXIT_FAILURE;
}
