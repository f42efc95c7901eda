# SPDX-License-Identifier: GPL-2.0-only
#
# Static programs for the guest, on the test library. $(OUT)/bin/PATH is made
# from PATH.c, or from all of PATH/*.c.

CC := $(CROSS_COMPILE)gcc
AR := $(CROSS_COMPILE)ar
CPPFLAGS := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Iselftests/lib
CFLAGS := -std=gnu11 -O2 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	  -Wmissing-prototypes -Werror

objects = $(patsubst %.c,$(OUT)/%.o,$(wildcard $(1)))

LIBRARY := $(call objects,selftests/lib/*.c)
# What only some suites share: an archive, so each takes what it calls.
COMMON := $(call objects,selftests/suites/common/*.c)

.SECONDARY:
.SECONDEXPANSION:
.DELETE_ON_ERROR:

$(OUT)/bin/%: $$(call objects,$$*.c $$*/*.c) $(LIBRARY) $(OUT)/common.a
	mkdir -p $(@D)
	$(CC) -static -pthread -o $@ $^ -lm

$(OUT)/common.a: $(COMMON)
	rm -f $@
	$(AR) rcs $@ $^

$(OUT)/%.o: %.c tools/qemu/programs.mk
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

include $(shell find $(OUT) -name '*.d')
