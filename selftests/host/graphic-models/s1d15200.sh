# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# The S1D15200 series, by S-MOS's manual and by Avant's.

# What both manuals say
check_s1d1520x()
{
	local part=$1

	shows "a start shows the RAM" "10 11" "$on"
	reports "sending all again is in order" "" "$on; $on"
	reports "the stop is in order, with no wait" "" "$on; C ae a5; vdd 0"
	shows "the start line scrolls" "11 00" "$on; C c1"
	shows "round a ring of 32 lines" "01 10" "$on; C bb 00; D 00 80; C df"
	shows "the wrong ADC mirrors about 80 columns" "01 00" "$on; C b8 4e; D 01 00; C a1"
	gives "power save blanks the glass" "sleep=1 lit=0" "$on; C ae a5"
	gives "a read lags by one cycle" "read=02 read=03 read=02" "$on; C b8 00; read 1 1 1"
	shows "read-modify-write returns to its column" "00 01" "$on; C b8 00 e0; D ff; C ee; D 00"
	gives "there is no icon page" "unwritten=318" "$on"
	gives "RES gives 1/32" "display=0 duty=1/32" "$on; C ae a8; res 1; wait 1; res 0"
	gives "the reset command keeps the rest" "display=1 start_line=0" "$on; C c1 e2"
	gives "a slave needs its own display on" "lit=0" "$on; chip 2; ${on/af/ae}"
	gives "and then is lit" "lit=1" "$on; chip 3; $on"

	reports "the other families' commands" "$(printf 'undefined-command %.0s' {1..7} | xargs)" \
		"C 81 a2 a6 b0 bc e3 ff"
	reports "column 80" out-of-range "C 50"
	reports "a column address in read-modify-write" read-modify-write "C e0 00"
	reports "display on over noise" unwritten-ram "C af"
	reports "scrolling into noise" unwritten-ram "$on; C c8"
	reports "VDD off with the display on" stop-order "$on; C a5; vdd 0"
	reports "VDD off with the display only off" stop-order "$on; C ae; vdd 0"
	reports "a cycle while RES picks the other bus" bus-select "res 1; C ae"
	cold=1 reports "RES from before VDD" no-reset "res 1; vdd 1; wait 9; res 0; wait 1000; C ae"
	wiring=bus=spi reports "there is no serial bus" replay ""
	wiring="$wiring height=33" reports "and no icon row" replay ""

	reports "the wrong duty" duty "$on; C a8"
	gives "does no harm while the display is off" "duty=1/16 lit=0" "$on; C ae a8"
	wiring="$wiring duty=16" shows "glass for 1/16" "10 11" "${on/a9/a8}"
	wiring="$wiring duty=16" shows "is blank at 1/32" "00 00" "${on/a9/a8}; fault 1; C a9"
	for seed in {1..8}; do
		shows "a repair ends noise $seed" "10 11" "$on; noise $seed; $on"
	done
	reports "a duty that a fault brought about is excused" "" \
		"$on; fault 1; C a8 a4 a0 c0 af; $on"
	reports "until the next repair" duty "$on; fault 1; C a8; $on; C a8"
}

check_host_clock()
{
	local part=sed1520 wiring="bus=8080 host-clock"

	shows "the host's clock drives the glass" "10 11" "clock 2000; $on"
	reports "it stops after the display" "" "clock 2000; $on; C ae a5; clock 0; vdd 0"
	reports "display on before the clock" clock-stopped "$on; clock 2000"
	reports "the clock stops first" clock-stopped "clock 2000; $on; clock 0"
	gives "which blanks the glass" "lit=0" "clock 2000; $on; fault 1; clock 0"
	reports "a clock into a chip that is off" unpowered "vdd 0; clock 2000"
	reports "VDD off under the clock" unpowered "clock 2000; vdd 0"
	reports "the oscillator die's rate" clock-rate "clock 18000"
	reports "a rate that flickers" clock-rate "clock 900"
}

check_s1d15200()
{
	local part wiring=bus=6800 seed
	local on="C ee a4 a9 a0 c0 b8 00; D 03 02; C af"

	check_s1d1520x sed1520
	check_s1d1520x sbn1661g
	check_host_clock

	part=sed1520
	gives "RES gives page 0" "page=0 column=0" ""
	gives "the reset command too, and column 0" "page=0 column=0" "C b9 05 e2"
	reports "the column stops at 80" overrun "C 4f; D 00 00"
	gives "status D6 is 1 for normal segments" "read=60 read=20" "read 0; C a1; read 0"
	shows "static drive lights all dots" "11 11" "$on; C a5"
	reports "a command within 1 ms of RES" reset-recovery "res 1; wait 1; res 0; wait 990; C ae"

	part=sbn1661g
	gives "RES gives page 3" "page=3 column=0" ""
	gives "the reset command too, and keeps the column" "page=3 column=5" "C b9 05 e2"
	shows "the column wraps" "00 01" "$on; C 4f; D ff 00"
	gives "status D6 is 0 for normal segments" "read=20 read=60" "read 0; C a1; read 0"
	shows "static drive stops the clock" "00 00" "$on; C a5"

	part=sbn0080g gives "a segment driver takes its duty from FR" "lit=1" "$on; C a8"
	part=sed1521 reports "but not beside an oscillator die" duty "$on; C a8"
	wiring="$wiring width=62" gives "a wide chip is that sister" "duty=1/32" "C a8"
	wiring="$wiring width=81" reports "which has 80 segments" replay ""
	part=sed1522 gives "the duties are 1/8 and 1/16" "duty=1/8" "C a8"
	part=sed1522 wiring="$wiring duty=32" reports "and not 1/32" replay ""
}
