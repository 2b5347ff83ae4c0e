/* SPDX-License-Identifier: GPL-2.0 */
/* The third layer: the displays, and what the driver can be made to do with one */

#ifndef SETUP_DISPLAY_H
#define SETUP_DISPLAY_H

#include "../machine/machine.h"

/* display.c */

#define CLASS		"/sys/class/smartlcd"
#define GPIO_DRIVER	"/sys/bus/platform/drivers/smartlcd-gpio"

/* What it takes to reach a display that can store both. 0 is for one that is not known. */
struct link {
	int address, baud;
};

struct display {
	struct display *next;
	struct settings settings;
	const char *file;	/* that it is saved in, or NULL */
	const char *maker;	/* what else brings it up, such as an overlay; or NULL */
	/*
	 * Where it is. One on GPIOs has them in its settings instead. One that the
	 * firmware has given a UART or GPIOs has only its device.
	 */
	const struct bus *bus;
	int address;
	const char *tty;
	const char *trouble;	/* why a saved display has no place at present, or NULL */
	const char *device;	/* the kernel's, in sysfs; NULL if it has none */
	const char *folder;	/* /sys/class/smartlcd/smartlcdN; NULL until it has answered */
	struct link expected;	/* by its file or its maker, at the next boot */
};

/* Sets @damaged if a saved file had to be left out, which has then been reported */
struct display *display_list(bool *damaged);
/* Those that the driver has, without what is saved of them */
struct display *bound_displays(void);
/* Looks for the place that its settings name, and sets the trouble if that is not there */
void display_locate(struct display *display);
/* That bus, port or GPIO chip, in sysfs; "" if it is not there */
const char *display_host(const struct display *display);
/* What the driver has found it to be, else what it was said to be; NULL if neither is known */
const struct model *display_model(const struct display *display);
/* Of a display that has a folder */
struct size display_size(const struct display *display);
/* The N of its smartlcdN, or -1 if it has no folder */
int display_number(const struct display *display);
/* The same for the next boot, as far as that is known */
int display_lasting_number(const struct display *display);
/* The rate that it has stored, as far as the driver knows; else 0 */
int display_baud(const struct display *display);
/* Whether it has stored another address than its device from new_device has */
bool display_has_moved(const struct display *display);
/* As in "0x27 on i2c-1" */
char *display_place(const struct display *display);
/* Sets the device and the folder to what the kernel has now */
void display_refresh(struct display *display);
/* No two displays can share their E, while a display stays the same when its light is added */
bool on_same_gpios(const struct settings *a, const struct settings *b);
/* Whether it is at the place, and of the model, that the request names */
bool display_fits(const struct display *display, const struct request *request);

/* saving.c */

/* Sets its member "expected": by a note, else to @bound_at and to its present rate */
void display_read_expected(struct display *display, int bound_at);
/* Keeps its member "expected" for later runs, as long as the display is there */
void display_note_expected(const struct display *display);
/* Where the next boot looks for a saved display. False if its whole file is gone by then. */
bool display_lasting_link(const struct display *display, struct link *link);
/* Changes its file, and with that where it is expected */
enum outcome display_save(struct display *display, const struct settings *settings);

/* numbers.c */

/* A display other than @display that has this number now, or is saved with it; else NULL */
const struct display *display_with_number(int number, const struct display *display);
/* For a new display */
int lowest_free_number(const struct display *display);
/* Whether it is saved without a number, and must ask for 0 lest a newer one take /dev/lcd */
bool inherits_number_0(const struct display *display);

/* description.c */

/* False if the loaded driver is from before there were descriptions. Mounts configfs. */
bool can_describe(void);
/* Says why it fails */
bool describe(const struct display *display);
bool is_described(const struct display *display);
/* Notes that its description is this program's, and agrees with its file */
void claim_description(const struct display *display);
/* The file that a description was made from: "" for none yet, or NULL if the user made it */
const char *described_file(const char *name);
/* Whether its file has changed since this program described it */
bool description_is_outdated(const struct display *display);
/* Reads the chip and the pins that the device of a display on GPIOs was described with */
void read_described_gpios(const char *device, struct settings *settings);
/* The name that its device has or will have, or that of its tty; NULL if it has no place */
const char *description_name(const struct display *display);
/* Whether these settings differ from its description in what only a probe takes */
bool needs_new_probe(const struct display *display, const struct settings *settings);
void drop_description(const char *name);
/* Those of this program whose file or whose place has gone, by the list of all displays */
void drop_unused_descriptions(const struct display *all);

/* driver.c, where each function says why it fails */

/* To be added to a sentence about a failure; "" unless the loaded driver is old */
const char *advice_on_old_driver(void);
/* False if a display with these settings must wait for the driver that the next boot loads */
bool driver_can_be_told(const struct settings *settings);
/* Does nothing if the driver has it already */
bool driver_bind(struct display *display);
/* Waits until it has answered and its folder is there; this one alone fails in silence */
bool driver_await(struct display *display);
bool driver_unbind(struct display *display);
/* Has it probed afresh, with the settings that it has now */
bool driver_restart(struct display *display);
/* Whether a display that is up cannot take its setting for this key. This one is silent too. */
bool driver_refuses(const struct display *display, enum key key);
/* Writes an attribute unless it has that value, and notes the value among the settings */
bool driver_set(struct display *display, enum key key, const char *value);
/* Does so for each of the attributes in @settings */
bool driver_apply(struct display *display, const struct settings *settings);
/* "online" or "offline", or NULL if it has gone. It is silent too. */
const char *driver_ask_state(const struct display *display);
/* Returns once the text is on the glass */
bool driver_show(const struct display *display, const char *text);

/* tidy-up.c */

/*
 * Does so, and then returns what display_list() would. With @also_gpios it deletes the devices
 * on GPIOs that have no driver, even one that the user has unbound for a moment.
 */
struct display *tidy_up(bool also_gpios, bool *damaged);

/* keys.c */

/* Brings the links and the group's rights in line with what is saved and plugged in */
bool keys_refresh(void);
/* Takes all the links and rights away */
void keys_take_back(void);

/* dev-lcd.c */

/* Replaces a plain file and shows that file's text. For the primary it also marks the light. */
void prepare_dev_lcd(const struct display *display);

/* overlay.c */

/* The lines for config.txt that describe the display, or NULL if no overlay reaches it */
char *overlay_lines(const struct display *display);

#endif
