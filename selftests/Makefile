# SPDX-License-Identifier: GPL-2.0
#
# In a kernel tree, this folder is tools/testing/selftests/smartlcd. Elsewhere, KSFT names a
# kernel's tools/testing/selftests, as qemu/run-tests does.

KSFT ?= ..
ifeq ($(wildcard $(KSFT)/lib.mk),)
$(error Run "make test" or "sudo make test-hardware" in the folder above, or set KSFT to a kernel's tools/testing/selftests)
endif

C_TESTS := $(basename $(notdir $(wildcard tests/*_test.c)))
SHELL_TESTS := $(notdir $(wildcard tests/*_test.sh))
# These stop the machine, or need one that is fresh or has kmemleak. Only qemu/run-tests runs them.
OWN_GUEST := first_test goodbye_test halt_test memory_test restart_test shutdown_test
HELPERS := fake-input on-pty

# A kernel tree has the driver, but not the programs around it or the manual
ifeq ($(wildcard ../tools/client),)
DRIVER = $(top_srcdir)/drivers/auxdisplay/smartlcd
C_TESTS := $(filter-out cells_test font_test,$(C_TESTS))
else
DRIVER = ../drivers/auxdisplay/smartlcd
TOOLS := $(notdir $(wildcard ../tools/smartlcd*)) smartlcd.so
endif

TEST_PROGS := hardware_test.sh
# The scripts are copied from tests/, since kselftest looks for all its programs in one folder
TEST_GEN_PROGS := $(filter-out $(OWN_GUEST),$(C_TESTS)) $(SHELL_TESTS)
TEST_GEN_PROGS_EXTENDED := $(OWN_GUEST) $(HELPERS) lcdsim $(TOOLS)
TEST_PROGS_EXTENDED := demo-shell.sh tour.sh
TEST_FILES := $(wildcard *lib.sh) hardware
EXTRA_CLEAN = $(OUTPUT)/*.[od] $(OUTPUT)/harness/*.[od] $(OUTPUT)/sim/*.[od] $(OUTPUT)/tests/*.[od]

WARNINGS := -Wall -Wextra -Werror -Wno-unused-parameter -Wno-missing-field-initializers
CFLAGS += -O2 $(WARNINGS) -I$(KSFT) -MMD -MP
LDFLAGS += -s
OVERRIDE_TARGETS := 1

include $(KSFT)/lib.mk

CFLAGS := $(filter-out -D_GNU_SOURCE=,$(CFLAGS))
SIM := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard sim/*.c))
HARNESS := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard harness/*.c))

$(OUTPUT)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -D_GNU_SOURCE -I$(DRIVER) -c -o $@ $<

$(addprefix $(OUTPUT)/,$(C_TESTS)): $(OUTPUT)/%: $(OUTPUT)/tests/%.o $(HARNESS) $(SIM)
	$(CC) $(LDFLAGS) -o $@ $^

$(addprefix $(OUTPUT)/,$(SHELL_TESTS)): $(OUTPUT)/%: tests/%
	cp $< $@

$(OUTPUT)/lcdsim: $(OUTPUT)/lcdsim.o $(SIM)
	$(CC) $(LDFLAGS) -o $@ $^

$(addprefix $(OUTPUT)/,$(HELPERS)): $(OUTPUT)/%: $(OUTPUT)/%.o
	$(CC) $(LDFLAGS) -o $@ $^

$(addprefix $(OUTPUT)/,$(TOOLS)): $(OUTPUT)/%: $(wildcard ../tools/*/*.[ch] ../tools/*/*/*.[ch])
	$(MAKE) -C ../tools O=$(OUTPUT) CC="$(CC)" CFLAGS="-O2 $(WARNINGS)" LDFLAGS=-s $*

-include $(wildcard $(OUTPUT)/*.d $(OUTPUT)/*/*.d)
