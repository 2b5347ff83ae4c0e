# SPDX-License-Identifier: GPL-2.0
#
# Compiles the overlays into O; a relative O starts from this folder.

O ?= ../build/overlays
DTC ?= dtc

OVERLAYS := $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(OVERLAYS)

# A dormant fragment has a unit address, but dtc does not know it for a fragment
$(O)/%.dtbo: %-overlay.dts
	@mkdir -p $(@D)
	$(DTC) -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

clean:
	rm -f $(OVERLAYS)
