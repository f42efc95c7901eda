#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The Raspberry Pi's overlay, applied to a running kernel in which spidev holds
# the chip select. The host judges the kernel's log.

board=pi-overlay-pi
sim=/sys/kernel/debug/epson-sim
count=0

step()
{
	count=$((count + 1))
	if "$2"; then
		echo "ok $count - $1"
	else
		echo "not ok $count - $1"
	fi
}

spidev_has_it()
{
	[ -c /dev/spidev0.0 ] && [ ! -e /dev/fb0 ]
}

plug()
{
	simctl prepare $board && simctl control $board add display && spidev_has_it
}

apply()
{
	echo epson-lcd >$sim/apply-overlay && [ ! -e /dev/spidev0.0 ] &&
		[ "$(cat /sys/bus/spi/devices/spi0.0/contrast)" = 22 ]
}

# A diagonal pattern, once as the glass's grey bytes and once as XRGB8888.
draw()
{
	awk 'BEGIN { for (i = 0; i < 128 * 64; i++) printf "%d", i % 7 < 3 }' >/tmp/pattern
	printf 'P5\n128 64\n255\n' >/tmp/want.pgm
	tr 10 '\377\000' </tmp/pattern >>/tmp/want.pgm
	sed 's/./&&&&/g' /tmp/pattern | tr 10 '\377\000' >/tmp/frame
	dd if=/tmp/frame of=/dev/fb0 bs=32768 2>/dev/null && simctl wait $board /tmp/want.pgm
}

remove()
{
	echo 1 >$sim/remove-overlay && spidev_has_it
}

step "spidev holds the chip select at first" plug
step "the overlay takes it over at run time" apply
step "the display shows a picture" draw
step "removing the overlay gives it back to spidev" remove
echo "1..$count"
