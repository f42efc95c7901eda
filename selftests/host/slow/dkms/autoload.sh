#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: autoload.sh graphic|character...
#
# Runs in the guest. Only udev may load a driver, by the alias of the device.

set -e
export SIM_SUITE=autoload

# appears BOARD MODULE DEVICE
appears()
{
	test ! -d "/sys/module/$2"
	simctl prepare "$1"
	simctl control "$1" add display
	udevadm settle
	test -d "/sys/module/$2"
	test -c "$3"
}

graphic()
{
	appears graphic epson_glcd /dev/fb0
	# Rows of a diagonal pattern, as grey bytes and as XRGB8888.
	awk 'BEGIN {
		for (y = 0; y < 64; y++)
			for (x = 0; x < 128; x++)
				printf "%s", (x + 3 * y) % 7 < 3 ? "#" : "."
	}' >/tmp/pattern
	{
		printf 'P5\n128 64\n255\n'
		tr '#.' '\377\000' </tmp/pattern
	} >/tmp/want.pgm
	sed 's/./&&&&/g' /tmp/pattern | tr '#.' '\377\000' >/tmp/frame
	dd if=/tmp/frame of=/dev/fb0 bs=32768
	simctl wait graphic /tmp/want.pgm
}

character()
{
	appears character epson_clcd /dev/lcd
	printf '\fBuilt by DKMS' >/dev/lcd
	simctl wait-text character 'Built by DKMS'
}

/lib/systemd/systemd-udevd --daemon --resolve-names=never
for kind; do
	"$kind"
	echo "the $kind display works"
done
