# SPDX-License-Identifier: GPL-2.0
#
# usage: make O=DIR PROGRAM...
#
# Builds each program from its own folder and from lib/, which they all share. client/ is
# for those that draw on a display: the smartlcd command, and LCDproc's driver smartlcd.so.

O ?= ../build
CFLAGS ?= -O2 -Wall
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../debian/changelog)
PROGRAMS := $(wildcard smartlcd*)
# No time and no file offset passes between LCDd and smartlcd.so, so that can have 64 bits too
FEATURES := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64
COMPILE = $(CC) $(CPPFLAGS) $(FEATURES) -DVERSION='"$(VERSION)"' \
	$(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

.PHONY: all $(PROGRAMS) smartlcd.so
all: $(PROGRAMS) smartlcd.so
$(PROGRAMS) smartlcd.so: %: $(O)/%

$(O)/smartlcd: $(wildcard client/*.[ch])
$(O)/smartlcd: FEATURES += -pthread

$(O)/smartlcd.so: $(wildcard lcdproc/*.[ch] client/*.[ch]) lib/clock.h
	@mkdir -p $(@D)
	$(COMPILE) -shared -fPIC -fvisibility=hidden

.SECONDEXPANSION:
$(addprefix $(O)/,$(PROGRAMS)): $(O)/%: $$(wildcard %/*.[ch] %/*/*.[ch] lib/*.[ch]) ../debian/changelog
	@mkdir -p $(@D)
	$(COMPILE)
