#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# In a guest with the demo's boards: light every dot of one, and write on another.

set -e
export SIM_SUITE=demo

simctl plug graphic
head -c $((128 * 64 * 4)) /dev/zero | tr '\0' '\377' >/tmp/white
cat /tmp/white >"$(simctl fb graphic)"
{
	printf 'P5\n128 64\n255\n'
	head -c $((128 * 64)) /tmp/white
} >/tmp/white.pgm
simctl wait graphic /tmp/white.pgm

simctl plug character
printf '\fbuilt in' >/dev/lcd
simctl wait-text character 'built in'
echo both show
