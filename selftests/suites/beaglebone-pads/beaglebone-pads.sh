#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The real pinctrl-single sets exactly the overlay's pads, under either format.

# shellcheck source=selftests/lib/lcdtest.sh
. /lib/lcdtest.sh

# banks FILE BOARD: Linux 6.1 has GPIO numbers for only three boards at a time.
banks() {
	for bank in /sys/bus/platform/devices/"${2%000}"4*.gpio*; do
		echo "${bank##*/}" >"/sys/bus/platform/$1"
	done
	sleep 2
}

sets_pads() {
	check_eq "$(awk '$1 == "pin" && $(NF - 1) != "00000000" { print $2, $(NF - 1) }' \
		/sys/kernel/debug/pinctrl/"$1".pinmux*/pins)" "$(sed 1d "/cases/$1")"
}

# Deferred probes are still going on.
sleep 10
for case in /cases/*; do
	banks drivers_probe "${case##*/}"
	tap_case "$(sed 1q "$case")" sets_pads "${case##*/}"
	banks drivers/basic-mmio-gpio/unbind "${case##*/}"
done
tap_finish
