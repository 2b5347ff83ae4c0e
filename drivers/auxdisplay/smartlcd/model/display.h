/* SPDX-License-Identifier: GPL-2.0 */
/* One display, and the helpers that every model's file may call */

#ifndef _SMARTLCD_DISPLAY_H
#define _SMARTLCD_DISPLAY_H

#include <linux/device.h>
#include <linux/string.h>

#include "../screen/cells.h"
#include "model.h"

#define SMARTLCD_DEFAULT_BAUD	9600
#define SMARTLCD_USUAL_ADDRESS	0x27

struct smartlcd_stream;

/**
 * struct smartlcd_display - one display, as the file of its model sees it
 * @dev: the device on the bus, for its properties and for the log
 * @bus: the wire
 * @model: the kind of display
 * @identify: for displays that are easily taken for another, or NULL. It runs before the
 *	properties are read, and may set @model to the one that it finds.
 * @failed_probes: how often it was looked for, and did not answer
 * @size: its size
 * @power_up_ms: how long it needs after power-up; the probe may raise the model's time
 * @wrap: how far text runs on; the probe may find that to be less than for its model
 * @has_light: its backlight can be set; the probe may find that it cannot
 * @first_contrast: its contrast after the probe, or 0 if that is unknown
 * @absent: no resync has run yet or the last one failed, so it may have been without power
 * @stream: where its commands are gathered, if they are
 * @state: the model's own, zeroed at first
 *
 * The bus's lock guards @size, @absent, @stream and @state.
 */
struct smartlcd_display {
	struct device *dev;
	struct smartlcd_bus *bus;
	const struct smartlcd_model *model;
	int (*identify)(struct smartlcd_display *display);
	unsigned int failed_probes;
	struct smartlcd_size size;
	unsigned int power_up_ms;
	enum smartlcd_wrap wrap;
	bool has_light;
	u8 first_contrast;
	bool absent;
	struct smartlcd_stream *stream;
	void *state;
};

/* command.c: building commands, and sending them under the bus's lock */
void smartlcd_cmd_add(struct smartlcd_cmd *cmd, const u8 *bytes, unsigned int len);
unsigned int smartlcd_plain_text(struct smartlcd_cmd *cmd, const u8 *codes, unsigned int len);
int smartlcd_send(struct smartlcd_display *display, const struct smartlcd_cmd *cmd);
int smartlcd_send_all(struct smartlcd_display *display, const struct smartlcd_cmd *cmds,
		      unsigned int count);

/* limits.c: which values a model takes */
extern const struct smartlcd_size smartlcd_only_16x2[];

bool smartlcd_is_printable(const struct smartlcd_model *model, u8 code);
bool smartlcd_has_size(const struct smartlcd_model *model, unsigned int columns,
		       unsigned int rows, bool linear);
bool smartlcd_has_sizes(const struct smartlcd_model *model);
unsigned int smartlcd_line_length(const struct smartlcd_display *display);
void smartlcd_print_sizes(const struct smartlcd_model *model, char *buf, size_t size);
int smartlcd_baud_index(const struct smartlcd_model *model, unsigned int baud);
int smartlcd_print_bauds(const struct smartlcd_model *model, char *buf, size_t size);

#endif
