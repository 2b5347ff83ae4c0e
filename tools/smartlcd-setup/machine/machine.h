/* SPDX-License-Identifier: GPL-2.0 */
/* The second layer: this machine, with the buses, ports and GPIOs that a display can be on */

#ifndef SETUP_MACHINE_H
#define SETUP_MACHINE_H

#include <sys/types.h>

#include "../settings/settings.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define PLATFORM_DEVICES	"/sys/bus/platform/devices"
#define RUN_FOLDER	"/run/smartlcd"

/* system.c */

/* Runs a program, and returns whether it succeeded */
bool run_program(const char *const *argv);
#define run(...)	run_program((const char *const []){ __VA_ARGS__, NULL })
/* Returns once no other process has the lock of this name. Closing the result gives it back. */
int take_lock(const char *name);
bool has_systemd(void);
bool has_udev(void);
bool udev_is_busy(void);
/* Whether the status screen runs on smartlcdN at each boot */
bool status_screen_is_on(int number);
/* What is wrong with the file of its rows, or NULL */
const char *status_screen_fault(int number);
/* Runs systemctl --now with this verb, such as enable, for that screen's unit */
bool tell_status_screen(const char *verb, int number);
/* Waits until udev has dealt with what has just appeared */
void await_udev(void);
/* Sleeps for a moment. Returns false once the calls with this counter add up to @seconds. */
bool patient(int *counter, int seconds);
/* Tells a folder from the next one of its name; 0 if it is not there */
unsigned long long inode_of(const char *path);
/* Whether a device tree or an ACPI table describes this device in sysfs */
bool from_firmware(const char *device);
/* The path in the device tree of a device in sysfs, or NULL */
const char *tree_path(const char *device);
/* Names the USB device that a sysfs path lies below, alike after a replug; else NULL */
char *usb_identity(const char *path);
bool has_usb_serial_number(const char *path);

/* kernel.c */

const char *kernel_release(void);
bool load_module(const char *name);
/* Loads a module of the driver, or says why it cannot */
bool load_driver(const char *module);
/* Whether the modules that are loaded are from before 0.4.0, and so read no description */
bool driver_is_old(void);
/* The lines that name one of our modules in a file such as modules.dep, and then NULL */
char **driver_lines(const char *release, const char *file);
/* If an installed kernel lacks the driver, this prints why and what to do, and returns true */
bool explain_lack_of_driver(const char *release);
/* Whether the kernel's own driver hd44780 is loaded, or has a device that it will be loaded for */
bool has_mainline_hd44780(void);
/* The latest lines of the kernel's log that match, indented; empty if it cannot be read */
char *kernel_log(const char *pattern, int count);

/* overlay-root.c */

/* Whether what is written to the folder of saved files is gone at the next boot */
bool saves_are_lost(void);

/* pi.c */

bool is_pi(void);
/* Whether the adapter at this path in sysfs is the one on GPIO 2 and 3 */
bool pi_is_header_bus(const char *path);
/* Whether a port's name is meant for the header of a Pi 5, but leads to its debug connector */
bool pi_is_debug_port(const char *name);
/* Whether this is a Pi whose header bus is off, and whose pins no software bus has taken */
bool pi_header_is_off(void);
/* Makes config.txt switch that bus on at each boot, or says why it cannot */
bool pi_keep_header_on(void);
/* Does so too, and switches it on now. Says so and fails if that needs a reboot. */
bool pi_switch_header_on(void);
/* Names the line of config.txt that loads this overlay with this parameter, or else without */
char *pi_overlay_line(const char *overlay, const char *parameter, const char *value);

/* i2c-bus.c */

struct bus {
	struct bus *next;
	int number;
	const char *path;	/* in sysfs */
	/* These two are saved. Neither holds a number that can change at a boot or a replug. */
	const char *adapter;
	const char *device;
	const char *reserved;	/* what it is for, if that rules a display out */
	const char *shared;	/* a chip that the firmware describes on it, if there is one */
	const char *mux;	/* in sysfs, if it is a channel of a multiplexer */
	bool pi_header;
};

/* In the order of their numbers */
struct bus *bus_list(void);
struct bus *bus_numbered(int number);
/* The bus that the multiplexer of a channel is on */
struct bus *bus_above(const struct bus *channel);
/* The nodes of the device tree's buses that are switched off, with blanks between them */
char *buses_switched_off(void);
/* As in: "pcf8574", with the driver pcf857x. NULL if it is a display, or a part of one. */
char *bus_other_device(const struct bus *bus, int address);
/* Whether the device at this address is that of a display which has since moved to another */
bool bus_address_is_vacated(const struct bus *bus, int address);
/* The bus that these settings name. NULL if there is none, or several, which @count tells. */
struct bus *bus_saved_in(const struct settings *settings, int *count);
/* The name of the kernel's device at that address, such as 1-0027 */
char *bus_client_name(const struct bus *bus, int address);

/* i2c-scan.c */

#define ADDRESS_COUNT	128

enum answer {
	SILENT,
	ANSWERS,
	TAKEN,		/* the kernel has a device there, so it was left alone */
	UNKNOWN,	/* this adapter has no safe way to ask */
};

struct scan {
	enum answer at[ADDRESS_COUNT];
	const char *fault;	/* of the whole bus, with what to check; else NULL */
};

/* Asks where jumpers can put a display or a multiplexer, and at @also unless it is 0 */
struct scan *scan_bus(const struct bus *bus, int also);

/* gpio-chip.c */

struct gpio_chip {
	struct gpio_chip *next;
	const char *node;	/* in /dev */
	const char *path;	/* in sysfs */
	const char *label;	/* which all chips of its kind may have */
	const char *parent;	/* the name of the device that it hangs on, or "" */
	const char *device;	/* that device under a name that lasts, which is saved */
	int lines;
	bool pi_header;
};

struct gpio_chip *gpio_list(void);
/* The one with this name, such as gpiochip2, or NULL */
const struct gpio_chip *gpio_named(const char *name);
int gpio_count_labelled(const char *label);
/* The chip that these settings surely mean, or NULL */
const struct gpio_chip *gpio_saved_in(const struct settings *settings);
/* The device of that chip, or NULL if there is none or its label says enough */
const char *device_to_save(const struct settings *settings);
/* Why there is no such chip */
const char *gpio_trouble(const struct settings *settings);
/* Who has this line, or NULL */
const char *gpio_user(const struct gpio_chip *chip, int line);
/* Returns NULL, or which of these lines is not there, or is in use and by whom */
const char *gpio_objection(const struct gpio_chip *chip, const struct pins *pins);

/* pi-header.c */

/* Where these GPIOs are on the header, as in "rs=26 e=24" */
char *pi_header_pins(const struct pins *pins);
/* Returns NULL, or which of them is not on the header, and what may have been meant */
const char *pi_header_objection(const struct pins *pins);
/* The node of a bus or another device that is switched on and has this line; else NULL */
const char *pi_line_user(const struct gpio_chip *chip, int line);

/* input-device.c */

struct input_device {
	struct input_device *next;
	const char *node;	/* in /dev/input */
	const char *name;
	const char *phys;	/* for the keypad of a display, this is smartlcdN */
};

/* Those that have keys or axes, and that udev has dealt with */
struct input_device *input_list(void);
bool input_can_type(const struct input_device *device);

/* acl.c */

/* Whether the group has an entry of its own in the file's access control list */
bool acl_has_group(const char *path, gid_t group);
/* Adds one that lets it read, or takes that away. False sets errno. */
bool acl_let_group_read(const char *path, gid_t group, bool allowed);

/* serial-port.c, where a tty is a path in /dev */

/* The tty that a name such as /dev/serial/by-id/... stands for at present, or NULL */
char *port_resolve(const char *name);
/* Its folder in sysfs */
char *port_device(const char *tty);
/* The name to save, which stays the same whatever the order of the USB adapters */
const char *port_lasting_name(const char *name);
/* What may have become of a port that is not there, to be added to a sentence; or "" */
const char *port_loss(const char *name);
/* Returns NULL, or why no display should be put on it */
const char *port_objection(const char *tty);
/* Starts a smartlcd-attach that outlives this program. With @wait, it outlasts a silence too. */
bool port_attach(const char *tty, const struct settings *settings, bool wait);
/* The smartlcd-attach that has it, or 0 */
pid_t port_owner(const char *tty);
/* Whether that is the user's own smartlcd-attach@.service */
bool port_has_own_unit(const char *tty);
bool port_detach(const char *tty);

#endif
