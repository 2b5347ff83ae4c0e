// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: every control character and escape, on every display */

#include "../harness/harness.h"

#define ALPHABET	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN"
#define SMILEY		"000a0a00110e0008"

static const u8 smiley[8] = { 0x00, 0x0a, 0x0a, 0x00, 0x11, 0x0e, 0x00, 0x08 };

/* As "column,row" */
static const char *cursor(struct rig *r)
{
	int column, row;

	SYNC(r);
	CHECK(hd_cursor(&r->d.hd, &column, &row));
	return format("%d,%d", column, row);
}

TEST(hello_needs_no_sync, EVERY_LAYOUT)
{
	put("hello\n");
	WAIT_FOR(shows(r, "hello"));
	CHECK(r->d.hd.on && !r->d.hd.underline && !r->d.hd.blink);
	EQUAL(atoi(get(r, "columns")), r->d.hd.columns);
	EQUAL(atoi(get(r, "rows")), r->d.hd.rows);
	CHECK(!strncmp(get(r, "screen"), format("%-*s\n ", r->d.hd.columns, "hello"),
		       r->d.hd.columns + (r->d.hd.rows > 1 ? 2 : 0)));
}

TEST(rows_are_cut_and_wrap_to_the_top, EVERY_LAYOUT)
{
	for (int row = 0; row < r->d.hd.rows; row++)
		put_text(format("%d" ALPHABET "\n", row));
	GLASS(r, "0" ALPHABET "\n1" ALPHABET "\n2" ALPHABET "\n3" ALPHABET);
	put("top\n");
	GLASS(r, "top\n1" ALPHABET "\n2" ALPHABET "\n3" ALPHABET);
}

TEST(control_characters, ANY_SIZE)
{
	put("abc\b\bX\tY\nsecond\rS");
	GLASS(r, "aX Y\nSecond");
	put("\r\n");
	GLASS(r, "aX Y");
	put("\fnew\r\b");
	GLASS(r, " ew");
}

TEST(backspace_after_a_full_row, ANY_SIZE)
{
	put(ALPHABET "overflow\b");
	GLASS(r, format("%.*s", r->d.hd.columns - 1, ALPHABET));
	put("\bXY");
	GLASS(r, format("%.*sXY", r->d.hd.columns - 2, ALPHABET));
}

TEST(clear_home_and_positions, ANY_SIZE)
{
	put("old\nold" ESC "[2Jone" ESC "[Lx3y1;two" ESC "[HO" ESC "[Lx5;x" ESC "[Ly1;y");
	GLASS(r, "One  x\n   twoy");
	put(ESC "[Lx1y0;" ESC "[Lk-" ESC "[Lr" ESC "[Lrr" ESC "[Ll" ESC "[Lll");
	GLASS(r, "O- lr\n   twoy");
}

TEST(any_position_is_safe, ANY_SIZE)
{
	static const char *const far[] = {
		"21", "39", "40", "255", "256", "65536", "2147483648", "4294967296", "4294967297",
		"18446744073709551615", "99999999999999999999",
	};

	put("kept");
	for (size_t i = 0; i < ARRAY_SIZE(far); i++) {
		if (atof(far[i]) < r->d.hd.columns)
			continue;

		put_text(format(ESC "[H" ESC "[Lx%s;lost" ESC "[Lk" ESC "[Lr\b", far[i]));
		put_text(format(ESC "[H" ESC "[Ly%s;lost" ESC "[Lk\b", far[i]));
	}
	put(ESC "[Lx0y1;back");
	GLASS(r, "kept\nback");
}

TEST(display_shift_is_a_ring_of_40, ANY_SIZE)
{
	put("first\nsecond" ESC "[LL" ESC "[LL");
	GLASS(r, format("%-38sfi\n%-38sse", "rst", "cond"));
	put(ESC "[LR" ESC "[LR" ESC "[LR");
	GLASS(r, " first\n second");
	for (int i = 0; i < 21; i++)
		put(ESC "[LL");
	GLASS(r, format("%20sfirst\n%20ssecond", "", ""));
	for (int i = 0; i < 20; i++)
		put(ESC "[LL");
	GLASS(r, "first\nsecond");
	put(ESC "[LL\fclear");
	GLASS(r, "clear");
}

TEST(font_and_line_escapes_are_harmless, ANY_MODEL)
{
	put("a" ESC "[LF" ESC "[Lnb\nc");
	GLASS(r, "ab\nc");
	put(ESC "[Lf" ESC "[LNd");
	GLASS(r, "ab\ncd");
}

TEST(display_cursor_and_blink, EVERY_SIZE, has_glyphs)
{
	const struct hd44780 *hd = &r->d.hd;

	put("a\nbc" ESC "[LC");
	SAME(cursor(r), "2,1");
	CHECK(hd->on && hd->underline && !hd->blink);
	put(ESC "[LB" ESC "[Lc" ESC "[H" ALPHABET);
	SAME(cursor(r), format("%d,0", hd->columns - 1));
	CHECK(hd->on && !hd->underline && hd->blink);
	put(ESC "[LL");
	SAME(cursor(r), format("%d,0", hd->columns - 2));
	put(ESC "[LR" ESC "[Lb" ESC "[Ld");
	SYNC(r);
	EQUAL(hd->on, r->d.model->always_on);
	put(ESC "[LD");
	GLASS(r, ALPHABET "\nbc");
	CHECK(hd->on && !hd->underline && !hd->blink);
}

TEST(reinitialise_clears_and_keeps_the_light, EVERY_MODEL, has_glyphs)
{
	put("a\nb" ESC "[LL" ESC "[Ld" ESC "[LInew");
	GLASS(r, "new");
	CHECK(r->d.hd.on && r->d.hd.underline && r->d.hd.blink);
	EQUAL(r->d.backlight, r->d.model->max_backlight);
	put(ESC "[Lc" ESC "[Lb");
	SYNC(r);
	CHECK(!r->d.hd.underline && !r->d.hd.blink);
}

TEST(custom_glyphs, EVERY_SIZE, has_glyphs)
{
	/* Late in the row, where a SerLCD would wrap in the middle of the definition */
	put("0123456789abcd");
	SYNC(r);
	for (int slot = 0; slot < 8; slot++)
		put_text(format(ESC "[LG%d" SMILEY ";", slot));
	put("e\n\0\1\2\3\4\5\6\7");
	GLASS(r, "0123456789abcde\n⓿❶❷❸❹❺❻❼");
	for (int slot = 0; slot < 8; slot++)
		CHECK(!memcmp(r->d.hd.cgram[slot], smiley, 8));
	EQUAL(r->d.note_count, 0);

	put(ESC "[LG3ff;" ESC "[LG8" SMILEY ";" ESC "[LG;" ESC "[LG4xy;z");
	GLASS(r, "0123456789abcde\n⓿❶❷❸❹❺❻❼z");
	EQUAL(r->d.hd.cgram[3][0], 0x1f);
	CHECK(!memcmp(r->d.hd.cgram[3] + 1, smiley + 1, 7) && !memcmp(r->d.hd.cgram[4], smiley, 8));
}

TEST(an_undefined_glyph_is_blank, ANY_MODEL)
{
	put("a\0\1\7b");
	GLASS(r, "a   b");
}

TEST(passive_mode_drops_what_it_cannot_do, ONCE, is_passive)
{
	put(ESC "[LG0" SMILEY ";" ESC "[LC" ESC "[LB" ESC "[Ld" ESC "[L+" ESC "[L-a\0b");
	GLASS(r, "a?b");
	CHECK(!exists(format("/sys/class/backlight/%s", r->name)));
}

TEST(backlight_escapes_and_attributes, EVERY_BOARD, has_light)
{
	int max = r->d.model->max_backlight, half = (max + 1) / 2;
	char class[64];

	snprintf(class, sizeof(class), "/sys/class/backlight/%s/brightness", r->name);
	EQUAL(r->d.backlight, max);
	EQUAL(atoi(get(r, "max_backlight")), max);
	EQUAL(atoi(read_text(format("/sys/class/backlight/%s/max_brightness", r->name))), max);

	SET(r, "backlight", format("%d\n", half));
	EQUAL(r->d.backlight, half);
	EQUAL(atoi(read_text(class)), half);
	EQUAL(set(r, "backlight", format("%d", max + 1)), -EINVAL);

	put(ESC "[L+" ESC "[L-");
	WAIT_FOR(r->d.backlight == 0);
	SAME(get(r, "backlight"), "0");
	SAME(read_text(class), "0");
	put(ESC "[L+");
	WAIT_FOR(r->d.backlight == half);

	EQUAL(write_text(class, "0"), 0);
	EQUAL(r->d.backlight, 0);
	SAME(get(r, "backlight"), "0");
}

TEST(backlight_flashes_only_when_asked, ANY_MODEL, has_light)
{
	STAYS(r->d.backlight == r->d.model->max_backlight, 5000);
	put(ESC "[L+" ESC "[L-");
	WAIT_FOR(!r->d.backlight);
	put(ESC "[L*");
	WAIT_FOR(r->d.backlight == r->d.model->max_backlight);
	BETWEEN(WAIT_FOR(!r->d.backlight), 3500, 5000);
}
