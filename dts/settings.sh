#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the tables beside this script into device tree source.

set -euf -o pipefail

here=$(dirname "$0")

declare -a chips parameters presets
declare -A chip_kind chip_vendor type_of scope_of property_of preset_words
declare -A chosen

usage()
{
	cat <<-END
	usage: ${0##*/} chips|presets|parameters   list the names
	       ${0##*/} kind WORD,...              graphic or character
	       ${0##*/} properties WORD,...        the display's properties, without wiring
	       ${0##*/} overrides spi|parallel     the Raspberry Pi's __overrides__
	END
}

refuse()
{
	echo "epson-lcd: $*" >&2
	exit 2
}

add_chips()
{
	local name

	for name in "${@:3}"; do
		chips+=("$name")
		chip_kind[$name]=$1
		chip_vendor[$name]=$2
	done
}

add_parameter()
{
	parameters+=("$1")
	type_of[$1]=$2
	scope_of[$1]=$3
	property_of[$1]=$4
}

add_preset()
{
	presets+=("$1")
	preset_words[$1]=${*:2}
}

# Calls a function with the words of each row. An indented line continues a row.
load_table()
{
	local IFS=$' \t\r\n' lines line row=

	mapfile -t lines <"$here/$1"
	for line in "${lines[@]}" '#'; do
		if [[ $line != [[:space:]]* ]]; then
			# shellcheck disable=SC2086 # the row is a list of words
			[[ ! $row ]] || "$2" $row
			row=
		fi
		[[ $line == '#'* ]] || row+=$line
	done
}

# Checks NAME or NAME=VALUE, so that nothing but a value reaches the source.
choose_parameter()
{
	local name=${1%%=*} value=

	[[ $1 != *=* ]] || value=${1#*=}
	case ${type_of[$name]} in
	chip)
		[[ $value && ${chip_kind[$value]-} ]] ||
			refuse "unknown chip '$value'; allowed: ${chips[*]}"
		;;
	number | pin)
		[[ $value =~ ^(0|[1-9][0-9]{0,8}|0x[0-9a-f]{1,8})$ ]] ||
			refuse "'$1' needs a number, as in $name=12 or $name=0x0c"
		;;
	text)
		[[ $value =~ ^[a-z0-9./-]+$ ]] ||
			refuse "'$1' needs a value made of letters, digits and . / -"
		;;
	flag)
		case $value in
		'' | on | yes | true | 1) value=on ;;
		off | no | false | 0) value= ;;
		*) refuse "'$1': allowed: $name, $name=on, $name=off" ;;
		esac
		;;
	esac
	chosen[$name]=$value
}

# As on the Raspberry Pi, a later word overrides an earlier one.
choose()
{
	local word name setting

	chosen[chip]=${chips[0]}
	for word in ${1//,/ }; do
		word=${word,,}
		name=${word%%=*}
		if [[ ${preset_words[$word]-} ]]; then
			for setting in ${preset_words[$word]}; do
				choose_parameter "$setting"
			done
		elif [[ ${chip_kind[$word]-} ]]; then
			refuse "'$word' is a chip, not a preset: write chip=$word"
		elif [[ $name && ${type_of[$name]-} && ${scope_of[$name]} != wiring ]]; then
			choose_parameter "$word"
		else
			refuse "'$word' is neither a preset nor a parameter of this overlay;" \
			       "presets: ${presets[*]}"
		fi
	done
}

print_parameters()
{
	local name

	for name in "${parameters[@]}"; do
		[[ ${scope_of[$name]} == wiring ]] || echo "$name"
	done
}

print_properties()
{
	local name value property kind

	choose "$1"
	kind=${chip_kind[${chosen[chip]}]}
	for name in "${parameters[@]}"; do
		[[ ${chosen[$name]-} ]] || continue
		case ${scope_of[$name]} in
		all | "$kind" | wiring) ;;
		*) refuse "'$name' is for ${scope_of[$name]} parts;" \
			  "${chosen[chip]} is a $kind part" ;;
		esac
	done

	for name in "${parameters[@]}"; do
		value=${chosen[$name]-}
		property=${property_of[$name]}
		[[ $value && ${scope_of[$name]} != wiring ]] || continue
		case ${type_of[$name]} in
		chip) echo "$property = \"${chip_vendor[$value]},$value\";" ;;
		number) echo "$property = <$value>;" ;;
		text) echo "$property = \"$value\";" ;;
		flag) echo "$property;" ;;
		esac
	done
}

# usage: override_targets BUS NAME [VALUE]. Without a value, they take the user's.
override_targets()
{
	local bus=$1 name=$2 value=${3-} property=${property_of[$2]} label=display chip lookup=

	case ${type_of[$name]} in
	chip)
		if [[ $value ]]; then
			value=${chip_vendor[$value]},$value
		else
			for chip in "${chips[@]}"; do
				lookup+=",$chip='${chip_vendor[$chip]},$chip'"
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
			[[ $word == *=* ]] || word+='=on'
			printf '%s\n\t' "$separator"
			override_targets "$bus" "${word%%=*}" "${word#*=}"
			separator=,
		done
		echo ';'
	done
}

load_table chips.table add_chips
load_table parameters.table add_parameter
load_table presets.table add_preset

case ${1-}:$# in
chips:1) printf '%s\n' "${chips[@]}" ;;
presets:1) printf '%s\n' "${presets[@]}" ;;
parameters:1) print_parameters ;;
kind:2) choose "$2"; echo "${chip_kind[${chosen[chip]}]}" ;;
properties:2) print_properties "$2" ;;
overrides:2) print_overrides "$2" ;;
--help:1) usage ;;
*) usage >&2; exit 2 ;;
esac
