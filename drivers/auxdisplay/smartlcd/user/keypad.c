// SPDX-License-Identifier: GPL-2.0
/* The keypad, polled by the input core */

#include <linux/input.h>
#include <linux/property.h>

#include "../core.h"

#define POLL_MS		20
/* A pause of more than twice a poll's time leaves two thirds of a serial line free */
#define PAUSE_PERCENT	250
/* More than this was noise, which must not slow the polls down */
#define MAX_POLL_BYTES	64
#define PARKED_MS	(24 * 60 * 60 * MSEC_PER_SEC)

/**
 * struct smartlcd_keypad - the keypad of one display
 * @lcd: the display
 * @input: the input device
 * @keycodes: for buttons 1 to SMARTLCD_KEYS
 * @register_lock: guards @registered; taken before the input core's locks
 * @registered: @input is; with hobbycomponents,no-keypad, not before it is enabled
 * @enabled: polls reach the display; guarded by its io_lock
 * @parked: the input core's poller has been put off for a day; guarded likewise
 * @stand_in: polls in its place, if the keypad is enabled again meanwhile
 * @down: the button last reported as pressed, or 0; guarded by the io_lock
 * @failed: the last poll did; guarded likewise
 */
struct smartlcd_keypad {
	struct smartlcd *lcd;
	struct input_dev *input;
	u32 keycodes[SMARTLCD_KEYS];
	struct mutex register_lock; /* see above */
	bool registered;
	bool enabled;
	bool parked;
	struct delayed_work stand_in;
	int down;
	bool failed;
};

/* No Enter: the keys also reach the console, where Up and Enter repeat a command */
static const u32 default_keycodes[SMARTLCD_KEYS] = {
	KEY_BACK, KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT,
};

static void smartlcd_keypad_event(struct smartlcd_keypad *keypad, int button, bool pressed)
{
	if (!button)
		return;

	input_event(keypad->input, EV_MSC, MSC_SCAN, button - 1);
	input_report_key(keypad->input, READ_ONCE(keypad->keycodes[button - 1]), pressed);
	input_sync(keypad->input);
}

static void smartlcd_keypad_report(struct smartlcd_keypad *keypad, int button)
{
	if (button == keypad->down)
		return;

	smartlcd_keypad_event(keypad, keypad->down, false);
	smartlcd_keypad_event(keypad, button, true);
	keypad->down = button;
}

/*
 * The display latches the last button until that is cleared, which does not
 * work while it is held. A latch with nothing held is therefore either the end
 * of a press that was reported, or a tap between two polls. It is reported only
 * once it is cleared, or a failed clear would report it twice.
 */
static int smartlcd_keypad_scan(struct smartlcd_keypad *keypad)
{
	struct smartlcd *lcd = keypad->lcd;
	bool held = false;
	int button, ret;

	button = lcd->protocol->read_key(lcd, &held);
	if (button < 0)
		return button;

	if (button && !held) {
		ret = lcd->protocol->clear_key(lcd);
		if (ret)
			return ret;
	}

	if (button)
		smartlcd_keypad_report(keypad, button);
	if (!held)
		smartlcd_keypad_report(keypad, 0);

	return 0;
}

/* Needs the io_lock. Returns the pause before the next poll, in milliseconds. */
static unsigned int smartlcd_keypad_poll_once(struct smartlcd_keypad *keypad)
{
	struct smartlcd *lcd = keypad->lcd;
	unsigned int traffic = lcd->bus->traffic;
	u64 pause_ns;
	bool failed;

	/* If a poll and an update have both failed, a held key need not wait for a third timeout */
	failed = smartlcd_is_offline(lcd) || (keypad->failed && READ_ONCE(lcd->refresh.failures)) ||
		 smartlcd_refresh_check(lcd, smartlcd_keypad_scan(keypad));

	/* One failed poll may be noise under a key that is still held */
	if (failed && keypad->failed)
		smartlcd_keypad_report(keypad, 0);
	keypad->failed = failed;

	traffic = min_t(unsigned int, lcd->bus->traffic - traffic, MAX_POLL_BYTES);
	pause_ns = smartlcd_bus_time_ns(lcd->bus, traffic * PAUSE_PERCENT / 100);

	return max_t(unsigned int, ktime_to_ms(pause_ns), POLL_MS);
}

/*
 * A driver can put off the input core's next poll, but neither stop nor hurry
 * it. So that a disabled keypad causes no wake-ups and yet stays open, the
 * poller is parked, and has a stand-in until the device is opened anew.
 */
static void smartlcd_keypad_poll(struct input_dev *input)
{
	struct smartlcd_keypad *keypad = input_get_drvdata(input);

	mutex_lock(&keypad->lcd->io_lock);
	keypad->parked = !keypad->enabled;
	input_set_poll_interval(input, keypad->parked ? PARKED_MS :
							smartlcd_keypad_poll_once(keypad));
	mutex_unlock(&keypad->lcd->io_lock);
}

static void smartlcd_keypad_stand_in(struct work_struct *work)
{
	struct smartlcd_keypad *keypad = container_of(work, struct smartlcd_keypad, stand_in.work);

	mutex_lock(&keypad->lcd->io_lock);
	if (keypad->parked && keypad->enabled)
		queue_delayed_work(smartlcd_wq, &keypad->stand_in,
				   msecs_to_jiffies(smartlcd_keypad_poll_once(keypad)));
	mutex_unlock(&keypad->lcd->io_lock);
}

/* What was latched while nobody listened is no key press. Needs the io_lock. */
static void smartlcd_keypad_forget(struct smartlcd *lcd)
{
	if (!smartlcd_is_offline(lcd))
		smartlcd_refresh_check(lcd, lcd->protocol->clear_key(lcd));
}

static int smartlcd_keypad_open(struct input_dev *input)
{
	struct smartlcd_keypad *keypad = input_get_drvdata(input);

	mutex_lock(&keypad->lcd->io_lock);
	if (keypad->enabled)
		smartlcd_keypad_forget(keypad->lcd);
	mutex_unlock(&keypad->lcd->io_lock);

	return 0;
}

static void smartlcd_keypad_close(struct input_dev *input)
{
	struct smartlcd_keypad *keypad = input_get_drvdata(input);

	mutex_lock(&keypad->lcd->io_lock);
	smartlcd_keypad_report(keypad, 0);
	keypad->parked = false;
	mutex_unlock(&keypad->lcd->io_lock);
	cancel_delayed_work_sync(&keypad->stand_in);
}

bool smartlcd_keypad_enabled(const struct smartlcd *lcd)
{
	return READ_ONCE(lcd->keypad->enabled);
}

int smartlcd_keypad_enable(struct smartlcd *lcd, bool enable)
{
	struct smartlcd_keypad *keypad = lcd->keypad;
	int ret = 0;

	mutex_lock(&keypad->register_lock);
	mutex_lock(&lcd->io_lock);
	if (enable && !keypad->enabled && keypad->registered)
		smartlcd_keypad_forget(lcd);
	if (!enable)
		smartlcd_keypad_report(keypad, 0);
	if (enable && keypad->parked)
		queue_delayed_work(smartlcd_wq, &keypad->stand_in, 0);
	WRITE_ONCE(keypad->enabled, enable);
	mutex_unlock(&lcd->io_lock);

	if (enable && !keypad->registered) {
		ret = input_register_device(keypad->input);
		keypad->registered = !ret;
		WRITE_ONCE(keypad->enabled, !ret);
	}
	mutex_unlock(&keypad->register_lock);

	return ret;
}

static int smartlcd_keypad_read_keycodes(struct device *dev, u32 *keycodes)
{
	static const char name[] = "linux,keycodes";
	bool valid;
	int i;

	memcpy(keycodes, default_keycodes, sizeof(default_keycodes));
	if (!device_property_present(dev, name))
		return 0;

	valid = device_property_count_u32(dev, name) == SMARTLCD_KEYS &&
		!device_property_read_u32_array(dev, name, keycodes, SMARTLCD_KEYS);
	for (i = 0; i < SMARTLCD_KEYS; i++)
		valid &= keycodes[i] <= KEY_MAX;
	if (!valid)
		return dev_err_probe(dev, -EINVAL, "%s must be %d codes from 0 to %d\n", name,
				     SMARTLCD_KEYS, KEY_MAX);

	return 0;
}

/* Not a managed input device, as it may be registered long after the probe */
static void smartlcd_keypad_release(void *data)
{
	struct smartlcd_keypad *keypad = data;

	if (keypad->registered)
		input_unregister_device(keypad->input);
	else
		input_free_device(keypad->input);
}

/* The physical path is the display's name, by which udev tells several apart */
void smartlcd_describe_input(struct smartlcd *lcd, struct input_dev *input, const char *name,
			     void *data)
{
	input->name = name;
	input->phys = lcd->name;
	input->id.bustype = lcd->bus->i2c ? BUS_I2C : BUS_RS232;
	input->dev.parent = lcd->dev;
	input_set_drvdata(input, data);
}

int devm_smartlcd_keypad_init(struct smartlcd *lcd)
{
	struct device *dev = lcd->dev;
	struct smartlcd_keypad *keypad;
	struct input_dev *input;
	bool absent;
	int i, ret;

	if (!lcd->protocol->read_key)
		return 0;

	keypad = devm_kzalloc(dev, sizeof(*keypad), GFP_KERNEL);
	if (!keypad)
		return -ENOMEM;

	input = input_allocate_device();
	if (!input)
		return -ENOMEM;

	keypad->lcd = lcd;
	keypad->input = input;
	mutex_init(&keypad->register_lock);
	INIT_DELAYED_WORK(&keypad->stand_in, smartlcd_keypad_stand_in);
	lcd->keypad = keypad;

	ret = devm_add_action_or_reset(dev, smartlcd_keypad_release, keypad) ?:
	      smartlcd_keypad_read_keycodes(dev, keypad->keycodes) ?:
	      input_setup_polling(input, smartlcd_keypad_poll);
	if (ret)
		return ret;

	smartlcd_describe_input(lcd, input, "SmartLCD keypad", keypad);
	input->open = smartlcd_keypad_open;
	input->close = smartlcd_keypad_close;
	input->keycode = keypad->keycodes;
	input->keycodesize = sizeof(*keypad->keycodes);
	input->keycodemax = SMARTLCD_KEYS;
	for (i = 0; i < SMARTLCD_KEYS; i++)
		input_set_capability(input, EV_KEY, keypad->keycodes[i]);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_read_bool(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);
	input_set_poll_interval(input, POLL_MS);

	absent = device_property_read_bool(dev, "hobbycomponents,no-keypad");
	return smartlcd_keypad_enable(lcd, !absent);
}
