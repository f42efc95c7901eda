#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What a user has put among the installed files outlasts a reinstall and an upgrade.
#
# host-packages: device-tree-compiler git

# shellcheck source=selftests/host/lib/tap.sh
. selftests/host/lib/tap.sh
# shellcheck source=selftests/host/lib/stage.sh
. selftests/host/lib/stage.sh

readonly RULE=etc/udev/rules.d/72-epson-lcd.rules SHARE=usr/local/share/epson-lcd

staged()
{
	make -s -C "$checkout" "$@" DESTDIR="$stage"
}

# add_users_files VERSION
add_users_files()
{
	mkdir -p "$stage/$SHARE/clone/.git"
	echo mine >"$stage/$SHARE/clone/.git/HEAD"
	echo mine >"$stage/usr/src/epson-lcd-$1/notes.txt"
	echo '/* mine */' >>"$stage/usr/src/epson-lcd-$1/drivers/core/spi.c"
	echo '# mine' >>"$stage/$RULE"
	printf 'mine\tchip=sed1565\n\t\twidth=99\n' >>"$stage/$SHARE/dts/presets.table"
}

# keeps_users_files VERSION: through an install and an uninstall.
keeps_users_files()
{
	add_users_files "$1"
	check_has "$(staged install PRESET=mine)" "moved your presets" "kept /$RULE"
	check_has "$("$stage/usr/local/sbin/epson-lcd-setup" --root "$stage" --check mine,offset=34 2>&1)" \
		"sed1565 with 99 columns"
	cmp drivers/core/spi.c "$stage/usr/src/epson-lcd-$version/drivers/core/spi.c"
	cmp "tools/board/udev/${RULE##*/}" "$stage/$RULE.new"
	staged install
	staged uninstall
	check_eq "$(staged_files | cut -d' ' -f2)" "\
etc/epson-lcd/presets.table
$RULE
$SHARE/clone/.git/HEAD
$SHARE/dts/presets.table.edited
usr/src/epson-lcd-$1/drivers/core/spi.c.edited
usr/src/epson-lcd-$1/notes.txt"
	check_eq "$(grep -rL mine "$stage" || true)" ""
	check_eq "$(grep . "$stage/etc/epson-lcd/presets.table")" "mine chip=sed1565 width=99"
}

survives_a_reinstall()
{
	rm -rf "$stage"
	staged install
	keeps_users_files "$version"
}

survives_an_upgrade()
{
	rm -rf "$stage"
	mkdir "$work/first"
	git archive "$FIRST_RELEASE" | tar -x -C "$work/first"
	make -s -C "$work/first" install DESTDIR="$stage" PRESET=dogm128
	cp "$stage/$SHARE/overlays/BB-EPSON-LCD-SPI0.dtbo" "$work"
	keeps_users_files 0.1.0
}

warns_of_first_overlay()
{
	local setup=(tools/install/epson-lcd-setup --root "$card")

	new_card boot/uEnv.txt '' lib/firmware
	cp "$work/BB-EPSON-LCD-SPI0.dtbo" "$card/lib/firmware"
	check_has "$("${setup[@]}" 2>&1)" "SPI0.dtbo is from version 0.1.0"
	check_eq "$("${setup[@]}" dogm128 2>&1 >/dev/null)" ""
}

# spares PATH
spares()
{
	rm -rf "$stage"
	mkdir -p "$stage/${1%/*}"
	echo mine >"$stage/$1"
	check_refused "$1 is in the way" staged install
	staged uninstall || true
	check_eq "$(staged_files | cut -d' ' -f2): $(<"$stage/$1")" "$1: mine"
}

minds_the_prefix()
{
	rm -rf "$stage"
	staged install PREFIX=/opt/lcd/
	check_refused "the install is in /opt/lcd, not in /usr" staged uninstall PREFIX=/usr
	staged install
	test ! -e "$stage/opt/lcd/bin/lcdctl"
	staged install PREFIX=/opt/lcd
	staged uninstall
	check_eq "$(staged_files)" ""
	check_has "$(staged uninstall)" "nothing is installed"
}

minds_the_first_prefix()
{
	rm -rf "$stage"
	make -s -C "$work/first" install DESTDIR="$stage" PREFIX=/opt/lcd
	check_refused "nothing was removed" staged uninstall
	staged uninstall PREFIX=/opt/lcd
	check_eq "$(staged_files)" ""
}

tap_case "a user's files, edits and presets survive a reinstall" survives_a_reinstall
upgrade_case "they survive an upgrade from 0.1.0" survives_an_upgrade
upgrade_case "a BeagleBone's overlay from 0.1.0 is warned of" warns_of_first_overlay
tap_case "a source tree of the user's in /usr/src stays" spares "usr/src/epson-lcd-$version/dkms.conf"
tap_case "another program called lcdctl stays" spares usr/local/bin/lcdctl
tap_case "an uninstall finds the PREFIX, and refuses another" minds_the_prefix
upgrade_case "it does not claim to have removed 0.1.0 from another PREFIX" minds_the_first_prefix
tap_finish
