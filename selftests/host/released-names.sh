#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Every name that version 0.1.0 offered is still offered, and the version has one
# value. The suite "released" has the names that need a guest.
#
# host-packages: device-tree-compiler

# shellcheck source=tools/dev/qemu/lib.sh
. "$(dirname "$0")/../../tools/dev/qemu/lib.sh"
# shellcheck source=selftests/host/lib/tap.sh
. selftests/host/lib/tap.sh

unset MAKEFLAGS MAKELEVEL
work=$ROOT/build/host/released-names

names()
{
	sed -n "s/^$1 //p" selftests/suites/released/0.1.0.names | tr ' ' '\n' | grep .
}

# all_in KIND: standard input has each name of that kind, as a word.
all_in()
{
	local wanted

	wanted=$(names "$1")
	check_eq "$(grep -vxFf <(tr -cs 'a-z0-9,_-' '\n' | sed 'p; s/,$//') <<<"$wanted")" ""
}

compatibles()
{
	modinfo -F alias "${modules[@]}" | all_in compatible
}

# A property counts if the binding has it, and a module looks for it or leaves it to a helper.
properties()
{
	cat Documentation/devicetree/bindings/*/*.yaml | all_in property
	{
		cat "${modules[@]}" | tr -c '[:graph:]' '\n' | sed -E 'p; s/$/-gpios/p; s/gpios$/supply/'
		echo backlight io-channels spi-cpol spi-cpha
	} | all_in property
}

overlay_words()
{
	local bus word

	for bus in spi parallel; do
		dts/build.sh raspberry-pi $bus "$work/overlay.dtbo"
		fdtget -p "$work/overlay.dtbo" /__overrides__ | all_in pi-$bus
	done
	for word in chip preset parameter; do
		dts/settings.sh ${word}s | all_in $word
	done
	for bus in spi0 parallel; do
		for word in $(names beaglebone-$bus); do
			dts/build.sh beaglebone $bus "$work/overlay.dtbo" "$word"
		done
	done
}

commands()
{
	local command

	make -s -C tools/board/lcdctl PROGRAM="$work/lcdctl" CFLAGS=-O0
	for command in list contrast pattern print show symbols doctor; do
		"$work/lcdctl" $command --help | cat - <("$work/lcdctl" --help) | all_in lcdctl-$command
	done
	tools/install/epson-lcd-setup --help | all_in setup
	make help | all_in make
}

one_version()
{
	local version

	version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
	check_eq "$(modinfo -F version "${modules[@]}" | xargs)" "$version $version $version"
	grep -qF "version $version" README.md
}

# With the host's compiler and the guest kernel's headers, as on a board.
test_board_builds()
{
	local headers

	headers=$(echo "$KERNEL_DIR"/usr/src/linux-headers-*-common)
	check_refused "no display is bound" make test-board KDIR="$headers"
}

mkdir -p "$work"
select_kernel 6.12
prepare_kernel
build_drivers
mapfile -t modules < <(built_modules .)

tap_case "the compatibles of 0.1.0" compatibles
tap_case "its properties" properties
tap_case "its presets, chips and overlay words" overlay_words
tap_case "its commands, flags and make targets" commands
tap_case "the modules and the README have the version of dkms.conf" one_version
tap_case "make test-board needs only a compiler and the kernel's headers" test_board_builds
tap_finish
