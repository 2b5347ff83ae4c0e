# SPDX-License-Identifier: GPL-2.0
#
# The commands for people. The kernel's build system reads Kbuild instead.

KDIR ?= /lib/modules/$(shell uname -r)/build
MODEL ?= smartlcd
SIZE ?= 16x2
export SMARTLCD_MATRIX := $(or $(MATRIX),$(SMARTLCD_MATRIX))

.PHONY: all modules attach build/smartlcd-attach setup install uninstall deb demo test \
	test-newest test-pi test-build test-install test-hardware fuzz bench lint clean help
.NOTPARALLEL:

all: modules attach

modules:
	+@tools/scripts/build-modules "$(KDIR)"

# make cannot take a blank in a target's name, so the path is relative
attach build/smartlcd-attach:
	@$(MAKE) --no-print-directory -C tools O=../build smartlcd-attach

setup:
	@tools/scripts/bootstrap $(OPTIONS)

install uninstall:
	@tools/scripts/install $@

deb:
	@tools/scripts/build-deb

demo:
	@selftests/qemu/demo "$(MODEL)" "$(SIZE)"

test:
	@selftests/qemu/run-tests pc $(TESTS:%='%')

test-newest:
	@SMARTLCD_SERIES=newest selftests/qemu/run-tests pc $(TESTS:%='%')

test-pi:
	@selftests/qemu/run-tests pi $(TESTS:%='%')

test-build:
	@selftests/host/run-build-tests

test-install:
	@selftests/install/run

# 4 is kselftest's status for a test that was skipped
test-hardware:
	@selftests/hardware_test.sh $(LCD) || [ $$? = 4 ]

fuzz:
	@SMARTLCD_EFFORT=$(or $(EFFORT),10) SMARTLCD_SEED=$(or $(SEED),$$(date +%j%H%M)) \
		selftests/qemu/run-tests pc $(or $(TESTS:%='%'),fuzz random text economy)

bench:
	@selftests/bench/run $(CASES)

lint:
	@tools/scripts/lint

# Not the kernel's clean, which would also strip the kernels in .cache
clean:
	rm -rf build Module.symvers modules.order .*.cmd .module-common.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \) -delete

help:
	@echo 'setup         install all that is needed, and find and set up a display;'
	@echo '              OPTIONS="--port /dev/ttyUSB0" are for smartlcd-setup'
	@echo 'all           the modules for KDIR (the running kernel), and smartlcd-attach'
	@echo 'install       install through DKMS, with overlays and udev rules; uninstall undoes it'
	@echo 'deb           build the smartlcd-dkms package'
	@echo 'demo          a simulated display in QEMU; MODEL=serlcd SIZE=20x4 picks another,'
	@echo '              and SETUP=no leaves it for you to try smartlcd-setup on'
	@echo 'test          the selftests on the stock Debian kernel; TESTS="text fault" picks some'
	@echo '              and MATRIX=full runs every case on every model and size'
	@echo 'test-newest   the same on the newest kernel in the backports of Debian'
	@echo 'test-pi       the selftests on a Raspberry Pi 3 with KASAN and lockdep'
	@echo 'test-build    other kernels and configurations, bindings and overlays'
	@echo 'test-install  both ways to install, in a throwaway Debian system; MATRIX=full'
	@echo '              adds make setup from nothing, and every model'
	@echo 'test-hardware the real displays of this machine, as root; LCD=smartlcd1 picks one'
	@echo 'fuzz          the random tests for longer; EFFORT=10 SEED=1'
	@echo 'bench         time, bytes and memory, beside other drivers; CASES=race'
	@echo 'lint          checkpatch, shellcheck, sparse and W=1'
	@echo 'clean         remove what was built; downloads stay in .cache'
