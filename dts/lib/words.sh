# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The words that describe a display: splitting them, and taking them into $chosen.

# shellcheck disable=SC2034,SC2154 # shares its variables with tables.sh and its users

declare -A chosen
# Words that the caller takes itself, for the sake of suggestions.
board_words=()

# $place names the file and line that is being read, if any.
refuse()
{
	echo "epson-lcd: ${place:+$place: }$*" >&2
	exit 2
}

# split_words TEXT: into $words. Capitals and stray blanks make no difference.
split_words()
{
	local text=${1,,}

	text=${text//[$'\t\r\n']/ }
	text=${text//$'\xc2\xa0'/ }
	while [[ $text == *' ='* || $text == *'= '* ]]; do
		text=${text// =/=}
		text=${text//= /=}
	done
	read -ra words <<<"${text//,/ }"
}

# suggest WORD NAME...: names the one that is the fewest edits away, if that is few.
suggest()
{
	printf '%s\n' "${1:0:40}" "${@:2}" | awk '
	function least(a, b) { return a < b ? a : b }
	NR == 1 { word = $0; best = int(length(word) / 2) + 1; next }
	{
		for (i = 0; i <= length(word); i++)
			for (j = 0; j <= length($0); j++)
				edits[i, j] = !i || !j ? i + j : \
					least(1 + least(edits[i - 1, j], edits[i, j - 1]),
					      edits[i - 1, j - 1] + \
					      (substr(word, i, 1) != substr($0, j, 1)))
		if (edits[i - 1, j - 1] < best) {
			best = edits[i - 1, j - 1]
			nearest = $0
		}
	}
	END { if (nearest) printf " (did you mean %s?)", nearest }'
}

# check_number NAME=VALUE
check_number()
{
	[[ $1 =~ ^[^=]*=(0|[1-9][0-9]{0,8}|0x[0-9a-f]{1,8})$ ]] ||
		refuse "'$1' needs a number, as in ${1%%=*}=12 or ${1%%=*}=0x0c"
}

# expand_map MAP: into $entries.
expand_map()
{
	local range first last

	entries=()
	for range in ${1//\// }; do
		first=$((10#${range%..*})) last=$((10#${range#*..}))
		while entries+=("$first") && ((first != last)); do
			first=$((first < last ? first + 1 : first - 1))
		done
	done
}

check_map()
{
	local range='[0-9]{1,3}(\.\.[0-9]{1,3})?'

	[[ $1 =~ ^[^=]*=$range(/$range){0,99}$ ]] ||
		refuse "'$1' needs up to 100 numbers and ranges between slashes," \
		       "as in ${1%%=*}=15..0/16..31"
}

check_list()
{
	local number='(0|[1-9][0-9]{0,8}|0x[0-9a-f]{1,8})'

	[[ $1 =~ ^[^=]*=$number(/$number){0,9}$ ]] ||
		refuse "'$1' needs a number for each chip, between slashes, as in ${1%%=*}=1/0"
}

# What a word for wiring says beside itself: the pin of a second chip, that there is one.
choose_implied()
{
	case $1 in
	8080) chosen[6800]= ;;
	enable*-gpio | rw-gpio) chosen[6800]=on ;;&
	cs2-gpio) chosen[two-chips]=on ;;
	cs3-gpio) chosen[three-chips]=on ;;
	wr2-gpio | enable2-gpio) chosen[two-strobes]=on ;;
	wr3-gpio | enable3-gpio) chosen[three-strobes]=on ;;
	select-gpio) chosen[select]=on ;;
	reset-active-*) chosen[reset-level]=${1##*-} ;;
	esac
}

# Checks NAME or NAME=VALUE, so that nothing but a value reaches the source.
choose_parameter()
{
	local name=${1%%=*} value=

	[[ $1 != *=* ]] || value=${1#*=}
	case ${type_of[$name]} in
	chip)
		[[ $value && ${chip_words[$value]-} ]] ||
			refuse "unknown chip '$value'$(suggest "$value" "${chips[@]}");" \
			       "allowed: ${chips[*]}"
		;;
	number | pin)
		check_number "$1"
		;;
	each)
		if [[ $value == */* ]]; then check_list "$1"; else check_number "$1"; fi
		;;
	list)
		check_list "$1"
		;;
	map)
		check_map "$1"
		;;
	switch)
		[[ ${value:=on} == on ]] || refuse "'$name' takes no value"
		;;
	text)
		[[ $value =~ ^[a-z0-9./-]+$ ]] ||
			refuse "'$1' needs a value made of letters, digits and . / -"
		;;
	flag)
		case ${1#"$name"} in
		'' | =on | =yes | =true | =1) value=on ;;
		=off | =no | =false | =0) value= ;;
		*) refuse "'$1': allowed: $name, $name=on, $name=off" ;;
		esac
		;;
	esac
	chosen[$name]=$value
	choose_implied "$name"
}

refuse_unknown()
{
	local name=${1%%=*} hint

	[[ ! $name || ! ${chip_words[$name]-} ]] ||
		refuse "'$1' is a chip, not a preset: write chip=$name"
	[[ ! $name || ! ${preset_words[$name]-} ]] || refuse "'$name' is a preset, and takes no value"
	hint=$(suggest "$name" "${presets[@]}" "${display_parameters[@]}" "${board_words[@]}")
	refuse "'$1' is neither a preset nor a parameter of this overlay$hint;" \
	       "presets: ${presets[*]}"
}

# choose WORD...: as on the Raspberry Pi, a later word overrides an earlier one.
choose()
{
	local word name setting

	: "${chosen[chip]:=${chips[0]}}"
	for word; do
		name=${word%%=*}
		if [[ ${preset_words[$word]-} ]]; then
			for setting in ${preset_words[$word]}; do
				choose_parameter "$setting"
			done
		elif [[ $name && ${type_of[$name]-} == switch ]] ||
		     [[ " ${display_parameters[*]} " == *" $name "* ]]; then
			choose_parameter "$word"
		else
			refuse_unknown "$word"
		fi
	done
}

# check_bus spi|parallel: of the chip and of $words.
check_bus()
{
	local word name hint='it needs --bus parallel, or BUS=parallel for make'

	[[ $1 == spi ]] || return 0
	for word in "${words[@]}"; do
		name=${word%%=*}
		if [[ ${scope_of[${name:-.}]-} == parallel ]] || is_parallel_preset "$word"; then
			refuse "'$word' cannot be used on SPI; $hint"
		fi
	done
	[[ ${chip_words[${chosen[chip]}]} != *parallel-only* ]] ||
		refuse "the ${chosen[chip]} has no SPI; $hint"
}

# idle_because NAME: leaves in $reason why the overlay would make nothing of that word.
idle_because()
{
	reason=''
	case $1 in
	wr*-gpio) [[ ! ${chosen[6800]-} ]] || reason="on the 6800 bus; use enable${1#wr}" ;;
	d[0-3]-gpio) [[ ! ${chosen[4bit]-} ]] || reason="with 4bit, which uses D4 to D7" ;;
	reset-*) [[ ! ${chosen[no-reset]-} ]] || reason="with no-reset, which a preset may have" ;;
	cs-gpio)
		[[ ! ${chosen[no-cs]-} || ${chosen[two-chips]-}${chosen[three-chips]-} ]] ||
			reason="with no-cs, which a preset may have"
		;;
	select-active-low) [[ ${chosen[select]-} ]] || reason="without select" ;;
	backlight-gpio)
		[[ ! ${chosen[backlight-pwm]-} ]] || reason="on the PWM; use backlight-pwm-gpio"
		;;
	backlight-active-low)
		[[ ${chosen[backlight-gpio]-}${chosen[backlight-pwm]-} ]] ||
			reason="without backlight-gpio or backlight-pwm"
		;;
	brightness) [[ ${chosen[backlight-pwm]-} ]] || reason="without backlight-pwm" ;;
	*-pwm-chan | *-pwm-func) [[ ${chosen[${1%-*}]-} ]] || reason="without ${1%-*}" ;;
	esac
}

# Version 0.1.0 took such words, and the display may well work, so they are not refused.
warn_of_idle_words()
{
	local word reason

	for word in "${words[@]}"; do
		[[ ! ${preset_words[$word]-} ]] || continue
		idle_because "${word%%=*}"
		[[ ! $reason ]] || echo "epson-lcd: warning: '$word' has no effect $reason" >&2
	done
}

# Prints what was chosen as device tree properties, without the wiring.
print_properties()
{
	local name value property entries

	for name in "${display_parameters[@]}"; do
		value=${chosen[$name]-}
		property=${property_of[$name]}
		[[ $value ]] || continue
		case ${type_of[$name]} in
		chip) echo "$property = \"${compatible_of[$value]}\";" ;;
		number) echo "$property = <$value>;" ;;
		each | list) echo "$property = <${value//\// }>;" ;;
		text) echo "$property = \"$value\";" ;;
		flag) echo "$property;" ;;
		map)
			expand_map "$value"
			echo "$property = <${entries[*]}>;"
			;;
		esac
	done
}

# Prints the switches that are on. Where only the parallel bus will do, one is 8080 or 6800.
print_wiring()
{
	local name bus=''

	[[ ${chip_words[${chosen[chip]}]} != *parallel-only* ]] || bus=8080
	for name in "${parameters[@]}"; do
		[[ ${chosen[$name]-} ]] || continue
		[[ ${scope_of[$name]} != parallel ]] || bus=8080
		[[ ${type_of[$name]} != switch || $name == 8080 || $name == 6800 ]] || echo "$name"
	done
	[[ ! ${chosen[6800]-} ]] || bus=6800
	[[ ! $bus ]] || echo $bus
}
