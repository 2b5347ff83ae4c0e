/* SPDX-License-Identifier: GPL-2.0 */
/* The top layer: the commands, and their talk with the user */

#ifndef SETUP_COMMANDS_H
#define SETUP_COMMANDS_H

#include <stdatomic.h>

#include "../display/display.h"

/* prompt.c, where the end of the input ends the program */

/* A signal handler sets this, to make the present or the next question end the program */
extern atomic_bool interrupted;

/* Enter gives @usual */
bool ask(bool usual, const char *question);
/* Shows @choices, which end in NULL, with numbers. Returns an index, or -1 for none of them. */
int pick(const char *question, const char *const *choices, int usual);
/* Returns the answer, or @usual after a bare Enter */
const char *ask_for_text(const char *question, const char *usual);

/* i2c-candidates.c */

struct candidate {
	struct candidate *next;
	const struct bus *bus;
	const struct scan *scan;
	int address;
};

struct search {
	struct candidate *candidates;
	const char *remarks;	/* what else was seen on each bus, and which were left alone */
	bool explained;		/* one of those is a likelier cause than the wires */
	bool looked;		/* on any bus at all */
};

/*
 * Looks where the request allows. If @insist is set and nothing turns up, it goes
 * on to a Pi's header bus that is off, and to the buses that the user must allow.
 */
struct search search_buses(const struct request *request, bool insist);

/* gpio-wiring.c */

/* Names the lines on a Pi's header that one of its buses has too */
void warn_of_busy_lines(const struct settings *settings);
/* Returns a new display whose pins the user has confirmed, or ends the program */
struct display *choose_gpios(const struct request *request);

/* new-display.c */

/*
 * Returns a display that the driver does not have yet. If the user has none, this
 * ends the program when one is @needed, and else returns NULL.
 */
struct display *choose_display(const struct request *request, bool needed);

/* make-room.c */

/* Frees the address of a new display, if another has left that; or ends the program */
void make_room_for(const struct display *new);

/* apply-options.c */

void demand_free_number(const struct display *display, struct optional number);
/* Completes its settings with what the driver has found */
void note_findings(struct display *display);
/* Probes it afresh if a setting is to change that the driver takes only then */
void apply_probe_options(struct display *display, const struct request *request);
/* Without this, it is probed with its old settings once more when the program ends */
void keep_probe_options(void);
/* The other settings, for a display that is up. One that @is_new was bound at the rate given. */
void apply_options(struct display *display, const struct request *request, bool is_new);
/* Those that are saved, but that the driver from before an update cannot be told */
void name_what_needs_a_reboot(const struct display *display, const struct request *request);

/* keys-option.c */

/* Ends the program at a wrong name, or if the user will not share a keyboard after all */
void check_keys_option(const struct request *request);
/* Saves the names. Those that the display had under @old_number go with it. */
bool apply_keys_option(const struct display *display, const struct request *request,
		       int old_number);
void print_keys(const struct display *display);
void list_input_devices(void);

/* glass-questions.c */

/* Helps until the user sees hello. Returns false if they give up. */
bool settle_visibility(struct display *display);
/* Says so if it needs a power cycle for that */
void advise_on_new_size(const struct display *display);
/* The size, the ROM and the light's polarity, as far as the request leaves them open */
bool settle_details(struct display *display, const struct request *request);

/* check.c */

/* Says so if the kernel's own hd44780 is configured, which must not meet this driver */
void warn_of_mainline_driver(void);
/* Says so, and returns true, if what is saved will not last */
bool warn_of_overlay_root(void);
/* Whether the next boot looks for it where it is now. If not, this says what to do. */
bool will_be_found(const struct display *display);

/* remove.c */

/* Asks, for each saved display that is missing, whether to remove it; or says how to */
void offer_to_remove_missing(const struct request *request);

/* The commands, of which each returns the program's exit status */

int command_set_up(const struct request *request);
int command_list(const struct request *request);
int command_check(const struct request *request);
int command_restore(const struct request *request);
int command_event(const struct request *request);
int command_upgrade(const struct request *request);
int command_uninstall(const struct request *request);
int command_wait(const struct request *request);
int command_remove(const struct request *request);

#endif
