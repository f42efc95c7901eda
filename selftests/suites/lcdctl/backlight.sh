# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# backlight

# light_is BOARD STATE: on the board, and as lcdctl tells it
light_is() {
	check_eq "$(state_of "$1" backlight)" "$2"
	check_eq "$(lcdctl backlight -d "$(name_of "$1")")" "$2"
}

switches() {
	simctl plug "$1"
	simctl plug mono
	lcdctl pattern -d "$(name_of "$1")"
	# charlcd lights up for a while at first.
	sleep 5
	lcdctl backlight on
	light_is "$1" 1
	lcdctl backlight off
	light_is "$1" 0
	lcdctl backlight set 1
	exits 2 'allowed: 0\.\.1$' lcdctl backlight 2
	lcdctl pattern -d "$(name_of "$1")" full
	sleep 5
	light_is "$1" 1
	exits 7 'has no backlight' lcdctl backlight -d "$(name_of mono)"
}
tap_case "the backlight of a graphic panel is switched" switches lit
tap_case "the backlight of a character display is switched" switches lit-text

own_light() {
	simctl plug lit
	simctl plug lit-too
	for board in lit lit-too; do
		lcdctl pattern -d "$(name_of $board)"
	done
	exits 3 'several displays' lcdctl backlight off
	lcdctl backlight -d "$(name_of lit-too)" off
	light_is lit 1
	light_is lit-too 0
}
tap_case "each display has its own backlight" own_light

kept_dark() {
	simctl plug lit
	lcdctl pattern
	echo 4 >"/sys/class/graphics/$(basename "$(simctl fb lit)")/blank"
	simctl settle lit
	exits 0 'stays dark' lcdctl backlight on
	light_is lit 0
	simctl unplug lit

	simctl plug lit-text
	sleep 5
	light_is lit-text 0
	exec 3>/dev/lcd
	exits 6 'keeps the backlight off' lcdctl backlight on
	printf '\033[L+' >&3
	light_is lit-text 1
	lcdctl backlight off
	light_is lit-text 0
	lcdctl backlight on
	light_is lit-text 1
}
tap_case "a backlight that blanking or another program keeps dark is said to be" kept_dark

group_access() {
	simctl prepare lit-too
	simctl plug lit
	lcdctl pattern
	exits 5 'brightness: permission denied' su member -c 'lcdctl backlight off'

	systemd-udevd --daemon
	udevadm trigger --action=add --settle -s spi -s backlight
	udevadm control --exit
	su member -c 'lcdctl backlight off'
	light_is lit 0
	exits 5 'permission denied' su guest -c 'lcdctl backlight on'
	check_eq "$(stat -c %G:%a /sys/class/backlight/lcdctl-lit-too.backlight/brightness)" \
		"$(stat -c %G /sys):644"
}
tap_case "udev gives the group video the display's backlight, and no other" group_access
