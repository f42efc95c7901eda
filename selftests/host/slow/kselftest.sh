#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# In a kernel's tree, the kernel's own Makefile installs the collection, and its
# run_kselftest.sh runs it in a guest.
#
# host-packages: rsync

# shellcheck source=tools/dev/qemu/lib.sh
. "$(dirname "$0")/../../../tools/dev/qemu/lib.sh"
# shellcheck source=selftests/host/lib/tap.sh
. "$ROOT/selftests/host/lib/tap.sh"

readonly COLLECTION=epson-lcd/selftests
work=$ROOT/build/host/kselftest
tests=$work/linux/tools/testing/selftests

installs()
{
	local source

	source=$(kernel_source)
	mkdir -p "$tests/epson-lcd"
	ln -s "$source"/{scripts,Makefile} "$work/linux"
	ln -s "$source"/tools/scripts "$work/linux/tools"
	cp -r "$source"/tools/testing/selftests/{Makefile,lib.mk,kselftest*,run_kselftest.sh} "$tests"
	cp -r "$ROOT"/{selftests,tools,dts,Documentation} "$tests/epson-lcd"
	env -u MAKEFLAGS -u MAKELEVEL -u KERNEL make -s -C "$tests" TARGETS=$COLLECTION \
		FORCE_TARGETS=1 ARCH=arm64 CROSS_COMPILE="$TRIPLET-" USERCFLAGS='-O0 -Werror' \
		USERLDFLAGS=-static INSTALL_PATH="$work/installed" install
	check_has "$(<"$work/installed/kselftest-list.txt")" $COLLECTION:{test-board,graphic,power}
	ls "$work/installed/$COLLECTION"/{config,settings,graphic.dtsi}
}

# run_collection SCRIPT: in the guest that has been prepared. Leaves the verdicts in $verdicts.
run_collection()
{
	guest_drivers
	guest_file "$work/installed" /kselftest
	# The runner wants /dev/stdout, and no timeout rather than busybox's.
	guest_run sh -c "ln -s /proc/self/fd/1 /dev/stdout && rm /usr/bin/timeout && $1 &&
		/kselftest/run_kselftest.sh" || fail "$GUEST_FAILURE"
	verdicts=$(sed -nE "s|^(.*ok) [0-9]+ selftests: $COLLECTION:|\1|p" "$GUEST_DIR/output.log")
}

not_skipped()
{
	grep -v '^ok .* # SKIP$' <<<"$verdicts" || true
}

skips_without_the_simulator()
{
	guest_new kselftest
	run_collection :
	check_has "$verdicts" 'ok test-board # SKIP' 'ok graphic # SKIP'
	check_eq "$(not_skipped)" ""
}

runs_with_the_simulator()
{
	guest_new kselftest
	guest_simulator
	guest_boards -c 'cat "$@"' - "$work/installed/$COLLECTION"/{character-random,presets}.dtsi
	run_collection 'SIM_SUITE=presets simctl plug dogm128'
	check_eq "$(not_skipped)" $'ok test-board\nok character-random\nok presets'
}

rm -rf "$work"
select_kernel 6.12
prepare_kernel
tap_case "the kernel's Makefile builds and installs the collection" installs
tap_case "without the simulator or a display, every suite skips" skips_without_the_simulator
tap_case "with them, the suites that have their boards pass" runs_with_the_simulator
tap_finish
