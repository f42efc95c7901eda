# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# list, the choice of a display, contrast and symbols

lists() {
	simctl plug mono
	simctl plug text
	simctl plug pair
	exits 0 '^NAME' lcdctl list
	said "^$(name_of mono) +st7565 +graphic +128x64 +22/63 +$(simctl fb mono) $(simctl card mono)$"
	said "^$(name_of text) +s1d12303 +character +16x2 +7/15 +/dev/lcd$"
	said "^$(name_of pair) +s1d15302 +graphic +200x64 "
	check_eq "$(wc -l </tmp/said)" 4
}
tap_case "list shows each display once" lists

lists_json() {
	simctl plug mono
	simctl plug text
	check_eq "$(lcdctl list --json | tr -d ' \n')" "$(tr -d '\t\n' <<-EOF
		[{"name":"$(name_of text)","part":"s1d12303","kind":"character",
		"sysfs":"$(simctl device text)","device":"/dev/lcd",
		"columns":16,"rows":2,"glyph_slots":4,"contrast":7,"max_contrast":15},
		{"name":"$(name_of mono)","part":"st7565","kind":"graphic",
		"sysfs":"$(simctl device mono)","device":"$(simctl fb mono)",
		"card":"$(simctl card mono)",
		"width":128,"height":64,"greys":2,"contrast":22,"max_contrast":63}]
	EOF
	)"
}
tap_case "list --json describes both kinds" lists_json

has_no_contrast() {
	simctl plug knob
	exits 0 "^$(name_of knob) +s1d15200 +graphic +122x32 +none +/dev/fb" lcdctl list
	said 'turn its potentiometer'
	lcdctl list --json | tr -d ' \n' >/tmp/said
	said '"greys":2,"contrast":null,"max_contrast":null}]$'
	for action in get 5 sweep; do
		exits 7 'no contrast setting; turn the potentiometer' lcdctl contrast $action
	done
}
tap_case "list and contrast point to the potentiometer of a part without contrast" has_no_contrast

chooses() {
	simctl plug turned
	simctl plug mono
	exits 3 "several displays" lcdctl contrast
	said "--device $(name_of mono) "
	exits 3 "no display is called 'spi9.9'" lcdctl -d spi9.9 contrast
	ln -sf "$(simctl fb mono)" /tmp/link
	for name in "$(name_of mono)" ST7565 /tmp/link "$(simctl card mono)"; do
		check_eq "$(lcdctl contrast -d "$name")" 22
	done
	check_eq "$(LCDCTL_DEVICE=st7565 lcdctl contrast)" 22
}
tap_case "among several displays one must be named, in any of four ways" chooses

sets_contrast() {
	simctl plug "$1"
	lcdctl contrast set 0x0c
	simctl settle "$1"
	check_eq "$(simctl register "$1" contrast)" 12
	lcdctl contrast 010
	for value in $(($2 + 1)) -1 1.5 99999999999999999999; do
		exits 2 "allowed: 0\.\.$2$" lcdctl contrast "$value"
	done
	simctl settle "$1"
	check_eq "$(simctl register "$1" contrast)" 10
	check_eq "$(lcdctl contrast get)" 10
}
tap_case "contrast reaches a graphic chip, and a bad value does not" sets_contrast mono 63
tap_case "contrast reaches a character chip, and a bad value does not" sets_contrast text 15

# Starts a sweep that takes its keys from descriptor 3.
start_sweep() {
	rm -f /tmp/keys
	mkfifo /tmp/keys
	lcdctl contrast sweep </tmp/keys >/tmp/result 2>/dev/null &
	sweeper=$!
	exec 3>/tmp/keys
}

sweeps() {
	simctl plug mono
	lcdctl show square.png
	lcdctl pattern --preview 128x64 >/tmp/card.pgm

	start_sweep
	simctl wait mono /tmp/card.pgm
	sleep 3
	printf ' ' >&3
	simctl settle mono
	paused_at=$(simctl register mono contrast)
	[ "$paused_at" -gt 22 ] || fail "the sweep stayed at $paused_at"
	sleep 3
	printf '++\033[C\033[1;2D-+\n' >&3
	wait "$sweeper"

	check_eq "$(cat /tmp/result)" "contrast=$((paused_at + 2))"
	simctl wait mono positive.pgm
	check_eq "$(simctl register mono contrast)" $((paused_at + 2))
}
tap_case "a sweep runs over the card, and ends with the overlay parameter" sweeps

# The model reports any drive above the rating.
sweeps_within_the_rating() {
	simctl plug dogs102
	exits 0 "lowered to 37" lcdctl contrast 50
	exits 0 "beyond the chip's rating" lcdctl doctor -d "$(name_of dogs102)"
	dmesg -c >/dev/null

	start_sweep
	sleep 25
	printf ' %040d\n' 0 | tr 0 + >&3
	wait "$sweeper"
	check_eq "$(cat /tmp/result)" contrast=37
	check_eq "$(dmesg | grep -c lowered)" 0
}
tap_case "a sweep ends at the chip's rating" sweeps_within_the_rating

sweeps_within_any_clones_rating() {
	simctl plug guess
	start_sweep
	sleep 5
	printf '\n' >&3
	wait "$sweeper"
	[ "$(simctl register guess contrast)" -lt 32 ] || fail "it did not start again"
}
tap_case "a sweep on a guessed chip ends at the clones' rating" sweeps_within_any_clones_rating

cancels() {
	simctl plug mono
	lcdctl show square.png
	printf '+++q' | exits 9 'is 22 again' lcdctl contrast sweep

	start_sweep
	sleep 3
	kill "$sweeper"
	wait "$sweeper" || status=$?
	check_eq "$status" 9
	simctl wait mono positive.pgm
	check_eq "$(simctl register mono contrast)" 22
	check_eq "$(cat /tmp/result)" ''
}
tap_case "a sweep that is cancelled or killed puts contrast and picture back" cancels

sweeps_text() {
	simctl plug text
	lcdctl print mine
	printf '++++++++++\n' | exits 0 '^contrast=15$' lcdctl contrast sweep --no-pattern
	said 'end of the range'
	simctl settle text
	simctl wait-text text mine
}
tap_case "a sweep stops at the end of the range, and can leave the text alone" sweeps_text

# sets_symbols BOARD KIND FIRST-THAT-IS-MISSING
sets_symbols() {
	simctl plug "$1"
	lcdctl symbols set 0,3-5
	check_eq "$(state_of "$1" "$2")" 0,3,4,5
	lcdctl symbols on $(($3 - 1))
	lcdctl symbols off 4,9
	exits 2 'does not have' lcdctl symbols on "1,$3"
	exits 2 'such as 0,3-5' lcdctl symbols set 5-3
	check_eq "$(state_of "$1" "$2")" "0,3,5,$(($3 - 1))"
	check_eq "$(lcdctl symbols)" "0,3,5,$(($3 - 1))"
	lcdctl symbols clear
	check_eq "$(state_of "$1" "$2")" ''
}
tap_case "symbols of a character display are set one by one" sets_symbols text symbol 64
tap_case "icons of a graphic panel are set one by one" sets_symbols mono icon 128

walks() {
	simctl plug tall
	exits 7 'has no signals' lcdctl symbols --bank signals
	lcdctl symbols --bank icons set 7

	rm -f /tmp/keys
	mkfifo /tmp/keys
	lcdctl symbols --bank icons walk </tmp/keys 2>/dev/null &
	exec 3>/tmp/keys
	printf '\n +-' >&3
	sleep 1
	check_eq "$(state_of tall icon)" 2
	printf '++++++++' >&3
	wait $!
	check_eq "$(state_of tall icon)" 7
}
tap_case "a walk lights one icon at a time, ends after the last, and tidies up" walks

denies() {
	simctl plug mono
	exits 5 'contrast: permission denied.*video' su guest -c 'lcdctl contrast 5'
	exits 5 'fb.*permission denied' su guest -c 'lcdctl pattern'
	check_eq "$(su guest -c 'lcdctl contrast')" 22
}
tap_case "a user without rights is told the remedy" denies
