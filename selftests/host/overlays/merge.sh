# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Merges overlays into the boards' trees, in $work, and reads the result, $tree.

# usage: compile_tree SOURCE OUTPUT [CPP_OPTION...]
compile_tree()
{
	cpp -nostdinc -undef -x assembler-with-cpp "${@:3}" "$1" |
		dtc -q -@ -i "${1%/*}" -o "$2"
}

prepare_pi()
{
	local here=$ROOT/selftests/host/overlays

	gcc -D_GNU_SOURCE -O1 -Wall -Wextra -Werror -o "${work:?}/pi-parameters" \
		"$here/pi-parameters.c" -lfdt
	compile_tree "$here/raspberry-pi.dts" "$work/pi.dtb"
	"$ROOT/dts/build.sh" raspberry-pi spi "$work/pi-spi.dtbo"
	"$ROOT/dts/build.sh" raspberry-pi parallel "$work/pi-parallel.dtbo"
}

prepare_beaglebone()
{
	local source

	source=$(kernel_source)
	compile_tree "$(find "$source/arch/arm/boot/dts" -name am335x-boneblack.dts)" \
		"$work/beaglebone.dtb" -I "$source/scripts/dtc/include-prefixes"
}

# Each merged tree is kept, so that all can be validated in one run.
merge()
{
	mkdir -p "$work/merged"
	tree=$work/merged/${3//\//_}.dtb
	fdtoverlay -i "$1" -o "$tree" "$2"
}

# pi spi|parallel [WORD...]
pi()
{
	"$work/pi-parameters" "${@:2}" <"$work/pi-$1.dtbo" >"$work/applied.dtbo"
	merge "$work/pi.dtb" "$work/applied.dtbo" "pi $*"
	display=/spi@0/display@0
	[[ $1 == spi ]] || display=/epson-lcd
}

# beaglebone BUS WORD,...
beaglebone()
{
	"$ROOT/dts/build.sh" beaglebone "$1" "$work/applied.dtbo" "$2"
	merge "$work/beaglebone.dtb" "$work/applied.dtbo" "beaglebone $*"
	display=/epson-lcd
	[[ $1 == parallel ]] || display=$(labelled "$1")/display@0
}

labelled()
{
	fdtget "$tree" /__symbols__ "$1"
}

# is NODE PROPERTY VALUE: the value is text, decimal cells, or "absent".
is()
{
	local type=u

	[[ $3 != *[^0-9\ ]* ]] || type=s
	check_eq "$2 = $(fdtget -t $type -d absent "$tree" "$1" "$2")" "$2 = $3"
}

# The display's properties but for those about wiring, as the source has them.
display_settings()
{
	dtc -q -s -I dtb -O dts "$tree" |
		awk -v node="${display##*/}" '$1 == node { inside = 1; next }
			$1 == "};" { inside = 0 }
			inside && $1 !~ /-gpios$|^(reg|phandle|pinctrl-.*|spi-.*)$/ { $1 = $1; print }'
}
