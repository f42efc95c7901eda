# SPDX-License-Identifier: GPL-2.0-only
#
# The kselftest collection, for a copy of this project in a kernel's tree as
# tools/testing/selftests/epson-lcd. It has the suite for real displays, and each
# suite in C that needs nothing but the simulator and its boards, NAME.dtsi.

suites := $(foreach suite,$(notdir $(wildcard suites/*)), \
	$(if $(wildcard suites/$(suite)/$(suite).setup),, \
	$(if $(wildcard suites/$(suite)/$(suite).c),$(suite))))

TEST_GEN_PROGS := test-board $(suites)
TEST_GEN_FILES := $(suites:=.dtsi)
EXTRA_CLEAN = $(OUTPUT)/objects

CFLAGS += -std=gnu11 -O2 -Wall -D_FILE_OFFSET_BITS=64 -Ilib $(KHDR_INCLUDES)
LDLIBS += -pthread -lm
OVERRIDE_TARGETS := 1

include ../../lib.mk

vpath %.c ../tools/dev
objects = $(patsubst %.c,$(OUTPUT)/objects/%.o,$(subst ../tools/dev/,,$(wildcard $(1:=/*.c))))
library := $(OUTPUT)/objects/library.a

.SECONDEXPANSION:

$(OUTPUT)/objects/%.o: %.c $(wildcard */*.h */*/*.h ../tools/dev/sim/*.h ../tools/dev/sim/*/*.h)
	$(call msg,CC,,$@)
	$(Q)mkdir -p $(@D)
	$(Q)$(CC) $(CFLAGS) $(CPPFLAGS) -c -o $@ $<

$(library): $(call objects,common lib ../tools/dev/sim/client)
	$(Q)$(RM) $@
	$(Q)$(CROSS_COMPILE)ar qcs $@ $^

$(OUTPUT)/test-board: $(call objects,board) $(library)
	$(Q)$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(addprefix $(OUTPUT)/,$(suites)): $$(call objects,kselftest suites/$$(@F)) $(library)
	$(Q)$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(OUTPUT)/%.dtsi: suites/$$*/$$*.boards
	$(call msg,GEN,,$@)
	$(Q)ROOT=$(CURDIR)/.. bash -e $< >$@
	$(Q)echo 'epson-lcd-suite-$* { };' >>$@

.DELETE_ON_ERROR:
