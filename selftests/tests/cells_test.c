// SPDX-License-Identifier: GPL-2.0
/* The smartlcd command must give each character as many cells as the driver does */

#include "../harness/harness.h"
/* The simulator has a function of that name too */
#define put_utf8 client_put_utf8
#include "../../tools/client/cells.c"

/* As many as always fit in a row of 40, with a mark after them */
#define BATCH	19

static int driver_cells(struct rig *r, int row, int screen, const wchar_t *text)
{
	char bytes[400], *end = bytes;
	int cells = 0;

	while (*text)
		end = put_utf8(end, *text++);
	end = stpcpy(end, "|\n");
	EQUAL(UNLOCKED(pwrite(row, bytes, end - bytes, 0)), end - bytes);

	CHECK(UNLOCKED(pread(screen, bytes, sizeof(bytes), 0)) > 0);
	for (const char *p = bytes; *p != '|'; p++)
		cells += (*p & 0xc0) != 0x80;

	return cells;
}

/* Characters go in runs that should be equally wide, so two faults hardly ever cancel out */
static void compare(struct rig *r, wchar_t first, wchar_t last)
{
	int row = hold(attribute(r, "row0"), O_WRONLY);
	int screen = hold(attribute(r, "screen"), O_RDONLY);

	while (first <= last) {
		wchar_t text[BATCH + 1] = { };
		int width = character_cells(first), cells;

		for (int i = 0; i < BATCH && first <= last && character_cells(first) == width; i++)
			text[i] = first++;

		cells = driver_cells(r, row, screen, text);
		if (cells != text_cells(text))
			FAIL("U+%04X to U+%04X take %d cells, and tools/client/cells.c says %d",
			     text[0], first - 1, cells, text_cells(text));
	}
	let_go(row);
	let_go(screen);
}

TEST(every_character_is_as_wide_as_in_the_driver, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 40, 2 });

	compare(r, 0xa0, 0xd7ff);
	compare(r, 0xe000, 0xffff);
	/* The emoji, and the tags */
	compare(r, 0x1f000, 0x1ffff);
	compare(r, 0xe0000, 0xe0fff);
}
