# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The library of the guest's shell suites; simctl does the rest.

SIM_SUITE=${SIM_SUITE:-$(basename "$0" .sh)}
export SIM_SUITE

tap_cases=0
tap_failures=0
tap_skip_status=4
tap_trouble='epson-sim: VIOLATION|WARNING:|BUG:|UBSAN:|Oops'

echo "TAP version 13"

note() {
	printf '%s\n' "$*" | sed 's/^/# /' >&2
}

fail() {
	note "$@"
	exit 1
}

skip() {
	note "$@"
	exit "$tap_skip_status"
}

check_eq() {
	[ "$1" = "$2" ] || fail "got \"$1\", not \"$2\""
}

# tap_case NAME COMMAND [ARGUMENT...]
# The command runs with "set -e", and dmesg shows it only what it caused itself.
tap_case() {
	tap_name=$1
	shift
	if [ -n "${TAP_ONLY-}" ] && ! printf '%s\n' "$tap_name" | grep -Eq -e "$TAP_ONLY"; then
		return 0
	fi

	tap_cases=$((tap_cases + 1))
	dmesg -c >/dev/null
	(
		set -e
		"$@"
	)
	tap_status=$?
	simctl unplug-all || tap_status=1
	! dmesg | grep -Eq "$tap_trouble" || tap_status=1

	case $tap_status in
	0) echo "ok $tap_cases $tap_name" ;;
	"$tap_skip_status") echo "ok $tap_cases $tap_name # SKIP" ;;
	*)
		dmesg | tail -n 30 | sed 's/^/# kernel: /'
		echo "not ok $tap_cases $tap_name"
		tap_failures=$((tap_failures + 1))
		;;
	esac
}

tap_finish() {
	echo "1..$tap_cases"
	[ "$tap_failures" -eq 0 ]
}
