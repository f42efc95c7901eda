# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # merge.sh sets $tree and $display
#
# The cases about the BeagleBone's wiring. The kernel's tree is the judge: its
# gpio-line-names give each GPIO's header pin, and its gpio-ranges the pad.

# Prints "HEADER_PIN PHANDLE LINE PAD" for each GPIO on the headers.
list_header()
{
	local tree=$work/beaglebone.dtb bank node

	for bank in gpio{0..3}; do
		node=$(labelled "$bank")
		fdtget -t bu "$tree" "$node" gpio-line-names |
			awk '{ for (i = 1; i <= NF; i++) printf "%c", $i ? $i : 10 }' |
			awk -v phandle="$(fdtget "$tree" "$node" phandle)" \
			    -v ranges="$(fdtget "$tree" "$node" gpio-ranges)" '
			BEGIN {
				for (i = split(ranges, cell) - 3; i > 0; i -= 4)
					for (n = 0; n < cell[i + 3]; n++)
						pad[cell[i + 1] + n] = 4 * (cell[i + 2] + n)
			}
			/^P[89]_/ { sub(/A$/, "", $1); print $1, phandle, NR - 1, pad[NR - 1] }'
	done
}

# Prints "PAD MODE RECEIVER" for each pad that a node's default state sets.
pads_of()
{
	local pinmux group phandles

	pinmux=$(labelled am33xx_pinmux)
	phandles=" $(fdtget "$tree" "$1" pinctrl-0) "
	for group in $(fdtget -l "$tree" "$pinmux"); do
		[[ $phandles == *" $(fdtget -d 0 "$tree" "$pinmux/$group" phandle) "* ]] || continue
		fdtget "$tree" "$pinmux/$group" pinctrl-single,pins | xargs -n3
	done | awk '{ print $1, $3, int($2 / 32) % 2 }'
}

# muxed NODE MODE RECEIVER PIN...
muxed()
{
	local pads pin pad

	pads=$(pads_of "$1")
	for pin in "${@:4}"; do
		pad=$(awk -v pin="$pin" '$1 == pin { print $4 }' "$work/header")
		grep -qx "$pad $2 $3" <<<"$pads" || fail "$pin (pad $pad) is not '$2 $3' in: $pads"
		is "$(labelled ocp)/$(printf '%s_%02d' "${pin%_*}" "${pin#*_}")_pinmux" status disabled
	done
}

# wired NODE PROPERTY high|low PIN...
wired()
{
	local pin cells=() flags=0 receiver=0

	[[ $3 == high ]] || flags=1
	[[ $2 != data-gpios ]] || receiver=1
	for pin in "${@:4}"; do
		cells+=("$(awk -v pin="$pin" '$1 == pin { print $2, $3 }' "$work/header")" "$flags")
	done
	is "$1" "$2" "${cells[*]}"
	muxed "$1" 7 $receiver "${@:4}"
}

# No pad may belong to two enabled nodes.
no_pad_is_shared()
{
	local shared

	shared=$(dtc -q -I dtb -O dts "$tree" | awk '
		/\{$/ { node[++depth] = NR }
		/^\t*\};$/ { depth-- }
		{ gsub(/[<>;"]/, "") }
		$1 == "status" && $3 == "disabled" { disabled[node[depth]] = 1 }
		$1 == "phandle" { group[$3] = node[depth] }
		$1 == "pinctrl-0" { states[node[depth]] = $0 }
		$1 == "pinctrl-single,pins" { pins[node[depth]] = $0 }
		END {
			for (user in states)
				for (s = split(states[user], state); s > 2 && !disabled[user]; s--)
					for (p = split(pins[group[state[s]]], cell) - 2; p > 2; p -= 3)
						print cell[p]
		}' | sort | uniq -d)
	check_eq "$shared" ""
}

# beaglebone_spi BUS MODE SCL SI CS A0 RESET BACKLIGHT
beaglebone_spi()
{
	local bus

	beaglebone "$1" dogm128,backlight
	bus=$(labelled "$1")
	is "$bus" status okay
	is "$bus/channel@0" status disabled
	is "$display" spi-max-frequency 4000000
	muxed "$bus" "$2" 1 "$3"
	muxed "$bus" "$2" 0 "$4" "$5"
	wired "$display" dc-gpios high "$6"
	wired "$display" reset-gpios low "$7"
	wired "/lcd-$1-backlight" gpios high "$8"
	is "$display" backlight "$(fdtget "$tree" "/lcd-$1-backlight" phandle)"
	is /chosen/overlays "BB-EPSON-LCD-${1^^}" applied
	no_pad_is_shared

	beaglebone "$1" chip=s1d12303,speed=500000,reset-active-high
	is "$display" spi-max-frequency 500000
	is "$display" backlight absent
	wired "$display" reset-gpios high "$7"
	beaglebone "$1" dogm128,no-reset
	is "$display" reset-gpios absent
}

beaglebone_8080()
{
	beaglebone parallel lm6023,read,backlight
	wired "$display" data-gpios high P8_{7..14}
	wired "$display" dc-gpios high P8_15
	wired "$display" wr-gpios low P8_16
	wired "$display" cs-gpios low P8_17
	wired "$display" reset-gpios low P8_18
	wired "$display" rd-gpios low P8_19
	wired /lcd-parallel-backlight gpios high P8_26
	is /chosen/overlays BB-EPSON-LCD-PARALLEL applied
	no_pad_is_shared
}

beaglebone_6800()
{
	beaglebone parallel chip=s1d12303,6800,4bit
	wired "$display" data-gpios high P8_{11..14}
	wired "$display" enable-gpios high P8_16
	is "$display" wr-gpios absent
	is "$display" rw-gpios absent
	beaglebone parallel lm6023,6800,read,no-reset
	wired "$display" rw-gpios high P8_19
	is "$display" reset-gpios absent
}

beaglebone_together()
{
	local bus

	for bus in spi0 spi1 parallel; do
		dts/build.sh beaglebone $bus "$work/$bus.dtbo" dogm128,backlight
	done
	tree=$work/together.dtb
	fdtoverlay -i "$work/beaglebone.dtb" -o "$tree" "$work"/{spi0,spi1,parallel}.dtbo
	no_pad_is_shared
}

list_header >"$work/header"
tap_case "BeagleBone: SPI0 is on the pins of the manual" \
	beaglebone_spi spi0 0 P9_22 P9_18 P9_17 P9_23 P9_12 P9_14
tap_case "BeagleBone: SPI1 is on the pins of the manual" \
	beaglebone_spi spi1 3 P9_31 P9_30 P9_28 P9_27 P9_15 P9_16
tap_case "BeagleBone: the 8080 bus is on the pins of the manual" beaglebone_8080
tap_case "BeagleBone: the 6800 bus, with eight or four data pins" beaglebone_6800
tap_case "BeagleBone: the three overlays can be loaded together" beaglebone_together
