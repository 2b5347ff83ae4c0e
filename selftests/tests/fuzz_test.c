// SPDX-License-Identifier: GPL-2.0
/* Seeded junk for each parser. SMARTLCD_SEED and SMARTLCD_EFFORT vary and lengthen it. */

#include "../harness/harness.h"

/* Random bytes, mixed with pieces that the parser cares about */
static int junk(char *out, int limit, const char *const *pieces, int count)
{
	int len = 0;

	for (int want = 1 + pick(limit - 8); len < want;) {
		if (pick(3))
			len += sprintf(out + len, "%s", pieces[pick(count)]);
		else
			out[len++] = pick(256);
	}
	out[len] = '\0';

	return len;
}

static const char *const text_pieces[] = {
	"\xc3",	  "\xe2",   "\xf0", "\x82", "\xac", "\x9f", "\xbf", "é", "€",	     "😀",
	"\u0301", "\ufeff", "a",    "\n",   "\r",   "\b",   "\t",   "▃", "\xed\xa0",
};

/* Whatever was written, the screen is valid UTF-8 of the right size */
static void check_screen(struct rig *r)
{
	const char *p = get(r, "screen");
	int cells = 0;

	for (; *p; cells++) {
		int more = (u8)*p >= 0xe0 ? 2 : (u8)*p >= 0xc2;

		CHECK(more ? (u8)*p < 0xf0 && ((u8)*p != 0xed || (u8)p[1] < 0xa0) :
			     (*p == '\n') == (cells % 17 == 16) && (*p & 0x80) == 0);
		for (p++; more--; p++)
			EQUAL(*p & 0xc0, 0x80);
	}
	EQUAL(cells, 33);
}

TEST(dev_lcd_and_message_decode_alike, ONCE)
{
	char text[64], screen[128];

	SET(r, "scroll_step_ms", "0");
	for (int round = 0; round < rounds(300); round++) {
		int len = junk(text, 24, text_pieces, ARRAY_SIZE(text_pieces));

		/* Few enough that the row's end cannot cut a character short */
		len = len < 16 ? len : 16;
		for (int i = 0; i < len; i++)
			if ((u8)text[i] < ' ' || (u8)text[i] >= 0xfe)
				text[i] = '.';

		put("\f");
		put_bytes(text, len);
		snprintf(screen, sizeof(screen), "%s", get(r, "screen"));
		EQUAL(write_file(attribute(r, "message"), text, len), 0);
		SAME(get(r, "screen"), screen);
	}
}

TEST(text_and_escapes, EVERY_MODEL)
{
	static const char *const escapes[] = {
		ESC "[LG", ESC "[LG", ESC "[Lx", ESC "[L", ESC,	    "0", "7",  "8",  "1f", "ff",
		"g",	   ";",	      ";",	 "y",	   "99999", "k", "\n", "\b", "€",
	};
	struct stored stored = r->d.stored;
	char text[200];

	for (int round = 0; round < rounds(100); round++) {
		put_bytes(text, round % 2 ? junk(text, sizeof(text), escapes, ARRAY_SIZE(escapes)) :
					    junk(text, 40, text_pieces, ARRAY_SIZE(text_pieces)));
		SYNC(r);
		check_screen(r);
	}
	put("\n" ESC "[LIok");
	GLASS(r, "ok");
	/* These may be an escape's doing */
	stored.backlight = r->d.stored.backlight;
	memcpy(stored.colour, r->d.stored.colour, sizeof(stored.colour));
	memcpy(stored.glyphs, r->d.stored.glyphs, sizeof(stored.glyphs));
	CHECK(!memcmp(&stored, &r->d.stored, sizeof(stored)));
}

TEST(messages, ONCE)
{
	static char text[4300];

	SET(r, "scroll_step_ms", "1");
	for (int round = 0; round < rounds(150); round++) {
		int len = junk(text, pick(8) ? 80 : sizeof(text), text_pieces,
			       ARRAY_SIZE(text_pieces));
		int ret = write_file(attribute(r, "message"), text, len);

		CHECK(!ret || ret == -EINVAL);
		SET(r, "charset", pick(4) ? "auto" : "raw");
		SYNC(r);
		check_screen(r);
	}

	SET(r, "message", "ok");
	GLASS(r, "ok");
}

TEST(at_replies, ONCE, is_at)
{
	static const char *const replies[] = {
		"OK",  "\r",  "\n", "\r\n", "ERROR", "3", "7",
		"255", "256", "T",  "F",    "V1.",   " ", "-1",
	};
	int readings = 0;
	char text[200];

	open_keypad(r);
	r->d.adc = 77;
	r->faulted = true;
	for (int round = 0; round < rounds(60); round++) {
		const char *value;

		junk(text, sizeof(text), replies, ARRAY_SIZE(replies));
		display_send(&r->d, text, now_ns() + pick(30) * MS);
		put_text(format("\f%d", round));
		value = get_adc(r, "in_voltage0_raw");
		CHECK(*value == 'E' || (atoi(value) >= 0 && atoi(value) <= 255));
		readings += !strcmp(value, "77");
		value = get(r, "firmware_version");
		CHECK(*value == 'E' || ((*value | 0x20) == 'v' && strlen(value) < 16));
	}

	put("\fok");
	SET(r, "refresh_ms", "1000");
	WAIT_FOR(shows(r, "ok") && !strcmp(get(r, "state"), "online"));

	/* Junk may cost a reading, but not all of them, and none once it has stopped */
	CHECK(readings);
	SAME(get_adc(r, "in_voltage0_raw"), "77");
	SAME(get(r, "firmware_version"), "V1.4");
}
