#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs on the emulated Pi. Only udev may load a driver, by the alias of the device.

set -e
test ! -d /sys/module/epson_lcd
/lib/systemd/systemd-udevd --daemon --resolve-names=never
udevadm trigger --action=add --subsystem-match=platform
udevadm settle
# Deferred probes go on after udev is done.
sleep 2

for fb in /sys/class/graphics/fb[0-9]; do
	cat "/frames/$(cat "$fb/virtual_size")" >"/dev/${fb##*/}"
done
test -c /dev/lcd
printf '\f\033[Lc\033[LbHello from a Pi\nsecond line' >/dev/lcd
sleep 3
cat /sys/kernel/debug/pwm
