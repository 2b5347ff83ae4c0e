// SPDX-License-Identifier: GPL-2.0

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/version.h>

#include "simbus-gpio.h"

#define SLEEP_US	200

static DEFINE_IDA(numbers);

/* Like a Raspberry Pi's, the chip sets one line at a time */
static int simbus_gpio_change(struct gpio_chip *chip, unsigned int line, bool output, bool level)
{
	struct simbus_gpio *gpio = gpiochip_get_data(chip);
	struct simbus_event event = { .type = SIMBUS_GPIO_LINES };

	if (chip->can_sleep)
		usleep_range(SLEEP_US, SLEEP_US + 1);
	if (test_bit(line, &gpio->outputs) == output && test_bit(line, &gpio->levels) == level)
		return 0;

	assign_bit(line, &gpio->outputs, output);
	assign_bit(line, &gpio->levels, level);
	event.start_ns = ktime_get_ns();
	event.param = gpio->levels;
	event.serial = gpio->outputs;
	simbus_emit(gpio->queue, &event, NULL);
	return 0;
}

static int simbus_gpio_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return simbus_gpio_change(chip, line, true, level);
}

static int simbus_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	return simbus_gpio_change(chip, line, false, false);
}

/* A line that is freed becomes an input */
static void simbus_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	simbus_gpio_input(chip, line);
}

static int simbus_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct simbus_gpio *gpio = gpiochip_get_data(chip);

	return test_bit(line, &gpio->levels);
}

static int simbus_gpio_direction(struct gpio_chip *chip, unsigned int line)
{
	struct simbus_gpio *gpio = gpiochip_get_data(chip);

	return test_bit(line, &gpio->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* The op for setting a line has had a result since Linux 6.17 */
#if LINUX_VERSION_MAJOR * 100 + LINUX_VERSION_PATCHLEVEL >= 617
#define simbus_gpio_set	simbus_gpio_output
#else
static void simbus_gpio_set(struct gpio_chip *chip, unsigned int line, int level)
{
	simbus_gpio_output(chip, line, level);
}
#endif

static void simbus_gpio_free_hog(void *hog)
{
	gpiochip_free_own_desc(hog);
}

static int simbus_gpio_probe(struct platform_device *pdev)
{
	struct simbus_gpio *gpio = *(struct simbus_gpio **)dev_get_platdata(&pdev->dev);
	struct gpio_desc *hog;
	int ret;

	gpio->chip = (struct gpio_chip){
		.label = gpio->label,
		.parent = &pdev->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIMBUS_GPIO_HOG + 1,
		.can_sleep = gpio->sleeps,
		.free = simbus_gpio_free,
		.get_direction = simbus_gpio_direction,
		.direction_input = simbus_gpio_input,
		.direction_output = simbus_gpio_output,
		.get = simbus_gpio_get,
		.set = simbus_gpio_set,
	};
	ret = devm_gpiochip_add_data(&pdev->dev, &gpio->chip, gpio);
	if (ret)
		return ret;

	hog = gpiochip_request_own_desc(&gpio->chip, SIMBUS_GPIO_HOG, "hog",
					GPIO_LOOKUP_FLAGS_DEFAULT, GPIOD_IN);
	if (IS_ERR(hog))
		return PTR_ERR(hog);

	return devm_add_action_or_reset(&pdev->dev, simbus_gpio_free_hog, hog);
}

static struct platform_driver simbus_gpio_driver = {
	.driver.name = "simbus-gpio",
	.probe = simbus_gpio_probe,
};

int simbus_gpio_init(void)
{
	return platform_driver_register(&simbus_gpio_driver);
}

/* Returns the N of simbus-gpio.N, which is the first free one from the setup's param on */
int simbus_gpio_add(struct simbus_gpio *gpio, struct simbus_queue *queue, struct device *parent,
		    const struct simbus_setup *setup)
{
	int number = ida_alloc_min(&numbers, setup->param, GFP_KERNEL);

	if (number < 0)
		return number;

	*gpio = (struct simbus_gpio){ .queue = queue };
	gpio->sleeps = setup->adapter == SIMBUS_GPIO_SLEEPS;
	strscpy(gpio->label, setup->adapter_name, sizeof(gpio->label));

	gpio->parent = platform_device_register_data(parent, "simbus-gpio", number, &gpio,
						     sizeof(gpio));
	if (IS_ERR(gpio->parent)) {
		ida_free(&numbers, number);
		gpio->queue = NULL;
		return PTR_ERR(gpio->parent);
	}

	return gpio->parent->dev.driver ? number : -ENODEV;
}

void simbus_gpio_remove(struct simbus_gpio *gpio)
{
	int number;

	if (!gpio->queue)
		return;

	number = gpio->parent->id;
	platform_device_unregister(gpio->parent);
	ida_free(&numbers, number);
	gpio->queue = NULL;
}
