// SPDX-License-Identifier: GPL-2.0
/* Far more frames than a line at 9600 baud can carry, each unlike the last in every cell */

#include "../harness/harness.h"
#include "floor.h"
#include "measure.h"
#include "play.h"

#define LAST_FRAME	"0123456789012345\n6789012345678901"
/* A frame starts with \f and has no \0, so it is as long as that string with its \0 */
#define FRAME_SIZE	((int)sizeof(LAST_FRAME))
#define MB		1000000
#define LETTERS		26
/* The flood is written in pieces of this many frames, about 64 KiB */
#define PIECE		(74 * LETTERS)

static char frames[PIECE][FRAME_SIZE];

static void make_frames(void)
{
	for (int i = 0; i < PIECE; i++) {
		memcpy(frames[i], "\f" LAST_FRAME, FRAME_SIZE);
		for (int k = 1; k < FRAME_SIZE; k++)
			if (frames[i][k] != '\n')
				frames[i][k] = 'a' + (i + k) % LETTERS;
	}
}

static void write_frames(int fd, int first, int count)
{
	EQUAL(UNLOCKED(write(fd, frames[first], count * FRAME_SIZE)), count * FRAME_SIZE);
}

/* The wire time of one such frame */
static s64 frame_time(struct rig *r, int fd)
{
	unsigned int before;

	write_frames(fd, 0, 1);
	await_quiet(r);
	before = traffic(r);
	write_all(fd, "\f" LAST_FRAME);
	await_frame(r, LAST_FRAME);

	return wire_time(r, traffic(r) - before);
}

/* With no @bytes it ends at the worst moment: just as an older frame starts down the wire */
static struct flood_run flood(struct rig *r, int fd, int bytes)
{
	struct flood_run run;
	s64 start, end;

	/* The glass must not show the last frame already */
	write_frames(fd, 1, 1);
	await_quiet(r);

	slab_start();
	r->d.first_byte_at = 0;
	start = now_ns();
	for (int left = bytes / FRAME_SIZE - 1; left > 0; left -= PIECE)
		write_frames(fd, 0, left < PIECE ? left : PIECE);
	for (int i = 0; !r->d.first_byte_at && !bytes; i++) {
		CHECK(now_ns() - start < PATIENCE);
		write_frames(fd, i % PIECE, 1);
	}
	write_all(fd, "\f" LAST_FRAME);
	end = now_ns();

	await_frame(r, LAST_FRAME);
	run = (struct flood_run){ end - start, r->d.changed_at - end, slab_peak() };
	slab_stop();

	return run;
}

void measure_floods(void)
{
	/* One whose frames are little more than text, and the one with the longest */
	const struct model *const chosen[] = { &serlcd_model, &smartlcd_at_model };

	make_frames();
	for (size_t i = 0; i < ARRAY_SIZE(chosen); i++) {
		struct rig *r = rig_up((struct config){ chosen[i] });
		int fd = hold("/dev/lcd", O_WRONLY);
		struct flood f = { chosen[i], frame_time(r, fd) };

		f.small = flood(r, fd, MB / 10);
		f.large = flood(r, fd, MB);
		f.worst = flood(r, fd, 0);
		ADD_RESULT(floods, f);
		let_go(fd);
		rig_down(r);
	}
}
