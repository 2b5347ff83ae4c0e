// SPDX-License-Identifier: GPL-2.0
/* The server's calls that draw into the frame */

#include "../client/shapes.h"
#include "charset.h"
#include "frame.h"
#include "lcdd.h"

/* The blocks that are one to seven pixels high follow this */
#define LOWER_BLOCKS	0x2580

struct frame frame;

static const struct icon {
	int id;
	const wchar_t *text;
} icons[] = {
	{ ICON_HEART_OPEN, L"♡" }, { ICON_HEART_FILLED, L"♥" },
	{ ICON_UP, L"↑" }, { ICON_DOWN, L"↓" }, { ICON_LEFT, L"←" }, { ICON_RIGHT, L"→" },
	{ ICON_BOX_OFF, L"□" }, { ICON_BOX_ON, L"✓" }, { ICON_BOX_GRAY, L"▒" },
	{ ICON_SELECTOR_AT_LEFT, L"▶" }, { ICON_SELECTOR_AT_RIGHT, L"◀" },
	{ ICON_ELLIPSIS, L"…" },
	{ ICON_STOP, L"⏹ " }, { ICON_PAUSE, L"⏸ " }, { ICON_PLAY, L"▶ " },
	{ ICON_PLAY_BACK, L"◀ " }, { ICON_FORWARD, L"▶▶" }, { ICON_REWIND, L"◀◀" },
	{ ICON_NEXT, L"▶|" }, { ICON_PREVIOUS, L"|◀" }, { ICON_RECORD, L"● " },
};

void put_cell(int x, int y, wchar_t c)
{
	if (x >= 1 && x <= frame.columns && y >= 1 && y <= frame.rows)
		frame.cells[y - 1][x - 1] = c;
}

EXPORTED void smartlcd_clear(void *driver)
{
	for (int y = 0; y < frame.rows; y++)
		wmemset(frame.cells[y], ' ', frame.columns);
	frame.cursor = (struct cursor){ };
}

EXPORTED void smartlcd_chr(void *driver, int x, int y, char c)
{
	put_cell(x, y, character_of(c));
}

EXPORTED void smartlcd_string(void *driver, int x, int y, const char *text)
{
	for (; *text && x <= frame.columns; x++)
		smartlcd_chr(driver, x, y, *text++);
}

/* The server turns a client's pixels into thousandths and rounds down. This undoes that. */
static int pixels_of(int cells, int per_cell, int permille)
{
	long long whole = (long long)cells * per_cell, pixels = (whole * permille + 500) / 1000;
	long long most = 2 * MAX_COLUMNS * per_cell;

	if (pixels > whole)
		pixels = whole;

	return pixels < 0 ? 0 : pixels > most ? most : pixels;
}

EXPORTED void smartlcd_hbar(void *driver, int x, int y, int cells, int permille, int options)
{
	int pixels = pixels_of(cells, CELL_WIDTH, permille);

	for (int i = 0; i * CELL_WIDTH < pixels && x + i <= frame.columns; i++)
		put_cell(x + i, y, bar_cell(pixels, i));
}

/* Without the driver's font, the shapes have only two heights */
static wchar_t column_cell(int pixels)
{
	if (pixels < CELL_HEIGHT && lcd.has_font)
		return LOWER_BLOCKS + pixels;

	return pixels > 5 ? FULL_BLOCK : BOTTOM_STROKE;
}

EXPORTED void smartlcd_vbar(void *driver, int x, int y, int cells, int permille, int options)
{
	int pixels = pixels_of(cells, CELL_HEIGHT, permille);

	for (; pixels > 0 && y >= 1; pixels -= CELL_HEIGHT)
		put_cell(x, y--, column_cell(pixels));
}

/* Clients put their digits three cells apart */
EXPORTED void smartlcd_num(void *driver, int x, int digit)
{
	wchar_t c = digit == BIG_COLON ? ':' : '0' + digit;

	if (digit < 0 || digit > BIG_COLON || x > frame.columns)
		return;
	if (frame.rows == 1) {
		put_cell(x, 1, c);
		return;
	}

	for (int y = 0; y < frame.rows; y++)
		for (int i = 0; i < big_width(c); i++)
			put_cell(x + i, y + 1, slim_cell(c, i, y, frame.rows, lcd.has_font));
}

/* Returns -1 for an icon that the server should draw in ASCII */
EXPORTED int smartlcd_icon(void *driver, int x, int y, int id)
{
	if (id == ICON_BLOCK) {
		put_cell(x, y, FULL_BLOCK);
		return 0;
	}

	for (int i = 0; i < COUNT(icons) && lcd.has_font; i++) {
		if (icons[i].id != id)
			continue;

		for (const wchar_t *p = icons[i].text; *p && x <= frame.columns; p++)
			put_cell(x++, y, *p);
		return 0;
	}

	return -1;
}

/* The server's own heartbeat would be missing wherever an icon is */
EXPORTED void smartlcd_heartbeat(void *driver, int on)
{
	static unsigned int frames;
	bool beat = frames++ % 8 >= 2;
	int icon = beat ? ICON_HEART_FILLED : ICON_HEART_OPEN;

	if (on && smartlcd_icon(driver, frame.columns, 1, icon))
		put_cell(frame.columns, 1, beat ? '#' : '-');
}

EXPORTED void smartlcd_cursor(void *driver, int x, int y, int type)
{
	if (type != CURSOR_OFF && x >= 1 && x <= frame.columns && y >= 1 && y <= frame.rows)
		frame.cursor = (struct cursor){ x, y, type };
}
