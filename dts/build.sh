#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Compiles one overlay. Needs cpp and dtc, but no kernel headers.

set -euf -o pipefail

here=$(dirname "$0")
defines=()

usage()
{
	cat <<-END
	usage: ${0##*/} raspberry-pi spi|parallel OUTPUT
	       ${0##*/} beaglebone spi0|spi1|parallel OUTPUT [WORD,...]
	END
}

refuse()
{
	echo "epson-lcd: $*" >&2
	exit 2
}

# Takes the words about wiring as defines, and leaves the rest to settings.sh.
choose_for_beaglebone()
{
	local bus=${1%[01]} word display_words=
	local speed=4000000 reset_level=GPIO_ACTIVE_LOW

	for word in ${2//,/ }; do
		word=${word,,}
		case $bus:$word in
		*:reset-active-high)
			reset_level=GPIO_ACTIVE_HIGH
			;;
		*:backlight | *:no-reset | parallel:4bit | parallel:6800 | parallel:read)
			word=${word^^}
			defines+=("-DWIRED_${word//-/_}")
			;;
		spi:4bit | spi:6800 | spi:read)
			refuse "'$word' is for the parallel bus, not for $1"
			;;
		spi:speed=*)
			[[ $word =~ ^speed=[1-9][0-9]{0,8}$ ]] ||
				refuse "'$word' needs a number of Hz, as in speed=1000000"
			speed=${word#*=}
			;;
		*)
			display_words+=,$word
			;;
		esac
	done
	defines+=("-DSPEED=$speed" "-DRESET_LEVEL=$reset_level")
	"$here/settings.sh" properties "$display_words" >"$work/properties.dtsi"
}

# usage: compile SOURCE OUTPUT [DTC_OPTION...]
compile()
{
	local source=$1 output=$2

	shift 2
	cpp -nostdinc -undef -x assembler-with-cpp -I "$work" -I "$here" "${defines[@]}" \
	    -o "$work/overlay.dts" "$here/$source"
	dtc -@ -I dts -O dtb "$@" -o "$work/overlay.dtbo" "$work/overlay.dts"
	cp -- "$work/overlay.dtbo" "$output"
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
	"$here/settings.sh" overrides "$2" >"$work/overrides.dtsi"
	# A backlight has a unit address but no reg, and dc-gpio is no GPIO specifier.
	compile "raspberry-pi/$2.dtso" "$3" -Wno-unit_address_vs_reg -Wno-gpios_property
	;;
beaglebone:spi0 | beaglebone:spi1 | beaglebone:parallel)
	choose_for_beaglebone "$2" "${4-}"
	# The display shares its address with the spidev node that it disables.
	compile "beaglebone/$2.dtso" "$3" -Wno-unique_unit_address
	;;
raspberry-pi:*) refuse "unknown bus '$2'; allowed: spi parallel" ;;
beaglebone:*) refuse "unknown bus '$2'; allowed: spi0 spi1 parallel" ;;
*) refuse "unknown board '$1'; allowed: raspberry-pi beaglebone" ;;
esac
