# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# The S1D15705 series, and the parts that are taken to be like it.

check_s1d15705()
{
	local part setup="C e1 ab a2 a0 c0 20 81 20 40 a6" seed
	local on="$setup; C 2f; $ram; C af" pulse="res 1; wait 2; res 0; wait 2"

	for part in s1d15707 s1d15708 s1d15710 ist3020 s1d15705; do
		shows "the manual's start shows the RAM" "10 11" "wait 9000; $on; $on"
		reports "the manual's stop is in order" "" "$on; C a9; res 1; wait 1000; vdd 0"
	done
	reports "standby will do for it" "" "$on; C a8; res 1; wait 1000; vdd 0"
	reports "all points on is no power save" stop-order "$on; C ae a5; res 1; wait 1000; vdd 0"
	reports "VDD off without RES" stop-order "$on; C a9; wait 1000; vdd 0"
	reports "the wait counts from RES" discharge "$on; C a9; wait 9000; res 1; vdd 0"
	reports "power before the oscillator" start-order "${on/ab/e3}"
	reports "power before the end of power save" start-order "${on/e1/e3}"
	gives "no oscillator, no picture" "oscillator=0 lit=0" "fault 1; ${on/ab/e3}"
	wiring=external-clock shows "an external clock needs none" "10 11" "${on/ab/e3}"
	gives "RES stops it" "oscillator=0" "$on; $pulse"
	gives "a slave needs neither it nor power" "lit=1" "$on; chip 2; C a0; $ram; C af"

	gives "standby" "sleep=1 standby=1 lit=0" "$on; C a8"
	gives "sleep" "sleep=1 standby=0 lit=0" "$on; C a9"
	shows "E1 ends both" "10 11" "$on; C a8 a9 e1"
	gives "RES ends sleep" "sleep=0" "$on; C a9; $pulse"
	gives "but not standby" "sleep=1 standby=1" "$on; C a8; $pulse"
	gives "indicator mode 1 is the fast one" "indicator=3" "C ad 01"
	gives "and mode 2 the slow one" "indicator=2" "C ad 02"
	gives "line inversion" "inversion_lines=16" "C 3f"
	gives "E4 ends it" "inversion_lines=0" "C 31 e4"
	gives "and so does the reset command" "inversion_lines=0" "C 31 e2"
	reports "30 has no line count" out-of-range "C 30"
	reports "there is no booster command" test-command "C f8"
	reports "and none to stop the oscillator" undefined-command "C aa"
	reports "power in steps" power-circuits "$setup; C 2c"
	part=ist3020 reports "may have them" "" "$setup; C 2c 2e 2f"

	shows "the wrong ADC mirrors about 200 columns" "01 00" "$on; C b0 1c 06; D 01 00; C a1"
	reports "column C8" out-of-range "C 1c 08"
	reports "data past the last column" overrun "C 1c 07; D 00 00"
	part=s1d15710 shows "or about 256" "01 00" "$on; C b0 1f 0e; D 01 00; C a1"
	part=s1d15710 reports "where the column does not wrap" overrun "C 1f 0f; D 00 00"
	part=s1d15708 shows "16 commons reverse" "01 00" "$on; C b1 10 00; D 00 80; C c8"
	for seed in {1..8}; do
		shows "a repair ends noise $seed" "10 11" "$on; noise $seed; C e3 e3 ee a4; $on"
	done
}
