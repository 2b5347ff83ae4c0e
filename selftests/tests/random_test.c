// SPDX-License-Identifier: GPL-2.0
/* Random text and escapes against a model of charlcd's rules that knows nothing of the driver */

#include <uchar.h>

#include "../harness/harness.h"

#define RING	40

static struct {
	int columns, rows;
	enum rom rom;
	unsigned int cells[GLASS_ROWS][RING];	/* Unicode, or a glyph's number */
	unsigned long x, y;
	int shift;
	bool on, underline, blink, lit, believed_lit;
	u8 glyphs[8][8];
	int defined;
	char stream[2048];
	int len;
} m;

/* Each is written as .bytes, and shows as .character or, for want of a slot, as .ascii */
static const struct special {
	const char *bytes;
	unsigned int character;
	char ascii;
} specials[] = {
	{ "|", '|', '!' },	{ "\\", '\\', '/' },	{ "~", '~', '-' },
	{ "°", u'°', 'o' },	{ "ü", u'ü', 'u' },	{ "é", u'é', 'e' },
	{ "€", u'€', 'E' },	{ "▃", u'▃', '-' },	{ "→", u'→', '>' },
	{ "↑", u'↑', '^' },	{ "Å", u'Å', 'A' },	{ "\xdf", u'°', 'o' },
	{ "\xff", u'█', '#' }, { "\xe1", u'ä', 'a' }, { "\x7f", u'←', '<' },
	{ "ł", u'ł', 'l' },	{ "ν", 'v' },		{ "😀", '?' },
	{ "e\u0301", u'é', 'e' }, { "u\u0308", u'ü', 'u' },
};

/* What each character has looked like, on any display */
static const u8 blank[8];
static u8 looks[ARRAY_SIZE(specials)][8];

static void emit(const char *bytes)
{
	m.len += sprintf(m.stream + m.len, "%s", bytes);
}

static void print(unsigned int character)
{
	if (m.x >= (unsigned long)m.columns)
		return;
	if (m.y < (unsigned long)m.rows)
		m.cells[m.y][m.x] = character;
	m.x++;
}

static void erase_rest(void)
{
	unsigned long x = m.x;

	while (m.x < (unsigned long)m.columns)
		print(' ');
	m.x = x;
}

static void erase_all(void)
{
	for (int i = 0; i < GLASS_ROWS * RING; i++)
		m.cells[i / RING][i % RING] = ' ';
	m.x = 0;
	m.y = 0;
	m.shift = 0;
}

/* A lone byte above ASCII is a code of the ROM */
static unsigned int special_character(const struct special *special)
{
	u8 first = special->bytes[0];

	if (first > 0x7f && !special->bytes[1])
		return rom_character(m.rom, first);

	return special->character;
}

static void add_text(void)
{
	for (int n = 1 + pick(12); n; n--) {
		const struct special *special = &PICK(specials);
		int kind = pick(20), ascii = pick(4) ? ' ' + pick(60) : ' ';

		if (kind == 0) {
			m.stream[m.len] = pick(8);
			print(m.stream[m.len++]);
		} else if (kind <= 3) {
			emit(special->bytes);
			print(special_character(special));
		} else {
			/* No letter has a form with this mark */
			emit(format("%c%s", ascii, kind == 4 ? "\u0332" : ""));
			print(ascii);
		}
	}
}

static void add_control(void)
{
	char control = "\b\b\n\n\n\r\t\f"[pick(8)];

	emit(format("%c", control));
	if (control == '\b') {
		m.x -= m.x > 0;
		print(' ');
		m.x--;
	} else if (control == '\n') {
		erase_rest();
		m.x = 0;
		m.y = (m.y + 1) % m.rows;
	} else if (control == '\r') {
		m.x = 0;
	} else if (control == '\t') {
		print(' ');
	} else {
		erase_all();
	}
}

static void add_glyph(void)
{
	int slot = pick(8);

	emit(format("%d", slot));
	for (int row = 0; row < 8; row++) {
		m.glyphs[slot][row] = pick(32);
		emit(format(pick(2) ? "%02x" : "%02X", m.glyphs[slot][row]));
	}
	emit(";");
	m.defined |= 1 << slot;
}

static void add_escape(void)
{
	static const char letters[] = "DDDdCcBb+-lllrrrLRkkIGxxxxfFnN";
	char letter = letters[pick(sizeof(letters) - 1)];

	emit(format(ESC "[L%c", letter));
	switch (letter) {
	case 'D': case 'd':
		m.on = letter == 'D';
		break;
	case 'C': case 'c':
		m.underline = letter == 'C';
		break;
	case 'B': case 'b':
		m.blink = letter == 'B';
		break;
	case '+': case '-':
		if (m.believed_lit != (letter == '+'))
			m.lit = letter == '+';
		m.believed_lit = letter == '+';
		break;
	case 'l':
		m.x -= m.x > 0;
		break;
	case 'r':
		m.x += m.x < (unsigned long)m.columns;
		break;
	case 'L': case 'R':
		m.shift = (m.shift + (letter == 'L' ? 1 : RING - 1)) % RING;
		break;
	case 'k':
		erase_rest();
		break;
	case 'I':
		erase_all();
		m.on = true;
		m.underline = true;
		m.blink = true;
		m.believed_lit = false;
		break;
	case 'G':
		add_glyph();
		break;
	case 'x':
		m.x = pick(20) ? pick(m.columns + 4) : 4294967296 + pick(4);
		m.y = pick(10) ? pick(m.rows) : pick(300);
		emit(format("%luy%lu;", m.x, m.y));
		break;
	}
}

/* Only a glyph that is on the glass may keep a slot from another */
static bool slots_ran_out(const struct display *d)
{
	const struct hd44780 *hd = &d->hd;
	/* The ST7032's manual promises only six */
	int used = d->model == &st7032_model ? 0xc0 : 0;

	if (!lends_slots(d->model))
		return true;

	for (int i = 0; i < m.columns * m.rows; i++)
		if (hd_cell(hd, i % m.columns, i / m.columns) < 8)
			used |= 1 << hd_cell(hd, i % m.columns, i / m.columns);

	return used == 0xff;
}

static bool cell_is_right(const struct display *d, int x, int y, unsigned int want)
{
	u8 code = hd_cell(&d->hd, x, y);
	bool text_only = d->model->text_only;
	size_t i = 0;

	if (d->model->last_cell_unused && x == m.columns - 1 && y == m.rows - 1)
		return code == ' ';
	if (want < 8 && !(m.defined & 1 << want))
		return code == ' ';
	if (want < 8)
		return text_only ? code == '?' :
				   code == want && !memcmp(d->hd.cgram[code], m.glyphs[code], 8);
	if (hd_character(&d->hd, x, y) == want)
		return true;

	while (i < ARRAY_SIZE(specials) && specials[i].character != want)
		i++;
	if (i == ARRAY_SIZE(specials) || !specials[i].ascii)
		return false;
	if (code >= 8)
		return code == specials[i].ascii && slots_ran_out(d);

	for (size_t other = 0; other < ARRAY_SIZE(specials); other++)
		if (other != i && !memcmp(looks[other], d->hd.cgram[code], 8))
			return false;
	if (!memcmp(looks[i], blank, 8))
		memcpy(looks[i], d->hd.cgram[code], 8);

	return !memcmp(looks[i], d->hd.cgram[code], 8);
}

static void compare(struct rig *r, int round)
{
	const struct hd44780 *hd = &r->d.hd;
	unsigned long last = m.columns - 1;
	int x = ((m.x < last ? m.x : last) + RING - m.shift) % RING, column, row;
	bool in_view = x < m.columns && m.y < (unsigned long)m.rows;

	for (row = 0; row < m.rows; row++)
		for (column = 0; column < m.columns; column++)
			if (!cell_is_right(&r->d, column, row,
					   m.cells[row][(column + m.shift) % RING]))
				FAIL("round %d: cell %d,%d is not U+%04X; %s", round, column, row,
				     m.cells[row][(column + m.shift) % RING],
				     glass_mismatch(&r->d, "?"));
	if (is_passive(r->d.model))
		return;

	EQUAL(r->d.backlight, m.lit * r->d.model->max_backlight);
	EQUAL(hd->on, r->d.model->always_on || (m.on && (m.lit || !r->d.model->glows)));
	if (!m.on || r->d.model->text_only)
		return;

	EQUAL(hd->underline, m.underline && in_view);
	EQUAL(hd->blink, m.blink && in_view);
	if (hd->underline || hd->blink)
		CHECK(hd_cursor(hd, &column, &row) && column == x && row == (int)m.y);
}

TEST(random_streams, EVERY_LAYOUT)
{
	int fd = hold("/dev/lcd", O_WRONLY);

	m = (typeof(m)){ r->d.hd.columns, r->d.hd.rows, r->d.hd.rom, .on = true };
	m.lit = true;
	erase_all();

	for (int round = 0; round < rounds(120); round++) {
		m.len = 0;
		for (int n = 1 + pick(8); n; n--) {
			int kind = pick(40);

			if (kind < 18) {
				add_text();
			} else if (kind < 24) {
				add_control();
			} else if (kind < 39) {
				add_escape();
			} else {
				emit(ESC "[H");
				m.x = 0;
				m.y = 0;
			}
		}

		/* Cut anywhere, and now and then let the display see the cut */
		for (int at = 0, len; at < m.len; at += len) {
			len = 1 + pick(m.len - at);
			EQUAL(UNLOCKED(write(fd, m.stream + at, len)), len);
			if (!pick(8))
				SYNC(r);
		}
		SYNC(r);
		compare(r, round);
	}
}
