// SPDX-License-Identifier: GPL-2.0
/*
 * The keypad. It has a poller of its own, with the attributes of the input core's,
 * because a driver cannot stop that one while the device is open.
 */

#include <linux/capability.h>
#include <linux/property.h>

#include "input.h"

#define POLL_MS		20
#define MAX_POLL_MS	10000
/*
 * A pause of twice a poll's time leaves two thirds of a serial line free. The rest
 * is for the last byte of a reply, which nobody waits for and so is not counted.
 */
#define PAUSE_PERCENT	250
/* A poll with more bytes than this met noise, which must not slow the polls down */
#define MAX_POLL_BYTES	64
/* For a display that reports its keys unasked: how many reports can wait, and a poll takes */
#define MAX_REPORTS	256
#define POLL_REPORTS	8
/* evdev holds eight times as many events, so some 40 taps can wait for a program that is busy */
#define BURST_EVENTS	32

/**
 * struct smartlcd_keypad - the keypad of one display
 * @user: the display
 * @input: the input device
 * @keycodes: the code of each key
 * @register_lock: guards @registered; taken before the input core's locks
 * @registered: @input is. With hobbycomponents,no-keypad that waits until it is enabled.
 * @enabled: polls reach the display; the bus's lock guards this
 * @open: something reads @input
 * @poll_ms: the time between two polls, or 0 for none
 * @work: one poll. It queues itself again only while the three above allow polls.
 * @down_lock: guards @down; taken after every other lock
 * @down: a bit for each key that was last reported as pressed
 */
struct smartlcd_keypad {
	struct smartlcd_user *user;
	struct input_dev *input;
	u32 keycodes[SMARTLCD_MAX_KEYS];
	struct mutex register_lock; /* see above */
	bool registered;
	bool enabled;
	bool open;
	unsigned int poll_ms;
	struct delayed_work work;
	struct mutex down_lock; /* see above */
	unsigned int down;
};

static void smartlcd_keypad_events(struct smartlcd_keypad *keypad, unsigned long keys, bool pressed)
{
	unsigned int key;

	for_each_set_bit(key, &keys, SMARTLCD_MAX_KEYS) {
		input_event(keypad->input, EV_MSC, MSC_SCAN, key);
		input_report_key(keypad->input, READ_ONCE(keypad->keycodes[key]), pressed);
		input_sync(keypad->input);
	}
}

static void smartlcd_keypad_report(struct smartlcd_keypad *keypad, unsigned int down)
{
	guard(mutex)(&keypad->down_lock);
	smartlcd_keypad_events(keypad, keypad->down & ~down, false);
	smartlcd_keypad_events(keypad, down & ~keypad->down, true);
	keypad->down = down;
}

void smartlcd_keypad_release_keys(struct smartlcd_keypad *keypad)
{
	smartlcd_keypad_report(keypad, 0);
}

/* Needs the bus's lock. Returns the keys that are held. */
static int smartlcd_keypad_read(struct smartlcd_keypad *keypad, unsigned int *tapped)
{
	struct smartlcd_display *display = keypad->user->display;
	int held;

	*tapped = 0;
	held = display->model->extras.read_keys(display, tapped);
	return smartlcd_note_result(keypad->user->update, held);
}

/* Needs the bus's lock */
static void smartlcd_keypad_pass_on(struct smartlcd_keypad *keypad)
{
	unsigned int tapped;
	int held = smartlcd_keypad_read(keypad, &tapped);

	/* A poll that fails may be noise, so keys stay down until the display is offline */
	if (held < 0)
		return;

	smartlcd_keypad_report(keypad, held | tapped);
	smartlcd_keypad_report(keypad, held);
}

/* Needs the bus's lock. Returns the milliseconds for which the line must then stay free. */
static unsigned int smartlcd_keypad_scan(struct smartlcd_keypad *keypad)
{
	struct smartlcd_display *display = keypad->user->display;
	struct smartlcd_bus *bus = display->bus;
	unsigned int i, bytes = bus->traffic;

	if (display->model->extras.reports_keys) {
		for (i = 0; i < POLL_REPORTS; i++)
			smartlcd_keypad_pass_on(keypad);
		return 0;
	}

	smartlcd_keypad_pass_on(keypad);
	bytes = min_t(unsigned int, bus->traffic - bytes, MAX_POLL_BYTES);
	return DIV_ROUND_UP_ULL(smartlcd_bus_time_ns(bus, bytes * PAUSE_PERCENT / 100),
				NSEC_PER_MSEC);
}

static void smartlcd_keypad_poll(struct work_struct *work)
{
	struct smartlcd_keypad *keypad = container_of(work, struct smartlcd_keypad, work.work);
	struct smartlcd_bus *bus = keypad->user->display->bus;
	unsigned int ms = READ_ONCE(keypad->poll_ms), pause_ms = 0;

	if (!ms || !READ_ONCE(keypad->open) || !READ_ONCE(keypad->enabled))
		return;

	if (!smartlcd_lock_if_online(keypad->user->update, &bus->lock)) {
		if (keypad->enabled)
			pause_ms = smartlcd_keypad_scan(keypad);
		mutex_unlock(&bus->lock);
	}
	queue_delayed_work(smartlcd_wq, &keypad->work, msecs_to_jiffies(max(ms, pause_ms)));
}

/* Call after a change that may allow polls */
static void smartlcd_keypad_start(struct smartlcd_keypad *keypad)
{
	mod_delayed_work(smartlcd_wq, &keypad->work, 0);
}

/* Taps that the display made while nobody listened are no key presses. Needs the bus's lock. */
static void smartlcd_keypad_drop_taps(struct smartlcd_keypad *keypad)
{
	bool queued = keypad->user->display->model->extras.reports_keys;
	unsigned int tapped, left = queued ? MAX_REPORTS : 1;

	while (left--)
		smartlcd_keypad_read(keypad, &tapped);
}

static int smartlcd_keypad_open(struct input_dev *input)
{
	struct smartlcd_keypad *keypad = input_get_drvdata(input);
	struct smartlcd_bus *bus = keypad->user->display->bus;

	if (!smartlcd_lock_if_online(keypad->user->update, &bus->lock)) {
		if (keypad->enabled)
			smartlcd_keypad_drop_taps(keypad);
		mutex_unlock(&bus->lock);
	}

	WRITE_ONCE(keypad->open, true);
	smartlcd_keypad_start(keypad);
	return 0;
}

static void smartlcd_keypad_close(struct input_dev *input)
{
	struct smartlcd_keypad *keypad = input_get_drvdata(input);

	WRITE_ONCE(keypad->open, false);
	cancel_delayed_work_sync(&keypad->work);
	smartlcd_keypad_release_keys(keypad);
}

/* The keys also reach the console and the login manager, which must obey only root's choice */
static bool smartlcd_key_needs_root(unsigned int code)
{
	switch (code) {
	case KEY_RESERVED:
	case KEY_UP: case KEY_DOWN: case KEY_LEFT: case KEY_RIGHT:
	case KEY_MUTE: case KEY_VOLUMEDOWN: case KEY_VOLUMEUP:
		return false;
	case KEY_KPLEFTPAREN: case KEY_KPRIGHTPAREN: case KEY_EURO: case KEY_DOLLAR:
	case KEY_BRL_DOT1 ... KEY_BRL_DOT10:
	case KEY_NUMERIC_0 ... KEY_NUMERIC_D:
	case KEY_SLEEP: case KEY_SUSPEND: case KEY_POWER2: case KEY_RESTART:
	case KEY_BLUETOOTH: case KEY_WLAN: case KEY_UWB: case KEY_WWAN: case KEY_RFKILL:
		return true;
	default:
		return code <= KEY_COMPOSE;
	}
}

/* evdev lets whoever can open the node change a key, even for reading only */
static int smartlcd_keypad_set_keycode(struct input_dev *input,
				       const struct input_keymap_entry *entry, unsigned int *old)
{
	struct smartlcd_keypad *keypad = input_get_drvdata(input);
	unsigned int key = entry->index;

	if (!(entry->flags & INPUT_KEYMAP_BY_INDEX) && input_scancode_to_scalar(entry, &key))
		return -EINVAL;
	if (key >= input->keycodemax)
		return -EINVAL;
	if (smartlcd_key_needs_root(entry->keycode) && !capable(CAP_SYS_ADMIN))
		return -EPERM;

	*old = keypad->keycodes[key];
	WRITE_ONCE(keypad->keycodes[key], entry->keycode);

	/* Another key may still have the old code */
	__clear_bit(*old, input->keybit);
	for (key = 0; key < input->keycodemax; key++)
		__set_bit(keypad->keycodes[key], input->keybit);

	return 0;
}

static ssize_t poll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct smartlcd_keypad *keypad = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(keypad->poll_ms));
}

static ssize_t poll_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct smartlcd_keypad *keypad = dev_get_drvdata(dev);
	unsigned int ms;

	if (kstrtouint(buf, 0, &ms) || ms > MAX_POLL_MS)
		return -EINVAL;

	WRITE_ONCE(keypad->poll_ms, ms);
	smartlcd_keypad_start(keypad);
	return len;
}
static DEVICE_ATTR_RW(poll);

static ssize_t min_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "0\n");
}
static DEVICE_ATTR_RO(min);

static ssize_t max_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", MAX_POLL_MS);
}
static DEVICE_ATTR_RO(max);

static struct attribute *smartlcd_keypad_attrs[] = {
	&dev_attr_poll.attr, &dev_attr_min.attr, &dev_attr_max.attr, NULL
};
ATTRIBUTE_GROUPS(smartlcd_keypad);

bool smartlcd_keypad_enabled(const struct smartlcd_keypad *keypad)
{
	return READ_ONCE(keypad->enabled);
}

static int smartlcd_keypad_switch(struct smartlcd_keypad *keypad, bool enable)
{
	struct smartlcd_bus *bus = keypad->user->display->bus;

	if (mutex_lock_killable(&bus->lock))
		return -EINTR;

	if (enable && !keypad->enabled && !smartlcd_is_offline(keypad->user->update))
		smartlcd_keypad_drop_taps(keypad);
	if (!enable)
		smartlcd_keypad_release_keys(keypad);
	WRITE_ONCE(keypad->enabled, enable);
	mutex_unlock(&bus->lock);

	smartlcd_keypad_start(keypad);
	return 0;
}

int smartlcd_keypad_enable(struct smartlcd_keypad *keypad, bool enable)
{
	int ret = 0;

	mutex_lock(&keypad->register_lock);
	if (enable && !keypad->registered) {
		ret = input_register_device(keypad->input);
		keypad->registered = !ret;
	}
	mutex_unlock(&keypad->register_lock);

	return ret ? ret : smartlcd_keypad_switch(keypad, enable);
}

/* Fills in the key codes, and returns their number */
static int smartlcd_keypad_read_keycodes(struct smartlcd_user *user, u32 *keycodes)
{
	const u32 *defaults = user->display->model->extras.keycodes;
	static const char name[] = "linux,keycodes";
	int i, count;
	bool valid;

	for (count = 0; defaults[count]; count++)
		keycodes[count] = defaults[count];
	if (!device_property_present(user->dev, name))
		return count;

	valid = device_property_count_u32(user->dev, name) == count &&
		!device_property_read_u32_array(user->dev, name, keycodes, count);
	for (i = 0; i < count; i++)
		valid &= keycodes[i] <= KEY_MAX;
	if (!valid)
		return dev_err_probe(user->dev, -EINVAL, "%s must be %d codes from 0 to %d\n", name,
				     count, KEY_MAX);

	return count;
}

/* The input device is not a managed one, because it may be registered long after the probe */
static void smartlcd_keypad_remove(void *data)
{
	struct smartlcd_keypad *keypad = data;

	if (keypad->registered)
		input_unregister_device(keypad->input);
	else
		input_free_device(keypad->input);
	cancel_delayed_work_sync(&keypad->work);
}

static int smartlcd_keypad_describe(struct smartlcd_keypad *keypad)
{
	struct input_dev *input = keypad->input;
	int i, count;

	count = smartlcd_keypad_read_keycodes(keypad->user, keypad->keycodes);
	if (count < 0)
		return count;

	smartlcd_describe_input(keypad->user, input, "SmartLCD keypad", keypad);
	input->dev.groups = smartlcd_keypad_groups;
	input->open = smartlcd_keypad_open;
	input->close = smartlcd_keypad_close;
	input->setkeycode = smartlcd_keypad_set_keycode;
	input->keycode = keypad->keycodes;
	input->keycodesize = sizeof(*keypad->keycodes);
	input->keycodemax = count;
	for (i = 0; i < count; i++)
		input_set_capability(input, EV_KEY, keypad->keycodes[i]);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	input_set_events_per_packet(input, BURST_EVENTS);
	if (device_property_read_bool(keypad->user->dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	return 0;
}

int devm_smartlcd_keypad_init(struct smartlcd_user *user)
{
	struct smartlcd_keypad *keypad;
	int ret;

	if (!user->display->model->extras.read_keys)
		return 0;

	keypad = devm_kzalloc(user->dev, sizeof(*keypad), GFP_KERNEL);
	if (!keypad)
		return -ENOMEM;

	keypad->input = input_allocate_device();
	if (!keypad->input)
		return -ENOMEM;

	keypad->user = user;
	keypad->poll_ms = POLL_MS;
	INIT_DELAYED_WORK(&keypad->work, smartlcd_keypad_poll);
	mutex_init(&keypad->register_lock);
	mutex_init(&keypad->down_lock);
	user->keypad = keypad;

	ret = devm_add_action_or_reset(user->dev, smartlcd_keypad_remove, keypad);
	if (ret)
		return ret;

	ret = smartlcd_keypad_describe(keypad);
	if (ret || device_property_read_bool(user->dev, "hobbycomponents,no-keypad"))
		return ret;

	return smartlcd_keypad_enable(keypad, true);
}
