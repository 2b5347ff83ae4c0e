# SPDX-License-Identifier: GPL-2.0
#
# usage: make O=DIR PROGRAM...
#
# Builds each program from its own folder and from lib/, which they all share.

O ?= ../build
CFLAGS ?= -O2 -Wall
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../debian/changelog)
PROGRAMS := $(wildcard smartlcd*)

.PHONY: all $(PROGRAMS)
all: $(PROGRAMS)
$(PROGRAMS): %: $(O)/%

.SECONDEXPANSION:
$(addprefix $(O)/,$(PROGRAMS)): $(O)/%: $$(wildcard %/*.[ch] lib/*.[ch]) ../debian/changelog
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -D_GNU_SOURCE -DVERSION='"$(VERSION)"' $(CFLAGS) $(LDFLAGS) -o $@ \
		$(filter %.c,$^)
