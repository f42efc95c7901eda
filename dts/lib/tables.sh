# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Reads the tables of chips, parameters and presets, and the user's own presets.
# Source this to have words.sh and limits.sh as well.

# shellcheck disable=SC2034 # for those who source this

set -euf -o pipefail

dts=${BASH_SOURCE[0]%/*}/..
own_presets=${EPSON_LCD_PRESETS:-/etc/epson-lcd/presets.table}

# The boards' words for wiring, and what a device tree keeps for itself.
readonly RESERVED='^(name|phandle|4bit|read|brightness|spi.-.|.*-gpio|(reset|select)-active-.*|'\
'backlight(-active-low|-pwm)?|(backlight|clock)-pwm-(chan|func))$'

declare -a chips parameters display_parameters presets
declare -A shared_words chip_words compatible_of type_of scope_of property_of preset_words
declare -A spelling_of

# shellcheck source=dts/lib/words.sh
. "$dts/lib/words.sh"
# shellcheck source=dts/lib/limits.sh
. "$dts/lib/limits.sh"

add_chips()
{
	local name word all=''

	for word in "${@:2}"; do
		[[ $word != @* ]] || word=${shared_words[${word#@}]}
		all+=" $word"
	done
	if [[ $1 == @* ]]; then
		shared_words[${1#@}]=$all
		return
	fi
	for name in ${1//,/ }; do
		chips+=("$name")
		chip_words[$name]=$all
		compatible_of[$name]=epson,$name
		[[ ! $all =~ compatible=([^ ]*) ]] || compatible_of[$name]=${BASH_REMATCH[1]}
	done
}

add_parameter()
{
	parameters+=("$1")
	[[ $3 == wiring || $3 == parallel ]] || display_parameters+=("$1")
	type_of[$1]=$2
	scope_of[$1]=$3
	property_of[$1]=${*:4}
}

# A preset may build on an earlier one, and replaces one of its own name.
add_preset()
{
	local words preset word name all=''
	local -A chosen

	split_words "$*"
	preset=${words[0]-}
	# A longer name is no property name, which the Raspberry Pi's overlay needs.
	[[ $preset =~ ^[a-z0-9][a-z0-9._+-]{0,30}$ ]] ||
		refuse "'$preset' cannot name a preset; allowed: up to 31 letters, digits and . _ + -"
	[[ ! ${type_of[$preset]-} && ! $preset =~ $RESERVED ]] ||
		refuse "'$preset' is taken by a parameter; give the preset another name"
	((${#words[@]} > 1)) || refuse "the preset '$preset' has no words"

	for word in "${words[@]:1}"; do
		name=${word%%=*}
		if [[ ${preset_words[$word]-} ]]; then
			all+=${preset_words[$word]}
		elif [[ $name && ${type_of[$name]-} ]]; then
			choose_parameter "$word"
			all+=" $name=${chosen[$name]:-off}"
		else
			refuse_unknown "$word"
		fi
	done
	[[ ${preset_words[$preset]-} ]] || presets+=("$preset")
	preset_words[$preset]=$all
	[[ ${1,,} != "$preset" || $1 == "$preset" ]] || spelling_of[$preset]=$1
}

# Every run reads the project's table, so a row of plain settings takes a short cut. Their
# values are checked when the preset is chosen.
add_plain_preset()
{
	local word name all=''

	for word in "${@:2}"; do
		name=${word%%=*}
		case ${type_of[${name:-.}]-}:$word in
		:* | *[^a-z0-9:=./-]* | flag:*=* | switch:*=*) all='' && break ;;
		flag:* | switch:*) all+=" $word=on" ;;
		*) all+=" $word" ;;
		esac
	done
	if [[ $all && $1 != *[^a-z0-9-]* && ! ${preset_words[$1]-}${type_of[$1]-} ]]; then
		presets+=("$1")
		preset_words[$1]=$all
	else
		add_preset "$@"
	fi
}

# A module that fixes the SPI clock or mode has no parallel bus.
is_spi_preset()
{
	[[ ${preset_words[$1]-} =~ \ (speed=|mode3=on) ]]
}

# Nor has a module an SPI bus if its chip has none, or if it fixes a parallel wiring.
is_parallel_preset()
{
	local word

	for word in ${preset_words[$1]-}; do
		[[ ${scope_of[${word%%=*}]} != parallel ]] || return 0
		[[ $word != chip=* || ${chip_words[${word#*=}]} != *parallel-only* ]] || return 0
	done
	return 1
}

is_plain()
{
	local LC_ALL=C

	[[ $1 != *[![:print:][:blank:]]* ]]
}

# Prints a text file as UTF-8 with plain line ends, however an editor saved it.
read_text()
{
	case $(od -An -tx1 -N2 "$1") in
	' ff fe' | ' fe ff') iconv -f UTF-16 -t UTF-8 "$1" ;;
	*) cat "$1" ;;
	esac | LC_ALL=C sed '1s/^\xef\xbb\xbf//; s/\r$//; s/\r/\n/g; s/\xc2\xa0/ /g'
}

# load_table FILE FUNCTION: calls it with the words of each row. An indented line
# continues a row, and # begins a comment.
load_table()
{
	local lines line number=0 row='' place

	mapfile -t lines <"$1"
	is_plain "${lines[*]}" || mapfile -t lines < <(read_text "$1")
	for line in "${lines[@]}" end; do
		number=$((number + 1))
		line=${line%%#*}
		[[ $line == *[![:space:]]* ]] || continue
		if [[ $line != [[:space:]]* || ! $row ]]; then
			# shellcheck disable=SC2086 # the row is a list of words
			[[ ! $row ]] || "$2" $row
			row='' place="$1, line $number"
		fi
		row+=" $line"
	done
}

load_table "$dts/chips.table" add_chips
load_table "$dts/parameters.table" add_parameter
load_table "$dts/presets.table" add_plain_preset
if [[ -e $own_presets ]]; then
	[[ -f $own_presets && -r $own_presets ]] || refuse "cannot read $own_presets"
	(($(wc -c <"$own_presets") <= 32768)) ||
		refuse "$own_presets is too long; allowed: 32 KiB"
	load_table "$own_presets" add_preset
fi
