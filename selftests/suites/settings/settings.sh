#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# epson-lcd-setup takes exactly the settings that the drivers' probes take.

# shellcheck source=selftests/lib/lcdtest.sh
. /lib/lcdtest.sh

agrees() {
	! grep " $1 disagrees" /tmp/results || fail "dts/chips.table and the driver differ"
	grep -q " $1 taken" /tmp/results
}

# Thousands of refusals would take long to print.
dmesg -n 3
simctl prepare lines
modprobe epson-glcd
modprobe epson-clcd
dmesg -c >/tmp/log
dmesg -n 7

awk 'FILENAME == "/tmp/log" {
	if (/EINVAL|RES rests/ && match($0, /case-[0-9]+/))
		probe[substr($0, RSTART, RLENGTH)] = /epson,output = "end"/ ? "taken" : "refused"
	next
}
{ print "#", substr(FILENAME, 11), probe[$1] == $2 ? $2 : "disagrees (" probe[$1] "):", $0 }' \
	/tmp/log /verdicts/* >/tmp/results

note "$(grep -c ' taken case' /tmp/results) settings taken," \
	"$(grep -c ' refused case' /tmp/results) refused"
for chip in /verdicts/*; do
	tap_case "${chip##*/}: the check and the probe agree" agrees "${chip##*/}"
done
tap_finish
