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
I2C_DISPLAY(smartlcd_pcf8574, "pcf8574-lcd", "hit,hd44780-pcf8574"),
I2C_DISPLAY(smartlcd_adafruit_backpack, "adafruit-backpack", "adafruit,mcp23008-lcd"),
I2C_DISPLAY(smartlcd_adafruit_plate, "adafruit-plate", "adafruit,rgb-lcd-plate"),
I2C_DISPLAY(smartlcd_aip31068, "aip31068", "seeed,grove-lcd"),
I2C_DISPLAY(smartlcd_grove_rgb, "grove-rgb", "seeed,grove-lcd-rgb"),
I2C_DISPLAY(smartlcd_grove_rgb_v5, "grove-rgb-v5", "seeed,grove-lcd-rgb-v5"),
I2C_DISPLAY(smartlcd_waveshare_rgb, "waveshare-rgb", "waveshare,lcd1602-rgb"),
I2C_DISPLAY(smartlcd_st7032, "st7032", "sitronix,st7032"),
I2C_DISPLAY(smartlcd_openlcd_i2c, "openlcd", "sparkfun,openlcd"),
#undef I2C_DISPLAY
#endif

#ifdef SERIAL_DISPLAY
SERIAL_DISPLAY(smartlcd_hc_at, "hobbycomponents,smartlcd"),
SERIAL_DISPLAY(smartlcd_hc_passive, "hobbycomponents,smartlcd-passive"),
SERIAL_DISPLAY(smartlcd_hobbytronics_uart, "hobbytronics,lcd-backpack"),
SERIAL_DISPLAY(smartlcd_serlcd, "sparkfun,serlcd-v2"),
SERIAL_DISPLAY(smartlcd_robokits, "robokits,serial-lcd"),
SERIAL_DISPLAY(smartlcd_lcdrs2, "lcdrs2"),
SERIAL_DISPLAY(smartlcd_openlcd_uart, "sparkfun,openlcd"),
#undef SERIAL_DISPLAY
#endif
