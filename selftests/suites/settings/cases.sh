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
board lines bare bus=8080 chips=3 strobes clock=pwm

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
	local strobe=wr strobes=1 writes=(10 15 16) reads=(11 17 18)

	echo "case-$count {"
	print_properties
	lines dc 8
	[[ ! ${chosen[two-strobes]-} ]] || strobes=2
	[[ ! ${chosen[three-strobes]-} ]] || strobes=3
	[[ ! ${chosen[6800]-} ]] || strobe=enable
	lines "$strobe" "${writes[@]:0:strobes}"
	case ${chosen[reset-level]-} in
	high) lines reset 9 ;;
	low) lines reset 9 | sed 's/0>/1>/' ;;
	esac
	if [[ ${chosen[4bit]-} ]]; then lines data {4..7}; else lines data {0..7}; fi
	[[ ! ${chosen[two-chips]-} ]] || lines cs 12 13
	[[ ! ${chosen[three-chips]-} ]] || lines cs 12 13 14
	[[ ! ${chosen[select]-} ]] || lines select 9
	[[ ! ${chosen[rd-gpio]-} ]] || lines rd "${reads[@]:0:strobes}"
	[[ ! ${chosen[clock-pwm]-} ]] || echo 'pwms = <&sim_settings_lines_clock 0 500000 0>;'
	echo 'led { epson,output = "end"; }; };'
}

# A subshell for each case would take most of the time, so the check goes on after a refusal.
refuse()
{
	verdict=refused
}

judge()
{
	local -

	set +eu
	verdict=taken
	check_limits
	return 0
}

# try WORD...: leaves the check's $verdict.
try()
{
	local word

	chosen=([chip]=$chip)
	for word in $required "$@"; do
		case $word in
		4bit | rd-gpio) chosen[$word]=on ;;
		reset-active-*) choose_implied "$word" ;;
		*) choose_parameter "$word" ;;
		esac
	done
	count=$((count + 1))
	judge
	print_node
	echo "case-$count $verdict $*" >>"$verdicts/$chip"
}

# try_around NAME [WORD...]: at and beside what the check allows, given the other words.
try_around()
{
	local name=$1 word edge value values=()

	shift
	chosen=([chip]=$chip)
	for word in $required "$@"; do
		[[ $word == *=* ]] || word+='=on'
		chosen[${word%=*}]=${word#*=}
	done
	check_limits
	for edge in ${allowed[$name]:+${allowed[$name]//[|.\/]/ }}; do
		for value in $((edge - 1)) $((edge)) $((edge + 1)); do
			((value < 0)) || values[value]=$value
		done
	done
	# In a plain range, the values next to the ends add nothing.
	if [[ ${allowed[$name]-} =~ ^([0-9]+)\.\.([0-9]+)$ ]]; then
		for value in "${values[@]}"; do
			((value <= BASH_REMATCH[1] || value >= BASH_REMATCH[2])) || unset 'values[value]'
		done
	fi
	# What the part lacks gets a value that another would take.
	((${#values[@]})) || values=(4)
	[[ $name != grey-pattern || ${allowed[$name]-} ]] || values=(0x36)
	for value in "${values[@]}"; do
		try "$@" "$name=$value"
	done
}

try_duties()
{
	local duty

	if [[ ${chip_words[$chip]} != *duty=* ]]; then
		try duty=1/32
		return
	fi
	for duty in 8 16 24 25 32 33 48 49 64 65; do
		try duty=1/$duty
		[[ $verdict == refused ]] || try_around height duty=1/$duty
	done
}

try_words()
{
	local name value

	for name in "${display_parameters[@]}"; do
		# A driver ignores most words of the other kind, which are always refused.
		[[ ${scope_of[$name]} == all || ${scope_of[$name]} == "$kind" ]] || continue
		# These are read in the same way for every part.
		[[ $name != @(refresh|slowdown|power-up|rotation|width-mm|height-mm|fps) ||
		   $chip == @(s1d1?605|s1d12400) ]] || continue
		# Of these families, the first part stands for the others but in its size and drive.
		[[ $chip != @(s1d1520[12]|s1d15601|s1d1570[78]|s1d15710|sbn*|nju*|ax*|ist*) ||
		   $name == @(width|height|offset|bias|duty) ]] || continue
		case $name:${type_of[$name]} in
		bias:*) for value in 1/{4,5,5.3,6,6.7,7,8,9}; do try "bias=$value"; done ;;
		power:*) for value in {in,ex}ternal {regulator-,}follower; do try "power=$value"; done ;;
		rom:*) for value in ascii jis gsm a00; do try "rom=$value"; done ;;
		duty:*) try_duties ;;
		*:flag) try "$name" ;;
		*:number | *:each) try_around "$name" ;;
		esac
	done
	for name in {two,three}-{chips,strobes} select 4bit rd-gpio clock-pwm; do
		try "$name"
	done
}

try_dependent_words()
{
	try_around offset width=60
	[[ ! $required ]] || try_around width allocation=7
	[[ ! $required ]] || try_around offset allocation=7
	[[ ${chip_words[$chip]} == *two-chips* ]] || return 0

	try_around width two-chips
	try_around primary-width two-chips "width=$((segments + 18))"
	try_around primary-width two-chips width=50
	try_around offset two-chips "width=$((segments + 19))"
	try_around offset two-chips width=90 primary-width=30
	[[ ${chip_words[$chip]} != *monochrome* ]] || try_around start-line monochrome
	[[ ${chip_words[$chip]} != *' lines='* ]] || try_around height lines=40
}

try_wirings()
{
	local value

	for value in reset-active-{high,low}; do
		try 8080 "$value"
		try 6800 "$value"
	done
	try two-chips two-strobes
	try two-strobes select
	try two-strobes rd-gpio
	try chip-widths=10
	try chip-reverse=1
	try offset=1/2
	for value in chip-widths={10,0/10,10/10/10,10/{80,81,$segments,$((segments + 1))}} \
		     chip-reverse={1,1/0,0/2,0/1/0} offset=1/2/3; do
		try two-strobes "$value"
	done
	for value in width={29,30,31} primary-width=10 column-map=29..0 column-map=1..30 \
		     offset={70/60,71/60,70/61,60,61,122/112,123/112,122/113}; do
		try two-chips chip-widths=10/20 "$value"
	done
	[[ ${chip_words[$chip]} == *three-chips* ]] || return 0

	try_around width three-strobes
	for value in primary-width=30 chip-{widths,reverse}={1/1,1/1/1} offset={0/0,46/47/47} \
		     offset={47/47/47,46/48/47,46/47/48}; do
		try three-chips width=100 "$value"
	done
	try three-chips chip-widths=80/80/80
}

try_maps()
{
	local value

	for value in 1/0 1/1 0 0..2 0/{31,32,33,64,65,80,81}; do
		try height=2 "row-map=$value"
	done
	for value in 1/1 0 0/{99,100,131,132,255,256}; do
		try width=2 "column-map=$value"
	done
	try width=2 column-map=0/90 offset=41
	try width=2 column-map=0/90 offset=42
	try width=2 column-map=1/0 two-chips
	try width=2 column-map=2/0 two-chips
	[[ $required ]] || try_around width select
}

echo 'settings { compatible = "simple-bus";'
earlier=''
for chip in "${chips[@]}"; do
	required=''
	try
	[[ ${chip_words[$chip]} != *allocation=* ]] || required=allocation=4
	[[ ! $required ]] || try
	# The further names of a row have the same limits, in the driver as here.
	[[ ${chip_words[$chip]} != "$earlier" || $chip == s1d* ]] || continue
	earlier=${chip_words[$chip]}
	kind=${earlier##*kind=} kind=${kind%% *}
	segments=${earlier##* segments=} segments=${segments%% *}
	try_words
	[[ $kind != graphic || $chip != s1d* || $chip == s1d1560[5-9] ]] || try_dependent_words
	[[ $chip != s1d1@(0605|5200|5300|5601|5721) ]] || try_maps
	[[ $chip != s1d1@(0605|5200|5600) ]] || try_wirings
done
echo '};'
