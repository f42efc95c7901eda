#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the tables beside this script into device tree source.

# shellcheck source=dts/lib/tables.sh
. "$(dirname "$0")/lib/tables.sh"

usage()
{
	cat <<-END
	usage: ${0##*/} chips|presets|parameters   list the names
	       ${0##*/} kind WORD,...              graphic or character
	       ${0##*/} wiring WORD,...            the switches that are on, and the bus if fixed
	       ${0##*/} properties WORD,...        the display's properties, without wiring
	       ${0##*/} overrides spi|parallel     the Raspberry Pi's __overrides__
	END
}

# By chip, the flags of reset-gpios on the 8080 bus, the parallel overlay's default.
declare -A reset_flags_of
# shellcheck disable=SC2034 # add_chip_target takes it by name
for chip in "${chips[@]}"; do
	reset_flags_of[$chip]=1
	[[ ${chip_words[$chip]} != *edge-reset* ]] || reset_flags_of[$chip]=0
done

# usage: add_chip_target TARGET ARRAY CHIP LABEL... Without a chip, the user's is looked up.
add_chip_target()
{
	local -n value_of=$2
	local chip table=''

	if [[ $3 ]]; then
		add_target "$1=${value_of[$3]}" "${@:4}"
		return
	fi
	for chip in "${chips[@]}"; do
		table+=",$chip='${value_of[$chip]}'"
	done
	add_target "$1{${table#,}}" "${@:4}"
}

# usage: add_target TARGET LABEL...
add_target()
{
	local label

	for label in "${@:2}"; do
		targets+="${targets:+, }<&$label>, \"$1\""
	done
}

# A word without a property has its targets in the overlay's source. Presets copy them.
load_wiring_targets()
{
	local line

	while read -r line; do
		[[ ! $line =~ ([a-z0-9-]+)\ =\ (.*) ]] ||
			wiring_targets[${BASH_REMATCH[1]}]=${BASH_REMATCH[2]}
	done < <(sed -sn '/__overrides__/,$p' "$dts/raspberry-pi/"{"$1.dtso",common.dtsi} |
		 tr '\n;' ' \n')
}

# usage: add_cells PROPERTY VALUE... An earlier word may have set more cells.
add_cells()
{
	local value offset=0

	add_target "$1?=off" display
	for value in "${@:2}"; do
		add_target "$1:$offset${value:+=$value}" display
		offset=$((offset + 4))
	done
}

# usage: add_targets BUS NAME [VALUE]. Without a value, they take the user's.
add_targets()
{
	local bus=$1 name=$2 value=${3:+=$3} property labels=(display) entries

	if [[ ! ${property_of[$name]} ]]; then
		property=${wiring_targets[$name]}
		while [[ $property =~ (.*:[0-9]+)(\".*) ]]; do
			property=${BASH_REMATCH[1]}$value${BASH_REMATCH[2]}
		done
		targets+=${targets:+, }$property
		return
	fi

	case $bus:$name in
	spi:chip | spi:speed | spi:mode3) labels+=(secondary) ;;
	*:dc-gpio) labels=(dc_gpios) ;;
	spi:reset-gpio) labels=(reset_gpios chosen_reset) ;;
	parallel:reset-gpio) labels=(reset_gpios chosen_reset reset_6800) ;;
	parallel:chip) add_chip_target reset-gpios:8 reset_flags_of "${3-}" reset_gpios ;;
	esac

	for property in ${property_of[$name]}; do
		case ${type_of[$name]} in
		chip) add_chip_target "$property" compatible_of "${3-}" "${labels[@]}" ;;
		number) add_target "$property:0$value" "${labels[@]}" ;;
		pin) add_target "$property:4$value" "${labels[@]}" ;;
		flag) add_target "$property?$value" "${labels[@]}" ;;
		text) add_target "$property$value" "${labels[@]}" ;;
		each | list)
			IFS=/ read -ra entries <<<"${3-}"
			add_cells "$property" "${entries[@]-}"
			;;
		map)
			expand_map "$3"
			add_cells "$property" "${entries[@]}"
			;;
		esac
	done
}

print_overrides()
{
	local bus=$1 name word targets
	local -A wiring_targets

	load_wiring_targets "$bus"
	for name in "${parameters[@]}"; do
		[[ ${property_of[$name]} ]] || continue
		# The firmware has no form for a list, but a preset can set one cell by cell.
		case $bus:$name:${type_of[$name]} in
		*:map | *:list | parallel:speed:* | parallel:mode3:*) continue ;;
		esac
		targets=''
		add_targets "$bus" "$name"
		echo "$name = $targets;"
	done

	for name in "${presets[@]}"; do
		[[ $bus == spi ]] || ! is_spi_preset "$name" || continue
		[[ $bus == parallel ]] || ! is_parallel_preset "$name" || continue
		targets=''
		for word in ${preset_words[$name]}; do
			[[ $bus:$word == parallel:mode3=* ]] ||
				add_targets "$bus" "${word%%=*}" "${word#*=}"
		done
		echo "$name = $targets;"
		# The firmware minds capitals, and config.txt may have the name as the table does.
		[[ ! ${spelling_of[$name]-} ]] || echo "${spelling_of[$name]} = $targets;"
	done
}

# Passes over the words that only a board knows.
choose_chip_and_switches()
{
	local word

	split_words "$1"
	choose
	for word in "${words[@]}"; do
		[[ $word != chip=* && ! ${preset_words[$word]-} && ${type_of[$word]-} != switch ]] ||
			choose "$word"
	done
}

case ${1-}:$# in
chips:1) printf '%s\n' "${chips[@]}" ;;
presets:1) printf '%s\n' "${presets[@]}" ;;
parameters:1) printf '%s\n' "${display_parameters[@]}" ;;
kind:2)
	choose_chip_and_switches "$2"
	[[ ${chip_words[${chosen[chip]}]} =~ kind=([a-z]*) ]]
	echo "${BASH_REMATCH[1]}"
	;;
wiring:2)
	choose_chip_and_switches "$2"
	print_wiring
	;;
properties:2)
	split_words "$2"
	choose "${words[@]}"
	check_limits
	print_properties
	;;
overrides:2) print_overrides "$2" ;;
--help:1) usage ;;
*) usage >&2; exit 2 ;;
esac
