# SPDX-License-Identifier: GPL-2.0
#
# KSFT is a kernel's tools/testing/selftests. qemu/run-tests sets it, builds these
# and runs them in a guest; they need the simbus module, so never run them elsewhere.

KSFT ?= ..

TEST_GEN_PROGS := $(basename $(notdir $(wildcard tests/*_test.c)))
TEST_PROGS := $(wildcard tests/*_test.sh)
TOOLS := $(notdir $(wildcard ../tools/smartlcd*)) smartlcd.so
TEST_GEN_PROGS_EXTENDED := lcdsim on-pty $(TOOLS)
TEST_PROGS_EXTENDED := demo-shell.sh tour.sh
TEST_FILES := $(wildcard *lib.sh)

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
	$(CC) $(CFLAGS) -D_GNU_SOURCE -c -o $@ $<

$(TEST_GEN_PROGS): $(OUTPUT)/%: $(OUTPUT)/tests/%.o $(HARNESS) $(SIM)
	$(CC) $(LDFLAGS) -o $@ $^

$(OUTPUT)/lcdsim: $(OUTPUT)/lcdsim.o $(SIM)
	$(CC) $(LDFLAGS) -o $@ $^

$(OUTPUT)/on-pty: $(OUTPUT)/on-pty.o
	$(CC) $(LDFLAGS) -o $@ $^

$(addprefix $(OUTPUT)/,$(TOOLS)): $(OUTPUT)/%: $(wildcard ../tools/*/*.[ch] ../tools/*/*/*.[ch])
	$(MAKE) -C ../tools O=$(OUTPUT) CC="$(CC)" CFLAGS="-O2 $(WARNINGS)" LDFLAGS=-s $*

-include $(wildcard $(OUTPUT)/*.d $(OUTPUT)/*/*.d)
