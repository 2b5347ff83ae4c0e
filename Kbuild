# SPDX-License-Identifier: GPL-2.0
#
# Outside a kernel tree: a module for each bus that the kernel has

export CONFIG_SMARTLCD := m
export CONFIG_SMARTLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_SMARTLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_SMARTLCD_SERDEV := $(if $(CONFIG_SERIAL_DEV_BUS),m)
export CONFIG_SMARTLCD_TTY := $(if $(CONFIG_TTY),m)

obj-m += drivers/auxdisplay/smartlcd/
