// SPDX-License-Identifier: GPL-2.0
/* The fewest bytes, and no flicker */

#include <err.h>
#include <sched.h>

#include "../harness/harness.h"

#define FRAME	"\fTemperature 21 C\nHumidity    40 %"

/*
 * To the driver, a writer that is held up for a millisecond has finished, so a
 * count of bytes means something only if no write is interrupted. This keeps
 * the driver's worker on our CPU, and below our priority. serdev's probe starts
 * that worker from an unbound workqueue.
 */
static void __attribute__((constructor)) keep_writes_whole(void)
{
	struct sched_param priority = { .sched_priority = 1 };
	FILE *unbound = fopen("/sys/devices/virtual/workqueue/cpumask", "w");
	cpu_set_t first;

	CPU_ZERO(&first);
	CPU_SET(0, &first);
	if (!unbound || fputs("1", unbound) < 0 || fclose(unbound) ||
	    sched_setaffinity(0, sizeof(first), &first) ||
	    sched_setscheduler(0, SCHED_FIFO, &priority))
		err(1, "taking the first CPU");
}

static unsigned int changes(const struct rig *r, int row, int from, int to)
{
	unsigned int sum = 0;

	for (int column = from; column < to; column++)
		sum += r->d.hd.changes[hd_address(&r->d.hd, column, row)];

	return sum;
}

TEST(the_same_frame_again_sends_nothing, EVERY_MODEL)
{
	unsigned int before;

	put(ESC "[LG01f;" ESC "[LC" FRAME "\bé");
	SYNC(r);
	WAIT_FOR(has_replied(r));
	before = traffic(r);
	for (int i = 0; i < 3; i++) {
		put(ESC "[LG01f;" FRAME "\bé");
		STAYS(traffic(r) == before, 100);
	}
	SYNC(r);
	EQUAL(traffic(r), before);
}

TEST(a_slow_writer_does_not_flicker, EVERY_MODEL, not_passive)
{
	unsigned int before;

	put(FRAME);
	SYNC(r);
	before = changes(r, 0, 0, 12) + changes(r, 1, 0, 16);
	for (int i = 0; i < 5; i++) {
		put("\f");
		sim_sleep(10 * MS);
		put_text(format("Temperature 2%d C\n", i));
		sim_sleep(10 * MS);
		put("Humidity    40 %");
		WAIT_FOR(shows(r, format("Temperature 2%d C\nHumidity    40 %%", i)));
	}
	EQUAL(changes(r, 0, 0, 12) + changes(r, 1, 0, 16), before);

	put("\f");
	BETWEEN(WAIT_FOR(shows(r, "")), 0, 100);
}

TEST(a_flood_neither_flickers_nor_starves, EVERY_MODEL, not_passive)
{
	int fd = hold("/dev/lcd", O_WRONLY), frame = 0;
	unsigned int steady, counted;

	CHECK(UNLOCKED(dprintf(fd, "%s", FRAME)) > 0);
	SYNC(r);
	steady = changes(r, 0, 0, 11) + changes(r, 1, 0, 16);
	counted = changes(r, 0, 12, 16);
	while (changes(r, 0, 12, 16) < counted + 12) {
		CHECK(frame < 5000);
		/* In pieces, so that the worker finds frames half written */
		CHECK(UNLOCKED(dprintf(fd, "\fTemper")) > 0);
		sim_sleep(300 * US);
		CHECK(UNLOCKED(dprintf(fd, "ature %04d\nHumidity    40 %%", ++frame)) > 0);
		sim_sleep(100 * US);
	}
	BETWEEN(WAIT_FOR(shows(r, format("Temperature %04d\nHumidity    40 %%", frame))), 0,
		r->d.baud < 9600 ? 1000 : 120);
	EQUAL(changes(r, 0, 0, 11) + changes(r, 1, 0, 16), steady);
}

static void change_contrast(struct rig *r, int round)
{
	_exit(set(r, "contrast", format("%u", r->d.eeprom_writes)));
}

/* Writes until a little after the display's reply. Returns whether it may have paused. */
static bool write_through_a_reply(struct rig *r, int fd)
{
	s64 last = now_ns();
	bool paused = false;

	for (int left = 10; left; left -= has_replied(r)) {
		s64 start;

		sim_sleep(200 * US);
		start = now_ns();
		CHECK(UNLOCKED(dprintf(fd, left > 1 ? "\r#" : "\r ")) > 0);
		paused |= now_ns() - last >= MS;
		last = start;
	}

	return paused;
}

TEST(a_write_that_begins_during_a_setting_is_not_cut, ONCE, is_at)
{
	int fd = hold("/dev/lcd", O_WRONLY), tries = 0;
	unsigned int before, writes;
	bool paused;

	r->d.quirks.reply_delay = 10 * MS;
	do {
		CHECK(tries++ < 10);
		before = changes(r, 0, 0, 1);
		writes = r->d.eeprom_writes;
		background(change_contrast, r);
		WAIT_FOR(r->d.eeprom_writes > writes);

		/* An update falls due, and has to wait for the setting */
		CHECK(UNLOCKED(dprintf(fd, "\r due")) > 0);
		sim_sleep(3 * MS);
		paused = write_through_a_reply(r, fd);
		GLASS(r, " due");
		/* After a pause, the driver is right to show what was there */
	} while (paused && changes(r, 0, 0, 1) != before);

	EQUAL(changes(r, 0, 0, 1), before);
}

TEST(a_word_that_stays_is_not_cleared_to_save_bytes, EVERY_MODEL, not_passive)
{
	unsigned int before;

	put("\fOK 0123456789abc\n0123456789abcdef");
	SYNC(r);
	before = changes(r, 0, 0, 2);
	put("\fOK");
	GLASS(r, "OK");
	EQUAL(changes(r, 0, 0, 2), before);
}

TEST(a_slow_clear_must_be_worth_its_wait, ONCE, is_pcf8574)
{
	unsigned int clears;

	SET(r, "message", "0123456789012345\n0123456789012345");
	SYNC(r);
	clears = r->d.hd.clears;

	/* A clear would save the three blanks, at four bytes each, and cost seven bytes itself */
	SET(r, "message", "abcdefghijklmnop\nabcdefghijklm");
	GLASS(r, "abcdefghijklmnop\nabcdefghijklm");
	EQUAL(r->d.hd.clears, clears);

	SET(r, "message", "Hi");
	GLASS(r, "Hi");
	EQUAL(r->d.hd.clears, clears + 1);
}

TEST(the_serlcd_backlight_is_stored_only_when_it_changes, ONCE, is_serlcd)
{
	/* Columns, rows and backlight */
	EQUAL(r->d.eeprom_writes, 3);
	SET(r, "backlight", "29");
	put(ESC "[L+" ESC "[LI" ESC "[L+" ESC "[L-" ESC "[L+");
	SYNC(r);
	EQUAL(r->d.eeprom_writes, 3);
	SET(r, "backlight", "5");
	EQUAL(r->d.eeprom_writes, 4);
}

/* Edits of many sizes. Returns whether any text stays where it was. */
static bool next_frame(const struct hd44780 *hd, char rows[GLASS_ROWS][GLASS_COLUMNS])
{
	int edits = 1 + pick(6), stays = 0;

	if (!pick(4))
		memset(rows, ' ', GLASS_ROWS * GLASS_COLUMNS);
	while (edits--) {
		int row = pick(hd->rows), column = pick(hd->columns), blank = !pick(4);

		for (int n = 1 + pick(pick(2) ? 3 : 20); n-- && column < hd->columns; column++)
			rows[row][column] = blank || !pick(6) ? ' ' : 'a' + pick(26);
	}

	for (int i = 0; i < hd->rows * hd->columns; i++) {
		char code = rows[i / hd->columns][i % hd->columns];

		stays += code != ' ' && code == hd_cell(hd, i % hd->columns, i / hd->columns);
	}

	return stays;
}

/* On a bare controller, a tenth more may be spent to do without a slow clear */
static int allowed_cost(struct rig *r, char rows[GLASS_ROWS][GLASS_COLUMNS], bool may_erase)
{
	int least = least_cost(&r->d, rows, may_erase), unerased;

	if (!r->d.model->bare)
		return least;

	unerased = least_cost(&r->d, rows, false);
	return unerased <= least + least / 10 + 1 ? unerased : least;
}

TEST(no_frame_costs_more_than_it_must, EVERY_LAYOUT)
{
	const struct hd44780 *hd = &r->d.hd;
	char rows[GLASS_ROWS][GLASS_COLUMNS], text[100];
	int sent = 0, floor = 0;

	memset(rows, ' ', sizeof(rows));
	for (int round = 0; round < rounds(60); round++) {
		bool stays = next_frame(hd, rows);
		int least = allowed_cost(r, rows, !stays), len = 0;
		unsigned int before;

		WAIT_FOR(has_replied(r));
		floor += least_cost(&r->d, rows, true);
		before = traffic(r);
		for (int row = 0; row < hd->rows; row++)
			len += sprintf(text + len, "%.*s\n", hd->columns, rows[row]);
		put_text(format("\f%s", text));
		GLASS(r, text);
		WAIT_FOR(has_replied(r));
		if ((int)(traffic(r) - before) > least)
			FAIL("round %d took %u bytes, not %d, for\n%s", round, traffic(r) - before,
			     least, text);
		sent += traffic(r) - before;
	}

	/* Even against a driver that may flicker */
	BETWEEN(100 * sent, 0, 105 * floor);
}
