#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Leaves displays running at the guest's end; the .setup file judges the rest.
set -e

export SIM_SUITE=keep-picture

echo "TAP version 13"
for board in graphic always-on text; do
	simctl plug $board
done
printf 'Safe to\nswitch off\033[L+' >/dev/lcd
