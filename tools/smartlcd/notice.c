// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <poll.h>

#include "borrowed-light.h"
#include "command.h"
#include "marks.h"
#include "notice.h"

/* For a clock, and for a display that has been replugged */
#define REDRAW_MS	1000

/* Notices of one length, to a tenth of a second, have one kind of mark */
static int kind_of(const struct notice *notice)
{
	return SHOWS_NOTICE + notice->ms / 100 % (MARK_KINDS - SHOWS_NOTICE);
}

/*
 * A later notice of the same length hides this one to its end. So this one needs no popup,
 * and a volume knob can start any number of them, although a display has only eight.
 */
static bool is_replaced(struct lcd *lcd, const struct notice *notice)
{
	return is_marked_after(lcd, kind_of(notice), notice->started_us);
}

/* Returns 0 or an errno */
static int show(struct lcd *lcd, const struct notice *notice)
{
	const struct picture *picture = notice->picture;
	int error = 0;

	/* Without a turn, we could appear just after the one that replaces us */
	take_turn(lcd);
	if (!is_replaced(lcd, notice)) {
		if (lcd_open_popup(lcd) || picture->draw(lcd, picture->context))
			error = errno;
		else
			mark_at(lcd, kind_of(notice), notice->started_us);
	}
	end_turn(lcd);

	if (!error)
		borrow_light(lcd);
	return error;
}

void notice_init(struct lcd *lcd, struct notice *notice, const struct picture *picture, int ms)
{
	*notice = (struct notice){ .picture = picture, .ms = ms };

	if (lcd_open_popup(lcd) && errno != EBUSY) {
		if (errno == ENODEV)
			die("--for needs /dev/%s-popup; after an update, reboot first", lcd->name);
		must(lcd, -1);
	}
	lcd_close_popup(lcd);
	catch_signals();
}

void notice_start(struct lcd *lcd, struct notice *notice)
{
	unmark(lcd, kind_of(notice));
	notice->started_us = monotonic_us();
	notice->ends_ms = deadline_in(notice->ms);
	notice->next_drawing_ms = deadline_in(REDRAW_MS);

	lcd_follow(lcd);
	notice->error = show(lcd, notice);
}

bool notice_update(struct lcd *lcd, struct notice *notice)
{
	bool is_due = monotonic_ms() >= notice->next_drawing_ms;

	if (caught_signal || monotonic_ms() >= notice->ends_ms) {
		unmark(lcd, kind_of(notice));
		return_light();
		lcd_close_popup(lcd);
		return false;
	}

	if (is_due) {
		notice->next_drawing_ms = deadline_in(REDRAW_MS);
		lcd_follow(lcd);
	}
	if (is_replaced(lcd, notice)) {
		lcd_close_popup(lcd);
		notice->error = 0;
	} else if ((is_due || lcd->popup < 0) && !show(lcd, notice)) {
		notice->error = 0;
	}

	return true;
}

int notice_finish(struct lcd *lcd, struct notice *notice)
{
	while (notice_update(lcd, notice))
		poll(NULL, 0, ms_until(notice->ends_ms, NOTICE_LOOK_MS));
	obey_signal();

	errno = notice->error;
	if (errno == EBUSY)
		die("%s has too many popups open to show one more", lcd->name);
	if (errno)
		must(lcd, -1);

	return finish(lcd);
}
