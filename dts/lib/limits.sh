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
		all | "${allowed[kind]}") ;;
		*) refuse "'$name' is for ${scope_of[$name]} parts; $chip is a ${allowed[kind]} part" ;;
		esac
		refuse "'$name' does not apply to the $chip${2-}; allowed: leave it out"
	fi
	[[ ${type_of[$name]-} != map ]] || return 0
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

check_columns()
{
	local count=1 segments=${allowed[segments]} width span first widest

	[[ ! ${chosen[two-chips]-}${chosen[select]-} ]] || count=2
	allowed[width]=$count..$((count * segments))
	check_word width
	width=$((${chosen[width]:-count * segments}))
	check_entries column-map $width $(((count == 1 ? segments : width) - 1))
	width=$span

	if ((count == 1)); then
		check_word primary-width " without two-chips"
	else
		allowed[primary-width]=$((width > segments ? width - segments : 1))
		allowed[primary-width]+=..$((width > segments ? segments : width - 1))
		check_word primary-width " at a width of $width"
	fi
	first=$((${chosen[primary-width]:-(width + count - 1) / count}))

	widest=$((first > width - first ? first : width - first))
	allowed[offset]=0..$((${allowed[ram-columns]} - widest))
	check_word offset " with $widest columns in use"
}

check_rows()
{
	local lines=${allowed[ram-lines]} span
	local -i commons

	check_word lines
	commons=${chosen[lines]:-${allowed[commons]}}
	# One more than the commons makes the icon row the last row.
	allowed[height]=1..$((commons + 1))
	check_word height
	check_entries row-map $((${chosen[height]:-commons})) "$commons"
	[[ ! ${chosen[monochrome]-} ]] || lines=$((2 * lines))
	allowed[start-line]=0..$((lines - 1))
}

# Of the wiring, $chosen may have two-chips, select, 4bit and rd-gpio.
check_limits()
{
	local word name

	allowed=()
	for word in ${chip_words[${chosen[chip]}]}; do
		[[ $word == *=* ]] || word+='=on'
		allowed[${word%%=*}]=${word#*=}
	done

	for name in two-chips select 4bit; do
		check_word $name
	done
	[[ ! ${chosen[rd-gpio]-} || ${allowed[rd-gpio]-} ]] ||
		refuse "the ${chosen[chip]} cannot be read, and takes no /RD line; allowed: leave it out"
	if [[ ${allowed[kind]} == graphic ]]; then
		check_columns
		check_rows
	fi
	for name in "${display_parameters[@]}"; do
		[[ $name == chip ]] || check_word "$name"
	done
}
