#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: lines.sh spi0|spi1|parallel WORD,... [TRAIT...]
#
# Prints the lines of config.txt for a display, or refuses it: the firmware skips
# a bad word silently, and a bad pin shows only after the reboot. The traits are
# the board's compatibles, if known, and "upstream" for one of mainline's trees.

# shellcheck source=dts/lib/tables.sh
. "$(dirname "$0")/../lib/tables.sh"
# shellcheck source=dts/raspberry-pi/pins.sh
. "$dts/raspberry-pi/pins.sh"

readonly CONFIG_LINE_LIMIT=98

common_words=({dc,reset,select,backlight,backlight-pwm}-gpio backlight-pwm{,-chan,-func} brightness
	      reset-active-{high,low} no-{reset,cs} {select,backlight}-active-low two-chips select)
spi_words=(speed mode3 spi{0..6}-{0,1} spi{1,2}-2)
parallel_words=({d{0..7},{wr,rd,enable,cs}{,2,3},rw}-gpio 4bit 8080 6800 three-chips
		{two,three}-strobes enable-active-low clock-pwm{,-gpio,-chan,-func})

is_among()
{
	[[ " ${*:2} " == *" $1 "* ]]
}

choose_wiring()
{
	local name=${1%%=*}

	case $name in
	*-gpio | *-chan | *-func | speed | brightness)
		check_number "$1"
		chosen[$name]=$((${1#*=}))
		;;
	mode3)
		choose_parameter "$1"
		;;
	*)
		[[ $1 == "$name" ]] || refuse "'$name' takes no value"
		chosen[$name]=on
		;;
	esac
	[[ $name != spi?-? ]] || select=$name
	choose_implied "$name"
}

choose_words()
{
	local word name

	choose
	for word in "${words[@]}"; do
		name=${word%%=*}
		if is_among "$name" "${board_words[@]}"; then
			choose_wiring "$word"
		elif is_among "$name" "${spi_words[@]}" "${parallel_words[@]}" ||
		     { [[ $bus == parallel ]] && is_spi_preset "$word"; }; then
			refuse "'$word' cannot be used on the $bus bus"
		elif [[ ${type_of[${name:-.}]-}:$word == @(map:*|list:*|each:*/*) ]]; then
			refuse "config.txt cannot hold '$word'; put it in a preset, in $own_presets"
		else
			choose "$word"
		fi
	done
}

check_wiring()
{
	local name

	check_bus "${bus%[01]}"
	[[ ! ${chosen[6800]-} || ! ${chosen[rd-gpio]-} ]] ||
		refuse "'rd-gpio' is for the 8080 bus; allowed on the 6800 bus: rw-gpio"
	[[ ${chosen[6800]-} || ! ${chosen[rw-gpio]-} ]] ||
		refuse "'rw-gpio' is for the 6800 bus; allowed on the 8080 bus: rd-gpio"
	[[ $bus == parallel || ! ${chosen[two-chips]-} || ! ${chosen[no-cs]-} ]] ||
		refuse "'two-chips' needs chip selects; allowed with no-cs: select-gpio"
	for name in {backlight,clock}-pwm; do
		[[ ${chosen[$name]-} || ! ${chosen[$name-gpio]-} ]] ||
			refuse "'$name-gpio' only moves the pin; add $name"
	done
	((${chosen[brightness]:-0} <= 100)) ||
		refuse "'brightness=${chosen[brightness]}' is too high; allowed: 0..100"
}

# What does not fit on the dtoverlay line goes on dtparam lines.
print_overlay()
{
	local line=dtoverlay=$1 word

	for word in "${words[@]}"; do
		if ((${#line} + 1 + ${#word} > CONFIG_LINE_LIMIT)); then
			echo "$line"
			line=dtparam=$word
		else
			line+=,$word
		fi
	done
	echo "$line"
}

bus=$1 select=$1-0
split_words "$2"
identify_board "${@:3}"
if [[ $bus == parallel ]]; then
	overlay=epson-lcd-parallel board_words=("${common_words[@]}" "${parallel_words[@]}")
else
	overlay=epson-lcd board_words=("${common_words[@]}" "${spi_words[@]}")
	[[ $bus == spi0 || " ${words[*]} " == *\ spi?-?\ * ]] || words=("$select" "${words[@]}")
fi

choose_words
check_wiring
check_limits
claim_common_pins
if [[ $bus == parallel ]]; then
	claim_parallel_pins
else
	claim_spi_pins "$select"
fi
warn_of_idle_words

# Only the Raspberry Pi's own trees have this parameter.
[[ ${allowed[kind]} != graphic || $upstream ]] || echo dtparam=drm_fb0_vc4
[[ ! $upstream || $bus == parallel ]] || echo dtoverlay=epson-lcd-upstream
[[ ! $bus_overlay ]] || echo "dtoverlay=$bus_overlay"
print_overlay $overlay
