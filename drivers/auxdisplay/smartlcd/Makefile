# SPDX-License-Identifier: GPL-2.0

ccflags-y := $(if $(KBUILD_EXTMOD),,-DSMARTLCD_IN_TREE)

obj-$(CONFIG_SMARTLCD)		+= smartlcd.o
obj-$(CONFIG_SMARTLCD_I2C)	+= smartlcd-i2c.o
obj-$(CONFIG_SMARTLCD_SERDEV)	+= smartlcd-serdev.o
obj-$(CONFIG_SMARTLCD_TTY)	+= smartlcd-tty.o

smartlcd-y := core.o properties.o bus.o
smartlcd-y += screen.o text.o font.o render.o plan.o glass.o refresh.o
smartlcd-y += chardev.o charlcd-ops.o message.o sysfs.o settings.o address.o
smartlcd-y += keypad.o beeper.o
smartlcd-$(CONFIG_BACKLIGHT_CLASS_DEVICE) += backlight.o
smartlcd-$(CONFIG_IIO) += adc.o

smartlcd-y += proto-hc-i2c.o proto-hc-at.o proto-hc-passive.o
smartlcd-y += proto-hobbytronics.o proto-serlcd.o proto-robokits.o proto-lcdrs2.o

smartlcd-i2c-y := i2c.o
smartlcd-serdev-y := serdev.o
smartlcd-tty-y := tty.o
