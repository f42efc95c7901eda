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
	       ${0##*/} properties WORD,...        the display's properties, without wiring
	       ${0##*/} overrides spi|parallel     the Raspberry Pi's __overrides__
	END
}

# usage: override_targets BUS NAME [VALUE]. Without a value, they take the user's.
override_targets()
{
	local bus=$1 name=$2 value=${3-} property=${property_of[$2]} label=display chip lookup=

	case ${type_of[$name]} in
	chip)
		if [[ $value ]]; then
			value=${compatible_of[$value]}
		else
			for chip in "${chips[@]}"; do
				lookup+=",$chip='${compatible_of[$chip]}'"
			done
			property+="{${lookup#,}}"
		fi
		;;
	number) property+=:0 ;;
	pin) label=${property//-/_} property+=:4 ;;
	flag) property+='?' ;;
	esac
	property+=${value:+=$value}
	printf '<&%s>, "%s"' "$label" "$property"
	case $bus:$name in
	spi:chip | spi:speed) printf ', <&secondary>, "%s"' "$property" ;;
	esac
}

print_overrides()
{
	local bus=$1 name word separator

	for name in "${parameters[@]}"; do
		[[ $name != speed || $bus == spi ]] || continue
		printf '%s = ' "$name"
		override_targets "$bus" "$name"
		echo ';'
	done

	for name in "${presets[@]}"; do
		# A module that fixes the SPI clock has no parallel bus.
		[[ ${preset_words[$name]} != *speed=* || $bus == spi ]] || continue
		separator="$name ="
		for word in ${preset_words[$name]}; do
			printf '%s\n\t' "$separator"
			override_targets "$bus" "${word%%=*}" "${word#*=}"
			separator=,
		done
		echo ';'
	done
}

case ${1-}:$# in
chips:1) printf '%s\n' "${chips[@]}" ;;
presets:1) printf '%s\n' "${presets[@]}" ;;
parameters:1) printf '%s\n' "${display_parameters[@]}" ;;
kind:2)
	split_words "$2"
	choose
	for word in "${words[@]}"; do
		[[ $word != chip=* && ! ${preset_words[$word]-} ]] || choose "$word"
	done
	[[ ${chip_words[${chosen[chip]}]} =~ kind=([a-z]*) ]]
	echo "${BASH_REMATCH[1]}"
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
