// SPDX-License-Identifier: GPL-2.0
/* Texts that come in several writes through one open file */

#include "../harness/harness.h"

static const char *const files[] = { "message", "row0" };

/* Makes a write of each part between the bars. An empty part is the writer's pause of 0.1 s. */
static void send(int fd, const char *parts)
{
	for (const char *end; *parts; parts = end + !!*end) {
		end = strchrnul(parts, '|');
		if (end == parts)
			sim_sleep(100 * MS);
		else
			EQUAL(UNLOCKED(write(fd, parts, end - parts)), end - parts);
	}
}

static void check(struct rig *r, const char *file, const char *parts, const char *rows)
{
	int fd;

	SET(r, "message", "old");
	fd = hold(attribute(r, file), O_WRONLY);
	send(fd, parts);
	let_go(fd);
	WAIT_FOR(shows(r, rows));
	GLASS(r, rows);
}

TEST(a_line_in_pieces_is_one_text, ONCE)
{
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		check(r, files[i], "Load |0.42\n", "Load 0.42");
		check(r, files[i], "Load| |0.42|\r|\n", "Load 0.42");
		check(r, files[i], "Load |||||0.|||||42\n", "Load 0.42");
		SAME(get(r, files[i]), "Load 0.42");
		check(r, files[i], "21\xc2|\xb0|C\n", "21°C");
		check(r, files[i], "\xe2|\x86|\x92 up|\n", "→ up");
		check(r, files[i], ESC "[3|1mred\n", "red");
		check(r, files[i], "one|\n||||two|\n", "two");
	}
	EQUAL(logged("not UTF-8"), 0);
}

TEST(a_message_of_several_lines_in_pieces, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 20, 4 });
	/* As Python, Rust and a shell with slow commands write them */
	check(r, "message", "a|\n|b| |1|\n|c|\n", "a\nb 1\nc");
	check(r, "message", "a |1|\nb |2|\n", "a 1\nb 2");
	check(r, "message", "a |||1\n|b |||2\n|c |||3\n|d\n", "a 1\nb 2\nc 3\nd");
	check(r, "message", "a |1\n|b", "a 1\nb");
}

TEST(frames_and_whole_lines_replace_each_other, BARE)
{
	r = rig_up((struct config){ &pcf8574_model, 20, 4 });
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		check(r, files[i], "n=1|n=2|n=3", "n=3");
		SAME(get(r, files[i]), "n=3");
		check(r, files[i], "one\n||||two\n||three\n", "three");
	}
	check(r, "message", "a\nb|c\nd", "c\nd");
	check(r, "message", "a\nb\n|c\nd\n", "c\nd");
	/* bash makes a write of each line, also of a frame without a final LF */
	check(r, "message", "a\n|b\n|c||d\n|e\n|f||g\n|h\n|i", "g\nh\ni");
}

TEST(a_long_run_of_frames_is_no_text, ONCE)
{
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		int fd;

		check(r, files[i], "1|||||2|||||3|||||4||5|done\n", "done");

		fd = hold(attribute(r, files[i]), O_WRONLY);
		for (int frame = 0; frame < 50; frame++)
			send(fd, format("%-100d", frame));
		send(fd, "done\n");
		GLASS(r, "done");
		send(fd, "Load |0.42\n");
		GLASS(r, "Load 0.42");
	}
}

TEST(a_seek_or_another_file_begins_a_new_text, ONCE)
{
	int fd = hold(attribute(r, "row0"), O_WRONLY);

	send(fd, "frame");
	EQUAL(lseek(fd, 0, SEEK_SET), 0);
	send(fd, "sought\n");
	GLASS(r, "sought");

	send(fd, "frame");
	SET(r, "row0", "other\n");
	GLASS(r, "other");
}

TEST(a_line_outlasts_a_bad_write_and_another_row, ONCE)
{
	int fd = hold(attribute(r, "row0"), O_WRONLY);

	send(fd, "Load ");
	WAIT_FOR(shows(r, "Load"));
	SET(r, "row1", "12:00\n");
	EQUAL(UNLOCKED(write(fd, "h\0i\0", 4) < 0 ? errno : 0), EINVAL);
	send(fd, "0.42\n");
	GLASS(r, "Load 0.42\n12:00");
}

TEST(a_sync_ends_a_text, ONCE)
{
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		int fd = hold(attribute(r, files[i]), O_WRONLY);

		send(fd, "Wait...");
		GLASS(r, "Wait...");
		send(fd, "Ready\n");
		GLASS(r, "Ready");

		send(fd, "Wait...");
		SYNC(r);
		send(fd, "Load |0.42");
		send(fd, "\n");
		GLASS(r, "Load 0.42");

		/* A line end alone does not take the line away */
		send(fd, "100%");
		SYNC(r);
		send(fd, "\n");
		GLASS(r, "100%");
	}
}

/* Runs a script in the display's folder */
static void run_there(struct rig *r, const char *script)
{
	EQUAL(run(format("cd %s || exit; %s", attribute(r, ""), script)), 0);
}

TEST(the_sync_of_another_script_ends_no_text, ONCE)
{
	/* The shell syncs by itself, or through a program that it starts each time */
	static const char *const syncs[] = { "echo 1 >sync", "env echo 1 >sync" };

	for (size_t i = 0; i < ARRAY_SIZE(syncs); i++) {
		SET(r, "message", "old");
		run_there(r, format("while sleep 0.1; do %s; done & %s; kill $!", syncs[i],
				    "{ printf 'Temp '; sleep 0.5; echo 21.5; } >row0"));
		GLASS(r, "Temp 21.5");
	}
}

TEST(a_script_ends_its_own_text_however_it_syncs, ONCE)
{
	static const char *const syncs[] = {
		"echo 1 >sync", "env echo 1 >sync", "echo 1 | tee sync >/dev/null",
		"sh -c 'env echo 1 >sync; true' >/dev/null",
	};

	for (size_t i = 0; i < ARRAY_SIZE(syncs); i++) {
		SET(r, "message", "old");
		run_there(r, format("{ env printf Wait...; %s; echo Ready; } >row0", syncs[i]));
		GLASS(r, "Ready");
	}
}

TEST(a_progress_line_ends_on_its_last_figure, ONCE)
{
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		check(r, files[i], "\r10%", "10%");
		check(r, files[i], "\r10%||\r40%||\r100%||\n", "100%");
		check(r, files[i], "10%||\r||40%||\r", "40%");
		check(r, files[i], "10%\r||40%\r||done\n", "done");
		check(r, files[i], "100|%|\r||9|%|\r|\r\n", "9%");
		check(r, files[i], "\r" ESC "[K10%||\r" ESC "[K9%||\rdone\n", "done");
		/* With pauses of over a second */
		check(r, files[i], "\r10%||||||||||||\r40%||||||||||||\n", "40%");
		check(r, files[i], "10%||||||||||||\r", "10%");
	}
	check(r, "message", "a\rb", "a\nb");
	check(r, "message", "\rb\r", "b");
	check(r, "message", "\rb\n", "\nb");
	check(r, "message", "a\r|\nb\r|\n", "a\nb");
	check(r, "message", "a\n|\rb\n|\r", "a\nb");
}

TEST(a_title_in_pieces_keeps_its_place, ONCE)
{
	SET(r, "scroll_step_ms", "100");
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		int fd = hold(attribute(r, files[i]), O_WRONLY), rounds = 0;

		SET(r, "message", "\n");
		while (!strstr(get(r, "screen"), "(1975)")) {
			CHECK(rounds++ < 20);
			send(fd, "Bohemian Rhapsody| - |Queen (1975)|\n|||");
		}
	}
}
