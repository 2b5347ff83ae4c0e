/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every display that the driver knows. To build a list from this table, define
 * one or both of these macros and then include the file:
 *
 *	I2C_DISPLAY(model, type for new_device, compatible)
 *	SERIAL_DISPLAY(model, compatible)
 */

#ifdef I2C_DISPLAY
I2C_DISPLAY(smartlcd_hc_i2c, "smartlcd", "hobbycomponents,smartlcd"),
I2C_DISPLAY(smartlcd_hobbytronics_i2c, "ht-lcd-backpack", "hobbytronics,lcd-backpack"),
#undef I2C_DISPLAY
#endif

#ifdef SERIAL_DISPLAY
SERIAL_DISPLAY(smartlcd_hc_at, "hobbycomponents,smartlcd"),
SERIAL_DISPLAY(smartlcd_hc_passive, "hobbycomponents,smartlcd-passive"),
SERIAL_DISPLAY(smartlcd_hobbytronics_uart, "hobbytronics,lcd-backpack"),
SERIAL_DISPLAY(smartlcd_serlcd, "sparkfun,serlcd-v2"),
SERIAL_DISPLAY(smartlcd_robokits, "robokits,serial-lcd"),
SERIAL_DISPLAY(smartlcd_lcdrs2, "lcdrs2"),
#undef SERIAL_DISPLAY
#endif
