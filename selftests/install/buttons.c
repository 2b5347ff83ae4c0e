// SPDX-License-Identifier: GPL-2.0
/*
 * Three push buttons for the kernel's gpio-keys, with the names and the codes that they get
 * from the manual's lines for a Raspberry Pi. The parameter "pressed" has a bit for each.
 */

#include <linux/gpio/driver.h>
#include <linux/gpio_keys.h>
#include <linux/input.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#define COUNT	3

static const char *const names[COUNT] = { "button@11", "button@1b", "button@16" };
static struct gpio_keys_button buttons[COUNT] = {
	{ .code = KEY_CHANNELUP }, { .code = KEY_CHANNELDOWN }, { .code = KEY_SELECT },
};

static unsigned int pressed;
static int first_irq;

/* gpio-keys reads a line some time after its interrupt, and this is what it has read */
static unsigned long seen;
module_param(seen, ulong, 0444);

static int buttons_set(const char *text, const struct kernel_param *param)
{
	int line, ret = param_set_uint(text, param);

	for (line = 0; !ret && first_irq > 0 && line < COUNT; line++)
		ret = generic_handle_irq_safe(first_irq + line);

	return ret;
}

static const struct kernel_param_ops pressed_ops = { .set = buttons_set, .get = param_get_uint };
module_param_cb(pressed, &pressed_ops, &pressed, 0644);

static int buttons_get(struct gpio_chip *chip, unsigned int line)
{
	bool down = pressed & BIT(line);

	assign_bit(line, &seen, down);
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
