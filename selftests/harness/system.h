/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel as a user sees it: files, processes and its log. Errors are negative errnos. */

#ifndef HARNESS_SYSTEM_H
#define HARNESS_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>

#include "kselftest.h"

#define ESC	"\033"
#define LOAD	"modprobe -a smartlcd-gpio smartlcd-i2c smartlcd-serdev smartlcd-tty"
#define UNLOAD	"rmmod smartlcd-gpio smartlcd-i2c smartlcd-serdev smartlcd-tty smartlcd"
#define DESCRIPTIONS	"/sys/kernel/config/smartlcd"

struct rig;

/* The result lasts for some more calls */
const char *format(const char *format, ...) __printf(1, 2);
int write_file(const char *path, const void *bytes, size_t len);
int write_text(const char *path, const char *text);
/* Without its last newline; an error comes back as its name, such as "ENODATA" */
const char *read_text(const char *path);
bool exists(const char *path);
/* The first match, or NULL */
const char *find_path(const char *pattern);
int run(const char *command);
/* Describes a display in configfs until the test ends, as in "number=1;rom=a02" */
void describe(const char *name, const char *properties);
void forget_descriptions(void);
/* Takes away what a test has put into /run/smartlcd/keys */
void forget_given_keys(void);
void forget_log(void);
/* How many lines of the kernel's log hold @text, since the test began or forget_log() */
int logged(const char *text);
const char *kernel_complaint(void);
/* A child that calls @work(@r, round) until the test ends */
int background(void (*work)(struct rig *r, int round), struct rig *r);
void stop_background(void);
/* An fd that is closed when the test ends */
int hold(const char *path, int flags);
void let_go(int fd);
void let_go_of_all(void);
/* Whether a glyph or a flash of the light may have gone to /dev/lcd since the last call */
bool may_have_left_traces(void);

/* Makes /dev/lcd take the bytes in one write */
void put_bytes(const void *bytes, size_t len);

#define put(literal)	put_bytes(literal, sizeof(literal) - 1)
#define put_text(text)	({ const char *text_ = (text); put_bytes(text_, strlen(text_)); })

#endif
