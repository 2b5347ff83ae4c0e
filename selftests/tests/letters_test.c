// SPDX-License-Identifier: GPL-2.0
/* People's own languages: alphabets, accents, ROMs and encodings */

#include "../harness/harness.h"

#define ROM_TEST_LINE	"\f\261\340\341\342"
#define STRAY		"is not UTF-8"

enum way { BY_MESSAGE, BY_ROW, BY_DEV_LCD, WAYS };

struct example {
	const char *text, *glass;
};

/* Puts @text in the first row of an otherwise blank screen */
static void show(struct rig *r, enum way how, const char *text)
{
	put("\f");
	if (how == BY_DEV_LCD)
		put_text(text);
	else
		SET(r, how == BY_ROW ? "row0" : "message", text);
	SYNC(r);
}

static void check_examples(struct rig *r, const struct example *examples)
{
	for (; examples->text; examples++) {
		for (enum way how = 0; how < WAYS; how++) {
			show(r, how, examples->text);
			GLASS(r, examples->glass);
		}
	}
}

#define EXAMPLES(r, ...) check_examples(r, (const struct example[]){ __VA_ARGS__, { } })

static int character_len(const char *text)
{
	int len = 1;

	while ((text[len] & 0xc0) == 0x80)
		len++;

	return len;
}

/* Tells what a cell looks like: a ROM code, or the pixels of a glyph */
static unsigned long long look(struct rig *r, int column, int row)
{
	unsigned long long pixels = hd_cell(&r->d.hd, column, row);

	if (holds_glyph(&r->d.hd, column, row)) {
		memcpy(&pixels, r->d.hd.cgram[pixels], sizeof(pixels));
		pixels |= 1ULL << 63;
	}

	return pixels;
}

/* The glyphs in the first cells, with a line of text for each row of pixels */
static const char *picture(struct rig *r, int cells)
{
	static char text[8 * 6 * 8 + 1];
	u8 (*glyphs)[8] = r->d.hd.cgram;
	char *next = text;

	for (int y = 0; y < 8; y++) {
		for (int column = 0; column < cells; column++) {
			CHECK(holds_glyph(&r->d.hd, column, 0));
			for (int x = 4; x >= 0; x--)
				*next++ = ".#"[glyphs[hd_cell(&r->d.hd, column, 0)][y] >> x & 1];
			*next++ = column < cells - 1 ? ' ' : '\n';
		}
	}
	*next = '\0';

	return text;
}

TEST(words_and_symbols, ONCE)
{
	EXAMPLES(r,
		 { "Погода", SLOT "o" SLOT "o" SLOT "a" },
		 { "Αθήνα", "Aθ" SLOT "vα" },
		 { "Timișoara", "Timi" SLOT "oara" },
		 { "Việt", "Vi" SLOT "t" },
		 { "25℃ 70℉ №1", "25°C 70°F No1" },
		 { "H₂O", "H" SLOT "O" },
		 { "♪♥✓●½™", SLOT SLOT SLOT SLOT SLOT SLOT },
		 { "∑■", "Σ█" });
}

TEST(glyphs_look_like_their_characters, ONCE)
{
	show(r, BY_MESSAGE, "Пгдήșệ");
	SAME(picture(r, 6),
	     "##### ..... ..... ...#. ..... ..#..\n"
	     "#...# ..... ..... ..#.. .###. .#.#.\n"
	     "#...# ##### ..##. #.##. #.... .###.\n"
	     "#...# #.... .#.#. ##..# .###. #...#\n"
	     "#...# #.... .#.#. #...# ....# #####\n"
	     "#...# #.... .#.#. #...# ####. #....\n"
	     "#...# #.... ##### #...# ..#.. .###.\n"
	     "..... ..... #...# ....# .#... ..#..\n");
	show(r, BY_MESSAGE, "₂♪♥✓●½™");
	SAME(picture(r, 7),
	     "..... ..#.. ..... ..... ..... #.... ###..\n"
	     "..... ..##. .#.#. ....# .###. #.... .#...\n"
	     "..... ..#.# ##### ...## ##### #.... .#...\n"
	     "##... ..#.. ##### #.##. ##### #.##. .....\n"
	     "..#.. .##.. .###. ###.. ##### ....# #...#\n"
	     ".#... ###.. ..#.. .#... .###. ...#. ##.##\n"
	     "#.... ##... ..... ..... ..... ..#.. #.#.#\n"
	     "###.. ..... ..... ..... ..... ..### #...#\n");
}

static bool lends_no_slots(const struct model *m)
{
	return !lends_slots(m);
}

TEST(words_without_slots, EVERY_MODEL, lends_no_slots)
{
	EXAMPLES(r,
		 { "Погода", "noroga" },
		 { "Timișoara", "Timisoara" },
		 { "Việt H₂O ♥✓", "Viet H2O *v" });
	EQUAL(r->d.glyphs_defined, 0);
}

TEST(kana_take_their_half_width_forms, ONCE)
{
	EXAMPLES(r,
		 { "カメラ", "ｶﾒﾗ" },
		 { "ひらがな", "ﾋﾗｶﾞﾅ" },
		 /* The ROM's semi-voiced mark is also its degree sign */
		 { "パン゛゜", "ﾊ°ﾝﾞ°" },
		 { "か\u3099は\u309a", "ｶﾞﾊ°" },
		 { "「ニュース」、。", "｢ﾆｭｰｽ｣､｡" },
		 { "ｶﾞｽ", "ｶﾞｽ" });
}

TEST(two_cells_count_as_two, ONCE)
{
	put("ガ℃x\bé\b!" ESC "[Lk?\n123456789012345ガx");
	GLASS(r, "ｶﾞ°C!?\n123456789012345ｶ");

	SET(r, "charset", "cp1251");
	put("\f\27112\b3" ESC "[Lk4");
	GLASS(r, "No134");

	SET(r, "charset", "auto");
	SET(r, "scroll_step_ms", "100");
	SET(r, "message", "123456789012345ガ");
	WAIT_FOR(shows(r, "23456789012345ｶﾞ"));
}

static const char *const alphabets[] = {
	"АБВГҐДЕЁЄЖЗИІЇЙКЛМНОПРСТУЎФХЦЧШЩЪЫЬЭЮЯ",
	"абвгґдеёєжзиіїйклмнопрстуўфхцчшщъыьэюя",
	"ЂЃЅЈЉЊЋЌЏђѓѕјљњћќџ",
	"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ",
	"αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",
	"ĀĂĄĆČĊĎĐĒĖĘĚĞĠĢĦĪĮİĶĹĻĽŁŃŅ",
	"ŇŊŐŔŘŚŞȘŢȚŤŦŪŮŰŲŴŶŹŻẞƏ",
	"āăąćčċďđēėęěğġģħīįıķĺļľłńņ",
	"ňŋőŕřśşșţțťŧūůűųŵŷźżə",
	"ẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼẾỀỂỄỆĨỈỊ",
	"ỌỎỐỒỔỖỘƠỚỜỞỠỢŨỤỦƯỨỪỬỮỰỲỴỶỸ",
	"ạảấầẩẫậắằẳẵặẹẻẽếềểễệĩỉị",
	"ọỏốồổỗộơớờởỡợũụủưứừửữựỳỵỷỹ",
	"°€£₽₴₫§±×÷½²₂™√∞∑←↑→↓♥♪✓✗●■",
	"▁▂▃▄▅▆▇█▏▍▌▊▀▐░▒▓",
};

/* Shows @letters eight at a time; none may be a question mark or look like another */
static void check_alphabet(struct rig *r, const char *letters)
{
	unsigned long long looks[64];
	int count = 0;

	while (*letters) {
		const char *end = letters;
		int cells = 0;

		for (; *end && cells < 8; cells++)
			end += character_len(end);
		SET(r, "message", format("%.*s", (int)(end - letters), letters));
		SYNC(r);

		for (int x = 0; x < cells; x++, count++, letters += character_len(letters)) {
			bool known = look(r, x, 0) != '?';

			looks[count] = look(r, x, 0);
			for (int i = 0; i < count; i++)
				known &= looks[i] != looks[count];
			if (!known)
				FAIL("%.*s has no own look", character_len(letters), letters);
		}
	}
}

/* As if another module had been plugged in, and the driver told */
static void change_rom(struct rig *r, const char *name)
{
	r->d.hd.rom = find_rom(name);
	SET(r, "rom", name);
}

TEST(each_letter_has_its_own_look_with_each_rom, ONCE)
{
	for (enum rom rom = 0; rom < ROM_COUNT; rom++) {
		change_rom(r, rom_names[rom]);
		for (size_t i = 0; i < ARRAY_SIZE(alphabets); i++)
			check_alphabet(r, alphabets[i]);
	}
	EQUAL(r->d.hd.morphs, 0);
}

TEST(no_letter_becomes_a_question_mark_when_slots_run_out, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 40, 2 });
	for (size_t i = 0; i < ARRAY_SIZE(alphabets); i++) {
		int x = 0;

		/* These take all the slots, and keep them */
		SET(r, "row1", "àáâãåèéê");
		SYNC(r);
		SET(r, "row0", alphabets[i]);
		SYNC(r);
		for (const char *p = alphabets[i]; *p; p += character_len(p), x++)
			CHECK(hd_cell(&r->d.hd, x, 0) > ' ' && hd_cell(&r->d.hd, x, 0) != '?');
	}
}

TEST(more_than_eight_glyphs_are_legible, ONCE)
{
	SET(r, "message", "Погода в Києві\nДощ, вітер 5 м/с");
	GLASS(r, SLOT "o" SLOT "o" SLOT "a " SLOT " K" SLOT SLOT SLOT "i\n"
	      SLOT "o" SLOT ", " SLOT "iTep 5 M/c");
	SET(r, "message", "\n");
	SYNC(r);
	SET(r, "message", "Příliš žluťoučký\nkůň úpěl");
	GLASS(r, "P" SLOT SLOT "li" SLOT " " SLOT "lu" SLOT "ou" SLOT "k" SLOT "\n"
	      "k" SLOT "n upel");
	EQUAL(r->d.hd.morphs, 0);
}

TEST(an_accent_joins_its_letter, ONCE)
{
	static const char *const same[][2] = {
		{ "é", "e\u0301" }, { "Å", "A\u030a" }, { "ș", "s\u0326" },
		{ "й", "и\u0306" }, { "ї", "і\u0308" }, { "ή", "η\u0301" },
		{ "ệ", "e\u0323\u0302" }, { "ệ", "ê\u0323" }, { "ở", "o\u031b\u0309" },
		{ "ΐ", "ι\u0308\u0301" }, { "é", "e\u200d\u0301" },
		{ "ѝ", "и\u0300" }, { "ќ", "к\u0301" }, { "ộ", "o\u0323\u0302" },
		{ "ữ", "u\u031b\u0303" }, { "ū", "u\u0304" }, { "ặ", "a\u0323\u0306" },
		{ "ż", "z\u0307" }, { "ử", "u\u031b\u0309" }, { "ů", "u\u030a" },
		{ "ű", "u\u030b" }, { "ž", "z\u030c" }, { "ự", "u\u031b\u0323" },
		{ "ț", "t\u0326" }, { "ţ", "t\u0327" }, { "ų", "u\u0328" },
		{ "ử", "ủ\u031b" },
	};

	EXAMPLES(r,
		 { "Mu\u0308ller", "Müller" },
		 { "\u0308a q\u0308", "a q" },
		 { "123456789012345u\u0308", "123456789012345ü" },
		 { "123456789012345uo\u0308", "123456789012345u" });

	for (size_t i = 0; i < ARRAY_SIZE(same); i++) {
		for (enum way how = 0; how < WAYS; how++) {
			show(r, how, format("%s%s.", same[i][0], same[i][1]));
			GLASS(r, SLOT SLOT ".");
			EQUAL(look(r, 1, 0), look(r, 0, 0));
		}
	}

	/* It may come in a write of its own, but not after the cursor has moved */
	show(r, BY_DEV_LCD, "u");
	put("\u0308ou" ESC "[Ll\u0308\n\u0308");
	GLASS(r, "üo");
}

TEST(each_rom_shows_its_own_letters, ONCE, is_pcf8574)
{
	SAME(get(r, "rom"), "a00");
	change_rom(r, "a02");
	EXAMPLES(r,
		 { "21°C äéß½ \\~", "21°C äéß½ \\~" },
		 { "ПОГОДА ♪♥●", "ПOΓOДA ♪♥●" },
		 { "カ→", SLOT "→" });
	change_rom(r, "cyrillic");
	EXAMPLES(r,
		 { "Съешь же ещё", "Cъeшь жe eщё" },
		 { "Погода 21°C ä{", "Пoгoдa 21" SLOT "C " SLOT SLOT });
	change_rom(r, "st7032");
	EXAMPLES(r, { "21°C äéÑø カメラ α", "21°C äéÑø ｶﾒﾗ " SLOT });
	change_rom(r, "st7066-0b");
	EXAMPLES(r,
		 { "21°C äéß½ \\~ ┌→", "21°C äéβ½ \\~ ┌→" },
		 { "Ψυχή █ カ", "Ψυχ" SLOT " " SLOT " " SLOT });
	put("\f\340");
	CHECK(!strncmp(get(r, "screen"), "β ", strlen("β ")));
}

/* Shapes that only resemble their characters, or that no manual confirms */
static bool is_doubtful(enum rom rom, int code)
{
	return rom == ROM_A00 ? code == 0xe9 || code == 0xed : rom == ROM_A02 && code == 0xb4;
}

/* The simulator's tables come from the manuals, and the driver must find all that they hold */
TEST(each_character_of_a_rom_comes_from_the_rom, ONCE, is_pcf8574)
{
	for (enum rom rom = 0; rom < ROM_COUNT; rom++) {
		change_rom(r, rom_names[rom]);
		for (int first = 0x10; first < 0x100; first += 16) {
			char text[16 * 4 + 1], *end = text;

			for (int x = 0; x < 16; x++)
				end = put_utf8(end, rom_character(rom, first + x));
			SET(r, "message", text);
			SYNC(r);
			for (int x = 0; x < 16; x++) {
				unsigned int want = rom_character(rom, first + x);

				if (is_doubtful(rom, first + x))
					CHECK(holds_glyph(&r->d.hd, x, 0));
				else if (want != UNKNOWN_CHARACTER && want <= 0xffff)
					EQUAL(hd_character(&r->d.hd, x, 0), want);
			}
		}
	}
}

TEST(the_screen_follows_a_change_of_the_rom, ONCE)
{
	put("21°C ä Д\n");
	SET(r, "row1", "é ä");
	GLASS(r, "21°C ä " SLOT "\n" SLOT " ä");
	change_rom(r, "a02");
	WAIT_FOR(shows(r, "21°C ä Д\né ä"));
	change_rom(r, "cyrillic");
	WAIT_FOR(shows(r, "21" SLOT "C " SLOT " Д\n" SLOT " " SLOT));

	EQUAL(set(r, "rom", "a01"), -EINVAL);
	EQUAL(logged("rom takes a00 a02 cyrillic st7032 st7066-0b"), 1);
	SAME(get(r, "rom"), "cyrillic");
	SET(r, "rom", "a00\n");
	SAME(get(r, "rom"), "a00");
}

TEST(the_rom_comes_from_the_model_or_a_property, BARE)
{
	struct rig *own = rig_up((struct config){ &st7032_model });
	struct rig *told = rig_up((struct config){ &pcf8574_model, .rom = "a02" });

	SAME(get(own, "rom"), "st7032");
	SAME(get(told, "rom"), "a02");
	SET(own, "message", "21°C äé");
	SET(told, "message", "21°C äé");
	GLASS(own, "21°C äé");
	GLASS(told, "21°C äé");
}

TEST(the_line_in_the_manual_tells_the_roms_apart, ONCE, is_pcf8574)
{
	static const char *const shown[ROM_COUNT] = {
		"ｱαäβ", "±àáâ", "ЯДЦЩ", "ｱáíó", "¨βγδ"
	};

	/* Whatever the driver believes */
	for (enum rom believed = 0; believed < ROM_COUNT; believed++) {
		SET(r, "rom", rom_names[believed]);
		for (r->d.hd.rom = 0; r->d.hd.rom < ROM_COUNT; r->d.hd.rom++) {
			put(ROM_TEST_LINE);
			GLASS(r, shown[r->d.hd.rom]);
		}
		r->d.hd.rom = ROM_A00;
	}
}

TEST(charset_names_a_table_of_the_kernel, ONCE)
{
	SET(r, "charset", "iso8859-1\n");
	SAME(get(r, "charset"), "iso8859-1");
	EXAMPLES(r, { "K\xf6ln 21\260C", "Köln 21°C" }, { "a\255b\240c", "ab c" });

	change_rom(r, "a02");
	EXAMPLES(r, { "\xbd\xc3\xa9", "½Ã©" });
	SET(r, "charset", "iso8859-15");
	show(r, BY_ROW, "\xbd\xa4");
	GLASS(r, SLOT SLOT);
	CHECK(!strncmp(get(r, "screen"), "œ€ ", strlen("œ€ ")));

	change_rom(r, "cyrillic");
	SET(r, "charset", "cp1251");
	EXAMPLES(r, { "\xcf\xee\xe3\xee\xe4\xe0", "Пoгoдa" });
	SET(r, "message", ESC "[1m\xdf" ESC "[0m\r\n\xff");
	GLASS(r, "Я\nя");
	EQUAL(logged(STRAY), 0);
}

TEST(charset_refuses_what_is_no_single_byte_table, ONCE)
{
	static const char *const names[] = { "utf8", "cp932", "klingon", "../cp1251", "\n" };

	SET(r, "charset", "cp1251");
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		EQUAL(set(r, "charset", names[i]), -EINVAL);
	CHECK(logged("charset takes auto, raw or a single-byte NLS table"));
	SAME(get(r, "charset"), "cp1251");
}

TEST(a_stray_byte_is_a_rom_code_and_logged_once_for_each_display, BARE)
{
	for (enum way how = 0; how < WAYS; how++) {
		r = rig_up((struct config){ &smartlcd_i2c_model });
		SET(r, "primary", "1");
		forget_log();
		show(r, how, "Köln Погода \x7f");
		EQUAL(logged(STRAY), 0);

		show(r, how, "K\xf6ln");
		GLASS(r, "KΣln");
		EQUAL(logged("byte 0xf6 " STRAY), 1);
		EQUAL(logged(format("%s/charset", r->name)), 1);
		for (enum way again = 0; again < WAYS; again++)
			show(r, again, "\xcf\xee\xe3\xee\xe4\xe0\n");
		EQUAL(logged(STRAY), 1);
	}
}

TEST(a_message_follows_a_change_of_the_charset, ONCE)
{
	SET(r, "message", "K\xf6ln");
	SET(r, "row1", "M\xfcnchen");
	GLASS(r, "KΣln\nM円nchen");
	SET(r, "charset", "iso8859-1");
	WAIT_FOR(shows(r, "Köln\nMünchen"));
}

TEST(arrows_weather_and_player_symbols_are_drawn, ONCE)
{
	static const char *const sets[] = {
		"↖↗↙↘☀☁☂❄", "⏵⏸⏹⏭⏮★☆⚠"
	};

	for (size_t i = 0; i < ARRAY_SIZE(sets); i++) {
		SET(r, "message", sets[i]);
		GLASS(r, SLOT SLOT SLOT SLOT SLOT SLOT SLOT SLOT);
	}
	SET(r, "message", "⚡≈≠‰【a】");
	GLASS(r, SLOT SLOT SLOT SLOT "[a]");
}

TEST(a_korean_syllable_takes_one_cell_in_either_form, ONCE)
{
	SET(r, "message", "\ud55c|\n\u1112\u1161\u11ab|");
	GLASS(r, "?|\n?|");
	put("\f\u1112\u1161\u11ab|");
	GLASS(r, "?|");
}
