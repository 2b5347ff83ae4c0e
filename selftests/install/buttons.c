// SPDX-License-Identifier: GPL-2.0
/*
 * Three push buttons for the kernel's gpio-keys, with the names and the codes that they get
 * from the manual's lines for a Raspberry Pi. Writing 0, 1 or 2 to the parameter "push" presses
 * that button and lets it go.
 */

#include <linux/gpio/driver.h>
#include <linux/gpio_keys.h>
#include <linux/input.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/wait.h>

#define COUNT	3

static const char *const names[COUNT] = { "button@11", "button@1b", "button@16" };
static struct gpio_keys_button buttons[COUNT] = {
	{ .code = KEY_CHANNELUP }, { .code = KEY_CHANNELDOWN }, { .code = KEY_SELECT },
};

static int first_irq;

/* A bit for each button: those that are down, and those that gpio-keys last read as down */
static unsigned long pressed, seen;
static DECLARE_WAIT_QUEUE_HEAD(was_read);

/* gpio-keys reads a line some time after its interrupt, and would miss a change that is over */
static int buttons_move(unsigned int line, bool down)
{
	assign_bit(line, &pressed, down);
	return generic_handle_irq_safe(first_irq + line) ?:
	       wait_event_interruptible(was_read, test_bit(line, &seen) == down);
}

/* A shell on a busy machine could take a second to let go, which a menu counts as holding */
static int buttons_push(const char *text, const struct kernel_param *param)
{
	unsigned int line;

	if (kstrtouint(text, 10, &line) || line >= COUNT || first_irq <= 0)
		return -EINVAL;

	return buttons_move(line, true) ?: buttons_move(line, false);
}

static const struct kernel_param_ops push_ops = { .set = buttons_push };
module_param_cb(push, &push_ops, NULL, 0200);

static int buttons_get(struct gpio_chip *chip, unsigned int line)
{
	bool down = test_bit(line, &pressed);

	assign_bit(line, &seen, down);
	wake_up(&was_read);
	return down;
}

static int buttons_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static int buttons_to_irq(struct gpio_chip *chip, unsigned int line)
{
	return first_irq + line;
}

static struct gpio_chip chip = {
	.label = "buttons",
	.base = -1,
	.ngpio = COUNT,
	.get = buttons_get,
	.direction_input = buttons_input,
	.to_irq = buttons_to_irq,
};

static int __init buttons_add(int line)
{
	const struct gpio_keys_platform_data data = {
		.name = names[line], .buttons = &buttons[line], .nbuttons = 1,
	};

	irq_set_chip_and_handler(first_irq + line, &dummy_irq_chip, handle_simple_irq);
	irq_clear_status_flags(first_irq + line, IRQ_NOREQUEST);
	buttons[line].gpio = chip.base + line;

	return PTR_ERR_OR_ZERO(platform_device_register_data(NULL, "gpio-keys", line, &data,
							     sizeof(data)));
}

/* The buttons stay until the machine stops, so nothing is undone */
static int __init buttons_init(void)
{
	int line, ret;

	first_irq = irq_alloc_descs(-1, 1, COUNT, NUMA_NO_NODE);
	if (first_irq < 0)
		return first_irq;

	ret = gpiochip_add_data(&chip, NULL);
	for (line = 0; !ret && line < COUNT; line++)
		ret = buttons_add(line);

	return ret;
}
module_init(buttons_init);

MODULE_DESCRIPTION("Push buttons on simulated GPIOs");
MODULE_LICENSE("GPL");
