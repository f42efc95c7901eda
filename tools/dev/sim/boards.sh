# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Prints simulated boards as device tree nodes, for a suite's .boards file:
#
#	board NAME PART [WORD...]
#
# Documentation/simulator.rst lists the words.

: "${SIM_SUITE:=$(basename "$0" .boards)}"

# Sets a property of the display's node, or replaces one that is already set.
_board_property() {
	local name=${1%%[ =;]*}

	[[ -v properties[$name] ]] || order+=("$name")
	properties[$name]=$1
}

_board_line() {
	_board_property "$1 = <&gpio $2 $3>;"
}

# 3..1/0 is 3 2 1 0.
_board_expand() {
	local range

	for range in ${1//\// }; do
		seq "${range%..*}" $((${range%..*} > ${range#*..} ? -1 : 1)) "${range#*..}"
	done | paste -sd' '
}

_board_take_word() {
	local word=$1 key=${1%%=*} value=${1#*=}

	case $word in
	*\{*) children+=("$word") ;;
	*\;*) overrides+=("$word") ;;
	-*) dropped+=("${word#-}") ;;
	wire:*-map=*) key=${key#wire:} && maps[$key]=$(_board_expand "$value") ;;
	row-map=* | column-map=*)
		maps[$key]=$(_board_expand "$value")
		_board_property "epson,$key = <${maps[$key]}>;" ;;
	wire:*) wiring+=("${word#wire:}") ;;
	bus=* | hz=* | compatible=* | width=* | primary-width=* | column-offset=*)
		option[$key]=$value ;;
	cs | read | sleeping | no-chip | pull-down | no-reset | reset-high | reset-low | supply | \
		backlight | adc | foreign | pair | second-first | cs-in-clocks | tied-cs)
		option[$word]=yes ;;
	select)
		option+=([select]=yes [pair]=yes) ;;
	height=* | start-line=*)
		wiring+=("$word")
		_board_property "epson,$key = <$value>;" ;;
	columns=*)
		wiring+=("$word")
		_board_property "display-width-chars = <$value>;" ;;
	rows=*)
		wiring+=("$word")
		_board_property "display-height-chars = <$value>;" ;;
	segment-reverse | common-reverse | external-clock)
		wiring+=("$word")
		_board_property "epson,$word;" ;;
	power-circuits=*)
		wiring+=("$word")
		_board_property "epson,$key = \"$value\";" ;;
	*)
		echo "board $name: unknown word '$word'" >&2
		exit 1 ;;
	esac
}

# Shares the glass's width and column offsets out among the chips.
_board_geometry() {
	local width=${option[width]-} offsets=${option[column-offset]-}
	local left=${option[primary-width]-}

	[[ -z $width ]] || _board_property "epson,width = <$width>;"
	[[ -z $left ]] || _board_property "epson,primary-width = <$left>;"
	[[ -z $offsets ]] || _board_property "epson,column-offset = <${offsets//,/ }>;"

	if [[ -v option[pair] && -n $width ]]; then
		left=${left:-$((width / 2))}
		first+=" width=$left"
		second+=" width=$((width - left))"
	elif [[ -n $width ]]; then
		first+=" width=$width"
	fi
	if [[ -n $offsets ]]; then
		first+=" column-offset=${offsets%,*}"
		second+=" column-offset=${offsets#*,}"
	fi
}

# The chip drives all up to the highest row and column that the glass is wired to.
_board_spans() {
	local map side entry span

	for map in "${!maps[@]}"; do
		span=0 side=height
		[[ $map == row-map ]] || side=width
		for entry in ${maps[$map]}; do
			span=$((entry < span ? span : entry + 1))
		done
		[[ $side == width && -v option[pair] ]] || wiring+=("$side=$span")
	done
}

_board_has_second_node() {
	[[ -v option[pair] && ! -v option[select] ]]
}

_board_spi_properties() {
	_board_property "reg = <0>;"
	_board_property "spi-max-frequency = <${option[hz]:-20000000}>;"
	[[ ! -v option[tied-cs] ]] || _board_property "epson,no-chip-select;"
	! _board_has_second_node || _board_property "epson,secondary-chip = <&${label}_second>;"
}

_board_parallel_properties() {
	local line lines='' lowest=0

	[[ $bus != *-4 ]] || lowest=4
	for ((line = lowest; line < 8; line++)); do
		lines+="${lines:+, }<&gpio $line 0>"
	done
	_board_property "data-gpios = $lines;"

	if [[ $bus == 8080* ]]; then
		_board_line wr-gpios 10 1
		[[ ! -v option[read] ]] || _board_line rd-gpios 11 1
	else
		_board_line enable-gpios 10 0
		[[ ! -v option[read] ]] || _board_line rw-gpios 11 0
	fi

	if [[ -v option[pair] && ! -v option[select] ]]; then
		option[cs]=yes
		_board_property "cs-gpios = <&gpio 12 1>, <&gpio 13 1>;"
	elif [[ -v option[cs] ]]; then
		_board_line cs-gpios 12 1
	fi
}

_board_properties() {
	local text

	_board_property "compatible = \"$compatible\";"
	_board_line dc-gpios 8 0
	[[ ! -v option[select] ]] || _board_line select-gpios 13 0
	# On these parts, RES must rest low for the 8080 bus.
	[[ $bus != 8080* || ! $part =~ ^(s1d122(0[012]|10)|sed122[012a]|s1d123|sed123) ||
	   -v option[reset-low] ]] || option[reset-high]=yes
	if [[ -v option[no-reset] ]]; then
		wiring+=(no-reset)
	elif [[ -v option[reset-high] ]]; then
		wiring+=(reset-high)
		_board_line reset-gpios 9 0
	else
		_board_line reset-gpios 9 1
	fi
	[[ ! -v option[supply] ]] || _board_property "vdd-supply = <&${label}_supply>;"
	[[ ! -v option[backlight] ]] || _board_property "backlight = <&${label}_backlight>;"
	[[ ! -v option[adc] ]] || _board_property "io-channels = <&${label}_adc 0>;"

	if [[ $bus == spi ]]; then
		_board_spi_properties
	else
		_board_parallel_properties
	fi

	for text in "${overrides[@]}"; do
		_board_property "$text"
	done
	for text in "${dropped[@]}"; do
		properties[$text]=
	done
}

_board_print_provider() {
	printf '\t%s_%s: %s {\n' "$label" "$1" "$1"
	printf '\t\t%s\n' "compatible = \"epson-sim,$1\";" "${@:2}"
	printf '\t};\n'
}

_board_print_display() {
	local property text lines=()

	for property in "${order[@]}"; do
		lines+=("${properties[$property]}")
	done

	printf '\t%s_display: %s {\n' "$label" "$1"
	for text in "${lines[@]}" "${children[@]}"; do
		printf '\t\t%s\n' "${text//&gpio /\&${label}_gpio }"
	done
	printf '\t};\n'
}

_board_print_second() {
	printf '\t%s_second: display@1 {\n' "$label"
	printf '\t\t%s\n' "${properties[compatible]}" 'reg = <1>;' 'epson,secondary;' \
		"${properties[spi-max-frequency]}"
	printf '\t};\n'
}

_board_print_spi() {
	printf '\tspi {\n'
	printf '\t%s\n' 'compatible = "epson-sim,spi";' '#address-cells = <1>;' '#size-cells = <0>;'
	[[ ! -v option[cs-in-clocks] ]] || printf '\tsim,cs-in-clocks;\n'
	[[ ! -v option[second-first] ]] || _board_print_second
	_board_print_display display@0
	[[ -v option[second-first] ]] || ! _board_has_second_node || _board_print_second
	if [[ -v option[foreign] ]]; then
		printf '\tforeign@2 {\n'
		printf '\t\t%s\n' 'compatible = "epson-sim,foreign";' 'reg = <2>;' \
			'spi-max-frequency = <10000000>;' 'spi-cpha;' 'spi-lsb-first;'
		printf '\t};\n'
	fi
	printf '\t};\n'
}

_board_print() {
	local flag shared="bus=${bus%-4} ${wiring[*]}"

	[[ $bus != *-4 ]] || shared+=" four-bit"

	printf 'sim-%s {\n' "$name"
	[[ $part == bare || -v option[no-chip] ]] || printf '\tsim,part = "%s";\n' "$part"
	printf '\tsim,wiring = "%s"%s;\n' "$first $shared" "${option[pair]:+, \"$second $shared\"}"
	for flag in cs read sleeping pull-down reset-high select tied-cs; do
		[[ ! -v option[$flag] ]] || printf '\tsim,%s;\n' "$flag"
	done
	for flag in "${!maps[@]}"; do
		printf '\tsim,%s = <%s>;\n' "$flag" "${maps[$flag]}"
	done

	_board_print_provider gpio 'gpio-controller;' '#gpio-cells = <2>;'
	[[ ! -v option[supply] ]] || _board_print_provider supply "regulator-name = \"$name\";"
	[[ ! -v option[backlight] ]] || _board_print_provider backlight
	[[ ! -v option[adc] ]] || _board_print_provider adc '#io-channel-cells = <1>;'

	if [[ $bus == spi ]]; then
		_board_print_spi
	else
		_board_print_display display
	fi
	printf '};\n'
}

# The helpers above work on the local variables of this function.
board() {
	local name=$SIM_SUITE-$1 part=$2 word bus compatible label first='' second=''
	local -a order=() overrides=() children=() dropped=() wiring=()
	local -A option=() properties=() maps=()

	for word in "${@:3}"; do
		_board_take_word "$word"
	done

	label=sim_${name//[^a-zA-Z0-9]/_}
	bus=${option[bus]:-spi}
	case $part in
	st*) compatible=sitronix,$part ;;
	uc*) compatible=ultrachip,$part ;;
	splc*) compatible=sunplus,$part ;;
	nt*) compatible=novatek,$part ;;
	ks*) compatible=samsung,$part ;;
	*) compatible=epson,$part ;;
	esac
	compatible=${option[compatible]:-$compatible}

	_board_geometry
	_board_spans
	_board_properties
	_board_print
}

# Like board, but the board exists only while its overlay is applied.
overlay_board() {
	local bytes

	bytes=$(
		set -o pipefail
		printf '/dts-v1/;\n/plugin/;\n&{/} {\n%s\n};\n' "$(board "$@")" |
			dtc -q -I dts -O dtb | od -A n -v -t x1
	) || exit 1
	printf 'overlay-%s-%s {\n\tsim,overlay = [%s];\n};\n' "$SIM_SUITE" "$1" "$bytes"
}
