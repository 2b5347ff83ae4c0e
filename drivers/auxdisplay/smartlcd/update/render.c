// SPDX-License-Identifier: GPL-2.0
/* From the characters of the screen to the codes of one display, lending it custom slots */

#include <linux/bitops.h>

#include "../font/font.h"
#include "glass.h"

#define NEEDS_SLOT	(-1)

/**
 * struct smartlcd_slots - the state of the slots while the screen is rendered, a bit each
 * @user: needed for a glyph of the user that is on the screen
 * @visible: shown by some cell of the glass
 * @empty: never used
 * @taken: lent to a character of the screen
 */
struct smartlcd_slots {
	u8 user;
	u8 visible;
	u8 empty;
	u8 taken;
};

static bool smartlcd_is_user_glyph(u16 cell)
{
	return smartlcd_is_rom_cell(cell) && (cell & 0xff) < SMARTLCD_SLOTS;
}

/* Returns the code for a cell that is not a user's glyph, or NEEDS_SLOT with @look filled in */
static int smartlcd_code(const struct smartlcd_model *model, enum smartlcd_rom rom, u16 cell,
			 struct smartlcd_look *look)
{
	if (smartlcd_is_rom_cell(cell) && smartlcd_is_printable(model, cell & 0xff))
		return cell & 0xff;

	smartlcd_look_up(rom, smartlcd_cell_character(rom, cell), look);
	if (look->rom && smartlcd_is_printable(model, look->rom))
		return look->rom;

	return look->drawn ? NEEDS_SLOT : look->ascii;
}

static int smartlcd_slot_of(const struct smartlcd_glass *glass, u8 among, u16 character)
{
	int slot;

	for (slot = 0; slot < SMARTLCD_SLOTS; slot++)
		if ((among & BIT(slot)) && glass->owners[slot] == character)
			return slot;

	return -1;
}

/* The user's definition of a slot waits until no cell shows a built-in glyph from it */
static void smartlcd_survey_slots(struct smartlcd_glass *glass, struct smartlcd_slots *slots,
				  struct smartlcd_screen_codes *wanted)
{
	unsigned int i;

	for (i = 0; i < smartlcd_cells(glass); i++)
		if (glass->codes[i] < SMARTLCD_SLOTS)
			slots->visible |= BIT(glass->codes[i]);

	for (i = 0; i < SMARTLCD_SLOTS; i++) {
		if (!glass->owners[i])
			slots->empty |= BIT(i);
		if (!(slots->user & BIT(i)) || glass->owners[i] == SMARTLCD_ROM_CELL(i))
			continue;

		if (slots->visible & BIT(i)) {
			wanted->glyphs.valid &= ~BIT(i);
			wanted->incomplete = true;
		} else {
			glass->owners[i] = SMARTLCD_ROM_CELL(i);
		}
	}
}

/* Returns the code for a character that needs a slot, in a cell that now shows @shown */
static u8 smartlcd_lend_slot(struct smartlcd_glass *glass, struct smartlcd_slots *slots,
			     struct smartlcd_screen_codes *wanted, const struct smartlcd_look *look,
			     u8 shown)
{
	u8 spare = ~(glass->display->model->glyphs.unlent_slots | slots->user | slots->taken);
	u8 hidden = spare & ~slots->visible;
	int slot = smartlcd_slot_of(glass, slots->taken, look->character);

	if (slot < 0) {
		if (!spare)
			return look->ascii;
		if (!hidden) {
			wanted->incomplete = true;
			return shown < SMARTLCD_SLOTS ? look->ascii : shown;
		}

		/*
		 * An empty slot is best, because what another holds may be wanted again.
		 * The highest is best, because users count their own from 0.
		 */
		slot = __fls(hidden & slots->empty ? hidden & slots->empty : hidden);
		glass->owners[slot] = look->character;
		slots->taken |= BIT(slot);
	}

	memcpy(wanted->glyphs.rows[slot], look->rows, SMARTLCD_GLYPH_ROWS);
	wanted->glyphs.valid |= BIT(slot);
	return slot;
}

/* A glyph of the user that is not on the screen lends its slot, until it is printed again */
static u8 smartlcd_user_slots(const struct smartlcd_screen_copy *copy, unsigned int cells)
{
	unsigned int i;
	u8 used = 0;

	for (i = 0; i < cells; i++)
		if (smartlcd_is_user_glyph(copy->cells[i]))
			used |= BIT(copy->cells[i] & 0xff);

	return used & copy->glyphs.valid;
}

/* Puts the cells in the order of the display's lines, if that is not the order of its rows */
void smartlcd_arrange(const struct smartlcd_display *display, struct smartlcd_screen_copy *copy)
{
	int x, columns = display->size.columns;

	if (smartlcd_line_length(display) <= columns)
		return;

	/* The first line is rows 0 and 2, and the second is rows 1 and 3 */
	for (x = 0; x < columns; x++)
		swap(copy->cells[columns + x], copy->cells[2 * columns + x]);
	if (copy->cursor >= columns && copy->cursor < 3 * columns)
		copy->cursor += copy->cursor < 2 * columns ? columns : -columns;
}

/* Without @use_slots, a user's glyph shows as '?' and other characters as their nearest ASCII */
void smartlcd_render(struct smartlcd_glass *glass, const struct smartlcd_screen_copy *copy,
		     bool use_slots, struct smartlcd_screen_codes *wanted)
{
	const struct smartlcd_model *model = glass->display->model;
	unsigned int i, cells = smartlcd_cells(glass);
	struct smartlcd_slots slots = { .user = smartlcd_user_slots(copy, cells) };
	DECLARE_BITMAP(waiting, SMARTLCD_MAX_CELLS) = { };
	struct smartlcd_look look;
	int code, slot;

	*wanted = (struct smartlcd_screen_codes){
		.cursor = model->paint.set_mode ? copy->cursor : -1
	};
	if (use_slots) {
		wanted->glyphs = copy->glyphs;
		wanted->glyphs.valid = slots.user;
		smartlcd_survey_slots(glass, &slots, wanted);
	}
	if (model->layout.no_last_cell)
		wanted->codes[--cells] = ' ';

	/* Characters that have a slot keep it, before others get one */
	for (i = 0; i < cells; i++) {
		if (smartlcd_is_user_glyph(copy->cells[i])) {
			code = copy->cells[i] & 0xff;
			if (!(wanted->glyphs.valid & BIT(code)))
				code = !use_slots && (slots.user & BIT(code)) ? '?' : ' ';
		} else {
			code = smartlcd_code(model, copy->rom, copy->cells[i], &look);
		}

		if (code == NEEDS_SLOT && !use_slots)
			code = look.ascii;
		if (code == NEEDS_SLOT) {
			__set_bit(i, waiting);
			slot = smartlcd_slot_of(glass, ~slots.user, look.character);
			if (slot >= 0)
				slots.taken |= BIT(slot);
		}
		wanted->codes[i] = code;
	}

	for_each_set_bit(i, waiting, SMARTLCD_MAX_CELLS) {
		smartlcd_code(model, copy->rom, copy->cells[i], &look);
		wanted->codes[i] = smartlcd_lend_slot(glass, &slots, wanted, &look,
						      glass->codes[i]);
	}
}
