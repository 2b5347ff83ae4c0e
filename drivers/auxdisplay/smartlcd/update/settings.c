// SPDX-License-Identifier: GPL-2.0
/* Settings. Each is sent before its call returns, and a stored one only if it changes. */

#include <linux/sched/signal.h>

#include "../core.h"

#define RESET_BAUD_MS		10000
/* Often enough to fall into a power-up, with gaps in which a UART can find the start bit */
#define RESET_BAUD_GAP_US	20000

typedef int smartlcd_op_t(struct smartlcd *lcd, unsigned int value);

static const unsigned int *smartlcd_bauds(const struct smartlcd *lcd)
{
	static const unsigned int fixed[] = { SMARTLCD_DEFAULT_BAUD, 0 };

	return lcd->protocol->bauds ?: fixed;
}

int smartlcd_baud_index(const struct smartlcd *lcd, unsigned int baud)
{
	const unsigned int *bauds = smartlcd_bauds(lcd);
	int i;

	for (i = 0; bauds[i]; i++)
		if (bauds[i] == baud)
			return i;

	return -EINVAL;
}

/* Prints the rates as one line */
int smartlcd_print_bauds(const struct smartlcd *lcd, char *buf, size_t size)
{
	const unsigned int *baud;
	int len = 0;

	for (baud = smartlcd_bauds(lcd); *baud; baud++)
		len += scnprintf(buf + len, size - len, "%u%c", *baud, baud[1] ? ' ' : '\n');

	return len;
}

/* Runs @op between two updates. Needs the glass_lock. */
static int smartlcd_run(struct smartlcd *lcd, smartlcd_op_t *op, unsigned int value)
{
	int ret = smartlcd_glass_prepare(lcd) ?:
		  smartlcd_io(lcd, op(lcd, value) ?: smartlcd_bus_finish(lcd->bus));

	if (ret)
		smartlcd_glass_doubt(lcd);

	return smartlcd_refresh_check(lcd, ret);
}

/* A command that failed may have been carried out all the same, so the value is unknown */
static int smartlcd_store(struct smartlcd *lcd, smartlcd_op_t *op, int *stored, int value)
{
	int ret = 0;

	mutex_lock(&lcd->glass_lock);
	if (*stored != value) {
		ret = smartlcd_run(lcd, op, value);
		WRITE_ONCE(*stored, ret ? SMARTLCD_UNSET : value);
	}
	mutex_unlock(&lcd->glass_lock);

	return ret;
}

/* The level stays wanted even if it cannot be sent now */
int smartlcd_apply_backlight(struct smartlcd *lcd, unsigned int level)
{
	int ret;

	mutex_lock(&lcd->glass_lock);
	mutex_lock(&lcd->screen.lock);
	smartlcd_screen_light(&lcd->screen, level);
	mutex_unlock(&lcd->screen.lock);

	ret = smartlcd_glass_prepare(lcd) ?: smartlcd_glass_light(lcd) ?:
	      smartlcd_io(lcd, smartlcd_bus_finish(lcd->bus));
	if (ret)
		smartlcd_glass_doubt(lcd);
	mutex_unlock(&lcd->glass_lock);

	return smartlcd_refresh_check(lcd, ret);
}

int smartlcd_set_contrast(struct smartlcd *lcd, unsigned int contrast)
{
	if (contrast > U8_MAX)
		return -EINVAL;

	return smartlcd_store(lcd, lcd->protocol->set_contrast, &lcd->contrast, contrast);
}

int smartlcd_set_timeout(struct smartlcd *lcd, unsigned int ms)
{
	if (!ms || ms > lcd->protocol->max_timeout_ms)
		return -EINVAL;

	return smartlcd_store(lcd, lcd->protocol->set_timeout, &lcd->timeout_ms, ms);
}

/* Leaves the port at @baud if @keep is set, else only tries it. Needs the glass_lock. */
static int smartlcd_port_baud(struct smartlcd *lcd, unsigned int baud, bool keep)
{
	unsigned int old = lcd->bus->baud;
	int ret;

	ret = smartlcd_io(lcd, smartlcd_bus_set_baud(lcd->bus, baud) ?:
			       keep ? 0 : smartlcd_bus_set_baud(lcd->bus, old));
	if (ret != -EINVAL)
		return smartlcd_refresh_check(lcd, ret);

	dev_err(lcd->dev, "the port cannot do %u baud\n", baud);
	return ret;
}

int smartlcd_set_baud(struct smartlcd *lcd, unsigned int baud)
{
	int index = smartlcd_baud_index(lcd, baud);
	int ret = 0;

	if (index < 0)
		return index;

	mutex_lock(&lcd->glass_lock);
	if (baud == lcd->baud)
		goto out;

	ret = smartlcd_port_baud(lcd, baud, false) ?:
	      smartlcd_run(lcd, lcd->protocol->set_baud, index);
	if (ret)
		goto out;

	WRITE_ONCE(lcd->baud, baud);
	if (lcd->protocol->flags & SMARTLCD_BAUD_AT_POWER_UP)
		dev_info(lcd->dev,
			 "%s moves to %u baud at its next power-up, and the port stays at %u; then set host_baud, or boot with baud=%u\n",
			 lcd->name, baud, lcd->bus->baud, baud);
	else
		dev_info(lcd->dev, "%s has stored %u baud: the next boot needs baud=%u\n",
			 lcd->name, baud, baud);
out:
	mutex_unlock(&lcd->glass_lock);
	return ret;
}

/* Whatever was sent at the wrong rate is lost, and was noise to the display */
static void smartlcd_start_over(struct smartlcd *lcd)
{
	WRITE_ONCE(lcd->baud, lcd->bus->baud);
	smartlcd_glass_reset(lcd);
	smartlcd_refresh_doubt(lcd);
}

int smartlcd_set_host_baud(struct smartlcd *lcd, unsigned int baud)
{
	int ret = 0;

	if (smartlcd_baud_index(lcd, baud) < 0)
		return -EINVAL;

	mutex_lock(&lcd->glass_lock);
	if (baud != lcd->bus->baud) {
		ret = smartlcd_port_baud(lcd, baud, true);
		if (!ret)
			smartlcd_start_over(lcd);
	}
	mutex_unlock(&lcd->glass_lock);

	return ret;
}

/* The byte counts only if it is the first after power-up, so nothing else may be sent */
static int smartlcd_send_resets(struct smartlcd *lcd)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), RESET_BAUD_MS);
	int ret;

	do {
		ret = lcd->protocol->reset_baud(lcd) ?:
		      smartlcd_bus_sleep_us(lcd->bus, RESET_BAUD_GAP_US);
	} while (!ret && ktime_before(ktime_get(), deadline) && !signal_pending(current) &&
		 !READ_ONCE(lcd->leaving));

	ret = ret ?: smartlcd_bus_drain(lcd->bus);
	smartlcd_bus_hold_off(lcd->bus, lcd->protocol->power_up_ms * USEC_PER_MSEC);
	return ret;
}

int smartlcd_reset_baud(struct smartlcd *lcd)
{
	int ret;

	mutex_lock(&lcd->glass_lock);
	ret = smartlcd_port_baud(lcd, SMARTLCD_DEFAULT_BAUD, true);
	if (!ret) {
		dev_info(lcd->dev, "resetting %s to %u baud: power it up within %lu s\n", lcd->name,
			 SMARTLCD_DEFAULT_BAUD, RESET_BAUD_MS / MSEC_PER_SEC);
		ret = smartlcd_errno(smartlcd_io(lcd, smartlcd_send_resets(lcd)));
		smartlcd_start_over(lcd);
	}
	mutex_unlock(&lcd->glass_lock);

	return ret;
}

int smartlcd_set_address(struct smartlcd *lcd, unsigned int address)
{
	int old, ret = 0;

	if (address < SMARTLCD_FIRST_ADDRESS || address > SMARTLCD_LAST_ADDRESS)
		return -EINVAL;

	mutex_lock(&lcd->glass_lock);
	old = lcd->address;
	if (address != old)
		ret = lcd->bus->i2c ? smartlcd_move_address(lcd, address) :
				      smartlcd_run(lcd, lcd->protocol->set_address, address);
	if (address != old && !ret) {
		WRITE_ONCE(lcd->address, address);
		dev_info(lcd->dev, "%s has stored address 0x%02x: %s needs addr=0x%02x\n",
			 lcd->name, address,
			 lcd->bus->i2c ? "the next boot" : "after a power cycle, I2C", address);
	}
	mutex_unlock(&lcd->glass_lock);

	return ret;
}

int smartlcd_splash(struct smartlcd *lcd, bool save)
{
	int ret;

	mutex_lock(&lcd->glass_lock);
	ret = smartlcd_refresh_sync(lcd) ?: smartlcd_run(lcd, lcd->protocol->splash, save);
	mutex_unlock(&lcd->glass_lock);

	return ret;
}

static void smartlcd_leave_glass(struct smartlcd *lcd, bool to_firmware)
{
	mutex_lock(&lcd->screen.lock);
	lcd->screen.shows_version = to_firmware;
	mutex_unlock(&lcd->screen.lock);
}

int smartlcd_show_version(struct smartlcd *lcd)
{
	int ret;

	mutex_lock(&lcd->glass_lock);
	ret = smartlcd_refresh_sync(lcd);
	if (!ret) {
		/* Before the command, so that a write during it counts */
		smartlcd_leave_glass(lcd, true);
		ret = smartlcd_run(lcd, lcd->protocol->show_version, 0);
		if (ret)
			smartlcd_leave_glass(lcd, false);
		lcd->glass.foreign = true;
		lcd->glass.mode = -1;
	}
	mutex_unlock(&lcd->glass_lock);

	return ret;
}
