# SPDX-License-Identifier: GPL-2.0
#
# Outside a kernel tree: a module for each bus that the kernel has, and all the displays

export CONFIG_SMARTLCD := m
export CONFIG_SMARTLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_SMARTLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_SMARTLCD_SERDEV := $(if $(CONFIG_SERIAL_DEV_BUS),m)
export CONFIG_SMARTLCD_TTY := $(if $(CONFIG_TTY),m)

# The kernel's configuration knows none of these, so the compiler is told of them here
smartlcd_options := $(shell sed -n 's/^config /CONFIG_/p' $(src)/drivers/auxdisplay/smartlcd/displays/Kconfig)
smartlcd_options += $(if $(CONFIG_INPUT),CONFIG_SMARTLCD_KEYPAD CONFIG_SMARTLCD_BEEPER)
$(foreach option,$(smartlcd_options),$(eval export $(option) := y))
subdir-ccflags-y := $(smartlcd_options:%=-D%=1)

obj-m += drivers/auxdisplay/smartlcd/
