/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated display with the driver bound to it */

#ifndef HARNESS_RIG_H
#define HARNESS_RIG_H

#include "check.h"
#include "glass.h"

struct config {
	const struct model *model;
	int columns, rows;
	int baud;		/* that the display has stored; 0 for the factory's */
	int speed;		/* that the driver is told; 0 for the same */
	int max_baud;		/* of the port */
	int address;		/* 0 for the factory's */
	bool tty;		/* through the line discipline, not serdev */
	bool waits;		/* on a tty, for a display that does not answer yet */
	bool firmware;		/* an I2C display from ACPI or the device tree */
	bool keypad;		/* else hobbycomponents,no-keypad is set */
	struct port *port;	/* an I2C bus to share */
	struct simbus_property property, second_property;
	bool linear;		/* a 16x1 that is not split */
	const char *rom;	/* of the glass, and the driver is told; NULL for the model's own */
	struct board board;
	const char *bind_as;	/* an I2C id other than the model's own */
	int hz;			/* the I2C clock; 0 for 100 kHz */
	bool secret_clock;	/* the adapter does not declare it */
	enum simbus_adapter adapter;
	const char *pins;	/* on GPIOs; NULL for the usual ones, with the light */
	int max_write_len;	/* of the adapter */
};

struct rig {
	struct display d;
	struct config config;
	char name[20];		/* smartlcdN, or empty if the driver is not bound */
	char device[200];	/* the device on the bus, in sysfs */
	int tty_fd;
	bool faulted;		/* violations are expected */
};

struct rig *rig_new(struct config config);
/* Adds the port and the device; returns whether the driver bound */
bool rig_connect(struct rig *r);
/* Both of those, and then a blank screen that is never repainted unasked */
struct rig *rig_up(struct config config);
/* Checks that the driver does not bind, and that one line of the log holds @why */
struct rig *rig_refused(struct config config, const char *why);
bool rig_find(struct rig *r);
const char *driver_file(const struct rig *r, const char *name);
void rig_unbind(struct rig *r);
int rig_bind(struct rig *r);
void rig_down(struct rig *r);
const char *rigs_down(void);
const char *attribute(const struct rig *r, const char *name);
int set(struct rig *r, const char *name, const char *value);
const char *get(struct rig *r, const char *name);
/* An attribute of its IIO device */
const char *get_adc(struct rig *r, const char *name);
unsigned int traffic(const struct rig *r);
/* Whether the last byte of the last reply has reached the host */
bool has_replied(const struct rig *r);
void check_glass(const char *file, int line, struct rig *r, const char *rows);

#define SET(r, name, value)	EQUAL(set(r, name, value), 0)
#define SYNC(r)			SET(r, "sync", "1")
/* Syncs, and compares the glass with rows that end in \n and are padded with blanks */
#define GLASS(r, rows)		check_glass(__FILE__, __LINE__, r, rows)
/* For WAIT_FOR(), to see what the driver does unasked */
#define shows(r, rows)		(!glass_mismatch(&(r)->d, rows))

#endif
