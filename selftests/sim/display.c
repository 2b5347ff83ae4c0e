// SPDX-License-Identifier: GPL-2.0
/* What all models share: power, time, buffers and faults */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

void display_init(struct display *d, const struct model *model, struct size size, int baud)
{
	bool split = model->bare && size.columns == 16 && size.rows == 1 && !size.linear;

	*d = (struct display){
		.model = model,
		.hd = { size.columns, size.rows, split, model->rom },
		.stored = {
			.baud = baud,
			.address = model->address,
			.contrast = 55,
			.backlight = 15,
			.timeout_ms = 2000,
			/* A backpack may come set to the wrong size */
			.columns = 36 - size.columns,
			.rows = 6 - size.rows,
			.splash_on = true,
			.splash = { "  SparkFun.com  ", "   SerLCD v2.5  " },
		},
		.quirks = { .line_end = "\r\n" },
		.seed = 1,
	};
	if (model->factory)
		model->factory(d);
	display_power(d, true);
	d->upset = false;
}

/* Call this whenever the controller may have been given something */
static void time_changes(struct display *d)
{
	if (d->edits_seen != d->hd.edits)
		d->changed_at = d->busy_until > d->now ? d->busy_until : d->now;
	d->edits_seen = d->hd.edits;
}

void display_power(struct display *d, bool on)
{
	d->powered = on;
	d->baud = d->stored.baud;
	d->address = d->stored.address;
	d->upset = true;
	set_light(d, 0, 0, 0);
	d->clone_lit = false;
	d->powered_at = now_ns();
	d->booted_at = d->powered_at + d->model->boot_ms * MS;
	d->busy_until = 0;
	d->deaf_until = 0;
	memset(&d->fw, 0, sizeof(d->fw));
	hd_power_on(&d->hd);
	/* A controller comes up switched off and with one line, and firmware changes both */
	d->hd.on = on && !d->model->bare;
	d->hd.one_line = d->model->bare;
	if (on && d->model->power_on)
		d->model->power_on(d);
	d->edits_seen = d->hd.edits;
	d->changed_at = d->powered_at;
}

/* Holds a key down; key 0 releases it */
void display_press(struct display *d, int key)
{
	d->held_key = key;
	d->held_keys = key ? 1 << key : 0;
	if (d->model->key_changed)
		d->model->key_changed(d);
	else if (key)
		d->fw.latch = key;
}

bool display_in_step(const struct display *d)
{
	return !d->fw.len && !d->pins.second && !d->pins.unstarted;
}

/* Counts a violation, and returns where to describe it; only the first is kept */
char *next_violation(struct display *d)
{
	static char later[VIOLATION_LEN];

	return d->violations++ ? later : d->violation;
}

/* Sends @text to the host, starting no sooner than @when */
void display_send(struct display *d, const char *text, s64 when)
{
	for (; *text; text++) {
		wire_put(d->replies, *text, d->baud, when);
		d->replies->idle_at += d->quirks.reply_gap;
	}
}

void set_light(struct display *d, int red, int green, int blue)
{
	u8 colour[3] = { red, green, blue };

	d->light_changes += !!memcmp(d->colour, colour, sizeof(colour));
	memcpy(d->colour, colour, sizeof(colour));
	d->backlight = red > green ? red : green;
	if (blue > d->backlight)
		d->backlight = blue;
}

/* Keeps the firmware busy for longer */
void work(struct display *d, int us)
{
	d->busy_until = (d->busy_until > d->now ? d->busy_until : d->now) + us * US;
}

/* Whether a fault strikes */
bool chance(struct display *d, int in_thousand)
{
	bool strikes = in_thousand && rand_r(&d->seed) % 1000 < in_thousand;

	d->upset |= strikes;
	return strikes;
}

/* What a UART makes of a byte at another rate */
u8 garble(struct display *d)
{
	static const u8 junk[] = { 0x00, 0x80, 0xe0, 0xf8, 0x78, 0x98, 0xfe };

	d->garbled++;
	return junk[rand_r(&d->seed) % sizeof(junk)];
}

static u8 corrupt(struct display *d, u8 byte, int in_thousand)
{
	return chance(d, in_thousand) ? byte ^ 1 << rand_r(&d->seed) % 8 : byte;
}

/*
 * The model acts on a byte as soon as it arrives. This works out how long the
 * byte would have waited in a real buffer, and returns false if it would be lost.
 */
static bool buffer_byte(struct display *d)
{
	s64 *start = &d->starts[d->bytes_in % d->model->buffer];

	if (d->now < d->deaf_until) {
		violate(d, "a byte came %lld us before the display could take it",
			(d->deaf_until - d->now) / US);
		return false;
	}
	if (*start > d->now) {
		violate(d, "the buffer of %d bytes overran", d->model->buffer);
		return false;
	}

	*start = d->busy_until > d->now ? d->busy_until : d->now;
	work(d, BYTE_US);
	return true;
}

void display_uart_byte(struct display *d, u8 byte, int baud, s64 at)
{
	unsigned int violations = d->violations;

	d->bytes_in++;
	d->now = at;
	if (!d->powered || chance(d, d->faults.drop_in))
		return;
	if (d->faults.lose_byte && !--d->faults.lose_byte)
		return;

	if (at < d->booted_at) {
		if (d->model->boot_byte)
			d->model->boot_byte(d, byte, baud);
		else if (!d->model->answers)
			violate(d, "a byte came during power-up");
		return;
	}

	if (buffer_byte(d))
		d->model->uart_byte(d, baud == d->baud ? corrupt(d, byte, d->faults.corrupt_in) :
							 garble(d));
	time_changes(d);
	/* Tests look at the count of garbled bytes instead */
	if (baud != d->baud)
		d->violations = violations;
}

void display_gpio(struct display *d, unsigned int levels, unsigned int outputs, s64 at)
{
	d->lines.levels = levels;
	d->lines.outputs = outputs;
	d->now = at;
	if (!d->powered)
		return;

	d->first_byte_at = d->first_byte_at ?: at;
	d->model->gpio_lines(d);
	time_changes(d);
}

static void give_bytes(struct display *d, u8 *bytes, int len)
{
	memset(bytes, 0xff, len);
	if (d->model->i2c_read)
		d->model->i2c_read(d, bytes, len);
	for (int i = 0; i < len; i++)
		bytes[i] = chance(d, d->faults.drop_out) ? 0xff :
			   corrupt(d, bytes[i], d->faults.corrupt_out);
	d->bytes_out += len;
}

static void take_stream(struct display *d, const u8 *bytes, int len, s64 byte_time)
{
	for (int i = 0, index = 0; i < len; i++, d->bytes_in++) {
		d->now += byte_time;
		if (!chance(d, d->faults.drop_in))
			d->model->i2c_byte(d, corrupt(d, bytes[i], d->faults.corrupt_in), index++);
		time_changes(d);
	}
	d->commands += !!len;
}

static void take_message(struct display *d, u8 *bytes, int len, s64 end)
{
	int kept = 0;

	if (!d->model->buffer && (d->now < d->busy_until || d->faults.busy_stuck)) {
		/* BUSY may be left over until the next command, so a host has to try this one */
		if (d->now < d->busy_until || len != 1 || bytes[0] != 0xfb)
			violate(d, "command 0x%02x came while BUSY", len ? bytes[0] : 0);
		d->bytes_in += len;
		return;
	}

	d->now = end;
	for (int i = 0; i < len; i++, d->bytes_in++)
		if (!chance(d, d->faults.drop_in) && (!d->model->buffer || buffer_byte(d)))
			bytes[kept++] = corrupt(d, bytes[i], d->faults.corrupt_in);
	if (kept) {
		d->commands++;
		d->model->i2c_write(d, bytes, kept);
		time_changes(d);
	}
}

/* One message that was on the wire from @start to @end; returns an errno */
int display_i2c(struct display *d, bool read, u8 *bytes, int len, s64 start, s64 end)
{
	s64 byte_time = (end - start) / (len + 1);
	int nack = d->faults.nack_errno ?: ENXIO;
	bool cut;

	d->bytes_in++;
	if (!d->powered || start < d->booted_at || chance(d, d->faults.nack))
		return nack;

	/* The address byte is over */
	d->now = start + byte_time;
	if (read && d->faults.refuses_reads)
		return nack;
	if (read) {
		give_bytes(d, bytes, len);
		return 0;
	}

	if (d->faults.refusals && d->faults.refusals--)
		return nack;
	if (d->model->i2c_accepts && !d->model->i2c_accepts(d, len, start, end))
		return nack;
	if (!d->first_byte_at)
		d->first_byte_at = start;

	cut = d->faults.cut_after && d->faults.cut_after <= len && d->faults.cut_skips-- <= 0;
	if (cut) {
		len = d->faults.cut_after;
		d->faults.cut_after = 0;
	}

	if (d->model->i2c_byte)
		take_stream(d, bytes, len, byte_time);
	else
		take_message(d, bytes, len, end);

	d->upset |= cut;
	return cut ? nack : 0;
}

/* The same, for the chip that drives the light */
int display_light_i2c(struct display *d, bool read, u8 *bytes, int len, s64 start, s64 end)
{
	d->bytes_in++;
	if (!d->powered || d->board.no_light_chip || chance(d, d->faults.nack))
		return d->faults.nack_errno ?: ENXIO;

	d->now = end;
	if (read) {
		violate(d, "a read of the light's chip");
		d->bytes_out += len;
	} else if (len) {
		d->model->light_write(d, bytes, len);
		d->bytes_in += len;
	}

	return 0;
}
