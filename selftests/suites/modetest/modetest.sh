#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Debian's modetest, a KMS client that knows nothing of this driver.

# shellcheck source=selftests/lib/lcdtest.sh
. /lib/lcdtest.sh

# first_id -c|-p HEADING: the number of the first object in that table.
first_id()
{
	modetest -M epson-glcd "$1" | awk -v heading="$2:" '
		$1 == heading { below = 1 }
		below && /^[0-9]/ { print $1; exit }'
}

# Two thirds of the test card are seven colour bars. By their luma, the grey,
# yellow and cyan ones are driven: 55 of 128 columns, in 42 rows.
bars_show()
{
	simctl pgm panel | tail -c $((128 * 64)) | head -c $((128 * 42)) | cmp -s - /tmp/bars
}

# lights_panel ARGUMENT...: modetest shows its card until its input ends.
lights_panel()
{
	! bars_show || fail "the bars were there before"
	for _ in $(seq 100); do
		if bars_show; then
			touch /tmp/seen
			break
		fi
		usleep 100000
	done | modetest -M epson-glcd "$@" >/tmp/log 2>&1
	rm /tmp/seen || fail "no bars on the glass: $(cat /tmp/log)"
}

lists_the_mode()
{
	simctl plug panel
	check_eq "$(modetest -M epson-glcd -c | awk '$1 ~ /^#/ { print $2 }')" 128x64
}

sets_a_mode()
{
	simctl plug panel
	lights_panel -s "$(first_id -c Connectors):128x64@$1"
}

commits_atomically()
{
	simctl plug panel
	crtc=$(first_id -p CRTCs)
	lights_panel -a -s "$(first_id -c Connectors)@$crtc:128x64" \
		-P "$(first_id -p Planes)@$crtc:128x64" -F smpte,smpte
}

head -c 55 /dev/zero | tr '\0' '\377' >/tmp/row
head -c 73 /dev/zero >>/tmp/row
yes /tmp/row | head -n 42 | xargs cat >/tmp/bars

tap_case "modetest lists the glass's size as the only mode" lists_the_mode
tap_case "modetest shows its card in XRGB8888" sets_a_mode XR24
tap_case "modetest shows its card in RGB565" sets_a_mode RG16
tap_case "modetest shows its card by an atomic commit" commits_atomically
tap_finish
