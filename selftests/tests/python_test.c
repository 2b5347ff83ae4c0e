// SPDX-License-Identifier: GPL-2.0
/* The module for Python. What RPLCD's manual says is the measure. */

#include "commands.h"

NEEDS("python3")

#define SCRIPT	"/tmp/script.py"
#define I2C_16X2	"'PCF8574', 0x27, cols=16, rows=2"

static const struct config backpack = { &pcf8574_model, 16, 2 };
static int to_python;

/* One interpreter serves a whole case, since each start takes long. @how comes before it. */
static void start_python(struct rig *r, const char *how)
{
	save(SCRIPT,
	     "import time\n"
	     "from smartlcd import CharLCD\n"
	     "for line in open('" FEED "'):\n"
	     "    try:\n"
	     "        exec(line)\n"
	     "        print('ok', flush=True)\n"
	     "    except Exception as error:\n"
	     "        print(type(error).__name__, error, flush=True)\n");
	to_python = open_feed();
	save(OUTPUT, "");
	EQUAL(chmod(OUTPUT, 0666), 0);
	start(r, format("%s 'exec python3 " SCRIPT " >>" OUTPUT "'", how));
	WAIT_FOR(!access(ERRORS, F_OK));
}

static const char *answer_to(const char *statements)
{
	statements = strdupa(statements);
	EQUAL(truncate(OUTPUT, 0), 0);
	feed(to_python, format("%s\n", statements));
	WAIT_FOR(*read_text(OUTPUT) || *read_text(ERRORS));

	return format("%s%s", read_text(OUTPUT), read_text(ERRORS));
}

#define ANSWERS(statements, words) do {					\
	const char *answer_ = answer_to(statements);			\
									\
	if (!strstr(answer_, words))					\
		FAIL("Python said: %s", answer_);			\
} while (0)

#define PY(statements) do {						\
	const char *answer_ = answer_to(statements);			\
									\
	if (strcmp(answer_, "ok"))					\
		FAIL("Python said: %s", answer_);			\
} while (0)

static struct rig *with_lcd(struct config config, const char *arguments)
{
	struct rig *r = rig_up(config);

	start_python(r, "sh -c");
	PY(format("lcd = CharLCD(%s)", arguments));
	return r;
}

TEST(it_writes_on_every_model, EVERY_MODEL)
{
	start_python(r, "sh -c");
	PY("lcd = CharLCD(" I2C_16X2 "); lcd.write_string('Hello\\r\\n  World!')");
	SOON(r, "Hello\n  World!");
	if (has_glyphs(r->d.model))
		PY("lcd.create_char(0, [31] * 8)");
	else
		ANSWERS("lcd.create_char(0, [31] * 8)", "NotImplementedError");
	if (has_light(r->d.model))
		PY("lcd.backlight_enabled = False");
	else
		ANSWERS("lcd.backlight_enabled = False", "cannot be switched");
}

TEST(line_ends_wrapping_and_alignment, BARE)
{
	r = with_lcd((struct config){ &pcf8574_model, 20, 4 }, "'PCF8574', 0x27");
	PY("lcd.write_string('ab\\ncd\\rX'); lcd.lf(); lcd.write(0x41); lcd.crlf(); lcd.write(66)");
	SOON(r, "ab\nX cd\n A\nB");

	/* A line end just after a full row is ignored, and the last row wraps to the first */
	PY("lcd.clear(); lcd.write_string('Raspberry Pi HD44780\\r\\n2\\n\\r')");
	PY("lcd.cursor_pos = (3, 18); lcd.write_string('endr'); assert lcd.cursor_pos == (0, 2)");
	SOON(r, "drspberry Pi HD44780\n2\n\n                  en");

	PY("lcd.clear(); lcd.text_align_mode = 'right'; lcd.cursor_pos = (0, 1)");
	PY("lcd.write_string('abcd\\rE'); lcd.text_align_mode = 'left'");
	SOON(r, "ba\n                  dE");

	/* As in the controller's memory, row 0 goes on in row 2 */
	PY("lcd = CharLCD('PCF8574', 0x27, auto_linebreaks=False)");
	PY("lcd.write_string('x' * 20 + 'y')");
	SOON(r, "xxxxxxxxxxxxxxxxxxxx\n\ny");
}

TEST(shifts_and_raw_commands, BARE)
{
	r = with_lcd(backpack, I2C_16X2 ", auto_linebreaks=False");
	PY("lcd.write_string('a long line that scrolls\\r\\nnext'); lcd.shift_display(-2)");
	SOON(r, "long line that s\nxt");
	PY("lcd.shift_display(3); lcd.display_enabled = False");
	SOON(r, "");
	PY("lcd.display_enabled = True");
	SOON(r, " a long line tha\n next");
	PY("lcd.home(); lcd.cursor_pos = (1, 4); lcd.write_shift_mode = 'display'; lcd.write(33)");
	SOON(r, " long line that\next!");
	PY("for byte in 0x01, 0x06, 0xc3, 0x14: lcd.command(byte)");
	PY("lcd.write_string('raw'); lcd.command(0x1c)");
	SOON(r, "\n     raw");
	PY("lcd.close(clear=True)");
	GLASS(r, "");
}

TEST(characters_and_glyphs, BARE)
{
	static const u8 smiley[8] = { 0, 10, 10, 0, 17, 17, 14, 0 };
	u8 pixels[8];

	r = with_lcd(backpack, I2C_16X2);
	PY("lcd.create_char(0, (0, 10, 10, 0, 17, 17, 14, 0))");
	PY("lcd.write_string('\\0Gru\\u0308\\xdfe 21' + chr(223) + '\\u2103|')");
	PY("lcd.cursor_pos = (1, 0); lcd.write(0xdf); lcd.write(0xb1); lcd.write(0x7e)");
	PY("lcd.write_string('\\x1b[0m\\u30ac.'); lcd.close()");
	GLASS(r, SLOT "Grü" SLOT "e 21°°C|\n°ｱ→ [0mｶﾞ.");
	hd_pixels(&r->d.hd, 0, 0, pixels);
	CHECK(!memcmp(pixels, smiley, sizeof(smiley)));

	SET(r, "charset", "iso8859-1");
	PY("lcd.clear(); lcd.write_string('M\\xfcde \\u0416')");
	SOON(r, "Müde ?");
}

static bool cursor_is_at(struct rig *r, int column, int row)
{
	return r->d.hd.address == hd_address(&r->d.hd, column, row);
}

TEST(cursor_and_light, BARE)
{
	r = with_lcd((struct config){ &smartlcd_i2c_model, 16, 2 }, "");
	PY("lcd.write_string('PIN:'); lcd.cursor_mode = 'line'");
	WAIT_FOR(r->d.hd.underline && !r->d.hd.blink && cursor_is_at(r, 4, 0));
	PY("lcd.cursor_mode = 'blink'; lcd.cursor_pos = (1, 2)");
	WAIT_FOR(!r->d.hd.underline && r->d.hd.blink && cursor_is_at(r, 2, 1));
	GLASS(r, "PIN:");

	SET(r, "backlight", "3");
	PY("lcd.backlight_enabled = False");
	EQUAL(r->d.backlight, 0);
	PY("lcd.backlight_enabled = True");
	EQUAL(r->d.backlight, 3);

	PY("lcd = CharLCD(backlight_enabled=False)");
	WAIT_FOR(!r->d.hd.blink && !r->d.backlight && shows(r, ""));
}

TEST(a_clear_and_the_text_after_it_do_not_flicker, BARE)
{
	unsigned int changes;

	r = with_lcd(backpack, I2C_16X2);
	PY("def frame(n): lcd.clear(); lcd.write_string('Count'); lcd.crlf(); "
	   "lcd.write_string(f'is {n}')");
	PY("frame(0)");
	SOON(r, "Count\nis 0");
	changes = r->d.hd.changes[0] + r->d.hd.changes[0x40];

	PY("for n in range(5): frame(n); time.sleep(0.2)");
	/* This one never pauses, and is seen all the same */
	feed(to_python, "while True: frame(7)\n");
	SOON(r, "Count\nis 7");
	sim_sleep(20 * MS);
	EQUAL(r->d.hd.changes[0] + r->d.hd.changes[0x40], changes);
}

/* Without -I, Python would take the smartlcd.so beside the tests for the module */
TEST(the_last_words_of_a_program_arrive, ANY_MODEL)
{
	DO("python3 -Ic \"from smartlcd import CharLCD; CharLCD().write_string('last')\"");
	GLASS(r, "last");
	DO("python3 -Ic \"import atexit; from smartlcd import CharLCD\n"
	   "atexit.register(lambda: (lcd.clear(), lcd.write(33))); lcd = CharLCD()\"");
	GLASS(r, "!");
}

TEST(an_address_or_pins_choose_the_display, BARE)
{
	struct rig *first = rig_up(backpack);
	struct rig *second = rig_up((struct config){ &pcf8574_model, 16, 2, .address = 0x3f });
	struct rig *third = rig_up(backpack);
	struct rig *wired = rig_up((struct config){ &hd44780_gpio_model, 16, 2 });

	start_python(first, "sh -c");
	PY("CharLCD('PCF8574', 0x3f).write_string('by address')");
	SOON(second, "by address");
	PY(format("CharLCD('PCF8574', 0x27, port=%d).write_string('by bus')",
		  third->d.port->number));
	SOON(third, "by bus");
	PY("CharLCD(pin_rs=26, pin_e=24, pins_data=[22, 18, 16, 12]).write_string('header')");
	SOON(wired, "header");
	PY("CharLCD(11, 7, None, 8, [25, 24, 23, 18]).write_string('GPIOs')");
	SOON(wired, "GPIOs");
	PY("CharLCD('MCP23008', 0x20).write_string('primary')");
	SOON(first, "primary");
	PY("import os; os.environ['LCD'] = 'smartlcd1'; lcd = CharLCD()");
	PY("lcd.write_string('named')");
	SOON(second, "named");

	ANSWERS("lcd.cursor_mode = 'line'", "only the primary display has a cursor");
	ANSWERS("os.environ['LCD'] = '9'; CharLCD()", "no such display");
}

TEST(mistakes_are_named_and_lose_nothing, BARE)
{
	r = with_lcd(backpack, I2C_16X2);
	PY("lcd.write_string('kept')");
	ANSWERS("lcd.cursor_pos = (2, 0)", "ValueError (2, 0) is not on a display of 16x2");
	ANSWERS("lcd.cursor_mode = 'box'", "ValueError cursor_mode is 'hide' or");
	ANSWERS("lcd.write_string(b'x')", "TypeError write_string takes a str");
	ANSWERS("lcd.create_char(8, [0] * 8)", "AssertionError");
	ANSWERS("lcd.command(0x40)", "NotImplementedError");
	ANSWERS("CharLCD('PCF8575', 0x27)", "ValueError i2c_expander");
	ANSWERS("CharLCD('PCF8574', 0x27, rows=1, dotsize=10)", "NotImplementedError");
	ANSWERS("CharLCD(colums=16)", "TypeError");
	SOON(r, "kept");
}

TEST(a_popup_covers_the_text_for_its_block, BARE)
{
	r = with_lcd(backpack, I2C_16X2);
	PY("lcd.create_char(0, [31] * 8); lcd.write_string('below')");
	PY("outer = lcd.popup('\\0 M\\xfcde\\r\\n21\\xb0C'); outer.__enter__()");
	PY("lcd.write_string(' it')");
	GLASS(r, SLOT " Müde\n21°C");
	PY("inner = lcd.popup(''); inner.__enter__()");
	GLASS(r, "");
	PY("inner.__exit__(None, None, None)");
	GLASS(r, SLOT " Müde\n21°C");
	PY("outer.__exit__(None, None, None)");
	SOON(r, "below it");

	/* Neither of these leaves a popup open, or the eight would be used up */
	for (int i = 0; i < 9; i++) {
		ANSWERS("with lcd.popup('oops'): 1 / 0", "ZeroDivisionError");
		ANSWERS("with lcd.popup('x' * 5000): pass", "OSError");
	}
	PY("with lcd.popup('last'): pass");
	GLASS(r, "below it");
}

static void share(struct rig *r)
{
	DO(format("cd /sys/class/smartlcd/%s; chmod 666 message backlight glyph?", r->name));
}

/* The user gets the right to write only some time after the display has appeared */
TEST(a_user_survives_a_replug, ANY_MODEL)
{
	add_users();
	start_python(r, "su nobody -c");
	ANSWERS("CharLCD()", "is for root and the group smartlcd");
	share(r);
	PY("lcd = CharLCD(backlight_enabled=False); lcd.create_char(1, [14] * 8)");
	PY("lcd.write_string('\\1 before')");
	SOON(r, SLOT " before");

	rig_unbind(r);
	PY("lcd.write_string(', away')");
	EQUAL(rig_bind(r), 0);
	CHECK(rig_find(r));
	PY("lcd.write_string('!')");
	share(r);
	SOON(r, SLOT " before, away!");
	CHECK(!strcmp(get(r, "glyph1"), "0e0e0e0e0e0e0e0e"));
	EQUAL(r->d.backlight, 0);
}

TEST(a_users_popups_survive_a_replug, ANY_MODEL)
{
	add_users();
	share(r);
	start_python(r, "su nobody -c");
	PY("lcd = CharLCD(); lcd.write_string('below')");
	ANSWERS("with lcd.popup('no right'): pass", "PermissionError");
	DO("chmod 666 /dev/smartlcd0-popup");
	PY("first = lcd.popup('first'); first.__enter__()");
	GLASS(r, "first");

	rig_unbind(r);
	PY("with lcd.popup('never seen'): pass");
	PY("second = lcd.popup('second'); second.__enter__()");
	EQUAL(rig_bind(r), 0);
	CHECK(rig_find(r));
	share(r);
	SOON(r, "below");
	DO("chmod 666 /dev/smartlcd0-popup");
	SOON(r, "second");
	PY("second.__exit__(None, None, None)");
	GLASS(r, "first");
	PY("first.__exit__(None, None, None)");
	GLASS(r, "below");
}
