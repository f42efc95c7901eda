#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl as a user runs it, judged by the glass.

# shellcheck source=selftests/lib/lcdtest.sh
. /lib/lcdtest.sh

# exits STATUS PATTERN COMMAND...: and leaves what it printed in /tmp/said.
exits() {
	wanted=$1 pattern=$2 status=0
	shift 2
	"$@" >/tmp/said 2>&1 || status=$?
	[ "$status" = "$wanted" ] || fail "$*: status $status, not $wanted: $(cat /tmp/said)"
	said "$pattern"
}

said() {
	grep -Eq -e "$1" /tmp/said || fail "no \"$1\" in: $(cat /tmp/said)"
}

state_of() {
	simctl settle "$1"
	simctl state "$1" | sed -n "s/^$2=//p"
}

name_of() {
	basename "$(simctl device "$1")"
}

cd /pictures || exit
# shellcheck source=selftests/suites/lcdctl/controls.sh
. /suites/lcdctl.d/controls.sh
# shellcheck source=selftests/suites/lcdctl/drawing.sh
. /suites/lcdctl.d/drawing.sh
# shellcheck source=selftests/suites/lcdctl/doctor.sh
. /suites/lcdctl.d/doctor.sh
# shellcheck source=selftests/suites/lcdctl/backlight.sh
. /suites/lcdctl.d/backlight.sh
tap_finish
