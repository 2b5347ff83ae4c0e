/* SPDX-License-Identifier: GPL-2.0 */
/* What the verbs of the smartlcd command share */

#ifndef SMARTLCD_COMMAND_H
#define SMARTLCD_COMMAND_H

#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>

#include "../client/cells.h"
#include "../client/compiler.h"
#include "../client/keypad.h"
#include "../client/lcd.h"
#include "../lib/clock.h"

/* As with grep, 1 is an answer and 2 is an error */
#define EXIT_NO_CHOICE	1
#define EXIT_TROUBLE	2
#define WHOLE_SCREEN	(-1)
/* A verb that keeps running looks this often whether its display was replugged */
#define FOLLOW_MS	5000
/* And it tries again this soon while the display is away, or not yet open to the group */
#define RETRY_MS	1000

/* The command line after the verb */
struct request {
	int row;			/* or WHOLE_SCREEN */
	bool center, once, wait, check, follow, wake_only;
	int timeout_ms;			/* or -1 */
	int idle_ms, for_ms;		/* or 0 */
	const char *file, *title;
	char **arguments;
	int count;
};

/* Each returns the exit status */
int verb_show(struct lcd *lcd, const struct request *request);
int verb_log(struct lcd *lcd, const struct request *request);
int verb_bar(struct lcd *lcd, const struct request *request);
int verb_big(struct lcd *lcd, const struct request *request);
int verb_status(struct lcd *lcd, const struct request *request);
int verb_menu(struct lcd *lcd, const struct request *request);
int verb_key(struct lcd *lcd, const struct request *request);
int verb_light(struct lcd *lcd, const struct request *request);
int verb_screen(struct lcd *lcd, const struct request *request);
int verb_beep(struct lcd *lcd, const struct request *request);

/* The rest is in common.c. These print one line, and die() then ends the program. */
void complain(const char *text, ...) __printf(1, 2);
#define die(...)	(complain(__VA_ARGS__), exit(EXIT_TROUBLE))
/* Ends the program if @result, from one of the lcd_ functions, is an error */
void must(const struct lcd *lcd, int result);
/* Waits until the glass shows what was written. Returns the exit status. */
int finish(struct lcd *lcd);
void must_be_there(const struct lcd *lcd);
/* Ends the program if the display has no keys that can be read */
void must_open_keypad(struct keypad *keypad, const struct lcd *lcd);
/* Ends the program if what it has printed cannot be passed on */
void must_flush(void);

/* From now on, the signals that would end the program only end a wait, and set this */
void catch_signals(void);
extern sig_atomic_t caught_signal;
/* Ends the program as that signal would have, if there was one */
void obey_signal(void);

/* Whether standard input has something within that time */
bool wait_for_input(int ms);
/* A time of monotonic_ms(). For an @ms of -1 it never comes. */
long long deadline_in(int ms);
/* From 0 to @most */
int ms_until(long long deadline, int most);
/* Until the clock's seconds are next a multiple of @seconds */
int ms_until_tick(int seconds);
/* The start of a file of the kernel's, until the next call; empty if it cannot be read */
const char *head_of(const char *path);
/* Reads a figure such as 42, 0.5 or 0,5, and returns what follows; NULL if there is none */
const char *parse_figure(const char *text, double *figure);

#endif
