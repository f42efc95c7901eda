# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# Where things are installed, and what the install scripts share. They run from
# the top of the source tree.

# A nested make must not see the jobserver or the options of the one that ran us.
unset MAKEFLAGS MFLAGS MAKELEVEL
umask 022

version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' dkms.conf)
destdir=${DESTDIR-}
prefix=${PREFIX:-/usr/local}
source_dir=/usr/src/epson-lcd-$version
share_dir=$prefix/share/epson-lcd
doc_dir=$prefix/share/doc/epson-lcd
setup_command=$prefix/sbin/epson-lcd-setup
if [[ $prefix == /usr ]]; then
	udev_dir=${UDEVDIR:-/usr/lib/udev/rules.d}
else
	udev_dir=${UDEVDIR:-/etc/udev/rules.d}
fi

say()
{
	echo "epson-lcd: $*"
}

# The first argument is the cause; each further one is a line of the remedy.
die()
{
	say "$1" >&2
	shift
	(($# == 0)) || printf '  %s\n' "$@" >&2
	exit 1
}

# The display that PRESET, CHIP and PARAMS describe, as an overlay's words.
display_words()
{
	local words=${PRESET:+,$PRESET}${CHIP:+,chip=$CHIP}${PARAMS:+,$PARAMS}

	echo "${words#,}"
}

# Runs "COMMAND MODE SOURCE TARGET" for each file that goes into a folder which
# other software shares.
for_each_shared_file()
{
	"$1" 755 build/lcdctl "$prefix/bin/lcdctl"
	"$1" 644 tools/board/lcdctl/lcdctl.1 "$prefix/share/man/man1/lcdctl.1"
	"$1" 644 tools/board/lcdctl/lcdctl.bash "$prefix/share/bash-completion/completions/lcdctl"
	"$1" 644 tools/board/udev/72-epson-lcd.rules "$udev_dir/72-epson-lcd.rules"
	"$1" 755 tools/board/setup/epson-lcd-setup "$setup_command"
	"$1" 644 tools/board/setup/epson-lcd-setup.8 "$prefix/share/man/man8/epson-lcd-setup.8"
}

package_is_installed()
{
	[[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

# Refuses to change the running system without root, or behind dpkg's back.
check_system_is_ours()
{
	((EUID == 0)) || die "this needs root" "sudo make $1"
	if package_is_installed epson-lcd-dkms; then
		die "the epson-lcd-dkms package is installed, and owns the same files" \
		    "sudo apt remove epson-lcd-dkms epson-lcd-tools"
	fi
}

# These folders are deleted whole, and people do clone DKMS modules into /usr/src.
check_no_checkout_in_the_way()
{
	local folder

	for folder in "$destdir"/usr/src/epson-lcd-[0-9]* "$destdir$share_dir"; do
		[[ ! -e $folder/.git && ! $folder -ef . ]] ||
			die "$folder is a checkout, and this would delete it" "Move it elsewhere."
	done
}

dkms_versions()
{
	command -v dkms >/dev/null || return 0
	dkms status -m epson-lcd | sed -n 's|^epson-lcd[/,] *\([^,:]*\).*|\1|p' | sort -u
}

remove_from_dkms()
{
	local old

	for old in $(dkms_versions); do
		dkms remove -m epson-lcd -v "$old" --all
		rm -rf "/usr/src/epson-lcd-$old"
	done
}

reload_udev()
{
	[[ -S /run/udev/control ]] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match={spi,platform,drm,graphics,misc}
}

[[ $prefix == /* && $udev_dir == /* ]] || die "PREFIX and UDEVDIR must be absolute paths"
[[ $version ]] || die "dkms.conf gives no PACKAGE_VERSION"
