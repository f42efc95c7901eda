# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # merge.sh sets $tree
#
# The printed lines of config.txt, applied as the firmware would apply them.

# boots_with BASE "TRAIT..." BUS WORD,...
boots_with()
{
	local lines

	# shellcheck disable=SC2086 # a list of words
	lines=$(dts/raspberry-pi/lines.sh "$3" "$4" $2)
	pi_boots "$1" "$work/firmware" <<<"$lines"
}

# every_choice_boots BASE "TRAIT..." spiN-M...
every_choice_boots()
{
	local choice bus

	for choice in "${@:3}"; do
		boots_with "$1" "$2" spi0 "dogm128,$choice,dc-gpio=22,reset-gpio=23"
		bus=$(fdtget "$tree" /aliases "${choice%-*}")
		is "$bus" status okay
		is "$bus/display@${choice#*-}" compatible sitronix,st7565r
		[[ $choice != *-1 ]] || continue
		boots_with "$1" "$2" spi0 "chip=sed1532,two-chips,$choice,dc-gpio=22,reset-gpio=23"
		is "$bus/display@1" epson,secondary ""
	done
	boots_with "$1" "$2" parallel lm6023,backlight-pwm
	is /epson-lcd compatible epson,s1d15301
}

# real_tree_boots NAME
real_tree_boots()
{
	local base

	base=$(board_tree "$1")
	every_choice_boots "$base" "upstream $(fdtget "$base" / compatible)" spi0-{0,1} spi1-{0,1,2}
	boots_with "$base" upstream spi0 dogm128
	is "$(labelled spi)" cs-gpios "$(fdtget "$tree" "$(labelled gpio)" phandle |
		sed 's/.*/& 8 1 & 7 1/')"
	is "$(labelled gpio)/lcd-spi0-pins" brcm,pins "9 10 11"
}

# lines_refuse PART WORD,... [TRAIT...]
lines_refuse()
{
	check_refused "$1" dts/raspberry-pi/lines.sh parallel "${@:2}"
}

parallel_lines()
{
	check_eq "$(dts/raspberry-pi/lines.sh parallel mtb368,backlight-pwm brcm,bcm2837 | sed 1d)" \
		dtoverlay=epson-lcd-parallel,mtb368,backlight-pwm
	check_has "$(dts/raspberry-pi/lines.sh parallel mtb368,clock-pwm-gpio=18 brcm,bcm2712)" \
		clock-pwm-chan=2,clock-pwm-func=2
	check_refused "it needs --bus parallel" dts/raspberry-pi/lines.sh spi0 lm3123
	lines_refuse "are both on PWM channel 0" mtb368,clock-pwm-gpio=12,backlight-pwm brcm,bcm2711
	lines_refuse "allowed: reset-active-high" sed1520-8080,reset-active-low
	lines_refuse "GPIO 27 is used twice" mtb368,rw-gpio=27
	lines_refuse "for dc-gpio and for enable3-gpio" lm3123,dc-gpio=26
	lines_refuse "for dc-gpio and for enable2-gpio" gfxlcd-122x32,dc-gpio=21
	lines_refuse "allowed: none, or rd-gpio rd2-gpio" two-strobes,rd-gpio=4
	lines_refuse "cannot hold 'offset=19/0'; put it in a preset" vk5121,offset=19/0
}

mkdir "$work/firmware"
cp "$work/pi-spi.dtbo" "$work/firmware/epson-lcd.dtbo"
cp "$work/pi-parallel.dtbo" "$work/firmware/epson-lcd-parallel.dtbo"
dts/build.sh raspberry-pi upstream "$work/firmware/epson-lcd-upstream.dtbo"

# As at boot, only SPI0 has its spidevs.
cp "$work/pi.dtb" "$work/pi-at-boot.dtb"
fdtput -r "$work/pi-at-boot.dtb" /spi@0/spidev@2 /spi@{1..6}/spidev@{0..2}
tap_case "Pi: the printed lines work for every bus, chip select and pair" \
	every_choice_boots "$work/pi-at-boot.dtb" "" spi{0..6}-{0,1} spi{1,2}-2
for name in bcm2837-rpi-3-b bcm2711-rpi-4-b bcm2711-rpi-cm4-io; do
	tap_case "Pi: the printed lines work on the kernel's $name.dtb" real_tree_boots $name
done
tap_case "Pi: the pins and channels of several chips and a clock are checked" parallel_lines
