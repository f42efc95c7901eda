#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The suite for real displays, on simulated ones: sound, and with faults to notice.

# shellcheck source=selftests/lib/lcdtest.sh
. /lib/lcdtest.sh

mkdir -p /dev/pts
mount -t devpts devpts /dev/pts

# exits STATUS COMMAND...: and leaves what it printed in /tmp/said.
exits() {
	wanted=$1 status=0
	shift
	"$@" >/tmp/said 2>&1 || status=$?
	[ "$status" = "$wanted" ] || fail "status $status, not $wanted: $(cat /tmp/said)"
}

said() {
	grep -Eq -e "$1" /tmp/said || fail "no \"$1\" in: $(cat /tmp/said)"
}

# All that the suite must put back
state_of() {
	simctl settle "$1"
	cat "$(simctl device "$1")/contrast" "$(simctl device "$1")/refresh_interval_ms"
	simctl register "$1" contrast
	simctl register "$1" lit
	simctl pgm "$1" | md5sum
}

plug_with_a_picture() {
	simctl plug "$1"
	head -c 3000 /dev/urandom >"$(simctl fb "$1")"
	echo 777 >"$(simctl device "$1")/refresh_interval_ms"
	sleep 1
}

passes() {
	simctl plug text
	plug_with_a_picture serial
	plug_with_a_picture parallel
	echo 4 >"/sys/class/graphics/$(basename "$(simctl fb parallel)")/blank"
	before=$(state_of serial && state_of parallel)

	exits 0 test-board </dev/null
	check_eq "$(state_of serial && state_of parallel)" "$before"
	check_eq "$(simctl register text contrast)" 0
	said "^# kernel: $(uname -r | tr + .) "
	said '^# epson-lcd: [0-9]'
	said 'settings: compatible=sitronix,st7565r epson,bias=1/7 epson,contrast=22 .*=1000000 '
	said 'results: write ok, mmap ok, KMS ok, .* RAM skipped, timing ok, glass skipped$'
	said 'results: .* RAM ok, '
	said 'results: text ok, contrast ok, blanking ok, refresh ok, timing ok'
}
tap_case "sound displays pass, are reported, and are left as they were" passes

passes_without_contrast() {
	simctl plug bare
	exits 0 test-board </dev/null
	said ': s1d15200$'
	said 'results: write ok, .* contrast skipped, blanking ok, refresh ok, RAM ok, timing ok'
}
tap_case "so does a part that has no contrast" passes_without_contrast

skips() {
	exits 4 test-board
	said 'SKIP no display is bound'
}
tap_case "without a display it skips" skips

# The guest's clock counts instructions, so this is a count too: a byte at 1 MHz is 8 us.
measures() {
	simctl plug serial
	simctl control serial slow 1
	exits 0 env TAP_ONLY=timing test-board </dev/null
	said 'timing: .* us a transfer \(10 is assumed for SPI\), ([89]|1[0-7])\.[0-9]+ us a byte'
}
tap_case "it finds the time of a byte" measures

# notices BOARD CHECK COMMAND...
notices() {
	simctl plug "$1"
	board=$1 check=$2
	shift 2
	simctl control "$board" "$@"
	exits 1 env TAP_ONLY="$check\$" test-board </dev/null
	said "results: .*$check FAILED"
	simctl control "$board" fail-none
	sleep 3
}
tap_case "it notices a dead bus" notices serial mmap fail-all
tap_case "it notices one failed transfer" notices serial KMS fail 5
tap_case "it notices a failed transfer of text" notices text text fail 1
tap_case "it notices one wrong bit in the RAM" notices parallel RAM flip 100 4

# answers BOARD STATUS ANSWER
answers() {
	simctl plug "$1"
	{ sleep 5 && echo what && sleep 1 && echo "$3" && sleep 5; } |
		exits "$2" env TAP_ONLY='card|glass' /usr/bin/script -qec test-board /dev/null
	said 'The glass should show'
}
tap_case "at a terminal, yes passes" answers serial 0 y
tap_case "and no fails" answers text 1 No

is_interrupted() {
	plug_with_a_picture serial
	before=$(state_of serial)
	test-board >/tmp/said &
	usleep 250000
	[ "$(cat "$(simctl device serial)/refresh_interval_ms")" != 777 ]
	kill $!
	! wait $! || fail "it passed"
	said interrupted
	check_eq "$(state_of serial)" "$before"
}
tap_case "a signal puts everything back" is_interrupted
tap_finish
