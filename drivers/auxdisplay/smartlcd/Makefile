# SPDX-License-Identifier: GPL-2.0

ccflags-y := $(if $(KBUILD_EXTMOD),,-DSMARTLCD_IN_TREE)

obj-$(CONFIG_SMARTLCD)		+= smartlcd.o smartlcd-devlcd.o
obj-$(CONFIG_SMARTLCD_I2C)	+= smartlcd-i2c.o
obj-$(CONFIG_SMARTLCD_SERDEV)	+= smartlcd-serdev.o
obj-$(CONFIG_SMARTLCD_TTY)	+= smartlcd-tty.o

smartlcd-y := core.o properties.o bus/bus.o
smartlcd-y += screen/screen.o screen/text.o screen/font.o update/render.o update/plan.o update/glass.o update/worker.o
smartlcd-y += user/primary.o user/charlcd-ops.o user/message.o user/sysfs-settings.o update/settings.o update/address.o
smartlcd-y += user/keypad.o user/beeper.o
smartlcd-$(CONFIG_BACKLIGHT_CLASS_DEVICE) += user/backlight.o
smartlcd-$(CONFIG_IIO) += user/adc.o

smartlcd-y += displays/hc-i2c.o displays/hc-at.o displays/hc-passive.o
smartlcd-y += displays/hobbytronics.o displays/serlcd.o displays/robokits.o displays/lcdrs2.o

smartlcd-devlcd-y := devlcd/devlcd.o
smartlcd-i2c-y := i2c.o
smartlcd-serdev-y := serdev.o
smartlcd-tty-y := tty.o
