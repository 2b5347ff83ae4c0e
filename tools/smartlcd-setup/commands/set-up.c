// SPDX-License-Identifier: GPL-2.0
/* From a chip or a port to a saved display that says hello */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

/* A display that this run has bound and not yet saved. It may be no display at all. */
static struct display *on_trial;

/* The number of a status screen that has been stopped for a while, or -1 */
static int paused = -1;

/* However the program ends, it leaves nothing half done */
static void clean_up(void)
{
	if (paused >= 0)
		tell_status_screen("start", paused);
	if (on_trial && driver_unbind(on_trial))
		warnx("nothing was saved, and the driver has let go of %s",
		      display_place(on_trial));
}

/* The signal interrupts the reading of an answer, which then ends the program */
static void stop_asking(int signal)
{
	interrupted = true;
}

static void catch_signals(void)
{
	const struct sigaction action = { .sa_handler = stop_asking };

	sigaction(SIGINT, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
	sigaction(SIGHUP, &action, NULL);
}

/* The driver switches the chip's booster on, unless it is told of a supply of 5 V */
static void settle_supply(struct display *display, const struct request *request)
{
	if (!display->settings.model->has_booster || display->settings.supply_5v.given)
		return;

	if (request->yes)
		puts("The ST7032 is taken to run on 3.3 V. On 5 V it needs --supply-5v.");
	else if (!ask(true, "Does the module run on 3.3 V, and not on 5 V?"))
		display->settings.supply_5v = (struct optional){ true, true };
}

static void bind_new(struct display *display, const struct request *request)
{
	const char *conflict = settings_conflict(&display->settings);
	int buses;

	if (conflict)
		errx(EXIT_USAGE, "%s", conflict);
	demand_free_number(display, display->settings.number);
	if (!display->settings.number.given)
		display->settings.number = (struct optional){ true, lowest_free_number(display) };
	/* An LCD that is only written to on GPIOs puts no voltage on them */
	if (is_pi() && !display->settings.gpio && !usb_identity(display_host(display)))
		puts("Warning: a Pi's pins take 3.3 V, and 5 V can destroy them.\n"
		     "A display on 5 V needs a level shifter, even if it seems to work.");
	settle_supply(display, request);

	if (display->bus) {
		display->settings.adapter = display->bus->adapter;
		display->settings.device = display->bus->device;
		if (!bus_saved_in(&display->settings, &buses))
			errx(EXIT_FAILURE,
			     "%d buses have the adapter \"%s\" and the device \"%s\", so the display could not be found again after a reboot",
			     buses, display->bus->adapter, display->bus->device);
	}

	/* It is set once the display has been found, and not again at each probe */
	if (!display->settings.model->forgets_contrast)
		display->settings.contrast.given = false;
	if (!driver_bind(display))
		exit(EXIT_FAILURE);
	on_trial = display;
}

/* The model that the driver has named in refusing a chip, as in "...: try adafruit-plate" */
static const struct model *model_in_log(const struct display *display)
{
	const char *advice;

	if (!display->bus || !display->device || exists(display->device, "driver"))
		return NULL;

	advice = trim(kernel_log(format("* %s: *", last_part(display->device)), 1));
	advice = strstr(advice, ": try ");
	return advice ? model_named(advice + strlen(": try ")) : NULL;
}

/* A script that names a model means that one, but a guess is put right without a question */
static bool takes_other_model(struct display *display, const struct request *request)
{
	const struct model *model = model_in_log(display);

	if (!model || model == display->settings.model || (request->yes && request->settings.model))
		return false;

	printf("The driver finds that the chip is not that of %s, but of %s:\n  %s\n",
	       display->settings.model->name, model->name, model->description);
	if ((!request->yes && !ask(true, "Go on with that model?")) || !driver_unbind(display))
		return false;

	on_trial = NULL;
	display->settings.model = model;
	return true;
}

static void await_display(struct display *display)
{
	const char *name;

	if (driver_await(display)) {
		await_udev();
		/* udev has seen to that, unless the display is from before it had our rules */
		prepare_dev_lcd(display);
		return;
	}

	name = display->bus && display->device ? last_part(display->device) : "smartlcd-";
	errx(EXIT_FAILURE,
	     "no %s answers at %s. Check the wires and the power, or name another --model%s%s. The kernel's log says:\n%s",
	     settings_text(&display->settings, MODEL) ?: "display", display_place(display),
	     display->tty ? " or --baud" : "", advice_on_old_driver(),
	     kernel_log(format("*%s*", name), 2));
}

/* The driver's own codes are for a keypad that is wired as LCDproc expects */
static void offer_built_in_keys(struct display *display, bool with_questions)
{
	const struct model *model = display_model(display);
	struct request change = { .settings.keycodes = model->built_in_keycodes };

	if (!model->built_in_keycodes || display->settings.keycodes || display->maker)
		return;

	if (!with_questions) {
		printf("If it has its maker's own arrow keys, give --keycodes %s.\n", model->name);
	} else if (ask(false, "Does it have its maker's own arrow keys, as a 7T has?")) {
		apply_probe_options(display, &change);
		await_display(display);
		name_what_needs_a_reboot(display, &change);
		driver_show(display, "hello");
	}
}

/* Returns whether the file has changed */
static bool save(struct display *display, bool needs_number)
{
	struct display saved;
	enum outcome outcome;

	note_findings(display);
	if (display->maker)
		return false;

	/* It keeps the number that it has, if no other is saved with that */
	if ((needs_number || !display->file) && !display->settings.number.given &&
	    !display_with_number(display_number(display), display))
		display->settings.number = (struct optional){ true, display_number(display) };
	display->file = display->file ?: saved_new_path(&display->settings);

	/* A contrast that the display stores is not sent again at each boot */
	saved = *display;
	saved.settings.contrast.given &= saved.settings.model->forgets_contrast;
	outcome = display_save(display, &saved.settings);
	if (outcome == FAILED)
		exit(EXIT_FAILURE);

	on_trial = NULL;
	keep_probe_options();
	if (can_describe())
		describe(&saved);
	return outcome == CHANGED;
}

static void report(const struct display *display, bool changed, bool status)
{
	char *lines = overlay_lines(display);

	printf("\nThe %s %s at %s shows %s.\n", size_name(display_size(display)),
	       display->settings.model->name, display_place(display),
	       status ? "the status screen" : "hello");
	if (display->maker)
		printf("It is made by %s, so nothing is saved here%s.\n", display->maker,
		       has_keys_file(display_number(display)) ? " but its keys" : "");
	else
		printf("It is %ssaved in %s%s.\n", changed ? "" : "already ", display->file,
		       saves_are_lost() ? "" : ", and comes back after a reboot");
	print_keys(display);
	if (warn_of_overlay_root())
		will_be_found(display);
	if (display->tty && display->settings.goodbye && *display->settings.goodbye)
		puts("A display on a tty goes before the kernel halts, so it shows no goodbye.");
	if (lines)
		printf("On a Raspberry Pi, this in config.txt %s:\n%s\n",
		       display->maker ? "keeps these settings" : "would do the same job", lines);

	if (status)
		puts("Its rows can be given in " SAVED_FOLDER "/status, and --status off ends it.");
	else if (same(get(display->folder, "primary"), "1"))
		puts("Try: echo 'good morning' > /dev/lcd");
	else
		printf("Try: echo 'good morning' > %s/message\n", display->folder);
}

/* @old is the number that the display had, with which the screen may have been enabled */
static bool switch_status_screen(const struct display *display, int old, bool on)
{
	int number = display_lasting_number(display);
	const char *fault = on ? status_screen_fault(number) : NULL;

	if (status_screen_is_on(old) && (!on || old != number)) {
		paused = -1;
		tell_status_screen("disable", old);
	}
	if (on && !status_screen_is_on(number) && !tell_status_screen("enable", number)) {
		warnx("the display is set up, but its status screen could not be started");
		return false;
	}

	if (fault)
		warnx("%s\nMend that, and run: sudo systemctl restart smartlcd-status@smartlcd%d",
		      fault, number);
	return !fault;
}

static int finish(struct display *display, const struct request *request, int old_number,
		  bool with_questions)
{
	bool status = status_screen_is_on(old_number), changed = false;
	struct size old_size = display_size(display);
	bool is_new = display == on_trial;

	if (interrupted)
		errx(EXIT_FAILURE, "interrupted");
	/* It would draw over what is asked about, and over the hello that takes its place */
	if (status && (with_questions || request->status.given) &&
	    tell_status_screen("stop", old_number))
		paused = old_number;

	apply_options(display, request, is_new);
	if (!driver_show(display, "hello"))
		return EXIT_FAILURE;

	if (with_questions) {
		if (!settle_visibility(display))
			return EXIT_FAILURE;

		/* It is a display, so it stays even if the user stops here */
		changed = save(display, false);
		if (!settle_details(display, request) || !driver_show(display, "hello"))
			return EXIT_FAILURE;
		changed |= save(display, false);
	}
	offer_built_in_keys(display, with_questions);
	if (!display->maker && display->bus && display->bus->pi_header && !pi_keep_header_on())
		return EXIT_FAILURE;

	if (request->status.given)
		status = request->status.value;
	else if (with_questions && has_systemd())
		status = ask(status, "Show a status screen, with address and time, at each boot?");

	/* The screen's unit and the keys go by the display's number */
	changed |= save(display, status || *request->keys);
	if (!apply_keys_option(display, request, old_number) ||
	    !switch_status_screen(display, old_number, status))
		return EXIT_FAILURE;

	report(display, changed, status);
	name_what_needs_a_reboot(display, request);
	if (is_new || !same(size_name(old_size), size_name(display_size(display))))
		advise_on_new_size(display);
	return EXIT_SUCCESS;
}

static int add(struct display *display, const struct request *request)
{
	offer_to_remove_missing(request);
	make_room_for(display);
	bind_new(display, request);
	/* A PCF8574's probe tells only that the chip is an MCP230xx, and the next one which */
	for (int tries = 0; tries < 2 && takes_other_model(display, request); tries++)
		bind_new(display, request);
	await_display(display);
	return finish(display, request, display_lasting_number(display), !request->yes);
}

/* The user says which chip a file means that has only a label */
static void take_named_chip(struct display *display, const struct request *request)
{
	if (!display->file || !request->settings.device || names_one_chip(&display->settings))
		return;

	/* It may be at work on the other */
	if (display->device && !driver_unbind(display))
		exit(EXIT_FAILURE);
	display->settings.device = request->settings.device;
	display_locate(display);
}

static int go_over(struct display *display, const struct request *request)
{
	int number = display_lasting_number(display);
	bool was_up;

	take_named_chip(display, request);
	was_up = display->folder;
	if (display->trouble)
		errx(EXIT_FAILURE,
		     "the display in %s is missing, since %s. Plug it in, or forget it with --remove",
		     display->file, display->trouble);

	apply_probe_options(display, request);
	if (!driver_bind(display))
		return EXIT_FAILURE;

	await_display(display);
	if (!was_up && !display->maker && !driver_apply(display, &display->settings))
		return EXIT_FAILURE;

	return finish(display, request, number,
		      !request->yes && ask(!display->file && !display->maker,
					   "Go through the questions about it?"));
}

static void introduce(const struct display *display)
{
	const struct model *model = display_model(display);

	printf("The %s at %s is %s%s.\n", model ? model->name : "display", display_place(display),
	       display->maker ? format("made by %s", display->maker) :
	       display->file ? "set up already" : "there, but not saved",
	       display->folder ? "" : ", and is not up");
	if (display->settings.doubt)
		warnx("%s", display->settings.doubt);
}

/* Another model at the place of a display is a mistake, or needs --remove first */
static void refuse_other_model(const struct request *request, const struct display *display)
{
	struct request place = *request;

	place.settings.model = NULL;
	if (request_has_exact_place(&place) && display_fits(display, &place))
		errx(EXIT_FAILURE, "the display at %s is there as another model; %s",
		     display_place(display),
		     display->maker ? format("it is made by %s", display->maker) :
				      "undo that first with --remove");
}

static bool changes_settings(const struct request *request)
{
	const struct settings *given = &request->settings;

	return given->baud || first_given(given, attribute_keys) != KEY_COUNT ||
	       first_given(given, probe_keys) != KEY_COUNT || request->status.given ||
	       *request->keys;
}

int command_set_up(const struct request *request)
{
	struct display *known = NULL, **last = &known, *display, *next;
	int status = EXIT_SUCCESS;
	bool damaged;

	if (request->status.value && !has_systemd())
		errx(EXIT_USAGE, "--status needs systemd; have your boot run: smartlcd status");

	atexit(clean_up);
	catch_signals();

	check_keys_option(request);
	warn_of_mainline_driver();
	next = tidy_up(true, &damaged);
	if (damaged)
		errx(EXIT_FAILURE, "mend or delete that file first; nothing was changed");

	while ((display = next)) {
		next = display->next;
		display->next = NULL;
		if (display_fits(display, request)) {
			introduce(display);
			*last = display;
			last = &display->next;
		} else {
			refuse_other_model(request, display);
		}
	}
	if (!known)
		return add(choose_display(request, true), request);

	/* A second run takes no other chip unless the user says so */
	if (!request->yes && !request_has_exact_place(request)) {
		display = choose_display(request, false);
		if (display)
			return add(display, request);
	}

	if (known->next && changes_settings(request))
		errx(EXIT_USAGE,
		     "there are several displays; give --bus, --address, --port or --pins");
	for (display = known; display && status == EXIT_SUCCESS; display = display->next)
		status = go_over(display, request);

	return status;
}
