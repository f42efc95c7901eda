#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's way to 16 bits a pixel.

# shellcheck source=selftests/lib/lcdtest.sh
. /lib/lcdtest.sh

draws() {
	simctl plug panel
	check_eq "$(cat /sys/class/graphics/fb0/bits_per_pixel /sys/class/graphics/fb0/stride)" \
		"$(printf '16\n256')"

	head -c $((128 * 64)) /dev/urandom | tr '\000-\177' '\000' | tr '\200-\377' '\377' >/tmp/dots
	printf 'P5\n128 64\n255\n' | cat - /tmp/dots >/tmp/want.pgm
	tr '\000\377' '.#' </tmp/dots | sed 's/./&&/g' | tr '.#' '\000\377' >/dev/fb0
	simctl wait panel /tmp/want.pgm

	lcdctl pattern --preview 128x64 >/tmp/card.pgm
	lcdctl pattern
	simctl wait panel /tmp/card.pgm
}
tap_case "video= gives RGB565, and lcdctl draws on it" draws
tap_finish
