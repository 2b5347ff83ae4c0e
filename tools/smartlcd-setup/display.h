/* SPDX-License-Identifier: GPL-2.0 */
/* The third layer: the displays, and what the driver can be made to do with one */

#ifndef SETUP_DISPLAY_H
#define SETUP_DISPLAY_H

#include "machine.h"

/* display.c */

struct display {
	struct display *next;
	struct settings settings;
	const char *file;	/* that it is saved in, or NULL */
	const char *maker;	/* what else brings it up, such as an overlay; or NULL */
	/* Where it is. Neither bus nor tty is set for a UART that the firmware has given it. */
	const struct bus *bus;
	int address;
	const char *tty;
	const char *trouble;	/* why a saved display has no place at present, or NULL */
	const char *device;	/* the kernel's, in sysfs; NULL if it has none */
	const char *folder;	/* /sys/class/smartlcd/smartlcdN; NULL until it has answered */
};

/* Sets @damaged if a saved file had to be left out, which has then been reported */
struct display *display_list(bool *damaged);
/* What the driver has found it to be, else what it was said to be; NULL if neither is known */
const struct model *display_model(const struct display *display);
/* Of a display that has a folder */
struct size display_size(const struct display *display);
/* As in "0x27 on i2c-1" */
char *display_place(const struct display *display);
/* Sets the device and the folder to what the kernel has now */
void display_refresh(struct display *display);
/* Whether it is at the place, and of the model, that the request names */
bool display_fits(const struct display *display, const struct request *request);

/* driver.c, where each function says why it fails */

/* Does nothing if the driver has it already */
bool driver_bind(struct display *display);
/* Waits until it has answered and its folder is there; this one alone fails in silence */
bool driver_await(struct display *display);
bool driver_unbind(struct display *display);
/* Writes an attribute unless it has that value, and notes the value among the settings */
bool driver_set(struct display *display, enum key key, const char *value);
/* Does so for each of the attributes in @settings */
bool driver_apply(struct display *display, const struct settings *settings);
/* Returns once the text is on the glass */
bool driver_show(const struct display *display, const char *text);

/* overlay.c */

/* The lines for config.txt that describe the display, or NULL if no overlay reaches it */
char *overlay_lines(const struct display *display);

#endif
