#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Compiles one overlay. Needs cpp and dtc, but no kernel headers.

# shellcheck source=dts/lib/tables.sh
. "$(dirname "$0")/lib/tables.sh"

defines=()

usage()
{
	cat <<-END
	usage: ${0##*/} raspberry-pi spi|parallel|upstream OUTPUT
	       ${0##*/} beaglebone spi0|spi1|parallel OUTPUT [WORD,...]
	END
}

# Keeps the words about wiring in $chosen, and makes properties of the rest.
choose_for_beaglebone()
{
	local bus=${1%[01]} word

	board_words=(reset-active-{high,low} backlight no-{reset,cs} select{,-active-low}
		     4bit 6800 read
		     {two,three}-{chips,strobes} enable-active-low clock-pwm 8080)
	[[ $bus != spi ]] || board_words+=(speed mode3)
	split_words "$2"
	choose
	for word in "${words[@]}"; do
		case $bus:$word in
		*:reset-active-high | *:reset-active-low)
			choose_implied "$word"
			;;
		spi:mode3 | spi:mode3=*)
			choose_parameter "$word"
			;;
		*:backlight | *:select-active-low | parallel:4bit | parallel:read)
			chosen[$word]=on
			;;
		spi:4bit | spi:6800 | spi:read)
			refuse "'$word' is for the parallel bus, not for $1"
			;;
		spi:speed=*)
			[[ $word =~ ^speed=[1-9][0-9]{0,8}$ ]] ||
				refuse "'$word' needs a number of Hz, as in speed=1000000"
			chosen[speed]=${word#*=}
			;;
		*)
			choose "$word"
			;;
		esac
	done
	check_bus "$bus"
	[[ $bus == parallel || ! ${chosen[two-chips]-} ]] ||
		refuse "'two-chips' needs a second chip select, which $1 lacks; allowed: select"
	[[ ${chosen[6800]-} ]] || chosen[rd-gpio]=${chosen[read]-}
	[[ ! ${chosen[rd-gpio]-} || ! ${chosen[two-strobes]-}${chosen[three-strobes]-} ]] ||
		refuse "'read' has one pin, but each /WR needs its own /RD; allowed: leave it out"
	warn_of_idle_words
	print_properties >"$work/properties.dtsi"
}

# usage: define_wiring BUS
define_wiring()
{
	local word reset=low select=high enable=high

	for word in backlight no-{reset,cs} select mode3 4bit 6800 read clock-pwm \
		    {two,three}-{chips,strobes}; do
		[[ ${chosen[$word]-} ]] || continue
		word=${word^^}
		defines+=("-DWIRED_${word//-/_}")
	done

	# For the 8080 bus, RES must rest low.
	[[ $1 != parallel || ${chosen[6800]-} || ${chip_words[${chosen[chip]}]} != *edge-reset* ]] ||
		reset=high
	reset=${chosen[reset-level]:-$reset}
	[[ ! ${chosen[select-active-low]-} ]] || select=low
	[[ ! ${chosen[enable-active-low]-} ]] || enable=low
	defines+=("-DSPEED=${chosen[speed]:-4000000}" "-DRESET_LEVEL=GPIO_ACTIVE_${reset^^}"
		  "-DSELECT_LEVEL=GPIO_ACTIVE_${select^^}" "-DENABLE_LEVEL=GPIO_ACTIVE_${enable^^}")
}

# An edit of the source can add a second chip select too.
check_for_beaglebone()
{
	local pair='epson,secondary-chip|epson-lcd \{[^}]*cs-gpios = <([^ >]+ ){5}'

	[[ ! $(dtc -q -I dtb -O dts "$work/overlay.dtbo") =~ $pair ]] || chosen[two-chips]=on
	check_limits
}

# usage: compile SOURCE [DTC_OPTION...]
compile()
{
	local source=$1

	shift
	cpp -nostdinc -undef -x assembler-with-cpp -I "$work" -I "$dts" "${defines[@]}" \
	    -o "$work/overlay.dts" "$dts/$source"
	dtc -@ -I dts -O dtb "$@" -o "$work/overlay.dtbo" "$work/overlay.dts"
}

if (($# < 3 || $# > 4)); then
	usage >&2
	exit 2
fi
command -v cpp >/dev/null || refuse "cpp is missing: sudo apt install cpp"
command -v dtc >/dev/null || refuse "dtc is missing: sudo apt install device-tree-compiler"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

case $1:$2 in
raspberry-pi:spi | raspberry-pi:parallel)
	"$dts/settings.sh" overrides "$2" >"$work/overrides.dtsi"
	# A backlight has a unit address but no reg, and dc-gpio is no GPIO specifier.
	compile "raspberry-pi/$2.dtso" -Wno-unit_address_vs_reg -Wno-gpios_property
	;;
raspberry-pi:upstream)
	compile raspberry-pi/upstream.dtso
	;;
beaglebone:spi0 | beaglebone:spi1 | beaglebone:parallel)
	choose_for_beaglebone "$2" "${4-}"
	define_wiring "$2"
	# The display shares its address with the spidev node that it disables.
	compile "beaglebone/$2.dtso" -Wno-unique_unit_address
	check_for_beaglebone
	;;
raspberry-pi:*) refuse "unknown bus '$2'; allowed: spi parallel upstream" ;;
beaglebone:*) refuse "unknown bus '$2'; allowed: spi0 spi1 parallel" ;;
*) refuse "unknown board '$1'; allowed: raspberry-pi beaglebone" ;;
esac
cp -- "$work/overlay.dtbo" "$3"
