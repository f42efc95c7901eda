# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree there is no Kconfig: build what this kernel can load.
ifneq ($(KBUILD_EXTMOD),)
ifneq ($(filter 2.% 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL)),)
$(error Linux $(VERSION).$(PATCHLEVEL) is too old: the drivers need 6.1 or later)
endif
export CONFIG_EPSON_LCD := m
export CONFIG_EPSON_GLCD := $(and $(CONFIG_DRM_KMS_HELPER),$(CONFIG_DRM_GEM_SHMEM_HELPER),m)
export CONFIG_EPSON_CLCD := $(if $(shell grep -lsw charlcd_register \
	$(objtree)/Module.symvers $(KBUILD_EXTRA_SYMBOLS)),m)
subdir-ccflags-y += -DEPSON_LCD_VERSION='$(shell sed -n 's/^PACKAGE_VERSION=//p' $(src)/dkms.conf)'
endif

obj-$(CONFIG_EPSON_LCD)		+= drivers/core/
obj-$(CONFIG_EPSON_GLCD)	+= drivers/graphic/
obj-$(CONFIG_EPSON_CLCD)	+= drivers/character/

# Before 6.10, $(src) is relative to $(srctree) within a kernel tree.
epson-root := $(abspath $(firstword $(wildcard $(src)/drivers/compat \
	$(srctree)/$(src)/drivers/compat))/../..)
export epson-root

include $(epson-root)/drivers/compat/probes.mk

subdir-ccflags-y += $(compat-ccflags) -I$(epson-root)/drivers/core

$(addprefix $(obj)/drivers/,core graphic character): $(compat-header)
