#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Leaves a display running at the guest's end; the .setup file judges the rest.

set -e

SIM_SUITE=$(basename "$0" .sh)
export SIM_SUITE

simctl plug backlit
printf 'Running\033[L+' >/dev/lcd
simctl wait-text backlit Running
