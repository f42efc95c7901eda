#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The udev rule, under Debian's udevd and beside systemd's rules for seats.

# shellcheck source=selftests/lib/lcdtest.sh
. /lib/lcdtest.sh

plug() {
	for board; do
		simctl plug "$board"
	done
	udevadm settle
}

property() {
	udevadm info --query=property --property="$2" --value "$1"
}

# The card of a board is found by path, whatever its number is.
leads_to() {
	[ "$(realpath "/dev/epson-lcd/$1")" = "$2" ] ||
		fail "$1 does not lead to $2: $(ls -lR /dev/epson-lcd)"
}

serial=by-path/platform-udev-serial.spi-cs-0
parallel=by-path/platform-udev-parallel.display
lcdctl pattern --preview 128x64 >/tmp/card.pgm

# As at boot, the display is there before udevd is.
early() {
	simctl plug serial
	simctl plug text
	systemd-udevd --daemon
	udevadm trigger --action=add --settle -s spi -s drm -s graphics -s misc

	leads_to fb "$(simctl fb serial)"
	leads_to card "$(simctl card serial)"
	su member -c 'lcdctl -d /dev/epson-lcd/fb contrast 40 && lcdctl print early'
	simctl wait-text text early
	check_eq "$(simctl register serial contrast)" 40
}
tap_case "displays that were bound before udevd started get their links and rights" early

either_order() {
	plug "$1" "$2"
	for board in serial parallel; do
		path=$serial
		[ $board = serial ] || path=$parallel
		leads_to "$path-fb" "$(simctl fb $board)"
		leads_to "$path-card" "$(simctl card $board)"
	done
	check_eq "$(simctl fb "$2")" /dev/fb1
	lcdctl pattern -d "/dev/epson-lcd/$serial-fb"
	simctl wait serial /tmp/card.pgm

	simctl unplug serial
	udevadm settle
	[ ! -L "/dev/epson-lcd/$serial-fb" ] || fail "the link outlives the panel"
	leads_to fb "$(simctl fb parallel)"
}
tap_case "a link finds the panel as fb0" either_order serial parallel
tap_case "a link finds the panel as fb1" either_order parallel serial

off_seat0() {
	plug serial parallel
	card=$(simctl card "$1")
	for device in "$card" "$(simctl fb "$1")" "/sys/class/drm/${card##*/}"-*; do
		check_eq "$(property "$device" ID_SEAT)" seat-epson-lcd
		case $(property "$device" CURRENT_TAGS) in
		*:master-of-seat:* | *:uaccess:*) fail "$device would get a login screen" ;;
		esac
	done
	property "$card" TAGS | grep -q :mutter-device-ignore:
}
tap_case "an SPI panel is off seat0 and starts no seat of its own" off_seat0 serial
tap_case "a parallel panel is off seat0 and starts no seat of its own" off_seat0 parallel

group_access() {
	plug parallel text
	su member -c 'lcdctl pattern -d st7565 && lcdctl contrast -d st7565 33 &&
		lcdctl print member && lcdctl symbols -d /dev/lcd set 5'
	simctl wait parallel /tmp/card.pgm
	simctl wait-text text member
	check_eq "$(simctl register parallel contrast)" 33
	simctl state text | grep -qx symbol=5

	for file in /dev/lcd /dev/epson-lcd/fb "$(simctl device text)/contrast"; do
		! su stranger -c ": >$file" 2>/dev/null || fail "anyone can write to $file"
	done
	! su member -c ": >$(simctl device text)/driver_override" 2>/dev/null ||
		fail "the group can change the driver"
}
tap_case "the group video can draw and set the contrast, and others cannot" group_access

every_control() {
	plug serial text
	check_eq "$(find "$(simctl device serial)/" "$(simctl device text)/" -maxdepth 1 -type f \
		-perm -200 ! -perm -020 | sed 's|.*/||' | sort -u | xargs)" \
		'driver_override refresh_interval_ms uevent'
}
tap_case "the group gets every control but the refresh, which costs others bus time" every_control

# Last, because the other card stays.
others() {
	if modprobe ssd130x-spi 2>/dev/null; then
		plug other
	else
		modprobe virtio-gpu
	fi
	plug serial
	check_eq "$(property /dev/dri/card0 ID_SEAT)" ''
	property /dev/dri/card0 CURRENT_TAGS | grep -q :master-of-seat:
	leads_to card /dev/dri/card1
	leads_to fb /dev/fb1
	check_eq "$(property /dev/fb0 DEVLINKS)" ''
}
tap_case "another driver's card keeps its seat and gets no link" others
tap_finish
