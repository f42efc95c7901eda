# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For lines.sh: which GPIOs a Raspberry Pi has, and what takes each of them.

# shellcheck disable=SC2034,SC2154 # shares its variables with lines.sh

declare -a owner_of user_of_channel
bus_overlay=''

# A board that is not known gets the benefit of the doubt: a Pi 4 with every pin.
identify_board()
{
	model=bcm2711 last_pin=45 upstream='' guessed=yes
	[[ " $* " != *' upstream '* ]] || upstream=yes
	[[ $* == *brcm,bcm2* ]] || return 0

	guessed=''
	case $* in
	*bcm2712*) model=bcm2712 ;;
	*bcm2711*) ;;
	*) model=older ;;
	esac
	# On a CM4, the higher pins serve its Ethernet, radio and boot flash.
	case "$* " in
	*bcm2712* | *,4-compute-module\ *) last_pin=27 ;;
	*compute-module*) ;;
	*model-b-rev2*) last_pin=31 ;;
	*) last_pin=27 ;;
	esac
}

free_pins()
{
	local pin

	for pin in {2..27}; do
		[[ ${owner_of[pin]-} ]] || echo "$pin"
	done | xargs
}

# claim PIN OWNER: a clash is refused once all pins are known, to say which are free.
claim()
{
	local pin=$(($1))

	((pin <= last_pin)) ||
		refuse "$2 is GPIO $pin, which this board lacks; allowed: 0..$last_pin"
	[[ ! ${owner_of[pin]-} ]] || clash="GPIO $pin is used twice, for ${owner_of[pin]} and for $2"
	owner_of[pin]=$2
}

refuse_clash()
{
	[[ ! ${clash-} ]] || refuse "$clash; these are free: $(free_pins)"
}

# claim_word WORD [DEFAULT]
claim_word()
{
	local pin=${chosen[$1]:-${2-}}

	[[ ! $pin ]] || claim "$pin" "$1"
}

# settle WORD VALUE DEFAULT: the line must give this value.
settle()
{
	[[ ${chosen[$1]:-$2} == "$2" ]] ||
		refuse "'$1=${chosen[$1]}' does not suit GPIO $pin on this board; allowed: $2"
	[[ ${chosen[$1]-} || $2 == "$3" ]] || words+=("$1=$2")
}

# claim_pwm_pin WORD PIN CHANNEL FUNCTION, with the overlay's defaults. Each pin reaches
# one channel, in one function: 4 is ALT0, and 2 is ALT5.
claim_pwm_pin()
{
	local pin=${chosen[$1-gpio]:-$2} number
	local -a channel=([12]=0 [13]=1 [18]=0 [19]=1) function=([12]=4 [13]=4 [18]=2 [19]=2)

	if [[ $model == bcm2712 || ($guessed && ${chosen[$1-chan]-} == [23]) ]]; then
		channel+=([18]=2 [19]=3)
	elif ((last_pin == 45)); then
		channel+=([40]=0 [41]=1 [45]=1) function+=([40]=4 [41]=4 [45]=4)
	fi
	number=${channel[pin]-}
	[[ $number ]] || refuse "'$1-gpio=$pin' has no PWM; allowed: ${!channel[*]}"
	[[ ! ${user_of_channel[number]-} ]] ||
		refuse "${user_of_channel[number]} and $1 are both on PWM channel $number;" \
		       "allowed: one on GPIO 12 or 18, the other on 13 or 19"
	user_of_channel[number]=$1
	claim "$pin" "$1-gpio"
	settle "$1-chan" "$number" "$3"
	settle "$1-func" "${function[pin]}" "$4"
}

claim_common_pins()
{
	claim_word dc-gpio 24
	[[ ${chosen[no-reset]-} ]] || claim_word reset-gpio 25
	[[ ! ${chosen[select]-} ]] || claim_word select-gpio 17
	claim_word backlight-gpio
	[[ ! ${chosen[backlight-pwm]-} ]] || claim_pwm_pin backlight-pwm 18 0 2
}

# claim_each LINE chips|strobes DEFAULT: that line of each chip that has its own.
claim_each()
{
	claim_word "$1-gpio" "$3"
	[[ ! ${chosen[two-$2]-}${chosen[three-$2]-} ]] || claim_word "${1}2-gpio" 17
	[[ ! ${chosen[three-$2]-} ]] || claim_word "${1}3-gpio" 26
}

claim_read_strobes()
{
	local wanted=rd-gpio given='' name

	[[ ! ${chosen[two-strobes]-}${chosen[three-strobes]-} ]] || wanted+=' rd2-gpio'
	[[ ! ${chosen[three-strobes]-} ]] || wanted+=' rd3-gpio'
	for name in rd{,2,3}-gpio; do
		claim_word "$name"
		given+=${chosen[$name]:+${given:+ }$name}
	done
	[[ ! $given || $given == "$wanted" ]] ||
		refuse "each /WR needs its own /RD; allowed: none, or $wanted"
}

claim_parallel_pins()
{
	local -a defaults=(5 6 12 13 16 19 20 21)
	local line first=0

	[[ ! ${chosen[4bit]-} ]] || first=4
	if [[ ${chosen[clock-pwm]-} ]]; then
		defaults[3]=27
		claim_pwm_pin clock-pwm 13 1 4
	fi
	for ((line = first; line < 8; line++)); do
		claim_word "d$line-gpio" "${defaults[line]}"
	done
	if [[ ${chosen[6800]-} ]]; then
		claim_each enable strobes 23
	else
		claim_each wr strobes 23
	fi
	claim_read_strobes
	claim_word rw-gpio
	[[ ${chosen[no-cs]-} && ! ${chosen[two-chips]-}${chosen[three-chips]-} ]] ||
		claim_each cs chips 22
	refuse_clash
}

# A row of buses.table.
add_bus()
{
	local number

	[[ ,$2, == *,$model,* ]] && ((${3##*,} <= last_pin)) || return 0
	# The firmware's overlays for the higher buses need labels of its own trees.
	[[ ! $upstream || $1 == spi[012] ]] || return 0
	IFS=, read -ra selects <<<"$4"
	for number in "${!selects[@]}"; do
		choices+=("$1-$number")
	done
	bus_pins[$1]="${3//,/ } ${selects[*]}"
}

# SPI0 comes with MISO and two chip selects. Its spi0-1cs overlay can give up what is spare.
choose_spi0_pins()
{
	local options=''

	[[ ! $upstream && ${owner_of[pins[4]]-} ]] || count=2
	if [[ ! $upstream && $model != bcm2712 && ${owner_of[pins[0]]-} ]]; then
		options=,no_miso
		pins[0]=''
	fi
	[[ $count == 2 && ! $options ]] || bus_overlay=spi0-${count}cs$options
}

# claim_spi_pins spiN-M
claim_spi_pins()
{
	local bus=${1%-*} count=$((${1#*-} + 1)) choices=() selects pins number
	local -a names=(MISO MOSI SCLK 'chip select '{0..2})
	local -A bus_pins

	load_table "$dts/raspberry-pi/buses.table" add_bus
	[[ " ${choices[*]} " == *" $1 "* ]] || refuse "this board has no $1; allowed: ${choices[*]}"
	if [[ ${chosen[two-chips]-} ]]; then
		((count != 2)) ||
			refuse "two-chips needs chip select 1 for the second chip; allowed: $bus-0"
		((count > 2)) || count=2
	fi

	read -ra pins <<<"${bus_pins[$bus]}"
	if [[ $bus == spi0 ]]; then
		choose_spi0_pins
	else
		bus_overlay=$bus-${count}cs
	fi
	for ((number = 0; number < 3 + count; number++)); do
		[[ ! ${pins[number]} ]] || claim "${pins[number]}" "${bus^^}'s ${names[number]}"
	done
	refuse_clash
}
