# SPDX-License-Identifier: GPL-2.0
#
# The benchmark's program for the guest. ./run sets OUTPUT, and KSFT to a kernel's
# tools/testing/selftests.

CFLAGS += -O2 -Wall -Wextra -Werror -Wno-unused-parameter -Wno-missing-field-initializers
CPPFLAGS += -D_GNU_SOURCE -I$(KSFT) -I../../drivers/auxdisplay/smartlcd -MMD -MP

SOURCES := $(addprefix bench/,$(wildcard *.c)) \
	$(patsubst ../%,%,$(wildcard ../sim/*.c ../harness/*.c))
OBJECTS := $(SOURCES:%.c=$(OUTPUT)/objects/%.o)

$(OUTPUT)/bench: $(OBJECTS)
	$(CC) $(LDFLAGS) -s -o $@ $^

$(OUTPUT)/objects/%.o: ../%.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(OBJECTS:.o=.d)
