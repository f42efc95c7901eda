#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The character models against their manuals, with no driver involved.

set -eu

sim=tools/dev/sim
program=build/host/character-models

mkdir -p build/host
${CC:-cc} -std=gnu11 -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all \
	-o $program selftests/host/character-models/*.c $sim/chip.c $sim/need.c $sim/wiring.c \
	$sim/character/*.c
exec $program
