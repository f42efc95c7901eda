#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Leaves lit displays to the kernel's reboot. reboot.setup judges what follows.
set -e

echo "TAP version 13"
for board in $(simctl list); do
	simctl plug "$board"
	simctl settle "$board"
done
printf '\033[L+' >/dev/lcd
sleep 1
for board in $(simctl list); do
	[ "$(simctl register "$board" lit)$(simctl register "$board" backlight)" = 11 ]
done
