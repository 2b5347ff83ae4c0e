// SPDX-License-Identifier: GPL-2.0
/*
 * The buzzer, with the events of the PC speaker.
 *
 * Those switch a tone on and off, but the display plays a note of a given length
 * and cannot cancel it. So a tone is played in slices, each sent as the one
 * before it ends.
 */

#include <linux/devm-helpers.h>
#include <linux/fs.h>
#include <linux/spinlock.h>

#include "input.h"

#define BELL_HZ		1000
/* As on the PC speaker, any other frequency means silence */
#define MIN_HZ		21
#define MAX_HZ		32766
#define UNIT_MS		10
#define SLICE_MS	40
#define QUEUE_LEN	32
#define SILENCE		(-1)

/**
 * struct smartlcd_tone - a tone that has ended before any of it was played
 * @note: 0 for C
 * @ms: how long it lasted
 */
struct smartlcd_tone {
	u8 note;
	u8 ms;
};

/**
 * struct smartlcd_beeper - the buzzer of one display
 * @user: the display
 * @work: plays one slice
 * @lock: guards the fields below
 * @note: the note that is switched on, or SILENCE
 * @since: when it was switched on
 * @heard: some of it has been played
 * @missed: short tones that the wire was too slow for, oldest first
 */
struct smartlcd_beeper {
	struct smartlcd_user *user;
	struct work_struct work;
	spinlock_t lock; /* see above */
	int note;
	ktime_t since;
	bool heard;

	DECLARE_KFIFO(missed, struct smartlcd_tone, QUEUE_LEN);
};

static int smartlcd_nearest_note(int hz)
{
	/* Half way from each note to the one below, from C4 to C5, in hundredths of a hertz */
	static const u16 bounds[SMARTLCD_NOTES + 1] = {
		25418, 26929, 28530, 30227, 32024, 33929, 35946, 38084, 40348, 42747, 45289, 47982,
		50836,
	};
	unsigned int centi_hz = hz * 100;
	int note = 0;

	if (hz < MIN_HZ || hz > MAX_HZ)
		return SILENCE;

	while (centi_hz >= bounds[SMARTLCD_NOTES])
		centi_hz /= 2;
	while (centi_hz < bounds[0])
		centi_hz *= 2;
	while (centi_hz >= bounds[note + 1])
		note++;

	return note;
}

static void smartlcd_beeper_switch(struct smartlcd_beeper *beeper, int note)
{
	ktime_t now = ktime_get();
	unsigned long flags;

	spin_lock_irqsave(&beeper->lock, flags);
	if (beeper->note != SILENCE && !beeper->heard) {
		int ms = clamp_t(s64, ktime_ms_delta(now, beeper->since), UNIT_MS, SLICE_MS);
		struct smartlcd_tone tone = { beeper->note, rounddown(ms + UNIT_MS / 2, UNIT_MS) };

		kfifo_put(&beeper->missed, tone);
	}
	beeper->note = note;
	beeper->since = now;
	beeper->heard = false;
	spin_unlock_irqrestore(&beeper->lock, flags);

	queue_work(smartlcd_wq, &beeper->work);
}

/* Called with interrupts off */
static int smartlcd_beeper_event(struct input_dev *input, unsigned int type, unsigned int code,
				 int value)
{
	if (type != EV_SND)
		return -EINVAL;

	smartlcd_beeper_switch(input_get_drvdata(input),
			       smartlcd_nearest_note(code == SND_BELL && value ? BELL_HZ : value));
	return 0;
}

/* The console keeps the device open, so this is how we learn that a player was killed */
static int smartlcd_beeper_flush(struct input_dev *input, struct file *file)
{
	if (!file || (file->f_mode & FMODE_WRITE))
		smartlcd_beeper_switch(input_get_drvdata(input), SILENCE);

	return 0;
}

static bool smartlcd_beeper_next(struct smartlcd_beeper *beeper, struct smartlcd_tone *tone)
{
	/* A bell rings once, however long it is switched on */
	bool repeats = beeper->user->display->model->extras.play;
	bool found;

	spin_lock_irq(&beeper->lock);
	found = kfifo_get(&beeper->missed, tone);
	if (!found && beeper->note != SILENCE && (repeats || !beeper->heard)) {
		*tone = (struct smartlcd_tone){ beeper->note, SLICE_MS };
		beeper->heard = true;
		found = true;
	}
	spin_unlock_irq(&beeper->lock);

	return found;
}

static int smartlcd_beeper_play(struct smartlcd_user *user, const struct smartlcd_tone *tone)
{
	if (!user->display->model->extras.play)
		return user->display->model->extras.bell(user->display);

	return user->display->model->extras.play(user->display, tone->note, tone->ms);
}

static void smartlcd_beeper_work(struct work_struct *work)
{
	struct smartlcd_beeper *beeper = container_of(work, struct smartlcd_beeper, work);
	struct smartlcd_user *user = beeper->user;
	struct smartlcd_bus *bus = user->display->bus;
	struct smartlcd_tone tone;
	ktime_t start;
	bool found;

	/* The slice is chosen after the wait for the wire, during which the tone may have ended */
	mutex_lock(&bus->lock);
	found = smartlcd_beeper_next(beeper, &tone);
	start = ktime_get();
	if (found && !smartlcd_is_offline(user->update))
		smartlcd_note_result(user->update, smartlcd_beeper_play(user, &tone));
	mutex_unlock(&bus->lock);

	/* Jiffies are too coarse to join slices without a gap */
	if (found && !smartlcd_bus_sleep_until(bus, ktime_add_ms(start, tone.ms)))
		queue_work(smartlcd_wq, &beeper->work);
}

int devm_smartlcd_beeper_init(struct smartlcd_user *user)
{
	struct smartlcd_beeper *beeper;
	struct input_dev *input;
	int ret;

	if (!user->display->model->extras.play && !user->display->model->extras.bell)
		return 0;

	beeper = devm_kzalloc(user->dev, sizeof(*beeper), GFP_KERNEL);
	if (!beeper)
		return -ENOMEM;

	beeper->user = user;
	beeper->note = SILENCE;
	spin_lock_init(&beeper->lock);
	INIT_KFIFO(beeper->missed);
	ret = devm_work_autocancel(user->dev, &beeper->work, smartlcd_beeper_work);
	if (ret)
		return ret;

	input = devm_input_allocate_device(user->dev);
	if (!input)
		return -ENOMEM;

	smartlcd_describe_input(user, input, "SmartLCD beeper", beeper);
	input->event = smartlcd_beeper_event;
	input->flush = smartlcd_beeper_flush;
	input_set_capability(input, EV_SND, SND_BELL);
	if (user->display->model->extras.play)
		input_set_capability(input, EV_SND, SND_TONE);

	return input_register_device(input);
}
