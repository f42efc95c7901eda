# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# usage: cases.sh FOLDER
#
# Prints a display node for values on both sides of each limit, for every part and
# word. FOLDER/CHIP gets "NODE taken|refused WORD...", by the overlays' own check.

SIM_SUITE=settings
# shellcheck source=tools/dev/sim/boards.sh
. "$ROOT/tools/dev/sim/boards.sh"
board lines bare

EPSON_LCD_PRESETS=/no/presets
# shellcheck source=dts/lib/tables.sh
. "$ROOT/dts/lib/tables.sh"

verdicts=$1 count=0

lines()
{
	local line text=''

	for line in "${@:2}"; do
		text+=", <&sim_settings_lines_gpio $line 0>"
	done
	echo "$1-gpios = ${text#,};"
}

# The probe comes to the LEDs after all settings, so its message tells how far it got.
print_node()
{
	echo "case-$count {"
	print_properties
	lines dc 8
	lines wr 10
	if [[ ${chosen[4bit]-} ]]; then lines data {4..7}; else lines data {0..7}; fi
	[[ ! ${chosen[two-chips]-} ]] || lines cs 12 13
	[[ ! ${chosen[select]-} ]] || lines select 13
	[[ ! ${chosen[rd-gpio]-} ]] || lines rd 11
	echo 'led { epson,output = "end"; }; };'
}

# try WORD...
try()
{
	local word verdict=refused

	chosen=([chip]=$chip)
	for word; do
		case $word in
		two-chips | select | 4bit | rd-gpio) chosen[$word]=on ;;
		*) choose_parameter "$word" ;;
		esac
	done
	count=$((count + 1))
	! (check_limits 2>/dev/null) || verdict=taken
	print_node
	echo "case-$count $verdict $*" >>"$verdicts/$chip"
}

# try_around NAME [WORD...]: at and beside what the check allows, given the other words.
try_around()
{
	local name=$1 word edge value values=()

	shift
	chosen=([chip]=$chip)
	for word; do
		[[ $word == *=* ]] || word+='=on'
		chosen[${word%=*}]=${word#*=}
	done
	check_limits
	for edge in ${allowed[$name]:+${allowed[$name]//[|.\/]/ }}; do
		for value in $((edge - 1)) $((edge)) $((edge + 1)); do
			((value < 0)) || values[value]=$value
		done
	done
	# What the part lacks gets a value that another would take.
	((${#values[@]})) || values=(4)
	[[ $name != grey-pattern || ${allowed[$name]-} ]] || values=(0x36)
	for value in "${values[@]}"; do
		try "$@" "$name=$value"
	done
}

try_words()
{
	local name value

	for name in "${display_parameters[@]}"; do
		# A driver ignores most words of the other kind, which are always refused.
		[[ ${scope_of[$name]} == all || ${scope_of[$name]} == "$kind" ]] || continue
		# The core reads these, in the same way for every part.
		[[ $name != @(refresh|slowdown|power-up) || $chip == s1d1?605 || $chip == s1d12400 ]] ||
			continue
		case $name:${type_of[$name]} in
		bias:*) for value in 1/{4,5,5.3,6,6.7,7,8,9}; do try "bias=$value"; done ;;
		power:*) for value in {in,ex}ternal {regulator-,}follower; do try "power=$value"; done ;;
		rom:*) for value in ascii jis gsm a00; do try "rom=$value"; done ;;
		*:flag) try "$name" ;;
		*:number) try_around "$name" ;;
		esac
	done
	for name in two-chips select 4bit rd-gpio; do
		try $name
	done
}

try_dependent_words()
{
	try_around offset width=90
	try_around width two-chips
	try_around primary-width two-chips width=150
	try_around primary-width two-chips width=50
	try_around offset two-chips width=151
	try_around offset two-chips width=100 primary-width=30
	[[ ${chip_words[$chip]} != *monochrome* ]] || try_around start-line monochrome
	[[ ${chip_words[$chip]} != *' lines='* ]] || try_around height lines=40
}

try_maps()
{
	local value

	for value in 1/0 1/1 0 0..2 0/{32,33,64,65,80,81}; do
		try height=2 "row-map=$value"
	done
	for value in 1/1 0 0/{99,100,131,132,255,256}; do
		try width=2 "column-map=$value"
	done
	try width=2 column-map=0/90 offset=41
	try width=2 column-map=0/90 offset=42
	try width=2 column-map=1/0 two-chips
	try width=2 column-map=2/0 two-chips
	try_around width select
}

echo 'settings { compatible = "simple-bus";'
earlier=''
for chip in "${chips[@]}"; do
	try
	# The further names of a row have the same limits, in the driver as here.
	[[ ${chip_words[$chip]} != "$earlier" || $chip == s1d* ]] || continue
	earlier=${chip_words[$chip]}
	kind=${earlier##*kind=} kind=${kind%% *}
	try_words
	[[ $kind != graphic || $chip != s1d* || $chip == s1d156* ]] || try_dependent_words
	[[ $chip != s1d1@(0605|5300|5721) ]] || try_maps
done
echo '};'
