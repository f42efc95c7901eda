# SPDX-License-Identifier: GPL-2.0-only
#
# The chip models on the host: "make -C tools/dev/sim/host" leaves replay,
# fuzz and pi-pins in build/host/sim.

OUT := ../../../../build/host/sim
FLAGS := -g -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-unused-parameter \
	 -Wno-missing-field-initializers

MODELS := ../chip.c ../need.c ../wiring.c $(wildcard ../graphic/*.c ../character/*.c)
HEADERS := $(wildcard ../*.h ../graphic/*.h ../character/*.h)

all: $(OUT)/replay $(OUT)/fuzz $(OUT)/pi-pins

$(OUT)/fuzz: FLAGS += -fsanitize=address,undefined -fno-sanitize-recover=all

$(OUT)/%: %.c $(MODELS) $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -o $@ $< $(MODELS)

.PHONY: all
