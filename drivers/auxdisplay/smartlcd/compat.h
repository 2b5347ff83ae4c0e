/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels that the driver builds for, from 6.1 on */

#ifndef _SMARTLCD_COMPAT_H
#define _SMARTLCD_COMPAT_H

#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/version.h>

#define SMARTLCD_BEFORE(major, minor) \
	(LINUX_VERSION_MAJOR * 1000 + LINUX_VERSION_PATCHLEVEL < (major) * 1000 + (minor))

/* guard() came in 6.5, and to the later releases of 6.1. The driver uses it for mutexes only. */
#ifndef guard
static inline struct mutex *smartlcd_guard_begin(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void smartlcd_guard_end(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define smartlcd_guarded	__attribute__((__cleanup__(smartlcd_guard_end)))
#define guard(type) \
	smartlcd_guarded struct type *__UNIQUE_ID(guard) = smartlcd_guard_begin
#endif

/* hex2bin() left kernel.h */
#if !SMARTLCD_BEFORE(6, 4)
#include <linux/hex.h>
#endif

#if SMARTLCD_BEFORE(6, 3)
#define SMARTLCD_I2C_PROBE		probe_new
#else
#define SMARTLCD_I2C_PROBE		probe
#endif

#if SMARTLCD_BEFORE(6, 5)
static inline const void *smartlcd_i2c_match_data(struct i2c_client *client)
{
	const struct i2c_device_id *id =
		i2c_match_id(to_i2c_driver(client->dev.driver)->id_table, client);
	const void *data = device_get_match_data(&client->dev);

	return !data && id ? (void *)id->driver_data : data;
}
#else
#define smartlcd_i2c_match_data		i2c_get_match_data
#endif

/* The types in a line discipline's receive_buf() */
#if SMARTLCD_BEFORE(6, 6)
#define smartlcd_tty_flag_t		char
#define smartlcd_tty_count_t		int
#else
#define smartlcd_tty_flag_t		u8
#define smartlcd_tty_count_t		size_t
#endif

/* The search among the GPIO chips, and what its match function is given */
#if SMARTLCD_BEFORE(6, 7)
#define smartlcd_find_gpio_chip		gpiochip_find
#else
#define smartlcd_find_gpio_chip		gpio_device_find
#endif

#if SMARTLCD_BEFORE(6, 9)
#define smartlcd_gpio_match_t		void
#else
#define smartlcd_gpio_match_t		const void
#endif

/* What serdev's receive_buf() returns */
#if SMARTLCD_BEFORE(6, 8)
#define smartlcd_serdev_count_t		int
#elif SMARTLCD_BEFORE(6, 9)
#define smartlcd_serdev_count_t		ssize_t
#else
#define smartlcd_serdev_count_t		size_t
#endif

/* The backlight op that tells whose light this is, and what it is asked about */
#if SMARTLCD_BEFORE(6, 10)
struct fb_info;
#define SMARTLCD_BL_CONTROLS		check_fb
#define smartlcd_bl_controls_t		int
#define smartlcd_bl_display_t		struct fb_info
#else
#define SMARTLCD_BL_CONTROLS		controls_device
#define smartlcd_bl_controls_t		bool
#define smartlcd_bl_display_t		struct device
#endif

/* What the is_bin_visible op of an attribute group is given */
#if SMARTLCD_BEFORE(6, 13)
#define smartlcd_bin_visible_t		struct bin_attribute
#else
#define smartlcd_bin_visible_t		const struct bin_attribute
#endif

#if SMARTLCD_BEFORE(6, 16)
#define smartlcd_bin_attribute_t	struct bin_attribute
#define smartlcd_bin_attributes_t	struct bin_attribute *
#else
#define smartlcd_bin_attribute_t	const struct bin_attribute
#define smartlcd_bin_attributes_t	const struct bin_attribute *const
#endif

#endif
