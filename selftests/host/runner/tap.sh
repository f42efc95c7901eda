# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# TAP for tests of the project's own commands, judged by status and output.

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
count=0 failures=0

# What the user asked of this run is not meant for the runs inside it.
unset V TAP_ONLY SUITES

# run COMMAND...
run()
{
	status=0
	output=$("$@" 2>&1) || status=$?
}

# expect NAME STATUS REGEX: judge the last run.
expect()
{
	count=$((count + 1))
	if [[ $status == "$2" && $output =~ $3 ]]; then
		echo "ok $count $1"
	else
		echo "# wanted status $2 and /$3/; got status $status and:"
		tail -n 40 <<<"$output" | sed 's/^/#   /'
		echo "not ok $count $1"
		failures=$((failures + 1))
	fi
}

finish()
{
	echo "1..$count"
	((failures == 0))
}
