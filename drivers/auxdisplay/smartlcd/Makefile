# SPDX-License-Identifier: GPL-2.0

ccflags-y := $(if $(KBUILD_EXTMOD),,-DSMARTLCD_IN_TREE)

obj-$(CONFIG_SMARTLCD)		+= smartlcd.o smartlcd-devlcd.o
obj-$(CONFIG_SMARTLCD)		+= $(if $(CONFIG_CONFIGFS_FS),smartlcd-config.o)
obj-$(CONFIG_SMARTLCD_GPIO)	+= smartlcd-gpio.o
obj-$(CONFIG_SMARTLCD_I2C)	+= smartlcd-i2c.o
obj-$(CONFIG_SMARTLCD_SERDEV)	+= smartlcd-serdev.o
obj-$(CONFIG_SMARTLCD_TTY)	+= smartlcd-tty.o

smartlcd-y := core.o device.o properties.o

smartlcd-y += $(addprefix user/,user.o primary.o charlcd-ops.o message.o pieces.o)
smartlcd-y += $(addprefix user/,goodbye.o keypad.o beeper.o)
smartlcd-y += $(addprefix user/,sysfs-screen.o sysfs-text.o sysfs-settings.o parse.o)
smartlcd-y += $(addprefix user/,sysfs-firmware.o sysfs-model.o)
smartlcd-$(CONFIG_BACKLIGHT_CLASS_DEVICE) += user/backlight.o
smartlcd-$(CONFIG_IIO) += user/adc.o

smartlcd-y += $(addprefix update/,worker.o health.o glass.o render.o plan.o)
smartlcd-y += $(addprefix update/,settings.o baud.o address.o firmware.o)

smartlcd-y += $(addprefix displays/pcf8574/,pcf8574.o wiring.o attributes.o) displays/identify.o
smartlcd-y += $(addprefix displays/,adafruit.o aip31068.o st7032.o us2066.o hd44780-gpio.o)
smartlcd-y += $(addprefix displays/hobbycomponents/,hc.o i2c.o at.o at-link.o passive.o)
smartlcd-y += $(addprefix displays/sparkfun/,sparkfun.o serlcd.o openlcd.o)
smartlcd-y += $(addprefix displays/,hobbytronics.o robokits.o lcdrs2.o matrix-orbital.o qnap.o)

smartlcd-y += $(addprefix model/,command.o stream.o limits.o probe.o)
smartlcd-y += $(addprefix model/,hd44780.o expander.o native.o)

smartlcd-y += $(addprefix screen/,screen.o decode.o lines.o row.o charset.o)
smartlcd-y += $(addprefix font/,font.o rom.o letters.o symbols.o look-alikes.o)
smartlcd-y += $(addprefix font/,spelling.o accents.o)
smartlcd-y += bus/bus.o bus/uart.o

smartlcd-config-y := config/config.o
smartlcd-devlcd-y := devlcd/devlcd.o
smartlcd-gpio-y := gpio.o gpio-chip.o gpio-devices.o
smartlcd-i2c-y := i2c.o
smartlcd-serdev-y := serdev.o
smartlcd-tty-y := tty.o
