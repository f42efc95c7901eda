# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# One part of each command set, for the suites that treat all displays alike.

# shellcheck source=tools/dev/sim/boards.sh
. "$ROOT/tools/dev/sim/boards.sh"

# spi_families PREFIX [WORD...]
spi_families() {
	local part

	for part in s1d10605 st7565 st7567a uc1701x splc501c s1d15300 s1d15721 \
		s1d12200 s1d12205 s1d12303 s1d12400; do
		board "$1-spi-$part" "$part" "${@:2}"
	done
	# A deferred probe would start the chips while the test is still busy beside it.
	board "$1-spi-s1d15302-pair" s1d15302 pair second-first "${@:2}"
}

# parallel_families PREFIX [WORD...]
parallel_families() {
	board "$1-8080-s1d10605" s1d10605 bus=8080 cs read "${@:2}"
	board "$1-6800-s1d15300" s1d15300 bus=6800 read sleeping "${@:2}"
	board "$1-6800-s1d12200" s1d12200 bus=6800 "${@:2}"
	board "$1-8080-4-s1d12303" s1d12303 bus=8080-4 "${@:2}"
	board "$1-6800-4-s1d12400" s1d12400 bus=6800-4 cs sleeping "${@:2}"
}

# deep_sleepers PREFIX [WORD...]: chips whose sleep takes more than one command to end
deep_sleepers() {
	board "$1-deep-sleep-st7565" st7565 wire:deep-sleep 'test,no-indicator;' "${@:2}"
	board "$1-deep-sleep-s1d15304" s1d15304 'test,no-indicator;' "${@:2}"
}

all_families() {
	spi_families "$@"
	parallel_families "$@"
}
