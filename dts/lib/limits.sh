# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Refuses what the driver's probe would refuse, by the limits in chips.table.

# shellcheck disable=SC2154 # tables.sh declares the tables

declare -A allowed

# is_allowed VALUE ALLOWED
is_allowed()
{
	local choice

	for choice in ${2//|/ }; do
		if [[ $choice =~ ^(.*)\.\.([^/]*)/?(.*)$ ]]; then
			local low=${BASH_REMATCH[1]} high=${BASH_REMATCH[2]} step=${BASH_REMATCH[3]:-1}

			(($1 < low || $1 > high || $1 % step)) || return 0
		elif [[ $1 == "$choice" ]] || { [[ $1 == 0x* && $choice != *[^0-9]* ]] &&
						 (($1 == choice)); }; then
			return 0
		fi
	done
	return 1
}

# check_word NAME [CONDITION]
check_word()
{
	local name=$1 value=${chosen[$1]-} chip=${chosen[chip]} choices

	[[ $value ]] || return 0
	if [[ ! ${allowed[$name]-} ]]; then
		case ${scope_of[$name]:-all} in
		all | wiring | parallel | "${allowed[kind]}") ;;
		*) refuse "'$name' is for ${scope_of[$name]} parts; $chip is a ${allowed[kind]} part" ;;
		esac
		refuse "'$name' does not apply to the $chip${2-}; allowed: leave it out"
	fi
	[[ ${type_of[$name]-} != @(map|list|each) ]] || return 0
	is_allowed "$value" "${allowed[$name]}" && return
	choices=${allowed[$name]//|/, }
	[[ $choices != *..*/* ]] || choices="${choices%/*} in steps of ${choices##*/}"
	refuse "'$name=$value' does not suit the $chip${2-}; allowed: $choices"
}

# check_entries NAME COUNT MOST: leaves one more than the highest entry in $span.
check_entries()
{
	local entries entry seen=()

	span=$2
	[[ ${chosen[$1]-} ]] || return 0
	expand_map "${chosen[$1]}"
	((${#entries[@]} == $2)) ||
		refuse "'$1' has ${#entries[@]} entries, which does not fit the glass; allowed: $2"
	for entry in "${entries[@]}"; do
		((entry <= $3)) || refuse "'$1' has $entry; allowed: 0..$3"
		[[ ! ${seen[entry]-} ]] || refuse "'$1' has $entry twice; allowed: each number once"
		seen[entry]=yes
		span=$((entry < span ? span : entry + 1))
	done
}

# Leaves the number of chips in $count.
check_chips()
{
	local name way=''

	count=1
	for name in {two,three}-chips {two,three}-strobes select; do
		[[ ${chosen[$name]-} ]] || continue
		check_word "$name"
		[[ ! $way || ${way#*-} == "${name#*-}" ]] ||
			refuse "'$way' and '$name' are two ways to pick a chip; allowed: one of them"
		way=$name count=2
		[[ $name != three-* ]] || count=3
	done
}

# check_each NAME CHIP ALLOWED [CONDITION]: that chip's entry, or the only one.
check_each()
{
	local entries entry

	[[ ${chosen[$1]-} ]] || return 0
	read -ra entries <<<"${chosen[$1]//\// }"
	((${#entries[@]} == count)) || [[ ${type_of[$1]}:${#entries[@]} == each:1 ]] ||
		refuse "'$1=${chosen[$1]}' does not fit the wiring; allowed: a number for each chip," \
		       "of which there are $count"
	entry=${entries[$2]-${entries[0]}}
	is_allowed "$entry" "$3" ||
		refuse "'$1=${chosen[$1]}' does not suit the ${chosen[chip]}${4-}; allowed: $3"
}

# Leaves each chip's columns in $widths.
take_chip_widths()
{
	local chip span sum

	[[ ! ${chosen[primary-width]-} ]] ||
		refuse "'primary-width' and 'chip-widths' both share out the width; allowed: one of them"
	for ((chip = 0; chip < count; chip++)); do
		check_each chip-widths $chip "1..${allowed[most-segments]:-${allowed[segments]}}"
	done
	read -ra widths <<<"${chosen[chip-widths]//\// }"
	sum=$((${chosen[chip-widths]//\//+}))
	allowed[width]=$sum
	check_word width " with chip-widths=${chosen[chip-widths]}"
	check_entries column-map $sum $((sum - 1))
}

# The same, without chip-widths.
share_width()
{
	local segments=${allowed[segments]} width span left

	# This allocation makes a segment of every pin.
	((${chosen[allocation]:-0} != 7)) || segments=${allowed[ram-columns]}
	allowed[width]=$count..$((count * segments))
	check_word width
	width=$((${chosen[width]:-count * ${allowed[segments]}}))
	check_entries column-map $width $(((count == 1 ? segments : width) - 1))
	width=$span

	if ((count == 2)); then
		allowed[primary-width]=$((width > segments ? width - segments : 1))
		allowed[primary-width]+=..$((width > segments ? segments : width - 1))
		check_word primary-width " at a width of $width"
	else
		check_word primary-width " unless there are two of them"
	fi

	for ((left = count; left; left--)); do
		widths+=($(((width + left - 1) / left)))
		((left < count)) || widths[0]=$((${chosen[primary-width]:-widths[0]}))
		width=$((width - widths[-1]))
	done
}

check_columns()
{
	local widths=() widest=0 chip name

	((count > 1)) || allowed[chip-widths]='' allowed[chip-reverse]=''
	for name in chip-widths chip-reverse; do
		check_word $name " on its own"
	done
	if [[ ${chosen[chip-widths]-} ]]; then take_chip_widths; else share_width; fi

	for chip in "${!widths[@]}"; do
		widest=$((widths[chip] > widest ? widths[chip] : widest))
		check_each chip-reverse "$chip" 0..1
	done
	allowed[offset]=0..$((${allowed[ram-columns]} - widest))
	for chip in "${!widths[@]}"; do
		[[ ${chosen[offset]-} != */* ]] || widest=$((widths[chip]))
		check_each offset "$chip" "0..$((${allowed[ram-columns]} - widest))" \
			" with $widest columns in use"
	done
}

check_rows()
{
	local lines=${allowed[ram-lines]} duty span
	local -i commons rows

	check_word lines
	check_word duty
	# One more than the commons makes the icon row the last row. An even duty has none.
	if [[ ${allowed[duty]-} ]]; then
		duty=${chosen[duty]:-${allowed[duty]%%|*}}
		rows=${duty#1/} commons='rows - rows % 2'
	else
		commons=${chosen[lines]:-${allowed[commons]}} rows=commons+1
	fi
	allowed[height]=1..$rows
	check_word height
	check_entries row-map $((${chosen[height]:-commons})) $((rows - 1))
	[[ ! ${chosen[monochrome]-} ]] || lines=$((2 * lines))
	allowed[start-line]=0..$((lines - 1))
}

check_reset_level()
{
	local level=${chosen[reset-level]-} needed=high

	[[ ! ${chosen[6800]-} ]] || needed=low
	[[ ! ${allowed[fixed-reset]-} || ${chosen[no-reset]-} || ${level:-$needed} == "$needed" ]] ||
		refuse "'reset-active-$level' puts the ${chosen[chip]} on the other bus, where it" \
		       "drives the data lines; allowed: reset-active-$needed, or leave it out"
}

# Of the wiring, $chosen may have the switches of parameters.table, 4bit, rd-gpio
# and reset-level.
check_limits()
{
	local word name count

	allowed=()
	for word in ${chip_words[${chosen[chip]}]}; do
		[[ $word == *=* ]] || word+='=on'
		allowed[${word%%=*}]=${word#*=}
	done

	check_chips
	check_reset_level
	for name in 4bit clock-pwm allocation; do
		check_word $name
	done
	[[ ! ${chosen[rd-gpio]-} || ${allowed[rd-gpio]-} ]] ||
		refuse "the ${chosen[chip]} cannot be read, and takes no /RD line; allowed: leave it out"
	[[ ! ${chosen[enable-active-low]-} || ${chosen[6800]-} ]] ||
		refuse "'enable-active-low' is for the 6800 bus; add 6800"
	[[ ${chosen[allocation]-} || ! ${allowed[allocation]-} ]] ||
		refuse "the ${chosen[chip]} needs allocation=, which says how its pins are wired to" \
		       "the glass; allowed: ${allowed[allocation]}"
	if [[ ${allowed[kind]} == graphic ]]; then
		check_columns
		check_rows
	fi
	for name in "${display_parameters[@]}"; do
		[[ $name == chip ]] || check_word "$name"
	done
}
