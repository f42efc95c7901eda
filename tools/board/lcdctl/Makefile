# SPDX-License-Identifier: GPL-2.0-only
# Builds lcdctl as $(PROGRAM), with the usual CC, CFLAGS, CPPFLAGS and LDFLAGS.
# Each library that is found adds a file format. With LCDCTL_REQUIRE_LIBS=1 a
# missing one is an error.

PROGRAM ?= ../../../build/lcdctl
CFLAGS ?= -O2 -g

warnings := -Wall -Wextra -Wno-unused-parameter -Wmissing-prototypes -Wshadow -Wvla
version := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../../../dkms.conf)
defines := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='$(version)'
sources := $(filter-out decode-%.c,$(sort $(wildcard *.c)))
libraries :=
missing :=
lost :=

# $(call have,HEADER,LIBRARY)
have = $(shell echo 'int main(void) { return 0; }' | \
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -include stdio.h -include $1 \
	-x c - -o /dev/null $2 2>/dev/null && echo y)

ifeq ($(call have,png.h,-lpng),y)
sources += decode-png.c
libraries += -lpng
else
missing += libpng-dev
lost += PNG
endif

ifeq ($(call have,jpeglib.h,-ljpeg),y)
sources += decode-jpeg.c
libraries += -ljpeg
else
missing += libjpeg-dev
lost += JPEG
endif

ifeq ($(call have,netpbm/pam.h,-lnetpbm),y)
sources += decode-pnm.c
libraries += -lnetpbm
else
missing += libnetpbm-dev
lost += PNM
endif

ifeq ($(call have,zlib.h,-lz),y)
defines += -DHAVE_ZLIB
libraries += -lz
else
missing += zlib1g-dev
lost += .psf.gz
endif

command := $(CC) -std=gnu11 $(warnings) $(defines) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
	$(sources) $(libraries) $(LDLIBS)
quoted_command := '$(subst ','\'',$(command))'

.PHONY: all force

all: $(PROGRAM)
	@:

$(PROGRAM): $(sources) $(wildcard *.h) $(PROGRAM).cmd
	@echo '  CC      $(notdir $@)'
	@$(command) -o $@

# Changes when the flags do, or when a library has been installed since.
$(PROGRAM).cmd: force
ifneq ($(missing),)
	@echo 'lcdctl: libraries are missing for these files: $(lost)' >&2
	@echo 'lcdctl: for all formats, run "sudo apt install $(missing)" and build again' >&2
	@test '$(LCDCTL_REQUIRE_LIBS)' != 1
endif
	@mkdir -p $(@D)
	@echo $(quoted_command) | cmp -s - $@ || echo $(quoted_command) >$@
