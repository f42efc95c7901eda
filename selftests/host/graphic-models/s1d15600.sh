# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# The S1D15600 series, by the code that runs on its modules.

check_s1d15600()
{
	local part=s1d15600 setup="C ee 40 20 c4 a0 a9 ab a4 a6 8f" seed
	local on="$setup; C 25; wait 100000; C ed; $ram; C af"

	shows "a start shows the RAM" "10 11" "$on"
	reports "sending all again needs no wait" "" "$on; ${on/100000/0}"
	reports "the stop is in order" "" "$on; C ae 24 a5; wait 1000; vdd 0"
	reports "VDD off with the supply on" stop-order "$on; C ae; wait 1000; vdd 0"
	shows "reverse video" "01 00" "$on; C a7"
	shows "the wrong ADC mirrors about 166 columns" "01 00" "$on; C b0 1a 04; D 01 00; C a1"
	shows "the last byte waits in the bus holder" "00 01" "$on; C b0 10 00; D 00 03"
	shows "and shows after a command" "01 01" "$on; C b0 10 00; D 00 03; C 40"
	reports "the column stops at A6" overrun "C 1a 05; D 00 00"
	gives "the contrast is one byte" "contrast=31" "C 9f"
	gives "line inversion" "inversion_lines=5" "C 34"
	gives "the reset command makes it 16" "inversion_lines=16" "C 34 e2"
	gives "and 20 ends it" "inversion_lines=0" "C 34 20"
	reports "the S1D10605's commands" "$(printf 'undefined-command %.0s' {1..5} | xargs)" \
		"C 21 2f a2 ad e3"

	reports "ED before 100 ms" power-wait "${on/100000/99000}"
	reports "ED without 25" start-order "$setup; C ed"
	reports "display on without ED" start-order "${on/ed/40}"
	gives "leaves the glass blank" "power=6 lit=0" "fault 1; ${on/ed/40}"
	wiring=power-circuits=external shows "an external supply needs neither" "10 11" \
		"$setup; C 24; $ram; C af"
	wiring=power-circuits=external reports "and may not meet 25" power-circuits "$setup; C 25"
	wiring=power-circuits=follower reports "there is nothing in between" replay ""

	reports "the wrong allocation" allocation "${on/c4/c2}"
	gives "leaves the glass blank" "allocation=2 lit=0" "$on; fault 1; C c2"
	reports "the supply before any allocation" allocation "C a9 ab 25"
	reports "the wrong duty" duty "${on/a9/a8}"
	reports "no icon line" duty "${on/ab/aa}"
	wiring=common-reverse shows "D3 is the scan direction" "10 11" "${on/c4/cc}"
	wiring=duty=49 shows "the wrong one mirrors about the duty" "01 00" \
		"${on/a9/a8}; C b5 10 00; D 00 80; C cc"
	wiring=duty=64 reports "an even duty shows no icons" "" \
		"${setup/ab/aa}; C 25; wait 100000; C ed b0 10 00; D 00 00; C af"
	wiring="duty=64 height=65" reports "and has no row for them" replay ""
	wiring=width=103 reports "the commons take pins" replay ""
	wiring="width=166 allocation=7" reports "but not with allocation 7" "" ""
	part=sed1561 wiring=duty=25 shows "its allocation and lower duty" "10 11" \
		"${on/c4 a0 a9/c2 a0 a8}"
	for seed in {1..8}; do
		shows "a repair ends noise $seed" "10 11" "$on; noise $seed; ${on/100000/0}"
	done
}
