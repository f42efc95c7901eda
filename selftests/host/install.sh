#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# "make install DESTDIR=", and epson-lcd-setup on the boot folders of both
# boards. slow/dkms.sh installs for real.
#
# host-packages: device-tree-compiler

# shellcheck source=selftests/host/lib/tap.sh
. selftests/host/lib/tap.sh

unset MAKEFLAGS MAKELEVEL MFLAGS DESTDIR PREFIX PRESET CHIP PARAMS BUS
work=$PWD/build/host/install
checkout="$work/my checkout"
stage="$work/it's a \"stage\"; really"
card="$work/SD card"
version=$(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf | tr -d '"')

staged_files()
{
	(cd "$stage" && find . -type f -printf '%m %P\n' | LC_ALL=C sort -k2)
}

installs_by_copying()
{
	# What a plain "make" and a strict umask leave must not matter.
	touch "$checkout"/drivers/core/{stale.o,stale.mod.c,.stale.o.cmd}
	chmod -R go= "$checkout"
	umask 077
	make -C "$checkout" install DESTDIR="$stage" KDIR=/no/headers PRESET=dogm128 BUS=spi1
	check_eq "$(staged_files | grep -v -e ' usr/src/' -e /epson-lcd/dts/)" "\
644 etc/udev/rules.d/72-epson-lcd.rules
755 usr/local/bin/lcdctl
755 usr/local/sbin/epson-lcd-setup
644 usr/local/share/bash-completion/completions/lcdctl
644 usr/local/share/doc/epson-lcd/overlays.README
644 usr/local/share/epson-lcd/overlays/BB-EPSON-LCD-SPI1.dtbo
644 usr/local/share/epson-lcd/overlays/epson-lcd-parallel.dtbo
644 usr/local/share/epson-lcd/overlays/epson-lcd.dtbo
644 usr/local/share/man/man1/lcdctl.1
644 usr/local/share/man/man8/epson-lcd-setup.8"
	cmp dkms.conf "$stage/usr/src/epson-lcd-$version/dkms.conf"
	check_eq "$(find "$stage" -name '*stale*')" ""
	check_eq "$(find "$stage" -mindepth 1 ! -perm -044)" ""
	check_has "$("$stage/usr/local/bin/lcdctl" --version)" "$version"
}

uninstalls()
{
	echo other >"$stage/usr/local/bin/other"
	make -C "$checkout" uninstall DESTDIR="$stage"
	check_eq "$(staged_files | cut -d' ' -f2)" usr/local/bin/other
}

spares_a_checkout()
{
	local source="$work/other stage/usr/src/epson-lcd-$version" target

	mkdir -p "$source/.git"
	for target in install uninstall; do
		check_refused "would delete it" make -C "$checkout" $target DESTDIR="$work/other stage"
	done
	test -d "$source/.git"
}

# new_card BOOT_FILE TEXT [FOLDER...]
new_card()
{
	local folder

	rm -rf "$card"
	for folder in "${1%/*}" "${@:3}"; do
		mkdir -p "$card/$folder"
	done
	printf %b "$2" | tee "$work/boot-file" >"$card/$1"
	boot_file=$card/$1
}

setup()
{
	local status=0

	"$stage/usr/local/sbin/epson-lcd-setup" --root "$card" "$@" || status=$?
	cmp "$work/boot-file" "$boot_file" || fail "the boot file was edited"
	return $status
}

printed_lines()
{
	setup "$@" | sed -n 's/^    //p'
}

overlays_on_card()
{
	find "$card" -name '*.dtbo*' -printf '%P\n' | LC_ALL=C sort
}

# finds_pi_folder FOLDER BOOT_FILE TEXT [FOLDER...]
finds_pi_folder()
{
	new_card "${@:2}" "$1"
	touch "$card/$1/README"
	check_has "$(setup lm6059)" "$boot_file" "    dtoverlay=epson-lcd,lm6059"
	check_eq "$(overlays_on_card)" "$1/epson-lcd-parallel.dtbo"$'\n'"$1/epson-lcd.dtbo"
	cmp "$card/$1/epson-lcd.dtbo" "$stage/usr/local/share/epson-lcd/overlays/epson-lcd.dtbo"
}

pi_lines()
{
	local long=nhd-c12864,contrast=30,rotation=180,dc-gpio=23,reset-gpio=22,refresh=5000

	new_card boot/config.txt '' boot/overlays
	check_eq "$(printed_lines --bus parallel chip=S1D12303 4bit)" \
		dtoverlay=epson-lcd-parallel,chip=s1d12303,4bit
	check_eq "$(printed_lines --bus spi1 dogm132)" \
		$'dtoverlay=spi1-1cs\ndtoverlay=epson-lcd,spi1-0,dogm132'
	check_eq "$(printed_lines "$long,backlight-gpio=12,invert")" \
		"dtoverlay=epson-lcd,$long"$'\ndtparam=backlight-gpio=12,invert'
}

pi_refusals()
{
	new_card boot/config.txt '' boot/overlays
	check_refused "'dogm129' is neither" setup dogm129
	check_refused "'dc-gpio=a0' needs a number" setup dogm128,dc-gpio=A0
	check_refused "'gfx-hat' cannot be used on the parallel bus" setup --bus parallel gfx-hat
	check_refused "allowed: spi0 spi1 parallel" setup --bus i2c
	check_refused "needs chip select 1" setup chip=sed1532,two-chips,spi0-1
	setup --check dogm128,spi0-1
	check_eq "$(overlays_on_card)" ""
}

beaglebone_lines()
{
	local overlay=lib/firmware/BB-EPSON-LCD-SPI0.dtbo

	new_card boot/uEnv.txt '#enable_uboot_overlays=1\n#uboot_overlay_addr4=<file>.dtbo\n'
	check_has "$(setup)" "sudo epson-lcd-setup --bus spi0"
	check_eq "$(overlays_on_card)" ""
	check_eq "$(printed_lines dogm128,contrast=30)" \
		$'enable_uboot_overlays=1\n'"uboot_overlay_addr4=/$overlay"
	check_has "$(dtc -q -I dtb -O dts "$card/$overlay")" 'epson,contrast = <0x1e>'

	new_card boot/uEnv.txt 'enable_uboot_overlays=1\r\nuboot_overlay_addr4=BB-RTC.dtbo\r\n'
	check_eq "$(printed_lines --bus spi1 chip=sed1233)" \
		$'disable_uboot_overlay_audio=1\n'"uboot_overlay_addr5=/${overlay/SPI0/SPI1}"

	new_card boot/uEnv.txt "enable_uboot_overlays=1\nuboot_overlay_addr4=/$overlay\n"
	check_eq "$(printed_lines dogm132)" "uboot_overlay_addr4=/$overlay"
}

removes_only_ours()
{
	new_card boot/config.txt 'dtoverlay=epson-lcd,dogm128\n' boot/overlays
	touch "$card/boot/overlays/other.dtbo"
	setup
	check_has "$(setup --remove)" "Take the epson-lcd line out of $boot_file"
	check_eq "$(overlays_on_card)" boot/overlays/other.dtbo
}

other_boards()
{
	new_card boot/uEnv.txt '' proc/device-tree
	printf 'beagle,am5729-beagleboneai\0ti,am5728\0' >"$card/proc/device-tree/compatible"
	check_refused "no overlay was installed" setup dogm128
	check_refused "'dogm129' is neither" setup --check dogm129
	check_eq "$(overlays_on_card)" ""
	printf 'ti,am335x-bone-black\0ti,am335x-bone\0' >"$card/proc/device-tree/compatible"
	setup dogm128
}

rm -rf "$work"
mkdir -p "$checkout"
cp -R Makefile Kbuild Kconfig dkms.conf drivers dts tools "$checkout"

tap_case "DESTDIR gets the files, with no kernel headers, through paths with spaces" \
	installs_by_copying
tap_case "Pi: overlays go to /boot/firmware" \
	finds_pi_folder boot/firmware/overlays boot/firmware/config.txt 'dtparam=spi=on\n'
tap_case "Pi: overlays go to /boot on older systems" \
	finds_pi_folder boot/overlays boot/config.txt ''
tap_case "Pi: os_prefix is followed, in a config.txt saved on Windows" \
	finds_pi_folder boot/firmware/current/overlays boot/firmware/config.txt \
	'\xef\xbb\xbfos_prefix=current/\r\n[tryboot]\r\nos_prefix=new/\r\n' boot/firmware/overlays
tap_case "Pi: the printed lines suit the bus, and fit in 98 characters" pi_lines
tap_case "Pi: a word that the firmware would skip is refused" pi_refusals
tap_case "BeagleBone: the overlay has the words, and the line a free slot" beaglebone_lines
tap_case "removal takes our overlays and no other" removes_only_ours
tap_case "another board with a uEnv.txt gets no overlay" other_boards
tap_case "uninstall takes every file that install put there, and no other" uninstalls
tap_case "a checkout in /usr/src is not deleted" spares_a_checkout
tap_finish
