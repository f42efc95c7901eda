#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# "make install". With DESTDIR it builds lcdctl and the overlays and copies
# files, no more. Without, it checks all that it can before it changes anything.

set -euo pipefail

# shellcheck source=tools/install/common.sh
. tools/install/common.sh
# shellcheck source=tools/install/checks.sh
. tools/install/checks.sh

setup_arguments=(--bus "${BUS:-spi0}")
words=$(display_words)
[[ ! $words ]] || setup_arguments+=("$words")

# Under sudo, build/ must stay its owner's, or a later plain make would fail.
build()
{
	local as_owner=()

	if ((EUID == 0)) && [[ ${SUDO_UID:-0} != 0 && $(stat -c %u .) == "$SUDO_UID" ]]; then
		as_owner=(setpriv --reuid "$SUDO_UID" --regid "${SUDO_GID:-$SUDO_UID}" --init-groups)
	fi
	"${as_owner[@]}" make --no-print-directory "$@"
}

copy_file()
{
	install -D -m "$1" -- "$2" "$destdir$3"
}

# copy_module_source FOLDER: all that "make modules" needs, and nothing that it made.
copy_module_source()
{
	rm -rf -- "$1"
	mkdir -p -- "$1"
	{
		printf '%s\0' Makefile Kbuild Kconfig dkms.conf
		find drivers -type f ! -name '*.mod.c' \
			\( -name '*.[ch]' -o -name '*.mk' -o -name 'K*' \) -print0
	} | copy_listed "$1"
}

copy_listed()
{
	tar -c --null -T - --mode=u=rwX,go=rX | tar -x --no-same-owner -C "$1"
}

copy_files()
{
	copy_module_source "$destdir$source_dir"
	rm -rf -- "$destdir$share_dir"
	mkdir -p -- "$destdir$share_dir"
	find dts -type f ! -name README -print0 | copy_listed "$destdir$share_dir"
	copy_file 644 dts/raspberry-pi/README "$doc_dir/overlays.README"
	for_each_shared_file copy_file
}

# For whoever puts an image together: epson-lcd-setup builds its own.
copy_overlays()
{
	local bus=${BUS:-spi0} name

	for name in epson-lcd epson-lcd-parallel ${words:+"BB-EPSON-LCD-${bus^^}"}; do
		copy_file 644 "build/overlays/$name.dtbo" "$share_dir/overlays/$name.dtbo"
	done
}

# DKMS must drop the installed modules before it builds this version again.
check_replacement_builds()
{
	[[ $(dkms_versions) ]] || return 0
	say "checking that this source builds, before it replaces the installed one"
	trial=$(mktemp -d /tmp/epson-lcd-trial.XXXXXX)
	trap 'rm -rf "$trial"' EXIT
	copy_module_source "$trial"
	make -s -j"$(nproc)" -C "$trial" modules KDIR="/lib/modules/$kernel/build" ||
		die "the modules do not build for $kernel; the installed ones are untouched"
}

# Those that an upgrade has installed, and that the next boot may start.
newer_kernels()
{
	local headers

	for headers in /lib/modules/*/build/Makefile; do
		headers=${headers#/lib/modules/}
		echo "${headers%%/*}"
	done | sort -V | awk -v running="$kernel" 'found; $0 == running { found = 1 }'
}

install_modules()
{
	local newer

	dkms add -m epson-lcd -v "$version"
	dkms install -m epson-lcd -v "$version" -k "$kernel" ||
		die "the modules did not build for $kernel" \
		    "The reason is in /var/lib/dkms/epson-lcd/$version/build/make.log"
	for newer in $(newer_kernels); do
		dkms install -m epson-lcd -v "$version" -k "$newer" ||
			say "warning: the modules did not build for $newer" >&2
	done
}

wanted_kind()
{
	[[ ! ${PRESET-}${CHIP-} ]] || dts/settings.sh kind "${PRESET-}${CHIP:+,chip=$CHIP}"
}

set_up_board()
{
	local status=0

	echo
	"$setup_command" "${setup_arguments[@]}" || status=$?
	# 3 is a board that we have no overlay for. The drivers still serve it.
	((status == 0 || status == 3))
}

check_no_checkout_in_the_way
if [[ $destdir ]]; then
	build lcdctl overlays
	copy_files
	copy_overlays
	say "copied the files to $destdir"
	exit
fi

kernel=${KVER:-$(uname -r)}
check_system_is_ours install
kind=$(wanted_kind)
check_kernel "$kernel" "$kind"
check_packages
tools/board/setup/epson-lcd-setup --check "${setup_arguments[@]}"
build lcdctl
check_replacement_builds

remove_from_dkms
copy_files
install_modules
reload_udev
print_warnings
set_up_board
