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
smartlcd-y += $(addprefix user/,goodbye.o popup.o)
smartlcd-y += $(addprefix user/,sysfs-screen.o sysfs-text.o sysfs-settings.o parse.o)
smartlcd-y += $(addprefix user/,sysfs-firmware.o sysfs-model.o)
smartlcd-$(CONFIG_SMARTLCD_KEYPAD)		+= user/keypad.o
smartlcd-$(CONFIG_SMARTLCD_BEEPER)		+= user/beeper.o
smartlcd-$(CONFIG_BACKLIGHT_CLASS_DEVICE)	+= user/backlight.o
smartlcd-$(CONFIG_IIO)				+= user/adc.o

smartlcd-y += $(addprefix update/,worker.o health.o glass.o render.o plan.o)
smartlcd-y += $(addprefix update/,settings.o baud.o address.o firmware.o)

displays-$(CONFIG_SMARTLCD_ADAFRUIT)		+= adafruit.o
displays-$(CONFIG_SMARTLCD_AIP31068)		+= aip31068.o
displays-$(CONFIG_SMARTLCD_GPIO)		+= hd44780-gpio.o
displays-$(CONFIG_SMARTLCD_HOBBYCOMPONENTS)	+= $(addprefix hobbycomponents/,hc.o i2c.o)
displays-$(CONFIG_SMARTLCD_HOBBYCOMPONENTS)	+= $(addprefix hobbycomponents/,at.o at-link.o passive.o)
displays-$(CONFIG_SMARTLCD_HOBBYTRONICS)	+= hobbytronics.o
displays-$(CONFIG_SMARTLCD_IDENTIFY)		+= identify.o echo.o
displays-$(CONFIG_SMARTLCD_LCDRS2)		+= lcdrs2.o
displays-$(CONFIG_SMARTLCD_MATRIX_ORBITAL)	+= matrix-orbital.o
displays-$(CONFIG_SMARTLCD_PCF8574)		+= $(addprefix pcf8574/,pcf8574.o wiring.o attributes.o)
displays-$(CONFIG_SMARTLCD_QNAP)		+= qnap.o
displays-$(CONFIG_SMARTLCD_ROBOKITS)		+= robokits.o
displays-$(CONFIG_SMARTLCD_SPARKFUN)		+= $(addprefix sparkfun/,sparkfun.o serlcd.o openlcd.o)
displays-$(CONFIG_SMARTLCD_ST7032)		+= st7032.o
displays-$(CONFIG_SMARTLCD_US2066)		+= us2066.o
smartlcd-y += $(addprefix displays/,$(displays-y) $(displays-m))

smartlcd-y += $(addprefix model/,command.o stream.o limits.o probe.o hd44780.o)
smartlcd-$(CONFIG_SMARTLCD_EXPANDER)		+= model/expander.o
smartlcd-$(CONFIG_SMARTLCD_NATIVE)		+= model/native.o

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
