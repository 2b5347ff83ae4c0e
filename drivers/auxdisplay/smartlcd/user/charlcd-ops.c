// SPDX-License-Identifier: GPL-2.0
/*
 * Turns charlcd's calls into changes of the primary display's screen.
 *
 * charlcd is told of one column more than there is. It stops passing bytes once
 * a row is full, and a UTF-8 character in the last column is not complete then.
 */

#include <linux/reboot.h>

#include "../devlcd/devlcd.h"
#include "user.h"

/* Guards the variables below. It is taken before a screen's lock, and never held across I/O. */
static DEFINE_MUTEX(target_lock);
static struct smartlcd_user *target;
/* Takes what is written while there is no display. Only ever used under target_lock. */
static struct smartlcd_screen spare;
/* Counts what is printed into the spare, and holds that count for the last print into each row */
static u64 spare_prints, spare_row_print[SMARTLCD_MAX_ROWS];
/* Set once /dev/lcd exists and is ours */
static struct charlcd *attached;
/* Nobody has opened /dev/lcd yet, so its next clear is the one that ends charlcd's greeting */
static bool greeting;
/* The machine is about to halt, power off or restart */
static bool going_down;

static struct smartlcd_screen *target_screen(void)
{
	return target ? target->screen : &spare;
}

static struct smartlcd_screen *lock_screen(void)
{
	mutex_lock(&target_lock);
	mutex_lock(&target_screen()->lock);

	return target_screen();
}

static void unlock_screen(struct smartlcd_screen *screen)
{
	mutex_unlock(&screen->lock);
	mutex_unlock(&target_lock);
}

/* For a change that may show even through a popup, as that of a glyph or the light */
static void end_change(struct smartlcd_screen *screen)
{
	if (target)
		smartlcd_screen_changed(target->update);

	unlock_screen(screen);
}

static void end_print(struct smartlcd_screen *screen)
{
	smartlcd_screen_end_message(screen);
	smartlcd_screen_take_back(screen);
	if (target) {
		smartlcd_tell_of_stray(target);
		smartlcd_text_changed(target->update, false);
	}

	unlock_screen(screen);
}

/* Every op but print breaks off a UTF-8 sequence */
static int end_op(struct smartlcd_screen *screen)
{
	smartlcd_screen_break(screen);
	end_print(screen);

	return 0;
}

/*
 * charlcd moves its position on if this returns 0. It does not while it erases to
 * the end of a row, so the screen has a cursor of its own, which charlcd then sets.
 */
static int smartlcd_op_print(struct charlcd *charlcd, int byte)
{
	struct smartlcd_screen *screen = lock_screen();
	int x = screen->text.x, moved;

	if (!target && screen->text.y < SMARTLCD_MAX_ROWS)
		spare_row_print[screen->text.y] = ++spare_prints;

	smartlcd_screen_put(screen, byte);
	moved = screen->text.x - x;
	/* The last byte of a character may take cells back, or fill two */
	if (moved < 0 || moved > 1)
		charlcd->addr.x = screen->text.x;
	end_print(screen);

	return moved != 1;
}

/* The arguments are charlcd's position cut down to 32 bits, so this uses the position itself */
static int smartlcd_op_gotoxy(struct charlcd *charlcd, unsigned int x, unsigned int y)
{
	struct smartlcd_screen *screen = lock_screen();

	/* ESC[Lk keeps these in ints. If they overflowed, it could print 2^31 blanks. */
	charlcd->addr.x = min_t(unsigned long, charlcd->addr.x, INT_MAX);
	charlcd->addr.y = min_t(unsigned long, charlcd->addr.y, INT_MAX);
	smartlcd_screen_goto(screen, charlcd->addr.x, charlcd->addr.y);
	return end_op(screen);
}

static int smartlcd_op_home(struct charlcd *charlcd)
{
	return smartlcd_op_gotoxy(charlcd, 0, 0);
}

static int smartlcd_op_clear(struct charlcd *charlcd)
{
	struct smartlcd_screen *screen = lock_screen();

	/* Text from sysfs stays: a boot script may have written it before udev opens /dev/lcd */
	if (greeting) {
		greeting = false;
		smartlcd_screen_keep_only_message(screen);
		end_change(screen);
		return 0;
	}

	smartlcd_screen_erase(screen);
	smartlcd_screen_goto(screen, 0, 0);
	return end_op(screen);
}

static int smartlcd_op_shift_cursor(struct charlcd *charlcd, enum charlcd_shift_dir way)
{
	struct smartlcd_screen *screen = lock_screen();
	unsigned long x = charlcd->addr.x;
	bool left = way == CHARLCD_SHIFT_LEFT;
	bool stuck = left ? !x : x >= screen->columns;

	if (!stuck)
		smartlcd_screen_goto(screen, left ? x - 1 : x + 1, charlcd->addr.y);
	end_op(screen);

	return stuck;
}

static int smartlcd_op_shift_display(struct charlcd *charlcd, enum charlcd_shift_dir way)
{
	struct smartlcd_screen *screen = lock_screen();

	smartlcd_screen_shift(screen, way == CHARLCD_SHIFT_LEFT);
	return end_op(screen);
}

static int smartlcd_switch_mode(u8 bits, enum charlcd_onoff state)
{
	struct smartlcd_screen *screen = lock_screen();

	smartlcd_screen_set_mode(screen, (screen->mode & ~bits) | (state == CHARLCD_ON ? bits : 0));
	return end_op(screen);
}

static int smartlcd_op_display(struct charlcd *charlcd, enum charlcd_onoff state)
{
	return smartlcd_switch_mode(SMARTLCD_MODE_DISPLAY, state);
}

static int smartlcd_op_cursor(struct charlcd *charlcd, enum charlcd_onoff state)
{
	return smartlcd_switch_mode(SMARTLCD_MODE_CURSOR, state);
}

static int smartlcd_op_blink(struct charlcd *charlcd, enum charlcd_onoff state)
{
	return smartlcd_switch_mode(SMARTLCD_MODE_BLINK, state);
}

/* charlcd takes cursor and blink to be on after this, and forgets to go home */
static int smartlcd_op_init(struct charlcd *charlcd)
{
	/* This fails charlcd's registration, so that only a display makes /dev/lcd */
	if (!smartlcd_primary() && !READ_ONCE(attached))
		return -ENODEV;

	charlcd->addr.x = 0;
	charlcd->addr.y = 0;
	smartlcd_op_clear(charlcd);

	return smartlcd_switch_mode(SMARTLCD_MODE_ALL, CHARLCD_ON);
}

static int smartlcd_op_fontsize(struct charlcd *charlcd, enum charlcd_fontsize font)
{
	return 0;
}

static int smartlcd_op_lines(struct charlcd *charlcd, enum charlcd_lines count)
{
	return 0;
}

/*
 * charlcd calls this for each byte from the G on, until it returns 1. After the G
 * come a slot digit and two hex digits a row. Rows that are left out stay as they are.
 */
static int smartlcd_op_redefine_char(struct charlcd *charlcd, char *escape)
{
	struct smartlcd_screen *screen;
	u8 rows[SMARTLCD_GLYPH_ROWS];
	unsigned int slot, count = 0;

	if (!strchr(escape, ';'))
		return 0;

	screen = lock_screen();
	slot = escape[1] - '0';
	if (slot < SMARTLCD_SLOTS) {
		memcpy(rows, screen->glyphs.rows[slot], sizeof(rows));
		while (count < sizeof(rows) && !hex2bin(&rows[count], escape + 2 + 2 * count, 1))
			count++;
	}
	if (count)
		smartlcd_screen_define(screen, slot, rows, true);

	/* Unlike the other ops, this leaves the rows scrolling */
	smartlcd_screen_break(screen);
	smartlcd_screen_take_back(screen);
	end_change(screen);

	return 1;
}

/* charlcd's timer calls this too, so it must not count as a write */
static void smartlcd_op_backlight(struct charlcd *charlcd, enum charlcd_onoff state)
{
	struct smartlcd_screen *screen = lock_screen();

	/* charlcd's farewell would light what the user left dark, and some displays store that */
	if (state == CHARLCD_OFF || !going_down)
		smartlcd_screen_light(screen, state == CHARLCD_ON ? screen->lit_backlight : 0);
	if (target)
		smartlcd_backlight_mirror(target, screen->backlight);
	end_change(screen);
}

static const struct charlcd_ops smartlcd_charlcd_ops = {
	.backlight = smartlcd_op_backlight,
	.init_display = smartlcd_op_init,
	.print = smartlcd_op_print,
	.gotoxy = smartlcd_op_gotoxy,
	.home = smartlcd_op_home,
	.clear_display = smartlcd_op_clear,
	.shift_cursor = smartlcd_op_shift_cursor,
	.shift_display = smartlcd_op_shift_display,
	.display = smartlcd_op_display,
	.cursor = smartlcd_op_cursor,
	.blink = smartlcd_op_blink,
	.fontsize = smartlcd_op_fontsize,
	.lines = smartlcd_op_lines,
	.redefine_char = smartlcd_op_redefine_char,
};

static int smartlcd_note_reboot(struct notifier_block *block, unsigned long kind, void *unused)
{
	guard(mutex)(&target_lock);
	going_down = true;
	/* A display that has last words of its own must not show charlcd's first */
	if (target && smartlcd_has_goodbye(target))
		WRITE_ONCE(target, NULL);

	return NOTIFY_DONE;
}

/* It runs before charlcd's, which has priority 0. system_state changes only after both. */
static struct notifier_block smartlcd_reboot_notifier = {
	.notifier_call = smartlcd_note_reboot,
	.priority = 1,
};

struct smartlcd_user *smartlcd_primary(void)
{
	return READ_ONCE(target);
}

/*
 * Gives charlcd the size and the cursor of the screen. charlcd has no lock against
 * a write in progress, whose rest may then land in the wrong cells. That is
 * harmless, because the ops are safe at any position.
 */
static void smartlcd_charlcd_describe(const struct smartlcd_screen *screen)
{
	if (!attached)
		return;

	WRITE_ONCE(attached->width, screen->columns + 1);
	WRITE_ONCE(attached->height, screen->rows);
	WRITE_ONCE(attached->addr.x, screen->text.x);
	WRITE_ONCE(attached->addr.y, screen->text.y);
}

void smartlcd_charlcd_resized(struct smartlcd_user *user)
{
	struct smartlcd_screen *screen = lock_screen();

	if (target == user)
		smartlcd_charlcd_describe(screen);
	unlock_screen(screen);
}

/*
 * Gives a new display what was written while there was none. The spare has the
 * most rows, so on a display with fewer its text wraps, and the later row wins.
 */
static void smartlcd_take_over_spare(struct smartlcd_screen *screen)
{
	const struct smartlcd_screen_text *text = &spare.text;
	u64 taken[SMARTLCD_MAX_ROWS] = { };
	unsigned int y;

	for (y = 0; y < SMARTLCD_MAX_ROWS; y++) {
		if (spare_row_print[y] > taken[y % screen->rows]) {
			taken[y % screen->rows] = spare_row_print[y];
			smartlcd_screen_set_row(screen, y % screen->rows, text->cells[y]);
		}
	}
	if (text->y < SMARTLCD_MAX_ROWS)
		smartlcd_screen_goto(screen, text->x, text->y % screen->rows);

	/* Whoever switched the display off may be long gone */
	smartlcd_screen_set_mode(screen, screen->mode | SMARTLCD_MODE_DISPLAY);
}

static void smartlcd_empty_spare(void)
{
	smartlcd_screen_resize(&spare, SMARTLCD_MAX_COLUMNS, SMARTLCD_MAX_ROWS);
	smartlcd_screen_forget_glyphs(&spare);
}

/* What /dev/lcd has set of modes and glyphs goes along, because its program relies on that */
static void smartlcd_charlcd_set_target(struct smartlcd_user *user)
{
	struct smartlcd_screen *from = lock_screen(), *screen;
	struct smartlcd_glyphs glyphs = from->glyphs;
	unsigned long slot, slots = from->devlcd_slots;
	u8 mode = from->mode;

	if (greeting && target) {
		smartlcd_screen_keep_only_message(from);
		smartlcd_screen_changed(target->update);
	}

	mutex_unlock(&from->lock);
	WRITE_ONCE(target, user);
	screen = target_screen();
	mutex_lock(&screen->lock);

	if (!user)
		smartlcd_empty_spare();
	for_each_set_bit(slot, &slots, SMARTLCD_SLOTS)
		smartlcd_screen_define(screen, slot, glyphs.rows[slot], true);
	smartlcd_screen_set_mode(screen, mode);
	smartlcd_screen_break(screen);
	if (from == &spare)
		smartlcd_take_over_spare(screen);

	smartlcd_charlcd_describe(screen);
	end_change(screen);
}

static int smartlcd_charlcd_attach(const struct smartlcd_screen *first)
{
	struct smartlcd_screen *screen;
	struct charlcd *charlcd;

	charlcd = smartlcd_devlcd_attach(&smartlcd_charlcd_ops, READ_ONCE(first->columns) + 1,
					 READ_ONCE(first->rows));
	if (IS_ERR(charlcd))
		return PTR_ERR(charlcd);

	register_reboot_notifier(&smartlcd_reboot_notifier);
	screen = lock_screen();
	WRITE_ONCE(attached, charlcd);
	/* With a display, this call has made /dev/lcd. Without one it was there already. */
	greeting = target;
	smartlcd_charlcd_describe(screen);
	end_change(screen);

	return 0;
}

/* Points /dev/lcd at a display, or with NULL at none. Calls must not overlap. */
int smartlcd_charlcd_switch(struct smartlcd_user *user)
{
	int ret;

	smartlcd_charlcd_set_target(user);
	ret = attached ? 0 : smartlcd_charlcd_attach(user->screen);
	if (ret)
		smartlcd_charlcd_set_target(NULL);

	return ret;
}

/* If /dev/lcd is there from before this module was loaded, the spare takes its text at once */
void smartlcd_charlcd_init(void)
{
	smartlcd_screen_init(&spare);
	smartlcd_empty_spare();
	smartlcd_charlcd_attach(&spare);
}

void smartlcd_charlcd_exit(void)
{
	unregister_reboot_notifier(&smartlcd_reboot_notifier);
	smartlcd_devlcd_detach();
}
